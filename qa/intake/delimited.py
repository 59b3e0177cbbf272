"""CSV and TSV."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from qa.intake.encoding import encoding_of
from qa.intake.headings import read_header
from qa.intake.limits import MOST_ROWS, past
from qa.intake.refusals import refusal
from qa.intake.sheets import Row, Sheet
from qa.rules.faults import Refused

_LONGEST_LINE = 1 << 20
_LINE_END = re.compile(rb"[\r\n]")
_TITLE_ROWS = 200


def read_delimited(data: bytes) -> Iterator[Sheet]:
    encoding = encoding_of(data)
    if not encoding.startswith(("utf-16", "utf-32")) and max(data.count(b"\n"), data.count(b"\r")) > MOST_ROWS:
        raise past("too_many_cells")
    for start in range(0, len(data) - _LONGEST_LINE, _LONGEST_LINE):
        if not _LINE_END.search(data, start, start + _LONGEST_LINE):
            raise past("too_many_cells")
    delimiter = next((mark for mark in ",;\t" if _finds_a_header(_rows(data, encoding, mark))), ",")
    yield Sheet(None, _rows(data, encoding, delimiter), decimal_comma=delimiter == ";")


def _finds_a_header(rows: Iterator[Row]) -> bool:
    try:
        return any(read_header(cells) for _, cells in islice(rows, _TITLE_ROWS))
    except Refused:
        return False


def _rows(data: bytes, encoding: str, delimiter: str) -> Iterator[Row]:
    lines = io.TextIOWrapper(io.BytesIO(data), encoding, newline="")
    # Strict, or a stray quotation mark would swallow the readings below it.
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    row: Row = (0, [])
    try:
        for row in enumerate(reader, 1):
            yield row
    except csv.Error as error:
        zh = "无法分列，请检查引号是否成对、单元格是否过长（{given}）"
        en = "the row can't be split into cells; look for an unpaired quotation mark or an overlong text ({given})"
        raise Refused(refusal("bad_file", zh, en, str(error)).faults[0].at(row=row[0] + 1)) from None
