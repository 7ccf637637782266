"""The rules as SHACL shapes, in Turtle. They come from `rules/FAMILY/shapes.toml` and the platforms' profiles."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from skosqa.checks.platforms import requirements as asked
from skosqa.checks.platforms.messages import kinds_in_words, properties_in_words
from skosqa.checks.platforms.requirements import Field, Link, Requirement, platform_named
from skosqa.core.rule_files import RULES
from skosqa.core.version import VERSION
from skosqa.engine.catalogue import RULE_IRI, catalogue
from skosqa.engine.selection import Choice
from skosqa.findings.finding import Severity
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import escape
from skosqa.reporters.control_characters import visible

_PREFIXES = asked.PREFIXES | {"sh": "http://www.w3.org/ns/shacl#"}
_SEVERITIES = {Severity.ERROR: "sh:Violation", Severity.WARNING: "sh:Warning", Severity.INFO: "sh:Info"}
_KINDS = {
    asked.IRI: "sh:nodeKind sh:IRI",
    asked.RESOURCE: "sh:nodeKind sh:BlankNodeOrIRI",
    asked.LITERAL: "sh:nodeKind sh:Literal",
    asked.TAGGED: "sh:datatype rdf:langString",
    asked.PLAIN: "sh:datatype xsd:string",
}
_LIMITS = {
    asked.ONE: ["sh:maxCount 1"],
    asked.ONE_A_LANGUAGE: ["sh:uniqueLang true"],
    asked.ONE_OR_TRANSLATIONS: ["sh:maxCount 1", "sh:uniqueLang true ; sh:datatype rdf:langString"],
}
# A live concept is known by its type or, where that is what it lacks, by its place.
_LIVE = ("skos:Concept", "skos:topConceptOf", "skos:broader")
_RETIRED = "[ sh:path owl:deprecated ; sh:hasValue true ]"


def document(choices: Sequence[Choice], profile: str) -> str:
    """The shapes of these rules. The head lists those that have none."""
    shapes: list[str] = []
    omitted = []
    for choice in choices:
        if reason := left_out(choice):
            omitted.append(f"#   {visible(choice.rule.id)}: {reason}\n")
        else:
            shapes += _platform_shapes(choice) if "platform" in choice.options else _rule_shapes(choice)
    head = f"# The rules of skosqa {VERSION}, profile {profile}, in SHACL and SHACL-SPARQL. No reasoner is needed.\n"
    head += "".join(["#\n# Left out:\n", *omitted]) if omitted else ""
    prefixes = "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in sorted(_PREFIXES.items()))
    return "\n".join((head, prefixes, *shapes))


def left_out(choice: Choice) -> str:
    """Why the rule has no shape; empty if it has one."""
    rule = choice.rule
    if catalogue().get(rule.id) is not rule:
        return "it is a rule of your own"
    if rule.missing_flag():
        return f"it needs {rule.missing_flag()}"
    if "platform" in choice.options:
        return "" if any(_platform_shapes(choice)) else "the platform asks nothing of this kind"
    if rule.id not in _data(rule.family):
        return str(_data("")["left-out"].get(rule.id, "it weighs words, spellings or the rest of the vocabulary"))
    if choice.options.get("min-share"):
        return "it follows the vocabulary's own habit; set its min-share to 0 to have it enforced everywhere"
    return "" if _queries(choice) else "its options ask for nothing"


@cache
def _data(family: str) -> dict[str, Any]:
    folder = RULES
    page = (folder / family if family else folder) / "shapes.toml"
    return tomllib.loads(page.read_text(encoding="utf-8")) if page.is_file() else {}


def _queries(choice: Choice) -> list[Mapping[str, Any]]:
    def holds(option: str, wanted: object) -> bool:
        value = choice.options[option]
        return wanted in value if isinstance(value, list) else bool(wanted == value)

    entries = _data(choice.rule.family)[choice.rule.id]
    return [entry for entry in entries if all(holds(*condition) for condition in entry.get("when", {}).items())]


def _rule_shapes(choice: Choice) -> Iterator[str]:
    """One shape, whose IRI ends in the rule's id. Its queries share their targets."""
    rule, queries = choice.rule, _queries(choice)
    groups = _data("")["targets"]
    targets = [target for query in queries for name in query["targets"] for target in groups.get(name, [name])]
    lines = [f"sh:description {_text('Covers only ' + query['covers'])}" for query in queries if "covers" in query]
    for query in queries:
        message = ": ".join(filter(None, (rule.title, query.get("detail")))) + f". {rule.advice}"
        lines.append(_sparql(query["where"], f"{rule.id}: {message}"))
    yield _shape(rule.id, rule.id, choice.severity, targets, lines)


def _sparql(where: str, message: str) -> str:
    phrases = _data("")["phrases"]
    while (spelt := re.sub(r"%([A-Z_]+)%", lambda match: phrases[match[1]], where)) != where:
        where = spelt
    used = (prefix for prefix in sorted(_PREFIXES) if re.search(rf"(?<![\w-]){prefix}:", where))
    head = "".join(f"PREFIX {prefix}: <{_PREFIXES[prefix]}>\n" for prefix in used)
    shown = "".join(f" {name}" for name in ("?path", "?value") if name in where)
    query = f"{head}SELECT DISTINCT $this{shown} WHERE {{\n{where}\n}}"
    quoted = "\n".join(" " * 12 + _ascii(escape(line)).replace('\\"', '"') for line in query.split("\n"))
    return f"sh:sparql [\n        sh:message {_text(message)} ;\n        sh:select '''\n{quoted}'''\n    ]"


