"""`cfs-nb batch`."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from cfs_nb._cli.outcome import INTERRUPTED, NOT_PASSED, REFUSED, at_home, reported
from cfs_nb._errors import InputError
from cfs_nb._files.console import show


def batch(
    template: Annotated[str, typer.Argument(metavar="TEMPLATE", help="A design, or a notebook of your own.")],
    out: Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder for the results.")],
    table: Annotated[
        Path | None, typer.Argument(metavar="[TABLE]", help="A case in each row: CSV, TSV or xlsx.")
    ] = None,
    base: Annotated[
        Path | None, typer.Option("--base", metavar="CASE", help="Keys that all cases share.")
    ] = None,
    vary: Annotated[
        list[str] | None,
        typer.Option("--vary", metavar="KEY=VALUES", help="As in span=5,6,7 or span=5:8:0.5."),
    ] = None,
    jobs: Annotated[
        int | None, typer.Option("--jobs", metavar="N", help="Workers; all cores by default.")
    ] = None,
    results_only: Annotated[
        bool, typer.Option("--results-only", help="Write no notebooks. Far faster.")
    ] = False,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write a PDF of each case too.")] = False,
    scheduler: Annotated[
        str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Use this Dask cluster.")
    ] = None,
    fresh_kernel: Annotated[
        bool, typer.Option("--fresh-kernel", help="Start a kernel for each case.")
    ] = False,
    timeout: Annotated[float, typer.Option("--timeout", metavar="SECONDS", help="For each notebook.")] = 600,
    redo: Annotated[bool, typer.Option("--redo", help="Keep no row from an earlier run.")] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Replace files in DIR that you have changed.")
    ] = False,
) -> None:
    """Work many cases. Run it again to finish a batch that was stopped, or to redo what has changed.

    A row of the table outranks --vary, which outranks --base.
    """
    sources = [at_home(Path(x)) for x in (table, base, template) if x]
    with reported(), _without_old_summaries(at_home(out), sources):
        from cfs_nb._batch.folder import Batch
        from cfs_nb._batch.grid import grid_of
        from cfs_nb._batch.outcome import Settings
        from cfs_nb._batch.plan import MOST_CASES, MOST_NOTEBOOKS, Plan
        from cfs_nb._batch.table_rows import add_table
        from cfs_nb._batch.template import template_of
        from cfs_nb._designs.case_file import read_base

        notebook = template_of(str(at_home(Path(template))))
        if not (table or base or vary):
            raise InputError({"TABLE": "is missing; give a table of cases, or --base and --vary"})
        if results_only and (pdf or fresh_kernel or not notebook.is_plain):
            raise InputError({"--results-only": "skips the kernel, the PDF and your own cells; leave it out"})
        if not 0 < timeout < 1e6:
            raise InputError(
                {"--timeout": f"{timeout:g} is not accepted; give a number of seconds, such as 600"}
            )
        shared, doubts = read_base(at_home(base), notebook.design) if base else ({}, [])
        grid, commas = grid_of(vary or [], notebook.design)
        plan = Plan(notebook.design, shared, grid, notebook.own)
        if table:
            add_table(plan, at_home(table))
        plan.cover(notebook.edited, template)
        plan.limit(MOST_CASES)
        if not results_only:
            plan.limit(MOST_NOTEBOOKS, "give fewer values, or --results-only")
        for doubt in (*doubts, *commas, *plan.doubts):
            show(f"Warning: {doubt}", sys.stderr)
        settings = Settings(notebook.design, None if results_only else notebook, pdf, fresh_kernel, timeout)
        work = Batch(plan, settings, at_home(out), force, sources, _say)
        earlier = signal.signal(signal.SIGTERM, signal.default_int_handler)
        try:
            work.run(jobs, scheduler, redo)
        except KeyboardInterrupt:
            then = f"works every row again, as {work.doubt}" if work.doubt else "goes on from here"
            show(f"Stopped. {'Without --redo, the' if redo else 'The'} same command {then}.", sys.stderr)
            raise typer.Exit(INTERRUPTED) from None
        finally:
            signal.signal(signal.SIGTERM, earlier)
        for name in sorted(work.outdated):
            show(f"Warning: {out / name} is not from this run, and may not hold. Move it away.", sys.stderr)
        for trouble in work.troubles:
            show(trouble, sys.stderr)
        counts = ", ".join(f"{count} {status.replace('_', ' ')}" for status, count in work.counts.items())
        kept = f" {work.kept} were kept from an earlier run; --redo works them again." * bool(work.kept)
        show(f"{len(plan)} cases: {counts}.{kept}\nOpen {out / 'index.html'}", sys.stdout)
    if set(work.counts) != {"pass"}:
        raise typer.Exit(REFUSED if work.counts["refused"] else NOT_PASSED)


def _say(words: str) -> None:
    show(words, sys.stderr)


@contextmanager
def _without_old_summaries(folder: Path, sources: list[Path]) -> Iterator[None]:
    """Or a run that is refused would leave the passes of the last one on show."""
    from cfs_nb._batch.folder import names_in
    from cfs_nb._batch.summary_files import withdraw_summaries

    has_removed = withdraw_summaries(folder, names_in(folder, sources), _say)
    try:
        yield
    except InputError:
        if has_removed:
            _say(f"The summaries of the earlier run in {folder} were removed, as they may no longer hold.")
        raise
