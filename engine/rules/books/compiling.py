"""Turns a resolved book into a `Rulebook`, with every fault by file and line."""

import ast
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

from shaftwise.engine.errors import Fault, InputError, Place, quoted, suggestion
from shaftwise.engine.frozen import Deferred, DeferredMap, FrozenMap
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.additions import compiled_addition
from shaftwise.engine.rules.books.citing import with_changes_cited
from shaftwise.engine.rules.books.confirmations import with_confirmations
from shaftwise.engine.rules.books.resolving import restated
from shaftwise.engine.rules.books.rulebook import Comparison, Evidence, Rule, Rulebook, Sentence, Tabulation
from shaftwise.engine.rules.language.expression import Expression
from shaftwise.engine.rules.language.namespaces import Made, Namespace, SharedSymbols, located
from shaftwise.engine.rules.language.rebinding import Rebinding, rebindings, rebindings_in
from shaftwise.engine.rules.language.scoping import Bound, ScopeCheck, entered
from shaftwise.engine.rules.language.symbols import Formula, Symbol, fixed_value
from shaftwise.engine.rules.language.vocabulary import Vocabulary

_Gather = Callable[[Callable[[], Iterable[Any]]], Sequence[Any]]
_RELATIONS = {ast.LtE: "<=", ast.Lt: "<", ast.GtE: ">=", ast.Gt: ">"}
_MIRRORED = {"<=": ">=", "<": ">", ">=": "<=", ">": "<"}


def compile_book(
    book: Mapped, vocabulary: Vocabulary, files: tuple[Path, ...] = (), *, is_vetted: bool = False
) -> Rulebook:
    """Of a book that `is_vetted`, as ours are by their tests, terms and requirements are compiled on need."""
    faults: list[Fault] = []
    shared = SharedSymbols(vocabulary, section(book, "terms"), section(book, "parameters"), is_vetted)

    def each(kind: str, make: Callable[[str], Made]) -> FrozenMap[Made]:
        made = {}
        for name, entry in section(book, kind).items():
            try:
                made[name] = located(entry.place, partial(make, name))
            except InputError as error:
                faults.extend(error.faults)
        return FrozenMap(made)

    def symbols(kind: str) -> Mapping[str, Symbol]:
        def make(name: str) -> Symbol:
            return shared.symbol(f"{kind}.{name}")

        return DeferredMap(section(book, kind), make) if is_vetted else each(kind, make)

    parameters, terms = symbols("parameters"), symbols("terms")
    scopes = ScopeCheck()
    rules = each("rules", lambda name: _rule(name, book, shared, None if is_vetted else scopes))
    effective = {name: date.fromisoformat(day) for name, day in section(book, "effective").items()}
    if effective.get("until", date.max) < effective.get("from", date.min):
        faults.append(Fault("`until` is before `from`; correct one", book["effective"].place))
    if faults:
        raise InputError(faults)
    compiled = Rulebook(
        id=book["id"],
        title=book["title"],
        revision=book["revision"],
        issuer=book.get("issuer", ""),
        notice=book.get("notice", ""),
        extends=book.get("extends"),
        effective_from=effective.get("from"),
        effective_until=effective.get("until"),
        sources=FrozenMap(section(book, "sources")),
        not_covered=tuple(
            ": ".join(filter(None, (entry["topic"], entry.get("note"))))
            for entry in book.get("not_covered", ())
        ),
        rules=rules,
        terms=terms,
        parameters=parameters,
        resolved=book,
        files=files,
    )
    return with_confirmations(with_changes_cited(compiled))


def rebindings_of(book: Rulebook) -> Iterator[tuple[str, str, Rebinding]]:
    """Each with the section and the name of the term or rule in which it stands."""
    for name, term in book.terms.items():
        yield from (("terms", name, found) for found in rebindings_in(term))
    for name, rule in book.rules.items():
        loops = frozenset(collection.name for collection in (*rule.for_each, *rule.worst_of))
        yield from (("rules", name, found) for found in rebindings(rule.formulas, loops))


