import json

import pytest

from tests.support.findings import found
from tests.support.label_lists import scheme


def findings(text):
    return found("label-punctuation", f":a a skos:Concept ; skos:prefLabel {json.dumps(text)}@en .")


@pytest.mark.parametrize(
    ("text", "mended"),
    [
        ("Prunes (dried", "Prunes (dried)"),
        ("Prunes (dried))", "Prunes (dried)"),
        ("Prunes;", "Prunes"),
        ("Prunes .", "Prunes"),
        ("„Prunes", "Prunes"),
        (", Prunes", "Prunes"),
        ("Kiln drying>", "Kiln drying"),
        ("Plums , dried", "Plums, dried"),
        ('"Prunes', "Prunes"),
        ("Prunes (dried in the sun or in", None),
        ("Prunes dried)", None),
        ('"s-Hertogenbosch', None),
        ("Prunes -", None),
        ("Caf?s", None),
        ("Prunes?", None),
    ],
)
def test_a_fix_only_where_the_label_shows_what_was_meant(text, mended):
    (finding,) = findings(text)
    assert [fix.change.incoming[0].object.text for fix in finding.fixes] == [mended] * bool(mended)


@pytest.mark.parametrize(
    "text",
    [
        *("a) Loans", "Age [0, 10)", '12" records', "(", "<by material>", "Poly(vinyl [x])", "Why bake?", ".NET"),
        *("Salt etc.", "And so on...", "Brot- und Back-", "„Brot“", "Size > 3", "C++", "Farmers' markets"),
    ],
)
def test_left_alone(text):
    assert findings(text) == []


def test_the_clauses_of_a_curriculum_end_with_a_mark():
    turtle = ':a a skos:Concept ; skos:prefLabel "listen to others and answer them,"@en .'
    assert len(found("label-punctuation", turtle)) == 1
    assert found("label-punctuation", turtle, conventions={"captions": {"*": True}}) == []


def test_in_a_legacy_font_a_mark_is_a_letter():
    assert found("label-punctuation", ':a a skos:Concept ; skos:prefLabel "xSac;"@km .') == []


def test_a_colon_may_mark_a_long_vowel():
    assert found("label-punctuation", scheme("s", "Tamari:"))
    assert not found("label-punctuation", scheme("s", "Tamari:", "Ma:ra", "Ku:li", "Wa:ni", "Ti:pa", "Nu:ka"))


def test_blank_labels_do_not_hide_a_mark_after_them():
    blanks = "".join(f':b{n} skos:prefLabel " "@en . ' for n in range(3))
    (finding,) = found("label-punctuation", blanks + ':a skos:prefLabel " : Prunes"@en .')
    assert finding.message == '" : Prunes" has a stray ":" at the start'
