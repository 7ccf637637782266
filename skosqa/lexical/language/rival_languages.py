"""Weighs the evidence that a text is in a rival language. All weights are powers of ten."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import COMMON, RARE, fold, has_words
from skosqa.lexical.language.scripts import script_of, usual_script
from skosqa.lexical.language.trigrams import SPELLING_WEIGHT, spelling_lead
from skosqa.lexical.language.word_evidence import WORD, Frequencies, prose, words_of

# A word takes a side if it is ten times as common there.
_SIDE = 1.0
# Articles, prepositions and the like: short, and at least once in 300 words.
_GRAMMAR = 6.5
_LONGEST_GRAMMAR_WORD = 5
# One that is within this of its frequency in the rival belongs to both, as "de" does to French and Spanish.
_SHARED = 0.2
# A word typed without its accents is listed about twenty times lower than with them.
_LOST_ACCENT = 1.3
_OTHER_SCRIPT = 1.5
_CAPITALISES_NOUNS = ("de", "lb")
_LONGEST_TAXON = 3
_SHORTEST_HEAD = 5
_LONGEST_TERSE_WORD = 4

_QUOTED = lazy_regex(r"\"[^\"]*\"|“[^”]*”|„[^“”]*[“”]|«[^»]*»|‘[^’]*’|(?<!\w)'[^']*'(?!\w)")
# A capital here marks no name.
_OPENS_PART = lazy_regex(r"(?:\s[-–—]|:)\s(\w+)")
_LATIN_ENDING = lazy_regex(r"(?:us|um|is|ae|a|i|es|ens|ans|er|ex|ix|or)$")
_YEAR = lazy_regex(r"\b(?:1[5-9]|20)\d\d\b")
_REFERENCE = lazy_regex(
    r"://|www\.|\b(?:pp?|vol|eds?|no)\. ?\d|\bet al\b|\b(?:isbn|doi)\b| / |\(\d{4}(?:\)[.:,]|;)", re.I
)
_CREDIT = lazy_regex(
    r"\bCC[ -]?(?:BY|0)\b|©|\b(?:[Cc]reative [Cc]ommons|[Ll]icen[sc]ed under|[Aa]ll rights reserved)\b"
)
_IMPRINT = lazy_regex(r"[,.] \d{4}\W*$")


class Weighing(NamedTuple):
    """How one text reads in a rival language."""

    lead: float
    lead_without_names: float
    spelling: float
    words: int
    foreign: tuple[str, ...]  # the words that take the rival's side, the most telling first
    native: int  # how many take the tagged language's
    has_grammar: bool  # whether an article or preposition of the rival binds the words
    is_name: bool
    is_terse: bool  # whether all its words are so short that any language may have them
    familiarity: float  # the frequency of its rarest word in the tagged language
    plainness: float  # and in the rival


def is_citation(note: str) -> bool:
    """A reference keeps the language of the work that it cites, and a credit that of its licence."""
    return bool(_CREDIT.search(note) or (_YEAR.search(note) and (_REFERENCE.search(note) or _IMPRINT.search(note))))


def has_native_head(compound: str, language: str, rival: str) -> bool:
    """A compound is in the language of its last part, wherever the name before it comes from."""
    own, other, word = Frequencies.whole(language), Frequencies.whole(rival), fold(compound, language)
    return any(own.lead(word[start:], other) >= _SIDE for start in range(1, len(word) - _SHORTEST_HEAD + 1))


class Scales:
    def __init__(
        self, frequencies: Callable[[str, str], Frequencies], spelt: Collection[str], accepted: Collection[str]
    ) -> None:
        """`frequencies` takes a language and a script. Spelling is weighed for the rivals in `spelt` alone."""
        self._spelt = spelt
        self._frequencies = frequencies
        self._accepted = frozenset(map(fold, accepted))

    @classmethod
    def with_rare_words(cls, suspects: Iterable[tuple[str, str, str]], accepted: Collection[str]) -> "Scales":
        """For these texts alone, each given between its two languages."""
        wanted: dict[str, set[str]] = {}
        for language, text, rival in suspects:
            for side in (language, rival):
                wanted.setdefault(side, set()).update(words_of(text, language), words_of(text, rival))
        read = cache(lambda language: Frequencies.of(wanted[language], language, RARE))
        return cls(lambda language, script: read(language), wanted, accepted)

    def weigh(self, text: str, language: str, rival: str, in_title_case: bool, is_note: bool) -> Weighing:
        """`in_title_case` says that capitals do not mark names here."""
        script = script_of(text)
        own, other = self._frequencies(language, script), self._frequencies(rival, script)
        words = {token: fold(token, language) for token in self._tokens(text, is_note)}
        if len(words) > len(set(words.values())) == 1:
            words = dict([next(iter(words.items()))])  # "Ylang-ylang" is one word
        # Capitals often lose their accents, but not in a text that has kept some.
        bare = {t for t, word in words.items() if t.isupper() and word in own.listed} if text.isascii() else set()
        leads = {t: _discounted(other.lead(word, own), t in bare, language, rival) for t, word in words.items()}
        grammar = _grammar(words, other)
        names = set() if in_title_case or rival in _CAPITALISES_NOUNS else _names(list(words), grammar)
        foreign = sorted((t for t in leads if leads[t] >= _SIDE), key=lambda token: (-leads[token], token))
        has_grammar = len(words) > 2 and not grammar.isdisjoint(foreign)
        native = {token for token, lead in leads.items() if lead <= -_SIDE} - names.difference(
            _OPENS_PART.findall(text)
        )
        if not has_grammar:
            native |= {token for token in _grammar(words, own) if leads[token] < -_SHARED * (token in grammar)}
        is_other_script = usual_script(language) not in ("", script)
        is_spelt = rival in self._spelt and not is_other_script
        spelling = spelling_lead(" ".join(words).lower(), language, rival) if is_spelt else 0.0
        lead = sum(leads.values()) + SPELLING_WEIGHT * spelling + _OTHER_SCRIPT * is_other_script
        if rival in self._spelt and lead > 0 and _is_taxon(list(words.values()), rival, other):
            lead = 0.0
        return Weighing(
            lead=lead,
            lead_without_names=lead - sum(max(leads[name], 0.0) for name in sorted(names)),
            spelling=spelling,
            words=len(words),
            foreign=tuple(foreign),
            native=len(native),
            has_grammar=has_grammar,
            is_name=bool(names) and names.issuperset(words.keys() - grammar),
            is_terse=all(len(token) <= _LONGEST_TERSE_WORD for token in words),
            familiarity=min(map(own.frequency, words.values()), default=0.0),
            plainness=min(map(other.frequency, words.values()), default=0.0),
        )

    def _tokens(self, text: str, is_note: bool) -> list[str]:
        """The words as written, without acronyms, accepted words and what a note quotes."""
        read = _QUOTED.sub(" ", prose(text)) if is_note else prose(text)
        tokens = [token for token in WORD.findall(read) if fold(token) not in self._accepted]
        return tokens if read.isupper() else [t for t in tokens if (end := t[1:] or t) == end.lower()]


def _grammar(words: Mapping[str, str], language: Frequencies) -> set[str]:
    short = (token for token in words if len(token) <= _LONGEST_GRAMMAR_WORD)
    return {token for token in short if language.frequency(words[token]) >= _GRAMMAR}


def _discounted(lead: float, may_lack_accent: bool, language: str, rival: str) -> float:
    if not (has_words(language) and has_words(rival)):
        # Half the evidence is missing, so what there is counts for half.
        return lead / 2
    if lead > 0 and may_lack_accent and "en" not in (language, rival):
        return max(lead - _LOST_ACCENT, 0.0)
    return lead


def _is_taxon(words: list[str], rival: str, in_rival: Frequencies) -> bool:
    if not 0 < len(words) <= _LONGEST_TAXON or not all(map(_LATIN_ENDING.search, words)):
        return False
    return min(map(in_rival.frequency, words)) < COMMON and spelling_lead(" ".join(words), rival, "la") > 0


def _names(tokens: list[str], grammar: set[str]) -> set[str]:
    """The words with an initial capital. Any text may begin with one, so the first counts only beside the others."""
    names = {token for token in tokens[1:] if token.istitle()}
    if names and tokens[0].istitle():
        rest = (token for token in tokens[1:] if token not in names and token not in grammar)
        if tokens[1] in names or all(len(token) < _LONGEST_GRAMMAR_WORD for token in rest):
            names.add(tokens[0])
    return names
