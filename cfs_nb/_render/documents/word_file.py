"""A Word file that takes as long to add to at its end as at its start.

python-docx searches the whole body for each paragraph, table and picture that it adds, and hashes every
earlier picture. So finished text is moved out and kept compressed, and pictures are listed here.
"""

import gzip
import io
import shutil
import zipfile
from itertools import count
from typing import Any

import docx
from docx.image.image import Image
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml.ns import qn
from docx.oxml.shape import CT_Inline
from docx.parts.image import ImagePart
from docx.shared import Emu
from lxml import etree

_TEXT, _BODY = "word/document.xml", b"<w:body>"
_WORD_2013 = "15"  # Word opens a file that claims an earlier version in compatibility mode


class WordFile:
    def __init__(self) -> None:
        self.document: Any = docx.Document()
        self._packed = io.BytesIO()
        self._text = gzip.GzipFile(fileobj=self._packed, mode="wb", compresslevel=1)
        self._pictures: dict[bytes, ImagePart] = {}
        self._ids = count(1)
        for setting in self.document.settings.element.iter(qn("w:compatSetting")):
            if setting.get(qn("w:name")) == "compatibilityMode":
                setting.set(qn("w:val"), _WORD_2013)

    def new_id(self) -> int:
        """Give a number that nothing else in the body or in a header has."""
        return next(self._ids)

    def add_picture(self, run: Any, png: bytes, width: int, height: int, enlarge: bool = False) -> None:
        """Add a picture to a run, within the given size."""
        if png not in self._pictures:
            name = PackURI(f"/word/media/image{len(self._pictures) + 1}.png")
            self._pictures[png] = ImagePart.from_image(Image.from_blob(png), name)
        image, number = self._pictures[png].image, self.new_id()
        run.part.rels.add_relationship(RELATIONSHIP_TYPE.IMAGE, self._pictures[png], link := f"rIdP{number}")
        ratio = min(width / image.width, height / image.height)
        ratio = ratio if enlarge else min(ratio, 1)
        size = Emu(round(ratio * image.width)), Emu(round(ratio * image.height))
        run._r.add_drawing(CT_Inline.new_pic_inline(number, link, "image.png", *size))

    def put_away(self) -> None:
        """Move the text so far out of the document. It can no longer be changed."""
        body = self.document.element.body
        xml = etree.tostring(body, encoding="utf-8")
        self._text.write(xml[xml.index(b">") + 1 : xml.rindex(b"<w:sectPr")])
        body.clear_content()

    def saved(self) -> bytes:
        """Give the whole file, with no time in it. Nothing can be added afterwards."""
        self.document.save(rest := io.BytesIO())
        with zipfile.ZipFile(rest) as source, zipfile.ZipFile(result := io.BytesIO(), "w") as copy:
            for name in source.namelist():
                entry = zipfile.ZipInfo(name)
                entry.compress_type = zipfile.ZIP_DEFLATED
                if name == _TEXT:
                    self._write_text(copy, entry, source.read(name))
                else:
                    copy.writestr(entry, source.read(name))
        return result.getvalue()

    def _write_text(self, copy: zipfile.ZipFile, entry: zipfile.ZipInfo, rest: bytes) -> None:
        start, end = rest.split(_BODY)
        entry.file_size = len(rest) + self._text.tell()  # from this, zipfile knows whether it needs ZIP64
        self._text.close()
        self._packed.seek(0)
        with copy.open(entry, "w") as text, gzip.open(self._packed) as body:
            text.write(start + _BODY)
            shutil.copyfileobj(body, text)
            text.write(end)
