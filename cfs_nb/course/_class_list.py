"""The worked solutions of a lesson, for each student in a class."""

import json
import os
import re
from collections.abc import Iterable
from pathlib import Path

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.write import check_writable, drafted, make_folder
from cfs_nb.course._problem import seed_text


def write_solutions(
    lesson: str | os.PathLike[str],
    seeds: Iterable[int | str],
    out: str | os.PathLike[str],
    *,
    overwrite: bool = False,
) -> list[Path]:
    """Run `lesson` with each seed and its solutions shown, into the folder `out`. Returns the files.

    If any of them exists and `overwrite` is not set, nothing is run.
    """
    import papermill  # slow to import, and students never need it

    lesson, out = Path(lesson), Path(out)
    try:
        parameters = papermill.inspect_notebook(str(lesson.resolve()))
    except (OSError, ValueError, AttributeError):
        raise InputError({"lesson": f"{lesson} is not a notebook; give a lesson's .ipynb file"}) from None
    if not {"seed", "solutions"} <= set(parameters):
        cure = "give a numbered lesson, or set both in a cell tagged parameters"
        raise InputError({"lesson": f"{lesson} has no seed and solutions; {cure}"})
    files = _files(lesson, seeds, out)
    make_folder(out)
    cure = "choose another folder, or give overwrite=True"
    for path in files:
        check_writable(path, overwrite=overwrite, cure=cure)
    for path, seed in files.items():
        try:
            with drafted(path.absolute()) as draft:
                _run(lesson, seed, draft)
                check_writable(path, overwrite=overwrite, cure=cure)  # it may have appeared meanwhile
        except papermill.PapermillExecutionError as error:
            cause = f"stopped with seed {seed} ({error.ename}: {error.evalue})"
            raise InputError({"lesson": f"{lesson} {cause}; run it in JupyterLab and mend it"}) from None
    return list(files)


def _run(lesson: Path, seed: str, to: Path) -> None:
    import papermill

    # With no output path, papermill leaves no half-run notebook behind.
    source = lesson.resolve()
    values = {"seed": seed, "solutions": True}
    notebook = papermill.execute_notebook(source, None, values, cwd=source.parent, progress_bar=False)
    del notebook.metadata["papermill"]  # it holds the teacher's paths
    to.write_text(json.dumps(notebook, indent=1), encoding="utf-8")


def _files(lesson: Path, seeds: Iterable[int | str], out: Path) -> dict[Path, str]:
    is_list = isinstance(seeds, Iterable) and not isinstance(seeds, str | bytes)
    texts = [seed_text(seed) for seed in seeds] if is_list else []
    if not texts:
        raise InputError({"seeds": f'{quoted(seeds)} is not a class list; give one like [101, "ab12"]'})
    files: dict[Path, str] = {}
    for seed in texts:
        safe = re.sub(r"[^\w-]", "_", seed)[:60]
        path = out / f"{lesson.stem}-{safe}.ipynb"
        if path in files:
            cure = "give each student a seed with different letters or digits"
            raise InputError({"seeds": f"{files[path]} and {seed} would share {path.name}; {cure}"})
        files[path] = seed
    return files
