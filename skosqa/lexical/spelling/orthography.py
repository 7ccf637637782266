"""How a language builds and varies its words, from rules/words/spelling.toml."""

from collections.abc import Iterator
from functools import cache
from itertools import filterfalse
from typing import NamedTuple

from skosqa.lexical.word_lists import listed, word_file


class Orthography(NamedTuple):
    """The file explains the fields."""

    accents: tuple[str, ...] = ()
    variants: tuple[str, ...] = ()
    older: tuple[str, ...] = ()
    prefixes: tuple[str, ...] = ()
    endings: tuple[str, ...] = ()
    links: tuple[str, ...] = ()
    twice: tuple[str, ...] = ()
    relative: tuple[str, ...] = ()
    sic: tuple[str, ...] = ()
    mistakes: tuple[str, ...] = ()

    def corrections(self) -> dict[str, str]:
        return dict(_pairs(self.mistakes))

    def can_write(self, word: str) -> bool:
        return word.isascii() or all(map(self.accents.__contains__, filterfalse(str.isascii, word)))

    def is_variant(self, word: str, other: str) -> bool:
        return other in _respellings(word, self.variants + self.older) or word in _respellings(other, self.variants)

    def relatives(self, word: str) -> Iterator[str]:
        """What the word would be with another ending, or none."""
        for stem in (word.removesuffix(ending) for ending in self.endings if word.endswith(ending)):
            yield from (stem + ending for ending in ("", *self.endings) if stem + ending != word)


def _respellings(word: str, changes: tuple[str, ...]) -> Iterator[str]:
    word += "$"
    for old, new in _pairs(changes):
        start = word.find(old)
        while start >= 0:
            yield (word[:start] + new + word[start + len(old) :]).removesuffix("$")
            start = word.find(old, start + 1)


@cache
def _pairs(changes: tuple[str, ...]) -> list[tuple[str, str]]:
    return [(old, new) for old, _, new in (change.partition(">") for change in changes)]


def checked_languages() -> list[str]:
    return list(word_file("spelling"))


@cache
def orthography(language: str) -> Orthography:
    return Orthography(**listed("spelling", language))
