"""The notebooks that come with the package."""

from pathlib import Path


def shipped(folder: str) -> Path:
    """Inside the package when it came from a wheel; beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / f"_{folder}" if (package / f"_{folder}").is_dir() else package.parent / folder
