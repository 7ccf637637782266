import unicodedata
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import OSA

from skosqa.lexical.headings import abbreviates, name_key, natural_order, split_qualifier
from skosqa.lexical.keys import _FOLDING, plain, plain_all, spelling_key
from skosqa.lexical.likeness.blocking import SortedTexts, blocks, pairs_within
from skosqa.lexical.likeness.grammar import grammar_of, order_keys


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("  Música  CLÁSICA ", "musica clasica"),
        ("Me\u0301rida", "merida"),
        ("Straße, Łódź & Ærø", "strasse lodz & aero"),
        ("L’eau – l'air", "l eau l air"),
        ("C++", "c++"),
        ("ΟΔΌΣ", "οδοσ"),
        ("किताब", "किताब"),
        ("ガス", "ガス"),
        ("한국", "한국"),
        ("...", ""),
    ],
)
def test_plain_keeps_only_what_tells_words_apart(text, key):
    assert plain(text) == key


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.text(st.sampled_from("aÉß\u0301 \n\r\u2028-&(İΣ\ud800"), max_size=6), max_size=5))
def test_many_texts_get_the_keys_that_each_gets_alone(texts):
    assert plain_all(texts) == [plain(text) for text in texts]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text(st.sampled_from("aZ1ÉßİΣаийкяёЙ中ﬁ½＆\u0301\u0306\xad\xa0   \t\n-&+’\ud800"), max_size=10))
def test_plain_is_what_folding_letter_by_letter_gives(text):
    folded = "".join(c if c.isascii() else _FOLDING[ord(c)] for c in unicodedata.normalize("NFC", text.lower()))
    assert plain(text) == " ".join(folded.replace("&", " & ").replace("-", " ").split())


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("Mercury (planet)", ("Mercury", "planet")),
        ("dieren [algemeen]", ("dieren", "algemeen")),
        ("Copper(II)", ("Copper(II)", "")),
        ("(semi)conductors", ("(semi)conductors", "")),
    ],
)
def test_qualifiers(text, parts):
    assert split_qualifier(text) == parts


def test_inverted_names():
    assert natural_order("Falla, Manuel de") == "Manuel de Falla"
    assert natural_order("arts, culture, media") == "arts, culture, media"
    assert natural_order("1,2-dioxin") == "1,2-dioxin"
    assert name_key("Salinger, J.D. (author)") == name_key("J D SALINGER")
    assert name_key("Class 1.1") != name_key("Class 11")


def test_acronyms():
    assert abbreviates("U.S.A.", "United States of America")
    assert not abbreviates("US", "United States of America")


def test_spellings():
    assert spelling_key("colour") == spelling_key("color")
    assert spelling_key("strawinsky", is_name=True) == spelling_key("stravinski", is_name=True)
    assert spelling_key("wine") != spelling_key("vine")


@pytest.mark.parametrize(
    ("language", "one", "many"),
    [
        ("en", "city", "cities"),
        ("en", "analysis", "analyses"),
        ("en", "shelf", "shelves"),
        ("en", "spectrum", "spectra"),
        ("es", "actriz", "actrices"),
        ("pt", "eleição", "eleições"),
        ("fr", "journal", "journaux"),
        ("it", "biblioteca", "biblioteche"),
        ("de", "Lehrerin", "Lehrerinnen"),
        ("nl", "boom", "bomen"),
        ("nl", "kat", "katten"),
        ("nl", "gevangenis", "gevangenissen"),
        ("nl", "sluis", "sluizen"),
        ("nb", "skole", "skoler"),
        ("ru", "школа", "школы"),
        ("xx", "robot", "robots"),
    ],
)
def test_a_singular_and_its_plural_are_one_word_and_share_a_block(language, one, many):
    grammar, words = grammar_of(language), plain_all([one, many])
    assert grammar.same_word(*words)
    assert blocks(order_keys(words, grammar)) == [[0, 1]]


def test_a_doubled_letter_is_not_any_plural():
    assert not grammar_of("nl").same_word("maan", "mannen")


def test_a_large_block_gives_few_pairs():
    assert len(list(pairs_within(blocks(["same"] * 1000)))) < 10_000
    assert blocks(["", "", "a"]) == []


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(st.text("abc", min_size=1, max_size=4), max_size=4))
def test_slips_among_few_texts_are_those_that_comparing_all_pairs_finds(texts):
    close = {(i, j) for (i, a), (j, b) in combinations(enumerate(texts), 2) if OSA.distance(a, b) <= 1}
    assert SortedTexts(texts).one_slip_apart() == close


def test_a_slip_at_the_start_is_found_from_the_end_and_a_series_gives_no_pairs():
    texts = ["bzar market", *(f"box {number}" for number in range(500)), "bazar market"]
    assert SortedTexts(texts).one_slip_apart() == {(0, 501)}
