"""The command line. Commands import what they need themselves, so that `check --json` starts fast."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from cfs_nb._calc.calculation import Calculation as Calculation
from cfs_nb._cli.batch import batch
from cfs_nb._cli.check import check, diff
from cfs_nb._cli.outcome import at_home, reported
from cfs_nb._designs.registry import DESIGNS, build, example_of
from cfs_nb._errors import InputError
from cfs_nb._files.console import show
from cfs_nb._version import __version__

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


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

    The templates and the course are copied into DIR first, but never over a file that is there.
    """
    with reported():
        from cfs_nb._workbook.lab import run_lab
        from cfs_nb._workbook.templates import copy_templates

        folder = at_home(folder)
        copied = list(copy_templates(folder).values())
        show(
            f"Copied {sum(copied)} notebooks to {folder}, and kept {copied.count(False)} of yours.",
            sys.stdout,
        )
        show("Starting JupyterLab. Keep this window open; press Ctrl+C twice here to stop.", sys.stdout)
        run_lab(folder, open_browser=not no_browser)


@app.command()
def new(
    design: Annotated[str, typer.Argument(metavar="DESIGN", help=f"One of: {', '.join(DESIGNS)}.")],
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A name that ends in .toml or .ipynb.")],
) -> None:
    """Write a working example: a commented case, or a notebook."""
    with reported():
        from cfs_nb._designs.case_file import case_text
        from cfs_nb._files.shipped import shipped
        from cfs_nb._files.write import write_atomically

        case, file = build({**example_of(design), "design": design}), at_home(file)
        if file.suffix.lower() == ".toml":
            content = case_text(case).encode("utf-8")
        elif file.suffix.lower() == ".ipynb":
            content = (shipped("templates") / f"{case._design}.ipynb").read_bytes()
        else:
            raise InputError({str(file): "is neither a case nor a notebook; end the name in .toml or .ipynb"})
        write_atomically(file, content, overwrite=False)
        show(f"Wrote {file}", sys.stdout)


app.command()(check)
app.command()(diff)
app.command()(batch)
