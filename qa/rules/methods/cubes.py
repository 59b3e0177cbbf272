"""Cube groups, and the mortar and concrete lot rules that their packs give for them."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from qa.rules.circumstances import Circumstances, Undecided
from qa.rules.formula import round_half_even
from qa.rules.limits import Rule
from qa.rules.methods.case import Case, missed, unjudged, unmeasured
from qa.rules.methods.means import hold_mean, mean_of, root, variance_of
from qa.rules.pack import GROUPS, Cubes, Item
from qa.rules.plan import plan_item
from qa.rules.readings import CubeLoads, CubeStrengths, Reading
from qa.rules.results import ItemResult, Point
from qa.rules.text import Exact, Text, clauses, figure, to_decimal
from qa.rules.verdicts import Mark, Verdict
from qa.rules.wording import amount, span_words

CUBES_IN_A_GROUP = 3

_MEAN = Text("取 {cubes} 的平均值", "the mean of {cubes}")
_MEDIAN = Text(
    "{odd} 与中间值 {median} 之差超过 {spread}，取中间值",
    "{odd} is more than {spread} from the median {median}, so the median counts",
)
_VOID = Text(
    "{low} 和 {high} 与中间值 {median} 之差均超过 {spread}，该组无效",
    "{low} and {high} are both more than {spread} from the median {median}, so the group is void",
)
_SIZED = Text("，乘以尺寸换算系数 {factor}", ", times {factor} for the cube's size")
_ALL_VOID = Text("没有有效的试块组，应另行检验", "no group is valid, so the strength must be tested again")
_SOME_VOID = Text("{void} 组无效，未计入", "{void} void and left out")
_GROUPS = Text("有效 {count} 组", "valid groups: {count}")
_AWAITED = Text("计划 {planned} 组，还差 {short} 组", "{short} more needed to make the planned {planned}")
_LOWEST_MEETS = Text("最小值 {lowest}，满足 {limit}", "the lowest, {lowest}, meets {limit}")
_LOWEST_MISSES = Text("最小值 {lowest}，不满足 {limit}", "the lowest, {lowest}, misses {limit}")
_SCATTER = Text(
    "平均值 {mean} − {factor} × 标准差 {deviation} = {reduced}，{outcome} {limit}",
    "the mean {mean} − {factor} × S {deviation} = {reduced}, which {outcome} {limit}",
)


def judge_cubes(case: Case) -> ItemResult:
    plan, item, planned = case.plan, case.plan.item, case.required
    if not case.readings:
        return unmeasured(case)
    if plan.gaps or planned is None:
        return unjudged(case, plan.gaps)
    try:
        worked = [_group(case, reading) for reading in case.readings]
    except Undecided as undecided:
        return unjudged(case, [undecided.gap])
    groups = [point.number for point in worked if point.number is not None]
    plan = plan_item(plan.kind, item.id, {**case.facts, GROUPS: Decimal(len(groups))})
    rule = plan.rule
    if not isinstance(rule, Rule):
        return unjudged(case, plan.gaps)
    if not groups:
        return ItemResult(plan, Verdict.RETEST, _ALL_VOID, planned, points=worked, figures={"groups_mpa": ()})

    points = [point if point.number is None else point._replace(mark=rule.mark(point.number)) for point in worked]
    passed = sum(group in rule.each for group in groups)
    figures: dict[str, Decimal | tuple[Decimal, ...]] = {
        "groups_mpa": tuple(map(to_decimal, groups)),
        "mean_mpa": to_decimal(mean_of(groups)),
    }
    reasons = [_GROUPS.format(count=len(groups))]
    marks = {point.mark for point in points}
    awaited = planned - len(groups)
    if awaited > 0:
        reasons.append(_AWAITED.format(planned=planned, short=awaited))
    elif rule.mean:
        mark, working = _hold_lot_mean(item, rule, groups)
        marks.add(mark)
        reasons.append(working)
    if rule.row.scatter:
        figures["deviation_mpa"] = root(variance_of(groups))
    if rule.each:
        lowest = _LOWEST_MEETS if passed == len(groups) else _LOWEST_MISSES
        reasons.append(lowest.format(lowest=amount(min(groups), item.unit), limit=span_words(rule.each, item)))
    if void := len(points) - len(groups):
        reasons.append(_SOME_VOID.format(void=void))

    if Mark.MISSES in marks:
        verdict = missed(case)
    elif awaited > 0:
        verdict = case.undecided
    elif marks & {Mark.SET_ASIDE, Mark.OUTSIDE_ADVICE}:
        verdict = Verdict.WARNING
    else:
        verdict = Verdict.RECORDED if rule.unlimited else Verdict.PASS
    return ItemResult(plan, verdict, clauses(reasons), planned, len(groups), passed, points, figures)


def cube_strengths(method: Cubes, facts: Circumstances, value: CubeStrengths | CubeLoads) -> Sequence[Decimal]:
    if isinstance(value, CubeStrengths):
        return value.cubes_mpa
    per_kn = Fraction(method.load_factor) * 1000 / Fraction(facts.value(method.side_mm)) ** 2
    return [round_half_even(Fraction(load) * per_kn, method.decimals) for load in value.loads_kn]


def _group(case: Case, reading: Reading) -> Point:
    value, method = reading.value, case.plan.item.cubes
    if isinstance(value, Decimal):
        return Point(reading, Mark.UNJUDGED, value)
    assert method
    assert isinstance(value, CubeStrengths | CubeLoads)
    facts = Circumstances(case.plan.kind, {**case.facts, **reading.facts})
    low, median, high = cubes = sorted(cube_strengths(method, facts, value))
    allowed = Fraction(facts.value(method.spread)) * Fraction(median)
    odd = [cube for cube in (low, high) if abs(Fraction(cube) - Fraction(median)) > allowed]
    words = {"median": figure(median), "spread": method.spread.source}
    if len(odd) == 2:
        return Point(reading, Mark.SET_ASIDE, None, _VOID.format(low=figure(low), high=figure(high), **words))
    if odd:
        strength, working = Fraction(median), _MEDIAN.format(odd=figure(odd[0]), **words)
    else:
        strength, working = mean_of(cubes), _MEAN.format(cubes=" / ".join(map(figure, cubes)))
    factor = facts.value(method.size_factor)
    if factor != 1:
        working += _SIZED.format(factor=figure(factor))
    return Point(reading, Mark.UNJUDGED, round_half_even(strength * Fraction(factor), method.decimals), working)


def _hold_lot_mean(item: Item, rule: Rule, groups: Sequence[Exact]) -> tuple[Mark, Text]:
    mean, scatter = mean_of(groups), rule.row.scatter
    if scatter is None or rule.mean.low is None:
        return hold_mean(item, rule, mean)
    variance = max(variance_of(groups), Fraction(scatter.at_least) ** 2)
    margin = mean - Fraction(rule.mean.low)
    meets = mean in rule.mean and margin**2 >= Fraction(scatter.factor) ** 2 * variance
    deviation = root(variance)
    working = _SCATTER.format(
        mean=figure(mean),
        factor=scatter.factor,
        deviation=deviation,
        reduced=amount(round(to_decimal(mean) - scatter.factor * deviation, 4), item.unit),
        outcome=Text("满足", "meets") if meets else Text("不满足", "misses"),
        limit=span_words(rule.mean, item),
    )
    return Mark.CONFORMS if meets else Mark.MISSES, working
