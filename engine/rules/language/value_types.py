"""Finds, when a book is loaded, the expressions that could never mean what their author meant."""

import ast
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from shaftwise.engine.errors import InputError, quoted, suggestion
from shaftwise.engine.rules.language.expression import Expression, dotted_name
from shaftwise.engine.rules.language.operations import CONSTANTS
from shaftwise.engine.units import pretty_unit


class ValueType(NamedTuple):
    """`kind` is number, flag, text, list, group or any. `unit` is known only for a bare symbol."""

    kind: str
    choices: tuple[str, ...] = ()
    unit: str | None = None


NUMBER, FLAG, TEXT, ANY = ValueType("number"), ValueType("flag"), ValueType("text"), ValueType("any")
_WORDS = {"number": "a number", "flag": "true or false", "text": "text", "list": "a list", "group": "a group"}


def type_of_constant(value: object) -> ValueType:
    return FLAG if isinstance(value, bool) else TEXT if isinstance(value, str) else NUMBER


def inferred(
    expression: Expression, types: Mapping[str, ValueType], wanted: str = "any", *, is_vetted: bool = False
) -> ValueType:
    return (_Trusting if is_vetted else _Inference)(types).expect(expression.tree, wanted)


def _in_one_unit(whole: ast.expr, numbers: list[ValueType]) -> ValueType:
    units = sorted({number.unit for number in numbers if number.unit})
    if len(set(map(pretty_unit, units))) > 1:
        raise InputError(f"{quoted(ast.unparse(whole))} mixes {' and '.join(units)}; give both one unit")
    return ValueType("number", unit=units[0] if units else None)


class _Inference:
    def __init__(self, types: Mapping[str, ValueType]) -> None:
        self.types = types

    def expect(self, node: ast.expr, kind: str) -> ValueType:
        found = self.type(node)
        if "any" not in (found.kind, kind) and found.kind != kind:
            raise InputError(
                f"{quoted(ast.unparse(node))} is {_WORDS[found.kind]}, where {_WORDS[kind]} is needed"
            )
        return found

    def type(self, node: ast.expr) -> ValueType:
        if name := dotted_name(node):
            return type_of_constant(CONSTANTS[name]) if name in CONSTANTS else self.types[name]
        match node:
            case ast.Constant(value):
                return type_of_constant(value)
            case ast.List() | ast.Tuple():
                return ValueType("list")
            case ast.BinOp(left, ast.Add() | ast.Sub(), right):
                return self.alike(node, [left, right])
            case ast.Call(ast.Name("min" | "max" | "abs"), arguments):
                return self.alike(node, arguments)
            case ast.Call(ast.Name("known")):
                return FLAG
            case ast.BoolOp(_, parts):
                return self.all_of(parts, FLAG)
            case ast.UnaryOp(ast.Not(), operand):
                return self.all_of([operand], FLAG)
            case ast.IfExp(test, body, other):
                self.expect(test, "flag")
                return self.either(node, body, other)
            case ast.UnaryOp(ast.USub(), operand):
                return self.alike(node, [operand])
            case ast.Compare(left, operations, others):
                for operation, sides in zip(operations, pairwise([left, *others]), strict=True):
                    self.comparison(node, operation, *sides)
                return FLAG
            case ast.Call(_, arguments):
                return self.all_of(arguments, NUMBER)
        return self.all_of(
            [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)], NUMBER
        )

    def all_of(self, nodes: list[ast.expr], result: ValueType) -> ValueType:
        for node in nodes:
            self.expect(node, result.kind)
        return result

    def either(self, whole: ast.expr, body: ast.expr, other: ast.expr) -> ValueType:
        first = self.type(body)
        second = self.expect(other, first.kind)
        return _in_one_unit(whole, [first, second]) if first.kind == "number" else ValueType(first.kind)

    def alike(self, whole: ast.expr, nodes: list[ast.expr]) -> ValueType:
        """Numbers that are added or compared. Empirical products have no unit, so only symbols can clash."""
        return _in_one_unit(whole, [self.expect(node, "number") for node in nodes])

    def comparison(self, whole: ast.expr, operation: ast.cmpop, left: ast.expr, right: ast.expr) -> None:
        if isinstance(operation, ast.In | ast.NotIn):
            self.expect(right, "list")
            for item in right.elts if isinstance(right, ast.List | ast.Tuple) else ():
                self.comparison(whole, ast.Eq(), left, item)
        elif isinstance(operation, ast.Eq | ast.NotEq) and self.type(left).kind != "number":
            self.expect(right, self.type(left).kind)
        else:
            self.alike(whole, [left, right])
        for symbol, constant in ((left, right), (right, left)):
            choices = self.type(symbol).choices
            if choices and isinstance(constant, ast.Constant) and constant.value not in choices:
                never = f"{ast.unparse(symbol)} is never {quoted(constant.value)}"
                raise InputError(f"{never}; {suggestion(str(constant.value), choices)}")


class _Trusting(_Inference):
    """Gives the same type, without going into the parts that could only hold a fault."""

    def all_of(self, nodes: list[ast.expr], result: ValueType) -> ValueType:
        return result

    def comparison(self, whole: ast.expr, operation: ast.cmpop, left: ast.expr, right: ast.expr) -> None:
        pass
