"""The third truth value: what stands in for anything that could not be found."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Unknown:
    """Why there is no value: keys that are `missing`, reasons for `review`, and `errors`."""

    missing: tuple[str, ...] = ()
    review: tuple[str, ...] = ()
    errors: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")


def merged(*values: object) -> Unknown:
    """The causes of all those values that are unknown."""
    unknowns = [value for value in values if isinstance(value, Unknown)]
    if len(unknowns) == 1:
        return unknowns[0]
    return Unknown(
        tuple(dict.fromkeys(key for unknown in unknowns for key in unknown.missing)),
        tuple(dict.fromkeys(reason for unknown in unknowns for reason in unknown.review)),
        tuple(dict.fromkeys(error for unknown in unknowns for error in unknown.errors)),
    )
