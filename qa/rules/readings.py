"""What an inspector records, and its plain form for storing and sending."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import UTC, date, datetime, timedelta
from decimal import Context, Decimal
from fractions import Fraction
from types import MappingProxyType
from typing import Any, NamedTuple

from qa.rules.columns import column
from qa.rules.formula import simplest
from qa.rules.pack import ItemType
from qa.rules.schema import FactValue
from qa.rules.text import Exact

Facts = Mapping[str, FactValue]
NO_FACTS: Facts = MappingProxyType({})

TIME_UNITS = {"h": timedelta(hours=1), "min": timedelta(minutes=1)}
_WIDE = Context(prec=60)


@dataclass(frozen=True, slots=True)
class Deviation:
    design: Decimal
    measured: Decimal

    @property
    def size(self) -> Decimal:
        return _WIDE.subtract(self.measured, self.design)


@dataclass(frozen=True, slots=True)
class Interval:
    """Each end is a date, or an aware datetime in the project's time zone."""

    start: date
    end: date

    def length(self, unit: str) -> Exact:
        """Days are the difference of calendar dates; hours and minutes are the difference of times."""
        if unit == "d":
            return Decimal(self.end.toordinal() - self.start.toordinal())
        assert isinstance(self.start, datetime)
        assert isinstance(self.end, datetime)
        tick = timedelta(microseconds=1)
        elapsed = self.end.astimezone(UTC) - self.start.astimezone(UTC)
        return simplest(Fraction(elapsed // tick, TIME_UNITS[unit] // tick))


@dataclass(frozen=True, slots=True)
class CubeStrengths:
    cubes_mpa: tuple[Decimal, ...]


@dataclass(frozen=True, slots=True)
class CubeLoads:
    loads_kn: tuple[Decimal, ...]


@dataclass(frozen=True, slots=True)
class ShearSpecimen:
    load_n: Decimal
    width_mm: Decimal
    length_mm: Decimal


@dataclass(frozen=True, slots=True)
class PullSpecimen:
    load_kn: Decimal
    end_load_kn: Decimal
    hold_s: Decimal
    slip: bool
    damage: bool


Value = Decimal | bool | Deviation | Interval | CubeStrengths | CubeLoads | ShearSpecimen | PullSpecimen

SHAPES: dict[ItemType, tuple[type[Value], ...]] = {
    ItemType.NUMBER: (Decimal,),
    ItemType.DEVIATION: (Decimal, Deviation),
    ItemType.CHECK: (bool,),
    ItemType.INTERVAL: (Interval,),
    ItemType.FACT: (),
    ItemType.CUBE_GROUPS: (Decimal, CubeStrengths, CubeLoads),
    ItemType.JOINT_SHEAR: (ShearSpecimen,),
    ItemType.PULL_TEST: (PullSpecimen,),
    ItemType.DESTRUCTIVE_TEST: (Decimal,),
}
"""The values that each type of item takes. A shape's field names are those of the lot file."""


class Reading(NamedTuple):
    """`facts` override the lot's for this reading. `ref` is the caller's own handle, handed back with the result."""

    value: Value
    location: str | None = None
    facts: Facts = NO_FACTS
    ref: int | None = None


def bare_numbers(readings: Sequence[Reading]) -> Sequence[Decimal] | None:
    """The values, where all are numbers with no facts of their own. Most runs are, and can be handled in bulk."""
    values = column(readings, "value")
    bare = column(readings, "facts") == [NO_FACTS] * len(values)
    return values if bare and set(map(type, values)) == {Decimal} else None


def to_plain(value: Any) -> Any:
    """A reading's value, a fact or a date as JSON data, with decimals as strings."""
    if isinstance(value, bool | str):
        return value
    if isinstance(value, Decimal):
        return format(value, "f")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, tuple):
        return [to_plain(part) for part in value]
    return {field.name: to_plain(getattr(value, field.name)) for field in fields(value)}


def value_from_plain(plain: Any) -> Value:
    """The inverse of `to_plain`, for values that the product wrote. Typed text goes through `qa.intake`."""
    match plain:
        case bool():
            return plain
        case {"design": design, "measured": measured}:
            return Deviation(Decimal(design), Decimal(measured))
        case {"start": start, "end": end}:
            return Interval(moment_from_plain(start), moment_from_plain(end))
        case {"cubes_mpa": cubes}:
            return CubeStrengths(tuple(map(Decimal, cubes)))
        case {"loads_kn": loads}:
            return CubeLoads(tuple(map(Decimal, loads)))
        case {"load_n": load, "width_mm": width, "length_mm": length}:
            return ShearSpecimen(Decimal(load), Decimal(width), Decimal(length))
        case {"load_kn": load, "end_load_kn": end, "hold_s": hold, "slip": slip, "damage": damage}:
            return PullSpecimen(Decimal(load), Decimal(end), Decimal(hold), slip, damage)
    return Decimal(plain)


def moment_from_plain(plain: str) -> date:
    return datetime.fromisoformat(plain) if ":" in plain else date.fromisoformat(plain)
