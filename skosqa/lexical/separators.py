"""Where a label could be cut in two, going by its text alone."""

from collections.abc import Iterator
from enum import Enum
from functools import cache
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.headings import abbreviates
from skosqa.lexical.keys import plain
from skosqa.lexical.likeness.grammar import Grammar, generic
from skosqa.lexical.word_lists import word_file


class Separator(Enum):
    """Its name, and the confidence it gives when no part is a label, when the first is, and when both are."""

    double_hyphen = ("a double hyphen", 0.85, 0.9, 0.95)
    dash = ("a dash", 0.65, 0.85, 0.95)
    semicolon = ("a semicolon", 0.45, 0.7, 0.9)
    colon = ("a colon", 0.0, 0.55, 0.8)
    full_stop = ("a full stop", 0.0, 0.55, 0.8)
    loose_hyphen = ("a hyphen with a space on one side", 0.0, 0.4, 0.8)
    spaced_slash = ("a slash", 0.0, 0.4, 0.75)
    slash = ("a slash", 0.0, 0.0, 0.55)
    comma = ("a comma", 0.0, 0.0, 0.65)

    def confidence(self, known_parts: int) -> float:
        return float(self.value[1 + known_parts])

    def __str__(self) -> str:
        return str(self.value[0])


class Cut(NamedTuple):
    head: str
    separator: Separator
    tail: str


_SEPARATOR = lazy_regex(
    r"(?P<double_hyphen>(?<!-)--(?!-))|(?P<dash>(?<= )[-–―](?= )|—)|(?P<semicolon>[;；])|(?P<colon>:(?!//)|：)"
    r"|(?P<spaced_slash>(?<= )[/|>](?= ))|(?P<slash>/)|(?P<comma>,(?= ))"
    r"|(?P<full_stop>(?<=\w\w\w)\.(?= )|(?<=\))\.(?= ))|(?P<loose_hyphen>(?<= )-(?=\w)|(?<=\w)-(?= ))"
)
# Quick to search for, and found in every label that the expression above matches, commas aside.
MAY_SEPARATE = lazy_regex(r"[-.;；:：/|>–—―](?:(?<![-.])|(?<= -)|(?<=-)[- ]|(?<=\w\w\w\.) |(?<=\)\.) )")
_BRACKETED = lazy_regex(r"\([^()]*\)|\[[^\[\]]*\]|\"[^\"]*\"|«[^«»]*»|“[^“”]*”|&#?\w+;")
_WORD = lazy_regex(r"[^\W\d_]{2}|[\u3040-\u9fff]")
_CODE = lazy_regex(r"\S*\d\S*|[IVXLC]+|[A-Z](\.[A-Z])*\.?")
_RANGE_START = lazy_regex(r"(\d|\b[IVX]+)(st|nd|rd|th|e|s)?( ?(BCE?|AD|CE|[avn]\. ?C(hr)?\.))?$")
_RANGE_END = lazy_regex(r"['’]?\d|[IVX]+\b")
# Around a dash: "3rd century BC - 2nd century AD", "ca. 500 - ca. 1500", "May 1940 - June 1944".
_DATE_BEFORE = lazy_regex(r"\d\S*( \S+){0,2}$")
_DATE_AFTER = lazy_regex(r"(\S{1,4}\. ?|circa )?\d|\S+ \d{4}$")
_NUMBERED = lazy_regex(r"\S+ (\d[\w.]*|[A-Z]|[IVX]+)")  # "Class 3", "Zone A"
_LONGEST_CODE = 4
_WORDS_OF_PHRASE = 3
_WORDS_OF_SENTENCE = 5
_QUALIFIER = lazy_regex(r" \([^()]*\)$")
# Longer texts are definitions in the place of a label.
_LONGEST_LABEL = 250


def cuts(text: str) -> Iterator[Cut]:
    """From the left. None in brackets, quotes or a range, after a notation, before "other" or beside an acronym."""
    text = " ".join(text.split())
    if len(text) > _LONGEST_LABEL:
        return
    for match in _SEPARATOR.finditer(_BRACKETED.sub(lambda part: "x" * (len(part[0]) - 1) + ")", text)):
        head, tail = text[: match.start()].rstrip(), text[match.end() :].lstrip()
        separator = Separator[match.lastgroup or ""]
        is_period = separator is Separator.dash and _DATE_BEFORE.search(head) and _DATE_AFTER.match(tail)
        if not is_period and _are_terms(head, tail):
            yield Cut(head, separator, tail)


def may_be_notation(cut: Cut) -> bool:
    """Whether the first part looks like a code, though it could be a name too: "AGR - Agriculture", "USA - History"."""
    head, _, tail = cut
    is_code = len(head) <= _LONGEST_CODE and head.isupper() and (not tail.isupper() or tail.startswith(head))
    return is_code or bool(_NUMBERED.fullmatch(head))


def may_be_hyphenated(cut: Cut) -> bool:
    """Whether the text runs on after its first word, as in "Cost - benefit analysis"."""
    return " " not in cut.head and not cut.head.islower() and cut.tail[0].islower()


def reads_as_subtitle(cut: Cut, grammar: Grammar, heads_others: bool) -> bool:
    """Whether the last part asks or explains, where a subdivision would name. After a heading it must be plainer."""
    words = plain(_QUALIFIER.sub("", cut.tail)).split() or [""]
    if cut.tail.endswith(("?", "!", "…")) or cut.head.endswith(("?", "!")):
        return True
    if cut.tail.isupper():
        return False  # in capitals a phrase cannot be told from a name
    is_phrase = len(words) >= _WORDS_OF_PHRASE and not grammar.small_words.isdisjoint(words)
    is_sentence = (len(words) > 1 and words[0] in grammar.articles) or (is_phrase and len(words) >= _WORDS_OF_SENTENCE)
    return is_sentence or (not heads_others and (is_phrase or len(words) >= _WORDS_OF_SENTENCE))


def is_fixed_pair(pair: str) -> bool:
    """Whether two plain words make one term, as "north south" does."""
    first, _, second = pair.partition(" ")
    return any(first in group and second in group for group in _pairings())


def is_direction(text: str) -> bool:
    """Whether it is only points of the compass, which mean nothing without their place."""
    return set(plain(text).split()) <= _pairings()[0]


@cache
def _pairings() -> list[frozenset[str]]:
    words = word_file("pairs")
    return [frozenset(plain(group).split()) for group in (words["directions"], *words["pairs"])]


def are_acronyms(cut: Cut) -> bool:
    """As in "HIV/AIDS" and "AC/DC"."""
    return all(len(part) <= _LONGEST_CODE and part.isupper() for part in (cut.head, cut.tail))


def _are_terms(head: str, tail: str) -> bool:
    if not _WORD.search(head) or _CODE.fullmatch(head) or not _WORD.search(tail):
        return False
    if _RANGE_START.search(head) and _RANGE_END.match(tail):
        return False
    if plain(tail) in generic("fillers") or plain(tail) in generic("remainders"):
        return False
    is_short = " " not in head or " " not in tail
    return not (is_short and (abbreviates(head, tail) or abbreviates(tail, head))) and bool(plain(tail))
