import pytest

from tests.support.findings import found
from tests.support.label_lists import scheme

GRAINS = "Barley Maize Millet Oats Rice Rye Sorghum Spelt Teff".split()  # noqa: SIM905
LIST = "".join(f':g{100 + n} a skos:Concept ; skos:prefLabel "{label}"@en .' for n, label in enumerate(GRAINS))


@pytest.mark.parametrize(
    ("name", "label", "titles"),
    [
        ("wildRice", "wildRice", [['Change to "Wild rice"']]),
        ("x", "wild_rice", [['Change to "Wild rice"']]),
        ("g200", "g200", [[]]),
        ("x", "https://example.org/x", [[]]),
        ("PowerPoint", "PowerPoint", []),
        ("mRNA", "mRNA", []),
        ("MP3", "MP3", []),
    ],
)
def test_among_words(name, label, titles):
    findings = found("code-as-label", f'{LIST} :{name} a skos:Concept ; skos:prefLabel "{label}"@en .')
    assert [[fix.title for fix in finding.fixes] for finding in findings] == titles


def test_a_list_of_identifiers_is_meant():
    turtle = "".join(f':wild{x} a skos:Concept ; skos:prefLabel "wild{x}"@en .' for x in GRAINS)
    assert found("code-as-label", turtle) == []


def test_codes_that_name_the_members_of_a_collection_are_meant():
    codes = ["openSea", "saltMarsh", "riverMouth"]
    turtle = scheme("s", "Barley", "Maize", "Millet", "Oats", "Rice", "Rye", "Sorghum", "Spelt", "Teff")
    turtle += "".join(f':{c} a skos:Concept ; skos:inScheme :s ; skos:prefLabel "{c}"@en .' for c in codes)
    for name in ["bog", "fen", "moor"]:
        turtle += f':{name} a skos:Concept ; skos:inScheme :s ; skos:prefLabel "High {name}"@en .'
    assert len(found("code-as-label", turtle)) == 3
    assert not found("code-as-label", turtle + ":waters skos:member :openSea, :saltMarsh, :riverMouth .")


def test_a_series_of_codes_is_meant_even_if_one_reads_as_words():
    series = ':x a skos:Concept ; skos:prefLabel "Test_field"@en . :y a skos:Concept ; skos:prefLabel "Test_qzx"@en .'
    assert found("code-as-label", LIST + series) == []


def test_each_scheme_is_judged_by_its_own_labels():
    words = [f"Kind of pear {letter}" for letter in "abcdefghijklmnopqrst"]
    turtle = scheme("s", "dried_fruit", *words) + scheme("t", "fresh_fruit", "Quinces")
    assert [finding.label.text for finding in found("code-as-label", turtle)] == ["dried_fruit"]
