"""Which labels have ordinary words in capitals, and how sure that is. In most vocabularies they are acronyms."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.acronyms import has_no_vowel, is_acronym_of, is_roman
from skosqa.lexical.case.definitions import Definitions
from skosqa.lexical.case.dictionary import entry
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.case.letters import Word, in_capitals, is_spelt, words_of
from skosqa.lexical.case.short_forms import ShortForms, is_short_form
from skosqa.lexical.frequency import fold, word_list
from skosqa.lexical.keys import plain, plain_all
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.language.untagged_text import Languages
from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

_List = tuple[Resource, str]  # a scheme and a language tag


class Shout(NamedTuple):
    label: Label
    confidence: float
    reason: str
    throughout: bool = False  # whether its whole list is in capitals


class _Candidate(NamedTuple):
    label: Label
    words: list[Word]  # those in capitals that are not plainly codes
    language: str
    kind: Kind


_SHORTEST_WORD = 4
_CAPITALS = lazy_regex(f"[A-ZÀ-ÖØ-ÞĀ-ſΆ-ΫЀ-Я]{{{_SHORTEST_WORD}}}")
_IDENTIFIER = lazy_regex(r"(?<!\S)[^\s_]*_\S*")
_INITIALS_AND_SURNAME = lazy_regex(r"(?:[A-Z](?:\. ?| )){2,3}[^\W\d_]{5,}|[^\W\d_]{5,}, (?:[A-Z]\. ?){1,3}")
# Of GTAA's 2,127 acronyms ten have more than six letters, and none more than nine.
_LONGER_THAN_ACRONYMS = 10
# A word that stands alone must be this long before it is more likely a word than an acronym that spells one (CITES,
# SWIFT). Among the names of bodies, and as alternative labels, acronyms are the rule.
_CONVINCING = {Kind.persons: 5, Kind.places: 5, Kind.topics: 6, Kind.titles: 6, Kind.names: 8}
_CONVINCING_ALTERNATIVE = 8
# A list is in capitals if half its labels are. It is a list of codes unless many of those have a longer word.
_FEWEST_IN_LIST = 5
_LONGEST_CODE = 5
_WORDY_SHARE = 0.4
# This many sure cases show that someone typed in capitals here, if they are not lost among acronyms.
_FEWEST_TYPED = 2
_TYPED_SHARE = 0.05
_MOST_SYNONYMS = 12

_IN_LIST = 0.95
_SEVERAL_WORDS = 0.9
_AMONG_OTHERS = 0.75
_ONE_WORD = 0.6


class Shouting:
    """Hidden labels are left alone: nobody sees them, and they keep old spellings on purpose."""

    def __init__(self, vocabulary: Vocabulary, accepted: Mapping[str, str]) -> None:
        self._vocabulary = vocabulary
        self._accepted = accepted
        self._synonyms: dict[Resource, list[list[str]]] = {}

    def synonyms(self, resource: Resource) -> list[list[str]]:
        """The words of the concept's labels, one of which an acronym may stand for."""
        if resource not in self._synonyms:
            labels = self._vocabulary.texts_of(resource, ns.PREF_LABEL, ns.ALT_LABEL)
            self._synonyms[resource] = [plain(x.text).split() for x in labels if " " in x.text][:_MOST_SYNONYMS]
        return self._synonyms[resource]

    def shouts(self) -> Iterator[Shout]:
        labels = self._with_capitals()
        preferred = [label for label in labels if label.property == ns.PREF_LABEL and in_capitals(label.text)]
        sizes = Counter(map(self._list_of, preferred))
        lists = self._lists_in_capitals(preferred, sizes)
        typed: Counter[_List] = Counter()
        unsure = []
        for candidate in filter(None, map(self._candidate, labels)):
            label = candidate.label
            if self._list_of(label) in lists and in_capitals(label.text):
                yield from (shout._replace(throughout=True) for shout in self._in_list(candidate))
            elif self._is_short_form(candidate):
                continue
            elif self._has_several_words(candidate):
                typed[self._list_of(label)] += 1
                yield Shout(label, _SEVERAL_WORDS, "it has ordinary words in capitals")
            else:
                unsure.append(candidate)
        for candidate in unsure:
            group = self._list_of(candidate.label)
            is_typed = group in lists or typed[group] >= max(_FEWEST_TYPED, _TYPED_SHARE * sizes[group])
            yield from self._among_others(candidate) if is_typed else self._alone(candidate)

    def _with_capitals(self) -> list[Label]:
        live, collections = self._vocabulary.live, self._vocabulary.collections
        return [
            label
            for label in self._vocabulary.texts(ns.PREF_LABEL, ns.ALT_LABEL)
            if (
                label.text.isupper() or (not label.text.istitle() and _CAPITALS.search(label.text)) or "ß" in label.text
            )
            and (label.resource in live or label.resource in collections)
        ]

    def _list_of(self, label: Label) -> _List:
        return self._vocabulary.membership.narrowest(label.resource)[0], label.language

    def _lists_in_capitals(self, preferred: list[Label], sizes: Counter[_List]) -> set[_List]:
        members, tagged = self._vocabulary.live_by_scheme, self._vocabulary.language_counts
        lists = {
            (scheme, tag)
            for (scheme, tag), size in sizes.items()
            if size >= max(_FEWEST_IN_LIST, min(len(members.get(scheme, ())), tagged[tag]) / 2)
        }
        wordy = Counter(self._list_of(x) for x in preferred if self._list_of(x) in lists and _has_long_word(x.text))
        return {group for group in lists if wordy[group] >= _WORDY_SHARE * sizes[group]}

    def _candidate(self, label: Label) -> _Candidate | None:
        language = self._vocabulary.view(Languages).of(label)
        text = _IDENTIFIER.sub("_", label.text) if "_" in label.text else label.text
        words = [w for w in words_of(text) if _may_be_word(w, language) and w.key not in self._accepted]
        words = [word for word in words if not self._vocabulary.view(Definitions).defines(word.text, label)]
        if all(word.key in casing(language).homographs for word in words):
            return None
        return _Candidate(label, words, language, self._vocabulary.view(Kinds).of(label.resource))

    def _in_list(self, candidate: _Candidate) -> Iterator[Shout]:
        label, reason = candidate.label, "most labels of its list are in capitals"
        if len(label.text) > _LONGEST_CODE:
            yield Shout(label, _IN_LIST, reason)
        elif label.property == ns.PREF_LABEL:
            is_sure = candidate.kind is not Kind.names and not self._is_code(candidate, candidate.words[0])
            yield Shout(label, _IN_LIST if is_sure else _ONE_WORD, reason)
        else:
            yield from self._among_others(candidate)

    def _is_short_form(self, candidate: _Candidate) -> bool:
        """Whether it is an identifier, or an acronym or a brand in a list that is full of them."""
        label = candidate.label
        if is_short_form(label.text):
            phrases = ("".join(words) for words in self.synonyms(label.resource))
            is_numbered = label.text[0].isalpha() and any(map(str.isdigit, label.text))  # but not "1,2-DIOL"
            if is_numbered or plain(label.text) in phrases:
                return True
        elif not in_capitals(label.text) or sum(len(word.key) >= _SHORTEST_WORD for word in candidate.words) > 1:
            return False
        return self._vocabulary.view(ShortForms).abound_near(label.resource)

    def _has_several_words(self, candidate: _Candidate) -> bool:
        is_whole = in_capitals(candidate.label.text)
        if is_whole and candidate.kind is Kind.persons and f"{candidate.words[0].text}, " in candidate.label.text:
            return True
        if _INITIALS_AND_SURNAME.fullmatch(candidate.label.text):
            return is_whole
        if len(candidate.words) == 1:
            return len(candidate.words[0].key) >= _LONGER_THAN_ACRONYMS
        longer = [word for word in candidate.words if len(word.key) >= _SHORTEST_WORD]
        if not longer:
            return False
        small = [word for word in candidate.words if word.key in casing(candidate.language).small]
        is_long = max(len(word.key) for word in longer) >= _LONGER_THAN_ACRONYMS
        if not any(word.after[:1] in (" ", ",") for word in candidate.words[:-1]):
            return is_long or (len(longer) > 1 and any(word.before == word.after == "-" for word in small))
        if candidate.kind in (Kind.persons, Kind.places) and is_whole and len(longer) > 1:
            return True
        ordinary = [word for word in longer if _is_frequent(word, candidate.language)]
        return is_long or len(ordinary) > 1 or bool(ordinary and small)

    def _among_others(self, candidate: _Candidate) -> Iterator[Shout]:
        """Where labels were typed in capitals, any word that is not known as an acronym is one more."""
        label, language = candidate.label, candidate.language
        is_whole = label.property == ns.PREF_LABEL and in_capitals(label.text)
        shortest = _SHORTEST_WORD if is_whole and candidate.kind is not Kind.names else _SHORTEST_WORD + 1
        reason = "other labels of its list are in capitals too"
        if is_whole and sum(len(word.key) >= _SHORTEST_WORD for word in candidate.words) > 1 and " " in label.text:
            yield Shout(label, _AMONG_OTHERS, reason)
            return
        for word in candidate.words:
            if len(word.key) >= shortest and not self._is_code(candidate, word):
                listing = entry(word.text, language)
                is_long = is_whole and len(word.key) >= _CONVINCING[candidate.kind]
                if listing.is_word or (not listing.acronym and (is_long or _is_frequent(word, language))):
                    yield Shout(label, _AMONG_OTHERS, reason)
                    return

    def _alone(self, candidate: _Candidate) -> Iterator[Shout]:
        label = candidate.label
        word = max(candidate.words, key=lambda word: len(word.key))
        is_whole = label.property == ns.PREF_LABEL and in_capitals(label.text)
        needed = _CONVINCING[candidate.kind] if is_whole else _CONVINCING_ALTERNATIVE
        is_surname = candidate.kind is Kind.persons and label.text.startswith(f"{word.text}, ")
        # A word with a number is the name of a model or a mission.
        is_long = len(word.key) >= needed and not label.text[-1].isdigit()
        # And so is one that is set off from its own qualifier: "VOYAGER (spacecraft)".
        is_long = is_long and not (word.after == " (" and not in_capitals(label.text))
        is_word = (is_surname and len(word.key) >= _SHORTEST_WORD) or (
            is_long and _is_frequent(word, candidate.language)
        )
        if is_word and not self._is_code(candidate, word):
            yield Shout(label, _ONE_WORD, "it reads as an ordinary word")

    def _is_code(self, candidate: _Candidate, word: Word) -> bool:
        """Whether it is the concept's notation, or stands for another of its labels."""
        concept = candidate.label.resource
        if any(is_acronym_of(word.key, synonym, candidate.language) for synonym in self.synonyms(concept)):
            return True
        return len(word.key) <= _LONGEST_CODE and any(
            n.text == word.text for n in self._vocabulary.texts_of(concept, ns.NOTATION)
        )


def _has_long_word(text: str) -> bool:
    return any(len(word) > _LONGEST_CODE and word.isalpha() for word in plain(text).split())


def _may_be_word(word: Word, language: str) -> bool:
    if len(word.key) < 2 or not in_capitals(word.text) or not is_spelt(word.text) or is_roman(word.text):
        return False
    return not has_no_vowel(word.key) and not casing(language).spellings.get(word.key, "").isupper()


def _is_frequent(word: Word, language: str) -> bool:
    """In the language or in English. The frequency lists load ten times faster than a dictionary."""
    return (
        fold(word.text, language) in word_list(language)
        or word.key in _unaccented(language)
        or word.key in word_list("en")
    )


@cache
def _unaccented(language: str) -> frozenset[str]:
    return frozenset(plain_all([word for word in word_list(language) if not word.isascii()]))
