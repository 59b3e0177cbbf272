"""What the engine gives back."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from types import MappingProxyType
from typing import NamedTuple

from qa.rules.circumstances import Gap
from qa.rules.limits import Rule
from qa.rules.lot import Lot
from qa.rules.plan import ItemPlan
from qa.rules.readings import Reading
from qa.rules.text import Exact, Text
from qa.rules.verdicts import BLOCKING, Mark, Verdict

Figures = Mapping[str, Decimal | tuple[Decimal, ...]]
NO_FIGURES: Figures = MappingProxyType({})


class Point(NamedTuple):
    """A reading, judged. `number` is what was compared; `rule` is set where the reading's own facts chose it."""

    reading: Reading
    mark: Mark
    number: Exact | None = None
    working: Text | None = None
    rule: Rule | None = None
    derived: bool = False


class ItemResult(NamedTuple):
    """Of the `counted` readings, `passed` conform. `final` marks a failure that no new round may undo."""

    plan: ItemPlan
    verdict: Verdict
    working: Text | Callable[[], Text]
    required: int | None = None
    counted: int = 0
    passed: int = 0
    points: Sequence[Point] = ()
    figures: Figures = NO_FIGURES
    gaps: Sequence[Gap] = ()
    final: bool = False

    @property
    def reason(self) -> Text:
        """The working, in a sentence. A method may put off writing it, since a large run prints few."""
        return self.working if isinstance(self.working, Text) else self.working()


@dataclass(frozen=True, slots=True)
class LotResult:
    lot: Lot
    verdict: Verdict
    items: Mapping[str, ItemResult]

    def blocking(self) -> list[ItemResult]:
        """What stands in the lot's way, worst first."""
        return [item for verdict in BLOCKING for item in self.items.values() if item.verdict is verdict]
