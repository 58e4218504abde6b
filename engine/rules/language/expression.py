"""Rule expressions: a small part of Python's syntax, parsed with `ast` and walked. Nothing is `eval`ed."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from shaftwise.engine import limits
from shaftwise.engine.errors import InputError, quoted, suggestion
from shaftwise.engine.rules.language.operations import ARITHMETIC, COMPARISONS, CONSTANTS, FUNCTIONS
from shaftwise.engine.unknown import Unknown, merged

Lookup = Callable[[str], Any]
Evaluator = Callable[[Lookup], Any]
_NESTING = re.compile(r"[^\w ]|[a-z] ")
_UNLIKE = Unknown(errors=("values of unlike kinds are compared",))


def dotted_name(node: ast.AST) -> str | None:
    """`coupling.bolts.count` as one name; None for any other kind of node."""
    if isinstance(node, ast.Attribute):
        holder = dotted_name(node.value)
        return holder and f"{holder}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else None


class Expression:
    """One parsed expression. Its one `tree` gives the value, the printed formula and the printed numbers."""

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        self.name_nodes: list[tuple[str, ast.expr]] = []
        if len(self.text) > limits.EXPRESSION_LENGTH:
            raise InputError(f"an expression is limited to {limits.EXPRESSION_LENGTH} characters; use `let`")
        try:
            with warnings.catch_warnings(action="ignore"):
                self.tree = ast.parse(self.text, mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            reason = getattr(error, "msg", "it cannot be parsed")
            raise InputError(f"{quoted(self.text)} is not an expression: {reason}") from None
        if _may_be_deep(self.text) and _depth(self.tree) > limits.EXPRESSION_DEPTH:
            raise InputError(f"an expression is limited to {limits.EXPRESSION_DEPTH} levels; use `let`")
        self.evaluate = self._compiled(self.tree)
        self.names = tuple(dict.fromkeys(name for name, _ in self.name_nodes))

    def __repr__(self) -> str:
        return f"Expression({self.text!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Expression, (self.text,)

    def part(self, node: ast.expr) -> "Expression":
        return parsed(self._source(node))

    def substituted(self, texts: Mapping[str, str]) -> str:
        """The text with these names replaced."""
        source = self.text.encode()
        for name, node in sorted(self.name_nodes, key=lambda entry: -entry[1].col_offset):
            if name in texts:
                text = f"({texts[name]})" if texts[name].startswith("-") else texts[name]
                source = source[: node.col_offset] + text.encode() + source[node.end_col_offset :]
        return source.decode()

    def _source(self, node: ast.expr) -> str:
        return self.text.encode()[node.col_offset : node.end_col_offset].decode()

    def _refusal(self, node: ast.expr, reason: str) -> InputError:
        return InputError(f"{quoted(self._source(node))} is not allowed: {reason}")

    def _compiled(self, node: ast.expr) -> Evaluator:
        names_before = len(self.name_nodes)
        evaluate = self._evaluator(node)
        if len(self.name_nodes) > names_before:
            match node:
                case ast.BinOp(op=ast.Pow(), right=ast.BinOp(op=ast.Pow())):
                    raise self._refusal(node, "a tower of powers soon overflows; name the exponent in `let`")
            return evaluate
        constant = evaluate(lambda name: None)
        if isinstance(constant, Unknown):
            raise self._refusal(node, "it is not a finite number")
        return lambda lookup: constant

    def _evaluator(self, node: ast.expr) -> Evaluator:
        if name := dotted_name(node):
            if any(step.startswith("_") for step in name.split(".")):
                raise self._refusal(node, "a name cannot start with an underscore")
            if name in CONSTANTS:
                return lambda lookup: CONSTANTS[name]
            self.name_nodes.append((name, node))
            return lambda lookup: lookup(name)
        match node:
            case ast.Constant(bool() | str() as constant):
                return lambda lookup: constant
            case ast.Constant(int() | float() as number):
                return self._numeric(node, lambda: float(number), [])
            case ast.List(items) | ast.Tuple(items):
                return _strict(lambda *values: values, [self._compiled(item) for item in items])
            case ast.BinOp(left, operation, right) if type(operation) in ARITHMETIC:
                return self._numeric(node, ARITHMETIC[type(operation)], [left, right])
            case ast.BinOp(op=ast.BitXor()):
                raise self._refusal(node, "write a power with **")
            case ast.UnaryOp(ast.USub(), operand):
                return self._numeric(node, lambda value: -value, [operand])
            case ast.UnaryOp(ast.Not(), operand):
                return _strict(lambda value: not value, [self._compiled(operand)])
            case ast.BoolOp(operation, parts):
                return _logic(isinstance(operation, ast.Or), [self._compiled(part) for part in parts])
            case ast.Compare(left, operations, others) if all(type(op) in COMPARISONS for op in operations):
                sides = [self._compiled(side) for side in (left, *others)]
                tests = [_strict(COMPARISONS[type(op)], sides[i : i + 2]) for i, op in enumerate(operations)]
                return tests[0] if len(tests) == 1 else _logic(False, tests)
            case ast.IfExp(test, body, other):
                return _choice(self._compiled(test), self._compiled(body), self._compiled(other))
            case ast.Call(ast.Name(function), arguments, []):
                return self._call(node, function, arguments)
        raise self._refusal(node, "expressions hold only arithmetic, comparisons, logic and listed functions")

    def _call(self, node: ast.expr, function: str, arguments: list[ast.expr]) -> Evaluator:
        if function != "known" and function not in FUNCTIONS:
            raise self._refusal(node, f"unknown function; {suggestion(function, [*FUNCTIONS, 'known'])}")
        several = function in ("min", "max")
        if (len(arguments) < 2) if several else (len(arguments) != 1):
            raise self._refusal(
                node, f"{function} takes {'two or more arguments' if several else 'one argument'}"
            )
        if function == "known":
            return _known(self._compiled(arguments[0]))
        return self._numeric(node, FUNCTIONS[function], arguments)

    def _numeric(self, node: ast.expr, function: Callable[..., float], operands: list[ast.expr]) -> Evaluator:
        def finite(*values: Any) -> float | Unknown:
            try:
                result = function(*values) if set(map(type, values)) <= {float} else math.nan
            except (ArithmeticError, ValueError):
                result = math.nan
            if math.isfinite(result):
                return result
            return Unknown(errors=(f"{self._source(node)} is not a finite number",))

        return _strict(finite, [self._compiled(operand) for operand in operands])


@lru_cache(maxsize=4096)
def parsed(text: str) -> Expression:
    """Books repeat their expressions, and an `Expression` never changes."""
    return Expression(text)


def _may_be_deep(text: str) -> bool:
    """Each level takes a sign, a bracket or a keyword, the last few aside."""
    return len(_NESTING.findall(text)) > limits.EXPRESSION_DEPTH - 5


def _depth(tree: ast.AST) -> int:
    level, depth = [tree], 0
    while level:
        level, depth = [child for node in level for child in ast.iter_child_nodes(node)], depth + 1
    return depth


def _strict(function: Callable[..., Any], operands: list[Evaluator]) -> Evaluator:
    """Unknown if any operand is. All are evaluated, so that every missing key is named."""

    def of_any(lookup: Lookup) -> Any:
        values = [operand(lookup) for operand in operands]
        try:
            return merged(*values) if Unknown in map(type, values) else function(*values)
        except TypeError:
            return _UNLIKE

    def of_two(lookup: Lookup) -> Any:
        left, right = first(lookup), last(lookup)
        try:
            return (
                merged(left, right)
                if type(left) is Unknown or type(right) is Unknown
                else function(left, right)
            )
        except TypeError:
            return _UNLIKE

    if len(operands) != 2:
        return of_any
    first, last = operands
    return of_two


def _logic(deciding: bool, parts: list[Evaluator]) -> Evaluator:
    """`or` is decided by one true part and `and` by one false part, whatever else is unknown."""

    def evaluate(lookup: Lookup) -> Any:
        unknowns = []
        for part in parts:
            value = part(lookup)
            if type(value) is Unknown:
                unknowns.append(value)
            elif bool(value) is deciding:
                return deciding
        return merged(*unknowns) if unknowns else not deciding

    return evaluate


def _choice(test: Evaluator, body: Evaluator, other: Evaluator) -> Evaluator:
    def evaluate(lookup: Lookup) -> Any:
        chosen = test(lookup)
        return chosen if type(chosen) is Unknown else body(lookup) if chosen else other(lookup)

    return evaluate


def _known(operand: Evaluator) -> Evaluator:
    def evaluate(lookup: Lookup) -> Any:
        value = operand(lookup)
        if type(value) is not Unknown:
            return not (type(value) is tuple and not value)  # a list that is left out is read as empty
        return value if value.errors or value.review else False

    return evaluate
