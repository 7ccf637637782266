"""How likely it is that a suspect is a slip for a given word.

Each sign adds to a score or takes from it. The weights were set by reading what they find in published vocabularies.
"""

from collections import Counter
from collections.abc import Sequence

from skosqa.lexical.spelling.context import Place
from skosqa.lexical.spelling.lexicon import Lexicon
from skosqa.lexical.spelling.slips import Slip
from skosqa.lexical.spelling.suspects import Candidate, Suspect

ENOUGH = 1.3  # to report the word
_SURE, _SURE_OF_PLAIN_SLIP = 1.7, 1.5  # to correct it unasked
# Right technical words pass for slips now and then. Where hardly more are found, they are what was found.
_TECHNICAL_WORDS_PER_SLIP, _ENOUGH_AMONG_TECHNICAL = 300, 3.0
_LONGEST_TECHNICAL = 11  # longer ones are mostly compounds

# Right words seldom differ from one another by a swap or a doubling, and often by one letter for another.
_SLIPS = {
    Slip.accent: 2.0,
    Slip.swap: 2.0,
    Slip.doubling: 1.7,
    Slip.omission: 1.2,
    Slip.insertion: 1.1,
    Slip.sound: 0.7,
    Slip.substitution: 0.0,
    Slip.ending: -1.5,
}
# By length, from four letters up. A short word is near some other by chance.
_LENGTHS = (-1.6, -1.7, -0.9, -0.3, 0.0, 0.25, 0.5, 0.75)
_SHORTEST, _LONG = 4, 8
_USUAL_LEAD, _GREATEST_LEAD, _PER_LEAD = 2.3, 4.0, 0.8
_OFTEN = 5  # times as many uses
_MEANT_IS_USED, _MEANT_IS_USED_OFTEN, _MEANT_IS_AT_HAND = 0.5, 0.9, 0.4
_REPEATED_SHORT, _REPEATED_LONG = -0.8, -0.3
_LIKE_TRANSLATION, _TRANSLATION_AGREES = 0.5, -2.0
MOST_BY_PLACE = _MEANT_IS_AT_HAND + _LIKE_TRANSLATION
_CAPITAL_AT_START, _CAPITAL_WITHIN = -0.3, -1.0
_AMONG_STRANGERS = -1.0
_HEADWORD = -0.5
_APOSTROPHE_FOR_ACCENT = MOST_BY_PLACE
# The English dictionary has nearly all long words that are this frequent, so one that it lacks is a widespread mistake.
# The other dictionaries lack many.
_ESTABLISHED, _WIDESPREAD, _IS_ESTABLISHED = 2.0, 0.8, -0.8
# Latin words and French participles differ from common words by their endings alone.
_LEARNED_ENDINGS, _HAS_LEARNED_ENDING = ("ae", "us", "um", "é", "és"), -2.0
_INFLECTION, _HAS_FAMILY = -1.5, -0.7
_COMPOUND, _DERIVED, _ADVERB = -1.2, -1.0, -3.0
_MEANT_IS_NAME, _MEANT_IS_UNLISTED, _MEANT_IS_UNKNOWN = -1.0, -0.8, -3.0


def least_score(counts: Counter[str], slips: int, lexicon: Lexicon) -> float:
    """A vocabulary with many rare words and few slips has earned the benefit of the doubt."""
    technical = sum(len(word) <= _LONGEST_TECHNICAL and word not in lexicon.common for word in counts)
    return _ENOUGH_AMONG_TECHNICAL if technical > _TECHNICAL_WORDS_PER_SLIP * slips else ENOUGH


def sure_score(suspect: Suspect, meant: Candidate, counts: Counter[str]) -> float:
    """Less will do for a word that no list has met, if the slip is one that seldom turns a word into another."""
    is_plain = meant.slip in (Slip.swap, Slip.omission) or (meant.slip is Slip.doubling and meant.word in counts)
    return _SURE_OF_PLAIN_SLIP if suspect.is_unlisted and is_plain else _SURE


