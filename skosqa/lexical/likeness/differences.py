"""How two labels differ, and how likely that difference is to hide one concept. Only the texts are looked at."""

from collections.abc import Sequence, Set
from enum import Enum
from itertools import permutations, product
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.headings import abbreviates, initials, natural_order, split_qualifier
from skosqa.lexical.keys import numbers, plain, spelling_key, squeezed, undoubled, without_umlauts
from skosqa.lexical.kinds import Kind
from skosqa.lexical.likeness.grammar import Grammar, generic, without_legal_form
from skosqa.model.labels import normalise


class Difference(Enum):
    """In words, and the confidence it gives among topics, names and titles, places, and persons.

    Below 0.5, the default threshold, a pair is reported only if the concepts themselves bear it out.
    """

    punctuation = ("punctuation or spacing", 0.9, 0.8, 0.75, 0.8)
    accents = ("accents", 0.85, 0.75, 0.6, 0.7)
    inversion = ("inversion", 0.9, 0.8, 0.75, 0.85)
    rephrasing = ("word order", 0.65, 0.6, 0.5, 0.0)
    shuffling = ("the order of their words", 0.5, 0.55, 0.35, 0.35)
    plural = ("singular and plural", 0.8, 0.35, 0.55, 0.0)
    small_words = ("small words", 0.6, 0.55, 0.35, 0.0)
    generic_words = ("generic words", 0.65, 0.65, 0.6, 0.65)
    spelling = ("spelling", 0.7, 0.6, 0.45, 0.55)
    swap = ("two swapped letters", 0.8, 0.7, 0.55, 0.55)
    letter = ("one letter", 0.65, 0.5, 0.25, 0.25)

    def confidence(self, kind: Kind) -> float:
        return float(self.value[_COLUMN[kind]])

    def __str__(self) -> str:
        return str(self.value[0])


class Likeness(NamedTuple):
    difference: Difference
    confidence: float
    words: tuple[str, ...] = ()  # the two plain words that differ, where one may be a slip for the other


_COLUMN = {Kind.topics: 1, Kind.names: 2, Kind.titles: 2, Kind.places: 3, Kind.persons: 4}
# Shorter labels are codes and acronyms, in which every sign counts; shorter words have too many neighbours.
_SHORTEST_LABEL = 4
_SHORTEST_WORD = 5
_SHORTEST_NAME = 8
LONG_WORD = 9
_WIDEST_RESPELLING = 2  # letters
# Without other words around it, a plural or an accent more often makes another concept: wood and woods.
_LONE_WORD = 0.2
# Short words that sound alike and begin differently are mostly two words: seal and zeal, sing and zing.
_OTHER_INITIAL = 0.25
_ROMAN = lazy_regex(r"m{0,3}(cm|cd|d?c{0,3})(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})")
_SIGNED = lazy_regex(r"\w[-'′](?=[\s)]|$)")
_ACRONYM = lazy_regex(r"\b[A-Z]{2,}")
_UMLAUT_E = lazy_regex("e(?<=[aou]e)")
_NOT_LETTERS = lazy_regex(r"[\W_]+")
_LONGEST_GENERIC = 3  # words
LONG_COMPOUND = 12  # letters; no list has all of these, in the languages that write them as one word


