"""XLS, the format of Excel 97–2003, whose own bounds are 65,536 rows and 256 columns."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from qa.intake.sheets import Format, Row, Sheet, number_format, number_text


def read_xls(data: bytes) -> Iterator[Sheet]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    formats = [number_format(book.format_map[xf.format_key].format_str or "", xf.format_key) for xf in book.xf_list]
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        sheet = Sheet(
            source.name,
            _rows(source, formats),
            hidden=source.visibility != 0,
            hidden_rows={row + 1 for row, about in source.rowinfo_map.items() if about.hidden},
            hidden_columns={column for column, about in source.colinfo_map.items() if about.hidden},
        )
        for first, last, column, _ in source.merged_cells:
            sheet.merges.setdefault(first + 1, []).append((column, last))
        yield sheet
        book.unload_sheet(index)


def _rows(source: Any, formats: list[Format]) -> Iterator[Row]:
    for index in range(source.nrows):
        yield index + 1, [_text(cell, formats, from_1904=bool(source.book.datemode)) for cell in source.row(index)]


def _text(cell: Any, formats: list[Format], *, from_1904: bool) -> str:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return number_text(cell.value, formats[cell.xf_index], from_1904=from_1904)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    return str(bool(cell.value)).lower() if cell.ctype == xlrd.XL_CELL_BOOLEAN else str(cell.value)
