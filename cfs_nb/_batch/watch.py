"""Notes what a user's notebook reads. This runs in its kernel."""

import os
import site
import sys
import sysconfig
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import wraps
from importlib.util import source_from_cache
from pathlib import Path
from types import FrameType
from typing import Any

from cfs_nb._batch.reads import LIST, LOOK, PACKAGES, READ, VARIABLE, Reads, state_of

# On Windows, site also lists the whole of the environment's folder, where a user may keep notebooks.
_PACKAGES = [x for x in (*site.getsitepackages(), site.getusersitepackages()) if x.endswith("-packages")]
_STANDARD = *map(sysconfig.get_path, ("stdlib", "platstdlib")), str(Path(sys.base_prefix, "DLLs"))
LIBRARIES = tuple(f"{Path(x)}{os.sep}" for x in (*_STANDARD, *_PACKAGES, str(Path(__file__).parents[1])))

_PROGRAMS = "subprocess.Popen os.system os.posix_spawn os.spawn os.fork os.forkpty os.startfile"
# Audit events after which the notebook may know something that no file of its own shows.
_BLIND = {
    **dict.fromkeys((*_PROGRAMS.split(), "_winapi.CreateProcess"), "ran a program"),
    "socket.connect": "used the network",
    "sqlite3.connect": "opened a database",
}
_COPIES = "shutil.copyfile", "_winapi.CopyFile2"
_EVENTS = frozenset((*_BLIND, *_COPIES, "open", "os.listdir", "os.scandir", "os.rename", "os.mkdir"))
# These raise no audit event.
_LOOKS = {os: ("stat", "lstat", "access"), os.path: ("exists", "lexists", "isfile", "isdir")}
_REPLACE, _ADD = "replace", "add"


class Watch:
    def __init__(self) -> None:
        self.is_on = False
        self._states = {f"{PACKAGES} {x}": state_of(f"{PACKAGES} {x}") for x in _PACKAGES}
        self._written: set[str] = set()
        self._own: set[str] = set()  # replaced unseen, so what was there cannot matter
        self._doubt, self._thread = "", threading.local()
        sys.addaudithook(self._hear)
        sys.meta_path.insert(0, self)
        for module, names in _LOOKS.items():
            for name in names:
                setattr(module, name, self._looking(getattr(module, name)))
        environment: Any = type(os.environ)
        environment.__getitem__ = self._asking(environment.__getitem__)

    def take(self) -> Reads:
        """What was read since this was last called. It leaves the watch off."""
        self.is_on = False
        passing = {path for path in self._written if not os.path.lexists(path)}
        states = {key: state for key, state in self._states.items() if key.split(" ", 1)[1] not in passing}
        reads = Reads(states, sorted(self._written - passing), self._doubt)
        self._states, self._written, self._own = {}, set(), set()
        return reads

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> None:
        """As the first finder, it hears of every place where a module might be put."""
        for folder in path or sys.path:
            for ending in (".py", "/__init__.py"):
                self._note(LOOK, f"{folder or '.'}/{name.rpartition('.')[2]}{ending}")

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event not in _EVENTS or not self.is_on:
            return
        if event in _BLIND:
            self._doubt = self._doubt or f"the notebook {_BLIND[event]}"
        elif event == "open":
            path, _, flags = arguments
            if flags & (os.O_TRUNC | os.O_EXCL):
                self._note(_REPLACE, path)
            elif not flags & os.O_WRONLY:
                self._note(READ, _source_of(path))
            if flags & (os.O_WRONLY | os.O_RDWR):
                self._note(_ADD, path)
        elif event in (*_COPIES, "os.rename"):
            self._note(READ, arguments[0])
            self._note(_REPLACE, arguments[1])
        elif event == "os.mkdir":
            self._note(_ADD, arguments[0])
        elif "importlib" not in sys._getframe(1).f_globals.get("__name__", ""):
            self._note(LIST, arguments[0] or ".")

    def _looking(self, function: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(function)
        def look(path: Any, *more: Any, **options: Any) -> Any:
            self._note(LOOK, path)
            return function(path, *more, **options)

        return look

    def _asking(self, function: Callable[[Any, str], str]) -> Callable[[Any, str], str]:
        def ask(environment: Any, name: str) -> str:
            if self._is_listening() and isinstance(name, str) and _is_users(sys._getframe(1)):
                with self._deaf():
                    self._states.setdefault(f"{VARIABLE} {name}", state_of(f"{VARIABLE} {name}"))
            return function(environment, name)

        return ask

    def _is_listening(self) -> bool:
        return self.is_on and not getattr(self._thread, "is_deaf", False)

    @contextmanager
    def _deaf(self) -> Iterator[None]:
        """For our own reading."""
        self._thread.is_deaf = True
        try:
            yield
        finally:
            self._thread.is_deaf = False

    def _note(self, use: str, given: Any) -> None:
        if self._is_listening():
            # If it is not a path, the notebook's own call reports that.
            with self._deaf(), suppress(OSError, TypeError, ValueError):
                self._record(use, os.path.abspath(os.fsdecode(given)))  # noqa: PTH100

    def _record(self, use: str, path: str) -> None:
        if (path + os.sep).startswith(LIBRARIES) or "__pycache__" in path or f"{os.sep}ipykernel_" in path:
            return
        if use in (_REPLACE, _ADD):
            # To look before writing does not make an output an input.
            was_seen = self._states.pop(f"{LOOK} {path}", None) is not None
            self._written.add(path)
            if use == _REPLACE and not was_seen:
                self._own.add(path)
            return
        key, outputs = f"{use} {path}", self._written if use == LOOK else self._own
        if key not in self._states and path not in outputs:
            self._states[key] = state_of(key)


def _source_of(path: Any) -> Any:
    """A module that is read from its cache is as good as read from its source."""
    if isinstance(path, str) and path.endswith(".pyc"):
        with suppress(ValueError):
            return source_from_cache(path)
    return path


def _is_users(frame: FrameType | None) -> bool:
    while frame and frame.f_globals.get("__name__") in ("os", "collections.abc", "posixpath", "ntpath"):
        frame = frame.f_back
    return bool(frame and not frame.f_code.co_filename.startswith(("<frozen", *LIBRARIES)))
