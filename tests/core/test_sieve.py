import random
import re

import pytest

from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.sieve import Sieve


def test_it_finds_the_texts_with_any_clue():
    assert Sieve(["Rivers", "R&D", "", "<b>Lakes</b>"]).texts("&", lazy_regex("<[a-z]>")) == ["R&D", "<b>Lakes</b>"]


def test_a_text_of_several_lines_always_passes():
    assert Sieve(["Rivers\nand lakes", "Seas", "Oceans"]).places("Oc") == [0, 2]


@pytest.mark.parametrize("clue", ["a", "ab", "\na", "b\n", "\n\n", re.compile(r"\n(?!a+\n)"), re.compile(r"b ?\n")])
def test_it_agrees_with_a_search_of_each_text(clue):
    chance = random.Random(1)
    pattern = re.compile(re.escape(clue)) if isinstance(clue, str) else clue
    for _ in range(200):
        texts = ["".join(chance.choices("aab \n", k=chance.randrange(4))) for _ in range(chance.randrange(6))]
        matches = [(text, pattern.search(f"\n{text}\n")) for text in texts]
        wanted = [
            n for n, (text, match) in enumerate(matches) if "\n" in text or (match and match.start() <= len(text))
        ]
        assert Sieve(texts).places(clue) == wanted
