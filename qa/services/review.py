"""What a manager must see before deciding: the warnings to acknowledge, and what bars acceptance."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from qa.reports.documents import LotRecord
from qa.rules import validation
from qa.rules.faults import Refused
from qa.rules.results import ItemResult
from qa.rules.text import Text
from qa.rules.verdicts import Verdict
from qa.services import errors
from qa.services.records import flags, report_number
from qa.services.stored_lot import StoredLot
from qa.store import chain
from qa.store.terms import Route

_ITEM = Text("{name}：{reason}", "{name}: {reason}")
_LAPSED = Text(
    "{count} 个实测值所用仪器已过校准有效期", "readings taken with an instrument whose calibration had lapsed: {count}"
)
_AFTER_FAILURE = Text(
    "{count} 个实测值是在该项判为不合格之后补录或更正的",
    "readings added or corrected after their item had failed: {count}",
)
_CORRECTED = Text("有 {count} 处更正", "corrections made: {count}")


def warnings(stored: StoredLot, record: LotRecord) -> dict[str, Text]:
    """By the key with which each is acknowledged."""
    found = {
        f"item:{item.id}": _ITEM.format(name=item.name, reason=item.reason)
        for item in record.statement.items
        if item.verdict is Verdict.WARNING
    }
    found |= {f"lot:{lot_id}": flag for lot_id, flag in flags(stored).items()}
    counts = (
        ("calibration", _LAPSED, sum(note.calibration_lapsed for note in record.readings)),
        ("after_failure", _AFTER_FAILURE, sum(note.after_failure for note in record.readings)),
        ("corrections", _CORRECTED, len(record.corrections)),
    )
    return found | {key: words.format(count=count) for key, words, count in counts if count}


def version(record: LotRecord) -> str:
    """Changes with anything that the manager saw: the chain's head, and also the limits, the heading and the flags."""
    return chain.digest(record.model_dump_json(include={"statement", "heading", "flags", "chain_head"}))[:20]


def bars(stored: StoredLot) -> Iterator[Refused]:
    """Each reason why the lot, as it stands, can't be accepted."""
    result = stored.result
    if faults := validation.faults(result.lot):
        yield Refused(*faults)
    if any(report.unsafe for report in stored.reports):
        yield errors.UNSAFE()
    # A concession answers for the failures that its report lists, exactly as they stood, and never for missing data.
    conceded = [
        failure
        for report in stored.reports
        if report.route not in (None, Route.REWORK) and report.round == stored.row.round
        for failure in report.failures
    ]
    for item in result.blocking():
        if item.verdict is Verdict.INCOMPLETE or failure_of(item) not in conceded:
            yield errors.NOT_PASSED(name=item.plan.item.name, reason=item.reason)
    if not any(item.points for item in result.items.values()):
        yield errors.EMPTY_LOT()
    if report := stored.pending_report():
        yield errors.REPORT_OPEN(number=report_number(stored.row, report))


def failure_of(item: ItemResult) -> dict[str, Any]:
    """As a nonconformance report lists it."""
    return {"item": item.plan.item.id, "name": asdict(item.plan.item.name), "reason": asdict(item.reason)}
