"""Cube groups, the two lot rules, and the joint shear test."""

import pytest

from tests.lots import exact, judged


def mortar(groups, **facts):
    facts = {"use": "masonry", "grade": "Ma5.0", **facts}
    return judged("jgjt17-2020/mortar", facts, {"cube_strength": groups}).items["cube_strength"]


def concrete(groups, **facts):
    return judged("jgj1-91/joint", {"grade": "C30", **facts}, {"cube_strength": groups}).items["cube_strength"]


def shear(loads, kind="jgjt17-2020/mortar", grade="Ma5.0"):
    specimens = [{"load_n": load, "width_mm": 200, "length_mm": 250} for load in loads]
    return judged(kind, {"use": "masonry", "grade": grade}, {"joint_shear": specimens}).items["joint_shear"]


@pytest.mark.parametrize(
    ("cubes", "group"),
    [
        ([5.1, 6.0, 6.9], 6.0),  # both exactly 15% off
        ([5.9, 6.0, 6.9], 6.3),
        ([5.9, 6.0, 6.91], 6.0),
        ([6.2, 6.25, 6.3], 6.2),  # half goes to even
        ([6.3, 6.35, 6.4], 6.4),
    ],
)
def test_a_group_is_its_mean_or_its_median(cubes, group):
    assert mortar([{"cubes_mpa": cubes}]).figures["groups_mpa"] == (exact(group),)


def test_the_working_names_the_cube_that_was_set_aside():
    assert "7.5 is more than 15% from the median 6.0" in mortar([{"cubes_mpa": [7.5, 5.8, 6.0]}]).points[0].working.en


def test_loads_become_strengths():
    # 1.35 × 22.2 kN / 70.7² is 5.996; 800 kN / 150² is 35.56; 400 kN / 100² × 0.95 is 38.
    assert mortar([{"loads_kn": [22.2] * 3}]).figures["groups_mpa"] == (exact(6.0),)
    assert concrete([{"loads_kn": [800] * 3}]).figures["groups_mpa"] == (exact(35.6),)
    assert concrete([{"loads_kn": [400] * 3}], cube_mm="100").figures["groups_mpa"] == (exact(38.0),)


def test_a_void_group_warns_and_with_no_other_calls_for_a_retest():
    void = {"cubes_mpa": [4, 6, 8]}
    assert mortar([void, 6]).verdict == "warning"
    assert mortar([void]).verdict == "retest"
    assert mortar([void, 6, 6], planned_groups=3).verdict == "incomplete"


@pytest.mark.parametrize(
    ("groups", "verdict"),
    [
        ([4.25, 5.5, 6.75], "pass"),
        ([4.24, 7, 7], "fail"),
        ([5.5, 5.5, 5.49], "fail"),
        ([5.5, 5.5], "pass"),
        ([5.4, 9], "fail"),
    ],
)
def test_the_mortar_rule(groups, verdict):
    assert mortar(groups).verdict == verdict


def test_planned_groups_are_awaited_unless_one_is_already_too_low():
    assert mortar([4.25], planned_groups=3).verdict == "incomplete"
    assert mortar([4.2], planned_groups=3).verdict == "fail"


@pytest.mark.parametrize(
    ("groups", "verdict"),
    [
        ([28.5, 40.5], "pass"),
        ([28.4, 50], "fail"),
        ([34.4], "fail"),
        ([32.875] * 10, "pass"),  # S is taken as 2.5: 30 + 1.15 × 2.5
        ([32.874] * 10, "fail"),
        ([30, 40] * 5, "fail"),  # S = 5.27, and 35 − 6.06 is under 30
        ([32, 42] * 5, "pass"),
        ([26.9] + [45] * 9, "fail"),
        ([26.9] + [45] * 14, "pass"),
    ],
)
def test_the_concrete_rule(groups, verdict):
    assert concrete(groups).verdict == verdict


@pytest.mark.parametrize(
    ("loads", "verdict", "kept"),
    [
        ([17000] * 12, "pass", 12),
        ([16999] * 12, "fail", 12),
        ([16000] * 6 + [24000] * 6, "pass", 12),  # each exactly 20% from the mean
        ([20000] * 6 + [10000] * 3 + [30000] * 3, "pass", 6),
        ([20000] * 5 + [10000] * 4 + [30000] * 3, "retest", 5),
    ],
)
def test_joint_shear_drops_those_more_than_a_fifth_from_the_mean(loads, verdict, kept):
    result = shear(loads)
    assert (result.verdict, result.figures["kept"]) == (verdict, kept)


def test_joint_shear_needs_all_twelve_and_is_only_recorded_where_no_limit_is_printed():
    assert shear([20000] * 11).verdict == "incomplete"
    assert shear([1000] * 12, "db21-mos-2025/mortar", "MG5").verdict == "recorded"


def test_the_rule_that_is_cited_is_the_one_that_the_number_of_groups_chose():
    assert (mortar([6, 6]).plan.basis, mortar([6, 6, 6]).plan.basis) == ("interpreted", "referenced")
