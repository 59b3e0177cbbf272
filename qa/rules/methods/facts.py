"""Items that take no reading: a fact of the lot is itself held against the limit."""

from qa.rules.circumstances import Circumstances, Undecided
from qa.rules.limits import Rule
from qa.rules.methods.case import Case, missed, unmeasured
from qa.rules.results import ItemResult
from qa.rules.text import Text
from qa.rules.verdicts import Mark, Verdict
from qa.rules.wording import fact_words, rule_words

_MEETS = Text("{fact}为 {value}，满足 {limit}", "{fact}, {value}, meets {limit}")
_MISSES = Text("{fact}为 {value}，不满足 {limit}", "{fact}, {value}, misses {limit}")


def judge_fact(case: Case) -> ItemResult:
    plan, rule = case.plan, case.plan.rule
    if plan.gaps or not isinstance(rule, Rule):
        return unmeasured(case)
    fact = plan.kind.facts[rule.row.fact or plan.item.fact or ""]
    facts = Circumstances(plan.kind, case.facts)
    try:
        value = facts.needed(fact.id)
    except Undecided as undecided:
        return unmeasured(case._replace(waiting=undecided.gap))

    if rule.row.one_of is not None:
        mark = Mark.CONFORMS if value in rule.row.one_of else Mark.MISSES
    else:
        mark = Mark.CONFORMS if rule.unlimited else rule.mark(facts.number(fact.id))
    verdicts = {
        Mark.CONFORMS: Verdict.RECORDED if rule.unlimited else Verdict.PASS,
        Mark.OUTSIDE_ADVICE: Verdict.WARNING,
    }
    reason = (_MEETS if mark is Mark.CONFORMS else _MISSES).format(
        fact=fact.name, value=fact_words(fact, value), limit=rule_words(plan.kind, plan.item, rule)
    )
    return ItemResult(plan, verdicts.get(mark) or missed(case), reason, required=0)
