"""The template notebooks that are shipped with the package."""

import os
from pathlib import Path

from cfs_nb._files.shipped import shipped
from cfs_nb._files.write import make_folder, write_atomically


def copy_templates(folder: Path) -> dict[Path, bool]:
    """Copy the templates that `folder` lacks. Says for each one whether it was copied."""
    make_folder(folder)
    copied = {}
    for template in sorted(shipped("templates").glob("*.ipynb")):
        copy = folder / template.name
        copied[copy] = not os.path.lexists(copy)
        if copied[copy]:
            write_atomically(copy, template.read_bytes(), overwrite=False)
    return copied
