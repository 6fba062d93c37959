"""The file bar under Voila, where files come and go through the browser."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from cfs_nb._designs.case_file import holds_a_case, read_case
from cfs_nb._errors import InputError
from cfs_nb._files.record import REPORT_ENDINGS
from cfs_nb._files.write import write_atomically
from cfs_nb._inputs.case import Case, keys_of
from cfs_nb._workbook.file_bar import FileBar
from cfs_nb._workbook.folders import VisitorFolder
from cfs_nb._workbook.markup import script_html, styled

_PICTURES = (".png", ".jpg", ".jpeg")
_ADVICE = "Your files and what you type last only while this page is open. Download what you want to keep."


class VisitorBar(FileBar):
    _folder: VisitorFolder

    def __init__(
        self,
        case: Case,
        present: Callable[[], Case],
        take: Callable[[Case], None],
        folder: VisitorFolder,
        redraw: Callable[[], None],
    ) -> None:
        """`redraw` works the form again, as an upload may replace a file that it names."""
        super().__init__(case, present, take, folder)
        self._redraw = redraw
        self._keys = keys_of(type(case))
        named = (ending for key in self._keys.values() for ending in key.files)
        self._endings = tuple(dict.fromkeys((".toml", *REPORT_ENDINGS, *named, *_PICTURES)))
        self.upload = widgets.FileUpload(
            accept=",".join(self._endings),
            multiple=True,
            tooltip="Send a case or a report, with any files that it names",
        )
        self.download = self._button(
            "Download", "Download the file that is named on the left", self._download
        )
        still_here = styled(widgets.Button(), "cfs-still-here", "cfs-hidden")  # visitor.js presses it
        first, *rest = self.widget.children
        advice = styled(widgets.HTML(_ADVICE + script_html("visitor.js")), "cfs-visitor-advice")
        self.widget.children = (
            first,
            styled(self.upload, "cfs-upload"),
            self.download,
            *rest,
            advice,
            still_here,
        )
        self.upload.observe(self._received, "value")
        still_here.on_click(lambda button: folder.keep())

    def _received(self, change: Any) -> None:
        if sent := [(file["name"], bytes(file["content"])) for file in change["new"]]:
            self.upload.value = ()  # or the widget would hold them, and take the same file for no change
            self._run(partial(self._store, sent), confirmed=False)

    def _store(self, sent: list[tuple[str, bytes]], confirmed: bool) -> None:
        files = {self._folder.file(name): content for name, content in sent}
        if odd := [path.name for path in files if path.suffix.lower() not in self._endings]:
            raise InputError({odd[0]: f"is of no use in this form; upload {', '.join(self._endings)}"})
        replaced = [x.name for x, content in files.items() if x.is_file() and x.read_bytes() != content]
        if replaced and not confirmed:
            self._ask(f"You already have {', '.join(replaced)}.", "Replace", partial(self._store, sent))
            return
        try:
            for path, content in files.items():
                self._folder.make_room(path, len(content))
                write_atomically(path, content, overwrite=True)
        finally:
            self._list_cases()
            self._redraw()
        self._use(list(files))

    def _use(self, paths: list[Path]) -> None:
        """Open the case among these, if there is one, or else say what they are for."""
        for path in paths:
            if path.suffix.lower() in _PICTURES:
                self.logo.value = path.name
        cases = list(filter(holds_a_case, paths))
        if len(cases) == 1:
            self.name.value = cases[0].name
            self._run(self._open, confirmed=False)
            return
        endings = {path.suffix.lower() for path in paths if path not in cases}
        fields = [key.label for key in self._keys.values() if endings & set(key.files)]
        words = [f"Uploaded {', '.join(path.name for path in paths)}."]
        if cases:
            words.append("Choose one under File, and press Open case.")
        if fields:
            words.append(f"To use a file, type its name in the field {' or '.join(fields)}.")
        self._say(" ".join(words))

    def _download(self, confirmed: bool) -> None:
        path = self._folder.present(self._folder.file(self._typed()))
        self._say(f"{path.name} is ready.")
        self._offer(path)

    def _read(self, path: Path) -> tuple[Case, list[str]]:
        return read_case(self._folder.present(path), self._kept, self._folder.located)