def likeness(first: str, second: str, grammar: Grammar, kind: Kind) -> Likeness | None:
    """None for labels that differ in a way that makes another concept."""
    letters = squeezed(first), squeezed(second)
    if min(map(len, letters)) < _SHORTEST_LABEL or numbers(first) != numbers(second):
        return None
    if letters[0] == letters[1]:
        return _in_signs(first, second, kind)
    if not (first + second).isascii() and without_umlauts(first) == without_umlauts(second):
        return _rated(Difference.accents, kind)
    (first, first_qualifier), (second, second_qualifier) = split_qualifier(first), split_qualifier(second)
    if plain(first_qualifier) != plain(second_qualifier):
        is_one_bare = not (first_qualifier and second_qualifier) and squeezed(first) == squeezed(second)
        is_idle = is_one_bare and adds_nothing(first_qualifier or second_qualifier, first)
        return _rated(Difference.generic_words, kind) if is_idle else None
    wordings = [(plain(first), plain(second))]
    if "," in first or "," in second:
        natural = plain(natural_order(first)), plain(natural_order(second))
        if natural[0].replace(" ", "") == natural[1].replace(" ", ""):
            # "Arts, J.A." is not "Aarts, J.", but "JD Salinger" is "Salinger, J.D."
            is_shifted = kind is Kind.persons and "," in first and "," in second and initials(first) != initials(second)
            return None if is_shifted else _rated(Difference.inversion, kind)
        if kind is Kind.persons and without_legal_form(wordings[0][0]) == without_legal_form(wordings[0][1]):
            return None  # "Jansen, S.A." has initials
        wordings.insert(0, natural)
    if _differ_in_acronym(first, second):
        return None
    found = (_in_words(one.split(), other.split(), grammar, kind) for one, other in wordings)
    alike = max(filter(None, found), key=lambda alike: alike.confidence, default=None)
    is_inflected = alike and alike.difference in (Difference.plural, Difference.small_words)
    return None if is_inflected and _is_false_plural(first, second, grammar) else alike


def _is_false_plural(first: str, second: str, grammar: Grammar) -> bool:
    ours, theirs = (set(_NOT_LETTERS.split(text)) for text in (first, second))
    for one, other in product(ours - theirs, theirs - ours):
        short, long = sorted((one, other), key=len)
        # "pm" and "pms" are two abbreviations, but "PCs" is a plural.
        if len(short) == 2 and long in (short + "s", short + "S") and short.isupper() == long.isupper():
            return True
        # A name has no plural: "chiesa dei Paolotti", "chiesa delle Paolotte". German capitalises any noun.
        are_names = one.istitle() and other.istitle() and first[0].islower() and second[0].islower()
        if are_names and not grammar.has_compounds and plain(one) != plain(other):
            return True
    return _loses_umlaut(first, second)


def _loses_umlaut(first: str, second: str) -> bool:
    """A plural may gain one (Bank, Bänke), but "Kuchen" is no plural of "Küche"."""
    singular, plural = sorted((normalise(first), normalise(second)), key=len)
    return any(singular.count(letter) > plural.count(letter) for letter in "äöüå")


def may_be_one_name(first: str, second: str, idle_words: Set[str]) -> bool:
    """A quick test of two plain names: any word that sets them apart must be long, or among the idle ones."""
    differing = set(first.split()).symmetric_difference(second.split())
    if differing <= idle_words or first.rstrip("s") == second.rstrip("s"):
        return True
    if (first in second or second in first) and without_legal_form(first) == without_legal_form(second):
        return True
    gap = abs(len(first) - first.count(" ") - len(second) + second.count(" "))
    if len(differing) == 2:
        one, other = differing
        is_near = gap <= _WIDEST_RESPELLING and max(len(one), len(other)) >= _SHORTEST_NAME
        if is_near or (gap == 1 and _UMLAUT_E.sub("", one) == _UMLAUT_E.sub("", other)):
            return True
    return not gap and _letters(first) == _letters(second)


def _letters(text: str) -> list[str]:
    return sorted(text.replace(" ", ""))


def adds_nothing(qualifier: str, head: str) -> bool:
    """Whether a qualifier only says what the bare label is taken to mean, and so tells no homographs apart."""
    # "Chicago Bulls (basketball team)" is the Chicago Bulls, but "Chicago (rock band)" is not Chicago.
    lists = ("qualifiers", "fillers", "legal-forms", *["designations"] * (" " in head))
    return any(plain(qualifier) in generic(name) for name in lists) or abbreviates(qualifier, head)


def is_designated(first: str, second: str) -> bool:
    """Whether one label is the other followed by what it is, such as "basketball team"."""
    short, long = sorted((plain(first), plain(second)), key=len)
    return long.startswith(short) and long[len(short) + 1 :] in generic("designations")


def _differ_in_acronym(first: str, second: str) -> bool:
    """SIRS is no plural of SIR, nor a slip for it. In a label that is all capitals, acronyms cannot be told."""
    if first.isupper() or second.isupper() or not (ours := set(_ACRONYM.findall(first))):
        return False
    theirs = set(_ACRONYM.findall(second))
    return bool(ours - theirs and theirs - ours)


