"""What the parser is given, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from zoneinfo import ZoneInfo

from qa.rules.catalogue import Catalogue
from qa.rules.faults import Place
from qa.rules.lot import Lot
from qa.rules.pack import Kind
from qa.rules.text import Text

Progress = Callable[[int], None]
"""Told, now and then, how many readings have been read so far."""


@dataclass(frozen=True, slots=True)
class Details:
    """What a record prints about a lot, and no verdict turns on."""

    building: str | None = None
    storey: str | None = None
    crew: str | None = None
    number: str | None = None
    location: str | None = None
    sub_item: str | None = None
    inspected_on: date | None = None


@dataclass(frozen=True, slots=True)
class LotEntry:
    """A lot as it was written down. `rests_on` holds lots' names, for the caller to turn into `lot.supports`."""

    lot: Lot
    details: Details = field(default_factory=Details)
    rests_on: tuple[str, ...] = ()
    place: Place = field(default_factory=Place)


@dataclass(frozen=True, slots=True)
class Upload:
    """A file's lots, in its own order. `notes` say what was left unused."""

    name: str
    sha256: str
    entries: list[LotEntry]
    notes: list[Text]


@dataclass(frozen=True, slots=True)
class Context:
    """`adapt` gives a project's version of a kind, with its extra items."""

    catalogue: Catalogue
    zone: ZoneInfo = field(default_factory=lambda: ZoneInfo("Asia/Shanghai"))
    adapt: Callable[[Kind], Kind] = lambda kind: kind
