"""Writes a rule's expression for the eye: as MathML to be typeset, or as one line of HTML.

Both come from the tree that gave the value, so a printed formula cannot differ from the one that was used.
"""

import ast
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from xml.etree import ElementTree

from markupsafe import Markup

from shaftwise.engine.rules.judging.working import number_text
from shaftwise.engine.rules.language.expression import Expression, dotted_name
from shaftwise.reports.typeface import printable

_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "−", ast.Eq: "=", ast.NotEq: "≠", ast.LtE: "≤", ast.GtE: "≥", ast.Lt: "<",
    ast.Gt: ">", ast.In: "is in", ast.NotIn: "is not in", ast.And: "and", ast.Or: "or",
}  # fmt: skip
_CHOICE, EITHER, _AND, _NOT, COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(9)
_NUMBER = re.compile(r"-?[\d.]+(e-?\d+)?")

#: What is written, and how tightly it binds.
Written = tuple[Markup, int]


class Inline:
    """One line of HTML, in which numbers and names stay text. `numbers` stand in for names."""

    def __init__(self, numbers: Mapping[str, str] | None = None) -> None:
        self.numbers = numbers or {}

    def write(self, expression: Expression) -> Markup:
        return self.part(expression.tree)

    def name(self, name: str) -> Markup:
        """`tau_c` as a letter with a subscript; `flange_ratio` as words; a project key as it is."""
        name = name.removeprefix("terms.").removeprefix("parameters.")
        if "." in name:
            return self.words(name)
        head, _, subscript = name.partition("_")
        letter = _greek(head) or head
        if len(letter) > 2 or (len(letter) == 2 and subscript and letter.islower()):
            return self.words(name.replace("_", " "))
        return self.symbol(letter, subscript.replace("_", ","))

    def part(self, node: ast.expr, least: int = _CHOICE) -> Markup:
        """In brackets unless it binds at least as tightly as `least`."""
        written, binding = self.written(node)
        return written if binding >= least else self.fenced("(", written, ")")

    def written(self, node: ast.expr) -> Written:
        if name := dotted_name(node):
            return self.value(self.numbers[name]) if name in self.numbers else (self.name(name), _ATOM)
        match node:
            case ast.Constant(str() as text):
                return self.value(f"'{text}'")
            case ast.Constant(int() | float() as number):
                return self.value(number_text(float(number), 12))
            case ast.BinOp(left, ast.Pow(), right):
                return self.power(self.part(left, _ATOM), self.part(right)), _POWER
            case ast.BinOp(left, ast.Div(), right):
                return self.quotient(left, right)
            case ast.BinOp(left, ast.Mult(), right):
                times = self.sign("×" if self.numbers else "·")
                return self.part(left, _PRODUCT) + times + self.part(right, _PRODUCT), _PRODUCT
            case ast.BinOp(left, operation, right):
                return self.part(left, _SUM) + self.sign(_SIGNS[type(operation)]) + self.part(
                    right, _PRODUCT
                ), _SUM
            case ast.UnaryOp(ast.USub(), operand):
                return self.words("−") + self.part(operand, _PRODUCT), _SUM
            case ast.Call(ast.Name(function), arguments):
                return self.call(function, arguments)
            case ast.List(items) | ast.Tuple(items):
                return self.fenced("{", self.listed(items), "}"), _ATOM
        return self.logic(node)

    def logic(self, node: ast.expr) -> Written:
        match node:
            case ast.UnaryOp(ast.Not(), operand):
                return self.words("not ") + self.part(operand, _ATOM), _NOT
            case ast.BoolOp(operation, parts):
                binding, least = (EITHER, _NOT) if isinstance(operation, ast.Or) else (_AND, _AND)
                return self.sign(_SIGNS[type(operation)]).join(self.part(p, least) for p in parts), binding
            case ast.Compare(left, relations, others):
                written = self.part(left, _SUM)
                for relation, other in zip(relations, others, strict=True):
                    written += self.sign(_SIGNS[type(relation)]) + self.part(other, _SUM)
                return written, COMPARISON
            case ast.IfExp(test, body, other):
                chosen, condition, otherwise = (self.part(part, EITHER) for part in (body, test, other))
                return chosen + self.sign("if") + condition + self.sign("else") + otherwise, _CHOICE
        raise ValueError(f"an expression cannot hold {ast.dump(node)}")

    def call(self, function: str, arguments: list[ast.expr]) -> Written:
        inside = self.listed(arguments)
        if function == "abs":
            return self.fenced("|", inside, "|"), _ATOM
        if function in ("sqrt", "cbrt"):
            return self.root(inside, is_cubic=function == "cbrt"), _POWER
        return self.words("ln" if function == "log" else function) + self.fenced("(", inside, ")"), _POWER

    def listed(self, items: list[ast.expr]) -> Markup:
        return self.words(", ").join(map(self.part, items))

    def value(self, text: str) -> Written:
        if _NUMBER.fullmatch(text):
            written, binding = self.number(text.replace("-", "−"))
            return written, _SUM if text.startswith("-") else binding
        return self.words(f"“{text[1:-1]}”" if text[:1] in "'\"" else text), _ATOM

    def number(self, text: str) -> Written:
        return self.words(text), _POWER if "e" in text else _ATOM

    def words(self, text: str) -> Markup:
        return Markup.escape(printable(text))

    def symbol(self, letter: str, subscript: str) -> Markup:
        # Our italic has no Greek, and another font's would not match.
        written = Markup("<i>{}</i>" if letter.isascii() else "{}").format(letter)
        return written + Markup("<sub>{}</sub>").format(subscript) if subscript else written

    def sign(self, text: str) -> Markup:
        return self.words(f" {text} ")

    def fenced(self, left: str, inside: Markup, right: str) -> Markup:
        return left + inside + right

    def quotient(self, above: ast.expr, below: ast.expr) -> Written:
        return self.part(above, _PRODUCT) + self.sign("/") + self.part(below, _POWER), _PRODUCT

    def power(self, base: Markup, exponent: Markup) -> Markup:
        return Markup("{}<sup>{}</sup>").format(base, exponent)

    def root(self, inside: Markup, is_cubic: bool) -> Markup:
        return ("³√" if is_cubic else "√") + self.fenced("(", inside, ")")


