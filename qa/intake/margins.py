"""What stands around a table's readings: titles, page numbers, sums and the closing line."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from qa.intake.cells import is_a_reading
from qa.intake.drafts import Spot
from qa.intake.headings import column_of
from qa.intake.refusals import refusal
from qa.intake.units import is_unit
from qa.intake.words import narrow
from qa.rules.faults import Refused
from qa.rules.pack import Kind

_LONGEST = 200
_CLOSING = re.compile(r"\W*(以\s*下\s*(空\s*白|无\s*内\s*容)|nothing follows)\W*", re.IGNORECASE)
_PAGE = re.compile(r"\W*(([第共]\s*\d+\s*(/\s*\d+\s*)?页\W*)+|page \d+( ?(of|/) ?\d+)?|续表)\W*", re.IGNORECASE)
_CONTINUED = re.compile(r"\s*\((续|continued)\)$", re.IGNORECASE)
_UNIT = re.compile(r"(?:单位为?|\bunits?\s*:)[\s:(]*([^\s()]+)", re.IGNORECASE)
# Of a figure that sums readings up, or that they are held against.
_NOT_MEASURED = re.compile(
    r"合格|[点个]数|数量|合计|平均|判定|结[果论]|允许|限值|要求|规定|条[文款]"
    r"|rate|count|points|pass|fail|total|mean|average|verdict|limit|tolerance|require|clause",
    re.IGNORECASE,
)


class Stray(NamedTuple):
    """A row outside any table, under whatever `headings` last stood above it."""

    spot: Spot
    cells: dict[int, str]
    headings: Sequence[str]


def closes(cells: Iterable[str]) -> bool:
    text = "".join(cells)
    return len(text) < _LONGEST and _CLOSING.fullmatch(text) is not None


def title_of(row: Sequence[str]) -> str:
    """The row as one line, the same on a page that goes on from another."""
    return _CONTINUED.sub("", narrow("".join(row)[:_LONGEST]).strip())


def numbers_a_page(title: str) -> bool:
    return _PAGE.fullmatch(title) is not None


def unit_stated(row: Sequence[str]) -> str | None:
    """The unit of a title such as 单位：cm, or of 实测值(cm) above the numbered columns."""
    cells = [cell for cell in row if 0 < len(cell) < _LONGEST][:_LONGEST]
    spanning = (column.unit for cell in cells if cell[-1] in ")）" and (column := column_of(0, cell)).role == "value")
    return next(filter(is_unit, (*_UNIT.findall(narrow(" ".join(cells))), *spanning)), None)


def stray(spot: Spot, row: Sequence[str], headings: Sequence[str]) -> Stray:
    return Stray(spot, {at: cell for at, cell in enumerate(row[:_LONGEST]) if 0 < len(cell) < _LONGEST}, headings)


def readings_among(strays: Iterable[Stray], kinds: Iterable[Kind]) -> Iterator[tuple[Spot, str]]:
    """Of each row that names an item, the first cell after that which may be its reading."""
    indexes = [kind.item_index for kind in kinds]
    for spot, cells, headings in strays:
        named = next((at for at, cell in cells.items() if any(index.get(cell) for index in indexes)), _LONGEST)
        for at, cell in cells.items():
            called = "".join(headings[at : at + 1]) + cells.get(at - 1, "") * (at - 1 > named)
            if at > named and not _NOT_MEASURED.search(called) and is_a_reading(cell):
                yield spot + at, cell
                break


def outside_table(cell: str) -> Refused:
    zh = "“{given}”像是实测值，却在表头之上或“以下空白”之后；请移入表内，或为它补上表头"
    en = "“{given}” looks like a reading but is outside any table; move it in, or put a header row above it"
    return refusal("outside_table", zh, en, cell)
