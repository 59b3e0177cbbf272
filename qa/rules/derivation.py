"""Readings that nobody types: intervals from dated events, and checks from the lots that this one rests on."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import product
from math import inf
from typing import NamedTuple

from qa.rules.circumstances import Gap
from qa.rules.limits import Rule
from qa.rules.lot import Events, Lot, Occurrence, Support, SupportState
from qa.rules.pack import Clock, Item
from qa.rules.plan import plan_item
from qa.rules.readings import Interval, Reading
from qa.rules.text import Text, join, same

_NO_START = Text("缺少起算日期：{lots}", "the date that starts the wait is missing on {lots}")
_NO_DATE = Text("{places} 尚无“{event}”的日期", "“{event}” has no date yet at {places}")
_OVERLAP = Text(
    "几段时间相互重叠，分不清起止如何对应；请写明各自的部位",
    "the waits overlap, so it isn't plain which end is whose; give each its own place",
)
_NOT_ACCEPTED = Text("尚未验收：{lots}", "not yet accepted: {lots}")
_NOT_LINKED = Text("所依托的检验批未全部关联，需人工确认", "not all that it rests on is linked, so it needs a check")


class Derived(NamedTuple):
    readings: Sequence[Reading] = ()
    waiting: Gap | None = None


def derive(lot: Lot, item: Item) -> Derived:
    typed = lot.readings.get(item.id, ())
    if item.clock:
        return _intervals(lot, item, item.clock, typed)
    return _acceptances(lot, item, typed=bool(typed)) if item.accepted else Derived()


def clock_sources(lot: Lot, clock: Clock) -> list[tuple[str | None, Events]]:
    """Where a clock's start is recorded: on linked lots, by name, or on the lot itself."""
    if clock.of is None:
        return [(None, lot.events)]
    return [(support.name, support.events) for support in lot.supports if support.kind == clock.of]


def pairs(starts: Sequence[Occurrence], ends: Sequence[Occurrence]) -> Iterator[tuple[Occurrence, Occurrence]]:
    """A place's starts and ends pair in order of time. Where they don't match one for one, every pair must conform."""
    starts_at, ends_at = _by_place(starts), _by_place(ends)
    for place, own_ends in ends_at.items():
        own_starts = starts_at.get(place, [])
        if len(own_starts) == len(own_ends):
            yield from zip(own_starts, own_ends, strict=True)
        else:
            yield from product(own_starts or starts, own_ends)
        if place is None and own_starts:
            # An end with no place is the whole lot's, so it also ends the waits that have no end of their own.
            yield from product((start for start in starts if start.location not in ends_at), own_ends)


def _by_place(occurrences: Sequence[Occurrence]) -> dict[str | None, list[Occurrence]]:
    found: dict[str | None, list[Occurrence]] = {one.location: [] for one in occurrences}
    for one in sorted(occurrences, key=_when):
        found[one.location].append(one)
    return found


def _when(occurrence: Occurrence) -> tuple[int, float]:
    """Not by the clock's face, which shows an hour twice when summer time ends."""
    at = occurrence.at
    return at.toordinal(), at.timestamp() if isinstance(at, datetime) else -inf


def _intervals(lot: Lot, item: Item, clock: Clock, typed: Sequence[Reading]) -> Derived:
    ends = lot.events.get(clock.end, ())
    if not (ends or typed):
        return Derived()
    readings, undated = [], []
    for name, events in clock_sources(lot, clock):
        if not (starts := events.get(clock.start, ())):
            undated.append(name or lot.name)
        dated, late = list(pairs(starts, ends)), dict.fromkeys(_later_than_typed(clock, starts, typed))
        for pair in dated:
            late.pop(pair, None)
        for start, end in (*dated, *late):
            place = " · ".join(filter(None, dict.fromkeys((name, start.location, end.location))))
            readings.append(Reading(Interval(start.at, end.at), place or None))
    if undated and not typed:
        return Derived(readings, _waiting(_NO_START, undated))
    # A linked lot has places of its own, which this one need not share.
    half_dated = None if clock.of else _half_dated(lot, clock, typed)
    return Derived(readings, half_dated or _overlapping(lot, item, clock, typed))


