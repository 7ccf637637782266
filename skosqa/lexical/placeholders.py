"""Tells the texts that only stand in for a label or note."""

import re
from collections.abc import Iterable
from functools import cache

from skosqa.core.sieve import Sieve
from skosqa.lexical.keys import plain_all
from skosqa.lexical.word_lists import word_file

_LONGEST = 70


def placeholders(texts: Iterable[str], in_notes: bool) -> set[str]:
    short = [text for text in texts if len(text) <= _LONGEST]
    words = plain_all(short)
    return {
        short[place]
        for place in (Sieve(words).places(_pattern(in_notes)) if short else ())
        # A sign alone can be a label, as in a list of punctuation marks.
        if words[place] or (short[place].strip() and (in_notes or short[place].startswith("??")))
    }


@cache
def _pattern(in_notes: bool) -> re.Pattern[str]:
    """For a line that is listed, or empty."""
    listed = word_file("placeholders")
    return re.compile("\n(?:" + "|".join(listed["anywhere"] + listed["in-notes"] * in_notes) + "|)\n")
