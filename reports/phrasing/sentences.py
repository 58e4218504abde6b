"""Writes an expression by its names alone, where the symbols behind them are not at hand."""

import ast
import re
from collections.abc import Mapping

from markupsafe import Markup

from shaftwise.engine.presentation import in_words
from shaftwise.engine.rules.books.rulebook import Rule
from shaftwise.engine.rules.language.expression import dotted_name
from shaftwise.engine.rules.language.symbols import Read, Symbol, formulas_of, reachable
from shaftwise.reports.formulas.mathml import COMPARISON, EITHER, Inline, Written
from shaftwise.reports.phrasing.conditions import asked_for, texts_of, without_guard
from shaftwise.reports.phrasing.keys import capital

__all__ = ["Prose", "WordedTests", "asked_for", "capital", "key_words", "rule_prose"]

_COMPOUND = re.compile(r" (and|or) ")
_WORDS = {
    "at": "position",
    "imo_number": "IMO number",
    "youngs_modulus": "Young’s modulus",
    "poisson_ratio": "Poisson’s ratio",
}


def key_words(key: str) -> str:
    """`bearing.max_load` as `bearing max load`."""
    return " ".join(_WORDS.get(part, part.replace("_", " ")) for part in key.split("."))


class WordedTests(Inline):
    """Says in words what a formula tests, such as that a key is given or is one of some choices."""

    def call(self, function: str, arguments: list[ast.expr]) -> Written:
        if function == "known":
            return self.known(arguments[0], "is"), COMPARISON
        return super().call(function, arguments)

    def known(self, node: ast.expr, verb: str) -> Markup:
        return self.part(node) + self.words(f" {verb} given")

    def logic(self, node: ast.expr) -> Written:
        if calculation := asked_for(node):
            return self.words(f"the {calculation} checks are asked for"), COMPARISON
        match without_guard(node):
            case ast.UnaryOp(ast.Not(), operand) if denial := self.denial(without_guard(operand)):
                return denial, COMPARISON
            case ast.BoolOp(
                ast.Or(), [ast.UnaryOp(ast.Not(), ast.Call(ast.Name("known"), [guarded])), test]
            ) if ast.dump(guarded) == ast.dump(test):
                return self.part(test) + self.words(" or that is not known"), EITHER
            case ast.Compare(key, [relation], [other]) if choices := _choices(other):
                verb = "is" if isinstance(relation, ast.Eq | ast.In) else "is not"
                return self.part(key) + self.words(f" {verb} {in_words(choices, link='or')}"), COMPARISON
            case plainer if plainer is not node:
                return self.written(plainer)
        return super().logic(node)

    def denial(self, node: ast.expr) -> Markup | None:
        match node:
            case ast.Call(ast.Name("known"), [argument]):
                return self.known(argument, "is not")
        name = dotted_name(node) or ""
        if _is_key(name):
            owner, _, flag = name.rpartition(".")
            verb, _, rest = flag.partition("_")
            denied = {"is": f"is not {rest}", "has": f"has no {rest}"}.get(verb, f"not {flag}")
            return self.words(key_words(f"{owner}.{denied}"))
        return None


class Prose(WordedTests):
    """By name: `statements` say what a flag means when it is true, and `nouns` stand for other symbols."""

    def __init__(self, statements: Mapping[str, str], nouns: Mapping[str, str] | None = None) -> None:
        super().__init__()
        self.statements, self.meanings = statements, {**(nouns or {}), **statements}

    def written(self, node: ast.expr) -> Written:
        is_compound = _COMPOUND.search(self.statements.get(dotted_name(node) or "", ""))
        return (self.name(dotted_name(node) or ""), EITHER) if is_compound else super().written(node)

    def name(self, name: str) -> Markup:
        if name in self.meanings:
            return self.words(self.meanings[name])
        return self.words(key_words(name)) if _is_key(name) else super().name(name)

    def known(self, node: ast.expr, verb: str) -> Markup:
        if dotted_name(node) in self.statements:
            return self.words(f"it {verb} known whether ") + self.part(node)
        return super().known(node, verb)

    def denial(self, node: ast.expr) -> Markup | None:
        name = dotted_name(node) or ""
        if name in self.statements:
            statement = self.statements[name]
            if (
                statement.startswith("the ")
                and statement.count(" is ") == 1
                and not _COMPOUND.search(statement)
            ):
                return self.words(statement.replace(" is ", " is not "))
            return self.words(f"not ({statement})")
        return super().denial(node)


def rule_prose(rule: Rule, with_nouns: bool = False) -> Prose:
    """`with_nouns` where no table explains the symbols. A name that means two things is left as it is."""
    formulas = rule.formulas
    symbols = reachable([symbol for formula in formulas for symbol in formula.symbols.values()])
    formulas += [formula for symbol in symbols for formula in formulas_of(symbol.definition)]
    found: dict[str, set[tuple[bool, str]]] = {}
    for formula in formulas:
        for name, symbol in formula.symbols.items():
            found.setdefault(name, set()).add((symbol.type.kind == "flag", _meaning(symbol)))
    statements: dict[str, str] = {}
    nouns: dict[str, str] = {}
    for name, ((is_flag, meaning), *others) in found.items():
        if meaning and not others and not _is_key(name):
            (statements if is_flag else nouns)[name] = meaning
    return Prose(statements, nouns if with_nouns else None)


def _meaning(symbol: Symbol) -> str:
    if not symbol.title and isinstance(symbol.definition, Read):
        return key_words(symbol.definition.fact.path)
    return symbol.title[:1].lower() + symbol.title[1:]


def _is_key(name: str) -> bool:
    return "." in name and not name.startswith(("terms.", "parameters."))


def _choices(node: ast.expr) -> list[str]:
    return [f"“{text.replace('_', ' ')}”" for text in texts_of(node)]
