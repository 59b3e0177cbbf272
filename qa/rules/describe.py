"""From a result to its two public forms: the full statement, and the summary that `qa check --json` prints."""

from typing import Any

from qa.rules.limits import Rule, Span
from qa.rules.lot import Lot
from qa.rules.pack import Item
from qa.rules.readings import to_plain
from qa.rules.results import ItemResult, LotResult, Point
from qa.rules.statement import FactStatement, ItemStatement, LotStatement, PointStatement, Range, Source
from qa.rules.text import join, to_decimal
from qa.rules.verdicts import Verdict
from qa.rules.wording import fact_words, rule_words, value_words


def statement(result: LotResult) -> LotStatement:
    """Of a lot with no readings, this is its plan: what to check, how many points, how, and against which limit."""
    lot, kind = result.lot, result.lot.kind
    facts = {
        key: FactStatement(id=key, name=fact.name, plain=to_plain(value), shown=fact_words(fact, value))
        for key, fact in kind.facts.items()
        if (value := lot.facts.get(key)) is not None
    }
    capacity = [facts[key].shown for key in kind.capacity if key in facts]
    return LotStatement(
        name=lot.name,
        verdict=result.verdict,
        standard=kind.standard.id,
        standard_code=kind.standard.code,
        standard_name=kind.standard.name,
        pack_version=kind.standard.version,
        notice=kind.standard.notice,
        kind=kind.id,
        kind_name=kind.name,
        capacity=join(capacity) if capacity else None,
        facts=tuple(facts.values()),
        items=tuple(item_statement(lot, item) for item in result.items.values()),
    )


def item_statement(lot: Lot, result: ItemResult) -> ItemStatement:
    plan, item = result.plan, result.plan.item
    rule = plan.rule if isinstance(plan.rule, Rule) else None
    return ItemStatement(
        id=item.id,
        name=item.name,
        type=item.type,
        item_class=plan.item_class,
        verdict=result.verdict,
        reason=result.reason,
        clause=plan.clause,
        table=item.table,
        basis=plan.basis,
        sources=tuple(Source(**citation._asdict()) for citation in plan.citations),
        requirement=plan.requirement,
        method=item.method,
        unit=item.unit,
        limit=rule and _range(rule.each or rule.mean),
        mean_limit=_range(rule.mean) if rule and not rule.row.scatter else None,
        advised=rule and _range(rule.advised or rule.advised_mean),
        cap=rule and _range(rule.cap),
        supplementary=not plan.mandatory,
        waivable=item.waivable,
        waiver=lot.not_applicable.get(item.id) if result.verdict is Verdict.NOT_APPLICABLE else None,
        population=lot.populations.get(item.id),
        required=result.required,
        count=result.counted,
        passed=result.passed,
        missing_facts=_missing_facts(result),
        figures=dict(result.figures),
        final=result.final,
        points=tuple(_point(lot, item, point) for point in result.points),
    )


def summary(result: LotResult) -> dict[str, Any]:
    """JSON data, with decimals as strings."""
    standard = result.lot.kind.standard
    return {
        "name": result.lot.name,
        "standard": standard.id,
        "kind": result.lot.kind.id,
        "pack_version": standard.version,
        "notice": standard.notice and standard.notice.en,
        "verdict": result.verdict.value,
        "items": [item_summary(item) for item in result.items.values()],
    }


def item_summary(result: ItemResult) -> dict[str, Any]:
    plan = result.plan
    return {
        "id": plan.item.id,
        "verdict": result.verdict.value,
        "class": plan.item_class.value,
        "clause": plan.clause,
        "basis": plan.basis.value,
        "required": result.required,
        "count": result.counted,
        "passed": result.passed,
        "figures": {name: to_plain(value) for name, value in result.figures.items()},
        "missing_facts": _missing_facts(result),
        "reason": result.reason.en,
        "reason_zh": result.reason.zh,
    }


def _missing_facts(result: ItemResult) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for gap in result.gaps for name in gap.missing))


def _range(span: Span) -> Range | None:
    low, high = (None if end is None else to_decimal(end) for end in (span.low, span.high))
    return Range(low=low, high=high) if span else None


def _point(lot: Lot, item: Item, point: Point) -> PointStatement:
    reading = point.reading
    return PointStatement(
        ref=reading.ref,
        plain=to_plain(reading.value),
        shown=value_words(reading.value, item),
        number=None if point.number is None else to_decimal(point.number),
        location=reading.location,
        mark=point.mark,
        working=point.working,
        requirement=point.rule and rule_words(lot.kind, item, point.rule),
        limit=point.rule and _range(point.rule.each),
        derived=point.derived,
    )
