"""The template notebooks that are shipped with the package."""

import os
from pathlib import Path

from cfs_nb._errors import InputError
from cfs_nb._files.write import write_atomically


def template_folder() -> Path:
    """Inside the package when it came from a wheel; beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "_templates" if (package / "_templates").is_dir() else package.parent / "templates"


def copy_templates(folder: Path) -> dict[Path, bool]:
    """Copy the templates that `folder` lacks. Says for each one whether it was copied."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
        raise InputError({str(folder): f"cannot be used as a folder ({cause}); choose another"}) from None
    copied = {}
    for template in sorted(template_folder().glob("*.ipynb")):
        copy = folder / template.name
        copied[copy] = not os.path.lexists(copy)
        if copied[copy]:
            write_atomically(copy, template.read_bytes(), overwrite=False)
    return copied
