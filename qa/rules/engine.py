"""The one judging engine."""

from collections.abc import Callable
from functools import lru_cache

from qa.rules.derivation import derive
from qa.rules.lot import Lot
from qa.rules.methods.case import Case
from qa.rules.methods.cubes import judge_cubes
from qa.rules.methods.facts import judge_fact
from qa.rules.methods.points import judge_points
from qa.rules.methods.pull import judge_follow_up, judge_pull
from qa.rules.methods.shear import judge_shear
from qa.rules.pack import Item, ItemType
from qa.rules.plan import ItemPlan, plan_item
from qa.rules.readings import NO_FACTS
from qa.rules.results import ItemResult, LotResult
from qa.rules.text import Text
from qa.rules.verdicts import BLOCKING, Verdict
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
    results = {key: _judge_item(lot, item) for key, item in lot.kind.items.items()}
    for key, item in lot.kind.items.items():
        if item.pull and (follow_up := item.pull.follow_up):
            case = Case(results[follow_up.item].plan, lot.facts, lot.readings.get(follow_up.item, ()))
            results[key], results[follow_up.item] = judge_follow_up(results[key], case, follow_up)
    verdicts = {result.verdict for result in results.values()}
    if not any(result.points for result in results.values()):
        verdicts.add(Verdict.INCOMPLETE)
    return LotResult(lot, next((verdict for verdict in BLOCKING if verdict in verdicts), Verdict.PASS), results)


def _judge_item(lot: Lot, item: Item) -> ItemResult:
    plan = plan_item(lot.kind, item.id, lot.facts)
    if not plan.applies:
        return _ruled_out(plan)
    readings = lot.readings.get(item.id, ())
    derived, waiting = derive(lot, item) if lot.events or lot.supports else ((), None)
    population = lot.populations.get(item.id) if item.waivable else None
    if not (readings or derived):
        if item.waivable and (reason := lot.not_applicable.get(item.id)):
            return ItemResult(plan, Verdict.NOT_APPLICABLE, _WAIVED.format(reason=reason), required=0)
        if not (waiting or population or item.fact):
            return _untouched(plan)
    facts = lot.facts
    if plan.standing and readings and all(reading.facts == readings[0].facts for reading in readings):
        # What the lot leaves open, its readings may all say alike.
        agreed = plan_item(lot.kind, item.id, {**facts, **readings[0].facts})
        plan = agreed if agreed.applies and not derived else plan
    return _METHODS.get(item.type, judge_points)(Case(plan, facts, readings, derived, waiting, population))


# Most items of most lots have no readings, and their result depends on the plan alone.
@lru_cache(maxsize=65536)
def _untouched(plan: ItemPlan) -> ItemResult:
    return _METHODS.get(plan.item.type, judge_points)(Case(plan, NO_FACTS))


@lru_cache(maxsize=65536)
def _ruled_out(plan: ItemPlan) -> ItemResult:
    reason = _RULED_OUT.format(when=condition_words(plan.kind, plan.item.applies))
    return ItemResult(plan, Verdict.NOT_APPLICABLE, reason, required=0)