def _rated(difference: Difference, kind: Kind, less: float = 0.0, words: tuple[str, ...] = ()) -> Likeness:
    return Likeness(difference, difference.confidence(kind) - less, words)


def _in_signs(first: str, second: str, kind: Kind) -> Likeness | None:
    is_acronym = first.isupper() and second.isupper() and " " not in first + second
    if kind is Kind.persons and len(initials(first)) != len(initials(second)) and not is_acronym:
        return None  # "A.D." is not "Ad", but "P.S.O.E." is "PSOE"
    if bool(_SIGNED.search(first)) != bool(_SIGNED.search(second)) and len(initials(first)) > 0:
        return None  # "blood group B-"
    letters = [_NOT_LETTERS.sub("", normalise(text)) for text in (first, second)]
    if letters[0] == letters[1]:
        return _rated(Difference.punctuation, kind)
    is_shouted = first.isupper() or second.isupper()  # capitals often lose their accents
    if " " in plain(first) or (is_shouted and kind is not Kind.topics):
        return _rated(Difference.accents, kind)
    return _rated(Difference.accents, kind, _LONE_WORD * (not is_shouted), tuple(letters))


def _in_words(first: list[str], second: list[str], grammar: Grammar, kind: Kind) -> Likeness | None:
    if len(first) == len(second) and (alike := _word_for_word(first, second, grammar, kind)):
        return alike
    if _has_generic_words(first, second, kind) or _has_generic_words(second, first, kind):
        return _rated(Difference.generic_words, kind)
    difference = None if kind is Kind.persons else _in_phrasing(first, second, grammar, kind)
    if not difference and first != second and sorted(first) == sorted(second) and min(map(len, first)) > 1:
        has_roles = kind is Kind.topics and _has_order_meaning(first, second, grammar)
        return _rated(Difference.shuffling, kind, _LONE_WORD * has_roles)
    is_lone = difference is Difference.small_words and min(len(first), len(second)) == 1
    return _rated(difference, kind, _LONE_WORD * is_lone) if difference else None


def _has_order_meaning(first: list[str], second: list[str], grammar: Grammar) -> bool:
    # A word such as "of" gives the others roles: history of philosophy, philosophy of history.
    if any(len(word) <= _SHORTEST_LABEL or word in grammar.small_words for word in first[1:-1]):
        return True
    # So does a compound, whose last noun says what the thing is: a boat house. "Energy solar" has only lost a comma.
    return grammar.has_compounds and not any(words[-1].endswith(grammar.adjectives) for words in (first, second))


def _word_for_word(first: list[str], second: list[str], grammar: Grammar, kind: Kind) -> Likeness | None:
    unequal = [(one, other) for one, other in zip(first, second, strict=True) if one != other]
    is_lone = len(first) == 1
    if kind is not Kind.persons and _are_inflections(unequal, grammar, len(first)):
        if is_lone and grammar.has_own_sense(max(first + second, key=len)):
            return _rated(Difference.plural, kind, 2 * _LONE_WORD)
        # Latin endings make other words too: pneumonia and pneumoniae, California and californium.
        is_latin = any(one.endswith(("ae", "um")) != other.endswith(("ae", "um")) for one, other in unequal)
        is_short = is_lone and min(len(first[0]), len(second[0])) < LONG_WORD
        return _rated(Difference.plural, kind, _LONE_WORD * (is_short or is_latin or (is_lone and kind is Kind.places)))
    if kind is Kind.topics and any(grammar.are_opposites(*pair) for pair in unequal):
        return None
    if len(unequal) > 1:
        is_respelt = kind is Kind.topics and all(_slip(*pair, kind) is Difference.spelling for pair in unequal)
        return _rated(Difference.spelling, kind) if is_respelt else None
    if not unequal or not (slip := _slip(*unequal[0], kind)):
        return None
    less = _LONE_WORD * (kind is Kind.persons and sum(len(word) > 1 for word in first) < 2)
    if is_lone and slip is Difference.letter and kind is Kind.topics:
        # A rare word beside a common one looks like a slip for it: Silene and silence, myology and mycology.
        length = max(map(len, unequal[0]))
        less = _LONE_WORD if length < LONG_WORD else _LONE_WORD / 4 * (length <= LONG_COMPOUND)
    elif is_lone and slip is Difference.spelling and first[0][0] != second[0][0] and len(first[0]) < _SHORTEST_NAME:
        less = max(less, _OTHER_INITIAL)
    return _rated(slip, kind, less, unequal[0])


