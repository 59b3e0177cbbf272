"""The lots that are in the caller's own hands: those they worked on that are open, returned or rejected."""

from typing import NamedTuple

from sqlalchemy import ColumnElement, or_
from sqlmodel import col, select

from qa.services.access import Permission, in_project
from qa.services.listing import LotPage, lot_page
from qa.services.site import Caller
from qa.store.tables import EntryRow, LotRow
from qa.store.terms import Action, Status

_INSPECTING = (Action.CREATE, Action.IMPORT, Action.RECORD, Action.CORRECT, Action.SUBMIT, Action.REWORK)
_SENT_BACK = (Action.RETURN, Action.REJECT, Action.WITHDRAW)
_TURNS = (*_SENT_BACK, Action.SUBMIT, Action.REWORK)


class OwnLots(NamedTuple):
    """`reasons` holds, by lot, what the manager said in sending it back."""

    returned: LotPage
    open: LotPage
    reasons: dict[int, str]


def own_lots(caller: Caller, code: str, few: int) -> OwnLots:
    with in_project(caller, code, Permission.READ) as work:
        of_lot, status = col(EntryRow.lot_id) == LotRow.id, col(LotRow.status)
        by_caller = (EntryRow.account_id == work.account_id, col(EntryRow.action).in_(_INSPECTING))
        own = select(EntryRow.seq).where(of_lot, *by_caller).exists()
        turns = select(EntryRow.action).where(of_lot, col(EntryRow.action).in_(_TURNS))
        last_turn = turns.order_by(col(EntryRow.seq).desc()).limit(1).scalar_subquery()
        sent_back: ColumnElement[bool] = last_turn.in_(_SENT_BACK)
        returned = lot_page(work, [status.in_((Status.OPEN, Status.REJECTED)), sent_back, own], 0, few)
        unfinished = lot_page(work, [status == Status.OPEN, or_(last_turn.is_(None), ~sent_back), own], 0, few)
        said = select(EntryRow).where(
            col(EntryRow.lot_id).in_([lot.id for lot in returned.lots]), col(EntryRow.action).in_(_SENT_BACK)
        )
        entries = work.session.exec(said.order_by(col(EntryRow.seq)))
        return OwnLots(returned, unfinished, {entry.lot_id: entry.detail.get("comment", "") for entry in entries})
