import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qa.reports.file_names import FileNames, file_name


@pytest.mark.parametrize(
    ("stem", "name"),
    [
        ("3号楼 2层\n填充墙", "3号楼 2层 填充墙.pdf"),
        ("../x", "_x.pdf"),
        ("C:\\a?", "C__a_.pdf"),
        ("..", "_.pdf"),
        ("", "_.pdf"),
        ("nul", "_nul.pdf"),
        ("COM1.a", "_COM1.a.pdf"),
        ("concrete. ", "concrete.pdf"),
        ("-rf\u202e\x00", "rf.pdf"),
    ],
)
def test_a_name_is_one_safe_segment(stem, name):
    assert file_name(stem, "pdf") == name


def test_names_that_differ_only_in_case_are_told_apart():
    names = FileNames()
    taken = [names.take(stem, "pdf") for stem in ("a", "A", "a (3)", "a", "a (2)")]
    assert taken == ["a.pdf", "A (2).pdf", "a (3).pdf", "a (4).pdf", "a (2) (2).pdf"]


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.text(max_size=8), max_size=6), st.integers(1, 300))
def test_any_names_are_unique_and_short(stems, times):
    names = FileNames()
    taken = [names.take(stem * times, "xlsx") for stem in stems * 2]
    assert len({name.casefold() for name in taken}) == len(taken)
    assert all(len(name.encode()) <= 255 and not set(name) & set('<>:"/\\|?*\n') for name in taken)
