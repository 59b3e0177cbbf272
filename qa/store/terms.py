"""The words that columns hold. Stored data uses them, so none is ever renamed or removed."""

from enum import StrEnum


class Role(StrEnum):
    VIEWER = "viewer"
    INSPECTOR = "inspector"
    MANAGER = "manager"
    ADMIN = "admin"


class Status(StrEnum):
    OPEN = "open"
    SUBMITTED = "submitted"
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    VOID = "void"


UNSIGNED = (Status.OPEN, Status.SUBMITTED, Status.REJECTED)
"""Neither accepted nor void: the lot may yet go either way."""


class Route(StrEnum):
    """The four ways of closing a nonconformance report, of GB 50300-2013 5.0.6."""

    REWORK = "rework"
    TEST = "test"
    RECHECK = "recheck"
    REPAIR = "repair"


class Action(StrEnum):
    """What an entry in a lot's chain did."""

    CREATE = "create"
    IMPORT = "import"
    DESCRIBE = "describe"
    FACTS = "facts"
    RECORD = "record"
    CORRECT = "correct"
    WAIVE = "waive"
    POPULATION = "population"
    EVENT = "event"
    LINK = "link"
    DRAW = "draw"
    ATTACH = "attach"
    SUBMIT = "submit"
    RETURN = "return"
    ACCEPT = "accept"
    REJECT = "reject"
    WITHDRAW = "withdraw"
    VOID = "void"
    ASSIGN = "assign"
    SAFETY = "safety"
    DISPOSE = "dispose"
    REWORK = "rework"
    REJUDGE = "rejudge"