def _rule(name: str, book: Mapped, shared: SharedSymbols, scopes: ScopeCheck | None) -> Rule:
    entry: Mapped = book["rules"][name]
    if own := section(entry, "parameters"):
        parameters = Mapped(entry.place).merged(shared.entries["parameters"])
        parameters |= {key: restated(key, parameter, parameters) for key, parameter in own.items()}
        shared = SharedSymbols(shared.vocabulary, shared.entries["terms"], parameters, shared.is_vetted)
    names = Namespace(shared, entry)
    if scopes is None:
        return _compiled(name, entry, names, book["id"], Deferred)
    faults = list(_form_faults(entry, section(book, "sources")))
    for symbol in names.entries:
        try:
            names.symbol(symbol)
        except InputError as error:
            faults += error.faults
    try:
        rule = _compiled(name, entry, names, book["id"], _at_once)
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(faults)
    bound: Bound = frozenset()
    for collection in (*rule.for_each, *rule.worst_of):
        bound = entered(bound, collection)
    tabulated = entered(bound, rule.tabulate.collection) if rule.tabulate else bound
    scopes.formulas(rule.formulas, bound)
    scopes.formulas((value for text in (rule.says, *rule.lacks) if text for value in text.values), bound)
    for column in rule.tabulate.columns if rule.tabulate else ():
        scopes.symbol(column, tabulated)
    return rule


def _form_faults(entry: Mapped, sources: Mapped) -> Iterator[Fault]:
    for key in ("title", "clause", "evidence"):
        if key not in entry:
            yield Fault(f"a rule needs `{key}`; add it", entry.place)
    if bool(entry.get("require")) == ("review" in entry) and "adds_condition" not in entry:
        yield Fault("a rule has either `require` or `review`; give one", entry.place)
    if entry.get("unmet", "fail") != "fail" and ("says" not in entry or entry.get("kind") == "finding"):
        yield Fault("`unmet` is for a requirement, and needs `says` to give the reason; add it", entry.place)
    if entry.get("restricts") and entry.get("kind") != "finding":
        yield Fault("`restricts` is for a finding; add `kind: finding`", entry.at("restricts"))
    if entry.get("confirmable") and entry.get("unmet", "fail") == "fail":
        yield Fault("a failure cannot be confirmed; add `unmet: review`", entry.at("confirmable"))
    if "confirmable_if" in entry and not entry.get("confirmable"):
        yield Fault("this bounds what may be confirmed; add `confirmable: true`", entry.at("confirmable_if"))
    if "caveat" in entry and entry.get("kind") != "finding":
        yield Fault("only a finding has a caveat; add `kind: finding`", entry.at("caveat"))
    evidence = section(entry, "evidence")
    if evidence and evidence["source"] not in sources:
        unknown = f"{quoted(evidence['source'])} is not among the rulebook's sources"
        yield Fault(f"{unknown}; {suggestion(evidence['source'], sources)}", evidence.at("source"))
    if evidence.get("level") == "inferred" and "note" not in evidence:
        yield Fault("inferred evidence needs a note that says from where; add it", evidence.place)


def _at_once(make: Callable[[], Iterable[Any]]) -> Sequence[Any]:
    return tuple(make())


def _compiled(name: str, entry: Mapped, names: Namespace, book_id: str, gather: _Gather) -> Rule:
    evidence, table = section(entry, "evidence"), section(entry, "tabulate")
    tabulation = None
    if table:
        columns = tuple(located(table.at("columns"), partial(names.symbol, key)) for key in table["columns"])
        collection = names.collection(table["over"], table.at("over"))
        tabulation = Tabulation(
            table.get("title", entry.get("title", "")), collection, columns, table.get("chart", False)
        )
    return Rule(
        id=name,
        title=entry.get("title", ""),
        clause=entry.get("clause", ""),
        evidence=Evidence(
            evidence.get("level", ""),
            evidence.get("source", ""),
            entry.get("origin", book_id),
            evidence.get("note", ""),
        ),
        origin=entry.get("origin", book_id),
        is_finding=entry.get("kind") == "finding",
        note=entry.get("note", ""),
        for_each=tuple(names.collection(kind, entry.at("for_each")) for kind in entry.get("for_each", ())),
        worst_of=tuple(names.collection(kind, entry.at("worst_of")) for kind in entry.get("worst_of", ())),
        applies_if=tuple(_flags(entry, "applies_if", names)),
        valid_if=_conditions(entry.get("valid_if", ()), names),
        nearest=tuple(test.get("nearest", "") for test in entry.get("valid_if", ())),
        provisos=_conditions(entry.get("provisos", ()), names),
        discretion=_conditions(entry.get("discretion", ()), names, "if", "review"),
        require=gather(
            lambda: (
                part
                for text in entry.get("require", ())
                for part in _comparisons(text, entry.at("require"), names)
            )
        ),
        review=entry.get("review", ""),
        unmet=entry.get("unmet", "fail"),
        says=_sentence(entry["says"], entry.at("says"), names, gather) if "says" in entry else None,
        wording=_wording(entry, names) if "wording" in entry else None,
        restricts=entry.get("restricts", False),
        lacks=tuple(_sentence(text, entry.at("lacks"), names, gather) for text in entry.get("lacks", ())),
        confirmable=entry.get("confirmable", False),
        confirmable_if=gather(lambda: _flags(entry, "confirmable_if", names)),
        skip_if_missing=entry.get("skip_if_missing", False),
        cross_check=entry.get("cross_check", False),
        topic=entry.get("topic", ""),
        caveat=(entry["caveat"]["holds"], entry["caveat"]["says"]) if "caveat" in entry else None,
        adds=compiled_addition(entry, names),
        tabulate=tabulation,
        examples=gather(lambda: entry.get("examples", ())),
        place=entry.place,
    )


