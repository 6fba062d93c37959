"""What has been typed in a form, kept on disk so that it outlives the kernel."""

import hashlib
import json
import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from html import escape
from pathlib import Path, PurePath

import ipywidgets as widgets

from cfs_nb._errors import InputError
from cfs_nb._files.text import read_bytes
from cfs_nb._files.write import make_folder, write_atomically
from cfs_nb._inputs.case import Case, given_values
from cfs_nb._workbook.markup import sendable, set_class, styled

FOLDER = ".cfs-nb"
_FORMAT = 1
_LARGEST = 1_000_000  # bytes
_RESTORED = "The form has the values that you last typed, not those that the notebook starts from."


class Draft:
    """One for each notebook and starting case, so that an edited parameters cell is never overruled."""

    def __init__(self, case: Case, notebook: str | None, start_again: Callable[[], None]) -> None:
        start = json.dumps([case._design, given_values(case)], sort_keys=True).encode()
        name = f"{PurePath(notebook or '').stem[:80]}-{hashlib.sha256(start).hexdigest()[:12]}.json"
        self._path = Path.cwd() / FOLDER / name if notebook else None
        self._start_again = start_again
        self.message = styled(widgets.HTML(), "cfs-file-message")
        self.discard = widgets.Button(description="Start again", tooltip="Go back to the starting values")
        self.widget = styled(widgets.HBox([self.message, self.discard]), "cfs-files", "cfs-draft")
        self.discard.on_click(lambda button: self._discard())
        self._say("")

    def read(self) -> dict[str, str] | None:
        if self._path is None or not os.path.lexists(self._path):
            return None
        try:
            match json.loads(read_bytes(self._path, _LARGEST)):
                case {"format": int() as number, "typed": dict() as typed} if number == _FORMAT:
                    if all(isinstance(text, str) for text in typed.values()):
                        self._say(_RESTORED, can_discard=True)
                        return {name: sendable(text) for name, text in typed.items()}
        except (InputError, ValueError, RecursionError):
            pass
        self._say(
            f"What you last typed could not be read from {self._path.name}. These are the starting values."
        )
        return None

    def write(self, typed: Mapping[str, str]) -> None:
        if self._path is None:
            return
        try:
            make_folder(self._path.parent)
            write_atomically(
                self._path, json.dumps({"format": _FORMAT, "typed": typed}).encode(), overwrite=True
            )
        except InputError as error:
            self._say(f"What you type is not being kept, so use Save case. {error}")

    def forget(self) -> None:
        if self._path is not None:
            with suppress(OSError):
                self._path.unlink()
        self._say("")

    def _discard(self) -> None:
        self._start_again()
        self.forget()

    def _say(self, text: str, can_discard: bool = False) -> None:
        self.message.value = f'<span role="status">{escape(sendable(text))}</span>'
        set_class(self.widget, "cfs-hidden", not text)
        set_class(self.discard, "cfs-hidden", not can_discard)
