"""German gives every noun a capital, so its words are told apart by their part of speech."""

from functools import lru_cache

from skosqa.lexical.case.dictionary import Entry, entry, lemma_of
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.case.letters import capitalised, lower
from skosqa.lexical.case.word_case import CACHED_WORDS, Source, Spelling, head_of_compound, is_acronym
from skosqa.lexical.gazetteer import language_names
from skosqa.lexical.keys import plain

_INFLECTIONS = ("e", "er", "es", "en", "em")
_INFINITIVES = ("en", "ern", "eln")


@lru_cache(CACHED_WORDS)
def in_german(word: str, before_noun: bool) -> Spelling:
    if is_acronym(word, "de"):
        return Spelling(word, Source.acronym)
    listing = entry(word, "de")
    small = lower(word, "de")
    is_language = (plain(word),) in language_names("de")
    is_small = (before_noun and _is_attribute(word, listing)) or (not is_language and _is_no_noun(small, listing))
    return Spelling(
        small if is_small else capitalised(word, "de"), Source.dictionary if listing.is_word else Source.guess
    )


def _is_attribute(word: str, listing: Entry) -> bool:
    """Whether the word can be an inflected adjective or participle, though it may be a noun too."""
    small = lower(word, "de")
    stems = [small.removesuffix(ending) for ending in _INFLECTIONS if small.endswith(ending)]
    if not listing.is_word:
        return bool(stems) and head_of_compound(word, "de") == Entry(common=True)
    is_participle = listing.common and any(s.endswith("end") or (s.endswith("t") and "ge" in s[:-3]) for s in stems)
    return (
        is_participle or any(lemma_of(stem, "de") == stem for stem in stems) or (listing.common and not listing.proper)
    )


def _is_no_noun(small: str, listing: Entry) -> bool:
    if small.endswith(casing("de").adjective_endings):
        return listing.common or not listing.proper
    # An infinitive that stands where a noun would is one.
    is_infinitive = small.endswith(_INFINITIVES) and lemma_of(small, "de") == small
    return listing.common and not listing.proper and not is_infinitive
