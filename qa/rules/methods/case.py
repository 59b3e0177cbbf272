"""What every method is handed, and the ways of ending that they share."""

from collections.abc import Sequence
from typing import NamedTuple

from qa.rules.circumstances import Gap
from qa.rules.pack import ItemClass
from qa.rules.plan import ItemPlan, SampleSize
from qa.rules.readings import Facts, Reading
from qa.rules.results import NO_FIGURES, Figures, ItemResult, Point
from qa.rules.text import Text, clauses
from qa.rules.verdicts import Mark, Verdict

_NO_READINGS = Text("尚无记录，需 {required} 个", "no readings yet; {required} needed")
_NOT_CHECKED = Text("未检查", "not checked")


class Case(NamedTuple):
    """One item of one lot. `derived` readings come from events and linked lots, and `waiting` is what those lack."""

    plan: ItemPlan
    facts: Facts
    readings: Sequence[Reading] = ()
    derived: Sequence[Reading] = ()
    waiting: Gap | None = None
    population: int | None = None

    @property
    def required(self) -> int | None:
        sample = self.plan.sample
        if not isinstance(sample, SampleSize):
            return None
        if self.plan.item.shear or self.plan.item.cubes:
            return sample.planned
        return min(sample.planned, self.population or sample.planned)

    @property
    def gaps(self) -> tuple[Gap, ...]:
        return (*self.plan.gaps, self.waiting) if self.waiting else self.plan.gaps

    @property
    def undecided(self) -> Verdict:
        """The verdict of an item that has readings which can't settle it."""
        plan = self.plan
        return Verdict.UNCHECKED if plan.item_class is ItemClass.ADVISORY and not plan.mandatory else Verdict.INCOMPLETE


def unmeasured(case: Case, figures: Figures = NO_FIGURES) -> ItemResult:
    """The result of an item that has no readings."""
    plan, required = case.plan, case.required
    if not plan.mandatory:
        return ItemResult(plan, Verdict.UNCHECKED, _NOT_CHECKED, required, figures=figures, gaps=case.gaps)
    reasons = [gap.reason for gap in case.gaps] or [_NO_READINGS.format(required=required)]
    return ItemResult(plan, Verdict.INCOMPLETE, clauses(reasons), required, figures=figures, gaps=case.gaps)


def unjudged(case: Case, gaps: Sequence[Gap]) -> ItemResult:
    """The result of an item whose readings can't be held against anything yet."""
    points = [Point(reading, Mark.UNJUDGED) for reading in case.readings]
    points += [Point(reading, Mark.UNJUDGED, derived=True) for reading in case.derived]
    reason = clauses(gap.reason for gap in gaps)
    return ItemResult(case.plan, case.undecided, reason, case.required, points=points, gaps=gaps)


def missed(case: Case) -> Verdict:
    """The verdict of a certain miss."""
    return Verdict.WARNING if case.plan.item_class is ItemClass.ADVISORY else Verdict.FAIL
