"""jsonschema is asked only where the quick look is in doubt, so the quick look must never be the laxer."""

from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.reader import Reader
from shaftwise.engine.reading.validation import is_plainly_valid

NAMES, SIZES = st.sampled_from(["a", "b", "", "ab"]), st.integers(0, 2)
NUMBERS = st.sampled_from([-1, 0, 1, 2, 0.0, 0.5, 1.0])
SCALARS = NAMES | NUMBERS | st.booleans()
VALUES = SCALARS | st.lists(SCALARS, max_size=3) | st.dictionaries(NAMES, SCALARS, max_size=3)
TYPES = st.sampled_from(["object", "array", "number", "integer", "boolean", "string", ["string", "array"]])
KEYWORDS = {
    "type": TYPES,
    "enum": st.lists(SCALARS, min_size=1, max_size=3),
    "const": VALUES,
    "pattern": st.sampled_from(["^a", "b$"]),
    "required": st.lists(NAMES, max_size=2, unique=True),
    "multipleOf": st.just(2),
    "uniqueItems": st.just(True),
    "minProperties": SIZES,
    "x-dimension": st.just("ratio"),
}
KEYWORDS |= dict.fromkeys(["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum"], NUMBERS)
KEYWORDS |= dict.fromkeys(["minLength", "maxLength", "minItems", "maxItems", "maxProperties"], SIZES)
SCHEMAS = st.lists(st.sampled_from(sorted(KEYWORDS)), min_size=1, max_size=2).flatmap(
    lambda names: st.fixed_dictionaries({name: KEYWORDS[name] for name in names})
)


@settings(max_examples=300)
@given(st.lists(VALUES, min_size=5, max_size=5), SCHEMAS)
def test_what_is_plainly_valid_is_valid(values, schema):
    for value in values:
        assert not is_plainly_valid(value, schema) or Draft202012Validator(schema).is_valid(value)


def test_an_ordinary_value_needs_no_jsonschema():
    assert is_plainly_valid(0.5, {"type": "number", "exclusiveMinimum": 0, "x-dimension": "length"})


def as_node(value):
    if isinstance(value, dict):
        return Node({name: as_node(inner) for name, inner in value.items()}, "f", 1)
    return Node([as_node(inner) for inner in value] if isinstance(value, list) else str(value), "f", 1)


@settings(max_examples=300)
@given(VALUES, VALUES, SCHEMAS, SCHEMAS)
def test_a_document_that_is_read_without_a_fault_is_valid_in_all_its_parts(one, other, of_item, of_key):
    listed = {"type": "array", "items": of_item}
    schema = {"type": "object", "properties": {"a": listed}, "additionalProperties": of_key}
    reader = Reader()
    data = reader.read(as_node({"a": [one], "b": other}), schema)
    assert reader.faults or Draft202012Validator(schema).is_valid(data)
