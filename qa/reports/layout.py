"""A form, described once as tables on A4, for `pdf.to_pdf` and `xlsx.to_xlsx` to print."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Literal, NamedTuple

from qa.rules.text import Text

Words = Text | str
"""A plain string is a user's text, the same in both languages."""

Style = Literal["plain", "label", "alert", "band", "title", "caption"]
"""A `band` spans its table and heads the rows below it."""

Align = Literal["left", "center", "right"]


class Cell(NamedTuple):
    """It covers `span` columns and `rows` rows. A number stays one in a spreadsheet, with `mark` shown before it."""

    value: Words | Decimal | int = ""
    span: int = 1
    rows: int = 1
    style: Style = "plain"
    align: Align = "center"
    mark: str = ""


Row = Sequence[Cell]
"""The cells that start in a row; those reaching down from above are left out."""


@dataclass(frozen=True, slots=True)
class Table:
    """`widths` are percentages of the page, and `height` is a row's least, in millimetres.

    The `header` is repeated on every page, and a table kept `together` is not split between two.
    """

    widths: Sequence[int]
    rows: Sequence[Row]
    header: Row = ()
    height: float = 0
    ruled: bool = True
    together: bool = False


class Picture(NamedTuple):
    content: bytes
    media_type: str
    width: int
    height: int
    caption: Words = ""


@dataclass(frozen=True, slots=True)
class Sheet:
    """A worksheet named `tab`; in a PDF it starts a page, unless it `runs_on`.

    A worksheet can repeat only one header, its first. A `front` sheet opens a form: it carries the QR code, and is set
    in the largest type that keeps it on `one_page`, if that is asked for.
    """

    tab: Text
    tables: Sequence[Table]
    pictures: Sequence[Picture] = ()
    front: bool = False
    one_page: bool = False
    runs_on: bool = False


@dataclass(frozen=True, slots=True)
class Document:
    """Every page carries the `stamp` at its head, the `watermark`, and the `subject` and `seal` at its foot.

    `link` becomes the QR code. With `dated`, the same document always gives the same bytes.
    """

    subject: Words
    sheets: Sequence[Sheet]
    stamp: Words = ""
    watermark: Words = ""
    seal: Words = ""
    link: str | None = None
    dated: datetime | None = None


def label(words: Words, span: int = 1, rows: int = 1) -> Cell:
    return Cell(words, span, rows, "label")


def labels(*names: Words) -> list[Cell]:
    return [label(name) for name in names]


def prose(words: Words, span: int = 1, style: Style = "plain") -> Cell:
    return Cell(words, span, style=style, align="left")


def paragraphs(*lines: Words, style: Style = "plain") -> Table:
    return Table((100,), [[prose(line, style=style)] for line in lines], ruled=False)


def caption(words: Words) -> Table:
    return paragraphs(words, style="caption")


def title(words: Words, left: Words = "", right: Words = "") -> list[Table]:
    """A form's title and the line under it, with room for the QR code beside them."""
    return [
        Table((11, 78, 11), [[Cell(), Cell(words, style="title"), Cell()]], height=12, ruled=False),
        Table((11, 53, 36), [[Cell(), prose(left), Cell(right, align="right")]], height=7, ruled=False),
    ]
