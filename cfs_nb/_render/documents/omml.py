"""Maths as Word's own equations."""

from xml.sax.saxutils import escape

from cfs_nb._render.documents.maths import Atom, Group, Row

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_GROUPS = {
    "fraction": "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
    "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
    "brackets": "<m:d><m:e>{}</m:e></m:d>",
    "bar": '<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{}</m:e></m:bar>',
}


def inline(row: Row) -> str:
    return f"<m:oMath {_NAMESPACES}>{_row(row)}</m:oMath>"


def displayed(row: Row, lead: str) -> str:
    # The empty run gives a row that starts with a sign something to stand after.
    start = _node(Atom(f"{lead}\u2002" if lead else "\u200b", "word"))
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara {_NAMESPACES}>{left}<m:oMath>{start}{_row(row)}</m:oMath></m:oMathPara>"


def _row(row: Row) -> str:
    return "".join(map(_node, row))


def _node(node: Atom | Group) -> str:
    if isinstance(node, Atom):
        is_plain = node.kind in ("word", "function", "space")
        style = "<m:rPr><m:nor/></m:rPr>" * is_plain
        return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(node.text)}</m:t></m:r>'
    parts = list(map(_row, node.parts))
    if node.kind != "scripts":
        return _GROUPS[node.kind].format(*parts)
    scripts = {name: part for name, part in zip(("sub", "sup"), parts[1:], strict=True) if part}
    tag = "m:s" + "".join(map(str.capitalize, scripts))
    return f"<{tag}><m:e>{parts[0]}</m:e>{''.join(f'<m:{k}>{v}</m:{k}>' for k, v in scripts.items())}</{tag}>"
