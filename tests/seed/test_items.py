"""Every item of every pack, held against values worked from the standard's text.

`<standard>/<kind>.yaml` has the lot's `facts` and a list of `cases`. A case names an `item`, may change `facts` (null
takes one away), and says any of:

    conforms, warns, misses, beyond_cap   values, each tried as a full sample. `warns` is between the hard limit and the
                                          advised one. An interval may be given as its length, and for an item judged
                                          from facts a value is a mapping of facts
    readings                              one run of readings, for `verdict`, `passed` and `figures`
    verdict, class, required, waivable    what the item then has; with no `readings`, while it has none
"""

from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from qa.rules.catalogue import built_in
from qa.rules.describe import statement
from tests.lots import judged

FOLDER = Path(__file__).parent
TABLES = {
    f"{path.parent.name}/{path.stem}": yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted(FOLDER.glob("*/*.yaml"))
}
MARKS = {"conforms": "conforms", "warns": "outside_advice", "misses": "misses", "beyond_cap": "beyond_cap"}
KEYS = {"item", "facts", "readings", "verdict", "class", "required", "waivable", "passed", "figures", *MARKS}
CASES = [
    pytest.param(kind, {**table.get("facts", {}), **case.get("facts", {})}, case, id=f"{kind}/{case['item']}-{index}")
    for kind, table in TABLES.items()
    for index, case in enumerate(table["cases"])
]


def outcome(kind, facts, item, readings):
    return judged(kind, facts, {item: readings} if readings else {}).items[item]


def full_sample(kind, facts, item, value):
    empty = outcome(kind, facts, item, [])
    if empty.plan.item.type == "fact":
        return outcome(kind, {**facts, **value}, item, [])
    return outcome(kind, facts, item, [value] * empty.required)


@pytest.mark.parametrize(("kind", "facts", "case"), CASES)
def test_item(kind, facts, case):
    assert set(case) <= KEYS
    assert set(case) - {"item", "facts", "readings"}, "the case expects nothing"
    item = case["item"]
    result = outcome(kind, facts, item, case.get("readings"))
    got = {
        "verdict": result.verdict,
        "class": result.plan.item_class,
        "required": result.required,
        "waivable": result.plan.item.waivable,
        "passed": result.passed,
    }
    assert {key: got[key] for key in got if key in case} == {key: case[key] for key in got if key in case}
    for name, figure in case.get("figures", {}).items():
        wanted = tuple(Decimal(str(part)) for part in figure) if isinstance(figure, list) else Decimal(str(figure))
        assert result.figures[name] == wanted

    for key, mark in MARKS.items():
        for value in case.get(key, []):
            sample = full_sample(kind, facts, item, value)
            miss = "warning" if sample.plan.item_class == "advisory" else "fail"
            assert sample.verdict == {"conforms": "pass", "warns": "warning"}.get(key, miss), (key, value)
            if sample.plan.item.tolerance:
                assert {point.mark for point in sample.points} == {mark}, (key, value)


@pytest.mark.parametrize("kind", list(built_in().kinds()), ids=lambda kind: f"{kind.standard.id}/{kind.id}")
def test_every_item_has_its_class_and_both_outcomes_tested(kind):
    cases = TABLES[f"{kind.standard.id}/{kind.id}"]["cases"]
    for key, item in kind.items.items():
        own = [case for case in cases if case["item"] == key]
        verdicts = {case.get("verdict") for case in own}
        assert any("class" in case for case in own), key
        # A destructive test can pass only beside a proof test, which tests/rules/test_pull.py gives it.
        sound = {"not_applicable"} if item.type == "destructive_test" else {"pass", "recorded"}
        assert any(case.get("conforms") for case in own) or verdicts & sound, key
        missed = any(case.get("misses") or case.get("beyond_cap") for case in own)
        assert missed or verdicts & {"fail", "warning", "retest"}, key
        assert not item.tolerance or any(case.get("beyond_cap") for case in own), key


@pytest.mark.parametrize("kind", list(built_in().kinds()), ids=lambda kind: f"{kind.standard.id}/{kind.id}")
def test_a_lot_with_nothing_known_is_incomplete_and_still_says_what_to_check(kind):
    plan = statement(judged(kind))
    assert plan.verdict == "incomplete"
    assert all(item.requirement.zh and item.requirement.en for item in plan.items)


@pytest.mark.parametrize("pack", list(built_in().packs.values()), ids=lambda pack: pack.standard.id)
def test_the_pack_is_sound(pack):
    assert [fault.describe() for fault in pack.faults()] == []
