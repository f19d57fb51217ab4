"""Helpers for tests that read lists and workbooks."""

import io
import textwrap
import zipfile

import openpyxl

from notchwork.api.reading import case_from_bytes
from support import refusal_of

AS_OF = "2025-12-31"


def read(content, label="list.csv", **options):
    if isinstance(content, str):
        content = textwrap.dedent(content).lstrip("\n").encode()
    elif isinstance(content, openpyxl.Workbook):
        content, label = saved(content), "book.xlsx"
    return case_from_bytes(content, label, "2025", **{"as_of": AS_OF, **options})


def rows(content, plural="instruments", **options):
    """What was read, by id, as a case file would write it."""
    listed = read(content, **options).to_dict().get(plural, [])
    return {item.pop("id"): item for item in listed}


def errors(content, **options):
    return refusal_of(read, content, **options).diagnostics


def codes(content, **options):
    return [(it.code, it.place.cell) for it in errors(content, **options)]


def warnings(content, **options):
    return {it.code: it.message for it in read(content, **options).warnings}


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, lines in sheets.items():
        sheet = book.create_sheet(name)
        for line in lines:
            sheet.append(line)
    return book


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def patched(content, part, old, new):
    """A workbook with some of its XML replaced, for what openpyxl cannot write."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(stream, "w") as target:
        assert old in source.read(part)
        for name in source.namelist():
            data = source.read(name)
            target.writestr(name, data.replace(old, new) if name == part else data)
    return stream.getvalue()
