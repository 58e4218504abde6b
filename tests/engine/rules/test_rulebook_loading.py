import pytest

from shaftwise.engine import Engine, InputError, limits
from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.books.differences import differences
from shaftwise.engine.rules.judging.examples import run_examples

POWER = "given: {P: {from: drive.power, unit: kW}}\n"
CAPPED = POWER + "require: P <= cap\nexamples: [{given: {P: 100}, expect: {verdict: pass}}]"
CAP = "parameters: {cap: {value: 100, unit: kW, title: Cap}}"


def load(folder):
    return default_engine().rulebook(folder)


@pytest.mark.parametrize(
    ("body", "line", "words"),
    [
        ("require: __import__('os').getcwd()", 5, "not allowed"),
        ("require: drive.__class__ == 1", 5, "underscore"),
        (POWER + "require: P < 9**9**9", 6, "not a finite number"),
        ("require: !!python/name:os.getcwd ''", 5, "tags"),
        (POWER + "require: Q < 1", 6, "unknown name 'Q'"),
        ("given: {P: {from: drive.powr, unit: kW}}\nrequire: P < 1", 5, "did you mean power"),
        ("given: {P: {from: drive.power, unit: mm}}\nrequire: P < 1", 5, "wrong dimension"),
        ("given: {P: {from: drive.power, unit: kWatt}}\nrequire: P < 1", 5, "not a known unit"),
        ("require: drive.power < 1", 5, "with a unit"),
        ("let: {a: b + 1, b: a}\nrequire: a < 1", 5, "a cycle: a needs b needs a"),
        ('require: drive.kind == "diesel"', 5, "is never 'diesel'"),
        ("require: drive.kind > 1", 5, "where a number is needed"),
        (POWER + "applies_if: P\nrequire: P < 1", 6, "true or false is needed"),
        ("require: 1 < 2", 5, "reads no symbol"),
        (POWER, 1, "either `require` or `review`"),
        (POWER + "requires: P < 1", 6, "did you mean require"),
        ('require: bearing.role == "stern"', 1, "needs a current bearing"),
        ("for_each: segment\nreview: x", 1, "within a shaft"),
        ("for_each: bearnig\nreview: x", 5, "did you mean bearing"),
        ("let: {a: &v {values: [1]}, b: *v, c: *v}\nworst_of: [a, b, c]\nreview: x", 1, "at most 2 loops"),
        (POWER + "require: P < 9**9**P", 6, "tower of powers"),
        (POWER + "require: P < P**9**9", 6, "tower of powers"),
        (POWER + "let: {Q: {formula: 5, unit: MW}}\nrequire: P > (Q if P > 1 else 0)", 7, "mixes MW and kW"),
        (POWER + "let: {Q: {formula: 5, unit: MW}}\nrequire: P > -Q", 7, "mixes MW and kW"),
        ("let: {n: {over: bearings, take: count}}\nrequire: n < 9", 5, "its collection is bearing"),
        ("let: {t: {values: []}}\nworst_of: t\nrequire: t > 1", 5, "nothing to go through"),
        ("applies_if: '\"strenght\" in analysis.include'\nreview: x", 5, "did you mean strength"),
        ("use: nothing\nreview: x", 5, "no formula"),
        ("replaces: true\nreview: x", 5, "nothing of this name"),
        (POWER + "let: {Q: {formula: 5, unit: MW}}\nrequire: P > Q", 7, "mixes MW and kW"),
    ],
)  # fmt: skip
def test_a_faulty_rule_is_refused_with_its_line(book, body, line, words):
    with pytest.raises(InputError) as refusal:
        load(book(rule=body))
    assert any(words in f.message and f.place.line == line for f in refusal.value.faults), refusal.value
    assert "rules.yaml" in str(refusal.value)


def test_a_cycle_of_extends_is_refused_with_its_line(book):
    book("first", "extends: ../second")
    with pytest.raises(InputError, match=r"edition.yaml:6: extends: a cycle of extends"):
        load(book("second", "extends: ../first"))


def test_a_long_chain_of_definitions_is_refused(book):
    chain = ", ".join(f"a{n}: a{n + 1}" for n in reversed(range(2000)))
    with pytest.raises(InputError, match="levels"):
        load(book(rule=f"let: {{a2000: 1, {chain}}}\nrequire: a0 > 0"))


def test_a_fault_under_a_wide_tree_of_symbols_is_reported_once(book):
    levels = ", ".join(f"{name}{n}: a{n + 1} + b{n + 1}" for n in range(28) for name in "ab")
    with pytest.raises(InputError) as refusal:
        load(book(rule=f"let: {{{levels}, a28: 1, b28: lost}}\nrequire: a0 > 0"))
    assert len(refusal.value.faults) == 1


def test_too_many_rules_are_refused(book):
    with pytest.raises(InputError, match="more rules than the limit"):
        load(book(shared="\n".join(f"r{number}: {{}}" for number in range(limits.RULES + 1))))


def test_a_child_overrides_only_by_saying_so(book):
    book("parent", shared=CAP, capped=CAPPED, dropped="review: x")
    with pytest.raises(InputError, match="replaces: true"):
        load(book("child", "extends: ../parent", capped="review: x"))
    with pytest.raises(InputError, match="did you mean cap"):
        load(book("child", "extends: ../parent", "parameters: {caps: 90}"))
    child = load(
        book(
            "child", "extends: ../parent\nremoves: {dropped: gone}", "parameters: {cap: 90}", new="review: y"
        )
    )
    assert {rule.id: rule.evidence.edition for rule in child.rules.values()} == {
        "capped": "parent/1",
        "new": "child/1",
    }
    assert child.rules["capped"].clause == "6.10"
    found = differences(load(child.files[0].parent), child)
    assert (found.added, found.removed) == (["new"], ["dropped"])
    assert [change[:3] for change in found.changed["capped"]] == [("parameters.cap", "100 kW", "90 kW")]


