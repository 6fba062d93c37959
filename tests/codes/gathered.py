"""Every clause of the package, with the values that tests/codes/worked has for it."""

import importlib
import pkgutil
from collections import defaultdict

import cfs_nb
from tests.codes import worked

for package in ("codes", "course", "_mechanics", "_sections", "_actions", "_joints", "_members", "_designs"):
    for found in pkgutil.walk_packages([f"{cfs_nb.__path__[0]}/{package}"], f"cfs_nb.{package}."):
        importlib.import_module(found.name)

VALUES, EXCUSED = defaultdict(list), defaultdict(list)
for found in pkgutil.iter_modules(worked.__path__, f"{worked.__name__}."):
    for entry in importlib.import_module(found.name).WORKED:
        (VALUES if isinstance(entry, worked.Worked) else EXCUSED)[entry.rule].append(entry)


def module_of(rule):
    return rule.__module__.removeprefix("cfs_nb.").removeprefix("codes.")
