"""The one judging engine."""

from collections.abc import Callable
from functools import lru_cache
from operator import attrgetter
from typing import Any

from qa.rules.derivation import derive
from qa.rules.lot import Lot
from qa.rules.methods.case import Case
from qa.rules.methods.cubes import judge_cubes
from qa.rules.methods.facts import judge_fact
from qa.rules.methods.points import judge_points
from qa.rules.methods.pull import judge_follow_up, judge_pull
from qa.rules.methods.shear import judge_shear
from qa.rules.pack import ItemType, Kind
from qa.rules.plan import ItemPlan, plan_item, turns_on
from qa.rules.readings import NO_FACTS, Facts
from qa.rules.results import ItemResult, LotResult
from qa.rules.schema import FactValue
from qa.rules.text import Text
from qa.rules.verdicts import Verdict, worst_of
from qa.rules.wording import condition_words

_METHODS: dict[ItemType, Callable[[Case], ItemResult]] = {
    ItemType.FACT: judge_fact,
    ItemType.CUBE_GROUPS: judge_cubes,
    ItemType.JOINT_SHEAR: judge_shear,
    ItemType.PULL_TEST: judge_pull,
}
_RULED_OUT = Text("仅适用于：{when}", "applies only where {when}")
_WAIVED = Text("不适用：{reason}", "waived: {reason}")


def judge(lot: Lot) -> LotResult:
    """The verdict of a lot in which `validation.faults` finds nothing."""
    kind = lot.kind
    results = _before_any_record(kind, lot.facts).copy()
    linked = (
        [key for key, item in kind.items.items() if item.clock or item.accepted] if lot.events or lot.supports else []
    )
    touched = kind.items.keys() & {*lot.readings, *lot.not_applicable, *lot.populations, *linked}
    for key in touched:
        results[key] = _judge_item(lot, results[key].plan)
    for key, pull in kind.pull_tests.items():
        if follow_up := pull.follow_up:
            case = Case(results[follow_up.item].plan, lot.facts, lot.readings.get(follow_up.item, ()))
            results[key], results[follow_up.item] = judge_follow_up(results[key], case, follow_up)
    verdicts = set(map(attrgetter("verdict"), results.values()))
    if not any(results[key].points for key in touched):
        verdicts.add(Verdict.INCOMPLETE)
    return LotResult(lot, worst_of(verdicts), results)


def _judge_item(lot: Lot, plan: ItemPlan) -> ItemResult:
    item = plan.item
    if not plan.applies:
        return _with_no_record(plan, NO_FACTS)
    readings = lot.readings.get(item.id, ())
    derived, waiting = derive(lot, item) if lot.events or lot.supports else ((), None)
    if item.waivable and not (readings or derived) and (reason := lot.not_applicable.get(item.id)):
        return ItemResult(plan, Verdict.NOT_APPLICABLE, _WAIVED.format(reason=reason), required=0)
    if plan.standing and readings and all(reading.facts == readings[0].facts for reading in readings):
        # What the lot leaves open, its readings may all say alike.
        agreed = plan_item(lot.kind, item.id, {**lot.facts, **readings[0].facts})
        plan = agreed if agreed.applies and not derived else plan
    population = lot.populations.get(item.id) if item.waivable else None
    return _METHODS.get(item.type, judge_points)(Case(plan, lot.facts, readings, derived, waiting, population))


def _with_no_record(plan: ItemPlan, facts: Facts) -> ItemResult:
    if plan.applies:
        return _METHODS.get(plan.item.type, judge_points)(Case(plan, facts))
    reason = _RULED_OUT.format(when=condition_words(plan.kind, plan.item.applies))
    return ItemResult(plan, Verdict.NOT_APPLICABLE, reason, required=0)


# Most items of a lot have nothing recorded, and lots that agree on the facts that those turn on share their results.
# Facts are remembered by their text, since a result quotes 80.0 as it was written although that equals 80.

_Written = tuple[tuple[str, FactValue, str], ...]


def _before_any_record(kind: Kind, facts: Facts) -> dict[str, ItemResult]:
    return _of_kind(kind, tuple((key, value, str(value)) for key, value in facts.items()))


@lru_cache(maxsize=512)
def _of_kind(kind: Kind, facts: _Written) -> dict[str, ItemResult]:
    results: dict[str, Any] = dict.fromkeys(kind.items)
    for names, item_ids in _alike(kind).items():
        results.update(_of_items(kind, item_ids, tuple(fact for fact in facts if fact[0] in names)))
    return results


@lru_cache(maxsize=8192)
def _of_items(kind: Kind, item_ids: tuple[str, ...], written: _Written) -> dict[str, ItemResult]:
    facts = {key: value for key, value, _ in written}
    return {key: _with_no_record(plan_item(kind, key, facts), facts) for key in item_ids}


@lru_cache(maxsize=1024)
def _alike(kind: Kind) -> dict[tuple[str, ...], tuple[str, ...]]:
    """The kind's items, by the facts that they turn on."""
    groups: dict[tuple[str, ...], tuple[str, ...]] = {}
    for key in kind.items:
        names = turns_on(kind, key)
        groups[names] = (*groups.get(names, ()), key)
    return groups
