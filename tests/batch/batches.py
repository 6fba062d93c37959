import csv
import json

from cfs_nb._designs.registry import build, example_of
from tests.cli.test_commands import run

PANEL = build(example_of("diaphragm") | {"design": "diaphragm"})


def batch(folder, *arguments, design="diaphragm", template=None):
    """With the design's example for a base, in `folder`; gives the command's result and the summary."""
    if not (base := folder / "base.toml").exists():
        run("new", design, base)
    result = run("batch", template or design, "--base", base, "--out", folder / "out", *arguments)
    return result, summary(folder)


def summary(folder):
    if not (path := folder / "out" / "summary.csv").exists():
        return []
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def table(folder, text, encoding="utf-8"):
    (path := folder / "cases.csv").write_bytes(text.encode(encoding))
    return path


def edited_template(folder, source="", parameters="", own=()):
    """The diaphragm's, with a cell before its form, and lines added to its parameters cell."""
    (path := folder / "mine.ipynb").unlink(missing_ok=True)
    run("new", "diaphragm", path)
    notebook = json.loads(path.read_text(encoding="utf-8"))
    cells = notebook["cells"]
    cells[1]["source"] += ["\n", parameters]
    if own:
        cells[2]["source"] = "".join(cells[2]["source"]).replace("parameters()", f"parameters(without={own})")
    cells.insert(-1, cells[-1] | {"id": "mine", "source": source})
    path.write_text(json.dumps(notebook), encoding="utf-8")
    return path