def by_usage(suspect: Suspect, meant: Candidate, counts: Counter[str], lexicon: Lexicon) -> float:
    """From the two words and how often the vocabulary uses them."""
    word, uses, theirs = suspect.word, counts[suspect.word], counts[meant.word]
    score = _SLIPS[meant.slip] + _LENGTHS[min(len(word) - _SHORTEST, len(_LENGTHS) - 1)]
    if theirs:
        score += _MEANT_IS_USED_OFTEN if theirs >= _OFTEN * uses else _MEANT_IS_USED
    if uses > 1 and theirs <= uses:
        score += _REPEATED_LONG if len(word) >= _LONG else _REPEATED_SHORT
    if meant.slip is not Slip.accent:
        is_widespread = lexicon.language == "en" and suspect.frequency >= _ESTABLISHED and len(word) > _LONG
        score += (min(meant.lead + _WIDESPREAD * is_widespread, _GREATEST_LEAD) - _USUAL_LEAD) * _PER_LEAD
    if word.endswith(_LEARNED_ENDINGS) and not meant.word.endswith(_LEARNED_ENDINGS):
        score += _HAS_LEARNED_ENDING
    if meant.slip not in (Slip.accent, Slip.doubling):
        score += _IS_ESTABLISHED * (suspect.frequency >= _ESTABLISHED and lexicon.language != "en")
        family = set(lexicon.rules.relatives(meant.word))
        score += _INFLECTION * (word in family)
        score += _HAS_FAMILY * any(w in counts and w != meant.word for w in set(lexicon.rules.relatives(word)) - family)
    return score


def by_place(suspect: Suspect, meant: Candidate, places: Sequence[Place], lexicon: Lexicon) -> float:
    """From where the word stands."""
    place = places[0]
    score = _MEANT_IS_AT_HAND * (meant.word in place.concept.words)
    if meant.slip is Slip.accent and not meant.word[-1].isascii() and place.with_apostrophe() is not place:
        return _APOSTROPHE_FOR_ACCENT
    ours, theirs = place.kinship(suspect.word), place.kinship(meant.word)
    if ours != theirs:
        score += _LIKE_TRANSLATION if theirs > ours else _TRANSLATION_AGREES
    if score <= 0 and place.use.written == place.label.text and meant.slip not in (Slip.accent, Slip.swap):
        score += _HEADWORD  # a thesaurus is where rare words are listed
    # A capital suggests a name, unless the concept itself has the word meant.
    if (
        lexicon.language != "de"
        and meant.word not in place.concept.words
        and all(other.use.written[0].isupper() for other in places)
    ):
        score += _CAPITAL_AT_START if all(other.opens_sentence for other in places) else _CAPITAL_WITHIN
    return score


def by_dictionary(suspect: Suspect, meant: Candidate, place: Place, lexicon: Lexicon) -> float:
    """Never more than zero, so a word that scores too little without it needs no dictionary."""
    word, score = suspect.word, 0.0
    if not lexicon.spelling(meant.word):
        is_built = lexicon.is_compound(meant.word) or lexicon.is_derived(meant.word, word)
        score += _MEANT_IS_UNLISTED if is_built or meant.word in lexicon.common else _MEANT_IS_UNKNOWN
    elif lexicon.is_name(meant.word):
        score += _MEANT_IS_NAME
    if lexicon.language == "fr" and word.endswith("ément") and lexicon.spelling(word.removesuffix("ment")):
        score += _ADVERB  # any participle makes one: "isolément" beside the noun "isolement"
    if meant.slip is not Slip.accent and lexicon.is_compound(word):
        score += _COMPOUND
    may_inflect = meant.slip is not Slip.accent or lexicon.language == "de"  # as an umlaut does
    if may_inflect and meant.slip is not Slip.doubling and lexicon.is_derived(word, meant.word):
        score += _DERIVED
    # A word among unknown ones is part of a foreign phrase, or one of the many names of an exotic thing.
    company = {*place.adjacent, *place.concept.labels_with} - {word}
    if len(word) <= _LONG and any(map(lexicon.is_stranger, company)):
        score += _AMONG_STRANGERS
    return score
