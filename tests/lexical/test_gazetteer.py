"""The cached names are Babel's."""

import pytest
from babel import Locale

from skosqa.core.cache import FOLDER_VARIABLE
from skosqa.lexical import gazetteer
from skosqa.lexical.gazetteer import cities, language_called, language_name, territories


@pytest.mark.parametrize("language", ["de", "nb", "el"])
def test_names_are_the_same_from_an_empty_a_filled_and_a_damaged_cache(language, tmp_path, monkeypatch):
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path))
    read, locale = gazetteer._names.__wrapped__, Locale(language)
    cold = read(language)
    assert (cold["territories"], cold["languages"]) == (dict(locale.territories), dict(locale.languages))
    assert read(language) == cold
    (file,) = (path for path in tmp_path.rglob("*") if path.is_file())
    file.write_bytes(file.read_bytes()[:-9])
    assert read(language) == cold


def test_a_city_is_known_by_its_own_name_and_by_that_of_its_time_zone():
    assert (cities("de")["wien",], cities("de")["vienna",]) == ("Wien", "Vienna")


@pytest.mark.parametrize("language", ["", "qqq", "../de", "x-mine"])
def test_an_unknown_language_has_only_the_cities_of_time_zones(language):
    assert not territories(language)
    assert cities(language)["buenos", "aires"] == "Buenos Aires"


def test_languages_by_code_and_by_name():
    assert (language_name("nl"), language_name("qqq")) == ("Dutch", "qqq")
    assert language_called("ESPANOL", ["en", "es"]) == "es"
