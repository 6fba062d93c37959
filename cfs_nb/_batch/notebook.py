"""One case, run through its template by papermill."""

import json
import logging
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import nbformat
import papermill

from cfs_nb._batch.kernel import ENGINE, Kernel, kernel_for
from cfs_nb._batch.outcome import Outcome, Row, Settings, checks_of, failed, refused, row_of
from cfs_nb._batch.own import own_value
from cfs_nb._batch.plan import Job
from cfs_nb._batch.sheets import Account, severity
from cfs_nb._batch.template import Template
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError
from cfs_nb._files.held import by_real_name
from cfs_nb._files.record import RECORD_TYPE
from cfs_nb._inputs.case import keys_of

_ADDED = "# Added by the batch: this sheet decides the row, and no cell above keeps it as it ended."
logging.getLogger("papermill").setLevel(logging.CRITICAL)


def run_notebook(settings: Settings, job: Job) -> Outcome:
    template, runs = settings.template, list[Any]()
    assert template
    given, kernel = _parameters(template, job.keys), kernel_for(template, settings.batch)
    try:
        kernel.prepare(by_real_name(settings.files), settings.timeout)
        with kernel.limited(settings.timeout):
            outcome = _executed(settings, job, kernel, given, runs)
    except papermill.PapermillExecutionError as error:
        outcome = _stopped(settings, job, f"In cell {error.cell_index + 1}", error.ename, error.evalue)
    except Exception as error:
        kernel.close()
        is_late = isinstance(error, TimeoutError)
        words = f"Timed out after {settings.timeout:g} s; give --timeout more" if is_late else str(error)
        outcome = failed(settings, job, "error", words)
    if settings.fresh_kernel:
        kernel.close()
    if runs:
        outcome.files[".ipynb"] = json.dumps(runs[0], indent=1, sort_keys=True).encode()
    return outcome


def _executed(
    settings: Settings, job: Job, kernel: Kernel, given: dict[str, Any], runs: list[Any]
) -> Outcome:
    template = kernel.template
    # Every key is injected, so that the template's example cannot fill a gap.
    parameters = {"design": template.design} | dict.fromkeys(keys_of(model_of(template.design))) | given
    papermill.execute_notebook(
        nbformat.reads(template.notebook, 4),  # type: ignore[no-untyped-call]
        None,
        json.loads(json.dumps(parameters)),
        ENGINE,
        request_save_on_cell_execute=False,
        kernel_name="python3",
        language="python",
        progress_bar=False,
        kernel=kernel,
        runs=runs,
    )
    read, account = None, Account([], "", None)
    if not template.is_plain:
        read = json.loads(kernel.call("files_read()"))
        account = Account(*json.loads(kernel.call(f"sheets({json.dumps(given)!r})")))
    if account.error:
        return _stopped(settings, job, "In a widget, a thread or captured output", *account.error)
    row = _row(runs[0], kernel, account, given)
    return Outcome(row, {".pdf": _pdf(kernel)} if settings.pdf else {}, read)


def _stopped(settings: Settings, job: Job, place: str, kind: str, words: str) -> Outcome:
    if kind == "InputError":
        return refused(settings, job, words)
    return failed(settings, job, "error", f"{place}, {kind}: {words}")


def _parameters(template: Template, given: Mapping[str, Any]) -> dict[str, Any]:
    """As plain values in each key's own unit, which papermill passes on unchanged."""
    model, found = model_of(template.design), {}
    problems = dict(model._envelope_problems(given.get("design"), given.get("format")))
    for name, value in given.items():
        try:
            if name in template.own:
                found[name] = own_value(value, template.own[name])
            elif name in keys_of(model):
                found[name] = keys_of(model)[name].validate(value)
        except ValueError as error:
            problems[name] = str(error)
    if problems:
        raise InputError(problems)
    return found


def _row(notebook: Any, kernel: Kernel, account: Account, given: dict[str, Any]) -> Row:
    """The worst of its sheets, so that none can fail unseen."""
    outputs = (output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", []))
    kept = [each["result"] for x in outputs if RECORD_TYPE in x for each in x[RECORD_TYPE]["members"]]
    if not (results := account.results + kept):
        raise ValueError("The notebook shows no sheet; end a cell with the form or a calculation")
    worst = max(reversed(results), key=severity)
    if worst not in kept:
        _add_sheet(notebook, json.loads(kernel.call("worst_output()")))
    row = row_of(worst, given) | {"checks": checks_of(worst)}
    used: dict[str, Any] = next((each["inputs"] for each in (worst, *results) if each["inputs"]), {})
    keys = keys_of(model_of(notebook.metadata.papermill.parameters["design"]))
    for name, value in json.loads(json.dumps(given)).items():
        if name in keys and not keys[name].files and used.get(name) != value:
            given[name] = used.get(name)
            row["message"] = f"The notebook did not work with {name} = {value}. {row['message']}".strip()
    row["message"] = f"{row['message']} {account.remark}".strip()
    return json.loads(json.dumps(row))  # type: ignore[no-any-return]


def _add_sheet(notebook: Any, data: Mapping[str, Any]) -> None:
    """So that the executed notebook, read or checked on its own, agrees with its row."""
    cell: dict[str, Any] = {"cell_type": "code", "metadata": {}, "execution_count": None, "source": _ADDED}
    cell |= {"outputs": [{"output_type": "display_data", "metadata": {}, "data": data}]}
    notebook.cells.append(cell | ({"id": "cfs-nb-worst"} if notebook.nbformat_minor >= 5 else {}))


def _pdf(kernel: Kernel) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        kernel.call(f"export_shown({str(path := Path(folder, 'sheet.pdf'))!r})")
        return path.read_bytes()
