"""Language tags: which are valid under BCP 47, and what an invalid one was meant to be."""

import re
from functools import cache

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.gazetteer import language_called
from skosqa.lexical.language.scripts import LANGUAGES_BY_SCRIPT, LATIN

_PRIVATE_USE = lazy_regex(r"x(-[a-z0-9]{1,8})+")
# The usual tags, known without loading the registry: that takes longer than checking a small file.
_USUAL = lazy_regex("ar|ca|cs|da|de|el|en|en-gb|en-us|es|fi|fr|hu|it|ja|la|nb|nl|nn|no|pl|pt|pt-br|ru|sv|tr|uk|zh")
# Mistakes that only a table can mend: a country's code or a made-up region in place of the language's.
_MISTAKEN = {"dk": "da", "cz": "cs", "gr": "el", "jp": "ja", "cn": "zh", "ua": "uk", "sp": "es", "ge": "de"}
_MISTAKEN |= {"en-uk": "en-gb", "no-nb": "nb", "no-nn": "nn", "sr-sp": "sr"}
_LONGEST_CODE = 3
_MOST_SUBTAGS = 8
_LONGEST_SUBTAG = 8
_SCRIPT = lazy_regex("[a-z]{4}")
_TYPED_TAG = lazy_regex(r"@([a-z]{2}(?:-[A-Za-z0-9]{2,8}){0,2})\s*$")


@cache
def is_valid_tag(tag: str) -> bool:
    """`tag` is in lower case."""
    if _USUAL.fullmatch(tag) or _PRIVATE_USE.fullmatch(tag):
        return True
    if "_" in tag or tag in _MISTAKEN:
        return False

    import langcodes

    # langcodes takes "eng" for "en", but the registry has only the shorter code of a language.
    return langcodes.tag_is_valid(tag) and not _two_letter_form(tag)


def intended_tag(tag: str) -> str | None:
    """A valid tag that says all that this one does. A subtag that has no place in it goes into its private part."""
    language, *subtags = list(filter(None, re.split(r"[\s_-]+", tag))) or [""]
    if len(language) > _LONGEST_CODE:
        language = language_called(language, LANGUAGES_BY_SCRIPT[LATIN])
    meant = _MISTAKEN.get(language) or _two_letter_form(language) or language
    if not meant or not is_valid_tag(meant):
        return None
    end = subtags.index("x") if "x" in subtags else len(subtags)
    private = []
    # A script stands before a region.
    for subtag in sorted(dict.fromkeys(subtags[:end]), key=lambda part: not _SCRIPT.fullmatch(part))[:_MOST_SUBTAGS]:
        longer = _MISTAKEN.get(f"{meant}-{subtag}", f"{meant}-{subtag}")
        if is_valid_tag(longer):
            meant = longer
        elif subtag != language and _two_letter_form(subtag) != language:
            private.append(subtag)
    private += subtags[end + 1 :]
    meant = "-".join((meant, "x", *(part[:_LONGEST_SUBTAG] for part in private))) if private else meant
    return meant if is_valid_tag(meant) else None


def typed_tag(text: str) -> tuple[str, str] | None:
    """The text and its tag, if the tag was typed inside the quotes: "Rivers@en"."""
    match = _TYPED_TAG.search(text)
    if not match or not is_valid_tag(tag := match[1].lower()):
        return None
    bare = text[: match.start()].strip()
    if len(bare) > 1 and bare[0] == bare[-1] == '"' and '"' not in bare[1:-1]:
        bare = bare[1:-1]
    elif bare.endswith('"') and bare.count('"') == 1:
        bare = bare[:-1]
    return (bare, tag) if bare else None


def _two_letter_form(tag: str) -> str:
    from langcodes.data_dicts import LANGUAGE_ALPHA3, LANGUAGE_ALPHA3_BIBLIOGRAPHIC

    language, hyphen, rest = tag.partition("-")
    for codes in (LANGUAGE_ALPHA3, LANGUAGE_ALPHA3_BIBLIOGRAPHIC) if len(language) == 3 else ():
        if short := next((short for short, long in codes.items() if long == language and len(short) == 2), None):
            return short + hyphen + rest
    return ""
