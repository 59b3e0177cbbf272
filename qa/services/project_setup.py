"""What a project's admin sets up: its buildings, its instruments and its own rules."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from pydantic import BaseModel
from sqlalchemy import func
from sqlmodel import col, select

from qa.intake.numbers import MOST_DIGITS
from qa.rules import project_rules
from qa.rules.faults import Refused, quote
from qa.rules.pack import Item, Kind
from qa.rules.project_rules import ProjectRules
from qa.rules.results import LotResult
from qa.rules.text import Text
from qa.rules.verdicts import Mark, Verdict
from qa.services import change, digests, words
from qa.services.access import Permission, Work, in_project, is_id
from qa.services.errors import Conflict, NotFound, Problem
from qa.services.listing import conditions_of
from qa.services.placement import BUILDING
from qa.services.projects import list_projects
from qa.services.site import Caller, Site, rules_key
from qa.services.stored_lot import StoredLot
from qa.store.tables import BuildingRow, InstrumentRow, LotRow, ReadingRow
from qa.store.terms import UNSIGNED

_INSTRUMENT = Text("仪器名称及编号", "the instrument's name")

_NAME_TAKEN = Problem(Conflict, "name_taken", "本项目已有“{name}”", "this project already has “{name}”")
_NO_BUILDING = Problem(NotFound, "no_building", "没有这个单位工程", "there is no such building")
_NO_INSTRUMENT = Problem(NotFound, "no_instrument", "没有这台仪器", "there is no such instrument")
_ITEM_IN_USE = Problem(
    Conflict,
    "item_in_use",
    "检验批“{lot}”已有“{item}”的记录，此项不能删除，其类型和单位也不能再改",
    "the lot “{lot}” has readings of “{item}”, so it can't be removed, nor its type or unit changed",
)
_LONG_NUMBER = Problem(
    Refused, "too_many_digits", "“{number}”超过 {most} 位数字", "“{number}” has more than {most} digits"
)
_WOULD_RESCUE = Problem(
    Conflict,
    "would_rescue",
    "检验批“{lot}”已有试样不合格，加大抽样数量会摊薄其不合格比例，因此不能这样修改",
    "a specimen has failed in the lot “{lot}”, and a larger sample would water that failure down",
)


class Building(BaseModel):
    id: int
    name: str
    lots: int


class Instrument(BaseModel):
    """`lapsed` says that its calibration has run out."""

    id: int
    name: str
    calibrated_until: date | None
    retired: bool
    lapsed: bool


def list_buildings(caller: Caller, code: str) -> list[Building]:
    """The one with an empty name, which holds the lots that name none, is listed only while it has some."""
    with in_project(caller, code, Permission.READ) as work:
        return [building for building in _buildings(work) if building.name or building.lots]


def add_building(caller: Caller, code: str, name: str) -> Building:
    with in_project(caller, code, Permission.MANAGE) as work:
        row = BuildingRow(project_id=work.project.id, name=_free_name(work, BuildingRow, name, BUILDING))
        work.session.add(row)
        work.session.flush()
        work.log("add_building", work.project.id, name=row.name)
        return Building(id=row.id, name=row.name, lots=0)


def rename_building(caller: Caller, code: str, building_id: int, name: str) -> Building:
    """Lots keep their numbers, and accepted records the name that they were signed with."""
    with in_project(caller, code, Permission.MANAGE) as work:
        row = work.session.get(BuildingRow, building_id) if is_id(building_id) else None
        if row is None or row.project_id != work.project.id:
            raise _NO_BUILDING()
        if name.strip() != row.name:
            was, row.name = row.name, _free_name(work, BuildingRow, name, BUILDING)
            work.log("rename_building", work.project.id, was=was, name=row.name)
        return next(building for building in _buildings(work) if building.id == row.id)


def list_instruments(caller: Caller, code: str) -> list[Instrument]:
    with in_project(caller, code, Permission.READ) as work:
        query = select(InstrumentRow).where(InstrumentRow.project_id == work.project.id).order_by(InstrumentRow.name)
        return [_instrument(work, row) for row in work.session.exec(query)]


def add_instrument(caller: Caller, code: str, name: str, calibrated_until: date | None = None) -> Instrument:
    with in_project(caller, code, Permission.MANAGE) as work:
        name = _free_name(work, InstrumentRow, name, _INSTRUMENT)
        row = InstrumentRow(project_id=work.project.id, name=name, calibrated_until=calibrated_until)
        work.session.add(row)
        work.session.flush()
        return _logged(work, row, "add_instrument")


def recalibrate_instrument(caller: Caller, code: str, instrument_id: int, calibrated_until: date) -> Instrument:
    """Readings that were taken while it had lapsed keep their warning."""
    with in_project(caller, code, Permission.MANAGE) as work:
        row = _instrument_row(work, instrument_id)
        row.calibrated_until = calibrated_until
        return _logged(work, row, "recalibrate_instrument")


def retire_instrument(caller: Caller, code: str, instrument_id: int, retired: bool = True) -> Instrument:
    with in_project(caller, code, Permission.MANAGE) as work:
        row = _instrument_row(work, instrument_id)
        row.retired = retired
        return _logged(work, row, "retire_instrument" if retired else "restore_instrument")


def list_rules(caller: Caller, code: str) -> dict[str, ProjectRules]:
    """By "standard/kind", for the kinds that have any."""
    with in_project(caller, code, Permission.READ) as work:
        return {key: ProjectRules.read(plain) for key, plain in work.project.rules.items()}


def get_rules(caller: Caller, code: str, standard: str, kind: str) -> ProjectRules:
    return list_rules(caller, code).get(rules_key(caller.site.catalogue.kind(standard, kind)), ProjectRules())


def set_rules(caller: Caller, code: str, standard: str, kind: str, rules: Any) -> ProjectRules:
    """Replaces a kind's rules, given as `ProjectRules` or in its plain shape. Unaccepted lots are judged again."""
    with in_project(caller, code, Permission.MANAGE) as work:
        project, base = work.project, work.site.catalogue.kind(standard, kind)
        given, key = ProjectRules.read(rules), rules_key(base)
        _keep_within_limits(given.model_dump(exclude_defaults=True))
        if faults := project_rules.faults(base, given):
            raise Refused(*faults)
        was, now = project.rules.get(key, {}), given.plain()
        if now != was:
            _keep_recorded_items(work, base, ProjectRules.read(was), given)
            rows = _unaccepted(work, base)
            pulled = rows if any(item.pull for item in base.items.values()) else ()
            before = [StoredLot(work, row).result for row in pulled]
            project.rules = {name: plain for name, plain in {**project.rules, key: now}.items() if plain}
            for row, result in zip(pulled, before, strict=True):
                _refuse_rescue(result, StoredLot(work, row).result)
            change.rejudge(work, rows)
            work.log("set_rules", project.id, kind=key, was=was, now=now)
        return given


