"""Everything that an expression can do to its values."""

import ast
import math
import operator
from collections.abc import Callable
from typing import Any

#: Numbers this close, relative to the larger, are equal: unit conversion must not decide a verdict.
TOLERANCE = 1e-9


def equal(left: Any, right: Any) -> bool:
    if type(left) is float and type(right) is float:
        return abs(left - right) <= TOLERANCE * max(abs(left), abs(right))
    return bool(left == right)


ARITHMETIC: dict[type[ast.AST], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
COMPARISONS: dict[type[ast.AST], Callable[[Any, Any], bool]] = {
    ast.Eq: equal,
    ast.NotEq: lambda left, right: not equal(left, right),
    ast.LtE: lambda left, right: left <= right or equal(left, right),
    ast.GtE: lambda left, right: left >= right or equal(left, right),
    ast.Lt: lambda left, right: left < right and not equal(left, right),
    ast.Gt: lambda left, right: left > right and not equal(left, right),
    ast.In: lambda left, right: any(equal(left, item) for item in right),
    ast.NotIn: lambda left, right: not any(equal(left, item) for item in right),
}
#: `min` and `max` take two or more arguments, the others one. Angles are in radians.
FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "log": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "floor": lambda value: float(math.floor(value)),
    "ceil": lambda value: float(math.ceil(value)),
}
CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "true": True, "false": False}
