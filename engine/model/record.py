"""The base of every part of a project, and the way to ask it for what a calculation needs."""

from dataclasses import dataclass, field, fields
from typing import Any, Literal, Self, TypeVar, dataclass_transform, overload

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.schema import keyed_fields

Kind = TypeVar("Kind")
_Parts = Literal["shafts", "segments", "features", "couplings", "bearings", "masses", "loads", "propeller"]


@dataclass_transform(frozen_default=True, kw_only_default=True)
def record_type(model: type[Kind]) -> type[Kind]:
    """Makes a subclass of `Record` a frozen dataclass that shares `Record`'s methods.

    Generating those for each class would cost a tenth of a `check`, and a fifth of building a long line.
    """
    model.__doc__ = model.__doc__ or model.__name__  # or `dataclass` works out a signature to put there
    return dataclass(frozen=True, kw_only=True, init=False, repr=False, eq=False)(model)


@record_type
class Record:
    """A group of keys. `path` names it in messages; `extras` holds the keys that plugins and books add."""

    path: str = field(default="", compare=False)
    extras: FrozenMap[Any] = FrozenMap()

    def __init__(self, **values: Any) -> None:
        if not values.keys() <= self.__dataclass_fields__.keys():
            unknown = values.keys() - self.__dataclass_fields__.keys()
            raise TypeError(f"{type(self).__name__} has no field {unknown.pop()}")
        self.__dict__.update(values)  # a field that is left out shows the class's default

    def _content(self) -> tuple[tuple[str, Any], ...]:
        return tuple(
            (each.name, getattr(self.unwatched(), each.name)) for each in fields(self) if each.compare
        )

    def unwatched(self) -> Self:
        """The record itself or, for a copy that remembers what is read of it, its original."""
        original: Self = self.__dict__.get("_original", self)
        return original

    def __eq__(self, other: object) -> bool:
        return other is self or (
            isinstance(other, Record)
            and _model(other) is _model(self)
            and self._content() == other._content()
        )

    def __hash__(self) -> int:
        return hash(self._content())

    def __repr__(self) -> str:
        given = (f"{name}={value!r}" for name, value in self._content() if value != getattr(type(self), name))
        return f"{type(self).__name__}({', '.join(given)})"

    def get(self, name: str) -> Any:
        """The value of any key by its name in the file, or None."""
        declared = keyed_fields(type(self)).get(name)
        return getattr(self, declared.name) if declared else self.extras.get(name)

    def extra(self, name: str, kind: type[Kind]) -> Kind | None:
        """The value of a key that a plugin added, or None if the file leaves it out."""
        value = self.extras.get(name)
        return value if isinstance(value, kind) else None

    def path_to(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path else name

    @overload
    def need(self, name: _Parts) -> Any: ...

    @overload
    def need(self, name: str) -> float: ...

    def need(self, name: str) -> Any:
        """A number, or any other value, that must be there; raises `MissingInput` if absent or empty."""
        value = self.get(name)
        if value is None or (isinstance(value, tuple | FrozenMap) and not value):
            raise MissingInput(self.path_to(name))
        return float(value) if isinstance(value, int | float) else value


def _model(record: Record) -> type[Record]:
    return getattr(record, "_model", type(record))


class Needs:
    """Gathers every missing key before it stops, so that the user hears of all of them at once.

    with Needs() as needs:
        power, speed = needs.number(drive, "power"), needs.number(drive, "speed")
    """

    def __init__(self) -> None:
        self.missing: list[str] = []

    def number(self, record: Record, name: str) -> float:
        """The number or, if it is missing, a NaN that cannot outlive the `with` block."""
        value = record.get(name)
        if value is None:
            self.missing.append(record.path_to(name))
            return float("nan")
        return float(value)

    def lacks(self, *keys: str) -> None:
        self.missing.extend(keys)

    def __enter__(self) -> "Needs":
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, MissingInput):
            self.missing.extend(error.keys)
        if self.missing and (error is None or isinstance(error, Exception)):
            raise MissingInput(*self.missing) from None
