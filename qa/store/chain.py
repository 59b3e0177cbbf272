"""A lot's hash chain. docs/audit.md says what it does and doesn't prove.

Each entry's hash covers the one before it, the entry itself, what it changed in the lot's state, and the readings,
attachment and snapshot that it added. Stored chains depend on every byte of this: change nothing that is hashed.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, date, datetime
from hashlib import sha256
from typing import Any

from qa.store.tables import AttachmentRow, EntryRow, LotRow, ReportRow

State = dict[str, Any]

_LOT = (
    "building_id", "sub_item_id", "standard", "kind", "name", "number", "storey", "crew", "location",
    "inspected_on", "facts", "not_applicable", "populations", "events", "status", "round", "counts_from",
    "failed_at", "final", "verdict", "first_verdict", "created_at",
)  # fmt: skip
_REPORT = (
    "number", "round", "opened_at", "opened_by", "owner", "due", "description", "failures", "final", "unsafe",
    "route", "document_seq", "closed_at", "closed_by", "closing_comment",
)  # fmt: skip
_ATTACHMENT = ("item", "ref", "name", "caption", "media_type", "sha256")
_encode = json.JSONEncoder(sort_keys=True, separators=(",", ":"), check_circular=False).encode


def state_of(lot: LotRow, support_ids: Iterable[int], reports: Iterable[ReportRow]) -> State:
    """Everything about a lot that can change, as JSON data. Replaying its entries' `changes` must give this."""
    state = {name: _plain(getattr(lot, name)) for name in _LOT}
    state["rests_on"] = sorted(support_ids)
    for report in reports:
        state[f"report {report.number}"] = {name: _plain(getattr(report, name)) for name in _REPORT}
    return state


def changes(before: State, after: State) -> State:
    return {name: value for name, value in after.items() if name not in before or before[name] != value}


def origin(project_code: str, serial: int) -> str:
    """What a lot's first entry follows, so that one lot's chain can't pass for another's."""
    return digest([project_code, serial])


def seal(
    previous: str,
    entry: EntryRow,
    readings: Sequence[Sequence[Any]] = (),
    attachment: AttachmentRow | None = None,
    snapshot: str | None = None,
) -> str:
    """The entry's hash. `readings` are the `Stored` rows that it added."""
    attached = attachment and [getattr(attachment, name) for name in _ATTACHMENT]
    own = [entry.seq, entry.action, entry.account_id, entry.by, _plain(entry.at), entry.detail, entry.changes]
    return digest([previous, own, readings, attached, snapshot])


def digest(data: Sequence[Any] | Mapping[str, Any] | str) -> str:
    return sha256(_encode(data).encode()).hexdigest()


def _plain(value: Any) -> Any:
    if isinstance(value, datetime):
        return value.astimezone(UTC).isoformat(timespec="microseconds")
    return value.isoformat() if isinstance(value, date) else value
