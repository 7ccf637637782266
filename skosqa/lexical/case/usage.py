"""How the vocabulary itself writes words and labels where it does not use capitals."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.case.letters import WORD, Word, in_capitals, words_of
from skosqa.lexical.case.word_case import is_common
from skosqa.lexical.keys import plain, plain_all
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.language.untagged_text import Languages
from skosqa.lexical.samples import scheme_samples
from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

NAMED = (Kind.persons, Kind.places, Kind.names)

_SENTENCE_BREAK = lazy_regex(r"[.!?:;¿¡\"“„«\n•]|\s[-–—]|--")

_FEWEST_FOR_HABIT = 2
# Sentence case has a second capital only in names, title case in nearly every label.
_TITLE_CASE_SHARE = 0.7
_SHORTEST_CONTENT_WORD = 4
# A longer word in capitals inside a text is stressed or cited, and no acronym.
_LONGEST_ACRONYM = 8


class Habit(NamedTuple):
    opens_small: bool = False
    title_case: bool = False


class Usage:
    """The spellings that texts in mixed case give to the words of these labels. Words are looked up in plain form."""

    def __init__(self, vocabulary: Vocabulary, wanted: Sequence[Label]) -> None:
        self._vocabulary = vocabulary
        self._language = vocabulary.view(Languages).of
        self._kind = vocabulary.view(Kinds).of
        self._habits: dict[tuple[Resource, str, Kind], Habit | None] = {}
        # By language, plain text, and the concept or the kind of list.
        self._twins: dict[tuple[str, str, str], str] = {}
        self._in_sentences: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self._in_names: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self._anywhere: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._names = {self._bare_name(label) for label in wanted}
        self._learn(wanted)

    def twin(self, label: Label) -> str | None:
        """The same label in mixed case: on the same concept, or else in a list of the same kind."""
        key = self._language(label), plain(label.text)
        return self._twins.get((*key, label.resource)) or self._twins.get((*key, self._kind(label.resource)))

    def in_sentences(self, key: str, language: str) -> str | None:
        """The spelling where neither the place in the text nor a house style dictates it."""
        return _commonest(self._in_sentences.get((language, key)))

    def in_language(self, key: str, language: str) -> str | None:
        """The commonest spelling, wherever the word stands. It tells acronyms and accents, not the first letter."""
        return self.in_sentences(key, language) or _commonest(self._in_names.get((language, key)))

    def anywhere(self, key: str) -> str | None:
        return _commonest(self._anywhere.get(key))

    def is_name(self, key: str, language: str) -> bool:
        """Whether a list of names has the word with a capital, or as a whole label."""
        return key in self._names or (_commonest(self._in_names.get((language, key))) or "").istitle()

    def habit(self, label: Label) -> Habit | None:
        """How the labels beside this one are written; None if hardly any are in mixed case."""
        group = (
            self._vocabulary.membership.narrowest(label.resource)[0],
            self._language(label),
            self._kind(label.resource),
        )
        if group not in self._habits:
            self._habits[group] = _habit_of(list(self._neighbours(*group)))
        return self._habits[group]

    def _neighbours(self, scheme: Resource, language: str, kind: Kind) -> Iterator[str]:
        for concept in self._vocabulary.view(scheme_samples).get(scheme, ()):
            if self._kind(concept) is kind:
                for label in self._vocabulary.texts_of(concept, ns.PREF_LABEL, ns.ALT_LABEL):
                    if not in_capitals(label.text) and self._language(label) == language:
                        yield label.text

    def _bare_name(self, label: Label) -> str:
        """A place without its qualifier, or a surname."""
        is_named = self._kind(label.resource) in (Kind.places, Kind.persons)
        return plain(label.text.partition("(")[0].partition(",")[0]) if is_named else ""

    def _learn(self, wanted: Sequence[Label]) -> None:
        texts = {plain(label.text) for label in wanted}
        keys = {word for text in texts for word in text.split() if len(word) > 1}
        # Small words are in every other text, and conventions settle them.
        for rules in map(casing, set(map(self._language, wanted))):
            keys -= rules.small | rules.particles
        doubted = set(wanted)  # some are in mixed case, and must not vouch for themselves
        in_plain_names: defaultdict[str, list[str]] = defaultdict(list)
        for label, text in self._mentions(keys):
            if label in doubted:
                continue
            language = self._language(label)
            if label.property in ns.LABELS and text in texts:
                for holder in (label.resource, self._kind(label.resource)):
                    key = language, text, holder
                    self._twins[key] = max(label.text, self._twins.get(key, ""))
            is_name = label.property not in ns.NOTES and self._kind(label.resource) in NAMED
            # Lists of names are long, and all the words of a name count unless one is in capitals.
            if is_name and not any(map(str.isupper, words := WORD.findall(label.text))):
                in_plain_names[language] += words
            else:
                self._count(label, language, is_name, keys, texts)
        for language, words in in_plain_names.items():
            for word, number in Counter(words).items():
                if plain(word) in keys:
                    self._anywhere[plain(word)][word] += number
                    self._in_names[language, plain(word)][word] += number

    def _mentions(self, keys: set[str]) -> Iterator[tuple[Label, str]]:
        """Those in mixed case that hold any of the words, with their plain text. Hidden labels are often misspelt."""
        labels = list(self._vocabulary.texts(ns.PREF_LABEL, ns.ALT_LABEL, ns.RDFS_LABEL, *ns.NOTES))
        for label, text in zip(labels, plain_all([label.text for label in labels]), strict=True):
            if not keys.isdisjoint(text.split()) and not in_capitals(label.text):
                yield label, text

    def _count(self, label: Label, language: str, is_name: bool, keys: set[str], texts: set[str]) -> None:
        words = words_of(label.text)
        is_styled = not is_name and language != "de" and self._is_title_case(label, words)
        for place, word in enumerate(words):
            if word.key not in keys or _is_shouted(words, place):
                continue
            if label.property in ns.NOTES and word.key in texts and _is_cited(word, language):
                continue
            self._anywhere[word.key][word.text] += 1
            owes_capital = word.text.istitle() and (is_styled or not place or _SENTENCE_BREAK.search(word.before))
            if is_name:
                self._in_names[language, word.key][word.text] += 1
            elif not owes_capital:
                self._in_sentences[language, word.key][word.text] += 1

    def _is_title_case(self, label: Label, words: list[Word]) -> bool:
        """Among labels in sentence case, "History of Spain" is not in title case: it holds a name."""
        if not _title_case(words):
            return False
        habit = None if label.property in ns.NOTES else self.habit(label)
        return habit is None or habit.title_case


def _commonest(spellings: Counter[str] | None) -> str | None:
    # In a tie the later in the alphabet wins, which is the one in lower case.
    return max(spellings, key=lambda spelling: (spellings[spelling], spelling)) if spellings else None


def _is_shouted(words: list[Word], place: int) -> bool:
    """Notes cite other labels, capitals and all: "Use SOCIAL HISTORY". An acronym is short and stands alone."""
    if not words[place].text.isupper():
        return False
    run = [word for word in words[max(place - 1, 0) : place + 2] if word.text.isupper() and len(word.text) > 1]
    return len(run) > 1 or len(words[place].text) > _LONGEST_ACRONYM


def _is_cited(word: Word, language: str) -> bool:
    """Of a word that is a whole label too: "For inspections, use AUDIT"."""
    return word.text.isupper() and len(word.key) >= _SHORTEST_CONTENT_WORD and is_common(word.text, language)


def _title_case(words: list[Word]) -> bool | None:
    """Whether all the longer words after the first have a capital; None if there are none."""
    later = [
        w.text
        for w in words[1:]
        if len(w.text) >= _SHORTEST_CONTENT_WORD and w.before == " " and w.key not in casing("en").small
    ]
    styles = {word.istitle() for word in later if word.istitle() or word.islower()}
    return all(styles) if styles else None


def _habit_of(texts: list[str]) -> Habit | None:
    texts = [text for text in texts if text[:1].islower() or text[:1].isupper()]
    if len(texts) < _FEWEST_FOR_HABIT:
        return None
    styles = Counter(_title_case(words_of(text)) for text in texts)
    return Habit(
        opens_small=sum(text[0].islower() for text in texts) > len(texts) / 2,
        title_case=styles[True] >= max(_FEWEST_FOR_HABIT, _TITLE_CASE_SHARE * (styles[True] + styles[False])),
    )
