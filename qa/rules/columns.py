"""A sequence of named tuples that is kept by the column."""

from collections.abc import Iterator, Sequence
from itertools import repeat
from operator import attrgetter
from typing import Any, TypeVar, overload

T = TypeVar("T", bound=tuple[Any, ...])


class Columns(Sequence[T]):
    """A large file has a million readings and is only asked for its verdicts, so each tuple is made when it is read.

    `columns` are named after fields of `shape`, the first among them. The other fields have their defaults.
    """

    __slots__ = ("_shape", "_size", "columns")

    def __init__(self, shape: type[T], /, **columns: Sequence[Any]) -> None:
        self._shape: Any = shape
        self.columns = columns
        self._size = len(columns[self._shape._fields[0]])

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[T]:
        shape, held = self._shape, self.columns
        fields = [held[name] if name in held else repeat(shape._field_defaults[name]) for name in shape._fields]
        return map(tuple.__new__, repeat(shape), zip(*fields, strict=False))

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[T]: ...
    def __getitem__(self, index: int | slice) -> Any:
        picked = {name: column[index] for name, column in self.columns.items()}
        return Columns(self._shape, **picked) if isinstance(index, slice) else self._shape(**picked)

    def __eq__(self, other: object) -> bool:
        return list(self) == list(other) if isinstance(other, Columns | list) else NotImplemented

    def __repr__(self) -> str:
        return repr(list(self))


def column(rows: Sequence[T], name: str) -> Sequence[Any]:
    """One field of every row, however the rows are kept."""
    if type(rows) is Columns and name in rows.columns:
        return rows.columns[name]
    return list(map(attrgetter(name), rows))
