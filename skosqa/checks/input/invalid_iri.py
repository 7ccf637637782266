"""Malformed IRI."""

import re
from collections.abc import Iterator
from urllib.parse import quote as percent_encode

import pyoxigraph

from skosqa.checks import Blank, Defect, Pattern, Repair, Resource, Statement, Vocabulary, check, ns, quote
from skosqa.checks.links.addresses import addresses_in, splitting
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.labels import normalise
from skosqa.rdf.relative_iris import as_written
from skosqa.rdf.terms import is_blank, is_web, local_name, rename

# The plain ones are valid beyond doubt, which is quicker to tell than the full grammar.
_NOT_PLAIN = lazy_regex(r"\n(?!https?://[\w.-]++/[\w.~/:-]*+#?[\w.~/:-]*+\n)", re.ASCII)
# What begins with one of these schemes is a whole IRI, although it has no host.
_PREFIXED_NAME = lazy_regex(r"(?!(?:urn|mailto|tel|geo|doi|isbn|info|tag|uuid|ark|hdl|data|file):)[\w.-]+:[^/:]+", re.I)
_USUAL_PREFIXES = ns.PREFIXES | {"dct": ns.DCTERMS, "xl": ns.XL, "wd": "http://www.wikidata.org/entity/"}
_INWARD = (*ns.SEMANTIC_RELATIONS, ns.IN_SCHEME, ns.TOP_CONCEPT_OF, ns.HAS_TOP_CONCEPT, ns.MEMBER)
_IRI_PARTS = lazy_regex(r"([A-Za-z][A-Za-z0-9+.-]*:(?://[^/?#]*)?)([^#]*)(#?)(.*)", re.S)
_NEEDS_ENCODING = lazy_regex(r"%(?![0-9A-Fa-f]{2})|[\x00-\x20<>\"{}|^`\\\[\]#\x7f-\x9f\ue000-\uf8ff\ufff0-\uffff]")
_INVISIBLE = {" ": "a space", "\t": "a tab", "\n": "a line break", "\r": "a line break"}
_INNER_SPACE = lazy_regex(r"\S\s+\S")
_WORDS_BEFORE = lazy_regex(r"[^/]*[\s<\"](https?://[^\s>\"]+)[>\"]?")
_FILE_OR_QUERY = lazy_regex(r"\.[A-Za-z]{2,4}\s*$|^\S*\?\S*=")
# These write a space as an underscore.
_ARTICLE = lazy_regex(r"https?://[\w.-]*(?:dbpedia\.org/resource|wikipedia\.org/wiki)/")


@check("invalid-iri")
def invalid_iri(vocabulary: Vocabulary) -> Iterator[Defect]:
    doubtful = {iri for iri in vocabulary.store.resources_with(_NOT_PLAIN) if not is_blank(iri)}
    malformed = set(filter(_fault, doubtful))
    yield from _malformed(vocabulary, malformed)
    yield from _unexpanded(vocabulary, doubtful - malformed)


def is_well_formed(iri: str) -> bool:
    return not _fault(iri)


def _malformed(vocabulary: Vocabulary, iris: set[Resource]) -> Iterator[Defect]:
    for iri, statements in vocabulary.store.mentions(iris).items():
        cause, fixes, choices = _diagnosis(vocabulary, iri, statements)
        yield Defect(
            f"<{iri}> is not a valid IRI: {cause}",
            [iri],
            at=statements[0],
            fixes=fixes,
            choices=choices,
            blanks=[Blank("iri", statements, iri)],
            pattern=Pattern(f"IRIs are not valid, each for one reason: {cause}", fix="Correct them all"),
            explains=[("dangling-reference", iri)] if iri not in vocabulary.described else [],
        )