def test_a_formula_is_used_with_the_rules_own_parameters(book):
    formula = CAP + "\nformulas: {capped: {given: {P: {from: drive.power, unit: kW}}, require: P <= cap}}"
    example = "examples: [{given: {P: 60}, expect: {cap: %s, verdict: %s}}]"
    strict = "use: capped\nparameters: {cap: 50}\n" + example % (50, "fail")
    results = list(
        run_examples(
            load(book(shared=formula, strict=strict, usual="use: capped\n" + example % (100, "pass")))
        )
    )
    assert [result.faults for result in results] == [(), ()]


@pytest.mark.parametrize(
    ("example", "words"),
    [
        ("[]", "no examples"),
        ("[{given: {P: 101}, expect: {verdict: pass}}]", "expected pass, got fail"),
        ("[{given: {Q: 1}, expect: {verdict: pass}}]", "unknown name 'Q'"),
        ("[{expect: {verdict: pass}}]", "missing drive.power"),
        ("[{given: {P: 1}, expect: {P: 1}}]", "expects a `verdict`"),
        ("[{given: {P: 63.106}, expect: {P: 63.10, verdict: pass}}]", "expected P = 63.10"),
    ],
)
def test_a_wrong_example_is_reported(book, example, words):
    folder = book(shared=CAP, rule=f"{POWER}require: P <= cap\nexamples: {example}")
    assert words in " ".join(str(fault) for result in run_examples(load(folder)) for fault in result.faults)


def test_a_folder_cannot_pose_as_an_installed_book(book):
    folder = book("practice", rule="review: x")
    with pytest.raises(InputError, match="id of an installed rulebook"):
        load(folder)


def test_a_changed_folder_is_read_again(book):
    assert list(load(book(first="review: x")).rules) == ["first"]
    assert list(load(book(other="review: x")).rules) == ["other"]


@pytest.mark.parametrize("name", Engine().rulebook_ids())
def test_a_resolved_book_reads_back_the_same(name):
    installed = load(name)
    copy = default_engine().rulebook_from_text(installed.text.encode(), "attached")
    assert copy.sha256 == installed.sha256
    assert not any(differences(installed, copy))
    assert [rule.evidence for rule in copy.rules.values()] == [r.evidence for r in installed.rules.values()]


def test_a_cycle_of_imports_is_refused_with_its_line(book, tmp_path):
    (tmp_path / "a.yaml").write_text("imports: [b.yaml]")
    (tmp_path / "b.yaml").write_text("imports: [a.yaml]")
    with pytest.raises(InputError, match=r"b.yaml:1: imports: a cycle of imports: a.yaml imports b.yaml"):
        load(book(edition="imports: [../a.yaml]", rule="review: x"))


def test_a_replaced_formula_cannot_leave_an_inherited_rule_behind(book):
    formula = "formulas: {cap: {%s given: {P: {from: drive.power, unit: kW}}, require: P <= %d}}"
    book("parent", shared=formula % ("", 100), capped="use: cap")
    stricter = formula % ("replaces: true,", 50)
    with pytest.raises(InputError, match=r"rules.yaml:1: .*the rule capped would keep the earlier formula"):
        load(book("child", "extends: ../parent", stricter))
    child = load(book("child", "extends: ../parent", stricter, capped="use: cap\nreplaces: true"))
    assert child.rules["capped"].require[0].limit.expression.text == "50"


def test_a_child_cannot_change_what_its_parents_rules_cite(book):
    book("parent", rule="review: x")
    edition = book("child", "extends: ../parent") / "edition.yaml"
    edition.write_text(edition.read_text().replace("A paper", "Another paper"))
    with pytest.raises(InputError, match=r"edition.yaml:5: .*cite another source"):
        load(edition.parent)


@pytest.mark.parametrize("name", ["more.yaml.txt", "more.yam", "more", "topics/more.yaml"])
def test_rules_in_a_file_that_is_not_read_are_refused(book, name):
    folder = book(rule="review: x")
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text((folder / "rules.yaml").read_text())
    with pytest.raises(InputError, match=r"more.*:1: these rules would not be read"):
        load(folder)


def test_notes_backups_and_projects_may_lie_in_a_book(book):
    folder = book(rule="review: x")
    (folder / "trials").mkdir()
    (folder / "trials" / "ship.yaml").write_text("format: 1\nrules: [..]")
    for name in ("README.md", "rules.yaml~", "rules.yaml.bak", ".draft.yaml"):
        (folder / name).write_text((folder / "rules.yaml").read_text())
    assert list(load(folder).rules) == ["rule"]


def test_a_book_that_is_not_read_for_anything_is_refused(book):
    with pytest.raises(InputError, match=r"edition.yaml:1: this rulebook has no rules"):
        load(book())


def test_effective_dates_are_in_order(book):
    with pytest.raises(InputError, match=r"edition.yaml:6: effective: `until` is before `from`"):
        load(book(edition="effective: {from: 2030-01-01, until: 2020-01-01}", rule="review: x"))


def test_a_term_that_only_inherited_rules_use_has_its_examples_run(book):
    book("parent", shared="terms: {k: {formula: 1}}", rule="require: terms.k > 0")
    term = "terms: {k: {replaces: true, formula: 2, examples: [{expect: {value: 3}}]}}"
    (result,) = run_examples(load(book("child", "extends: ../parent", term)))
    assert "expected the value 3, got 2" in result.faults[0].message
