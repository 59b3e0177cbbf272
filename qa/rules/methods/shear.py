"""The joint shear test: the mean of the specimens, after those far from the first mean are set aside, once."""

from decimal import Decimal
from fractions import Fraction

from qa.rules.limits import Rule
from qa.rules.methods.case import Case, missed, unjudged, unmeasured
from qa.rules.methods.means import hold_mean, mean_of
from qa.rules.readings import ShearSpecimen
from qa.rules.results import ItemResult, Point
from qa.rules.text import Text, clauses, figure, to_decimal
from qa.rules.verdicts import Mark, Verdict

_SHORT = Text("应有 {required} 个试件，现有 {count} 个", "{count} of the {required} specimens are in")
_DROPPED = Text(
    "{strength} MPa 偏离全部试件的平均值 {mean} MPa 超过 {spread}，舍弃",
    "{strength} MPa is more than {spread} from the mean of all, {mean} MPa",
)
_KEPT = Text("{count} 个试件中保留 {kept} 个", "{kept} of {count} specimens are kept")
_TOO_FEW = Text("少于 {keep} 个，应重新试验", "with fewer than {keep}, the test must be repeated")
_RECORDED = Text("平均值 {mean} MPa，标准未规定限值", "the mean is {mean} MPa; the standard gives no limit")


def shear_strength(specimen: ShearSpecimen) -> Fraction:
    """The load is shared by two joints."""
    return Fraction(specimen.load_n) / (2 * Fraction(specimen.width_mm) * Fraction(specimen.length_mm))


def judge_shear(case: Case) -> ItemResult:
    plan, rule, method = case.plan, case.plan.rule, case.plan.item.shear
    assert method
    if not case.readings:
        return unmeasured(case)
    if plan.gaps or not isinstance(rule, Rule):
        return unjudged(case, plan.gaps)
    strengths = [shear_strength(reading.value) for reading in case.readings if isinstance(reading.value, ShearSpecimen)]
    pairs = list(zip(case.readings, strengths, strict=True))
    count, required = len(pairs), method.specimens
    if count < required:
        points = [Point(reading, Mark.UNJUDGED, strength) for reading, strength in pairs]
        return ItemResult(
            plan, case.undecided, _SHORT.format(required=required, count=count), required, count, 0, points
        )

    first_mean = mean_of(strengths)
    allowed = method.spread.factor * first_mean
    kept = [strength for strength in strengths if abs(strength - first_mean) <= allowed]
    reasons = [_KEPT.format(count=count, kept=len(kept))]
    figures = {"kept": Decimal(len(kept))}
    if len(kept) < method.keep:
        verdict, mark = Verdict.RETEST, Mark.UNJUDGED
        reasons.append(_TOO_FEW.format(keep=method.keep))
    else:
        mean = mean_of(kept)
        figures["mean_mpa"] = to_decimal(mean)
        mark, working = hold_mean(plan.item, rule, mean)
        verdict = {Mark.CONFORMS: Verdict.PASS, Mark.OUTSIDE_ADVICE: Verdict.WARNING}.get(mark) or missed(case)
        if rule.unlimited:
            verdict, working = Verdict.RECORDED, _RECORDED.format(mean=figure(mean))
        reasons.append(working)

    points = []
    for reading, strength in pairs:
        if strength not in kept:
            why = _DROPPED.format(strength=figure(strength), mean=figure(first_mean), spread=method.spread.source)
            points.append(Point(reading, Mark.SET_ASIDE, strength, why))
        else:
            points.append(
                Point(reading, Mark.CONFORMS if mark is Mark.MISSES and strength in rule.mean else mark, strength)
            )
    passed = sum(point.mark in (Mark.CONFORMS, Mark.OUTSIDE_ADVICE) for point in points)
    return ItemResult(plan, verdict, clauses(reasons), required, count, passed, points, figures)
