"""Sets cfs-nb up in .venv, then starts it. It needs nothing but Python.

python run.py          open the workbook, in the folder "workbook"
python run.py test     run the tests; further arguments go to pytest
python run.py setup    only install, with the developers' tools
"""

# Keep to syntax that Python 3.6 reads, so that an old Python gets as far as the message.
import hashlib
import io
import locale
import os
import platform
import re
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "cfs-nb-installed.txt"
OLDEST = (3, 11)
SOURCES = ["pyproject.toml", "cfs_nb", "templates", "notebooks"]
FOR_USERS = ".[docx,dxf]"
PIP = ("-m", "pip", "install", "--disable-pip-version-check")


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
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # the code page may lack a letter of this folder
    remove_unreadable_link()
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


def remove_unreadable_link() -> None:
    """An editable install names this folder in a .pth file. If Python cannot read that, it may not start."""
    for pattern in ("Lib/site-packages", "lib/*/site-packages"):
        for link in VENV.glob(f"{pattern}/*cfs_nb*.pth"):
            if not survives_code_page(link.read_bytes()):
                link.unlink()
                STAMP.unlink(missing_ok=True)


def survives_code_page(content: bytes) -> bool:
    """A .pth file is written in UTF-8, but read in the locale's encoding, which on Windows is a code page."""
    try:
        return content.decode(locale.getencoding()) == content.decode("utf-8")
    except (UnicodeError, LookupError):
        return False


def install(developer: bool) -> str:
    """Installs again only if what was installed has changed or the folder has moved."""
    installed = STAMP.read_text(encoding="ascii", errors="replace") if STAMP.is_file() else ""
    developer = developer or installed.endswith("developer")
    editable = developer and survives_code_page(os.fsencode(ROOT))
    wanted = digest(["pyproject.toml"] if editable else SOURCES) + (" developer" if developer else "")
    if installed == wanted:
        return ""
    print("Installing cfs-nb. The first time, this takes a few minutes and needs the internet.", flush=True)
    STAMP.unlink(missing_ok=True)  # an installation that is interrupted must not count
    target = ".[dev]" if developer else FOR_USERS
    # A wheel is taken before a newer source release, because the machine may have no compiler.
    if run(PYTHON, *PIP, "--quiet", "--prefer-binary", *(["--editable"] if editable else []), target) != 0:
        return why_it_failed()
    STAMP.write_text(wanted, encoding="ascii")
    return ""


def digest(names: "list[str]") -> str:
    """A hash of where this folder is, and of the files in it that have these names or lie under them."""
    total = hashlib.sha256(os.fsencode(ROOT))
    for name in names:
        for path in sorted([ROOT / name, *(ROOT / name).rglob("*")]):
            parts = path.relative_to(ROOT).parts
            if path.is_file() and not any(part.startswith((".", "__pycache__")) for part in parts):
                total.update(os.fsencode(path) + hashlib.sha256(path.read_bytes()).digest())
    return total.hexdigest()


def why_it_failed() -> str:
    print("Looking for the cause.", flush=True)
    package = package_without_wheel()
    if package:
        python = f"{platform.python_implementation()} {platform.python_version()}"
        return (
            f"The installation failed: {package} has no ready-made package (a wheel) for {python} on "
            f"{sysconfig.get_platform()}.\n"
            "Install a 64-bit Python from python.org, one version older if yours is the newest. On a\n"
            "Windows computer with an ARM processor, take the one for x64.\n"
            f"Then delete {VENV}, and run this again with that Python."
        )
    advice = "The installation failed; the lines above say why. Check the connection and try again."
    if os.name == "nt":
        advice += "\nIf they speak of long paths, move this folder to a short one such as C:\\cfs-nb."
    return advice


def package_without_wheel() -> str:
    """Asks pip what it would do with wheels alone, as the errors of a failed build seldom say."""
    command = [str(PYTHON), *PIP, "--dry-run", "--only-binary", ":all:", "--retries", "1", FOR_USERS]
    try:
        done = subprocess.run(command, cwd=ROOT, capture_output=True)
    except OSError:
        return ""
    said = (done.stdout + done.stderr).decode("ascii", errors="replace")
    missing = re.search(
        r"(?:No matching distribution found for|available for your environment:)\s+([\w.-]+)", said
    )
    # pip finds nothing when it is offline, too. It then misses hatchling first, which suits any platform.
    if not missing or missing.group(1) == "hatchling" or "Retrying" in said:
        return ""
    return missing.group(1)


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
