import pytest

from qa.rules.faults import Refused
from qa.rules.project_rules import ProjectRules, faults, tighten
from qa.rules.text import same
from tests.lots import judged, kind_of

MASONRY = kind_of("jgjt17-2020/masonry")
EXTRA = {
    "name": {"zh": "阴阳角方正", "en": "Square corners"},
    "method": {"zh": "角尺", "en": "Square"},
    "clause": "Contract 4.2",
    "type": "deviation",
    "class": "general",
    "tolerance": True,
    "unit": "mm",
    "range": [-100, 100],
    "limit": {"within": 3},
}


def under(stricter, key, readings, kind=MASONRY, facts=None):
    rules = ProjectRules.read({"stricter": {key: stricter}})
    assert faults(kind, rules) == []
    return judged(tighten(kind, rules), facts, {key: readings}).items[key]


def test_a_tighter_tolerance_brings_its_cap_with_it_and_is_cited():
    result = under({"within": 2, "reason": "Contract 4.1"}, "flatness", [1, 1, 1, 1, 3.1])
    assert result.verdict == "fail"
    assert (result.plan.requirement.en, result.plan.basis) == ("2 mm", "project")
    assert (result.plan.citations[-1].basis, result.plan.citations[-1].note.en) == ("project", "Contract 4.1")


def test_a_rate_a_sample_and_a_supplementary_item_can_be_tightened():
    assert under({"pass_rate": 90}, "flatness", [1, 1, 1, 1, 5]).verdict == "fail"
    assert under({"sample": 10}, "flatness", [1] * 9).verdict == "incomplete"
    assert under({"required": True}, "sample_wall", []).verdict == "incomplete"


def test_a_figure_that_tightens_one_row_never_loosens_another():
    # 6 mm up to 10 m, and 10 mm above.
    assert under({"within": 8}, "plumb_total", [7] * 5, facts={"total_height_m": 9}).verdict == "fail"
    assert under({"within": 8}, "plumb_total", [9] * 5, facts={"total_height_m": 30}).verdict == "fail"


def test_a_stricter_figure_for_a_mean_binds_the_mean():
    blocks, facts = kind_of("jgjt17-2020/block_delivery"), {"use": "load_bearing"}
    assert under({"min": 0.7}, "splitting_strength", [0.6, 0.8], blocks, facts).verdict == "pass"
    assert under({"min": 0.7}, "splitting_strength", [0.6, 0.7], blocks, facts).verdict == "fail"


@pytest.mark.parametrize(
    ("key", "stricter"),
    [
        ("flatness", {"within": 5}),
        ("flatness", {"max": 5}),
        ("flatness", {"pass_rate": 79}),
        ("flatness", {"sample": 4}),
        ("flatness", {"min": 5}),
        ("bed_joint_fullness", {"min": 90}),
        ("bed_joint_fullness", {"within": 3}),
        ("no_mixing", {"max": 1}),
        ("top_closure", {"min": 999999999999999}),
        ("moisture", {"pass_rate": 90}),
    ],
)
def test_loosening_and_nonsense_are_refused(key, stricter):
    assert [fault.code for fault in faults(MASONRY, ProjectRules.read({"stricter": {key: stricter}}))] == [
        "not_stricter"
    ]


def test_an_extra_item_is_judged_like_any_other_and_survives_being_stored():
    rules = ProjectRules.read(ProjectRules.read({"items": {"corners": EXTRA}}).plain())
    assert faults(MASONRY, rules) == []
    result = judged(tighten(MASONRY, rules), {}, {"corners": [4.6]}).items["corners"]
    assert (result.verdict, result.plan.basis) == ("fail", "project")
    assert "corners" not in MASONRY.items


def test_an_extra_item_cannot_replace_one_of_the_standards():
    rules = ProjectRules.read({"items": {"flatness": {**EXTRA, "limit": {"within": 50}}}})
    assert [fault.code for fault in faults(MASONRY, rules)] == ["item_exists"]
    assert judged(tighten(MASONRY, rules), {}, {"flatness": [7]}).verdict == "fail"


def test_an_unknown_key_is_refused():
    with pytest.raises(Refused, match=r"stricter\.flatness\.withn: unknown key"):
        ProjectRules.read({"stricter": {"flatness": {"withn": 3}}})


def test_an_extra_pull_test_cannot_take_over_the_standards_destructive_tests():
    anchors = kind_of("jgjt17-2020/anchor_test")
    extra = anchors.items["pull_test"].model_copy(update={"id": "extra", "name": same("Extra"), "aliases": ()})
    found = faults(anchors, ProjectRules(items={"extra": extra}))
    assert "more than one pull test" in found[0].message.en