class MathML(Inline):
    """Built-up fractions and roots. Rows are kept flat, as each level doubles the time to typeset."""

    def number(self, text: str) -> Written:
        mantissa, _, exponent = text.partition("e")
        digits = Markup("<mn>{}</mn>")
        if not exponent:
            return digits.format(text), _ATOM
        scale = self.power(digits.format(10), digits.format(exponent))
        return (
            (scale, _POWER)
            if mantissa == "1"
            else (digits.format(mantissa) + self.sign("×") + scale, _PRODUCT)
        )

    def words(self, text: str) -> Markup:
        return Markup("<mtext>{}</mtext>").format(printable(text).replace(" ", "\xa0"))

    def symbol(self, letter: str, subscript: str) -> Markup:
        written = Markup('<mi mathvariant="italic">{}</mi>').format(letter)
        return Markup("<msub>{}{}</msub>").format(written, self.words(subscript)) if subscript else written

    def sign(self, text: str) -> Markup:
        if text[0].isalpha():
            return super().sign(text)
        return Markup('<mo form="infix" lspace="0.2em" rspace="0.2em">{}</mo>').format(text.replace("·", "⋅"))

    def fenced(self, left: str, inside: Markup, right: str) -> Markup:
        is_tall = "<mfrac>" in inside
        fence = Markup('<mo stretchy="{}" form="{}" lspace="0" rspace="0">{}</mo>')
        stretchy = str(is_tall).lower()
        written = fence.format(stretchy, "prefix", left) + inside + fence.format(stretchy, "postfix", right)
        return _row(written) if is_tall else written

    def quotient(self, above: ast.expr, below: ast.expr) -> Written:
        match above:
            # a / b * c / d reads better as two fractions than as one upon another.
            case ast.BinOp(factor, ast.Mult(), rest) if any(isinstance(n, ast.Div) for n in ast.walk(factor)):
                return self.written(ast.BinOp(factor, ast.Mult(), ast.BinOp(rest, ast.Div(), below)))
        return Markup("<mfrac>{}{}</mfrac>").format(_row(self.part(above)), _row(self.part(below))), _POWER

    def power(self, base: Markup, exponent: Markup) -> Markup:
        return Markup("<msup>{}{}</msup>").format(_row(base), _row(exponent))

    def root(self, inside: Markup, is_cubic: bool) -> Markup:
        return Markup("<mroot>{}<mn>3</mn></mroot>" if is_cubic else "<msqrt>{}</msqrt>").format(_row(inside))


def _row(mathml: Markup) -> Markup:
    """As one element."""
    row = Markup("<mrow>{}</mrow>").format(mathml)
    return mathml if len(ElementTree.fromstring(row)) == 1 else row


def _greek(word: str) -> str | None:
    """`tau` as τ and `Delta` as Δ. `lam` serves for λ too, as `lambda` cannot be a name."""
    spelt = "LAMDA" if word.lower() in ("lam", "lambda") else word.upper()
    with suppress(KeyError):
        return unicodedata.lookup(f"GREEK {'CAPITAL' if word[:1].isupper() else 'SMALL'} LETTER {spelt}")
    return None
