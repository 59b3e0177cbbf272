"""A lot as the engine judges it: a kind, its facts, and what was recorded."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from qa.rules.pack import Kind
from qa.rules.readings import Facts, Reading
from qa.rules.schema import FactValue


class Occurrence(NamedTuple):
    """When an event happened: a date, or an aware datetime in the project's time zone."""

    at: date
    location: str | None = None


Events = Mapping[str, Sequence[Occurrence]]


class SupportState(StrEnum):
    ACCEPTED = "accepted"
    PENDING = "pending"
    FAILED = "failed"
    UNRECORDED = "unrecorded"  # known only from a file, which holds no decisions


@dataclass(frozen=True, slots=True)
class Support:
    """A lot that another rests on. `kind` is its kind's id."""

    name: str
    kind: str
    state: SupportState
    events: Events = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Lot:
    """Items, facts and events are keyed by id. A number is a Decimal, a choice its id, and yes or no a bool."""

    name: str
    kind: Kind
    facts: Facts = field(default_factory=dict)
    readings: Mapping[str, Sequence[Reading]] = field(default_factory=dict)
    not_applicable: Mapping[str, str] = field(default_factory=dict)
    populations: Mapping[str, int] = field(default_factory=dict)
    events: Events = field(default_factory=dict)
    supports: Sequence[Support] = ()


def facts_from_plain(kind: Kind, plain: Mapping[str, str | bool]) -> dict[str, FactValue]:
    """The inverse of `to_plain` for facts."""
    numeric = {key for key, fact in kind.facts.items() if fact.range}
    return {key: Decimal(value) if key in numeric else value for key, value in plain.items()}
