"""Sets cfs-nb up in .venv, then starts it. It needs nothing but Python.

python run.py          open the workbook, in the folder "workbook"
python run.py test     run the tests; further arguments go to pytest
python run.py setup    only install, with the developers' tools
"""

# Keep to syntax that Python 3.6 reads, so that an old Python gets as far as the message.
import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "cfs-nb-installed.txt"
OLDEST = (3, 11)


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST:
        return stop(
            f"cfs-nb needs Python {OLDEST[0]}.{OLDEST[1]} or later, and this is {sys.version.split()[0]}.\n"
            "Install a newer one from python.org, then run this again."
        )
    command = arguments[0] if arguments and not arguments[0].startswith("-") else "lab"
    rest = arguments[1:] if arguments[:1] == [command] else arguments
    if command not in ("lab", "test", "setup") or arguments in (["-h"], ["--help"]):
        return stop(__doc__)
    problem = make_environment() or install(developer=command != "lab")
    if problem:
        return stop(problem)
    if command == "test":
        return run(PYTHON, "-m", "pytest", "--numprocesses", "2", *rest)
    if command == "lab":
        return run(PYTHON, "-m", "cfs_nb", "lab", ROOT / "workbook", *rest)
    return 0


def make_environment() -> str:
    """Returns what went wrong, if anything did."""
    if works("-m", "pip", "--version"):
        return ""
    print(f"Making a Python environment in {VENV}", flush=True)
    STAMP.unlink(missing_ok=True)
    if run(sys.executable, "-m", "venv", VENV) == 0 and works("-m", "pip", "--version"):
        return ""
    return (
        f"The environment could not be made. Delete {VENV} if it is there, and try again.\n"
        "On Debian or Ubuntu, install the package python3-venv first."
    )


def install(developer: bool) -> str:
    """Installs again only if the dependencies have changed or the folder has moved."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    wanted = f"{digest} developer" if developer else digest
    if STAMP.is_file() and STAMP.read_text(encoding="ascii").startswith(wanted):
        return ""
    print("Installing cfs-nb. The first time, this takes a few minutes and needs the internet.", flush=True)
    # A wheel is taken before a newer source release, because the machine may have no compiler.
    pip = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--prefer-binary")
    if run(PYTHON, *pip, "--editable", ".[dev]" if developer else ".[docx,dxf]") != 0:
        advice = "The installation failed; the lines above say why. Check the connection and try again."
        if os.name == "nt":
            advice += "\nIf they speak of long paths, move this folder to a short one such as C:\\cfs-nb."
        return advice
    STAMP.write_text(wanted, encoding="ascii")
    return ""


def works(*arguments: str) -> bool:
    try:
        return subprocess.run([str(PYTHON), *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def run(*command: object) -> int:
    process = subprocess.Popen([str(part) for part in command], cwd=ROOT)
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            continue  # the child has had the same Ctrl+C, and JupyterLab asks before it stops


def stop(message: str) -> int:
    print(message, file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
