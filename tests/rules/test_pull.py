"""JGJ/T 17-2020 8.8.11 and 8.8.12. A mechanical M8 in B05 has a capacity of 3.38 kN and is proved at 2.704 kN."""

import pytest

from qa.rules.anchors import carrying, draw
from tests.lots import SOUND_ANCHOR as OK
from tests.lots import exact, judged, kind_of

SLIP = {**OK, "slip": True}
FACTS = {"anchor_type": "mechanical", "anchor_size": "M8", "substrate": "B05A3.5", "quantity": 400}


def verdicts(specimens, destructive=(), **facts):
    result = judged("jgjt17-2020/anchor_test", FACTS | facts, {"pull_test": specimens, "destructive_test": destructive})
    return result.items["pull_test"].verdict, result.items["destructive_test"].verdict, result.verdict


@pytest.mark.parametrize(
    ("specimens", "destructive", "expected"),
    [
        ([OK] * 20, [], ("pass", "not_applicable", "pass")),
        ([OK] * 19, [], ("incomplete", "not_applicable", "incomplete")),
        ([OK] * 20, [3.38], ("pass", "not_applicable", "pass")),
        ([OK] * 20, [3.37], ("pass", "fail", "fail")),
        ([SLIP] + [OK] * 18, [4, 4, 4], ("incomplete", "not_applicable", "incomplete")),
        ([SLIP] + [OK] * 19, [], ("retest", "retest", "retest")),
        ([SLIP] + [OK] * 19, [4, 4], ("retest", "retest", "retest")),
        ([SLIP] + [OK] * 19, [3.38, 4, 4], ("pass", "pass", "pass")),
        ([SLIP] + [OK] * 19, [3.37], ("fail", "fail", "fail")),
        ([SLIP] + [OK] * 19, [4, 4, 4, 3.37], ("fail", "fail", "fail")),
        ([SLIP] * 2, [], ("fail", "not_applicable", "fail")),
        ([SLIP] * 2 + [OK] * 60, [4, 4, 4], ("fail", "not_applicable", "fail")),
    ],
)
def test_a_planned_twenty(specimens, destructive, expected):
    assert verdicts(specimens, destructive) == expected


def test_only_failing_more_than_five_percent_is_final():
    def final(specimens, destructive):
        lot = judged("jgjt17-2020/anchor_test", FACTS, {"pull_test": specimens, "destructive_test": destructive})
        return lot.items["pull_test"].final

    assert final([SLIP] * 2, [])
    assert not final([SLIP] + [OK] * 19, [1])


def test_a_larger_planned_sample_sets_the_denominator():
    assert verdicts([SLIP] + [OK] * 19, quantity=100)[0] == "fail"
    assert verdicts([SLIP] + [OK] * 19, quantity=100, sample_size=20)[0] == "retest"


@pytest.mark.parametrize("change", [{"hold_s": 119}, {"load_kn": 2.703, "end_load_kn": 2.703}])
def test_a_specimen_that_was_not_fully_loaded_proves_nothing_but_can_still_fail(change):
    assert verdicts([OK] * 4 + [OK | change], quantity=100)[0] == "incomplete"
    assert verdicts([OK] * 4 + [SLIP | change], quantity=100)[0] == "fail"


def test_an_anchor_that_appendix_f_lacks_needs_the_makers_capacity():
    assert verdicts([OK] * 20, anchor_size="M16")[0] == "incomplete"
    assert verdicts([OK] * 20, anchor_size="M16", characteristic_kn=3.5)[0] == "pass"
    assert verdicts([SLIP] * 2, anchor_size="M16")[0] == "fail"


def test_a_bonded_anchors_load_is_marked_as_interpreted():
    def basis(anchor_type):
        return judged("jgjt17-2020/anchor_test", FACTS | {"anchor_type": anchor_type}).items["pull_test"].plan.basis

    assert (basis("mechanical"), basis("bonded")) == ("printed", "interpreted")


@pytest.mark.parametrize(
    ("failed", "sound", "verdict"), [(1, 7, "pass"), (1, 6, "incomplete"), (2, 0, "fail"), (2, 40, "fail")]
)
def test_a_hundred_tie_bars_are_sampled_by_eight_of_which_one_may_fail(failed, sound, verdict):
    bar = {**OK, "load_kn": 6, "end_load_kn": 5.7}
    specimens = [{**bar, "damage": True}] * failed + [bar] * sound
    assert judged("jgjt17-2020/tie_bar_test", {"quantity": 100}, {"pull_test": specimens}).verdict == verdict


def test_a_draw_can_be_repeated_from_its_seed_and_grows_without_changing():
    five = draw(400, 5, "seed")
    assert five == draw(400, 5, "seed") != draw(400, 5, "another")
    assert set(five) < set(draw(400, 20, "seed")) <= set(range(1, 401))
    assert draw(3, 3, "seed") == [1, 2, 3]


def test_the_anchors_that_carry_a_load_are_those_whose_design_value_times_point_six_reaches_it():
    options = carrying(kind_of("jgjt17-2020/anchor_test"), exact(1.014), {"substrate": "B05A3.5"})
    assert [(option.facts["anchor_type"], option.facts["anchor_size"]) for option in options] == [
        ("mechanical", "M6"),
        ("mechanical", "M8"),
        ("mechanical", "M10"),
        ("bonded", "M10"),
        ("bonded", "M12"),
    ]
