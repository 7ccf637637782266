"""What Wikidata and DBpedia have in common: each turns search terms into a small vocabulary for the one matcher."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from skosqa.lexical.headings import natural_order
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds import Kind
from skosqa.lexical.likeness.grammar import grammar_of
from skosqa.link.linked_vocabulary import Side, parts
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.store import Source, Store, Table
from skosqa.rdf.terms import Literal, Resource, Term

WGS84 = "http://www.w3.org/2003/01/geo/wgs84_pos#"
# Each further language or entry term is another request for every concept.
_MOST_LANGUAGES = 3
_MOST_ENTRY_TERMS = 3
_LONGEST_TERM = 250  # no page title or label is longer
_FALLBACK_LANGUAGE = "en"


class Search(NamedTuple):
    text: str
    language: str


class Facts(NamedTuple):
    """What a service knows of an entity to which a concept is linked."""

    labels: dict[str, str]  # by language
    classes: dict[Resource, Literal | None]  # with their names, the most telling first
    point: tuple[float, float] | None  # latitude and longitude


@dataclass
class Harvest:
    """What a service has said, as SKOS."""

    kinds: dict[Resource, Kind] = field(default_factory=dict)  # of the candidates; other entities are only context
    prominence: dict[Resource, float] = field(default_factory=dict)
    classes: dict[Resource, list[Resource]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    _tables: dict[str, Table] = field(default_factory=dict)

    def add(self, subject: Resource, predicate: str, value: Term) -> None:
        self._tables.setdefault(predicate, Table()).append(subject, value, 0)

    def side(self) -> Side:
        store = Store()
        store.add(Source(""), self._tables)
        store.finish()
        return Side(Vocabulary(store), set(self.kinds), self.kinds, self.prominence, self.classes)


def languages_of(side: Side) -> list[str]:
    """Those in which to search: the configured ones, or else those with most preferred labels."""
    counts: Counter[str] = Counter()
    for language, labels in side.labels.items():
        counts[language or _FALLBACK_LANGUAGE] += sum(label.property == ns.PREF_LABEL for label in labels)
    configured = list(filter(None, map(side.language_of_tag, side.vocabulary.options.languages)))
    # Among equals English goes first, as both services know it best.
    ranked = sorted(counts, key=lambda language: (-counts[language], language != _FALLBACK_LANGUAGE, language))
    return list(dict.fromkeys(configured or ranked[:_MOST_LANGUAGES] or [_FALLBACK_LANGUAGE]))


def searches(side: Side, concept: Resource, languages: Iterable[str], predicate: str) -> list[Search]:
    """The texts under which an encyclopedia would know the concept, from its labels with this property."""
    found: list[Search] = []
    labels, kind = side.vocabulary.texts_of(concept, predicate), side.kind(concept)
    for language in languages:
        texts = [label.text for label in labels if (side.language(label) or _FALLBACK_LANGUAGE) == language]
        for text in texts[:_MOST_ENTRY_TERMS]:
            wordings = _wordings(parts(" ".join(text.split()))[0], language, kind)
            found += [Search(wording, language) for wording in wordings if plain(wording)]
    return [search for search in dict.fromkeys(found) if len(search.text) <= _LONGEST_TERM]


def _wordings(head: str, language: str, kind: Kind) -> Iterator[str]:
    natural = natural_order(head)
    yield natural
    if kind is not Kind.persons:
        yield head
    if kind is Kind.topics:
        # Thesauri have the plural, and encyclopedias the singular.
        yield " ".join(_singular(word, language) for word in natural.split())


def _singular(word: str, language: str) -> str:
    import simplemma

    try:
        lemma = simplemma.lemmatize(word.capitalize() if word.isupper() else word, language)
    except ValueError:  # a language that it does not know
        return word
    return lemma if plain(lemma) != plain(word) and grammar_of(language).same_word(plain(lemma), plain(word)) else word
