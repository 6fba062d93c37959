"""Windows and containers, by simulation."""

import asyncio
import contextvars
import errno
import os
import subprocess
from pathlib import Path
from types import SimpleNamespace

import psutil
import pytest

from cfs_nb import InputError
from cfs_nb._batch import pool, processes
from cfs_nb._batch.kernel import Kernel
from cfs_nb._batch.template import template_of
from cfs_nb._files.write import write_atomically

WINDOWS = SimpleNamespace(platform="win32", version_info=(3, 12))


@pytest.fixture
def many_cores(monkeypatch):
    monkeypatch.setattr(psutil, "cpu_count", lambda: 128)
    monkeypatch.setattr(psutil.Process, "cpu_affinity", lambda self: list(range(96)), raising=False)
    monkeypatch.setattr(processes, "sys", SimpleNamespace(platform="linux"))


@pytest.mark.parametrize(
    ("groups", "files", "expected"),
    [
        ("", {}, 96),
        ("0::/", {"cpu.max": "max 100000\n"}, 96),
        ("0::/", {"cpu.max": "150000 100000\n"}, 2),
        ("0::/", {"cpu.max": "20000 100000\n"}, 1),
        ("0::/a/b", {"a/b/cpu.max": "800000 100000", "a/cpu.max": "300000 100000"}, 3),
        ("3:cpu,cpuacct:/docker/1", {"cpu/cpu.cfs_quota_us": "400000", "cpu/cpu.cfs_period_us": "100000"}, 4),
        ("3:cpu:/", {"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, 96),
    ],
)
def test_the_cores_of_a_container(many_cores, tmp_path, groups, files, expected):
    for name, text in {
        "proc/self/cgroup": groups,
        **{f"sys/fs/cgroup/{k}": v for k, v in files.items()},
    }.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert processes.usable_cores(tmp_path) == expected


def test_the_cores_of_windows(many_cores, monkeypatch):
    monkeypatch.setattr(processes, "sys", WINDOWS)
    assert processes.usable_cores() == 61


def test_a_worker_on_windows_has_its_own_process_group(monkeypatch):
    monkeypatch.setattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0x200, raising=False)
    monkeypatch.setattr(subprocess, "Popen", lambda command, **options: options)
    assert pool._start_process()["creationflags"] == 0x200


def test_a_kernel_on_windows_is_started_on_a_selector_loop(monkeypatch):
    selector, used = asyncio.SelectorEventLoop(), []

    async def start_kernel(self, **options):
        used.append(asyncio.get_running_loop())
        raise InterruptedError

    policy = SimpleNamespace(new_event_loop=lambda: selector)
    monkeypatch.setattr("jupyter_core.utils.sys", WINDOWS)
    monkeypatch.setattr(asyncio, "WindowsSelectorEventLoopPolicy", lambda: policy, raising=False)
    monkeypatch.setattr(asyncio, "set_event_loop", lambda loop: None)
    monkeypatch.setattr("jupyter_client.manager.AsyncKernelManager.start_kernel", start_kernel)
    with pytest.raises(InterruptedError):
        contextvars.Context().run(Kernel(template_of("diaphragm"), "").prepare, {}, 60)
    selector.close()
    assert used == [selector]


@pytest.mark.parametrize(("refusals", "content"), [(3, "new"), (99, "old")])
def test_a_file_that_a_scanner_holds_is_replaced_once_it_lets_go(tmp_path, monkeypatch, refusals, content):
    replace, pauses = os.replace, []

    def held(*paths):
        if len(pauses) < refusals:
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(*paths)

    monkeypatch.setattr(os, "replace", held)
    monkeypatch.setattr("time.sleep", pauses.append)
    (path := tmp_path / "a.txt").write_text("old")
    try:
        write_atomically(path, b"new", overwrite=True)
    except InputError as error:
        assert "close it if another program has it open" in str(error)
    assert path.read_text() == content and list(tmp_path.iterdir()) == [path] and sum(pauses) < 2


@pytest.mark.parametrize("code", [errno.EACCES, errno.EROFS])
def test_a_folder_that_is_read_only(tmp_path, monkeypatch, code):
    def refuse(*arguments):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(Path, "write_bytes", refuse)
    with pytest.raises(InputError, match="a folder that you may write to"):
        write_atomically(tmp_path / "a.txt", b"new", overwrite=True)
