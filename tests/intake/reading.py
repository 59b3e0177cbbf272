"""Files for the parser's tests, and what it made of them in plain values."""

import io
import zipfile

import openpyxl
import pytest

from qa.intake.entries import Context
from qa.intake.files import read_file
from qa.rules.catalogue import built_in
from qa.rules.faults import Refused
from qa.rules.readings import to_plain

CONTEXT = Context(built_in())
HEADER = ["lot", "standard", "kind", "item", "value"]
WALL = ["W1", "jgjt17-2020", "masonry"]


def read(content, name="lots.csv"):
    return read_file(name, content.encode() if isinstance(content, str) else content, CONTEXT)


def lot_in(content, name="lots.csv"):
    (entry,) = read(content, name).entries
    return entry.lot


def values(lot):
    return {key: [to_plain(reading.value) for reading in readings] for key, readings in lot.readings.items()}


def faults_of(content, name="lots.csv"):
    with pytest.raises(Refused) as refused:
        read(content, name)
    return refused.value.faults


def codes(content, name="lots.csv"):
    return [fault.code for fault in faults_of(content, name)]


def wall(*rows, columns="value", kind="masonry"):
    """A CSV of one lot. Each row starts at the item."""
    return "\n".join([f"lot,standard,kind,item,{columns}", *(f"W1,jgjt17-2020,{kind},{row}" for row in rows)])


def xlsx(*sheets, change=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append(row)
    if change:
        change(book.worksheets[-1])
    book.save(out := io.BytesIO())
    return out.getvalue()


def zipped(parts):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return out.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def ods(*rows, before=""):
    """A cell is text, or its own XML; a row is a list of cells, or its own XML."""
    spaces = {name: f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0" for name in ("office", "table", "text")}
    declared = " ".join(f'xmlns:{name}="{uri}"' for name, uri in {**spaces, "calcext": "urn:calcext"}.items())
    body = "".join(row if isinstance(row, str) else ods_row(row) for row in rows)
    table = f'<table:table table:name="S1">{before}{body}</table:table>'
    content = f"<office:document-content {declared}><office:body>{table}</office:body></office:document-content>"
    return zipped({"content.xml": content})


def ods_row(cells, attributes=""):
    inner = "".join(cell if cell.startswith("<") else ods_cell(cell, 'office:value-type="string"') for cell in cells)
    return f"<table:table-row {attributes}>{inner}</table:table-row>"


def ods_cell(shown, attributes):
    return f"<table:table-cell {attributes}>{f'<text:p>{shown}</text:p>' if shown else ''}</table:table-cell>"
