"""Tells the kinds of workbook apart by their content, as a file's name often misleads."""

import io
import zipfile
from collections.abc import Callable
from pathlib import Path

from cfs_nb._errors import InputError
from cfs_nb._files.sheets.cells import Sheet

LARGEST_WORKBOOK, _LARGEST_UNPACKED = 20_000_000, 200_000_000  # bytes
_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_PASSWORD = "is protected by a password; open it, and save a copy without one"
_DAMAGED = "cannot be opened as a workbook; save it again as .xlsx or .csv"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND))


def read_workbook(content: bytes, path: Path) -> Sheet:
    if len(content) > LARGEST_WORKBOOK:
        raise InputError({str(path): "is over 20 MB; copy the table into a workbook of its own"})
    try:
        return _reader(content, path)(content, path)
    except (InputError, ImportError):
        raise
    except Exception as error:  # these libraries have no one error for a damaged file
        raise InputError({str(path): _PASSWORD if "encrypted" in str(error) else _DAMAGED}) from None


def _reader(content: bytes, path: Path) -> Callable[[bytes, Path], Sheet]:
    if content.startswith(_COMPOUND):
        if "EncryptedPackage".encode("utf-16-le") in content:  # the wrapper of an .xlsx with a password
            raise InputError({str(path): _PASSWORD})
        from cfs_nb._files.sheets.xls import read_xls

        return read_xls
    parts = zipfile.ZipFile(io.BytesIO(content))
    names = parts.namelist()
    if sum(part.file_size for part in parts.infolist()) > _LARGEST_UNPACKED:
        raise InputError({str(path): "unpacks to over 200 MB; copy the table into a workbook of its own"})
    if "META-INF/manifest.xml" not in names:
        from cfs_nb._files.sheets.xlsx import read_xlsx

        return read_xlsx
    if b"encryption-data" in parts.read("META-INF/manifest.xml"):
        raise InputError({str(path): _PASSWORD})
    from cfs_nb._files.sheets.ods import read_ods

    return read_ods
