"""`cfs-nb check` and `cfs-nb diff`."""

import json
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

from cfs_nb._calc.calculation import Calculation
from cfs_nb._cli.agreement import Agreement, agreement_of
from cfs_nb._cli.outcome import NOT_PASSED, at_home, reported
from cfs_nb._designs.case_file import case_in, read_case
from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.console import one_line, show
from cfs_nb._files.record import Member, is_report, read_members
from cfs_nb._inputs.case import keys_of
from cfs_nb._render.changes import breaches, changes, changes_text, paired


class _Worked(NamedTuple):
    path: Path
    calculation: Calculation
    stored: Member | None  # by the report that it is from
    id: str = ""  # in its batch
    agreement: Agreement | None = None  # with that report

    @property
    def name(self) -> str:
        return one_line(self.id or (self.stored and self.stored.name) or self.path.stem)

    @property
    def is_sound(self) -> bool:
        """It passes, and agrees with the report that it is from."""
        return self.calculation.status == "pass" and not (self.agreement and self.agreement.differences)


def check(
    cases: Annotated[
        list[Path],
        typer.Argument(metavar="CASE...", help="Case files (.toml), reports, or a batch's folder."),
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    out: Annotated[
        list[Path] | None,
        typer.Option("--out", metavar="FILE", help="Write a report: .pdf, .html, .docx or .tex."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Let --out replace a file.")] = False,
    paper: Annotated[
        str | None, typer.Option("--paper", metavar="SIZE", help="A4 (the default) or Letter.")
    ] = None,
    short: Annotated[
        bool, typer.Option("--short", help="Report only the checks that govern or fail.")
    ] = False,
    logo: Annotated[
        Path | None, typer.Option("--logo", metavar="FILE", help="A PNG or JPEG for the title block.")
    ] = None,
    lightest: Annotated[
        bool, typer.Option("--lightest", help="Use the lightest size of the catalogue that passes.")
    ] = False,
    greatest: Annotated[
        str | None,
        typer.Option("--greatest", metavar="KEY", help="Use the greatest span or load that passes."),
    ] = None,
    ids: Annotated[
        list[str] | None, typer.Option("--id", metavar="ID", help="A case in a batch's folder.")
    ] = None,
) -> None:
    """Calculate cases and print a summary of each. A report is worked again, and compared.

    Exit status: 0 all pass; 1 something fails, is outside scope or disagrees; 2 input was refused;
    3 internal error.
    """
    with reported():
        cases, sheets = list(map(at_home, cases)), list(map(at_home, out or []))
        if sheets:
            _check_destinations(sheets, cases, force)
        elif paper or short or logo:
            raise InputError({"--out": "is missing; --paper, --short and --logo are for a report"})
        if lightest and greatest is not None:
            raise InputError({"--greatest": "is given with --lightest; ask one question at a time"})
        found = _of_batch(cases, ids, lightest or greatest) if ids else _calculate(cases, lightest, greatest)
        worked = [each for each in found if each]
        if is_whole := len(worked) == len(found):
            text = _json(worked) if as_json else "\n\n".join(map(_summary, worked))
            if sheets:
                _write(worked, sheets, force, paper or "A4", short, logo and at_home(logo))
            show(text, sys.stdout)
    if not is_whole or not all(each.is_sound for each in worked):
        raise typer.Exit(NOT_PASSED)


def diff(
    old: Annotated[Path, typer.Argument(metavar="A", help="The earlier case or report.")],
    new: Annotated[Path, typer.Argument(metavar="B", help="The later one.")],
) -> None:
    """Show the inputs and results that changed. A report counts as it was issued.

    Exit status: 0 if B passes, and 1 if it does not.
    """
    with reported():
        before, after, parts = _members(at_home(old)), _members(at_home(new)), []
        for first, second in paired(before, after):
            if not (first and second):
                parts += [f"Only in {path}: {x.name}" for path, x in ((old, first), (new, second)) if x]
            elif found := list(changes(first.result, second.result)):
                keys = keys_of(model_of(design)) if (design := second.result["design"]) in DESIGNS else {}
                units = {name: key.unit.name for name, key in keys.items()}
                heading = f"{second.name}\n" if len(after) > 1 else ""
                parts.append(heading + changes_text(found, units, breaches(first.result, second.result)))
        show("\n\n".join(parts) or "No input or result has changed.", sys.stdout)
        for path in dict.fromkeys(filter(is_report, (old, new))):
            show(
                f"{path} was taken as its record has it. It was not worked again, as `cfs-nb check` would "
                "do, and its printed pages were not compared.",
                sys.stderr,
            )
    if any(member.result["status"] != "pass" for member in after):
        raise typer.Exit(NOT_PASSED)


def _members(path: Path) -> list[Member]:
    if is_report(path):
        members = read_members(path)
    else:
        members = [Member(**each.calculation._record()) for each in _calculate([path], False, None) if each]
    return [
        each._replace(name=one_line(each.name or str(each.result["inputs"].get("title") or path.stem)))
        for each in members
    ]


def _check_destinations(sheets: Sequence[Path], cases: Sequence[Path], force: bool) -> None:
    """Refuse before anything is written, so that a refusal leaves no files behind."""
    from cfs_nb._render.export import check_destination

    places = [os.path.normcase(os.path.realpath(sheet)) for sheet in sheets]
    for sheet, place in zip(sheets, places, strict=True):
        if any(_same_file(sheet, case) for case in cases):
            raise InputError({str(sheet): "is the case itself; give --out another name"})
        if places.count(place) > 1:
            raise InputError({str(sheet): "is given to --out twice; give it once"})
        check_destination(sheet, force)


def _same_file(first: Path, second: Path) -> bool:
    with suppress(OSError):
        return first.samefile(second)
    return False


def _calculate(cases: Sequence[Path], lightest: bool, greatest: str | None) -> list[_Worked | None]:
    """All the results or none: a list with a case left out would be misread. None is a failed search."""
    found: list[_Worked | None] = []
    problems = {}
    for path in cases:
        try:
            found += _work(path, lightest, greatest)
        except InputError as error:
            for key, message in error.problems.items():
                problems[key if key == str(path) else f"{path}: {key}"] = message
    if problems:
        raise InputError(problems)
    return found


def _of_batch(folders: Sequence[Path], ids: Sequence[str], question: object) -> list[_Worked | None]:
    from cfs_nb._batch.recall import sheet_in_batch

    if folders[1:] or question:
        raise InputError({"--id": "goes with one folder, and with neither --lightest nor --greatest"})

    if odd := [id for id in ids if id != id.encode(errors="replace").decode()]:
        raise InputError({"--id": f"{quoted(odd[0])} is not UTF-8 text; give an id from the batch's summary"})

    def warn(words: str) -> None:
        show(f"Warning: {words}", sys.stderr)

    return [_Worked(folders[0], sheet_in_batch(folders[0], id, warn), None, id) for id in ids]


def _work(path: Path, lightest: bool, greatest: str | None) -> Iterator[_Worked | None]:
    for member in read_members(path) if is_report(path) else [None]:
        case, doubts = (case_in(member, path), []) if member else read_case(path)
        for doubt in doubts:
            show(f"Warning: {doubt}", sys.stderr)
        if lightest or greatest is not None:
            from cfs_nb._designs.questions import answer

            found, words = answer(case, greatest)
            show(f"{path}: {words}", sys.stderr)
            yield _Worked(path, found.calculate(), None) if found else None
        else:
            calculation = case.calculate()
            agreement = agreement_of(member.result, case, calculation) if member else None
            yield _Worked(path, calculation, member, agreement=agreement)


def _write(
    worked: Sequence[_Worked], sheets: Sequence[Path], force: bool, paper: str, short: bool, logo: Path | None
) -> None:
    from cfs_nb._render.export import rendered, report_of, save

    named: dict[str, Calculation] = {}
    for each in worked:
        named[f"{each.name} ({len(named) + 1})" if each.name in named else each.name] = each.calculation
    report = report_of(named, paper, short, logo)
    for sheet, content in [(sheet, rendered(report, sheet)) for sheet in sheets]:
        save(sheet, content, force)
        show(f"Wrote {sheet}", sys.stderr)


def _json(worked: Sequence[_Worked]) -> str:
    results: list[dict[str, Any]] = [each.calculation.to_dict() for each in worked]
    for result, each in zip(results, worked, strict=True):
        if each.agreement:
            result["report"] = each.agreement.to_dict()
    # ASCII with escapes reads the same in every code page.
    return json.dumps(results if len(results) > 1 else results[0], indent=2, allow_nan=False)


def _summary(worked: _Worked) -> str:
    from cfs_nb._render.summary_text import summary_text

    lines = [f"{worked.path} {worked.id}".strip(), summary_text(worked.calculation).rstrip()]
    if worked.stored and worked.stored.name:
        lines[0] += f": {one_line(worked.stored.name)}"
    if worked.agreement:
        lines += ["", worked.agreement.text()]
    return "\n".join(lines)
