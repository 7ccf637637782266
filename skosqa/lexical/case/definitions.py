"""The acronyms that a vocabulary itself spells out. However like a word they look, they keep their capitals."""

from collections.abc import Sequence
from functools import cached_property

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.acronyms import is_acronym_of
from skosqa.lexical.case.letters import in_capitals
from skosqa.lexical.keys import plain
from skosqa.lexical.language.untagged_text import Languages
from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

# Shorter ones are found by chance among the initials of any long text.
_SHORTEST = 4
_MOST_WORDS = 300
# "Long Form (ACRONYM)", or "ACRONYM (long form)" and "ACRONYM: long form".
_INTRODUCED = lazy_regex(r"\(([A-Z]{4,12})\)|\b([A-Z]{4,12})(?= \(|: | [-–=] )")
_CAPITALS = lazy_regex("[A-Z][A-Z]{3}")  # far quicker to look for
_NEARBY = 150


class Definitions:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._language = vocabulary.view(Languages).of
        self._texts: dict[Resource, list[tuple[list[str], str]]] = {}

    def defines(self, word: str, label: Label) -> bool:
        """Whether the concept's own texts spell the word out, or any text introduces it as an acronym."""
        key = plain(word)
        if len(key) < _SHORTEST:
            return False
        if any(_spells_out(key, words, language) for words, language in self._texts_of(label.resource)):
            return True
        # Among other capitals it may be the ordinary word: "TEACHING AIDS".
        return (word == label.text or not in_capitals(label.text)) and word in self._introduced

    def _texts_of(self, resource: Resource) -> list[tuple[list[str], str]]:
        if resource not in self._texts:
            texts = self._vocabulary.texts_of(resource, *ns.LABELS, *ns.NOTES)
            self._texts[resource] = [
                (plain(x.text).split()[:_MOST_WORDS], self._language(x)) for x in texts if not in_capitals(x.text)
            ]
        return self._texts[resource]

    @cached_property
    def _introduced(self) -> set[str]:
        acronyms = set()
        for label in self._vocabulary.texts_with([_CAPITALS], *ns.LABELS, *ns.NOTES):
            for match in _INTRODUCED.finditer(label.text):
                word = match[1] or match[2]
                nearby = plain(label.text[max(0, match.start() - _NEARBY) : match.end() + _NEARBY]).split()
                if word not in acronyms and _spells_out(word.lower(), nearby, self._language(label)):
                    acronyms.add(word)
        return acronyms


def _spells_out(key: str, words: Sequence[str], language: str) -> bool:
    """Whether some run of the words has these initials."""
    return any(
        is_acronym_of(key, words[start:end], language)
        for start, word in enumerate(words)
        if word[0] == key[0] and word != key
        for end in range(start + (len(key) + 1) // 2 + 1, min(start + 2 * len(key), len(words)) + 1)
    )
