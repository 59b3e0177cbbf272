"""A kind as one project judges it, for browsing and planning."""

from qa.rules.pack import Kind
from qa.services.access import Permission, in_project
from qa.services.site import Caller


def kind_in_project(caller: Caller, code: str, standard: str, kind: str) -> Kind:
    with in_project(caller, code, Permission.READ) as work:
        return work.site.kind(work.project, standard, kind)
