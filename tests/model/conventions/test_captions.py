"""Classifications and code lists are told from thesauri."""

import pytest

from skosqa.model.conventions.captions import Captions
from skosqa.model.conventions.code_labels import CodeLabels, is_code
from tests.support.findings import EX, vocabulary_of
from tests.support.label_lists import classification, scheme


def evidence(turtle, concept="s0"):
    convention = vocabulary_of(turtle).view(Captions).at(EX + concept)
    return convention.evidence if convention else ""


def families(*labels):
    """Twelve broader concepts, each with these narrower ones. {} is the number of the family."""
    size = len(labels) + 1
    turtle = scheme("s", *(label.format(n) for n in range(12) for label in ("Subject {}", *labels)))
    return turtle + "".join(f":s{n} skos:broader :s{n - n % size} ." for n in range(12 * size) if n % size)


def test_notations_that_follow_the_hierarchy():
    assert "extends their parent's" in evidence(classification({}), "c11")


def test_running_numbers_are_no_sign():
    turtle = families("Topic {}") + "".join(f':s{n} skos:notation "{100 + n}" .' for n in range(24))
    assert not evidence(turtle)


def test_captions_repeated_across_branches():
    repeated = families("Topic {}")
    for n in range(12):
        repeated += f':x{n} skos:inScheme :s ; skos:broader :s{2 * n} ; skos:prefLabel "Topic {(n + 1) % 12}"@en .'
    assert "in another place" in evidence(repeated)


def test_only_children_that_repeat_their_parent():
    assert "the only one under" in evidence(families("Subject {}"))


def test_phrases_but_not_subject_headings():
    assert "phrases" in evidence(scheme("s", *(f"Can add and subtract up to {n}" for n in range(10))))
    assert not evidence(scheme("s", *(f"Wind instruments -- Study and teaching -- Grade {n}" for n in range(10))))


@pytest.mark.parametrize("text", ["NG", "04", "ES-AN", "ES.CT", "EPSG:4326", "A1.2b"])
def test_codes(text):
    assert is_code(text)


@pytest.mark.parametrize("text", ["", "Oil", "MADRID", "SAN JOSE", "Apollo 11", "WINDOWS95"])
def test_words(text):
    assert not is_code(text)


@pytest.mark.parametrize(
    ("others", "is_coded"), [(("DE", "FR", "IT", "NL"), True), (("Trade", "Law", "Farming", "Energy"), False)]
)
def test_a_code_is_one_only_among_codes(others, is_coded):
    vocabulary = vocabulary_of(scheme("s", "EU", *others))
    assert bool(vocabulary.view(CodeLabels).of(vocabulary.best_label(EX + "s0"))) is is_coded


def test_codes_that_stand_only_in_the_iris():
    assert "code in the IRI" in evidence(classification({}).replace("skos:notation", "skos:example"), "c11")


def test_running_numbers_in_the_iris_are_no_sign():
    turtle = scheme("s", *(f"Topic {n}" for n in range(20)))
    assert not evidence(turtle + "".join(f":s{n} skos:broader :s1 ." for n in range(10, 20)))


def test_each_scheme_counts_only_its_own_repeats():
    other = families("Topic {}").replace(":s", ":t")
    turtle = families("Subject {}") + other
    assert evidence(turtle) == "12 concepts are the only one under a concept with the same label"
    assert not evidence(turtle, "t0")
