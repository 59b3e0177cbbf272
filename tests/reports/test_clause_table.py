import pytest

from qa.reports.clause_table import citations, clauses_of, clauses_page
from qa.rules.catalogue import built_in
from tests.docs.pages import text_of

PACKS = built_in().packs


def test_the_page_in_the_docs_is_current():
    assert text_of("docs/clauses.md") == clauses_page(PACKS.values()), "run: qa rules pages --out docs"


@pytest.mark.parametrize("pack", PACKS.values(), ids=PACKS)
def test_each_clause_is_covered_or_has_a_reason(pack):
    clauses = clauses_of(pack)
    assert clauses
    assert [clause.number for clause in clauses if not (clause.covered_by or clause.reason)] == []


@pytest.mark.parametrize("pack", PACKS.values(), ids=PACKS)
def test_no_rule_or_reason_names_a_clause_that_the_standard_lacks(pack):
    numbers, coverage = {clause.number for clause in clauses_of(pack)}, pack.coverage()
    assert set(citations(pack)) <= numbers
    assert set(coverage.not_covered) <= numbers | set(coverage.sections)


def test_an_item_covers_each_clause_in_its_list_and_a_table_counts_as_its_clause():
    cited = citations(PACKS["jgjt17-2020"])
    assert all("`embedment`" in cited[clause]["anchor_install"] for clause in ("F.0.1", "F.0.2", "F.0.3"))
    assert "`flatness`" in cited["8.9.1"]["masonry"]


def test_another_standards_clause_is_not_taken_for_this_ones():
    # The blocks' age is GB 50203 9.1.2.
    assert not any("`block_age`" in kinds.get("masonry", ()) for kinds in citations(PACKS["jgjt17-2020"]).values())
