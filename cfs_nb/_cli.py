"""The command line. Commands import what they need themselves, so that `check --json` starts fast."""

import json
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Annotated

import typer

from cfs_nb._calc.calculation import Calculation
from cfs_nb._designs.registry import DESIGNS, build, example_of
from cfs_nb._errors import InputError
from cfs_nb._files.console import show
from cfs_nb._version import __version__

NOT_PASSED, REFUSED, INTERNAL_ERROR = 1, 2, 3

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


class _NoAnswer(Exception):
    """Nothing passes, so there is no sheet to show."""


def _version(asked: bool) -> None:
    if asked:
        show(f"cfs-nb {__version__}", sys.stdout)
        raise typer.Exit


@app.callback()
def main(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Cold-formed metal design to EN 1993-1-3, printed as hand calculations."""


@app.command()
def lab(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="The folder for your work.")] = Path(),
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the workbook in JupyterLab.

    The templates are copied into DIR first, but never over a file that is there.
    """
    with _reported():
        from cfs_nb._workbook.lab import run_lab
        from cfs_nb._workbook.templates import copy_templates

        folder = _at_home(folder)
        for path, copied in copy_templates(folder).items():
            show(f"Copied {path}" if copied else f"Kept your {path}", sys.stdout)
        show("Starting JupyterLab. Keep this window open; press Ctrl+C twice here to stop.", sys.stdout)
        run_lab(folder, open_browser=not no_browser)


@app.command()
def new(
    design: Annotated[str, typer.Argument(metavar="DESIGN", help=f"One of: {', '.join(DESIGNS)}.")],
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A name that ends in .toml or .ipynb.")],
) -> None:
    """Write a working example: a commented case, or a notebook."""
    with _reported():
        from cfs_nb._designs.case_file import case_text
        from cfs_nb._files.write import write_atomically
        from cfs_nb._workbook.templates import template_folder

        case, file = build({**example_of(design), "design": design}), _at_home(file)
        if file.suffix.lower() == ".toml":
            content = case_text(case).encode("utf-8")
        elif file.suffix.lower() == ".ipynb":
            content = (template_folder() / f"{case._design}.ipynb").read_bytes()
        else:
            raise InputError({str(file): "is neither a case nor a notebook; end the name in .toml or .ipynb"})
        write_atomically(file, content, overwrite=False)
        show(f"Wrote {file}", sys.stdout)


@app.command()
def check(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="Case files (.toml).")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    out: Annotated[
        list[Path] | None, typer.Option("--out", metavar="FILE", help="Write the whole sheet (.html).")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Let --out replace a file.")] = False,
    lightest: Annotated[
        bool, typer.Option("--lightest", help="Use the lightest size of the catalogue that passes.")
    ] = False,
    greatest: Annotated[
        str | None,
        typer.Option("--greatest", metavar="KEY", help="Use the greatest span or load that passes."),
    ] = None,
) -> None:
    """Calculate cases and print a summary of each.

    Exit status: 0 all pass; 1 something fails or is outside scope; 2 input was refused; 3 internal error.
    """
    with _reported():
        cases, sheets = [_at_home(case) for case in cases], [_at_home(sheet) for sheet in out or []]
        if sheets:
            _check_destinations(sheets, cases, force)
        if lightest and greatest is not None:
            raise InputError({"--greatest": "is given with --lightest; ask one question at a time"})
        calculations = _calculate(cases, lightest, greatest)
        if len(calculations) < len(cases):
            raise _NoAnswer
        report = _json(calculations) if as_json else _summaries(cases, calculations)
        for sheet in sheets:
            from cfs_nb._render.export import export

            export(calculations[0], sheet, overwrite=force)
            show(f"Wrote {sheet}", sys.stderr)
        show(report, sys.stdout)
    if any(calculation.status != "pass" for calculation in calculations):
        raise typer.Exit(NOT_PASSED)


@contextmanager
def _reported() -> Iterator[None]:
    """Keeps every error from Python's own exit status of 1, which here means a design that fails."""
    try:
        yield
    except InputError as error:
        show("\n".join(f"Input refused. {line}" for line in str(error).splitlines()), sys.stderr)
        raise typer.Exit(REFUSED) from None
    except _NoAnswer:
        raise typer.Exit(NOT_PASSED) from None
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise typer.Exit(INTERNAL_ERROR) from None
    except Exception:
        import traceback

        advice = "There is no result. Please report this, with the case file and the lines above."
        show(f"{traceback.format_exc()}\nInternal error in cfs-nb {__version__}. {advice}", sys.stderr)
        raise typer.Exit(INTERNAL_ERROR) from None


def _at_home(path: Path) -> Path:
    # Windows shells leave ~ for the program to expand.
    with suppress(RuntimeError):
        return path.expanduser()
    return path


def _check_destinations(sheets: Sequence[Path], cases: Sequence[Path], force: bool) -> None:
    """Refuse before anything is written, so that a refusal leaves no files behind."""
    from cfs_nb._render.export import check_destination

    if len(cases) > 1:
        raise InputError({"--out": f"writes the sheet of one case, but {len(cases)} were given; give one"})
    case, *places = (os.path.normcase(os.path.realpath(path)) for path in (*cases, *sheets))
    for sheet, place in zip(sheets, places, strict=True):
        if place == case or _same_file(sheet, cases[0]):
            raise InputError({str(sheet): "is the case itself; give --out another name"})
        if places.count(place) > 1:
            raise InputError({str(sheet): "is given to --out twice; give it once"})
        check_destination(sheet, force)


def _same_file(first: Path, second: Path) -> bool:
    with suppress(OSError):
        return first.samefile(second)
    return False


def _calculate(cases: Sequence[Path], lightest: bool, greatest: str | None) -> list[Calculation]:
    """All the results or none: a list with a case left out would be misread."""
    from cfs_nb._designs.case_file import read_case

    calculations, problems = [], {}
    for path in cases:
        try:
            case, doubts = read_case(path)
            for doubt in doubts:
                show(f"Warning: {doubt}", sys.stderr)
            if lightest or greatest is not None:
                from cfs_nb._designs.questions import answer

                found, words = answer(case, greatest)
                show(f"{path}: {words}", sys.stderr)
                calculations += [found.calculate()] if found else []
            else:
                calculations.append(case.calculate())
        except InputError as error:
            for key, message in error.problems.items():
                problems[key if key == str(path) else f"{path}: {key}"] = message
    if problems:
        raise InputError(problems)
    return calculations


def _json(calculations: Sequence[Calculation]) -> str:
    results = [calculation.to_dict() for calculation in calculations]
    # ASCII with escapes reads the same in every code page.
    return json.dumps(results if len(results) > 1 else results[0], indent=2, allow_nan=False)


def _summaries(cases: Sequence[Path], calculations: Sequence[Calculation]) -> str:
    from cfs_nb._render.summary_text import summary_text

    pairs = zip(cases, calculations, strict=True)
    return "\n\n".join(f"{case}\n{summary_text(calculation).rstrip()}" for case, calculation in pairs)
