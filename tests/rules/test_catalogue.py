import pytest

from qa.rules.catalogue import Catalogue, built_in
from qa.rules.faults import Refused
from tests.lots import judged

STANDARD = """\
format: 1
version: "1"
code: Q/X 1
name: {zh: 示例, en: Example}
acceptance: {pass_rate: 80, cap: 1.5, beyond_cap: fail, clause: 1.0.1, basis: printed}
"""
KIND = """\
name: {zh: 找平层, en: Screed}
division: {zh: 地面, en: Floors}
sub_item: {zh: 找平层, en: Screed}
facts:
  span_mm: {name: {zh: 跨度, en: Span}, type: number, unit: mm, range: [1, 9000]}
items:
  level:
    name: {zh: 标高, en: Level}
    method: {zh: 水准仪, en: Level}
    clause: 2.10
    basis: printed
    type: deviation
    class: general
    unit: mm
    range: [-99, 99]
    limit: {within: span_mm / 1000}
"""


@pytest.fixture
def pack_with(tmp_path):
    def write(old="", new=""):
        folder = tmp_path / "example"
        folder.mkdir()
        (folder / "standard.yaml").write_text(STANDARD, encoding="utf-8")
        assert old in KIND
        (folder / "screed.yaml").write_text(KIND.replace(old, new) if old else KIND, encoding="utf-8")
        return Catalogue([tmp_path]).pack("example")

    return write


def test_a_folder_is_a_standard_and_its_figures_stay_as_written(pack_with):
    result = judged(pack_with().kind("找平层"), {"span_mm": 3600}, {"level": [3.6]})
    assert (result.verdict, result.items["level"].plan.clause) == ("pass", "2.10")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("    unit: mm\n    range", "    unti: mm\n    range", "screed.yaml, line 14, items.level.unti: unknown key"),
        ("{within:", "{whithin:", "line 16, items.level.limit.0.whithin: unknown key"),
        ("span_mm / 1000", "spam_mm / 1000", "no numeric fact or earlier table “spam_mm”"),
        ("span_mm / 1000", "__import__('os')", "is not a number"),
        ("span_mm / 1000", "4 / 0", "divides by zero"),
        ("span_mm / 1000", "nan", "no numeric fact"),
        ("basis: printed", "basis: interpreted", "needs a note"),
        ("    class: general\n", "    class: general\n    class: advisory\n", "“class” is given twice"),
        ("    range: [-99, 99]\n", "", "needs a plausible range"),
        ("    limit: {within: span_mm / 1000}\n", "", "needs a limit"),
        ("{within: span_mm / 1000}", "{}", "exactly one of"),
        ("{within: span_mm / 1000}", "{within: 3, when: {span_mm: {}}}", "says nothing"),
        ("    unit: mm\n    range", "    applies: {span: big}\n    range", "no fact “span”"),
        ("    unit: mm\n    range", "    tolerance: true\n    range", "no sample rule"),
        ("en: Level}\n    method", "en: Level, roughly}\n    method", "roughly: unknown key"),
        ("items:", "items: [", "can't be read"),
        ("items:", "deep: " + "[" * 30 + "]" * 30 + "\nitems:", "nested more than 20 deep"),
    ],
)
def test_a_faulty_pack_is_refused_with_its_file_and_place(pack_with, old, new, said):
    pack = pack_with(old, new)
    assert said in "\n".join(fault.describe() for fault in pack.faults())
    with pytest.raises(Refused):
        pack.kind("screed")


def test_a_users_pack_cannot_stand_in_for_a_built_in_one(tmp_path):
    (tmp_path / "jgj1-91").mkdir()
    (tmp_path / "jgj1-91" / "standard.yaml").write_text(STANDARD, encoding="utf-8")
    with pytest.raises(Refused, match="already a pack"):
        Catalogue([tmp_path])


def test_names_match_in_either_language_whatever_their_case_width_or_spacing():
    kind = built_in().kind("ＪＧＪ/T17—2020", " Masonry ")
    assert kind.item_index.find("表面\n平整度").id == "flatness"
    assert built_in().kind("jgjt17-2020", "mortar").facts["grade"].choice_index.find("ma5") == "Ma5.0"
    with pytest.raises(Refused, match="the nearest is “masonry”"):
        built_in().kind("jgjt17-2020", "masonary")
