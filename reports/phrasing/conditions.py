"""A rule's conditions as sentences: each symbol by its meaning, and each fixed figure by its value."""

import ast
import re
from collections.abc import Mapping, Sequence
from itertools import cycle, pairwise
from string import ascii_lowercase

from markupsafe import Markup

from shaftwise.engine.presentation import in_words
from shaftwise.engine.rules.language.expression import Expression, dotted_name
from shaftwise.engine.rules.language.symbols import (
    Aggregate,
    Alias,
    Cases,
    Formula,
    Read,
    Symbol,
    formulas_of,
    reachable,
)
from shaftwise.engine.units import pretty_unit
from shaftwise.reports.formulas.mathml import COMPARISON, EITHER, Inline, Written
from shaftwise.reports.phrasing.keys import entry, option
from shaftwise.reports.phrasing.meanings import figure, meaning, statement

_RELATIONS: dict[type[ast.AST], str] = {
    ast.Eq: "is", ast.NotEq: "is not", ast.LtE: "is at most", ast.GtE: "is at least",
    ast.Lt: "is less than", ast.Gt: "is more than", ast.In: "is", ast.NotIn: "is not",
}  # fmt: skip
_OPPOSITES: dict[type[ast.AST], type[ast.cmpop]] = {
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.LtE: ast.Gt, ast.GtE: ast.Lt,
    ast.Lt: ast.GtE, ast.Gt: ast.LtE, ast.In: ast.NotIn, ast.NotIn: ast.In,
}  # fmt: skip
_HAS_ARTICLE = re.compile(r"(the|a|an|its|this|that|what|how|where|whether|twice|half|one|their) ")
_PLACES: dict[type[ast.AST], str] = {
    ast.Eq: "lies at", ast.NotEq: "does not lie at", ast.LtE: "lies at or aft of",
    ast.GtE: "lies at or forward of", ast.Lt: "lies aft of", ast.Gt: "lies forward of",
}  # fmt: skip


def asked_for(condition: ast.expr) -> str | None:
    """The calculation, if all that the condition tests is that the project includes it."""
    match condition:
        case ast.Compare(ast.Constant(str() as name), [ast.In()], [key]):
            return name if dotted_name(key) == "analysis.include" else None
    return None


def sentence(formula: Formula) -> Markup:
    return _Sentences(formula.symbols).write(formula.expression)


def reason(condition: Expression, symbol: Symbol) -> Markup:
    """A condition that chose this symbol's value, perhaps joined with that of a symbol which it renames."""
    names: dict[str, Symbol] = {}
    others: dict[str, Symbol] = {}
    for inner in reachable([symbol]):
        for formula in formulas_of(inner.definition):
            names = (formula.symbols | names) if formula.expression.text in condition.text else names
            others = formula.symbols | others
    return _Sentences(others | names).write(condition)


def all_of(formulas: Sequence[Formula]) -> Markup:
    """They are lettered where an "or" could be taken to reach from one into the next."""
    parts = [_Sentences(formula.symbols).written(formula.expression.tree) for formula in formulas]
    if len(parts) > 1 and any("; or " in text for text, _ in parts):
        lettered = (
            Markup("({}) {}").format(letter, text) for letter, (text, _) in zip(cycle(ascii_lowercase), parts)
        )
        return Markup("all of these hold: ") + Markup(" ").join(lettered)
    return parts[0][0] if len(parts) == 1 else _Sentences({}).joined(False, parts)[0]


def spelt_out(formula: Formula) -> Markup:
    """Of a requirement that is one named condition, what that condition is."""
    symbol = formula.symbols.get(formula.expression.text)
    definition = symbol and symbol.definition
    while isinstance(definition, Alias):
        definition = definition.target.definition
    match definition:
        case Cases([(None, Formula() as inner, *_)]):
            return sentence(inner)
    return sentence(formula)


def is_arithmetic(expression: Expression) -> bool:
    """A comparison of numbers, which is better shown as a formula."""
    match expression.tree:
        case ast.Compare(left, relations, others):
            sides = (node for side in (left, *others) for node in ast.walk(side))
            has_text = any(isinstance(node, ast.Constant) and isinstance(node.value, str) for node in sides)
            return not has_text and not any(
                isinstance(relation, ast.In | ast.NotIn) for relation in relations
            )
    return False


