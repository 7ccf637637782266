"""How a language uses capitals, as rules/words/casing.toml has it."""

from functools import cache
from typing import NamedTuple

from skosqa.lexical.keys import plain
from skosqa.lexical.word_lists import listed


class Casing(NamedTuple):
    """The file explains each list. All words are plain: without case and accents."""

    small: frozenset[str]
    articles: frozenset[str]
    particles: frozenset[str]
    initials: frozenset[str]
    elided: frozenset[str]
    common: frozenset[str]
    generic: frozenset[str]
    leading: frozenset[str]
    trailing: frozenset[str]
    saints: frozenset[str]
    homographs: frozenset[str]
    habits: frozenset[str]
    dating: frozenset[str]
    numbered: frozenset[str]
    proper_endings: tuple[str, ...]
    adjective_endings: tuple[str, ...]
    common_endings: tuple[str, ...]
    spellings: dict[str, str]
    phrases: dict[tuple[str, ...], str]


@cache
def casing(language: str) -> Casing:
    tables = listed("casing", "all"), listed("casing", {"no": "nb", "nn": "nb"}.get(language, language))

    def written(name: str) -> list[str]:
        return [word for table in tables for word in table.get(name, ())]

    def keys(*names: str) -> frozenset[str]:
        return frozenset(plain(word) for name in names for word in written(name))

    return Casing(
        small=keys("small", "articles"),
        articles=keys("articles"),
        particles=keys("particles"),
        initials=keys("initials"),
        elided=keys("elided"),
        common=keys("common"),
        generic=keys("generic"),
        leading=keys("leading"),
        trailing=keys("trailing"),
        saints=keys("saints"),
        homographs=keys("homographs"),
        habits=frozenset(written("habits")),
        dating=keys("dating"),
        numbered=keys("numbered"),
        proper_endings=tuple(written("proper-endings")),
        adjective_endings=tuple(written("adjective-endings")),
        common_endings=tuple(written("common-endings")),
        spellings={plain(word): word for word in written("spellings")},
        phrases={tuple(plain(phrase).split()): phrase.replace("_", " ") for phrase in written("names")},
    )
