"""Rulebooks that a user of format 1 could have written, which touch each name of a built-in one."""

import json
import lzma
from functools import cache

import yaml

from tests.format_1.release import FIXTURES, stored_texts

CITATION = {"title": "A rule", "clause": "1", "evidence": {"level": "issuer", "source": "yard"}}
SECTIONS = ("parameters", "terms", "formulas")


def parsed(text):
    """Scalars stay text, so that `6.10` and `4.3e6` are written back as they were."""
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


class Plain(yaml.SafeDumper):
    yaml_implicit_resolvers = {}  # noqa: RUF012

    def ignore_aliases(self, data):
        return True


@cache
def released_files():
    return json.loads(lzma.decompress((FIXTURES / "rulebook-files.json.xz").read_bytes()))


@cache
def resolved(book):
    return parsed(stored_texts()[book])


def write(folder, files):
    folder.mkdir(parents=True)
    for name, data in files.items():
        text = (
            data
            if isinstance(data, str)
            else yaml.dump(data, None, Plain, allow_unicode=True, sort_keys=False)
        )
        (folder / name).write_text(text, "utf-8")
    return folder


def child(parent, topic, **edition):
    head = {"format": "1", "id": "yard/1", "title": "Yard", "revision": "1"}
    head |= {"extends": parent} if parent else {}
    sources = {"yard": "The yard's standard"} | edition.pop("sources", {})
    own = {"yard-rule": CITATION | {"review": "By the yard."}}
    return {"edition.yaml": head | {"sources": sources} | edition, "rules.yaml": own | topic}


def symbols(entry):
    return entry.get("given", {}) | entry.get("let", {})


def building_on_each_rule(book, keys):
    rules = resolved(book)["rules"].items()
    return child(
        book, {name: {"replaces": "true", "use": "inherited", **keys(name, rule)} for name, rule in rules}
    )


def reading(definitions, path=""):
    return {
        f"read_{name}": {"from" if path else "formula": path + name}
        | {key: entry[key] for key in {"unit"} & entry.keys()}
        for name, entry in definitions.items()
    }


def touching_released_names(book):
    """By a label, each child that replaces, removes, restates, reads or builds on what the release had."""
    data = resolved(book)
    rules = {name: {k: v for k, v in rule.items() if k != "origin"} for name, rule in data["rules"].items()}
    terms, parameters = data.get("terms", {}), data["parameters"]
    replacing = {"replaces": "true"}
    yield "replaces rules", child(book, {name: rule | replacing for name, rule in rules.items()})
    yield "replaces terms", child(book, {"terms": {name: term | replacing for name, term in terms.items()}})
    figures = {
        name: {key: entry[key] for key in {"value", "unit"} & entry.keys()}
        for name, entry in parameters.items()
    }
    yield "restates parameters", child(book, {"parameters": figures})
    given = reading(terms, "terms.") | reading(parameters, "parameters.")
    yield (
        "reads terms and parameters",
        child(book, {"reader": CITATION | {"given": given, "review": "Read."}}),
    )
    topics = [entry["topic"] for entry in data.get("not_covered", ())]
    yield "removes", child(book, {}, removes=dict.fromkeys((*rules, *topics), "Not wanted."))
    yield (
        "repeats sources and inputs",
        child(book, {}, sources=data["sources"], inputs=data.get("inputs", {})),
    )
    yield "reads symbols", building_on_each_rule(book, lambda _, rule: {"let": reading(symbols(rule))})
    for key in sorted({key for rule in rules.values() for key in rule} - {"parameters", *CITATION, "note"}):
        yield (
            f"restates {key}",
            building_on_each_rule(book, lambda _, rule, key=key: {k: rule[k] for k in {key} & rule.keys()}),
        )
    files = {
        name.removeprefix(f"{book}/"): text
        for name, text in released_files().items()
        if name.startswith(book)
    }
    yield "copies it", files | {"edition.yaml": files["edition.yaml"].replace(f"id: {book}", "id: yard/1")}


def lineage(book):
    return [*lineage(parent), book] if (parent := resolved(book).get("extends")) else [book]


def replacing_every_formula(book):
    """With the rules that were built on them, as the release demanded."""
    formulas, rules, seen = {}, {}, set()

    def add(name):
        document = parsed(released_files()[name])
        for common in (f"{each}.yaml" for each in document.get("imports", ())):
            if common not in seen:
                seen.add(common)
                add(common)
        formulas.update(document.get("formulas", {}))
        for key, rule in () if name.endswith("edition.yaml") else document.items():
            if key not in (*SECTIONS, "imports"):
                rules[key] = (
                    (rules[key] | rule | {"use": rules[key].get("use")})
                    if rule.get("use") == "inherited"
                    else rule
                )

    for each in lineage(book):
        add(f"{each}/edition.yaml")
        for name in released_files():
            if name.startswith(each) and not name.endswith("edition.yaml"):
                add(name)
    kept = resolved(book)["rules"]
    built = {
        name: kept[name] | {"use": rule["use"]}
        for name, rule in rules.items()
        if rule.get("use") and name in kept
    }
    topic = {
        name: {k: v for k, v in rule.items() if k != "origin"} | {"replaces": "true"}
        for name, rule in built.items()
    }
    return child(
        book, {"formulas": {name: entry | {"replaces": "true"} for name, entry in formulas.items()}} | topic
    )


def importing(common):
    """`common/zones` leaves one term to its importer."""
    terms = {"aft_zone_diameter": {"formula": "300", "unit": "mm"}} if common == "common/zones" else {}
    return child(None, {"terms": terms}, imports=[common])


def defining_gained_names(book, today):
    """Gives each name that `today`, the book as it is, has gained a meaning of its own: the figure 7."""
    then, now = resolved(book), today.resolved
    gained = {
        kind: [name for name in now[kind] if name not in then.get(kind, ())]
        for kind in ("rules", "terms", "parameters", "sources")
    }
    sevens = [*gained["parameters"], *(f"terms.{name}" for name in gained["terms"])]
    topic = {
        "parameters": {name: {"value": "7", "title": "Seven"} for name in ("seven", *gained["parameters"])},
        "terms": {name: {"formula": "seven"} for name in gained["terms"]},
        "sevens": CITATION | {"require": [f"{name} == 7" for name in ("seven", *sevens)]},
    }
    topic |= {name: CITATION | {"require": "seven > 7"} for name in gained["rules"]}
    return child(book, topic, sources=dict.fromkeys(gained["sources"], "The yard's own")), gained


def defining_gained_symbols(book, today):
    """Each rule is built on, and gets a condition that holds by symbols whose names it has gained."""

    def keys(name, rule):
        gained = [each for each in symbols(today.resolved["rules"][name]) if each not in symbols(rule)]
        own = dict.fromkeys(gained, "7")
        return {"let": own | {"their_sum": " + ".join(gained)}} if gained else {}

    return building_on_each_rule(book, keys)
