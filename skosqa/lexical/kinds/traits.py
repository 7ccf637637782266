"""What one label shows of the kind of list it stands in, by its shape and a few short lists of words."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import cache

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.accents import accented
from skosqa.lexical.case.letters import WORD, upper
from skosqa.lexical.case.word_case import in_sentence, is_common
from skosqa.lexical.frequency import CLOSED_COMPOUNDS
from skosqa.lexical.gazetteer import is_known_place
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds.kind import Kind
from skosqa.lexical.nlp import Tag
from skosqa.lexical.word_lists import given_names, listed


class Trait(Enum):
    person = auto()
    inverted = auto()  # shaped like "Surname, Given name", whatever the words
    place = auto()
    body = auto()
    article = auto()
    proper = auto()  # a name of no known kind
    topical = auto()
    lower = auto()  # opens in lower case


# The entity types of stanza's models, which differ from one language to the next.
_TRAIT_OF_ENTITY = {
    **dict.fromkeys(("PER", "PERS", "PERSON", "PRS"), Trait.person),
    **dict.fromkeys(("LOC", "LOCATION", "GPE"), Trait.place),
    **dict.fromkeys(("ORG", "ORGANIZATION"), Trait.body),
    "WORK_OF_ART": Trait.article,
}
_QUALIFIER = lazy_regex(r"\(([^()]*)\)")
_PLACE_AND_BODY = lazy_regex(r"(.+?)(?: [-–—] |--)(.+)")
_INITIALS = lazy_regex(r"\s*[^\W\d_]\.")
_LONGEST_PERSONAL_NAME = 5
# The start of a label shows its kind as well as the whole does.
_LONGEST_READ = 200
# Shorter words end in "ing" or "ia" by chance.
_SHORTEST_DERIVED = 7


def traits_of(text: str, language: str) -> frozenset[Trait]:
    text = text[:_LONGEST_READ].strip()
    bare = _QUALIFIER.sub("", text)
    words = plain(bare).split()
    if not words:
        return frozenset()
    if text[0].islower():
        return frozenset((Trait.lower, Trait.topical))
    is_topical = _is_topical(bare, words)
    traits = {Trait.topical} if is_topical else set()
    if is_known_place(words, language):
        return frozenset((Trait.place,))
    if len(words) > 1 and not _words("bodies").isdisjoint(words):
        # "Trade union rights" is a subject, and in mixed case its small letters say so.
        # In capitals the first word must do, since many have a topical ending: ASOCIACIÓN, FONDAZIONE.
        is_body = not is_topical or (bare.isupper() and words[0] in _words("bodies"))
        return frozenset({Trait.body} if is_body else traits)
    if "," in bare and _is_inverted(bare, words):
        traits.add(Trait.inverted)
    if _is_person(bare, words, Trait.inverted in traits):
        return frozenset(traits - {Trait.topical} | {Trait.person})
    if len(words) > 1 and words[0] in _words("articles") and " " in bare[:4]:
        traits.add(Trait.article)
    elif not is_topical and _looks_like_place(text, words, language):
        traits.add(Trait.place)
    return frozenset(traits)


def traits_of_tags(tags: Sequence[Tag]) -> frozenset[Trait]:
    """A label is a name if stanza takes its first word and most of the others for one."""
    if not tags or not tags[0].is_name or sum(tag.is_name for tag in tags) <= len(tags) / 2:
        return frozenset()
    return frozenset((Trait.proper, _TRAIT_OF_ENTITY.get(tags[0].entity, Trait.proper)))


def is_dictionary_name(text: str, language: str) -> bool:
    """Whether the label opens with what the dictionary takes for a name."""
    return in_sentence(_first_word(text, language), language).text.istitle()


def is_everyday(text: str, language: str) -> bool:
    """Whether the label opens with an ordinary word, of its language or of English."""
    return is_common(_first_word(text, language), language, or_compound=language in CLOSED_COMPOUNDS)


def kind_of_label(text: str, language: str, kind: Kind) -> Kind:
    """The kind of its list, unless the label is plainly that of a body that was filed among persons or topics."""
    if kind is Kind.persons and "," not in text:
        words = plain(text).split()
        return Kind.names if _names_body(words) and words[0] not in given_names() else kind
    if kind is Kind.topics and (parts := _PLACE_AND_BODY.fullmatch(text[:_LONGEST_READ])):
        is_body = _names_body(plain(parts[2]).split()) and is_dictionary_name(parts[1], language)
        return Kind.names if is_body else kind
    return kind


def _names_body(words: list[str]) -> bool:
    """As "Oak Ridge National Laboratory" and "Museo del Prado" do, but not "Hotel trade"."""
    return len(words) > 2 and not _words("bodies").isdisjoint((words[0], words[-1]))


def _first_word(text: str, language: str) -> str:
    word = WORD.search(text[:_LONGEST_READ])
    return accented(upper(word[0], language), language) if word else text


@cache
def _words(name: str) -> frozenset[str]:
    return frozenset(listed("kinds", "labels")[name])


def _is_topical(text: str, words: list[str]) -> bool:
    if any(word.islower() and len(word) > 4 for word in text.split()):
        return True
    endings = listed("kinds", "labels")["topical-endings"]
    return any(len(word) >= _SHORTEST_DERIVED and word.endswith(endings) for word in words)


def _is_inverted(text: str, words: list[str]) -> bool:
    return (
        text.count(",") == 1
        and len(words) <= _LONGEST_PERSONAL_NAME + 2
        and _words("conjunctions").isdisjoint(words[2:])
    )


def _is_person(text: str, words: list[str], is_inverted: bool) -> bool:
    if is_inverted:
        given = text.partition(",")[2]
        return bool(_INITIALS.match(given)) or not given_names().isdisjoint(plain(given).split())
    if words[-1].isdigit():
        return False
    if not 1 < len(words) <= _LONGEST_PERSONAL_NAME or any(w.islower() and len(w) > 4 for w in text.split()):
        return False
    return words[0] in given_names() or bool(_INITIALS.match(text) and len(words[-1]) > 2)


def _looks_like_place(text: str, words: list[str], language: str) -> bool:
    if len(words) > 1 and words[0] in _words("place-openings"):
        return True
    if len(words) > 2 and text.count("-") > 1 and " " not in text and words[-2] in _words("place-links"):
        return True
    if words[-1].endswith(listed("kinds", "labels")["place-endings"]):
        return True
    qualifiers = [*_QUALIFIER.findall(text), *text.split(",")[1:]]
    return any(is_known_place(plain(qualifier).split(), language) for qualifier in qualifiers)
