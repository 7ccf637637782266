"""Writing systems: which a text is in, and which languages use it."""

import unicodedata
from collections import Counter
from functools import cache

from skosqa.core.lazy_regex import lazy_regex

LATIN = "Latin"
# Chinese characters and kana count as one script, since Japanese mixes them.
HAN = "Han"

# The languages that have a word list or a script of their own, the more widely written first.
LANGUAGES_BY_SCRIPT = {
    script: tuple(languages.split())
    for script, languages in {
        LATIN: "en es fr de pt it nl pl tr id sv cs ro hu fi da nb ca sk hr sl lt lv vi is ms tl",
        "Cyrillic": "ru uk bg mk",
        "Arabic": "ar fa ur",
        "Greek": "el",
        "Hebrew": "he",
        "Devanagari": "hi",
        "Bengali": "bn",
        "Tamil": "ta",
        "Hangul": "ko",
        "Thai": "th",
        "Georgian": "ka",
        "Armenian": "hy",
        HAN: "zh ja",
    }.items()
}
# The scripts whose languages are told apart by their words.
SHARED_SCRIPTS = frozenset((LATIN, "Cyrillic", "Arabic"))
_SCRIPT_OF_LANGUAGE = {language: s for s, languages in LANGUAGES_BY_SCRIPT.items() for language in languages}
_BEYOND_LATIN = lazy_regex("[^\x00-\u024f\u1e00-\u1eff\u2000-\u2bff]")  # the complement compiles faster
_CYRILLIC_ONLY = lazy_regex(r"[ -@]*[Ѐ-џ][Ѐ-џ -@]*")  # a short cut for the commonest other script
_SCRIPT_NAMES = {"CJK": HAN, "HIRAGANA": HAN, "KATAKANA": HAN, "KATAKANA-HIRAGANA": HAN, "IDEOGRAPHIC": HAN}


def script_of(text: str) -> str:
    """The script of most of the letters; empty if there are none."""
    if text.isascii() or not _BEYOND_LATIN.search(text):
        return LATIN if text.lower() != text.upper() else ""
    if _CYRILLIC_ONLY.fullmatch(text):
        return "Cyrillic"
    scripts = scripts_in(text)
    if len(scripts) < 2:
        return "".join(scripts)
    counts = Counter(map(_script_of_letter, text))
    return max(sorted(scripts), key=counts.__getitem__)


def scripts_in(text: str) -> set[str]:
    return set(map(_script_of_letter, set(text))) - {""}


def usual_script(language: str) -> str:
    """Empty for a language that is not listed here, or is written in two scripts as Serbian is."""
    return _SCRIPT_OF_LANGUAGE.get("nb" if language == "no" else language, "")


def sole_language(script: str) -> str:
    """The language that a script all but implies, as Greek letters do Greek; empty if there is none."""
    return LANGUAGES_BY_SCRIPT.get(script, ("",))[0] if script not in SHARED_SCRIPTS else ""


def has_kana(text: str) -> bool:
    return any("ぁ" <= letter <= "ヺ" for letter in text)


@cache
def _script_of_letter(letter: str) -> str:
    plain = unicodedata.normalize("NFKC", letter)[0]
    if not plain.isalpha() or unicodedata.category(plain) == "Lm":
        return ""
    name = unicodedata.name(plain, "").partition(" ")[0]
    return _SCRIPT_NAMES.get(name) or name.title()
