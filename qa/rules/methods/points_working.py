"""The sentence that shows how an item's points came to its verdict."""

from collections.abc import Sequence
from fractions import Fraction

from qa.rules.circumstances import Gap
from qa.rules.limits import Rule, Span
from qa.rules.pack import ItemClass, ItemType
from qa.rules.plan import ItemPlan
from qa.rules.results import Point
from qa.rules.text import Exact, Text, clauses, figure, rate
from qa.rules.verdicts import MISSES, Mark
from qa.rules.wording import amount, span_words

_CONFORM = Text("{count} 处中 {passed} 处符合", "{passed} of {count} conform")
_WITHIN = Text("{count} 处中 {passed} 处在 {limit} 以内", "{passed} of {count} within {limit}")
_MEET = Text("{count} 处中 {passed} 处满足 {limit}", "{passed} of {count} meet {limit}")
_OWN_LIMITS = Text("{count} 处中 {passed} 处满足各自的限值", "{passed} of {count} meet their own limits")
_RECORDED = Text("已记录 {count} 处，标准未规定限值", "{count} recorded; the standard gives no limit")
_RATE = Text("（合格率 {rate}%，应达 {needed}%）", " ({rate}%, {needed}% needed)")
_ALL_MUST = Text("（应全部符合）", " (all must)")
_ADVICE = Text("（建议值）", " (advice only)")
_WORST = Text("最差为 {worst}", "the worst is {worst}")
_INSIDE_CAP = Text("最差为 {worst}，未超过最大偏差限值 {cap}", "the worst, {worst}, is inside the {cap} cap")
_BEYOND_CAP = Text("最差为 {worst}，超过最大偏差限值 {cap}", "the worst, {worst}, is beyond the {cap} cap")
BACKWARD = Text("在起算事件之前就已进行", "it was done before its wait had begun")
_OUTSIDE_ADVICE = Text("{count} 处超出宜用范围 {advised}", "{count} outside the advised {advised}")
_SHORT = Text("应查 {required} 处，还差 {short} 处", "{short} more needed to make {required}")


def working(
    plan: ItemPlan, points: Sequence[Point], required: int | None, of_mean: Text | None, gaps: Sequence[Gap]
) -> Text:
    count = sum(point.mark is not Mark.UNJUDGED for point in points)
    rule = plan.rule if isinstance(plan.rule, Rule) else None
    parts = [of_mean] if of_mean else []
    if rule and rule.unlimited:
        parts.append(_RECORDED.format(count=count))
    elif not (of_mean and rule and not rule.each):
        parts += _tally(plan, points, count)
    if bands := missed_advice(plan, points):
        advised = " / ".join(sorted({span_words(band, plan.item) for band in bands}))
        parts.append(_OUTSIDE_ADVICE.format(count=len(bands), advised=advised))
    if required and len(points) < required:
        parts.append(_SHORT.format(required=required, short=required - len(points)))
    return clauses([*parts, *(gap.reason for gap in gaps)])


def missed_advice(plan: ItemPlan, points: Sequence[Point]) -> list[Span]:
    """The advised band of each point outside one. A miss is outside it too, or a worse reading could lift a warning."""
    return [
        rule.advised
        for point in points
        if point.number is not None and (rule := _rule_of(plan, point)) and point.number not in rule.advised
    ]


def _rule_of(plan: ItemPlan, point: Point) -> Rule | None:
    return point.rule or (plan.rule if isinstance(plan.rule, Rule) else None)


def _tally(plan: ItemPlan, points: Sequence[Point], count: int) -> list[Text]:
    item, misses = plan.item, [point for point in points if point.mark in MISSES]
    passed = count - len(misses)
    rule = _rule_of(plan, points[0])
    if item.type is ItemType.CHECK:
        tally = _CONFORM.format(count=count, passed=passed)
    elif rule and rule.each and all(point.rule is points[0].rule for point in points):
        template = _WITHIN if rule.each.low is not None and rule.each.high is not None else _MEET
        tally = template.format(
            count=count, passed=passed, limit=span_words(rule.each, item, sized=bool(rule.row.within))
        )
    else:
        tally = _OWN_LIMITS.format(count=count, passed=passed)

    if plan.item_class is ItemClass.GENERAL:
        tally += _RATE.format(rate=rate(passed, count), needed=figure(plan.pass_rate))
    elif passed < count:
        tally += _ALL_MUST if plan.item_class is ItemClass.DOMINANT else _ADVICE
    if passed == count or item.type is ItemType.CHECK:
        return [tally]
    return [tally, _worst(plan, misses)]


def _worst(plan: ItemPlan, misses: Sequence[Point]) -> Text:
    if any(point.working is BACKWARD for point in misses):
        return BACKWARD

    def badness(point: Point) -> tuple[bool, Fraction, Exact]:
        rule = _rule_of(plan, point)
        assert rule
        assert point.number is not None
        return point.mark is Mark.BEYOND_CAP, rule.each.excess(point.number), point.number

    point = max(misses, key=badness) if len(misses) > 1 else misses[0]
    rule, item = _rule_of(plan, point), plan.item
    assert rule
    assert point.number is not None
    worst = amount(point.number, item.unit)
    if not rule.cap:
        return _WORST.format(worst=worst)
    template = _BEYOND_CAP if point.mark is Mark.BEYOND_CAP else _INSIDE_CAP
    return template.format(worst=worst, cap=span_words(rule.cap, item, sized=bool(rule.row.within)))
