"""Pull tests of anchors and tie bars, and the destructive tests that a few failed anchors call for."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction
from math import floor

from qa.rules.circumstances import Gap
from qa.rules.limits import Rule
from qa.rules.methods.case import Case, unjudged, unmeasured
from qa.rules.pack import FollowUp, Pull
from qa.rules.plan import SampleSize
from qa.rules.readings import PullSpecimen, Reading
from qa.rules.results import NO_FIGURES, Figures, ItemResult, Point
from qa.rules.text import Exact, Text, clauses, figure, to_decimal
from qa.rules.verdicts import Mark, Verdict
from qa.rules.wording import span_words

_SLIP = Text("出现滑移", "it slipped")
_DAMAGE = Text("基材出现裂纹或损坏", "the wall cracked or was damaged")
_DROP = Text(
    "荷载下降 {drop} kN，超过允许的 {allowed} kN", "the load dropped {drop} kN, more than the {allowed} kN allowed"
)
_UNDER_LOAD = Text(
    "未达到检验荷载 {proof} kN，不计入", "it never reached the proof load of {proof} kN, so it proves nothing"
)
_UNDER_TIME = Text("持荷不足 {hold} s，不计入", "it was held under {hold} s, so it proves nothing")

_TALLY = Text("{count} 根中 {passed} 根合格", "{passed} of {count} held")
_AT_LOAD = Text("（检验荷载 {proof} kN）", " the proof load of {proof} kN")
_NOT_COUNTED = Text("另有 {count} 根不计入", "{count} more proved nothing")
_SHORT = Text("应检 {required} 根，还差 {short} 根", "{short} more needed to make {required}")
_TOO_MANY = Text(
    "不合格 {failed} 根，抽样 {required} 根时最多允许 {allowed} 根",
    "{failed} failed, and a sample of {required} allows {allowed}",
)
_NO_SECOND_TEST = Text("不应重做检验", "the lot may not be tested again")
_TOLERATED = Text("不合格 {failed} 根，未超过允许的 {allowed} 根", "{failed} failed, within the {allowed} allowed")

_NOT_CALLED_FOR = Text("非破损检验未要求进行破坏性检验", "the proof test has not called for destructive tests")
_CALLED_FOR = Text(
    "应另取 {required} 根做破坏性检验，现有 {count} 根",
    "{required} destructive tests are called for, and {count} are in",
)
_ALL_STRONG = Text("{count} 根破坏性检验的极限荷载均 {limit}", "all {count} destructive tests reached {limit}")
_WEAK = Text(
    "破坏性检验的极限荷载 {weakest} kN 不满足 {limit}", "a destructive test gave {weakest} kN, which misses {limit}"
)


def judge_pull(case: Case) -> ItemResult:
    """The proof stage alone. It ends in `retest` where destructive tests are called for."""
    plan, method, required = case.plan, case.plan.item.pull, case.required
    assert method
    proof = None if isinstance(plan.proof_load, Gap) else plan.proof_load
    figures: Figures = NO_FIGURES if proof is None else {"proof_load_kn": to_decimal(proof), "hold_s": method.hold_s}
    if not case.readings:
        return unmeasured(case, figures)
    if plan.standing:
        return unjudged(case, plan.gaps)

    points = [_specimen(reading, method, proof) for reading in case.readings]
    marks = Counter(point.mark for point in points)
    passed, failed = marks[Mark.CONFORMS], marks[Mark.MISSES]
    count = passed + failed
    tally = _TALLY.format(count=count, passed=passed)
    reasons = [tally if proof is None else tally + _AT_LOAD.format(proof=figure(proof))]
    if marks[Mark.SET_ASIDE]:
        reasons.append(_NOT_COUNTED.format(count=marks[Mark.SET_ASIDE]))

    allowed = _failures_allowed(case, method)
    if allowed is not None and failed > allowed:
        verdict = Verdict.FAIL
        reasons.append(_TOO_MANY.format(failed=failed, required=required, allowed=allowed))
        reasons += [_NO_SECOND_TEST] if method.follow_up else []
    elif plan.gaps or required is None:
        verdict = Verdict.INCOMPLETE
        reasons = [gap.reason for gap in plan.gaps]
    elif count < required:
        verdict = Verdict.INCOMPLETE
        reasons.append(_SHORT.format(required=required, short=required - count))
    else:
        verdict = Verdict.RETEST if failed and method.follow_up else Verdict.PASS
        reasons += [_TOLERATED.format(failed=failed, allowed=allowed)] if failed else []
    final = verdict is Verdict.FAIL and method.follow_up is not None
    return ItemResult(plan, verdict, clauses(reasons), required, count, passed, points, figures, plan.gaps, final)


def judge_follow_up(proof: ItemResult, case: Case, follow_up: FollowUp) -> tuple[ItemResult, ItemResult]:
    """The proof test and the destructive test, each in the light of the other."""
    plan, rule = case.plan, case.plan.rule
    called_for = proof.verdict is Verdict.RETEST
    if not (called_for or case.readings):
        return proof, ItemResult(plan, Verdict.NOT_APPLICABLE, _NOT_CALLED_FOR, required=0)
    if not isinstance(rule, Rule):
        return proof, unjudged(case, plan.gaps)

    loads = [reading.value for reading in case.readings if isinstance(reading.value, Decimal)]
    points = [Point(reading, rule.mark(load), load) for reading, load in zip(case.readings, loads, strict=True)]
    weak = [load for load in loads if load not in rule.each]
    limit, count = span_words(rule.each, plan.item), len(loads)
    if weak:
        verdict, reason = Verdict.FAIL, _WEAK.format(weakest=figure(min(weak)), limit=limit)
    elif not called_for:
        verdict, reason = Verdict.NOT_APPLICABLE, _NOT_CALLED_FOR
    elif count < follow_up.specimens:
        verdict, reason = Verdict.RETEST, _CALLED_FOR.format(required=follow_up.specimens, count=count)
    else:
        verdict, reason = Verdict.PASS, _ALL_STRONG.format(count=count, limit=limit)
    if called_for:
        proof = proof._replace(verdict=verdict, working=clauses([proof.reason, reason]))
    required = follow_up.specimens if called_for else 0
    return proof, ItemResult(plan, verdict, reason, required, count, count - len(weak), points)


def _failures_allowed(case: Case, method: Pull) -> int | None:
    """Reckoned on the planned sample, so that pulling more specimens can't dilute a failure."""
    sample, required = case.plan.sample, case.required
    if not isinstance(sample, SampleSize) or required is None:
        return None
    if method.follow_up:
        return floor(method.follow_up.failures.factor * required)
    return (sample.row.failures or 0) if sample.row else 0


def _specimen(reading: Reading, method: Pull, proof: Exact | None) -> Point:
    specimen = reading.value
    assert isinstance(specimen, PullSpecimen)
    load = specimen.load_kn
    if specimen.slip or specimen.damage:
        return Point(reading, Mark.MISSES, load, _SLIP if specimen.slip else _DAMAGE)
    if proof is None:
        return Point(reading, Mark.UNJUDGED, load)
    drop, allowed = Fraction(load) - Fraction(specimen.end_load_kn), method.drop.factor * Fraction(proof)
    if drop > allowed:
        return Point(reading, Mark.MISSES, load, _DROP.format(drop=figure(drop), allowed=figure(allowed)))
    if load < proof:
        return Point(reading, Mark.SET_ASIDE, load, _UNDER_LOAD.format(proof=figure(proof)))
    if specimen.hold_s < method.hold_s:
        return Point(reading, Mark.SET_ASIDE, load, _UNDER_TIME.format(hold=figure(method.hold_s)))
    return Point(reading, Mark.CONFORMS, load)
