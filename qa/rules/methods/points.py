"""Numbers, deviations, checks and intervals: each reading is held against its limit, and the class decides the item."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from qa.rules.circumstances import Gap
from qa.rules.limits import Rule
from qa.rules.methods.case import Case, missed, unjudged, unmeasured
from qa.rules.methods.means import hold_mean, mean_of
from qa.rules.pack import Item, ItemClass, ItemType
from qa.rules.plan import ItemPlan, plan_item
from qa.rules.readings import Deviation, Interval, Reading
from qa.rules.results import Figures, ItemResult, Point
from qa.rules.text import Exact, Text, clauses, figure, to_decimal
from qa.rules.verdicts import Mark, Verdict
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
_BACKWARD = Text("在起算事件之前就已进行", "it was done before its wait had begun")
_OUTSIDE_ADVICE = Text("{count} 处超出宜用范围 {advised}", "{count} outside the advised {advised}")
_SHORT = Text("应查 {required} 处，还差 {short} 处", "{short} more needed to make {required}")
_MISSES = (Mark.MISSES, Mark.BEYOND_CAP)


def judge_points(case: Case) -> ItemResult:
    plan = case.plan
    if not (case.readings or case.derived):
        return unmeasured(case)
    if plan.standing:
        return unjudged(case, case.gaps)

    gaps: dict[Gap, None] = {}
    points = [_point(case, reading, gaps) for reading in case.readings]
    points += [_point(case, reading, gaps)._replace(derived=True) for reading in case.derived]
    on_mean = any(row.mean for row in plan.item.limit)
    open_parts = (plan.rule if on_mean else None, plan.sample, case.waiting)
    gaps.update(dict.fromkeys(part for part in open_parts if isinstance(part, Gap)))

    marks = Counter(point.mark for point in points)
    count, required = len(points) - marks[Mark.UNJUDGED], case.required
    if not count:
        return unjudged(case, list(gaps))
    passed = marks[Mark.CONFORMS] + marks[Mark.OUTSIDE_ADVICE]
    short = required is not None and len(points) < required
    verdict = _verdict(case, marks, count, passed, settled=not (gaps or short))
    reasons = _working(plan, points, count, passed)
    if outside := _outside_advice(plan, points):
        verdict = Verdict.WARNING if verdict is Verdict.PASS else verdict
        reasons.append(outside)

    figures: Figures = {}
    rule = plan.rule
    if isinstance(rule, Rule) and rule.unlimited:
        verdict = Verdict.RECORDED if verdict is Verdict.PASS else verdict
        reasons = [_RECORDED.format(count=count)]
    elif isinstance(rule, Rule) and (rule.mean or rule.advised_mean):
        mean = mean_of([point.number for point in points if point.number is not None])
        figures = {"mean_mpa" if plan.item.unit == "MPa" else "mean": to_decimal(mean)}
        mark, working = hold_mean(plan.item, rule, mean)
        reasons = [working, *reasons] if rule.each else [working]
        if mark is Mark.MISSES and not (gaps or short):
            verdict = missed(case)
            points = [_against_mean(point, rule) for point in points]
            passed = sum(point.mark not in _MISSES for point in points)
        elif mark is Mark.OUTSIDE_ADVICE and verdict is Verdict.PASS:
            verdict = Verdict.WARNING

    if short and required:
        reasons.append(_SHORT.format(required=required, short=required - len(points)))
    reasons += [gap.reason for gap in gaps]
    return ItemResult(plan, verdict, clauses(reasons), required, count, passed, points, figures, tuple(gaps))


def _point(case: Case, reading: Reading, gaps: dict[Gap, None]) -> Point:
    value, plan = reading.value, case.plan
    if isinstance(value, bool):
        return Point(reading, Mark.CONFORMS if value else Mark.MISSES)
    number = value if isinstance(value, Decimal) else _number(reading, plan.item)
    if isinstance(value, Interval) and number < 0:
        return Point(reading, Mark.MISSES, number, _BACKWARD)
    rule = plan_item(plan.kind, plan.item.id, {**case.facts, **reading.facts}).rule if reading.facts else plan.rule
    if isinstance(rule, Rule):
        return Point(reading, rule.mark(number), number, None, None if rule is plan.rule else rule)
    assert rule
    gaps[rule] = None
    return Point(reading, Mark.UNJUDGED, number, rule.reason)


def _number(reading: Reading, item: Item) -> Exact:
    value = reading.value
    assert isinstance(value, Deviation | Interval)
    return value.size if isinstance(value, Deviation) else value.length(item.unit)


def _verdict(case: Case, marks: Counter[Mark], count: int, passed: int, *, settled: bool) -> Verdict:
    plan = case.plan
    if plan.item_class is not ItemClass.GENERAL:
        if passed < count:
            return missed(case)
        return Verdict.PASS if settled else case.undecided
    beyond_cap = marks[Mark.BEYOND_CAP]
    if beyond_cap and plan.kind.acceptance.beyond_cap == "fail":
        return Verdict.FAIL
    if not settled:
        return Verdict.INCOMPLETE
    if passed * 100 < plan.pass_rate * count:
        return Verdict.FAIL
    return Verdict.WARNING if beyond_cap else Verdict.PASS


def _against_mean(point: Point, rule: Rule) -> Point:
    """Once the mean has failed, the readings that pulled it there are the ones to show."""
    return point if point.number is None or point.number in rule.mean else point._replace(mark=Mark.MISSES)


def _rule_of(plan: ItemPlan, point: Point) -> Rule | None:
    return point.rule or (plan.rule if isinstance(plan.rule, Rule) else None)


def _working(plan: ItemPlan, points: Sequence[Point], count: int, passed: int) -> list[Text]:
    item = plan.item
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
        # Rounded down, so that 79.96% never reads as the 80% that it missed.
        rate = figure(Fraction(passed * 1000 // count, 10))
        tally += _RATE.format(rate=rate, needed=figure(plan.pass_rate))
    elif passed < count:
        tally += _ALL_MUST if plan.item_class is ItemClass.DOMINANT else _ADVICE
    if passed == count or item.type is ItemType.CHECK:
        return [tally]
    return [tally, _worst(plan, [point for point in points if point.mark in _MISSES])]


def _worst(plan: ItemPlan, misses: Sequence[Point]) -> Text:
    if any(point.working is _BACKWARD for point in misses):
        return _BACKWARD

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


def _outside_advice(plan: ItemPlan, points: Sequence[Point]) -> Text | None:
    """A reading past the hard limit is past the advised one too, or worsening it could lift a warning."""
    if not any(row.advised for row in plan.item.limit):
        return None
    bands = [
        rule.advised
        for point in points
        if point.number is not None and (rule := _rule_of(plan, point)) and point.number not in rule.advised
    ]
    if not bands:
        return None
    advised = " / ".join(sorted({span_words(band, plan.item) for band in bands}))
    return _OUTSIDE_ADVICE.format(count=len(bands), advised=advised)
