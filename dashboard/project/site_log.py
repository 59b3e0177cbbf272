"""Who changed people, projects and rules."""

from qa.dashboard.project import address
from qa.dashboard.project.parts import day_words, strong, table
from qa.dashboard.text import muted, show
from qa.dashboard.visit import Visit
from qa.rules.faults import Refused
from qa.rules.text import Text, join, same
from qa.services.projects import LABELS
from qa.services.site_log import LogEntry, read_log

_PAGE = 30
_WHOSE = {"project": Text("本项目", "This project"), "site": Text("整个系统", "The whole site")}
_HEADER = (Text("操作", "What"), Text("操作人", "Who"), Text("时间", "When"))
_ELSEWHERE = Text("每个检验批的经过见该检验批的页面。", "What happened to a lot is on that lot's page.")


def render(visit: Visit) -> None:
    whole = visit.site_admin and address.switch(visit, "log", Text("范围", "Scope"), _WHOSE) == "site"
    log = read_log(visit.caller, None if whole else visit.project.code, offset=address.offset(_PAGE), limit=_PAGE)
    rows = (
        [
            strong(visit.say(_summary(visit, entry))) + muted(entry.project or "" if whole else ""),
            entry.by,
            day_words(visit, entry.at.astimezone(visit.now.tzinfo)),
        ]
        for entry in log.entries
    )
    show(table(visit, _HEADER, rows), muted(visit.say(_ELSEWHERE)))
    address.pager(visit, log.total, _PAGE)


def _summary(visit: Visit, entry: LogEntry) -> Text:
    """With the site's words where the entry holds ids."""
    if entry.action == "update_project" and entry.detail:
        changes = (LABELS[key] + same(f" “{value}”") for key, value in entry.detail.items() if key in LABELS)
        return entry.summary + Text("：", ": ") + join(changes)
    if entry.action == "set_rules":
        key = entry.detail["kind"]
        try:
            kind = visit.caller.site.catalogue.kind(*key.split("/"))
        except Refused:  # its pack is no longer loaded
            return entry.summary
        name = same(f"{kind.standard.code} ") + kind.name
        return Text(entry.summary.zh.replace(key, name.zh), entry.summary.en.replace(key, name.en))
    return entry.summary
