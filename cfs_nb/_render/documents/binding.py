"""Binds the PDFs of a cover and its members as one, with their links, bookmarks and sheet numbers."""

import io
from collections.abc import Iterable, Mapping
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject

LINK_PREFIX = "cfs-nb:"  # a link of the cover's has this and an anchor as its address, until it is bound
_STAMP = "/SheetNumber"


def pages_of(part: bytes) -> tuple[int, dict[str, int]]:
    """Count the pages, and find the page of each anchored heading, from 0."""
    with PdfReader(io.BytesIO(part)) as reader:
        places = reader.named_destinations.items()
        return len(reader.pages), {name: reader.get_destination_page_number(x) or 0 for name, x in places}


def bound(cover: bytes, members: Iterable[bytes], stamps: Iterable[bytes]) -> bytes:
    """The cover gives the title and the record. The pages of `stamps` are laid over all the pages in turn."""
    writer = PdfWriter(clone_from=io.BytesIO(cover))
    del writer.root_object["/Metadata"]  # it counts only the cover's pages
    cover_pages = list(writer.pages)
    for member in members:
        with PdfReader(io.BytesIO(member)) as reader:
            writer.append(reader)
            writer.reset_translation(reader)
    _join_links(cover_pages, writer)
    _stamp(writer, stamps)
    writer.write(file := io.BytesIO())
    return file.getvalue()


def _join_links(pages: Iterable[Any], writer: PdfWriter) -> None:
    places = writer.named_destinations
    for link in (each.get_object() for page in pages for each in page.get("/Annots", ())):
        anchor = link.pop("/A").get_object()["/URI"].removeprefix(LINK_PREFIX)
        link[NameObject("/Dest")] = places[anchor].dest_array
        link.pop("/Contents", None)


def _stamp(writer: PdfWriter, stamps: Iterable[bytes]) -> None:
    """Each stamp goes in as a form, because pypdf's `merge_page` parses every page and is far slower."""
    call = DecodedStreamObject()
    call.set_data(f"{_STAMP} Do\n".encode())
    shared_call = writer._add_object(call)
    pages = iter(writer.pages)
    for part in stamps:
        with PdfReader(io.BytesIO(part)) as reader:
            for stamp in reader.pages:
                page: Any = next(pages)
                resources = page["/Resources"]
                forms = resources["/XObject"] if "/XObject" in resources else {}  # noqa: SIM401
                forms = _with(forms, {_STAMP: _form(stamp, writer)})
                page[NameObject("/Resources")] = _with(resources, {"/XObject": forms})
                page[NameObject("/Contents")] = ArrayObject([shared_call, page.raw_get("/Contents")])
            writer.reset_translation(reader)


def _form(stamp: PageObject, writer: PdfWriter) -> Any:
    form: Any = stamp["/Contents"].clone(writer)
    form[NameObject("/Subtype")] = NameObject("/Form")
    form[NameObject("/BBox")] = stamp.mediabox
    form[NameObject("/Resources")] = stamp.raw_get("/Resources").clone(writer)
    return form.indirect_reference


def _with(entries: Mapping[Any, Any], more: Mapping[str, Any]) -> DictionaryObject:
    """Make a copy with more entries, as pages may share the original."""
    return DictionaryObject({NameObject(name): value for name, value in (*entries.items(), *more.items())})
