"""Candidates from a DBpedia SPARQL endpoint, found by the titles of their pages."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from urllib.parse import unquote

from skosqa.lexical.keys import squeezed
from skosqa.lexical.kinds import Kind
from skosqa.link.linked_vocabulary import Side
from skosqa.link.remote import WGS84, Facts, Harvest, Search, languages_of, searches
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Term, ntriples
from skosqa.web.service import Service
from skosqa.web.sparql import TERMS, select

_ONTOLOGY = "http://dbpedia.org/ontology/"
_REDIRECTS, _DISAMBIGUATES = _ONTOLOGY + "wikiPageRedirects", _ONTOLOGY + "wikiPageDisambiguates"
_CATEGORY = ns.DCTERMS + "subject"
_TEXTS = {ns.RDFS_LABEL: ns.PREF_LABEL, ns.RDFS + "comment": ns.DEFINITION, _ONTOLOGY + "description": ns.DEFINITION}
# The first class that a resource has tells its kind. A band is also typed as an agent, and sometimes as a person.
_KIND_BY_CLASS = {
    "Organisation": Kind.names,
    "Event": Kind.names,
    "Person": Kind.persons,
    "Place": Kind.places,
    "Work": Kind.titles,
}
# A redirect, a disambiguation page, a redirect again, and the article.
_MOST_STEPS = 4
_ENGLISH = "en"
_OTHER_MEANINGS = " (disambiguation)"
_PARTICLE = re.compile(r"(?<= )\w{1,3}(?= )")  # Manuel de Falla, Bank of England
_AFTER_NAME = re.compile(r" \(|, ")

_Page = dict[str, list[Term]]


def harvest(source: Side, service: Service) -> Harvest:
    languages = languages_of(source)
    wanted = {
        title
        for concept in source.concepts
        for predicate in (ns.PREF_LABEL, ns.ALT_LABEL)
        for search in searches(source, concept, languages, predicate)
        for title in _titles(search)
    }
    # Categories and properties have labels too. Their IRIs say what they are.
    query = (
        f"SELECT DISTINCT ?page WHERE {{ VALUES ?title {{ {TERMS} }} ?page <{ns.RDFS_LABEL}> ?title . "
        f"FILTER NOT EXISTS {{ ?page a <{ns.CONCEPT}> }} }}"
    )
    hits = {row.get("page") for row in select(service, query, sorted(wanted), "Searching DBpedia")}
    titled = {page for page in hits if isinstance(page, str) and "/resource/" in page}
    pages = _follow(service, titled, languages)
    found = Harvest()
    for page, facts in sorted(pages.items()):
        if facts and facts.keys().isdisjoint((_REDIRECTS, _DISAMBIGUATES)) and _OTHER_MEANINGS not in _title(page):
            _describe(page, facts, found)
    for page, facts in sorted(pages.items()):
        if _REDIRECTS in facts and (article := _destination(page, pages)) in found.kinds:
            for title in facts.get(ns.RDFS_LABEL, ()):
                found.add(article, ns.ALT_LABEL, title)
    return found


def facts(
    iris: Collection[Resource], languages: Sequence[str], service: Service, warnings: list[str]
) -> dict[Resource, Facts]:
    # People copy the address of the page that their browser shows.
    resources = {iri: iri.replace("https:", "http:", 1).replace("/page/", "/resource/", 1) for iri in iris}
    pages = _follow(service, set(resources.values()), languages)
    found = {}
    for iri, resource in resources.items():
        if (page := pages.get(_destination(resource, pages))) and _DISAMBIGUATES not in page:
            labels = sorted(label for label in page.get(ns.RDFS_LABEL, ()) if isinstance(label, Literal))
            classes: dict[Resource, Literal | None] = dict.fromkeys(_classes(page)[:1])
            found[iri] = Facts({x.language: x.text for x in labels if x.text.strip()}, classes, _point(page))
    return found


def _classes(page: _Page) -> list[Resource]:
    return [_ONTOLOGY + name for name in _KIND_BY_CLASS if _ONTOLOGY + name in page.get(ns.TYPE, ())]


def _point(page: _Page) -> tuple[float, float] | None:
    """Of several latitudes and longitudes, nothing says which belong together."""
    match page.get(WGS84 + "lat"), page.get(WGS84 + "long"):
        case [Literal() as north], [Literal() as east]:
            with suppress(ValueError):
                if abs(float(north.text)) <= 90 and abs(float(east.text)) <= 180:
                    return float(north.text), float(east.text)
    return None


def _titles(search: Search) -> Iterator[Literal]:
    """Labels are matched exactly, so each way in which Wikipedia may write the title is tried."""
    text = search.text
    ways = [text[:1].upper() + text[1:], text.capitalize()]
    if text.isupper() or text.islower():
        ways += [text.title(), _PARTICLE.sub(lambda word: word[0].lower(), text.title())]
    if search.language == _ENGLISH:
        # Where one meaning has the bare title, this page lists the others.
        ways += [way + _OTHER_MEANINGS for way in ways]
    return (Literal(way, search.language) for way in ways)


def _follow(service: Service, start: Collection[Resource], languages: Sequence[str]) -> dict[Resource, _Page]:
    """The facts about these pages, and about those that they redirect to or tell apart."""
    wanted = (*_TEXTS, ns.TYPE, _CATEGORY, _REDIRECTS, _DISAMBIGUATES, WGS84 + "lat", WGS84 + "long")
    properties = " ".join(map(ntriples, wanted))
    classes = ", ".join(ntriples(_ONTOLOGY + name) for name in _KIND_BY_CLASS)
    tags = ", ".join(ntriples(Literal(language)) for language in languages)
    query = (
        f"SELECT DISTINCT ?page ?property ?value WHERE {{ VALUES ?page {{ {TERMS} }} "
        f"VALUES ?property {{ {properties} }} ?page ?property ?value . "
        f"FILTER(isIRI(?value) || LANG(?value) IN ({tags}) || isNumeric(?value)) "
        f"FILTER(?property != <{ns.TYPE}> || ?value IN ({classes})) }}"
    )
    pages: dict[Resource, _Page] = {}
    new = sorted(start)
    for _ in range(_MOST_STEPS):
        pages.update((page, {}) for page in new)
        for row in select(service, query, new, "Fetching candidates"):
            pages.get(str(row.get("page")), {}).setdefault(str(row["property"]), []).append(row["value"])
        new = sorted({other for page in new for other in _onward(page, pages[page])} - pages.keys())
    return pages


def _onward(page: Resource, facts: _Page) -> list[Resource]:
    """A disambiguation page also lists what merely has the word in its title, which could never match."""
    namesakes = [other for other in _links(facts, _DISAMBIGUATES) if _name(other) == _name(page)]
    return _links(facts, _REDIRECTS) + namesakes


def _title(page: Resource) -> str:
    return unquote(page.partition("/resource/")[2]).replace("_", " ")


def _name(page: Resource) -> str:
    return squeezed(_AFTER_NAME.split(_title(page))[0])


def _links(facts: _Page, predicate: str) -> list[Resource]:
    return sorted(value for value in facts.get(predicate, ()) if isinstance(value, str))


def _destination(page: Resource, pages: dict[Resource, _Page]) -> Resource:
    for _ in range(_MOST_STEPS):
        page = next(iter(_links(pages.get(page, {}), _REDIRECTS)), page)
    return page


def _describe(page: Resource, facts: _Page, found: Harvest) -> None:
    classes = found.classes[page] = _classes(facts)[:1]
    found.kinds[page] = _KIND_BY_CLASS[classes[0].removeprefix(_ONTOLOGY)] if classes else Kind.topics
    for predicate, role in _TEXTS.items():
        for value in facts.get(predicate, ()):
            found.add(page, role, value)
    language = _language_of(page)
    for category in _links(facts, _CATEGORY):
        found.add(page, ns.BROADER, category)
        found.add(category, ns.PREF_LABEL, Literal(_title(category).partition(":")[2], language))


def _language_of(page: Resource) -> str:
    """Each language chapter has its own host: nl.dbpedia.org."""
    chapter = page.partition("://")[2].partition(".")[0]
    return chapter if len(chapter) == 2 else _ENGLISH
