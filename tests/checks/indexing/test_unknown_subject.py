import pytest

from skosqa import check
from tests.support.findings import EX
from tests.support.records import checked, messages, page_counts, written

RULE = "unknown-subject"


def test_the_examples_of_the_page(tmp_path):
    assert page_counts(tmp_path, RULE) == [1, 0]


@pytest.mark.parametrize(
    "subject", [f"{EX}tugs", "629.5", "FÄHREN", "Tugs.", "Ships -- Tugs", "Tugs, Ferries", "Packets"]
)
def test_a_subject_can_be_an_iri_a_notation_or_a_label(tmp_path, subject):
    assert messages(tmp_path, RULE, subject) == []


def test_each_subject_is_reported_once_at_its_first_record_and_the_most_used_first(tmp_path):
    findings = checked(tmp_path, RULE, "Barges", "Ships -- History", "history; History").findings
    assert [(f.message, f.location.line) for f in findings] == [
        ('2 records use "History", which the vocabulary lacks', 3),
        ('1 record uses "Barges", which the vocabulary lacks', 2),
    ]


@pytest.mark.parametrize("subject", ["Ferires", "Fahren", "http://example.org/ferries/", "https://other.example/ferry"])
def test_the_nearest_concept_is_named(tmp_path, subject):
    [finding] = checked(tmp_path, RULE, subject).findings
    assert finding.resources == (f"{EX}ferries",)
    assert not finding.fixes


@pytest.mark.parametrize("subject", ["Tubs", "Berries", f"{EX}tugz", "629.6"])
def test_another_word_or_number_is_not_taken_for_a_slip(tmp_path, subject):
    [finding] = checked(tmp_path, RULE, subject).findings
    assert finding.resources == ()


def test_subjects_of_another_vocabulary_are_one_mild_cause(tmp_path):
    [cause] = checked(tmp_path, RULE, "Tugs", *(f"https://far.example/{n}" for n in range(12))).causes
    assert (cause.severity, len(cause.findings)) == ("info", 12)
    assert "far.example" in cause.message


def test_a_class_number_of_another_scheme_is_no_warning(tmp_path):
    vocabulary, _ = written(tmp_path, [])
    field = '<datafield tag="082"><subfield code="a">387/.2</subfield></datafield>'
    (tmp_path / "r.xml").write_text(f'<?xml version="1.0"?><record>{field}</record>')
    [finding] = check(vocabulary, records=tmp_path / "r.xml", select=RULE).findings
    assert finding.severity == "info"
    assert finding.message == '1 record uses "387.2" (from ddc), which the vocabulary lacks'


def test_labels_with_other_numbers_do_not_crowd_out_the_nearest(tmp_path):
    turtle = "".join(f':c{n} a skos:Concept ; skos:prefLabel "Basin {n} north"@en . ' for n in range(1, 9))
    turtle += ':meant a skos:Concept ; skos:prefLabel "Basin 9 nurth"@en .'
    [finding] = checked(tmp_path, RULE, "Basin 9 north", turtle=turtle).findings
    assert finding.resources == (f"{EX}meant",)
