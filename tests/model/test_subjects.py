from skosqa.model.subjects import Subjects
from skosqa.readers.records.record import Subject
from tests.support.findings import EX, vocabulary_of
from tests.support.label_lists import scheme


def test_a_label_that_many_share_stands_for_all_that_prefer_it():
    turtle = scheme("s", *["Other"] * 300, "Rest") + ':s300 skos:altLabel "Other"@en .'
    term = vocabulary_of(turtle).view(Subjects).named(Subject(text="Other"))
    assert term.concepts == tuple(sorted(f"{EX}s{number}" for number in range(300)))