def rejudge_stale(site: Site) -> int:
    """Judges again the unaccepted lots whose pack has changed since, and says how many there were."""
    count, operator = 0, site.operator()
    for project in list_projects(operator):
        with in_project(operator, project.code, Permission.MANAGE) as work:
            used = select(LotRow.standard, LotRow.kind).where(LotRow.project_id == work.project.id).distinct()
            for standard, kind_id in work.session.exec(used).all():
                try:
                    kind = site.kind(work.project, standard, kind_id)
                except Refused:  # its pack isn't loaded, which opening the lot will say
                    continue
                stale = _unaccepted(work, kind, unless_judged_with=digests.judged_with(work.project, kind))
                change.rejudge(work, stale)
                count += len(stale)
    return count


def _buildings(work: Work) -> list[Building]:
    lots = (
        select(func.count()).where(LotRow.building_id == BuildingRow.id, *conditions_of(work, None)).scalar_subquery()
    )
    query = select(BuildingRow, lots).where(BuildingRow.project_id == work.project.id).order_by(col(BuildingRow.id))
    return [Building(id=row.id, name=row.name, lots=count) for row, count in work.session.exec(query)]


def _free_name(work: Work, table: type[BuildingRow | InstrumentRow], name: str, what: Text) -> str:
    name = words.needed(name, what, words.LONGEST_LABEL)
    if work.session.exec(select(table.id).where(table.project_id == work.project.id, table.name == name)).first():
        raise _NAME_TAKEN(name=quote(name))
    return name


def _instrument_row(work: Work, instrument_id: int) -> InstrumentRow:
    row = work.session.get(InstrumentRow, instrument_id) if is_id(instrument_id) else None
    if row is None or row.project_id != work.project.id:
        raise _NO_INSTRUMENT()
    return row


def _logged(work: Work, row: InstrumentRow, action: str) -> Instrument:
    until = row.calibrated_until and row.calibrated_until.isoformat()
    work.log(action, work.project.id, name=row.name, calibrated_until=until)
    return _instrument(work, row)


def _instrument(work: Work, row: InstrumentRow) -> Instrument:
    lapsed = row.calibrated_until is not None and row.calibrated_until < work.today
    return Instrument(
        id=row.id, name=row.name, calibrated_until=row.calibrated_until, retired=row.retired, lapsed=lapsed
    )


def _of_kind(work: Work, kind: Kind) -> tuple[Any, ...]:
    return LotRow.project_id == work.project.id, LotRow.standard == kind.standard.id, LotRow.kind == kind.id


def _unaccepted(work: Work, kind: Kind, unless_judged_with: str | None = None) -> Sequence[LotRow]:
    query = select(LotRow).where(
        *_of_kind(work, kind),
        col(LotRow.status).in_(UNSIGNED),
        LotRow.judged_with != unless_judged_with,
    )
    return work.session.exec(query.order_by(col(LotRow.serial))).all()


def _keep_within_limits(part: object) -> None:
    """A pack is trusted with any text and any number; rules that arrive in a request are not."""
    if isinstance(part, dict | list | tuple):
        for inner in (*part, *part.values()) if isinstance(part, dict) else part:
            _keep_within_limits(inner)
    elif isinstance(part, str):
        words.optional(part, Text("项目要求中的文字", "a text in the rules"))
    elif isinstance(part, Decimal) and max(len(part.as_tuple().digits), abs(part.adjusted())) > MOST_DIGITS:
        raise _LONG_NUMBER(number=quote(part), most=MOST_DIGITS)


def _keep_recorded_items(work: Work, kind: Kind, was: ProjectRules, now: ProjectRules) -> None:
    for key, item in was.items.items():
        if key not in now.items or _meaning(now.items[key]) != _meaning(item):
            recorded = select(LotRow.name).join(ReadingRow, col(ReadingRow.lot_id) == LotRow.id)
            if lot := work.session.exec(recorded.where(*_of_kind(work, kind), ReadingRow.item == key).limit(1)).first():
                raise _ITEM_IN_USE(lot=quote(lot), item=item.name)


def _meaning(item: Item) -> tuple[object, ...]:
    """What a stored reading's value can't be understood without."""
    return item.type, item.unit


def _refuse_rescue(before: LotResult, after: LotResult) -> None:
    for key, was in before.items.items():
        if was.plan.item.pull and any(point.mark is Mark.MISSES for point in was.points):
            now = after.items[key]
            if (now.required or 0) > (was.required or 0) and now.verdict is not Verdict.FAIL:
                raise _WOULD_RESCUE(lot=quote(before.lot.name))
