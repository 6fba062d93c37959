"""Rewrites the files that are made from the code: `python -m tools.generate`."""

from pathlib import Path

from cfs_nb._designs.registry import DESIGNS
from cfs_nb._files.write import write_atomically
from tools.clause_index import clause_index
from tools.keys_page import keys_page
from tools.template import template_text
from tools.typed_keys import typed_keys
from tools.verification_page import verification_page

ROOT = Path(__file__).resolve().parent.parent


def generated_files() -> dict[Path, str]:
    templates = {ROOT / "templates" / f"{design}.ipynb": template_text(design) for design in DESIGNS}
    pages = {"keys": keys_page(), "clause-index": clause_index(), "verification": verification_page()}
    source = {ROOT / "cfs_nb" / "_inputs" / "typed.py": typed_keys()}
    return source | templates | {ROOT / "docs" / f"{name}.md": text for name, text in pages.items()}


if __name__ == "__main__":
    for path, text in generated_files().items():
        write_atomically(path, text.encode("utf-8"), overwrite=True)
        print(f"Wrote {path.relative_to(ROOT)}")
