"""The notebooks that are shipped with the package."""

import os
from pathlib import Path

from cfs_nb._files.shipped import shipped
from cfs_nb._files.write import make_folder, write_atomically


def copy_templates(folder: Path) -> dict[Path, bool]:
    """Copy the templates and the course, where `folder` lacks them. Says for each whether it was copied."""
    copied = {}
    for source, target in (("templates", folder), ("notebooks", folder / "notebooks")):
        make_folder(target)
        for notebook in sorted(shipped(source).glob("*.ipynb")):
            copy = target / notebook.name
            copied[copy] = not os.path.lexists(copy)
            if copied[copy]:
                write_atomically(
                    copy, notebook.read_bytes().replace(b"](../templates/", b"](../"), overwrite=False
                )
    return copied
