"""Opens and saves case files, and saves reports."""

import os
from base64 import b64encode
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from html import escape
from pathlib import Path

import ipywidgets as widgets

from cfs_nb._designs.case_file import case_text, read_case
from cfs_nb._errors import InputError
from cfs_nb._files.record import REPORT_ENDINGS
from cfs_nb._files.write import write_atomically
from cfs_nb._inputs.case import Case
from cfs_nb._render.documents.furniture import PAPERS
from cfs_nb._render.export import check_destination, rendered, report_of
from cfs_nb._workbook.folders import Folder
from cfs_nb._workbook.markup import sendable, set_class, styled

Action = Callable[[bool], None]  # told whether the user has confirmed it
_FORMATS = {"PDF": ".pdf", "HTML": ".html", "Word": ".docx", "LaTeX": ".tex"}
_OPENED = (".toml", *REPORT_ENDINGS)


class FileBar:
    def __init__(
        self, case: Case, present: Callable[[], Case], take: Callable[[Case], None], folder: Folder
    ) -> None:
        """`present` gives the form's case, or raises InputError if it has none; `take` fills the form."""
        self._kept = case  # the last case that exists somewhere other than in the form
        self._present, self._take = present, take
        self._folder = folder
        self._pending: Action | None = None
        self.name = widgets.Combobox(description="File", placeholder=f"{case._design}.toml", value="")
        self.open = self._button("Open case", "Fill the form from this .toml file or report", self._open)
        self.save = self._button("Save case", "Save the input as a .toml file", self._save)
        self.reports = {
            ending: self._button(name, f"Save the report as a {ending} file", partial(self._export, ending))
            for name, ending in _FORMATS.items()
        }
        self.paper = styled(widgets.Dropdown(options=list(PAPERS), tooltip="Paper"), "cfs-paper")
        self.short = styled(
            widgets.Checkbox(description="Short", indent=False, tooltip="Only the checks that govern"),
            "cfs-short",
        )
        self.logo = styled(widgets.Text(placeholder="Logo file"), "cfs-logo")
        self.message = styled(widgets.HTML(), "cfs-file-message")
        self.confirm = widgets.Button(button_style="danger")
        self.cancel = widgets.Button(description="Cancel")
        self._question = styled(widgets.HBox([self.confirm, self.cancel]), "cfs-question")
        parts = [
            self.name,
            self.open,
            self.save,
            *self.reports.values(),
            self.paper,
            self.short,
            self.logo,
            self.message,
            self._question,
        ]
        self.widget = styled(widgets.HBox(parts), "cfs-files")
        self.confirm.on_click(lambda button: self._pending and self._run(self._pending, confirmed=True))
        self.cancel.on_click(lambda button: self.reset())
        self.name.observe(lambda change: self.reset(), "value")
        self._list_cases()
        self.reset()

    def reset(self) -> None:
        """Withdraw any message or question: it was about another file name or other values."""
        self._pending = None
        self._say("")
        set_class(self._question, "cfs-hidden", True)

    def _open(self, confirmed: bool) -> None:
        path = self._path(next((x for x in _OPENED if self._typed().lower().endswith(x)), ".toml"))
        case, doubts = self._read(path)
        if type(case) is not type(self._kept):
            raise InputError({path.name: f"is a {case._design} case; open it in {case._design}.ipynb"})
        if self._has_unsaved_changes() and not confirmed:
            self._ask("The form has changes that are not saved.", "Open anyway", self._open)
            return
        self._take(case)
        self._kept = case
        self._say("\n".join([f"Opened {path}", *doubts]), trouble=bool(doubts))

    def _read(self, path: Path) -> tuple[Case, list[str]]:
        return read_case(path, self._kept)

    def _save(self, confirmed: bool) -> None:
        case, path = self._case_to_save(), self._path(".toml")
        if self._may_write(path, confirmed, self._save):
            try:
                content = case_text(case, path.parent).encode("utf-8")
            except UnicodeEncodeError:
                cause = "the case names a file or folder whose name is not UTF-8; rename that"
                raise InputError({"Not saved": cause}) from None
            self._write(path, content, confirmed)
            self._kept = case

    def _export(self, ending: str, confirmed: bool) -> None:
        case, path, logo = self._case_to_save(), self._path(ending), self.logo.value.strip().strip('"')
        if self._may_write(path, confirmed, partial(self._export, ending)):
            check_destination(path, confirmed)
            picture = self._folder.file(logo) if logo else None
            report = report_of(case.calculate(), self.paper.value, self.short.value, picture)
            self._write(path, rendered(report, path), confirmed)

    def _write(self, path: Path, content: bytes, overwrite: bool) -> None:
        self._folder.make_room(path, len(content))
        write_atomically(path, content, overwrite=overwrite)
        self._list_cases()
        self._say(f"Saved {path}")
        self._offer(path)

    def _offer(self, path: Path) -> None:
        """The folder may be on a server, as on Binder."""
        content = f"data:application/octet-stream;base64,{b64encode(path.read_bytes()).decode()}"
        self.message.value += f' <a download="{escape(sendable(path.name))}" href="{content}">Download</a>'

    def _case_to_save(self) -> Case:
        try:
            return self._present()
        except InputError:
            raise InputError({"Not saved": "the form has no result; put its input right first"}) from None

    def _may_write(self, path: Path, confirmed: bool, action: Action) -> bool:
        if confirmed or not os.path.isfile(path):  # noqa: PTH113 - Path raises for a name that is too long
            return True
        self._ask(f"{path.name} already exists.", "Replace", action)
        return False

    def _has_unsaved_changes(self) -> bool:
        with suppress(InputError):
            present = self._present()
            return present != self._kept or present.model_fields_set != self._kept.model_fields_set
        return True

    def _typed(self) -> str:
        """Windows puts quotes round a copied path."""
        return str(self.name.value.strip().strip('"') or self.name.placeholder)

    def _path(self, suffix: str) -> Path:
        """One name serves the case and its reports."""
        typed = self._typed()
        stem, ending = os.path.splitext(typed)  # noqa: PTH122 - Path would drop a final slash
        if ending.lower() != suffix:
            typed = (stem if ending.lower() in _OPENED else typed) + suffix
        path = self._folder.file(typed)
        if path.name == suffix:
            raise InputError({self.name.value: "has no file name; give one such as roof.toml"})
        return path

    def _list_cases(self) -> None:
        with suppress(OSError):
            self.name.options = [name for name in self._folder.names() if name == sendable(name)]

    def _button(self, description: str, tooltip: str, action: Action) -> widgets.Button:
        button = widgets.Button(description=description, tooltip=tooltip)
        button.on_click(lambda button: self._run(action, confirmed=False))
        return button

    def _run(self, action: Action, confirmed: bool) -> None:
        self.reset()
        try:
            action(confirmed)
        except InputError as error:
            self._say(("Not opened. " if action == self._open else "") + str(error), trouble=True)
        except Exception as error:  # ipywidgets would send it to a log that nobody reads
            self._say(f"Not done, because of an error in cfs-nb: {error!r}", trouble=True)

    def _ask(self, question: str, answer: str, action: Action) -> None:
        self._pending, self.confirm.description = action, answer
        self._say(question, trouble=True)
        set_class(self._question, "cfs-hidden", False)

    def _say(self, text: str, trouble: bool = False) -> None:
        text = sendable(self._folder.shown(text))
        self.message.value = f'<span role="status">{escape(text)}</span>' if text else ""
        set_class(self.message, "cfs-trouble", trouble)