def _later_than_typed(
    clock: Clock, starts: Sequence[Occurrence], typed: Sequence[Reading]
) -> Iterator[tuple[Occurrence, Occurrence]]:
    """Typing an earlier start can't hide a recorded one: that is measured to the typed end as well."""
    intervals = [(reading.value, reading.location) for reading in typed if isinstance(reading.value, Interval)]
    answered, starts_at = {_when(Occurrence(interval.start)) for interval, _ in intervals}, _by_place(starts)
    for interval, place in intervals:
        begun, end = _when(Occurrence(interval.start)), Occurrence(interval.end, place)
        # Every linked lot must meet the wait, but the lot's own dates at another place or time are of other work.
        for start in starts_at.get(place, starts if clock.of else ()):
            if begun < (at := _when(start)) and at not in answered and (clock.of or at <= _when(end)):
                yield start, end


def _overlapping(lot: Lot, item: Item, clock: Clock, typed: Sequence[Reading]) -> Gap | None:
    """Order of time is the kindest pairing, so it proves nothing where another is possible and would miss."""
    rule = plan_item(lot.kind, item.id, lot.facts).rule
    if not isinstance(rule, Rule):
        return None
    typed_at, ends_at = Counter(reading.location for reading in typed), _by_place(lot.events.get(clock.end, ()))
    for _, events in clock_sources(lot, clock):
        for place, starts in _by_place(events.get(clock.start, ())).items():
            ends = ends_at.get(place, [])
            in_doubt = len(starts) == len(ends) > typed_at[place]
            if in_doubt and any(other.length(item.unit) not in rule.each for other in _other_pairs(starts, ends)):
                return Gap(_OVERLAP)
    return None


def _other_pairs(starts: Sequence[Occurrence], ends: Sequence[Occurrence]) -> Iterator[Interval]:
    """The longest and the shortest wait that each end could close, out of order."""
    earliest = 0
    for index, end in enumerate(ends):
        if index and _when(starts[index]) >= _when(ends[index - 1]):
            earliest = index
        latest = max(index, bisect_left(starts, _when(end), key=_when) - 1)
        yield from (Interval(starts[other].at, end.at) for other in (earliest, latest) if other != index)


def _half_dated(lot: Lot, clock: Clock, typed: Sequence[Reading]) -> Gap | None:
    """Places with only one of their two dates, and no typed interval. What names no place speaks for all."""
    for key, other in ((clock.end, clock.start), (clock.start, clock.end)):
        dated = {one.location for one in lot.events.get(key, ())} | {reading.location for reading in typed}
        lacking = dict.fromkeys(one.location for one in lot.events.get(other, ()) if one.location not in dated)
        if None not in dated and (places := [same(place) for place in lacking if place]):
            return Gap(_NO_DATE.format(event=lot.kind.events[key].name, places=join(places)))
    return None


def _acceptances(lot: Lot, item: Item, *, typed: bool) -> Derived:
    supports: list[Support] = [support for support in lot.supports if support.kind in item.accepted]
    decided = [support for support in supports if support.state in (SupportState.ACCEPTED, SupportState.FAILED)]
    readings = [Reading(support.state is SupportState.ACCEPTED, support.name) for support in decided]
    # A typed tick can't stand in for a linked lot that the records show is still open.
    if pending := [support.name for support in supports if support.state is SupportState.PENDING]:
        return Derived(readings, _waiting(_NOT_ACCEPTED, pending))
    answered = len(decided) == len(supports) and {support.kind for support in decided} == set(item.accepted)
    return Derived(readings, Gap(_NOT_LINKED) if readings and not (answered or typed) else None)


def _waiting(template: Text, names: Sequence[str]) -> Gap:
    return Gap(template.format(lots=join(map(same, names))))
