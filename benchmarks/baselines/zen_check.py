"""Puts each reading of a CSV through one compiled ZEN expression."""

import csv
import sys
from collections import Counter
from pathlib import Path

import zen

from benchmarks.readings import LIMITS_MM


def main(path: Path) -> None:
    conforms = zen.compile_expression("abs(value) <= limit")
    passed: Counter[tuple[str, str]] = Counter()
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.reader(file)
        next(rows)
        for lot, _, _, _, item, _, value in rows:
            passed[lot, item] += conforms.evaluate({"value": float(value), "limit": LIMITS_MM[item]})
    print(passed.total(), "readings conform")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
