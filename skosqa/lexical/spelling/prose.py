"""The labels and notes whose spelling is judged, by language, and the words in them."""

from collections import Counter
from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import chain, compress
from operator import not_
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import fold, word_list
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.language.scripts import LATIN, usual_script
from skosqa.lexical.samples import sample
from skosqa.lexical.spelling.orthography import checked_languages
from skosqa.model.labels import Label, primary_language
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns

SHOWN_LABELS = (ns.PREF_LABEL, ns.ALT_LABEL)
_ABOUT_GROUPS = (*ns.TITLES, ns.DCTERMS + "description", ns.DC + "description", ns.RDFS_LABEL, ns.RDFS + "comment")

LETTERS = lazy_regex(r"(?:[^\W\d_]++|[\u0300-\u036f])++")
_LATIN_LETTER = lazy_regex("[A-Za-zÀ-ɏ]")
_CHUNK = lazy_regex(r"\S+")
# Addresses, identifiers, markup, garbled text, and words that are abbreviated or broken by brackets.
_NO_PROSE = lazy_regex(r"[\d_@=\\<>{}&#%*|~^Ã�\xad\x80-\x9f]|\w[.:?(\[\])]+\w|://|/.*/|\w(?:\.\.|…)")

_SAMPLED_TEXTS = 500
_EVERYDAY = 4.0
# Untagged texts are in a language if this share of their words is everyday in it.
_LEAST_EVERYDAY_SHARE = 0.4


class Use(NamedTuple):
    """A word where it stands."""

    text: str
    start: int
    end: int

    @property
    def written(self) -> str:
        return self.text[self.start : self.end]


class Prose:
    """The texts in one language."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.labels: list[Label] = []

    @cached_property
    def texts(self) -> list[str]:
        return list(dict.fromkeys(label.text for label in self.labels))

    @cached_property
    def counts(self) -> Counter[str]:
        """How often each folded word stands in the distinct texts."""
        counts: dict[str, int] = {}
        for words, number in zip(self._words, self._chunks.values(), strict=True):
            for word in words:
                counts[word] = counts.get(word, 0) + number
        return Counter(counts)

    @cached_property
    def _chunks(self) -> Counter[str]:
        return Counter(chain.from_iterable(map(str.split, self.texts)))

    @cached_property
    def _words(self) -> list[list[str]]:
        """Of each chunk."""
        return list(map(_words, self._chunks))

    def uses(self, words: Collection[str]) -> dict[str, list[Use]]:
        """Where these folded words stand."""
        uses: dict[str, list[Use]] = {}
        lacks = frozenset(words).isdisjoint
        if words and (chunks := set(compress(self._chunks, map(not_, map(lacks, self._words))))):
            for text in sorted(text for text in self.texts if not chunks.isdisjoint(text.split())):
                for chunk in _CHUNK.finditer(text):
                    for match in LETTERS.finditer(text, *chunk.span()) if chunk[0] in chunks else ():
                        if (word := fold(match[0])) in words:
                            uses.setdefault(word, []).append(Use(text, *match.span()))
        return uses

    def bearing(self, texts: Collection[str]) -> dict[str, list[Label]]:
        """The labels and notes with each of these texts."""
        found: dict[str, list[Label]] = {}
        for label in sorted(label for label in self.labels if label.text in texts) if texts else ():
            found.setdefault(label.text, []).append(label)
        return found


def prose_by_language(vocabulary: Vocabulary) -> dict[str, Prose]:
    """Untagged texts go with the language that they are in, or else under the empty string."""
    by_tag: dict[str, list[Label]] = {}
    for label in _own_texts(vocabulary):
        by_tag.setdefault(label.language, []).append(label)
    found: dict[str, Prose] = {}
    for tag, labels in sorted(by_tag.items()):
        language = primary_language(tag) if tag else _language_of(labels)
        if usual_script(language) not in ("", LATIN):
            # Its spelling is not checked. It only tells which words of the other languages are loans.
            labels = [label for label in labels if _LATIN_LETTER.search(label.text)]
        found.setdefault(language, Prose(language)).labels += labels
    return found


def _words(chunk: str) -> list[str]:
    if chunk.isalpha():
        return [fold(chunk)]
    return [] if _NO_PROSE.search(chunk) else LETTERS.findall(fold(chunk))


def _own_texts(vocabulary: Vocabulary) -> Iterator[Label]:
    """No dictionary can judge the labels in a list of names."""
    passed_over = vocabulary.foreign | vocabulary.deprecated
    labels, topics = list(vocabulary.texts(*SHOWN_LABELS)), Kind.topics
    kinds = zip(labels, vocabulary.view(Kinds).of_each([label.resource for label in labels]), strict=True)
    yield from (label for label, kind in kinds if kind is topics and label.resource not in passed_over)
    yield from (note for note in vocabulary.texts(*ns.NOTES) if note.resource not in passed_over)
    for group in sorted(vocabulary.schemes | (vocabulary.collections - passed_over)):
        yield from vocabulary.texts_of(group, *_ABOUT_GROUPS)


def _language_of(labels: list[Label]) -> str:
    texts = sample({label.text for label in labels}, _SAMPLED_TEXTS)
    words = [word for text in texts for chunk in text.split() for word in _words(chunk) if len(word) > 1]
    if not words:
        return ""
    lists = {language: word_list(language, _EVERYDAY) for language in checked_languages()}
    known = {language: sum(map(everyday.__contains__, words)) for language, everyday in lists.items()}
    best = max(known, key=known.__getitem__)
    return best if known[best] >= _LEAST_EVERYDAY_SHARE * len(words) else ""
