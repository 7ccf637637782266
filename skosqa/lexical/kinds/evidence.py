"""What titles, classes, mappings and labels say about the kind of a list."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import starmap

from skosqa.lexical.case.dictionary import has_dictionary
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.case.letters import in_capitals
from skosqa.lexical.headings import split_qualifier
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds.kind import Kind
from skosqa.lexical.kinds.traits import Trait, is_dictionary_name, is_everyday, traits_of, traits_of_tags
from skosqa.lexical.language.untagged_text import Languages
from skosqa.lexical.nlp import Tagger
from skosqa.lexical.word_lists import listed
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, local_name

Shares = dict[Trait, float]

KIND_OF_TRAIT = {
    Trait.person: Kind.persons,
    Trait.place: Kind.places,
    Trait.body: Kind.names,
    Trait.article: Kind.titles,
}
IDENTITIES = (ns.EXACT_MATCH, ns.CLOSE_MATCH, ns.SAME_AS, ns.FOAF + "focus")
# Fewer labels than this say too little.
FEWEST = 5
# In capitals, a quarter or more of subject headings have a topical ending, and a tenth or fewer of names.
FEW_TOPICAL = 0.15
# Where next to no label reads like a subject heading, this share of recognised names is enough.
HINT = 0.1

# "Geographic names" and "List of countries" are headings; a long title that mentions countries is none.
_LONGEST_HEADING = 6
_LONGEST_CODE = 5
# Dictionaries know a fifth of Italian towns as names, and take one subject heading in twenty for one.
_TELLING_NAMES = 0.18
# Four in five subject headings open with an everyday word, and up to half of Portuguese towns: Ponte de Lima.
_MOSTLY_EVERYDAY = 0.75
_FEW_EVERYDAY = 0.55
_FEWEST_PHRASES = 3


class Evidence:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._traits: dict[Resource, frozenset[Trait]] = {}

    def shares(self, concepts: Sequence[Resource]) -> Shares:
        """The share of the concepts whose label has each trait."""
        self._read([concept for concept in concepts if concept not in self._traits])
        counts = Counter(trait for concept in concepts for trait in self._traits.get(concept, ()))
        return {trait: counts[trait] / len(concepts) for trait in Trait}

    def are_names(self, concepts: Sequence[Resource]) -> bool:
        """By the dictionary, which is slow to load, so it is not asked where the case of the labels speaks against."""
        texts = self._for_dictionary(concepts)
        if len(texts) <= len(concepts) / 2 or not _cased_as_names([text for text, _ in texts]):
            return False
        if sum(starmap(is_dictionary_name, texts)) >= _TELLING_NAMES * len(texts):
            return True
        # No dictionary has the villages. Nor has it Latin taxa, but those run to several words.
        are_short = 2 * sum(" " not in text for text, _ in texts) >= len(texts)
        # Without a dictionary no word is known, and only names such as "Berlanga de Duero" can tell.
        can_tell = any(has_dictionary(language) or _has_particle(text) for text, language in texts)
        return are_short and can_tell and sum(starmap(is_everyday, texts)) <= _FEW_EVERYDAY * len(texts)

    def are_everyday(self, concepts: Sequence[Resource]) -> bool:
        """Whether labels in capitals open with ordinary words, as titles and topics do."""
        texts = [(text, language) for text, language in self._for_dictionary(concepts) if in_capitals(text)]
        return len(texts) > len(concepts) / 2 and sum(starmap(is_everyday, texts)) >= _MOSTLY_EVERYDAY * len(texts)

    def _for_dictionary(self, concepts: Sequence[Resource]) -> list[tuple[str, str]]:
        """The labels with their languages. It cannot judge codes, nor German, whose nouns look like names."""
        language_of = self._vocabulary.view(Languages).of
        labels = (x for x in map(self._vocabulary.best_label, concepts) if x and len(x.text) > _LONGEST_CODE)
        return [(label.text, language) for label in labels if (language := language_of(label)) != "de"]

    def heading(self, resource: Resource) -> Kind | None:
        """The kind that the title of a scheme, or the label of a branch's head, announces."""
        titles = self._vocabulary.texts_of(resource, ns.PREF_LABEL, ns.RDFS_LABEL, *ns.TITLES)
        return kind_of_headings(title.text for title in titles)

    def declared(self, concepts: Sequence[Resource]) -> Kind | None:
        """The kind that most of the concepts have by their classes or by the authorities they are mapped to."""
        counts = Counter(map(self._declared_for, concepts))
        return next((kind for kind in Kind if counts[kind] > len(concepts) / 2), None)

    def _read(self, concepts: list[Resource]) -> None:
        vocabulary = self._vocabulary
        labels = [(x, vocabulary.view(Languages).of(x)) for x in map(vocabulary.best_label, concepts) if x]
        tags = vocabulary.view(Tagger).tags((label.text, language) for label, language in labels)
        for label, language in labels:
            traits = traits_of(label.text, language)
            if traits.isdisjoint(KIND_OF_TRAIT):
                traits = traits_of_tags(tags.get((label.text, language), ())) or traits
            self._traits[label.resource] = traits

    def _declared_for(self, concept: Resource) -> Kind | None:
        table = self._vocabulary.table
        same = [other for p in IDENTITIES for other in table(p).values(concept) if isinstance(other, str)]
        classes = (c for thing in (concept, *same) for c in table(ns.TYPE).values(thing) if isinstance(c, str))
        return min(filter(None, (*map(kind_of_class, classes), *map(kind_of_authority, same))), default=None)


def _cased_as_names(texts: Sequence[str]) -> bool:
    """Whether they are in capitals, or those of several words all end in one with a capital."""
    if 2 * sum(map(in_capitals, texts)) > len(texts):
        return True
    last_words = [words[-1] for text in texts if len(words := split_qualifier(text)[0].split()) > 1]
    return len(last_words) >= _FEWEST_PHRASES and not any(map(str.islower, last_words))


def _has_particle(text: str) -> bool:
    rules = casing("foreign")
    return not (rules.small | rules.elided).isdisjoint(plain(text).split()[1:-1])


def kind_of_headings(headings: Iterable[str]) -> Kind | None:
    words = {
        word
        for words in (plain(heading).split() for heading in headings)
        if len(words) <= _LONGEST_HEADING
        for word in words
    }
    return next((Kind(kind) for kind, known in listed("kinds", "headings").items() if words.intersection(known)), None)


def kind_of_class(iri: str) -> Kind | None:
    if iri == ns.CONCEPT:
        return None
    name = local_name(iri).lower()
    return next((Kind(kind) for kind, names in listed("kinds", "classes").items() if name in names), None)


def kind_of_authority(iri: str) -> Kind | None:
    match = _authorities().search(iri)
    return Kind(str(match.lastgroup)) if match else None


@cache
def _authorities() -> re.Pattern[str]:
    groups = (
        f"(?P<{kind}>{'|'.join(map(re.escape, parts))})" for kind, parts in listed("kinds", "authorities").items()
    )
    return re.compile("|".join(groups))