def _flags(entry: Mapped, key: str, names: Namespace) -> Iterator[Formula]:
    return (names.formula(text, entry.at(key), "flag") for text in entry.get(key, ()))


def _conditions(
    tests: Iterable[Mapped], names: Namespace, key: str = "that", reason: str = "otherwise"
) -> tuple[tuple[Formula, str], ...]:
    return tuple(
        (
            names.formula(test[key], test.at(key), "flag"),
            test.get(reason, f"the formula holds only if {test[key]}"),
        )
        for test in tests
    )


def _sentence(text: str, place: Place, names: Namespace, gather: _Gather) -> Sentence:
    parts = re.split(r"\{([^{}]+)\}", text)
    return Sentence(tuple(parts[::2]), gather(lambda: (names.formula(name, place) for name in parts[1::2])))


def _wording(entry: Mapped, names: Namespace) -> Sentence:
    """It is printed once for all the rule's checks, so it can quote nothing that differs between them."""
    wording = _sentence(entry["wording"], entry.at("wording"), names, _at_once)
    for formula in wording.values:
        symbol = formula.symbols.get(formula.expression.text)
        if symbol is None or fixed_value(symbol) is None:
            message = f"{quoted(formula.expression.text)} is not a parameter; `wording` can quote only those"
            raise InputError(Fault(message, entry.at("wording")))
    return wording


def _comparisons(text: str, place: Place, names: Namespace) -> Iterator[Comparison]:
    """Splits `a >= b and low <= x <= high` into single comparisons, each with its actual value and limit."""
    whole = names.formula(text, place, "flag")
    expression, tree = whole.expression, whole.expression.tree
    if not expression.names:
        raise InputError(Fault("this reads no symbol, so it could never be decided by a project", place))
    if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And):
        for part in tree.values:
            yield from _comparisons(expression.part(part).text, place, names)
    elif (
        isinstance(tree, ast.Compare)
        and len(tree.ops) <= 2
        and all(type(op) in _RELATIONS for op in tree.ops)
    ):
        sides = [expression.part(side) for side in (tree.left, *tree.comparators)]
        for index, (operation, (left, right)) in enumerate(zip(tree.ops, pairwise(sides), strict=True)):
            relation = _RELATIONS[type(operation)]
            if (index == 0 and len(sides) == 3) or not left.names:
                left, relation, right = right, _MIRRORED[relation], left
            yield _comparison(left, relation, right, place, names)
    else:
        yield Comparison(whole)


def _comparison(
    left: Expression, relation: str, right: Expression, place: Place, names: Namespace
) -> Comparison:
    def side(expression: Expression) -> str:
        return f"({expression.text})" if isinstance(expression.tree, ast.IfExp) else expression.text

    test = names.formula(f"{side(left)} {relation} {side(right)}", place)
    both_ways = False
    match left.tree:
        case ast.Call(ast.Name("abs"), [inside]) if relation.startswith("<"):
            left, both_ways = left.part(inside), True
    actual, limit = names.formula(left.text, place), names.formula(right.text, place)
    return Comparison(test, actual, relation, limit, actual.type.unit or limit.type.unit or "", both_ways)
