"""Times the product against its baselines and prints a Markdown table: `make bench ARGS="check --scale 0.1"`."""

import sys
from argparse import ArgumentParser
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.processes import Failed
from benchmarks.rows import ROWS
from benchmarks.table import HEAD, machine
from benchmarks.workspace import Workspace


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"any of {', '.join(ROWS)}; by default all")
    parser.add_argument("--scale", type=float, default=1, help="the share of the full sizes to run, such as 0.1")
    parser.add_argument("--repeats", type=int, default=3, help="how often each process is timed (default: 3)")
    given = parser.parse_intermixed_args()
    if unknown := [name for name in given.rows if name not in ROWS]:
        parser.error(f"there is no row {', '.join(unknown)}; the rows are {', '.join(ROWS)}")
    if not (0 < given.scale <= 1 and given.repeats > 0):
        parser.error("--scale is above 0 and at most 1, and --repeats is at least 1")

    print(machine())
    print(f"Times are medians of {given.repeats} or more runs, taken in turn. Memory is the highest resident peak.")
    if given.scale != 1:
        print(f"**At {given.scale:g} of the full sizes: the targets are set for the full ones.**")
    print(f"\n{HEAD}", flush=True)
    with TemporaryDirectory(prefix="qa-bench-") as folder:
        space = Workspace(Path(folder), given.scale, given.repeats)
        for name in given.rows or ROWS:
            for line in ROWS[name](space):
                print(line, flush=True)


try:
    main()
except Failed as failure:
    sys.exit(str(failure))
