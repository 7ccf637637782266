"""What accepted links to Wikidata or DBpedia can add to a concept: translations, its kind of thing, its coordinates."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from skosqa.checks.defects import Repair
from skosqa.link.linked_vocabulary import Side, parts
from skosqa.link.remote import WGS84, Facts
from skosqa.model.labels import normalise
from skosqa.model.vocabulary import quote
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Statement, local_name

TRANSLATION, KIND, COORDINATES = "suggested-translation", "suggested-kind", "suggested-coordinates"
# A concept is not itself a person or a town, so rdf:type would be untrue.
_KIND_OF_THING = ns.DCTERMS + "type"
_LATITUDES = (WGS84 + "lat", "http://schema.org/latitude", "https://schema.org/latitude")
_DECIMALS = 5  # about a metre
_MOSTLY = 0.9


class Suggestion(NamedTuple):
    topic: str
    concept: Resource
    lack: str  # "has no coordinates"
    repairs: Sequence[Repair]
    entities: Sequence[Resource]
    doubt: str  # why a person must choose; empty if the first repair is well founded


@dataclass(frozen=True)
class Enrichment:
    source: Side
    linked: int  # concepts
    suggestions: Sequence[Suggestion]
    class_names: Mapping[Resource, Literal]

    @property
    def statements(self) -> list[Statement]:
        """What is not in doubt, with the names of the classes that it brings in."""
        added = [new for s in self.suggestions if not s.doubt for new in s.repairs[0].add]
        used = {new.object for new in added}
        return added + [Statement(c, ns.RDFS_LABEL, name) for c, name in sorted(self.class_names.items()) if c in used]


def wanted_tags(source: Side) -> dict[str, str]:
    """By language, the tag that a new label gets: the configured ones, or else those of the preferred labels."""
    options = source.vocabulary.options
    used = Counter(
        label.language for label in source.vocabulary.texts(ns.PREF_LABEL) if label.resource in source.concepts
    )
    tags: dict[str, str] = {}
    for tag in options.languages or sorted(used, key=lambda tag: (-used[tag], tag)):
        if language := source.language_of_tag(tag):
            tags.setdefault(language, tag)
    return tags


def enrich(source: Side, links: Mapping[Resource, Sequence[Resource]], facts: Mapping[Resource, Facts]) -> Enrichment:
    """`links` gives the entities of each concept."""
    suggester = _Suggester(source)
    exact = source.vocabulary.couples(ns.EXACT_MATCH, ns.SAME_AS)
    suggestions: list[Suggestion] = []
    for concept, entities in sorted(links.items()):
        known = sorted(entity for entity in entities if entity in facts)
        equal = [entity for entity in known if (min(concept, entity), max(concept, entity)) in exact]
        doubt = "it has several links" if len(equal or known) > 1 else "" if equal else "its link is only a closeMatch"
        if known:
            suggestions += suggester.of(concept, {entity: facts[entity] for entity in equal or known}, doubt)
    names = {kind: name for known in facts.values() for kind, name in known.classes.items() if name}
    return Enrichment(source, len(links), suggestions, names)


class _Suggester:
    def __init__(self, source: Side) -> None:
        self._source, self._vocabulary, self._tags = source, source.vocabulary, wanted_tags(source)
        self._holders: dict[tuple[str, str], Resource] = {}
        self._capitalised: set[str] = set()
        for language, labels in source.labels.items():
            preferred = [label for label in labels if label.property == ns.PREF_LABEL]
            self._holders |= {(language, normalise(label.text)): label.resource for label in preferred}
            if sum(label.text[:1].isupper() for label in preferred) > _MOSTLY * len(preferred):
                self._capitalised.add(language)

    def of(self, concept: Resource, facts: Mapping[Resource, Facts], doubt: str) -> Iterator[Suggestion]:
        entities, vocabulary = list(facts), self._vocabulary
        for language in sorted(self._tags.keys() - self._source.preferred(concept).keys()):
            texts = dict.fromkeys(known.labels[language] for known in facts.values() if language in known.labels)
            if offers := [self._translation(concept, language, text) for text in texts]:
                lack = f"has no preferred label in @{self._tags[language]}"
                repairs = [repair for repair, _ in offers]
                yield Suggestion(TRANSLATION, concept, lack, repairs, entities, doubt or offers[0][1])
        classes = {iri: label for known in facts.values() for iri, label in known.classes.items()}
        if classes and not vocabulary.table(_KIND_OF_THING).values(concept):
            repairs = [_typed(concept, *item) for item in classes.items()]
            yield Suggestion(KIND, concept, "does not say what kind of thing it is", repairs, entities, doubt)
        points = dict.fromkeys(known.point for known in facts.values() if known.point)
        if points and not vocabulary.texts_of(concept, *_LATITUDES):
            repairs = [_placed(concept, point) for point in points]
            yield Suggestion(COORDINATES, concept, "has no coordinates", repairs, entities, doubt)

    def _translation(self, concept: Resource, language: str, text: str) -> tuple[Repair, str]:
        """The label in the vocabulary's manner, and what speaks against it."""
        if not any(parts(own)[1] for own in self._source.preferred(concept).values()):
            text = parts(text)[0]
        if language in self._capitalised and text.split()[0].islower():
            text = text[0].upper() + text[1:]
        label = Literal(text, self._tags[language])
        # A text cannot be both the preferred label and an entry term.
        entry_terms = self._vocabulary.texts_of(concept, ns.ALT_LABEL, ns.HIDDEN_LABEL)
        drop = [old.statement() for old in entry_terms if (old.text, old.language) == label[:2]]
        title = f"Make {quote(text)}@{label.language} its preferred label"
        holder = self._holders.setdefault((language, normalise(text)), concept)
        doubt = "" if holder == concept else f"{self._vocabulary.name(holder)} would have the same label"
        doubt = doubt or ("this is an entry term of it" if drop else "")
        return Repair(title, drop, [Statement(concept, ns.PREF_LABEL, label)]), doubt


def _typed(concept: Resource, kind: Resource, label: Literal | None) -> Repair:
    title = f"Give it the type {quote(label.text if label else local_name(kind))} <{kind}>"
    return Repair(title, add=[Statement(concept, _KIND_OF_THING, kind)])


def _placed(concept: Resource, point: tuple[float, float]) -> Repair:
    north, east = (Literal(f"{degrees:.{_DECIMALS}f}", datatype=ns.XSD + "decimal") for degrees in point)
    added = [Statement(concept, WGS84 + "lat", north), Statement(concept, WGS84 + "long", east)]
    return Repair(f"Place it at latitude {north.text}, longitude {east.text}", add=added)
