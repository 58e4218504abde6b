"""The schema of rulebook files."""

from shaftwise.engine import limits
from shaftwise.engine.schema import (
    ROLES,
    Schema,
    choice,
    day,
    flag,
    group,
    integer,
    list_of,
    map_of,
    number,
    text,
)

FORMAT = 1
EVIDENCE_LEVELS = ("issuer", "confirmed", "quoted", "harmonised", "inferred", "own")
PART_KINDS = ("shaft", "joint", "bearing", "propeller seat", "thrust path", "line")
SECTIONS = ("parameters", "terms", "formulas")


def _or_just(name: str, schema: Schema) -> Schema:
    """A group that may be written as the value of its one main key."""
    return schema | {"x-shorthand": name}


_ID = text("`name/edition`.") | {
    "pattern": r"^[a-z0-9][a-z0-9._-]*/[A-Za-z0-9._-]+$",
    "x-form": "my-yard/2026",
}
_UNIT = {"type": "string", "description": "The unit that the number is in."}
_EVIDENCE = group(
    {
        "level": choice(EVIDENCE_LEVELS, "How close to the issuer's text this was read."),
        "source": text("A key of the rulebook's `sources`."),
        "note": text("For `inferred`: from where."),
    },
    "Where this was read.",
    required=["level", "source"],
)
_CASE = group(
    {
        "if": text("Left out in a last case that takes all the rest."),
        "then": text("The value in this case."),
        "review": text(
            "In place of `then`: why the rulebook gives no value here. It may quote a `{symbol}`."
        ),
        "nearest": text(
            "Beside `review`: the rule that `then`, or else the later cases, give for information."
        ),
    }
)
_DEFINITION = {
    "title": text("What the symbol is, in words."),
    "unit": _UNIT,
    "from": text("A project key, a calculation's output, `terms.NAME` or `parameters.NAME`."),
    "method": text("With `from`: the provider to ask, in place of the project's choice."),
    "formula": text("Its value."),
    "cases": list_of(_CASE, "The first case that holds gives the value; if none does, `review`."),
    "lookup": text("Text or a number to find in `table`."),
    "table": map_of(text(""), "The value for each key; any other key gives `otherwise` or `review`."),
    "over": text("A collection to go through."),
    "where": text("With `over`: which items count."),
    "take": choice(("min", "max", "sum", "count", "any", "first"), "With `over`: how they combine."),
    "of": text("With `over`: the value of each item."),
    "outer": list_of(text(), "With `over`: symbols that keep the value which they have outside it."),
    "otherwise": text("The value if no item counts, or the table lacks the key."),
    "values": list_of(
        number(), "Fixed numbers for `worst_of`, `over` or `tabulate` to go through.", most=200
    ),
}
_EXAMPLE = group(
    {
        "name": text("What it shows."),
        "given": map_of({}, "Values by symbol or by key, in the symbols' own units."),
        "expect": map_of(text(), "Symbols to the digits written, and `verdict` (`value` for a term)."),
    },
    required=["expect"],
)
_SYMBOL = group(_DEFINITION | {"replaces": flag("It takes the place of a symbol that `use` has gained.")})
_SYMBOLS = {
    "given": map_of(_or_just("from", _SYMBOL), "Symbols that are read."),
    "let": map_of(_or_just("formula", _SYMBOL), "Symbols that are worked out."),
    "examples": list_of(_EXAMPLE, "Worked examples, which `shaftwise rules test` runs."),
    "note": text("A remark for the reader."),
    "evidence": _EVIDENCE,
    "replaces": flag("This takes the place of an inherited or imported one of the same name."),
}
_PARAMETERS = map_of(
    _or_just(
        "value",
        group(
            {
                "value": {"description": "A number, or true or false."},
                "title": text("Given where it is first defined; left out where it is restated."),
                "unit": _UNIT,
                "note": _SYMBOLS["note"],
                "evidence": _EVIDENCE,
            },
            required=["value"],
        ),
    ),
    "Named figures, which any expression may use and a later edition may restate.",
)
_VALIDITY = group(
    {
        "that": text("Must hold."),
        "otherwise": text("The reason for review."),
        "nearest": text("In `valid_if`: what to call the rule, where it is then worked for information."),
    },
    required=["that"],
)
_DISCRETION = group(
    {"if": text("Where the society may accept less."), "review": text("On what grounds it may.")},
    required=["if", "review"],
)
_TABULATE = group(
    {
        "title": text("Its caption."),
        "over": text("A collection, or a symbol with `values`."),
        "columns": list_of(text(), "Symbols; the first is a chart's x."),
        "chart": flag("Show it as curves, not as a table."),
    },
    "Values to show beside the check.",
    required=["over", "columns"],
)
_ADDED_LOAD = {key: text("A symbol.") for key in ("at", "force", "moment")}
_ADDED_CONDITION = group(
    {
        "name": text("Follows the id of the condition that it is made from."),
        "set": map_of(text(), "A symbol for each key of the condition that is to differ."),
        "loads": list_of(group(_ADDED_LOAD | {"plane": choice(("vertical", "horizontal"))}), most=10),
    },
    "In place of `require`: a condition to calculate beside each of the project's that the rule applies to.",
    required=["name"],
)
RULE = group(
    {
        "title": text("The requirement in a few words."),
        "kind": choice(("requirement", "finding"), "A finding states a fact and has no part in the verdict."),
        "clause": text("Where the issuer states it."),
        "use": text("A shared formula to build on, or `inherited` for the rule that this replaces."),
        "parameters": _PARAMETERS,
        "for_each": list_of(text(), "One check for each of these.", most=limits.NESTED_LOOPS),
        "worst_of": list_of(text(), "Judge each of these, and report the worst.", most=limits.NESTED_LOOPS),
        "applies_if": list_of(text(""), "All must hold, or the verdict is `not_applicable`."),
        "valid_if": list_of(_or_just("that", _VALIDITY), "All must hold, or the verdict is `review`."),
        "require": list_of(text(""), "All must hold, for `pass`. The actual value stands on the left."),
        "wording": text("What is required, as a dossier is to say it. `{parameter}` stands for its value."),
        "restricts": flag("A finding that limits how the plant is run. A dossier's summary opens with it."),
        "review": text("In place of `require`: why this is left to the society."),
        "unmet": choice(("fail", "review", "incomplete"), "The verdict if `require` is not met."),
        "says": text("The reason that is then given. `{symbol}` stands for its value."),
        "lacks": list_of(text(), "With `unmet: incomplete`: the keys to name, with `{symbol}` as in `says`."),
        "confirmable": flag("If it is not met, the project may vouch for it under `confirmed`."),
        "confirmable_if": list_of(
            text(""), "Beside `confirmable`: if one is false, nobody can vouch for it."
        ),
        "skip_if_missing": flag("Where an input is missing it does not apply, in place of `incomplete`."),
        "cross_check": flag("It only holds inputs against each other, so it does not count as using them."),
        "topic": text("Its column in the coverage table."),
        "caveat": group(
            {"holds": flag("The outcome that calls for it."), "says": text("A clause that follows “but”.")},
            "Of a finding: what must be said wherever the verdict is.",
            required=["holds", "says"],
        ),
        "adds_condition": _ADDED_CONDITION,
        "tabulate": _TABULATE,
        **_SYMBOLS,
        "provisos": list_of(_or_just("that", _VALIDITY), "If one is false, a `pass` becomes `review`."),
        "discretion": list_of(_DISCRETION, "If one holds, a `fail` becomes `review`."),
    }
)
_TERM = group(_DEFINITION | _SYMBOLS)
_SHARED = {
    "parameters": _PARAMETERS,
    "terms": map_of(_TERM, "Values that several rules use."),
    "formulas": map_of(RULE, "Rules without clause and evidence, for `use`."),
}
_IMPORTS = list_of(
    text(), "Files of shared parameters, terms and formulas: `common/NAME`, or a path.", most=100
)
_INPUT = group(
    {
        "title": text("What the user is to give."),
        "label": text("What a dossier calls the key, where its name will not do."),
        "unit": text("Any unit of its dimension, if it is a quantity."),
        "type": choice(("number", "integer", "flag", "text", "date"), "If it is not a quantity."),
        "choices": list_of(text(), "If it is one of these."),
        "sign": choice(("positive", "non_negative", "any"), "Of a number; `positive` unless said."),
        "assumed": text("What the rules take if it is left out, for the dossier."),
        "plausible": list_of(number(), "The least and greatest that a real part has, in its `unit`.", most=2),
        "role": choice(ROLES, "A `limit` or `measurement` must be judged, and `decisive` data be used."),
    },
    required=["title"],
)
_TOPIC = group(
    {
        "part": choice(PART_KINDS, "The kind of part that it is asked of."),
        "rules": list_of(text(), "The ids of rules on it that name no `topic`; `*` stands for any letters."),
        "otherwise": text("Why a part may be left unjudged."),
        "essential": flag("`check` names the parts that are left so."),
    },
    required=["part", "otherwise"],
)
_UNCOVERED = group(
    {
        "topic": text(),
        "note": text(),
        "formerly": list_of(text(), "Its earlier wordings, which a child may still name under `removes`."),
    },
    required=["topic"],
)
_FIGURE = {"description": "A number, or true or false."}
_CONFIRMATION = group(
    {
        "clause": text("Where the issuer states the rule."),
        "by": text("Who read it there."),
        "date": day("When."),
        "against": text("The edition that was read."),
        "content": text("The fingerprint of the rule as confirmed, with its corrections."),
        "corrects": map_of(group({"from": _FIGURE, "to": _FIGURE}, required=["from", "to"]), "By parameter."),
        "differs": choice(("requirement", "scope"), "What differs by more than a figure. It gives `review`."),
        "remark": text("The reader's words."),
    },
    required=["clause", "by", "date", "against", "content"],
)
_EDITION = {
    "format": {"type": "integer", "const": FORMAT, "description": "The version of this file format."},
    "id": _ID,
    "title": text("The rulebook's name."),
    "issuer": text("Who publishes the rules."),
    "revision": integer("Of this encoding; raise it with every change."),
    "effective": group({"from": day("First contract date."), "until": day("Last contract date.")}),
    "notice": text("What a reader must know first."),
    "notice_is_caveat": flag("The notice only warns of weak evidence, so confirmations take its place."),
    "confirmations": map_of(_CONFIRMATION, "By rule, as `shaftwise rules confirm` writes them."),
    "sources": map_of(text(), "What was read, by the key that `evidence` uses."),
    "not_covered": list_of(
        _or_just("topic", _UNCOVERED),
        "What the rulebook leaves out. A child adds to its parent's list.",
    ),
    "extends": text("The parent's id, or its folder relative to this one."),
    "removes": map_of(text(), "Inherited rules or `not_covered` topics to drop, each with the reason."),
    "imports": _IMPORTS,
    "topics": map_of(_TOPIC, "In the screening rulebook: the topics of the coverage table."),
    "inputs": map_of(_INPUT, "Keys that this rulebook adds to the project file, by dotted path."),
    "calculations": list_of(
        text(), "Other packages' calculations; if one is absent, its checks are `error`."
    ),
}
_REQUIRED = ["format", "id", "title", "revision"]

