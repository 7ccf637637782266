"""Scheme with missing details."""

from collections.abc import Iterator

from skosqa.checks import Blank, Defect, Pattern, Resource, Vocabulary, check, ns
from skosqa.checks.phrases import either
from skosqa.core.errors import unknown

_SCHEMA = ("http://schema.org/", "https://schema.org/")


def _terms(*names: str) -> tuple[str, ...]:
    return tuple(namespace + name for name in names for namespace in (ns.DCTERMS, ns.DC, *_SCHEMA))


_METADATA = {
    "title": (ns.PREF_LABEL, ns.RDFS_LABEL, *_terms("title", "name")),
    "license": (*_terms("license", "rights"), "http://creativecommons.org/ns#license"),
    "description": (*_terms("description", "abstract"), ns.DEFINITION, ns.SCOPE_NOTE, ns.RDFS + "comment"),
    "publisher": _terms("publisher", "creator", "author"),
    "date": _terms("date", "created", "issued", "modified", "dateCreated", "datePublished", "dateModified"),
}


@check("scheme-metadata")
def scheme_metadata(vocabulary: Vocabulary, *, require: list[str], include_undescribed: bool) -> Iterator[Defect]:
    for detail in require:
        if detail not in _METADATA:
            raise unknown("detail", str(detail), _METADATA, "rule scheme-metadata")
    for scheme in vocabulary.schemes:
        if not include_undescribed and not vocabulary.describes_scheme(scheme):
            continue
        members = vocabulary.membership.members.get(scheme, set())
        is_used = not vocabulary.own.isdisjoint(members)
        # Another vocabulary's scheme is described in that vocabulary.
        if not ((scheme in vocabulary.typed_schemes and (is_used or not members)) or vocabulary.is_at_home(scheme)):
            continue
        if missing := [detail for detail in require if not _has(vocabulary, scheme, _METADATA[detail])]:
            lacks = either(missing).replace("license", "licence")
            message = f"The scheme {vocabulary.name(scheme)} has no {lacks}"
            yield Defect(
                message,
                [scheme],
                key=" ".join(missing),
                pattern=Pattern(f"schemes have no {lacks}", fewest=5),
                blanks=[_blank(vocabulary, detail) for detail in missing],
            )


def _blank(vocabulary: Vocabulary, detail: str) -> Blank:
    kind = {"license": "iri", "date": "date", "description": "note"}.get(detail, "label")
    language = vocabulary.main_language if detail in ("title", "description") else ""
    return Blank(kind, adding=_METADATA[detail][0], language=language)


def _has(vocabulary: Vocabulary, scheme: Resource, predicates: tuple[str, ...]) -> bool:
    values = (value for predicate in predicates for value in vocabulary.table(predicate).values(scheme))
    return any(isinstance(value, str) or value.text.strip() for value in values)
