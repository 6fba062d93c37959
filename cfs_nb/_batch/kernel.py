"""A papermill engine that keeps its kernel from one case to the next."""

import ast
import math
import subprocess
import threading
import time
from contextlib import suppress
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import run_sync
from papermill.clientwrap import PapermillNotebookClient
from papermill.engines import NBClientEngine, papermill_engines

from cfs_nb._batch.template import Template

ENGINE = "cfs-nb"
_PATIENCE = 300  # s, for what we ask of the kernel ourselves


class Kernel:
    def __init__(self, template: Template) -> None:
        self.template = template
        self.manager: Any = None
        self.client: Any = None

    def prepare(self) -> None:
        """Leave it as new: by clearing it, or by starting another if that is not enough."""
        with suppress(Exception):
            if self.client and self.call("cleared()"):
                return
        self.close()
        # This Python's own kernel, as another "python3" may lack cfs-nb.
        self.manager = AsyncKernelManager(
            kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[])
        )
        folder, quiet = self.template.folder, subprocess.DEVNULL
        run_sync(self.manager.start_kernel)(
            cwd=folder if folder and folder.is_dir() else None,
            extra_arguments=["--HistoryManager.enabled=False"],
            stdout=quiet,
            stderr=quiet,
        )
        self.client = self.manager.client()
        self.client.start_channels()
        run_sync(self.client.wait_for_ready)(timeout=_PATIENCE)
        self.client.allow_stdin = False
        self.call(f"start({self.template.design!r}, {not self.template.is_plain})")

    def call(self, call: str) -> Any:
        """A function of `in_kernel`. It leaves no name and no history behind."""
        wanted = {"answer": f"__import__('importlib').import_module('cfs_nb._batch.in_kernel').{call}"}
        if not run_sync(self.manager.is_alive)():
            raise RuntimeError("Kernel died")
        reply = run_sync(self.client.execute_interactive)(
            "", silent=True, user_expressions=wanted, timeout=_PATIENCE, output_hook=lambda message: None
        )
        answer = reply["content"]["user_expressions"]["answer"]
        if answer["status"] != "ok":
            raise RuntimeError(f"{answer['ename']}: {answer['evalue']}")
        return ast.literal_eval(answer["data"]["text/plain"])

    def close(self) -> None:
        manager, client, self.manager, self.client = self.manager, self.client, None, None
        if client:
            client.stop_channels()
        if manager:
            with suppress(Exception):
                run_sync(manager.shutdown_kernel)(now=True)


class _WarmEngine(NBClientEngine):  # type: ignore[misc]
    @classmethod
    def execute_managed_notebook(
        cls, nb_man: Any, kernel_name: str, *, kernel: Kernel, seconds: float, runs: list[Any], **others: Any
    ) -> None:
        """`runs` gets the notebook, which is wanted even if the run breaks off."""
        runs.append(nb_man.nb)
        kernel.prepare()
        deadline = time.monotonic() + seconds
        client = PapermillNotebookClient(
            nb_man,
            km=kernel.manager,
            timeout_func=lambda cell: max(1, math.ceil(deadline - time.monotonic())),
        )
        client.kc = kernel.client
        client.execute()


papermill_engines.register(ENGINE, _WarmEngine)
_KERNELS: dict[int, Kernel] = {}  # by thread, as a Dask worker may have several


def kernel_for(template: Template) -> Kernel:
    kernel = _KERNELS.setdefault(threading.get_ident(), Kernel(template))
    if kernel.template != template:
        kernel.close()
        kernel.template = template
    return kernel


def kill_kernels() -> None:
    """From any thread, even while they are busy."""
    while _KERNELS:
        if manager := _KERNELS.popitem()[1].manager:
            manager.cleanup_connection_file()
            with suppress(OSError, AttributeError):  # it may be starting or have ended
                manager.provisioner.process.kill()
                manager.provisioner.process.wait()
