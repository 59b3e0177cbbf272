"""Telling a sheet that was saved again, or filled in further, from one of new readings.

Counting the same measurements twice would dilute a failure, and dropping new ones could hide one.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from qa.rules.readings import Reading
from qa.services import errors
from qa.services.stored_lot import StoredLot
from qa.store.readings import Stored, counts, reading_of
from qa.store.terms import Action

_BEYOND_CHANCE = 3

Runs = Mapping[str, Sequence[Reading]]


def not_yet_imported(stored: StoredLot, offered: Runs) -> Runs:
    """Takes off the front of each item's readings what earlier imports of the lot brought.

    A sheet that mostly repeats one, but not quite, was edited. That is refused: a reading is corrected in its lot.
    """
    successors = {row.supersedes: row for row in stored.readings if row.supersedes}

    def versions(row: Stored | None) -> Iterator[Reading]:
        while row and row.value is not None:
            yield reading_of(stored.kind, row)._replace(ref=None)
            row = successors.get(row.ref)

    rest = dict(offered)
    for runs in _imports(stored):
        found = {
            row: at < len(rest.get(item, ())) and rest[item][at] in versions(row)
            for item, run in runs.items()
            for at, row in enumerate(run)
        }
        if not all(found.values()):
            # Not the whole of that sheet, so what it lacks or what a new round has set aside tells nothing.
            found = {row: same for row, same in found.items() if row.item in offered and counts(stored.row, row)}
        if all(found.values()):
            rest |= {item: rest[item][len(runs[item]) :] for item in {row.item for row in found}}
            continue
        measured = [same for row, same in found.items() if row.value not in ("true", "false")]
        if sum(measured) >= _BEYOND_CHANCE and sum(measured) * 2 > len(measured):
            edited = next(row.item for row, same in found.items() if not same)
            raise errors.SHEET_EDITED(name=stored.kind.items[edited].name)
    return rest


def _imports(stored: StoredLot) -> list[defaultdict[str, list[Stored]]]:
    """What each import added, by item."""
    imports = {
        entry.seq: defaultdict[str, list[Stored]](list) for entry in stored.entries if entry.action is Action.IMPORT
    }
    for row in stored.readings:
        if row.seq in imports:
            imports[row.seq][row.item].append(row)
    return list(imports.values())
