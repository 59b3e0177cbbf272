"""Each target, measured. The sizes are in lots, at full scale."""

from collections.abc import Callable, Iterator
from functools import partial

from benchmarks.processes import Run, in_turn, python, qa
from benchmarks.readings import READINGS_PER_LOT
from benchmarks.table import Line, timed
from benchmarks.workspace import Workspace

_CONTRACTOR, _LARGE_PROJECT = 10_000, 1_000
# A short run is easily disturbed, and cheap to repeat.
_MORE_OFTEN = 5


def check(space: Workspace) -> Iterator[Line]:
    lots = space.scaled(_CONTRACTOR)
    zen = partial(python, "-m", "benchmarks.baselines.zen_check", space.csv(lots))
    ours, theirs = in_turn(space.repeats, partial(_check, space, lots), zen)
    yield timed(f"`qa check`, {_readings(lots)}", ours, "`csv` and one ZEN expression", theirs, 1, under_1_gb=True)


def import_(space: Workspace) -> Iterator[Line]:
    lots = space.scaled(_CONTRACTOR)

    def pandas() -> Run:
        return python("-m", "benchmarks.baselines.pandas_import", space.csv(lots), space.no_database("pandas"))

    ours, theirs = in_turn(space.repeats, partial(space.import_anew, lots), pandas)
    against = "pandas `read_csv`, `to_sql` and one index"
    yield timed(f"`qa import`, {_readings(lots)}", ours, against, theirs, 3, under_1_gb=True)


def ten_times(space: Workspace) -> Iterator[Line]:
    lots = space.scaled(_LARGE_PROJECT)
    works: dict[str, Callable[[int], Run]] = {"check": partial(_check, space), "import": space.import_anew}
    for command, work in works.items():
        large, small = in_turn(space.repeats, partial(work, 10 * lots), partial(work, lots))
        yield timed(f"`qa {command}`, {_readings(10 * lots)}", large, _readings(lots), small, 11)


def start_up(space: Workspace) -> Iterator[Line]:
    imports = "import pandas, sqlmodel"
    works = partial(_check, space, 1), partial(qa, "--help"), partial(python, "-c", imports)
    one_lot, helping, theirs = in_turn(space.repeats * _MORE_OFTEN, *works)
    for work, ours in (("`qa check`, one lot", one_lot), ("`qa --help`", helping)):
        yield timed(work, ours, f'`python -c "{imports}"`', theirs, 0.7)


def _check(space: Workspace, lots: int) -> Run:
    return qa("check", space.csv(lots), exits=(0, 1))


def _readings(lots: int) -> str:
    return f"{lots * READINGS_PER_LOT:,} readings"


ROWS = {"check": check, "import": import_, "ten-times": ten_times, "start-up": start_up}
