"""A lot in the database, with its parts loaded as they are needed, and the same lot as the engine takes it."""

from functools import cached_property
from typing import Any

from sqlmodel import col, select

from qa.rules.engine import judge
from qa.rules.lot import Events, Lot, Occurrence, Support, SupportState, facts_from_plain
from qa.rules.pack import Kind
from qa.rules.readings import moment_from_plain, to_plain
from qa.rules.results import LotResult
from qa.rules.verdicts import Verdict
from qa.services.access import Work
from qa.services.earlier_failures import carry_over
from qa.store import chain
from qa.store.readings import Stored, by_item, load, standing
from qa.store.tables import AttachmentRow, EntryRow, LinkRow, LotRow, ReportRow
from qa.store.terms import Action, Status

_RECORDING = (
    Action.CREATE,
    Action.IMPORT,
    Action.FACTS,
    Action.RECORD,
    Action.CORRECT,
    Action.WAIVE,
    Action.POPULATION,
    Action.EVENT,
    Action.LINK,
    Action.SUBMIT,
)


class StoredLot:
    def __init__(self, work: Work, row: LotRow) -> None:
        self.work = work
        self.row = row

    @cached_property
    def kind(self) -> Kind:
        return self.work.site.kind(self.work.project, self.row.standard, self.row.kind)

    @cached_property
    def readings(self) -> list[Stored]:
        return load(self.work.session, self.row.id)

    @cached_property
    def supports(self) -> list[LotRow]:
        return self._linked(LinkRow.support_id, LinkRow.lot_id)

    @cached_property
    def dependents(self) -> list[LotRow]:
        """A void lot keeps its links, but no longer rests on anything."""
        return [row for row in self._linked(LinkRow.lot_id, LinkRow.support_id) if row.status is not Status.VOID]

    @cached_property
    def reports(self) -> list[ReportRow]:
        query = select(ReportRow).where(ReportRow.lot_id == self.row.id).order_by(col(ReportRow.number))
        return list(self.work.session.exec(query))

    @cached_property
    def entries(self) -> list[EntryRow]:
        query = select(EntryRow).where(EntryRow.lot_id == self.row.id).order_by(col(EntryRow.seq))
        return list(self.work.session.exec(query))

    @cached_property
    def attachments(self) -> list[AttachmentRow]:
        query = select(AttachmentRow).where(AttachmentRow.lot_id == self.row.id).order_by(col(AttachmentRow.seq))
        return list(self.work.session.exec(query))

    @cached_property
    def result(self) -> LotResult:
        """As judged when first asked for. Call `rejudge` after a change."""
        return self.judged(self.lot())

    def judged(self, lot: Lot) -> LotResult:
        return carry_over(judge(lot), self.reworked(), final=self.row.final)

    def reworked(self) -> dict[str, int]:
        """The items that failed in an earlier round, each with the last round in which it did."""
        reports = self.reports if self.row.round > 1 else ()
        return {
            failure["item"]: report.round
            for report in reports
            if report.round < self.row.round
            for failure in report.failures
        }

    def rejudge(self) -> LotResult:
        self.__dict__.pop("result", None)
        return self.result

    def standing(self) -> list[Stored]:
        return standing(self.row, self.readings)

    def lot(self) -> Lot:
        row, kind = self.row, self.kind
        return Lot(
            name=row.name,
            kind=kind,
            facts=facts_from_plain(kind, row.facts),
            readings=by_item(kind, self.standing()),
            not_applicable=row.not_applicable,
            populations=row.populations,
            events=events_of(row),
            supports=[
                Support(other.name, other.kind, support_state(other), events_of(other)) for other in self.supports
            ],
        )

    def state(self) -> chain.State:
        return chain.state_of(self.row, (support.id for support in self.supports), self.reports)

    def last(self, *actions: Action) -> EntryRow | None:
        return next((entry for entry in reversed(self.entries) if entry.action in actions), None)

    def recorded_by_caller(self) -> bool:
        return any(entry.action in _RECORDING and entry.account_id == self.work.account_id for entry in self.entries)

    def has_evidence(self) -> bool:
        """Whether a verdict already stands on its facts, so that altering one is a correction."""
        return bool(self.readings or self.row.failed_at)

    def pending_report(self) -> ReportRow | None:
        """The nonconformance report for which no route has been chosen yet. There is at most one."""
        return next((report for report in self.reports if report.route is None), None)

    def _linked(self, theirs: Any, ours: Any) -> list[LotRow]:
        query = (
            select(LotRow).join(LinkRow, theirs == LotRow.id).where(ours == self.row.id).order_by(col(LotRow.serial))
        )
        return list(self.work.session.exec(query))


def support_state(row: LotRow) -> SupportState:
    if row.status is Status.ACCEPTED:
        return SupportState.ACCEPTED
    return SupportState.FAILED if row.status is Status.REJECTED or row.verdict is Verdict.FAIL else SupportState.PENDING


def is_failing(row: LotRow) -> bool:
    """Whether what rests on it is flagged. Starting rework clears nothing: only its acceptance does."""
    state = support_state(row)
    return state is SupportState.FAILED or (state is SupportState.PENDING and row.round > 1)


def events_of(row: LotRow) -> Events:
    return {
        key: [Occurrence(moment_from_plain(part["at"]), part["location"]) for part in parts]
        for key, parts in row.events.items()
    }


def plain_events(events: Events) -> dict[str, list[dict[str, Any]]]:
    return {
        key: [{"at": to_plain(at), "location": location} for at, location in occurrences]
        for key, occurrences in events.items()
        if occurrences
    }
