"""The cached forms of a word list say what the list says."""

import random

import pytest

from skosqa.core.word_frequencies import read_bands
from skosqa.lexical.frequency import COMMON, RARE, list_file, look_up
from skosqa.lexical.word_bands import WordBands
from skosqa.lexical.word_table import WordTable

UNLISTED = ["qqqxz", "\ud800", "de\tvan", "\n4.5", "\n"]


def test_the_table_agrees_with_the_list():
    listed = {words[len(words) // 2]: frequency for frequency, words in read_bands(list_file("nl", RARE), RARE)}
    assert look_up([*listed, *UNLISTED], "nl") == listed
    assert look_up(listed, "nl", 2.2) == {word: frequency for word, frequency in listed.items() if frequency >= 2.2}


@pytest.mark.parametrize("language", ["nl", "el"])
def test_the_bands_and_the_table_of_a_small_list_agree_with_it(language):
    source = list_file(language, COMMON)
    listed = {word: frequency for frequency, words in read_bands(source, COMMON) for word in words}
    first, *others, last = listed
    words = [*UNLISTED, first, last, *random.Random(1).sample(others, 50)]
    bands = WordBands(source, COMMON)
    assert [WordTable(source, COMMON).frequency(word) for word in words] == [listed.get(word, 0.0) for word in words]
    assert list(bands.by_word.items()) == list(listed.items())
    for some in (words, words + others[:2000]):
        expected = {word: listed[word] for word in some if word in listed}
        assert look_up(some, language, COMMON) == bands.among(frozenset(some)) == expected
    for start in (first, last[:3], ".", "qqqxz"):
        assert bands.beginning_with(start) == [word for word in listed if word.startswith(start)]
