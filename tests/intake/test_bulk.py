"""The paths that take many readings at once give just what the one-by-one paths give."""

import random

import pytest

from qa.intake.rows import RowReader
from qa.rules.describe import summary
from qa.rules.engine import judge
from qa.rules.faults import Refused
from tests.intake.reading import read

HEADER = "lot,standard,kind,item,location,value,block_length_mm"
SOUND = {
    "flatness": ["0", "4", "4.0", "5", "7", "0.4cm", "△5"],
    "lap": ["199", "200", "310"],
    "joint_thickness": ["3", "4"],
    "no_mixing": ["√", "合格", "×"],
}
ODD = ["", "/", "1O", "99999", "#N/A", "200 210", "以下空白"]


def table(seed):
    chance = random.Random(seed)
    odd = chance.choice([0, 0.002, 0.05])
    lines = [HEADER]
    for _ in range(20):
        item = chance.choice(list(SOUND))
        labels = f"W{chance.randrange(3)},jgjt17-2020,masonry,{item}"
        later, length = chance.choice([labels, labels, f",,,{item}", ",,,"]), chance.choice(["600", "600.0", "250"])
        for number in range(chance.choice([1, 2, 5, 40])):
            value = chance.choice(ODD if chance.random() < odd else SOUND[item])
            place = chance.choice(["", "/", "A", " B  3 "])
            lines.append(f"{later if number else labels},{place},{value},{length if seed % 2 else ''}")
            if chance.random() < odd:
                lines.append(chance.choice([HEADER, "", ",,,,,,", f"{labels},A,3,5,", ",,,,,以下空白,"]))
    return "\n".join(lines)


def outcome(text):
    try:
        upload = read(text)
    except Refused as refused:
        return refused.faults
    results = [judge(entry.lot) for entry in upload.entries]
    points = [[item.points for item in result.items.values()] for result in results]
    return [repr(entry.lot.readings) for entry in upload.entries], upload.notes, list(map(summary, results)), points


@pytest.mark.parametrize("seed", range(40))
def test_in_bulk_as_one_by_one(seed, monkeypatch):
    # A batch with a header or a ragged row in it is read row by row, so these are short.
    monkeypatch.setattr("qa.intake.tables._TEXT_BATCH", 16)
    taken, take_all = [], RowReader.take_all
    monkeypatch.setattr(RowReader, "take_all", lambda *given: taken.append(given) or take_all(*given))
    in_bulk = outcome(table(seed))
    assert taken
    monkeypatch.setattr(RowReader, "take_all", lambda *_: False)
    monkeypatch.setattr("qa.rules.validation.bare_numbers", lambda _: None)
    monkeypatch.setattr("qa.rules.methods.points.bare_numbers", lambda _: None)
    assert outcome(table(seed)) == in_bulk
