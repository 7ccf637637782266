import pytest

from skosqa.rdf.terms import usual_case


@pytest.mark.parametrize("tag", ["en", "en-GB", "zh-Hant-TW", "es-419", "de-CH-1996", "en-x-ab-note", "x-ab"])
def test_a_tag_gets_its_usual_case_back(tag):
    assert usual_case(tag.lower()) == tag
