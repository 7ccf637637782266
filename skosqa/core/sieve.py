"""Finds the few texts that are worth a closer look, by searching all as one. That is many times faster."""

import re
from collections.abc import Iterator, Sequence
from typing import TypeAlias

# What a text must hold. A pattern sees a line feed before and after each text, and may begin with the one before.
Clue: TypeAlias = str | re.Pattern[str]


class Sieve:
    def __init__(self, texts: Sequence[str]) -> None:
        self._texts = texts
        self._lines = "\n".join(("", *texts, ""))
        self._multiline: list[int] = []
        if self._lines.count("\n") > len(texts) + 1:
            self._multiline = [place for place, text in enumerate(texts) if "\n" in text]
            self._lines = "\n".join(("", *("" if "\n" in text else text for text in texts), ""))

    def places(self, *clues: Clue) -> list[int]:
        """In order, those of the texts with any of the clues. Texts of several lines always pass."""
        return sorted(set(self._multiline).union(*map(self._places, clues)))

    def texts(self, *clues: Clue) -> list[str]:
        return [self._texts[place] for place in self.places(*clues)]

    def _places(self, clue: Clue) -> Iterator[int]:
        lines, place, start = self._lines, -1, 0
        while 0 <= (at := self._find(clue, start)) < len(lines) - 1:
            place += lines.count("\n", start, at + 1)
            yield place
            start = lines.index("\n", at + 1)

    def _find(self, clue: Clue, start: int) -> int:
        if isinstance(clue, str):
            return self._lines.find(clue, start)
        match = clue.search(self._lines, start)
        return match.start() if match else -1