class _Sentences(Inline):
    def __init__(self, symbols: Mapping[str, Symbol]) -> None:
        super().__init__()
        self.symbols = symbols

    def flag(self, node: ast.expr) -> Symbol | None:
        symbol = self.symbols.get(dotted_name(node) or "")
        return symbol if symbol and symbol.type.kind == "flag" else None

    def written(self, node: ast.expr) -> Written:
        if symbol := self.flag(node):
            return self.stated(symbol, True)
        return super().written(node)

    def stated(self, symbol: Symbol, holds: bool) -> Written:
        """A flag without a title that is only a formula is that formula."""
        match symbol.definition:
            case Cases([(None, Formula() as formula, *_)]) if not symbol.title:
                inner, tree = _Sentences(formula.symbols), formula.expression.tree
                return inner.written(tree) if holds else inner.denial(tree)
        said = statement(symbol, holds)
        return self.words(said), COMPARISON

    def name(self, name: str) -> Markup:
        symbol = self.symbols.get(name)
        if symbol is None:
            return super().name(name)
        if fixed := figure(symbol):
            return self.words(fixed.replace("-", "−", fixed.startswith("-")))
        noun = meaning(symbol)
        if not noun:
            return super().name(name)
        is_count = isinstance(symbol.definition, Aggregate) and symbol.definition.take == "count"
        if is_count and "number" not in noun and not noun.startswith("how"):
            noun = f"number of {noun}"
        return self.words(noun if _HAS_ARTICLE.match(noun) else f"the {noun}")

    def sign(self, text: str) -> Markup:
        return super().sign({"·": "×", "/": "÷"}.get(text, text))

    def call(self, function: str, arguments: list[ast.expr]) -> Written:
        if function == "known":
            return self.known(arguments[0], "is"), COMPARISON
        if function == "abs":
            return self.words("the size of ") + self.part(arguments[0], COMPARISON + 3), COMPARISON + 3
        if function in ("min", "max") and len(arguments) == 2:
            both = self.words(" and ").join(map(self.part, arguments))
            return self.words(
                "the lesser of " if function == "min" else "the greater of "
            ) + both, COMPARISON + 1
        return super().call(function, arguments)

    def known(self, node: ast.expr, verb: str) -> Markup:
        if self.flag(node):
            return self.words(f"it {verb} said whether ") + self.part(node)
        symbol = self.symbols.get(dotted_name(node) or "")
        if symbol and isinstance(symbol.definition, Read) and not symbol.title:
            fact = symbol.definition.fact
            if fact.schema.get("type") in ("object", "array"):
                return self.words(f"{'' if verb == 'is' else 'no '}data are given for ") + self.part(node)
        return self.part(node) + self.words(f" {verb} given")

    def logic(self, node: ast.expr) -> Written:
        if calculation := asked_for(node):
            return self.words(f"the {calculation} checks are asked for"), COMPARISON
        match without_guard(node):
            case ast.UnaryOp(ast.Not(), operand):
                return self.denial(without_guard(operand))
            case ast.BoolOp(
                ast.Or(), [ast.UnaryOp(ast.Not(), ast.Call(ast.Name("known"), [guarded])), test]
            ) if ast.dump(guarded) == ast.dump(test):
                return self.part(test) + self.words(" or that is not said"), EITHER
            case ast.BoolOp(ast.Or(), parts):
                return self.joined(True, [self.written(part) for part in parts])
            case ast.BoolOp(_, parts):
                return self.joined(
                    False, list(dict.fromkeys(map(self.written, _without_guards(_flat(parts)))))
                )
            case ast.Compare(key, [relation], [other]) if options := texts_of(other):
                return self.chosen(key, isinstance(relation, ast.Eq | ast.In), options), COMPARISON
            case ast.Compare(left, [relation], [right]):
                return self.compared(left, relation, right), COMPARISON
            case ast.Compare(low, [ast.Lt() | ast.LtE(), ast.Lt() | ast.LtE()], [middle, high]):
                between = self.part(low) + self.words(" and ") + self.part(high)
                return self.part(middle) + self.words(" lies between ") + between, COMPARISON
            case ast.IfExp(test, body, other):
                where = self.words(" where ") + self.part(test) + self.words(", and otherwise ")
                return self.part(body) + where + self.part(other), COMPARISON + 1
            case plainer if plainer is not node:
                return self.written(plainer)
        return super().logic(node)

    def compared(self, left: ast.expr, relation: ast.cmpop, right: ast.expr) -> Markup:
        """A bare number takes the unit of what it is compared with."""
        symbol, other = (self.symbols.get(dotted_name(side) or "") for side in (left, right))
        if symbol and other and figure(symbol) and figure(other):
            named = self.words(f"the {meaning(symbol)} {_RELATIONS[type(relation)]} ")
            return named + self.part(right)
        if type(relation) in _PLACES and any(side and _is_position(side) for side in (symbol, other)):
            one, another = (
                Markup(self.part(side).removeprefix("the position of ")) for side in (left, right)
            )
            return one + self.words(f" {_PLACES[type(relation)]} ") + another
        is_number = isinstance(right, ast.Constant) and right.value != 0
        unit = f"\xa0{pretty_unit(symbol.unit)}" if symbol and symbol.unit and is_number else ""
        is_equal = isinstance(relation, ast.Eq) and other is not None
        verb = self.words(" equals " if is_equal else f" {_RELATIONS[type(relation)]} ")
        return self.part(left) + verb + self.part(right) + self.words(unit)

    def joined(self, is_either: bool, parts: list[Written]) -> Written:
        """Nested choices are told apart by "either" and by punctuation, in place of brackets."""
        if not is_either:
            texts = [
                self.words("either ") + text if binding == EITHER and "either" not in text else text
                for text, binding in parts
            ]
            is_nested = len(parts) > 2 or any(" or " in text for text in texts)
            return self.words(", and " if is_nested else " and ").join(texts), EITHER + 1
        is_nested = any(binding < COMPARISON for _, binding in parts)
        return self.words("; or " if is_nested else ", or ").join(text for text, _ in parts), EITHER

    def chosen(self, key: ast.expr, holds: bool, options: list[str]) -> Markup:
        symbol = self.symbols.get(dotted_name(key) or "")
        read = symbol.definition if symbol else None
        found = entry("choices", read.fact.path) if isinstance(read, Read) else None
        subject, names = found or ("", dict[str, str]())
        words = [names.get(name, option(name)) if subject else f"“{option(name)}”" for name in options]
        link, verb = ("or", " is ") if holds else ("nor", " is neither " if words[1:] else " is not ")
        listed = in_words(words, link=link)
        return (self.words(subject) if subject else self.part(key)) + self.words(verb + listed)

    def denial(self, node: ast.expr) -> Written:
        if symbol := self.flag(node):
            return self.stated(symbol, False)
        if calculation := asked_for(node):
            return self.words(f"the {calculation} checks are not asked for"), COMPARISON
        match node:
            case ast.Call(ast.Name("known"), [argument]):
                return self.known(argument, "is not"), COMPARISON
            case ast.UnaryOp(ast.Not(), operand):
                return self.written(operand)
            case ast.BoolOp(operation, parts):
                denied = [self.denial(without_guard(part)) for part in parts]
                return self.joined(isinstance(operation, ast.And), denied)
            case ast.Compare(left, [relation], others):
                return self.written(ast.Compare(left, [_OPPOSITES[type(relation)]()], others))
        return self.words("it is not so that ") + self.part(node), COMPARISON


