from hypothesis import given, settings
from hypothesis import strategies as st

from skosqa.lexical.frequency import fold
from skosqa.lexical.language.word_evidence import WORD, prose, words_of

PIECES = ["ab", "É", "ß", "İ", "y", "中", "\u0301", "²", "1", "-", " ", " ", " ", "\xa0", "www.", "long " * 79]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=7).map("".join), st.sampled_from(["", "tr"]))
def test_splitting_gives_the_words_that_the_pattern_finds(text, language):
    assert words_of(text, language) == WORD.findall(prose(fold(text, language)))


def test_a_single_letter_is_a_word_only_between_others():
    assert words_of("Ciencia y técnica B") == ["ciencia", "y", "técnica"]
