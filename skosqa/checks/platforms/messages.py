"""The words in which findings and exported shapes speak of a platform's requirements."""

from collections.abc import Sequence
from typing import Any

from skosqa.checks import Defect, Pattern, Vocabulary, ns, quote
from skosqa.checks.phrases import either
from skosqa.checks.platforms import requirements as asked
from skosqa.checks.platforms.breaches import Breach, Inspection
from skosqa.checks.platforms.requirements import Requirement
from skosqa.rdf.terms import Term, is_blank

FEWEST_IN_CAUSE = 3
_KINDS = {
    asked.IRI: "an IRI",
    asked.RESOURCE: "a resource",
    asked.LITERAL: "text",
    asked.TAGGED: "text with a language tag",
    asked.PLAIN: "text with no tag or datatype",
    "xsd:date": "a valid xsd:date",
}
_NOUNS = {
    "skos:Concept": "concept",
    asked.LIVE: "concept",
    "skos:ConceptScheme": "scheme",
    "skos:Collection": "collection",
    "isothes:ConceptGroup": "group",
    "schema:Organization": "organisation",
    "schema:Person": "person",
    "time:TemporalEntity": "period",
    "values of prov:qualifiedDerivation": "derivation",
}


def kinds_in_words(kinds: Sequence[str]) -> str:
    if classes := [kind.removeprefix(asked.INSTANCE) for kind in kinds if kind.startswith(asked.INSTANCE)]:
        return f"a resource with the type {either(classes)}"
    return "text" if set(kinds) == {asked.TAGGED, asked.PLAIN} else either(_KINDS.get(kind, kind) for kind in kinds)


def properties_in_words(requirement: Requirement) -> str:
    names = [name for field in requirement.fields for name in field.properties if not name.startswith("^")]
    return f"{either(names)} {requirement.value}".strip() if names else "skos:ConceptScheme"


def shown(vocabulary: Vocabulary, value: Term) -> str:
    if isinstance(value, str):
        return vocabulary.name(value)
    datatype = f"^^{ns.curie(value.datatype)}" if value.datatype else ""
    return quote(value.text) + (f"@{value.language}" if value.language else datatype)


def defect(vocabulary: Vocabulary, breach: Breach, one: str, many: str, fix: str = "", **more: Any) -> Defect:
    """`one` follows the name of the resource, and `many` a number of such resources."""
    requirement, resource = breach.requirement, breach.resource
    noun, resources = _noun(vocabulary, breach), [resource]
    if asked.VOCABULARY in requirement.of:
        subject, resources = "The vocabulary", [*map(str, breach.values), resource]
    elif is_blank(resource) and not vocabulary.caption(resource):
        subject = f"An unnamed {noun}"
    else:
        subject = ("" if noun == "concept" else f"The {noun} ") + vocabulary.name(resource)
    # A finding that is explained loses its fix, so only one that has a fix of its own may explain.
    explained = requirement.explains if more.get("fixes") else ()
    return Defect(
        f"{subject} {one}. {requirement.otherwise}",
        resources,
        at=next(iter(breach.values.values()), None),
        key=requirement.id,
        minor=requirement.recommended,
        pattern=Pattern(f"{noun}s {many}. {requirement.otherwise}", fix=fix, fewest=FEWEST_IN_CAUSE),
        explains=[(rule, resource) for rule in explained],
        **more,
    )


def _noun(vocabulary: Vocabulary, breach: Breach) -> str:
    *others, last = breach.requirement.of
    fitting = (of for of in others if breach.resource in vocabulary.view(Inspection).instances(of))
    return _NOUNS.get(next(fitting, last), "resource")
