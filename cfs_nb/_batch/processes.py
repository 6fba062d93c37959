"""What the system allows and does for a batch's processes: counting cores, and ending children."""

import math
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

import psutil

_MOST_ON_WINDOWS = 61  # as in Python's own pools of processes


def usable_cores(root: Path = Path("/")) -> int:
    """Counts the cores that this process may use. In a container they can be few of the machine's."""
    allowed = psutil.cpu_count() or 1
    with suppress(AttributeError, psutil.Error):  # macOS has no affinity
        allowed = len(psutil.Process().cpu_affinity()) or allowed
    return int(min([allowed, *([_MOST_ON_WINDOWS] if sys.platform == "win32" else _quotas(root))]))


def _quotas(root: Path) -> Iterator[int]:
    """Gives the limit on cores of this process's Linux control group, and of each group above it."""
    groups = {PurePosixPath("/")}
    with suppress(OSError, ValueError):
        for line in (root / "proc/self/cgroup").read_text(encoding="utf-8").splitlines():
            _, controllers, name = line.split(":", 2)
            if not controllers or "cpu" in controllers.split(","):
                groups |= {PurePosixPath(name), *PurePosixPath(name).parents}
    for group in groups:
        for mount, names in (("", ["cpu.max"]), ("cpu", ["cpu.cfs_quota_us", "cpu.cfs_period_us"])):
            folder = root.joinpath("sys/fs/cgroup", mount, *group.parts[1:])
            with suppress(OSError, ValueError):  # with no limit, the quota is "max" or -1
                quota, period = (int(x) for name in names for x in (folder / name).read_bytes().split())
                if quota > 0 and period > 0:
                    yield math.ceil(quota / period)


def kill_children(pid: int) -> None:
    with suppress(psutil.Error):
        children = psutil.Process(pid).children(recursive=True)
        for child in children:
            with suppress(psutil.Error):
                child.kill()
        psutil.wait_procs(children, 2)
