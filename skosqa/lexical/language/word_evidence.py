"""What a text's words say of its language: how much commoner they are in one language than in another."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import COMMON, fold, has_words, look_up, word_list
from skosqa.lexical.language.scripts import LANGUAGES_BY_SCRIPT
from skosqa.lexical.samples import sample

# A single letter is a word only between others, as in "Ciencia y técnica".
WORD = lazy_regex(r"\b[^\W\d_](?:[^\W\d_]+\b|(?<=\w .)(?= \w))")
# A list read only this far holds some 3,000 words and loads ten times as fast.
COMMONEST = 4.5
_SAMPLE = 400
_ADDRESS = lazy_regex(r"\b\w{0,8}://\S*|www\.\S*|<[^<>]*>|@\S+")
# The beginning of a long note tells its language as well as the whole.
_LONGEST_READ = 400
# A word that a list lacks is taken to be this far below the list's end.
_UNLISTED = 0.7
# No single word may decide a sentence.
_GREATEST_LEAD = 3.0

# Languages so alike that words and spelling cannot keep them apart, unless each has a word list of its own.
_KIN = tuple(
    frozenset(group.split())
    for group in (
        "no nb nn da",
        "hr bs sr sh cnr sl",
        "id ms jv su min",
        "nl af fy li vls",
        "es pt ca gl ast an oc mwl lad",
        "fr wa oc frp ht",
        "it co sc scn nap vec fur rm",
        "de gsw lb nds bar",
        "en sco",
        "tr az tk crh",
        "is fo",
        "ru uk be rue",
        "fa ur prs ps",
    )
)
_SAME = (
    frozenset(("no", "nb")),
    frozenset(("hr", "bs", "sr", "sh")),
    frozenset(("id", "ms")),
    frozenset(("tl", "fil")),
)


@cache
def can_tell_apart(language: str, rival: str) -> bool:
    pair = {language, rival}
    if len(pair) == 1 or any(pair <= group for group in _SAME):
        return False
    if "sr" in pair and not pair.isdisjoint(LANGUAGES_BY_SCRIPT["Cyrillic"]):
        return False  # Nothing here knows Serbian in Cyrillic letters.
    return all(map(has_words, pair)) or not any(pair <= group for group in _KIN)


def sample_of(texts: Iterable[str], size: int = _SAMPLE) -> list[str]:
    """By default enough to tell their language."""
    return sample(set(texts), size)


def prose(text: str) -> str:
    """The part of a text that is read: its beginning, without addresses and markup."""
    text = text[:_LONGEST_READ]
    return _ADDRESS.sub(" ", text) if "://" in text or "www." in text or "<" in text or "@" in text else text


def words_of(text: str, language: str = "") -> list[str]:
    """The folded words."""
    folded = fold(text, language)
    # Most labels are plain words, and splitting is four times as fast.
    if len(folded) < _LONGEST_READ and folded.replace(" ", "").isalpha() and 1 not in map(len, words := folded.split()):
        return words
    return WORD.findall(prose(folded))


class Frequencies(NamedTuple):
    """How frequent some words are in one language."""

    listed: Mapping[str, float]
    unlisted: float

    @classmethod
    def of(cls, words: Iterable[str], language: str, floor: float = COMMON) -> "Frequencies":
        end = min(floor, COMMON) if has_words(language, rare=True) else COMMON
        return cls(look_up(words, language, floor), end - _UNLISTED)

    @classmethod
    def whole(cls, language: str, floor: float = COMMON) -> "Frequencies":
        """All the words down to the floor, which stay in memory."""
        return cls(word_list(language, floor), COMMON - _UNLISTED)

    def frequency(self, word: str) -> float:
        return self.listed.get(word, 0.0)

    def share_listed(self, words: Collection[str]) -> float:
        return sum(map(self.listed.__contains__, words)) / max(len(words), 1)

    def total(self, words: Sequence[str]) -> float:
        listed, unlisted = self
        return sum([listed.get(word, unlisted) for word in words])

    def lead(self, word: str, other: "Frequencies") -> float:
        """By how many powers of ten the word is commoner here than in the other language."""
        here, there = self.listed.get(word), other.listed.get(word)
        if here is None:
            lead = 0.0 if there is None else min(self.unlisted - there, 0.0)
        else:
            lead = max(here - other.unlisted, 0.0) if there is None else here - there
        return max(-_GREATEST_LEAD, min(lead, _GREATEST_LEAD))
