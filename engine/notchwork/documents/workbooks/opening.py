"""Tells a workbook's format by its content, since names such as .xls are given to anything."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from notchwork.base.diagnostics import Place, refusal

if TYPE_CHECKING:
    from notchwork.documents.workbooks.workbook import Workbook

WORKBOOK_SUFFIXES = (".xlsx", ".xls", ".xlsb", ".ods")
_ARCHIVE = b"PK\x03\x04"
_COMPOUND = b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(rb"[\xef\xbb\xbf\xff\xfe\s]*<")
_XML_2003 = re.compile(rb"<(\w+:)?Workbook\b[^>]*urn:schemas-microsoft-com:office:spreadsheet")
_WEB_PAGE = re.compile(rb"<(html|table)\b", re.IGNORECASE)


def open_workbook(content: bytes, label: str) -> Workbook | None:
    """None for a file that is no workbook, and may be text."""
    if content.startswith(_COMPOUND):
        from notchwork.documents.workbooks.xls import Xls

        return Xls(content, label)
    top = content[:4096].replace(b"\0", b"")
    if _MARKUP.match(top) and _XML_2003.search(top):
        from notchwork.documents.workbooks.xml_2003 import Xml2003

        return Xml2003(content, label)
    if _MARKUP.match(top) and _WEB_PAGE.search(top):
        message = (
            "this is a web page (HTML). Open it in a spreadsheet program, and save it as .xlsx."
        )
        raise refusal("bad-workbook", message, Place(label))
    if content.startswith(_ARCHIVE) or label.lower().endswith((".xlsx", ".xlsb", ".ods")):
        return _from_archive(content, label)
    return None


def _from_archive(content: bytes, label: str) -> Workbook:
    from notchwork.documents.workbooks.archive import Archive, damage_reported

    with damage_reported(label):
        archive = Archive(content, label)
        if "content.xml" in archive:
            from notchwork.documents.workbooks.ods import Ods

            return Ods(archive, label)
        main = dict(archive.related("").values())["officeDocument"]
        if main.lower().endswith(".bin"):
            from notchwork.documents.workbooks.xlsb import Xlsb

            return Xlsb(archive, main, content, label)
        from notchwork.documents.workbooks.xlsx import Xlsx

        return Xlsx(archive, main, label)
