"""Exit status, and errors as a user should see them."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import typer

from cfs_nb._errors import InputError
from cfs_nb._files.console import show
from cfs_nb._version import __version__

NOT_PASSED, REFUSED, INTERNAL_ERROR, INTERRUPTED = 1, 2, 3, 130


@contextmanager
def reported() -> Iterator[None]:
    """Keeps every error from Python's own exit status of 1, which here means a design that fails."""
    try:
        yield
    except InputError as error:
        show("\n".join(f"Input refused. {line}" for line in str(error).splitlines()), sys.stderr)
        raise typer.Exit(REFUSED) from None
    except typer.Exit:
        raise
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise typer.Exit(INTERNAL_ERROR) from None
    except Exception:
        import traceback

        advice = "There is no result. Please report this, with the case file and the lines above."
        show(f"{traceback.format_exc()}\nInternal error in cfs-nb {__version__}. {advice}", sys.stderr)
        raise typer.Exit(INTERNAL_ERROR) from None


def at_home(path: Path) -> Path:
    # Windows shells leave ~ for the program to expand.
    with suppress(RuntimeError):
        return path.expanduser()
    return path
