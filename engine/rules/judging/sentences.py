"""A rule's own words, with the values of one check."""

import re
from itertools import zip_longest

from shaftwise.engine.rules.books.rulebook import Sentence
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.judging.facts import Scope
from shaftwise.engine.rules.judging.working import number_text
from shaftwise.engine.units import pretty_unit
from shaftwise.engine.unknown import Unknown


def filled(sentence: Sentence, scope: Scope, evaluation: Evaluation) -> str:
    """A part in `[[double brackets]]` is left out if a value in it is not known."""
    parts, is_whole = [""], True
    for piece, formula in zip_longest(sentence.pieces, sentence.values):
        for token in re.split(r"(\[\[|\]\])", piece):
            if token == "[[" and len(parts) == 1:
                parts, is_whole = [*parts, ""], True
            elif token == "]]" and len(parts) == 2:
                parts = ["".join(parts) if is_whole else parts[0]]
            else:
                parts[-1] += token
        if formula is not None:
            value = evaluation.formula(formula, scope, {})
            if isinstance(value, float):
                value = f"{number_text(value, 4)} {pretty_unit(formula.type.unit or '')}".rstrip()
            is_whole = is_whole and not isinstance(value, Unknown)
            parts[-1] += "not given" if isinstance(value, Unknown) else str(value)
    return "[[".join(parts)