def _platform_shapes(choice: Choice) -> Iterator[str]:
    """A shape for each requirement that has a part of this rule's kind."""
    rule, platform = choice.rule.id, platform_named(choice.options["platform"])

    def severity(asking: Requirement | Link) -> Severity:
        levels = list(Severity)
        return levels[min(choice.severity.rank + asking.recommended, len(levels) - 1)]

    for link in platform.links if rule == "one-way-link" else ():
        inverse = ns.curie(ns.INVERSE[asked.expand(link.property)])
        where = f"?value {inverse} $this . FILTER NOT EXISTS {{ $this {link.property} ?value }} %LIVE%\n"
        where += "FILTER EXISTS { ?value rdf:type ?class } FILTER NOT EXISTS { ?value owl:deprecated true }"
        query = _sparql(where, f"{rule}: A link has no {link.property} in return. {link.otherwise}.")
        name = f"{rule}:{link.property.partition(':')[2]}"
        yield _shape(name, rule, severity(link), ["skos:Concept", "skos:ConceptScheme"], [query])
    for requirement in platform.requirements:
        options, fault = _demand(rule, requirement)
        if options:
            targets = [target for of in requirement.of for target in (_LIVE if of == asked.LIVE else [of])]
            options += [_RETIRED] if asked.LIVE in requirement.of else []
            message = f"{rule}: {fault} ({properties_in_words(requirement)}). {requirement.otherwise}."
            lines = [f"sh:message {_text(message)}", "sh:or (\n        " + "\n        ".join(options) + "\n    )"]
            yield _shape(f"{rule}:{requirement.id}", rule, severity(requirement), targets, lines)


def _demand(rule: str, requirement: Requirement) -> tuple[list[str], str]:
    """Property shapes of which one must hold, and what is wrong if none does."""
    what, fields = requirement.what, requirement.fields
    everything = _path(name for field in fields for name in field.properties)

    def any_field(constraints: Iterable[tuple[Field, str]]) -> list[str]:
        options = [f"[ {_path(field.properties)} ; sh:minCount 1 ; {each} ]" for field, each in constraints]
        return [*options, f"[ {everything} ; sh:maxCount 0 ]"]

    if rule == "missing-property" and requirement.needed:
        constraint = f"sh:hasValue {requirement.value}" if requirement.value else "sh:minCount 1"
        return [f"[ {everything} ; {constraint} ]"], f"No {what}"
    if rule == "too-many-values" and requirement.at_most:
        limits = ((field, limit) for field in fields for limit in _LIMITS[requirement.at_most])
        return any_field(limits), f"The limit for the {what} is {requirement.at_most}"
    if rule == "unsuitable-value" and fields[0].kinds:
        kinds = ((field, f"sh:or ( {' '.join(f'[ {_kind(k)} ]' for k in field.kinds)} )") for field in fields)
        return any_field(kinds), f"The {what} should be {kinds_in_words(fields[0].kinds)}"
    return [], ""


def _kind(kind: str) -> str:
    if kind.startswith(asked.INSTANCE):
        return f"sh:class {kind.removeprefix(asked.INSTANCE)}"
    return _KINDS.get(kind, f"sh:datatype {kind}")


def _path(properties: Iterable[str]) -> str:
    steps = [f"[ sh:inversePath {name[1:]} ]" if name.startswith("^") else name for name in properties]
    return f"sh:path [ sh:alternativePath ( {' '.join(steps)} ) ]" if steps[1:] else f"sh:path {steps[0]}"


def _shape(name: str, rule: str, severity: Severity, targets: Iterable[str], lines: Iterable[str]) -> str:
    by_kind: dict[str, list[str]] = {}
    for kind, term in map(_target, dict.fromkeys(targets)):
        by_kind.setdefault(kind, []).append(term)
    head = [f"<{RULE_IRI}{name}> a sh:NodeShape", f"sh:name {_text(rule)}", f"sh:severity {_SEVERITIES[severity]}"]
    return " ;\n    ".join((*head, *(f"{k} {', '.join(terms)}" for k, terms in by_kind.items()), *lines)) + " .\n"


def _target(name: str) -> tuple[str, str]:
    if name == asked.VOCABULARY:  # Any one node will do, so that the constraint is tried once.
        return "sh:targetNode", "skos:ConceptScheme"
    if name.startswith(asked.VALUES_OF):
        return "sh:targetObjectsOf", name.removeprefix(asked.VALUES_OF)
    return "sh:targetClass" if asked.is_class(name) else "sh:targetSubjectsOf", name


def _text(text: str) -> str:
    return f'"{escape(text)}"'


def _ascii(text: str) -> str:
    """Some queries look for invisible characters."""
    return re.sub(r"[\x80-\uffff]", lambda match: f"\\u{ord(match[0]):04X}", text)