EDITION_FILE = group(_EDITION, "edition.yaml", _REQUIRED)
TOPIC_FILE: Schema = group(_SHARED, "Rules by id.") | {"additionalProperties": RULE}
COMMON_FILE = group(_SHARED | {"imports": _IMPORTS}, "A file for `imports`.")

_RESOLVED_RULE = RULE | {"properties": RULE["properties"] | {"origin": _ID, "cited_in": _ID}}
_RESOLVED_CONFIRMATION = _CONFIRMATION | {"properties": _CONFIRMATION["properties"] | {"origin": _ID}}
_RESOLVED_INPUT = _INPUT | {"properties": _INPUT["properties"] | {"kept_apart": text()}}
_CHANGE = group(
    {"what": text(), "book": _ID, "same_author": flag(), "clause": text()}, required=["what", "book"]
)
#: A book with its parents and imports folded in: what `rules show` prints and a dossier carries.
RESOLVED_FILE = group(
    _EDITION
    | {"parameters": _PARAMETERS, "terms": _SHARED["terms"]}
    | {"confirmations": map_of(_RESOLVED_CONFIRMATION), "lineage": list_of(_ID), "changes": list_of(_CHANGE)}
    | {"inputs": map_of(_RESOLVED_INPUT), "renamed": map_of(text()), "own_parameters": list_of(text())}
    | {"warnings": list_of(text()), "caveats": list_of(text())}
    | {"rules": map_of(_RESOLVED_RULE) | {"maxProperties": limits.RULES}},
    required=_REQUIRED,
)
