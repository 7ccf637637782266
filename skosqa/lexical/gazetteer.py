"""Names of countries, regions, large cities and languages as each language writes them, from Unicode CLDR."""

import json
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from skosqa.core.cache import derived
from skosqa.core.errors import SkosqaError
from skosqa.lexical.keys import plain, plain_all

Phrases = Mapping[tuple[str, ...], str]

# The world, the euro area and CLDR's own test regions are not names of places.
_NO_PLACES = frozenset(("001", "EZ", "XA", "XB", "ZZ"))


@cache
def territories(language: str) -> Phrases:
    """Countries and regions of the world, by their plain words."""
    return _phrases(name for code, name in _names(language)["territories"].items() if code not in _NO_PLACES)


@cache
def cities(language: str) -> Phrases:
    """The cities that time zones are named after."""
    return _phrases(_names(language)["cities"].values())


@cache
def language_names(language: str) -> Phrases:
    return _phrases(name for code, name in _names(language)["languages"].items() if code.isalpha())


def language_name(language: str) -> str:
    """In English; the code itself if it is unknown."""
    return _names("en")["languages"].get(language, language)


def language_called(name: str, in_languages: Iterable[str]) -> str:
    """The code for "Spanish" or "español", in the first of these languages that has the name; empty if none has."""
    wanted = plain(name)
    names = (item for language in in_languages for item in _names(language)["languages"].items())
    return next((code for code, known in names if code.isalpha() and plain(known) == wanted), "")


def is_known_place(plain_words: Sequence[str], language: str) -> bool:
    return tuple(plain_words) in territories(language) or tuple(plain_words) in cities(language)


def main_language_of_country(code: str) -> str:
    from babel.core import get_global

    return str(get_global("likely_subtags").get(f"und_{code.upper()}", "")).partition("_")[0]


def _phrases(names: Iterable[str]) -> Phrases:
    names = list(names)
    return {tuple(words.split()): name for words, name in zip(plain_all(names), names, strict=True)}


@cache
def _names(language: str) -> Mapping[str, Mapping[str, str]]:
    """By kind and code. They are cached, as Babel takes as long to load them as a small vocabulary to check."""
    if not (language.isascii() and language.isalpha() and len(language) <= 3):
        language = ""
    babel = find_spec("babel")
    if not babel or not babel.origin:
        raise SkosqaError("the package babel is missing; install skosqa again with its dependencies")
    # That file states Babel's version.
    cached = derived(f"cldr_{language}", Path(babel.origin), lambda: json.dumps(_from_babel(language)).encode())
    names: Mapping[str, Mapping[str, str]] = json.loads(cached)
    return names


def _from_babel(language: str) -> dict[str, dict[str, str]]:
    import pickle

    from babel import localedata
    from babel.core import get_global

    data: Mapping[str, Any] = {}
    if language and localedata.exists(language):
        # localedata.load would merge it with the root locale, which holds no names and takes longer.
        data = pickle.loads(Path(localedata.resolve_locale_filename({"nb": "no"}.get(language, language))).read_bytes())
    zones = data.get("time_zones", {})
    # CLDR spells out only the cities that differ from the zone's own name. With "=" a zone keeps both names.
    own = {f"={zone}": zone.rpartition("/")[2].replace("_", " ") for zone in get_global("zone_territories")}
    return {
        "territories": data.get("territories", {}),
        "languages": data.get("languages", {}),
        "cities": own | {name: zone["city"] for name, zone in zones.items() if "city" in zone and "Etc/" not in name},
    }
