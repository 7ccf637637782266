"""The case of one word where nothing in the vocabulary decides, by the dictionaries and the language's conventions."""

from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from skosqa.lexical.case.acronyms import has_no_vowel, is_unspeakable
from skosqa.lexical.case.dictionary import Entry, entry, has_dictionary, lemma_of
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.case.letters import capitalised, lower
from skosqa.lexical.frequency import COMMON, fold, word_list, zipf
from skosqa.lexical.gazetteer import cities, language_names, territories
from skosqa.lexical.keys import plain
from skosqa.lexical.word_lists import given_names


class Source(StrEnum):
    """Where a spelling comes from, strongest first, as a finding words it."""

    accepted = "the configuration accepts"
    usage = "elsewhere the vocabulary writes"
    gazetteer = "known names"
    tagger = "names according to stanza"
    dictionary = "the dictionary has"
    travel = "taken for names, as frequent but not in the dictionary"
    acronym = "kept as acronyms or codes"
    guess = "guessed, as not in the dictionary"
    convention = ""  # of the language or the kind of list, which the finding names once


class Spelling(NamedTuple):
    text: str
    source: Source


CACHED_WORDS = 1 << 16
# Nearly all words of up to three letters are in the dictionary, so one that is not is an acronym.
_SHORT = 3
# Longer words are not looked up to see whether they are acronyms, which spares most lists of names the dictionary.
_LONGEST_ACRONYM = 6
# On the Zipf scale. So frequent a word is an everyday one, whatever else a dictionary lists it as.
_EVERYDAY = 4.0
# Two letters make an acronym so often that a word of two needs more.
_SMALL_WORD = 4.7
_ENGLISH_SMALL_WORD = 5.5
# A name is nearly as frequent in English text as at home: Picasso 3.5 against 3.6, Napoli 3.3 against 5.2.
# A word of the language is 2.5 or more behind. One that the dictionary has both ways must be closer.
_NAME_ABROAD = 2.2
_AMBIGUOUS_NAME_ABROAD = 1.5
_GIVEN_NAME_ABROAD = 0.3
_RAREST_ABROAD = 1.5
_LONGEST_INFLECTED_NAME = 7
_SHORTEST_STEM = 4
_LONGEST_COMPOUND = 60


@lru_cache(CACHED_WORDS)
def in_sentence(word: str, language: str, after_small_word: bool = False) -> Spelling:
    key, rules = plain(word), casing(language)
    small, capital = lower(word, language), capitalised(word, language)
    if key in rules.common:
        return Spelling(small, Source.dictionary)
    listing = entry(word, language)
    if _is_known_name(word, listing, language, after_small_word):
        return Spelling(capital, Source.gazetteer)
    if is_acronym(word, language):
        return Spelling(word, Source.acronym)
    if listing.is_word:
        is_proper = listing.proper and (
            not listing.common
            or key.endswith(rules.proper_endings)
            or _outgrew_lemma(small, language)
            or (after_small_word and _is_also_name(word, language))
        )
        return Spelling(capital if is_proper else small, Source.dictionary)
    # Names and loanwords travel, so English is asked about the words that a language's own dictionary lacks.
    english = entry(key.upper(), "en") if key.isascii() else Entry()
    if not english.is_word and zipf(word, language) and has_dictionary(language) and travels(word, language):
        return Spelling(as_name(word, language), Source.travel)
    if _is_everyday(key, word, language) and not english.proper:
        return Spelling(small, Source.dictionary)
    if english.is_word:
        return Spelling(small if english.common else as_name(word, language), Source.dictionary)
    return Spelling(as_name(word, language) if word.startswith("MC") else small, Source.guess)


def travels(word: str, language: str, most_behind: float = _NAME_ABROAD) -> bool:
    """Whether English text has the word nearly as often as the language's own, as it has names."""
    key = plain(word)
    if len(key) <= _SHORT or not key.isascii() or key.endswith(casing(language).common_endings):
        return False
    english = word_list("en", _RAREST_ABROAD if language != "en" else COMMON)
    abroad = max(english.get(key, 0.0), english.get(fold(word), 0.0))
    return abroad > 0 and abroad >= zipf(word, language) - most_behind


