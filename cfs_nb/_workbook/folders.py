"""Where the form keeps files: the notebook's own folder, or one that only a single visitor can reach."""

import atexit
import os
import re
import shutil
import tempfile
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from cfs_nb._designs.case_file import may_name_file
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.console import one_line
from cfs_nb._inputs.case import Case, given_values, keys_of
from cfs_nb._inputs.keys import Key
from cfs_nb._sections.keys.size_table import drawings_in

MOST_FILES, MOST_BYTES = 100, 50_000_000  # for each visitor
_PREFIX = "cfs-nb-visitor-"
_ABANDONED_AFTER = 3600  # seconds
_LONGEST_NAME = 200  # bytes
_DEVICES = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)


class Folder:
    """The user works on their own computer, or their own account, so a name may lead anywhere."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def file(self, typed: str) -> Path:
        return self.path / os.path.expanduser(typed)  # noqa: PTH111 - Path raises for an unknown user

    def located(self, keys: Mapping[str, Key], values: Mapping[str, Any]) -> dict[str, Any]:
        """The form's values, as the input model is to read them."""
        return dict(values)

    def shown(self, text: str) -> str:
        """A message or a value, as the user is to see it."""
        return text

    def make_room(self, path: Path, size: int) -> None:
        """Refuse a file of this size if there is no room for it."""

    def names(self) -> list[str]:
        """Those to offer in the box for a file's name."""
        return sorted(path.name for ending in (".toml", ".pdf") for path in self.path.glob(f"*{ending}"))


class VisitorFolder(Folder):
    """It is flat, and only the last part of a name is read, so that no name leads out of it."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._copies: set[Path] = set()  # of the files that the notebook names
        self._offered: set[str] = set()  # the drawings that the notebook's own catalogue names

    def file(self, typed: str) -> Path:
        name = re.split(r"[/\\]", typed.strip().strip("\"'“”‘’„"))[-1]
        name = re.sub(r'[<>:"|?*]', "_", one_line(name)).strip().rstrip(". ")
        if not name or _DEVICES.match(name) or len(name.encode()) > _LONGEST_NAME:
            raise InputError({quoted(typed): "cannot be the name of a file; give one such as roof.toml"})
        return self.path / name

    def located(self, keys: Mapping[str, Key], values: Mapping[str, Any]) -> dict[str, Any]:
        found, problems = dict(values), {}
        for name, value in values.items():
            if name in keys and may_name_file(keys[name], value):
                try:
                    found[name] = str(path := self.present(self.file(str(value))))
                    if name == "catalogue" and _files_in_catalogue(path, keys) - self._offered:
                        cure = "put the points in its cells, or upload a drawing and name it in the form"
                        raise InputError(
                            {path.name: f"names files of its own, which are not opened here; {cure}"}
                        )
                except InputError as error:
                    problems[name] = " ".join(*error.problems.items())
        if problems:
            raise InputError(problems)
        return found

    def present(self, path: Path) -> Path:
        if not path.is_file():
            raise InputError({path.name: "is not among your files; send it with Upload"})
        return path

    def shown(self, text: str) -> str:
        return text.replace(f"{self.path}{os.sep}", "")

    def make_room(self, path: Path, size: int) -> None:
        others = [each.stat().st_size for each in self.path.iterdir() if each != path]
        if len(others) >= MOST_FILES or sum(others) + size > MOST_BYTES:
            most = f"{MOST_FILES} files and {MOST_BYTES // 10**6} MB"
            cure = "use the name of a file that you can spare, or download your files and reload the page"
            raise InputError({path.name: f"does not fit, as a visitor may keep {most}; {cure}"})

    def names(self) -> list[str]:
        return sorted(path.name for path in self.path.iterdir())

    def keep(self) -> None:
        """The visitor's page is still open."""
        os.utime(self.path)

    def clear_if_abandoned(self) -> None:
        """The notebook's own files stay, for a visitor whose computer was only asleep."""
        if _is_abandoned(self.path):
            for path in set(self.path.iterdir()) - self._copies:
                path.unlink()

    def with_copies(self, case: Case) -> Case:
        """The notebook's own case, with copies here of the files that it names."""
        keys = keys_of(type(case))
        copies = {
            name: str(shutil.copyfile(value, self.file(value)))
            for name, value in given_values(case).items()
            if may_name_file(keys[name], value) and Path(value).is_file() and Path(value).parent != self.path
        }
        self._copies.update(map(Path, copies.values()))
        if "catalogue" in copies:
            self._offered |= _files_in_catalogue(Path(copies["catalogue"]), keys)
        return case.replace(**copies) if copies else case


def _files_in_catalogue(path: Path, keys: Mapping[str, Key]) -> set[str]:
    """A size's points may be the name of a drawing. This opens none of those."""
    if "points" not in keys:
        return set()
    return set(drawings_in(path))


@cache
def visitor_folder() -> VisitorFolder:
    """Voila gives each visitor a kernel, so this lasts as long as the process. Voila does not serve it."""
    _remove_abandoned()
    path = Path(tempfile.mkdtemp(prefix=f"{_PREFIX}{os.getpid()}-")).resolve()
    atexit.register(shutil.rmtree, path, ignore_errors=True)
    folder = VisitorFolder(path)
    threading.Thread(target=_watch, args=[folder], daemon=True).start()
    return folder


def _watch(folder: VisitorFolder) -> None:
    while True:
        time.sleep(60)
        with suppress(OSError):
            folder.clear_if_abandoned()


def _is_abandoned(folder: Path) -> bool:
    return time.time() - folder.stat().st_mtime > _ABANDONED_AFTER


def _remove_abandoned() -> None:
    """A kernel that was killed could not remove its own folder."""
    import psutil

    for path in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError, ValueError, OverflowError):
            process = int(path.name.removeprefix(_PREFIX).partition("-")[0])
            if _is_abandoned(path) and not psutil.pid_exists(process):
                shutil.rmtree(path)