def _diagnosis(vocabulary: Vocabulary, iri: Resource, uses: list[Statement]) -> tuple[str, list[Repair], list[Repair]]:
    """The cause, fixes and choices. Encoding makes any IRI valid, and so would only hide most mistakes."""

    def change(meant: str, title: str = "") -> list[Repair]:
        return [] if _fault(meant) else [Repair(title or f"Change to <{meant}>", replace=rename(uses, iri, meant))]

    if addresses := addresses_in(iri):
        return "it holds several addresses", splitting(iri, addresses, uses), []
    if ":" not in iri and iri in vocabulary.store.tables:
        return "the property lacks its namespace; in JSON-LD, define it in the @context", [], []
    written = as_written(iri, vocabulary.store)
    if (inner := _WORDS_BEFORE.fullmatch(written)) and not is_web(written):
        return "other text stands before the address", change(_encode(inner[1])), []
    stray = _NEEDS_ENCODING.search(iri.replace("#", "", 1))
    cause = f"it holds {_INVISIBLE.get(stray[0]) or quote(stray[0])}" if stray else _fault(iri)
    encoded = _encode("_".join(iri.split()) if _ARTICLE.match(iri) else iri)
    is_defined = iri in vocabulary.described or iri in vocabulary.store.tables or encoded in vocabulary.described
    if is_defined or not _INNER_SPACE.search(iri) or _ARTICLE.match(iri):
        return cause, change(encoded), []
    if not is_web(iri) or vocabulary.is_at_home(iri):
        text = local_name(written) if is_web(iri) else written
        named = vocabulary.view(_by_label).get(normalise(text), set()) - {use.subject for use in uses}
        if named or not is_web(iri) or any(use.predicate in _INWARD for use in uses):
            links = [fix for concept in sorted(named) for fix in change(concept, f"Link to {vocabulary.name(concept)}")]
            cause = "it is a label or other text, where an IRI belongs"
            return (cause, links, []) if len(links) == 1 else (cause, [], links)
    # What follows a space may be part of a file's name, or a remark.
    if _FILE_OR_QUERY.search(iri):
        return cause, change(encoded), []
    return cause, [], change(encoded) + change(_encode(iri.split()[0]))


def _by_label(vocabulary: Vocabulary) -> dict[str, set[Resource]]:
    concepts: dict[str, set[Resource]] = {}
    for (text, _), labels in vocabulary.preferred.items():
        concepts.setdefault(text, set()).update(label.resource for label in labels)
    return concepts


def _unexpanded(vocabulary: Vocabulary, iris: set[Resource]) -> Iterator[Defect]:
    """To a parser, <ex:fruit> is an IRI like any other. It is a slip only if we can tell what it stands for."""
    names = {iri for iri in iris - vocabulary.described if _PREFIXED_NAME.fullmatch(iri)}
    for name, statements in vocabulary.store.mentions(names).items():
        prefix, _, local = name.partition(":")
        if prefix in _USUAL_PREFIXES:
            meant = _USUAL_PREFIXES[prefix] + local
        else:
            # A mapping may well lead to another vocabulary's code that happens to equal one of ours.
            inward = {s for p in _INWARD for s in vocabulary.table(p).subjects_of(name)}
            namesakes = vocabulary.view(by_local_name).get(local, []) if inward else []
            if len(namesakes) != 1 or namesakes[0] in inward:
                continue
            meant = namesakes[0]
        yield Defect(
            f"<{name}> is a short name written as an IRI, so its prefix is not expanded and it leads nowhere",
            [name],
            at=statements[0],
            fixes=[Repair(f"Change to <{meant}>", replace=rename(statements, name, meant))],
        )


def by_local_name(vocabulary: Vocabulary) -> dict[str, list[Resource]]:
    resources: dict[str, list[Resource]] = {}
    for resource in filter(is_web, vocabulary.own | vocabulary.typed_schemes | vocabulary.collections):
        resources.setdefault(local_name(resource), []).append(resource)
    return resources


def _fault(iri: str) -> str:
    try:
        pyoxigraph.NamedNode(iri)
    except ValueError as error:
        return str(error)
    return ""


def _encode(iri: str) -> str:
    parts = _IRI_PARTS.fullmatch(iri.strip())
    if not parts:
        return iri
    path, fragment = (_NEEDS_ENCODING.sub(lambda stray: percent_encode(stray[0]), parts[n]) for n in (2, 4))
    return parts[1] + path + parts[3] + fragment
