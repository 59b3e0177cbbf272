"""Each clause of a standard, with the items that cover it or the reason why none does, as Markdown."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from qa.rules.catalogue import Pack
from qa.rules.pack import Kind

GENERATED = "`qa rules pages --out docs` writes this page from the rule packs. Change the packs, not the page."

_TABLE_NUMBER = re.compile(r"-\d+$")


class Clause(NamedTuple):
    """`covered_by` gives, for each kind, its items and other rules that cite the clause."""

    number: str
    section: str
    covered_by: dict[str, list[str]]
    reason: str | None


def clauses_of(pack: Pack) -> list[Clause]:
    coverage = pack.coverage()
    if coverage is None:
        return []
    cited, reasons = citations(pack), coverage.not_covered
    return [
        Clause(number, section, cited.get(number, {}), reasons.get(number, reasons.get(section)))
        for section, count in coverage.sections.items()
        for number in (f"{section}.{index}" for index in range(1, count + 1))
    ]


def citations(pack: Pack) -> dict[str, dict[str, list[str]]]:
    """By clause of this standard, and then by kind. A table's number counts as its clause."""
    found: defaultdict[str, dict[str, list[str]]] = defaultdict(dict)
    for kind in pack.kinds():
        for name, cited in _cited(kind):
            for clause in (part.strip() for listed in cited if listed for part in listed.split(",")):
                if " " in clause:  # another standard's, such as GB 50203 9.1.2
                    continue
                names = found[_TABLE_NUMBER.sub("", clause)].setdefault(kind.id, [])
                names += [] if name in names else [name]
    return dict(found)


def clauses_page(packs: Iterable[Pack]) -> str:
    lines = [
        "# Clauses",
        "",
        GENERATED,
        "",
        "Each clause is either covered by the items named, or listed with the reason why it is not. An item covers",
        "what a site can measure or observe of its clause, which may not be all that the clause says. Design",
        "calculations are not covered. [Rules to confirm](rules-to-confirm.md) lists the figures that these standards",
        "don't print.",
    ]
    for pack in packs:
        if clauses := clauses_of(pack):
            covered = sum(bool(clause.covered_by) for clause in clauses)
            lines += [*pack_heading(pack), "", f"Items cover {covered} of its {len(clauses)} clauses."]
            lines += markdown_table(("Clause", "Covered by", "Why not"), _rows(clauses))
    return "\n".join(lines) + "\n"


def pack_heading(pack: Pack) -> list[str]:
    standard = pack.standard
    notice = ["", standard.notice.en] if standard.notice else []
    return ["", f"## {standard.code}", "", f"{standard.name.en} (`{standard.id}`).", *notice]


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(" ".join(cell.replace("|", "\\|").split()) for cell in cells) + " |"

    return ["", line(header), "|" + "---|" * len(header), *map(line, rows)]


def _cited(kind: Kind) -> Iterator[tuple[str, list[str | None]]]:
    for item in kind.items.values():
        yield f"`{item.id}`", [item.clause, *item.covers, *(row.clause for row in item.limit)]
    for table in kind.tables.values():
        yield f"table `{table.id}`", [table.clause, *(row.clause for row in table.rows)]
    if kind.sample:
        yield "the sample rule", [kind.sample.clause, *(row.clause for row in kind.sample.rows)]
    yield "the pass rule", [kind.acceptance.clause]
    for due in kind.due:
        yield f"the due date of `{due.item}`", [due.clause]


def _rows(clauses: Sequence[Clause]) -> Iterator[tuple[str, str, str]]:
    """Neighbours in a section that are left out for the same reason share a row."""

    def run(clause: Clause) -> object:
        return clause.number if clause.covered_by else (clause.section, clause.reason)

    for _, group in groupby(clauses, key=run):
        first, *rest = group
        number = (
            f"{first.number}–{rest[-1].number}" if rest else first.number if "." in first.section else first.section
        )
        covered_by = "; ".join(f"{kind}: {', '.join(names)}" for kind, names in first.covered_by.items())
        yield number, covered_by, "" if covered_by else first.reason or "**No item and no reason**"