def as_name(word: str, language: str) -> str:
    if word.startswith("MC") and len(word) > _SHORT:
        return "Mc" + capitalised(word[2:], language)
    return capitalised(word, language)


@lru_cache(CACHED_WORDS)
def is_acronym(word: str, language: str) -> bool:
    key = plain(word)
    if len(key) > _LONGEST_ACRONYM or key in given_names():
        return False
    if has_no_vowel(key):
        return "syllabic-consonants" not in casing(language).habits or not entry(word, language).common
    if _is_everyday(key, word, language) and not is_unspeakable(key):
        return False
    own = entry(word, language)
    if own.common:
        return own.acronym and len(key) <= _SHORT and zipf(word, language) < _EVERYDAY
    if own.acronym or (own.proper and len(key) >= _SHORT):
        return own.acronym
    english = entry(word, "en") if key.isascii() else Entry()
    if english.acronym or (english.is_word and len(key) >= _SHORT):
        return not english.is_word or len(key) < _SHORT
    has_accent = key.isascii() and not word.isascii()
    return is_unspeakable(key) or (len(key) <= _SHORT and has_dictionary(language) and not has_accent)


@lru_cache(CACHED_WORDS)
def is_common(word: str, language: str, or_compound: bool = False) -> bool:
    """Whether the word is an everyday one and no name, or else a compound that ends in one."""
    spelling = in_sentence(word, language)
    if spelling.source is Source.guess:
        return or_compound and head_of_compound(word, language).common
    return spelling.text.islower()


def head_of_compound(word: str, language: str) -> Entry:
    """The entry of the longest listed word that this one ends in."""
    word = word[-_LONGEST_COMPOUND:]
    tails = (entry(word[start:], language) for start in range(_SHORT, len(word) - _SHORTEST_STEM + 1))
    return next((tail for tail in tails if tail.is_word), Entry())


def _outgrew_lemma(small: str, language: str) -> bool:
    """Wales is far more frequent than "wale", whose plural it could be, so the name is what is meant."""
    # A plural may be listed under a rare verb: "flores" under "florar".
    stem = max(
        zipf(form, language) for form in (lemma_of(small, language), small[:-1], small[:-2] * (language != "en"))
    )
    return len(small) <= _LONGEST_INFLECTED_NAME and zipf(small, language) >= max(stem, COMMON) + 1


def _is_also_name(word: str, language: str) -> bool:
    """Of a word that is listed both ways. Málaga is a wine too, but "flores" is only a plural."""
    small = lower(word, language)
    if language == "en" or lemma_of(small, language).lower() != small:
        return False
    key = plain(word)
    # Given names are everyday nouns as often: marco, rosario, pierre.
    is_unclaimed = key not in given_names() and not entry(key.upper(), "en").common
    return is_unclaimed and travels(word, language, _AMBIGUOUS_NAME_ABROAD)


def _is_everyday(key: str, word: str, language: str) -> bool:
    """Frequency makes up for the gaps of the dictionaries. English has frequent acronyms of three letters."""
    if len(key) < _SHORT or (len(key) == _SHORT and language == "en"):
        is_own = language != "en" and zipf(word, language) >= _SMALL_WORD
        return is_own or zipf(word, "en") >= _ENGLISH_SMALL_WORD
    return zipf(word, language) >= _EVERYDAY


def _is_known_name(word: str, listing: Entry, language: str, after_small_word: bool) -> bool:
    key = plain(word)
    if (key,) in territories(language):
        # In many languages a country is also an adjective: "cocina china", but "historia de China".
        return not listing.common or after_small_word or language == "en"
    if len(key) <= _SHORT:
        return False
    if not listing.common and (key in given_names() or (key,) in cities(language)):
        return True
    if language != "en" and key in given_names() and travels(word, language, _GIVEN_NAME_ABROAD):
        return not entry(key.upper(), "en").common  # Spanish has "laura" as a form of a rare verb
    if "capital-languages" not in casing(language).habits or (language == "en" and listing == Entry(common=True)):
        return False
    # Dutch adjectives add an e to the name of the language: Frans, Franse.
    return (key,) in language_names(language) or (key.removesuffix("e"),) in language_names(language)
