"""Learns the punctuation and indentation of Turtle from the blocks at hand."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise

from skosqa.editors.splices import begins_line, indent_at, line_start
from skosqa.editors.turtle.layout import Description, Slot

OPENING, SEMICOLON, COMMA, CLOSING = "opening", "semicolon", "comma", "closing"
# What follows an object when the next one has the same predicate: a COMMA, or a SEMICOLON and the predicate again.
REPEAT = "repeat"
# A scheme may list thousands of concepts; its first statements show its layout.
_ENOUGH_ENTRIES = 50


class Style:
    """What stands between the terms: as in the description itself if it shows that, else as in most of the sample."""

    def __init__(self, text: str, sample: Iterable[Description], newline: str) -> None:
        self._text = text
        self.newline = newline
        seen = Counter(habit for description in sample for habit in self._habits(description))
        self._usual = {kind: value for (kind, value), _ in reversed(seen.most_common())}
        self._own: dict[Description, dict[str, str]] = {}

    @property
    def has_blocks(self) -> bool:
        """False where every statement repeats its subject, as in N-Triples."""
        return SEMICOLON in self._usual or COMMA in self._usual

    def usual(self, kind: str) -> str:
        fallbacks = {SEMICOLON: f" ;{self.newline}    ", COMMA: ", ", CLOSING: " .", REPEAT: COMMA}
        return self._usual.get(kind, fallbacks.get(kind, " "))

    def repeat(self, description: Description) -> str:
        return self._shown(description).get(REPEAT) or self.usual(REPEAT)

    def semicolon(self, description: Description) -> str:
        if own := self._shown(description).get(SEMICOLON):
            return own
        verb = description.slots[0].verb[0]
        if begins_line(self._text, verb):
            return self.usual(SEMICOLON).partition(";")[0].strip("\r\n") + ";" + self._line_at(verb)
        return " ; " if description.bracket else self.usual(SEMICOLON)

    def comma(self, description: Description, last: Slot) -> str:
        """The way to another object after this one."""
        comma = self._shown(description).get(COMMA) or self.usual(COMMA)
        before, _, after = comma.partition(",")
        if begins_line(self._text, last.start) and "\n" not in before:
            return before + "," + self._line_at(last.start)
        if "\n" in after and self._text[last.verb[1] : last.start].strip():
            # This list stands on one line, whatever the others do.
            return before + ", "
        return comma.replace("\0", " " * self._column(last.start))

    def comma_in_new_list(self, description: Description | None, opening: str) -> str:
        """`opening` leads up to the list's first object."""
        comma = (description and self._shown(description).get(COMMA)) or self.usual(COMMA)
        if "\0" in comma and "\n" not in opening:
            return comma.partition(",")[0] + ", "
        return comma.replace("\0", re.sub(r"\S", " ", opening.rpartition("\n")[2]))

    def space(self, description: Description, verb: str) -> str:
        """Between a new predicate and its object. Objects that stand in one column stay in one."""
        entries = {slot.verb: slot.start for slot in reversed(description.slots[:_ENOUGH_ENTRIES])}
        widths = {start - begin for (begin, _), start in entries.items()}
        gaps = Counter(self._text[end:start] for (_, end), start in entries.items())
        if len(widths) == 1 and len(gaps) > 1 and not "".join(gaps).strip(" "):
            return " " * max(1, widths.pop() - len(verb))
        return next((gap for gap, _ in gaps.most_common() if gap in (" ", "\t")), " ")

    def _shown(self, description: Description) -> dict[str, str]:
        if description not in self._own:
            self._own[description] = dict(self._habits(description))
        return self._own[description]

    def _habits(self, description: Description) -> Iterator[tuple[str, str]]:
        return ((kind, value) for kind, value in self._stretches(description) if "#" not in value)

    def _stretches(self, description: Description) -> Iterator[tuple[str, str]]:
        text, slots = self._text, description.slots
        if slots and not description.bracket:
            yield OPENING, text[description.end : slots[0].verb[0]] or " "
            if (closing := text[slots[-1].end : description.block.end]).strip(" \t\r\n;") == ".":
                yield CLOSING, closing
        first = slots[0] if slots else None
        for before, slot in pairwise(slots):
            if slot.verb != before.verb:
                first = slot
                yield SEMICOLON, text[before.end : slot.verb[0]]
                if slot.statement.predicate == before.statement.predicate:
                    yield REPEAT, SEMICOLON
                continue
            yield REPEAT, COMMA
            comma = text[before.end : slot.start]
            hangs = first and not begins_line(text, first.start) and begins_line(text, slot.start)
            # A NUL stands for the indentation that puts an object under the first of its list.
            is_aligned = hangs and first and self._column(first.start) == self._column(slot.start)
            yield COMMA, comma.rstrip(" ") + "\0" if is_aligned else comma

    def _column(self, at: int) -> int:
        return at - line_start(self._text, at)

    def _line_at(self, at: int) -> str:
        return self.newline + indent_at(self._text, at)
