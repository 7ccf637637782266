"""A cheap screen for texts that may be in another language than their tag, by script and by common words."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import chain

from skosqa.lexical.frequency import has_words
from skosqa.lexical.language.scripts import (
    LANGUAGES_BY_SCRIPT,
    LATIN,
    SHARED_SCRIPTS,
    script_of,
    scripts_in,
    usual_script,
)
from skosqa.lexical.language.trigrams import SURE_SPELLING, spelling_lead
from skosqa.lexical.language.word_evidence import COMMONEST, Frequencies, can_tell_apart, words_of

# A word leans to a rival if it is ten times as common there.
_LEANING = 1.0
# A text is a suspect if its words together lean this far to a language of the vocabulary, or to another.
_SUSPECT = 1.0
_SUSPECT_ABROAD = 3.0
# Of the languages that the vocabulary does not use, the most widely written are read down to their less common words.
_WIDELY_WRITTEN = 7
_FAIRLY_COMMON = 3.6
# Among more rivals than this, some will match a rare word's spelling by chance.
_FEW_RIVALS = 3
_COMPOUND = 10  # letters

Words = Mapping[str, list[str]]  # by text


class Screen:
    """The texts of each language, with the frequencies of their words in every language of the vocabulary."""

    def __init__(self, texts: Mapping[str, Iterable[str]], in_use: Mapping[str, Collection[str]]) -> None:
        """`texts` by the language they claim; `in_use` has the vocabulary's languages by script."""
        self._in_use = in_use
        self._words: dict[tuple[str, str], dict[str, list[str]]] = {}
        for language, batch in texts.items():
            usual = usual_script(language)
            by_script: dict[str, list[str]] = defaultdict(list)
            for text in batch:
                script = script_of(text)
                if script == usual or usual not in scripts_in(text):
                    by_script[script].append(text)
            for script, some in by_script.items():
                is_read = script in SHARED_SCRIPTS
                self._words[language, script] = {text: words_of(text, language) if is_read else [] for text in some}
        self._by_script: dict[str, set[str]] = {}
        for (_, script), by_text in self._words.items():
            self._by_script.setdefault(script, set()).update(chain.from_iterable(by_text.values()))
        self._common: dict[tuple[str, str], Frequencies] = {}

    def scripts(self) -> Iterator[tuple[str, str, Collection[str]]]:
        """The texts by language and script."""
        return ((language, script, texts) for (language, script), texts in self._words.items())

    def common(self, language: str, script: str) -> Frequencies:
        if (language, script) not in self._common:
            self._common[language, script] = Frequencies.of(self._by_script.get(script, ()), language)
        return self._common[language, script]

    def allows(self, text: str, language: str, rival: str, script: str) -> bool:
        """Whether the text is in the rival's script, and its common words do not already speak against the rival."""
        words = words_of(text, language)
        lead = self.common(rival, script).total(words) - self.common(language, script).total(words)
        return lead > -_SUSPECT and script_of(text) == script

    def suspects(self) -> Iterator[tuple[str, str, str]]:
        """Each text that leans to another language: its own language, the text and the rival."""
        doubtful: dict[str, dict[str, Words]] = {}
        for (language, script), texts in self._words.items():
            if script in SHARED_SCRIPTS:
                own = self.common(language, script)
                rivals = {rival: self.common(rival, script) for rival in self._rivals(script) if rival != language}
                yield from _leaning(language, texts, own, rivals, _SUSPECT)
                if has_words(language) and 0 < len(in_use := set(self._in_use[script]) - {language}) <= _FEW_RIVALS:
                    yield from _spelt_otherwise(language, texts, own, in_use)
                if has_words(language) and (poorly_listed := _poorly_listed(texts, own)):
                    doubtful.setdefault(script, {})[language] = poorly_listed
        for script, by_language in doubtful.items():
            words = frozenset().union(*(words for texts in by_language.values() for words in texts.values()))
            rivals = {
                rival: Frequencies.of(words, rival, _FAIRLY_COMMON if rank < _WIDELY_WRITTEN else COMMONEST)
                for rank, rival in enumerate(LANGUAGES_BY_SCRIPT[script])
                if rival not in self._rivals(script)
            }
            self._common |= {(rival, script): frequencies for rival, frequencies in rivals.items()}
            for language, doubted in by_language.items():
                yield from _leaning(language, doubted, self.common(language, script), rivals, _SUSPECT_ABROAD, 2)

    def _rivals(self, script: str) -> set[str]:
        """English strays into any vocabulary."""
        return {*self._in_use.get(script, ()), *(("en",) if script == LATIN else ())}


def _poorly_listed(texts: Words, own: Frequencies) -> Words:
    """The texts of several words of which a quarter or more are not common in their own language."""
    listed = set(own.listed)
    partly = ((text, words) for text, words in texts.items() if len(words) > 1 and not listed.issuperset(words))
    return {text: words for text, words in partly if 4 * sum(map(listed.__contains__, words)) <= 3 * len(words)}


def _spelt_otherwise(
    language: str, texts: Words, own: Frequencies, rivals: Collection[str]
) -> Iterator[tuple[str, str, str]]:
    """Long compounds are in no small list, so only their spelling can give them away."""
    listed = own.listed.keys()
    unlisted = [text for text, words in texts.items() if len(text) >= _COMPOUND and listed.isdisjoint(words)]
    for rival in rivals:
        if has_words(rival, rare=True) and can_tell_apart(language, rival):
            sure = (text for text in unlisted if spelling_lead(text.lower(), language, rival) >= SURE_SPELLING)
            yield from ((language, text, rival) for text in sure)


def _leaning(
    language: str, texts: Words, own: Frequencies, rivals: Mapping[str, Frequencies], least: float, fewest: int = 1
) -> Iterator[tuple[str, str, str]]:
    """The texts that lean to a rival by `least` in all, and with at least `fewest` of their words."""
    distinct = set(chain.from_iterable(texts.values())) if rivals else set()
    frequency, unlisted = own.listed.get, own.unlisted
    drawn_to: dict[str, list[str]] = {}
    for rival, (listed, _) in rivals.items():
        if can_tell_apart(language, rival):
            for word in distinct.intersection(listed):
                if listed[word] - frequency(word, unlisted) >= _LEANING:
                    drawn_to.setdefault(word, []).append(rival)
    leaning = set(drawn_to)
    for text, words in texts.items():
        if not leaning.isdisjoint(words):
            drawn = [rival for word in words if word in leaning for rival in drawn_to[word]]
            # Less than one word in four cannot carry a text.
            needed = max(fewest, len(words) // 4)
            for rival in set(drawn):
                if drawn.count(rival) >= needed and rivals[rival].total(words) >= own.total(words) + least:
                    yield language, text, rival
