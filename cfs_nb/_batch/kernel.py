"""A papermill engine that keeps its kernel from one case to the next."""

import ast
import asyncio
import subprocess
import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop, run_sync
from papermill.clientwrap import PapermillNotebookClient
from papermill.engines import NBClientEngine, papermill_engines

from cfs_nb._batch.outcome import KERNEL_START
from cfs_nb._batch.processes import kill_children
from cfs_nb._batch.template import Template
from cfs_nb._files.held import Files

ENGINE = "cfs-nb"
_CLEARING = 10  # s; after that, a new kernel is the quicker
_MOST_TO_A_THREAD = 3  # batches that share a cluster; this also ends the kernels of one that was killed


class Kernel:
    def __init__(self, template: Template, batch: str) -> None:
        self.template, self.batch = template, batch
        self.manager: Any = None
        self.client: Any = None
        self._files: Files = {}

    def prepare(self, files: Files, seconds: float) -> None:
        """Leave it as new, but holding `files`. `seconds` is the time-out of a row."""
        # ZeroMQ cannot use the loop that Windows has by default.
        ensure_event_loop(prefer_selector_loop=True)
        is_clear = False
        with suppress(Exception), self.limited(min(seconds, _CLEARING)):
            is_clear = self.client and self.call("cleared()")
        try:
            with self.limited(KERNEL_START):
                if not is_clear or not run_sync(self.manager.is_alive)():
                    self._start()
                if files != self._files:
                    self.call(f"hold({files!r})")
                    self._files = files
        except TimeoutError:
            raise RuntimeError(f"Its kernel did not start in {KERNEL_START} s; give fewer --jobs") from None

    def _start(self) -> None:
        self.close()
        # This Python's own kernel, as another "python3" may lack cfs-nb.
        self.manager = AsyncKernelManager(
            kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[])
        )
        folder, quiet = self.template.path and self.template.path.parent, subprocess.DEVNULL
        run_sync(self.manager.start_kernel)(
            cwd=folder if folder and folder.is_dir() else None,
            extra_arguments=["--HistoryManager.enabled=False"],
            stdout=quiet,
            stderr=quiet,
        )
        if self.batch in _ENDED:  # since this task was handed out
            raise RuntimeError("Its batch has ended")
        self.client = self.manager.client()
        self.client.start_channels()
        run_sync(self.client.wait_for_ready)(timeout=KERNEL_START)
        self.client.allow_stdin = False
        self.call(f"start({self.template.design!r}, {not self.template.is_plain})")

    @contextmanager
    def limited(self, seconds: float) -> Iterator[None]:
        """Past this time the kernel is killed, which ends any wait for it, and TimeoutError is raised."""
        is_late = threading.Event()

        def expire() -> None:
            is_late.set()
            self.kill()

        timer = threading.Timer(seconds, expire)
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
            timer.join()
            if is_late.is_set():
                raise TimeoutError

    def call(self, call: str) -> Any:
        """A function of `in_kernel`. It leaves no name and no history behind."""
        wanted = {"answer": f"__import__('importlib').import_module('cfs_nb._batch.in_kernel').{call}"}
        answer = run_sync(self._reply)(wanted)["content"]["user_expressions"]["answer"]
        if answer["status"] != "ok":
            raise RuntimeError(f"{answer['ename']}: {answer['evalue']}")
        return ast.literal_eval(answer["data"]["text/plain"])

    async def _reply(self, wanted: dict[str, str]) -> Any:
        asking = asyncio.ensure_future(
            self.client.execute_interactive(
                "", silent=True, user_expressions=wanted, output_hook=lambda message: None
            )
        )
        while await self.manager.is_alive():
            if (await asyncio.wait([asking], timeout=0.2))[0]:
                return asking.result()
        asking.cancel()
        await asyncio.wait([asking])
        raise RuntimeError("Kernel died")

    def kill(self) -> None:
        """From any thread, even while it is busy. Only its own thread may close it."""
        with suppress(OSError, AttributeError):  # it may be starting or have ended
            manager = self.manager
            manager.cleanup_connection_file()
            if (process := manager.provisioner.process).poll() is None:
                kill_children(process.pid)
                process.kill()
                process.wait()

    def close(self) -> None:
        manager, client, self.manager, self.client = self.manager, self.client, None, None
        self._files = {}
        if client:
            client.stop_channels()
        if manager:
            with suppress(Exception):
                run_sync(manager.shutdown_kernel)(now=True)


class _WarmEngine(NBClientEngine):  # type: ignore[misc]
    @classmethod
    def execute_managed_notebook(
        cls, nb_man: Any, kernel_name: str, *, kernel: Kernel, runs: list[Any], **others: Any
    ) -> None:
        """`runs` gets the notebook, which is wanted even if the run breaks off."""
        runs.append(nb_man.nb)
        client = PapermillNotebookClient(nb_man, km=kernel.manager, shell_timeout_interval=1)
        client.kc = kernel.client
        client.execute()


papermill_engines.register(ENGINE, _WarmEngine)
# By thread and then by batch, as a Dask worker may have several of each. The one used last comes last.
_KERNELS: dict[int, dict[str, Kernel]] = {}
_ENDED: deque[str] = deque(maxlen=1000)


def kernel_for(template: Template, batch: str) -> Kernel:
    own = _KERNELS.setdefault(threading.get_ident(), {})
    own[batch] = kernel = own.pop(batch, None) or Kernel(template, batch)
    others = [name for name in own if name != batch]
    going = [name for name in others if name not in _ENDED]
    for name in set(others) - set(going[1 - _MOST_TO_A_THREAD :]):
        own.pop(name).close()
    return kernel


def kill_kernels(batch: str | None = None) -> None:
    """Those of one batch, or else all."""
    if batch:
        _ENDED.append(batch)
    for own in list(_KERNELS.values()):
        for kernel in list(own.values()):
            if batch in (None, kernel.batch):
                kernel.kill()
