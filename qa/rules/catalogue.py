"""The packs on hand: the built-in ones and those in users' own folders. A kind is read when it is first asked for."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property, partial
from importlib.resources import files
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from qa.rules.consistency import inconsistencies, link_inconsistencies
from qa.rules.faults import Fault, Place, Refused
from qa.rules.names import Index
from qa.rules.pack import Coverage, Kind, Standard
from qa.rules.text import Text
from qa.rules.yaml_text import PackFile

Model = TypeVar("Model", bound=BaseModel)

_STANDARD, _CLAUSES = "standard.yaml", "clauses.yaml"
_KEYED = ("facts", "tables", "events", "items")


class Pack:
    """One standard's folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._file = PackFile(folder / _STANDARD)
        header = {key: value for key, value in self._file.data.items() if key != "shared"}
        self.standard = _validated(Standard, {**header, "id": folder.name}, self._file)
        self._shared = self._file.data.get("shared", {})
        if not isinstance(self._shared, dict):
            raise Refused(self._file.fault(["shared"], "should hold keys and values"))
        self.kind_ids = sorted(path.stem for path in folder.glob("*.yaml") if path.name not in (_STANDARD, _CLAUSES))
        self._kinds: dict[str, Kind] = {}

    def kind(self, name: str) -> Kind:
        """A kind by its id, or by its name in either language."""
        if name not in self.kind_ids:
            return self._kind_index.find(name)
        if name not in self._kinds:
            self._kinds[name] = self._read_kind(name)
        return self._kinds[name]

    def kinds(self) -> list[Kind]:
        return [self.kind(kind_id) for kind_id in self.kind_ids]

    def coverage(self) -> Coverage | None:
        if not (self.folder / _CLAUSES).exists():
            return None
        file = PackFile(self.folder / _CLAUSES)
        return _validated(Coverage, file.data, file)

    def faults(self) -> list[Fault]:
        """Everything that is wrong with the pack."""
        found: list[Fault] = []
        reads: list[Callable[[], object]] = [partial(self.kind, key) for key in self.kind_ids]
        for read in (*reads, self.coverage):
            try:
                read()
            except Refused as refusal:
                found += refusal.faults
        if found:
            return found
        kinds = {kind.id: kind for kind in self.kinds()}
        return [
            PackFile(self.folder / f"{kind.id}.yaml").fault(keys, problem)
            for kind in kinds.values()
            for keys, problem in link_inconsistencies(kind, kinds)
        ]

    @cached_property
    def _kind_index(self) -> Index[Kind]:
        named = {kind.id: (kind, (kind.name.zh, kind.name.en, *kind.aliases)) for kind in self.kinds()}
        try:
            return Index("unknown_kind", Text("检验批类别", "kind"), named)
        except ValueError as error:
            raise Refused(self._file.fault([], str(error))) from error

    def _read_kind(self, kind_id: str) -> Kind:
        file = PackFile(self.folder / f"{kind_id}.yaml")
        data = {"acceptance": self.standard.acceptance, **file.data, "id": kind_id, "standard": self.standard}
        for section in _KEYED:
            if isinstance(entries := data.get(section), dict):
                data[section] = {key: self._entry(file, section, key, entry) for key, entry in entries.items()}
        kind = _validated(Kind, data, file)
        if faults := [file.fault(keys, problem) for keys, problem in inconsistencies(kind)]:
            raise Refused(*faults)
        return kind

    def _entry(self, file: PackFile, section: str, key: str, entry: Any) -> Any:
        """The entry with its id, laid over the shared one that it says it is `like`."""
        if not isinstance(entry, dict):
            return entry
        own = {name: value for name, value in entry.items() if name != "like"}
        if "like" not in entry:
            return {**own, "id": key}
        shared = self._shared.get(section)
        model = shared.get(str(entry["like"])) if isinstance(shared, dict) else None
        if not isinstance(model, dict):
            raise Refused(file.fault([section, key, "like"], f"{_STANDARD} shares no “{entry['like']}” in {section}"))
        return {**model, **own, "id": key}


class Catalogue:
    """The built-in packs, then those in `folders`: each a pack, or a folder of packs."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self.packs: dict[str, Pack] = {}
        for folder in (Path(str(files("qa.seed"))), *folders):
            for pack in map(Pack, pack_folders(folder)):
                if self.packs.setdefault(pack.standard.id, pack) is not pack:
                    raise _name_clash(f"there is already a pack “{pack.standard.id}”", pack.folder)
        named = {key: (pack, _names_of(pack.standard)) for key, pack in self.packs.items()}
        try:
            self._index = Index("unknown_standard", Text("标准", "standard"), named)
        except ValueError as error:
            raise _name_clash(str(error), None) from error

    def pack(self, standard: str) -> Pack:
        """A pack by its id, its printed code, or its name in either language."""
        return self._index.find(standard)

    def kind(self, standard: str, kind: str) -> Kind:
        return self.pack(standard).kind(kind)

    def kinds(self) -> Iterator[Kind]:
        for pack in self.packs.values():
            yield from pack.kinds()


@cache
def built_in() -> Catalogue:
    return Catalogue()


def pack_folders(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise Refused(Fault("bad_pack", Text("没有这个文件夹", "there is no such folder"), Place(str(folder))))
    if (folder / _STANDARD).exists():
        return [folder.resolve()]
    return sorted(path.parent for path in folder.glob(f"*/{_STANDARD}"))


def _names_of(standard: Standard) -> tuple[str, ...]:
    """Among them, its title beside its code, as a form's 验收依据 has it."""
    code, title = standard.code, f"《{standard.name.zh}》"
    return code, standard.name.zh, standard.name.en, *standard.aliases, title + code, code + title


def _name_clash(problem: str, folder: Path | None) -> Refused:
    return Refused(Fault("bad_pack", Text(f"规则包重名：{problem}", problem), Place(str(folder) if folder else None)))


def _validated(model: type[Model], data: dict[str, Any], file: PackFile) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise Refused(*(file.fault(keys, problem) for keys, problem in problems(error))) from error


def problems(error: ValidationError) -> Iterator[tuple[tuple[str | int, ...], str]]:
    for found in error.errors():
        unknown_key = found["type"] in ("extra_forbidden", "unexpected_keyword_argument")
        yield found["loc"], "unknown key" if unknown_key else found["msg"].removeprefix("Value error, ")
