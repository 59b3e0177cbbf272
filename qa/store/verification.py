"""Checking stored lots against their chains."""

import json
from collections.abc import Iterator
from hashlib import sha256
from itertools import groupby
from operator import attrgetter

from sqlmodel import Session, col, select

from qa.rules.text import Text
from qa.store import chain, readings
from qa.store.tables import AttachmentRow, ContentRow, EntryRow, LinkRow, LotRow, ProjectRow, ReportRow, SnapshotRow

_MISSING_ENTRY = Text("缺少第 {seq} 条操作记录", "entry {seq} is missing")
_BROKEN = Text(
    "第 {seq} 条操作记录（{action}）或其实测值、附件、冻结记录被改动、删除或插入",
    "entry {seq} ({action}), or a reading, attachment or frozen record of it, was altered, removed or inserted",
)
_STRAY = Text(
    "有不属于任何操作记录的实测值、附件或冻结记录", "it has a reading, attachment or frozen record that no entry added"
)
_CUT_SHORT = Text("最后的操作记录被删除或插入", "its last entries were removed or inserted")
_STATE = Text("现状与操作记录不符：{names}", "it differs from what its entries say in: {names}")
_CONTENT = Text("附件“{name}”的内容被改动或删除", "the content of the attachment “{name}” was altered or removed")


def breaks(session: Session, project: ProjectRow, lot: LotRow) -> Iterator[Text]:
    """How the lot differs from what was written."""
    entries = session.exec(select(EntryRow).where(EntryRow.lot_id == lot.id).order_by(col(EntryRow.seq))).all()
    rows = sorted(readings.load(session, lot.id), key=attrgetter("seq"))
    added = {seq: list(group) for seq, group in groupby(rows, key=attrgetter("seq"))}
    attachments = {row.seq: row for row in session.exec(select(AttachmentRow).where(AttachmentRow.lot_id == lot.id))}
    snapshots = {row.seq: row.record for row in session.exec(select(SnapshotRow).where(SnapshotRow.lot_id == lot.id))}

    head, replayed = chain.origin(project.code, lot.serial), chain.State()
    for seq, entry in enumerate(entries, 1):
        if entry.seq != seq:
            yield _MISSING_ENTRY.format(seq=seq)
            return
        if entry.hash != chain.seal(head, entry, added.get(seq, []), attachments.get(seq), snapshots.get(seq)):
            yield _BROKEN.format(seq=seq, action=entry.action.value)
        head = entry.hash
        replayed |= entry.changes

    if not {*added, *attachments, *snapshots} <= set(range(1, len(entries) + 1)):
        yield _STRAY
    if (len(entries), head) != (lot.seq, lot.head):
        yield _CUT_SHORT
    supports = session.exec(select(LinkRow.support_id).where(LinkRow.lot_id == lot.id))
    state = chain.state_of(lot, supports, session.exec(select(ReportRow).where(ReportRow.lot_id == lot.id)).all())
    # By their digests, since Python holds false and 0 to be equal.
    said, found = ({name: chain.digest([part]) for name, part in one.items()} for one in (replayed, state))
    if differing := chain.changes(said, found) | chain.changes(found, said):
        yield _STATE.format(names=", ".join(differing))
    # A frozen record finds its photos by id, which the database gives only after their entries are sealed.
    held = {(attachment.id, attachment.sha256) for attachment in attachments.values()}
    for noted in (noted for record in snapshots.values() for noted in json.loads(record)["attachments"]):
        if (noted["id"], noted["sha256"]) not in held:
            yield _CONTENT.format(name=noted["name"])
    for attachment in attachments.values():
        data = session.exec(select(ContentRow.data).where(ContentRow.sha256 == attachment.sha256)).first()
        if not isinstance(data, bytes) or sha256(data).hexdigest() != attachment.sha256:
            yield _CONTENT.format(name=attachment.name)
