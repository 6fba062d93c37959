"""Records, and the least of each kind of report that can carry one."""

import io
import json
import warnings
import zipfile

from pypdf import PdfWriter
from pypdf.generic import NameObject, StreamObject

from cfs_nb._designs.registry import build, example_of
from cfs_nb._files.record import RECORD_NAME, RECORD_TYPE, record_line, record_of

ENDINGS = (".html", ".tex", ".pdf", ".docx", ".ipynb")


def example(design, **keys):
    return build(example_of(design) | {"design": design} | keys)


def record_for(case):
    return json.loads(json.dumps(record_of([case.calculate()._record()])))


def pdf_with(*records):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    for record in records:
        writer.add_attachment(RECORD_NAME, record)
    for place, each in enumerate(writer._objects):
        if isinstance(each, StreamObject) and each.get("/Type") == NameObject("/EmbeddedFile"):
            writer._objects[place] = each.flate_encode()
    writer.write(file := io.BytesIO())
    return file.getvalue()


def docx_with(*records, method=zipfile.ZIP_DEFLATED):
    with (
        warnings.catch_warnings(action="ignore"),
        zipfile.ZipFile(file := io.BytesIO(), "w", method) as parts,
    ):
        for record in records:
            parts.writestr(RECORD_NAME, record)
    return file.getvalue()


def report_with(text, ending):
    """`text` is the record's JSON, so that it can be what no encoder would write."""
    match ending:
        case ".pdf":
            return pdf_with(text.encode())
        case ".docx":
            return docx_with(text.encode())
        case ".ipynb":
            return f'{{"cells": [{{"outputs": [{{"data": {{"{RECORD_TYPE}": {text}}}}}]}}]}}'.encode()
    return f"{'%' if ending == '.tex' else '<!--'} {record_line(text.encode())} -->\n".encode()


def saved(record, path):
    path.write_bytes(report_with(json.dumps(record), path.suffix))
    return path
