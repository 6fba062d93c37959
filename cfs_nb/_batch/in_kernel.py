"""What a batch asks of its kernel between cases."""

import gc
import json
import os
import random
import site
import sys
import sysconfig
import time
from contextlib import suppress
from pathlib import Path
from types import ModuleType
from typing import Any

import matplotlib
import numpy as np
from IPython.core.getipython import get_ipython

from cfs_nb._batch.sheets import Sheets
from cfs_nb._batch.snapshot import digest_of
from cfs_nb._designs.registry import build, example_of
from cfs_nb._files import held
from cfs_nb._render.export import export

# On Windows, site also lists the whole of the environment's folder, where a user may keep notebooks.
_PACKAGES = [x for x in (*site.getsitepackages(), site.getusersitepackages()) if x.endswith("-packages")]
_STANDARD = *map(sysconfig.get_path, ("stdlib", "platstdlib")), str(Path(sys.base_prefix, "DLLs"))
_LIBRARIES = tuple(f"{Path(x)}{os.sep}" for x in (*_STANDARD, *_PACKAGES, str(Path(__file__).parents[1])))
# The kernel and its libraries set these themselves.
_VOLATILE = {
    "last_type",
    "last_value",
    "last_traceback",
    "last_exc",
    "excepthook",
    "displayhook",
    "get_ipython",
    "display",
    "tzname",
    "tempdir",
    "backend",
    "generator",
}
_FIRST: dict[str, Any] = {}
_MODULES: dict[str, dict[str, Any]] = {}


def start(design: str, is_users: bool) -> None:
    """`is_users` is for a user's notebook, which may change a library."""
    _FIRST.update(folder=Path.cwd(), environment=dict(os.environ), path=list(sys.path))
    _FIRST.update(sheets=Sheets(get_ipython()))
    if is_users:
        build(example_of(design) | {"design": design}).calculate()._repr_html_()  # loads the libraries
        _FIRST.update(style=matplotlib.rcParams.copy(), arrays=np.geterr(), printing=np.get_printoptions())
        held.listeners.append(_note_read)
        _MODULES.update(
            {
                name: dict(vars(each))
                for name, each in list(sys.modules.items())
                if type(each) is ModuleType and name != "__main__"
            }
        )
    _clear_shell()


def cleared() -> bool:
    """False if the last case left something that only a new kernel is rid of."""
    os.chdir(_FIRST["folder"])
    os.environ.clear()
    os.environ.update(_FIRST["environment"])
    sys.path[:] = _FIRST["path"]
    _clear_shell()
    return not _MODULES or _libraries_are_restored()


def hold(files: held.Files) -> None:
    held.in_every_thread.clear()
    held.in_every_thread.update(files)


def files_read() -> str:
    """The digest of each, as JSON, since the kernel would abridge a long mapping."""
    return json.dumps(_FIRST["read"])


def sheets(given: str) -> str:
    """`given` is the keys of the row. Both are JSON."""
    return json.dumps(_FIRST["sheets"].account(json.loads(given)))


def worst_output() -> str:
    return json.dumps(_FIRST["sheets"].worst_output())


def export_shown(path: str) -> None:
    export(list(_FIRST["sheets"].ledger.shown), path)


def _note_read(path: Path, content: bytes) -> None:
    with suppress(OSError):
        is_new = _FIRST["since"] <= path.stat().st_mtime <= time.time() + 1
        if not is_new:  # or the notebook may have written it for this case
            _FIRST["read"].setdefault(str(path.absolute()), digest_of(content))


def _clear_shell() -> None:
    shell: Any = get_ipython()
    _FIRST["sheets"].clear()
    _FIRST.update(read={}, since=time.time())
    if widgets := sys.modules.get("ipywidgets"):
        widgets.Widget.close_all()
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        pyplot.close("all")
    shell.reset(new_session=True)
    shell.history_manager.exceptions.clear()
    if len(sys.modules) > _FIRST.get("modules", 0):  # spares each later reset from searching the libraries
        _FIRST["modules"] = len(sys.modules)
        gc.freeze()


def _libraries_are_restored() -> bool:
    dict.update(matplotlib.rcParams, {k: v for k, v in dict.items(_FIRST["style"]) if k != "backend"})
    np.seterr(**_FIRST["arrays"])
    np.set_printoptions(**_FIRST["printing"])
    random.seed()
    np.random.seed()
    for name, module in list(sys.modules.items()):
        if type(module) is not ModuleType or name == "__main__":
            continue
        now = vars(module)
        if (file := now.get("__file__")) and not file.startswith(_LIBRARIES):
            del sys.modules[name]  # the user's own, which is read afresh
            continue
        before = _MODULES.setdefault(name, dict(now))
        changed = [(key, value) for key, value in now.items() if before.get(key, before) is not value]
        if any(_is_a_leak(name, key, value, key not in before) for key, value in changed):
            return False
    return True


def _is_a_leak(module: str, key: str, value: Any, is_new: bool) -> bool:
    is_private = key.startswith("__" if module == "builtins" else "_") or key == "_"
    is_loaded_late = type(value) is ModuleType or (
        is_new and str(getattr(value, "__module__", "")).startswith(module)
    )
    return not (key in _VOLATILE or is_private or is_loaded_late)