def _is_position(symbol: Symbol) -> bool:
    return isinstance(symbol.definition, Read) and "x-on-line" in symbol.definition.fact.schema


def _flat(parts: list[ast.expr]) -> list[ast.expr]:
    """The conditions that must all hold, without brackets round any of them."""
    flat: list[ast.expr] = []
    for part in parts:
        flat += (
            _flat(part.values) if isinstance(part, ast.BoolOp) and isinstance(part.op, ast.And) else [part]
        )
    return flat


def _without_guards(parts: list[ast.expr]) -> list[ast.expr]:
    pairs = (ast.BoolOp(ast.And(), [part, following]) for part, following in pairwise(parts))
    return [*(pair.values[0] for pair in pairs if without_guard(pair) is pair), parts[-1]]


def without_guard(node: ast.expr) -> ast.expr:
    """`known(x) and x > 0` says no more to a reader than `x > 0`."""
    match node:
        case ast.BoolOp(ast.And(), [ast.Call(ast.Name("known"), [guarded]), test]):
            subject = test.left if isinstance(test, ast.Compare) else test
            return test if ast.dump(subject) == ast.dump(guarded) else node
    return node


def texts_of(node: ast.expr) -> list[str]:
    """The text, or the list of texts, with which a key is compared."""
    items = node.elts if isinstance(node, ast.List | ast.Tuple) else [node]
    texts = [item.value for item in items if isinstance(item, ast.Constant) and isinstance(item.value, str)]
    return texts if len(texts) == len(items) else []