def _are_inflections(pairs: Sequence[tuple[str, str]], grammar: Grammar, length: int) -> bool:
    # Among other words even a short one is safely taken for a plural, unless it is a single letter or a numeral.
    return all(
        grammar.same_word(one, other) or (length > 1 and one.rstrip("s") == other.rstrip("s") and len(one + other) > 4)
        for one, other in pairs
    ) and not any(_ROMAN.fullmatch(one) and _ROMAN.fullmatch(other) for one, other in pairs)


def _slip(first: str, second: str, kind: Kind) -> Difference | None:
    from rapidfuzz.distance import OSA, Prefix

    shortest = _SHORTEST_WORD if kind is Kind.topics else _SHORTEST_NAME
    if max(len(first), len(second)) < shortest or _ROMAN.fullmatch(first) or _ROMAN.fullmatch(second):
        return None
    if spelling_key(first, kind is not Kind.topics) == spelling_key(second, kind is not Kind.topics):
        return Difference.spelling
    if OSA.distance(first, second) > 1:
        return None
    if kind is Kind.topics and max(len(first), len(second)) >= LONG_WORD and undoubled(first) == undoubled(second):
        return Difference.spelling  # modelling and modeling
    if sorted(first) == sorted(second):
        return Difference.swap
    # The first letter makes opposites (typical, atypical), and the last ones make other forms of a word.
    same_start = Prefix.similarity(first, second)
    return Difference.letter if 0 < same_start < max(len(first), len(second)) - 1 else None


def _has_generic_words(short: list[str], long: list[str], kind: Kind) -> bool:
    extra = len(long) - len(short)
    if not short or not 0 < extra <= _LONGEST_GENERIC:
        return False
    before, after = long[extra:] == short, long[:-extra] == short
    added = " ".join(long[-extra:] if after else long[:extra])
    if after and added in generic("fillers"):
        return True
    if kind is Kind.topics:
        return after and len(short) > 1 and added in generic("designations")
    if before and added == "the" and kind is Kind.persons:
        return len(short) > 1 or short[0].endswith("s")  # a band; other lists have it as a small word
    if after and added in generic("legal-forms"):
        return kind is not Kind.places
    is_listed = added in generic("designations") or (kind is not Kind.places and added in generic("bodies"))
    return (before or after) and is_listed and len(short) > 1


def _in_phrasing(first: list[str], second: list[str], grammar: Grammar, kind: Kind) -> Difference | None:
    def same(one: Sequence[str], other: Sequence[str]) -> bool:
        equal = grammar.same_word if kind is Kind.topics else str.__eq__
        return len(one) == len(other) > 0 and all(map(equal, one, other))

    def content(words: Sequence[str]) -> list[str]:
        # A last letter is a designation, not an article: "vitamin A".
        kept = (w for at, w in enumerate(words, 1) if w not in idle or at == len(words))
        return ["&" if word in grammar.conjunctions else word for word in kept]

    idle = (grammar.articles | grammar.genitives) - grammar.conjunctions
    if same(content(first), content(second)):
        # Only after a word is "s" a possessive: "S matrix".
        letters = [
            [w for at, w in enumerate(words) if len(w) == 1 and w not in ("&sld" if at else "&ld")]
            for words in (first, second)
        ]
        is_exchanged = kind is not Kind.topics and all(idle & {*a} - {*b} for a, b in permutations((first, second)))
        return Difference.small_words if letters[0] == letters[1] and not is_exchanged else None
    for one, other in permutations((first, second)):
        for at, word in enumerate(one[1:-1], 1):
            left, right = content(one[:at]), content(one[at + 1 :])
            if word in grammar.conjunctions and same([*right, "&", *left], content(other)):
                return Difference.rephrasing
            is_genitive = grammar.has_compounds and word in grammar.genitives and grammar.genitives.isdisjoint(other)
            if is_genitive and same(right + left, content(other)):
                return Difference.rephrasing
    return None
