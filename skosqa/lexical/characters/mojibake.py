"""Text that was read in the wrong encoding, and what it said before."""

import re

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import zipf
from skosqa.lexical.language.scripts import LATIN, script_of

# The bytes of a UTF-8 sequence, as Windows-1252, Latin-1, Windows-1250 or Mac Roman show them.
_CONTINUATION = "[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]"
_MOJIBAKE = lazy_regex(f"[Â-ßĂĹ]{_CONTINUATION}|[à-ï]{_CONTINUATION}{{2}}|Ã(?: |$)|√[^\\s\\d(]|‚Ä")
# What is left of a no-break space whose second half was trimmed or made a plain space.
_HALF_SPACE = lazy_regex(r"(?<=[a-z.,;:)])Â(?=\s|$)")

# "è" became "Ã¨", and then someone replaced "Ã" by "à", or put the text in lower case.
_HALF = "[àã](?:[¡-ª¬¯-³µ¶¸-¼ˆ‰‡]|[\xad®´«»](?=[a-z]))"
HALF_REPAIRED = lazy_regex(_HALF)
_HALF_REPAIRED_WORD = lazy_regex(f"(?:{_HALF}|[^\\W\\d_])+")
# These never follow a letter in sound text. The others may be a footnote, a trade mark or an apostrophe.
_TELLTALE = lazy_regex("[àã][¨¬ˆ§¤¦¯¶¸¢£±]")
# The second half of "à" itself is a no-break space. French has one before a word or a colon on purpose.
_LEFTOVER_SPACE = lazy_regex("(?<=à)\xa0(?=[ ,.)]|$)|(?<=tà)\xa0(?=[:;])")

# Whatever this module mends has one of these.
SIGNS = (*"ÂÃ√‚\xa0", lazy_regex("[\xa1-\xffĂĹ][^\x00-\x7f]"))

_HIGH = lazy_regex("[\xa1-\xff]")
_HIGH_RUN = lazy_regex("[\xa1-\xff]{3}")
_SYMBOL = lazy_regex("[¢-©¬¯±´¶¸¹º¼-¾®]")
_FEWEST_SYMBOLS = 2
_MOSTLY = 0.6
_CODE_PAGES = {
    **dict.fromkeys(("be", "bg", "mk", "ru", "uk"), "cp1251"),
    **dict.fromkeys(("ar", "fa", "ur"), "cp1256"),
    "el": "cp1253",
    "he": "cp1255",
    "th": "cp874",
}
_OTHER_SCRIPTS = {*_CODE_PAGES, "am", "bn", "hi", "hy", "ja", "ka", "km", "ko", "lo", "my", "ne", "si", "ta", "zh"}


def decoded(text: str) -> str:
    """With UTF-8 that was read as a one-byte encoding put right."""
    if not _MOJIBAKE.search(text):
        return _HALF_SPACE.sub("", text) if "Â" in text else text

    import ftfy

    return _HALF_SPACE.sub("", ftfy.fix_encoding(text))


def fully_repaired(text: str, language: str) -> str:
    """With "caffà¨" as "caffè"."""

    def repaired(word: re.Match[str]) -> str:
        new = HALF_REPAIRED.sub(lambda pair: f"Ã{pair[0][1]}".encode("cp1252").decode(), word[0])
        return new if new != word[0] and (_TELLTALE.search(word[0]) or zipf(new, language, rare=True)) else word[0]

    return _HALF_REPAIRED_WORD.sub(repaired, text) if HALF_REPAIRED.search(text) else text


def without_leftover_spaces(text: str) -> str:
    """Only for a vocabulary that is known to be half repaired."""
    return _LEFTOVER_SPACE.sub("", text)


def is_legacy(text: str, language: str) -> bool:
    """Whether these are the bytes of another script, from a font or a code page of its own, shown as Latin-1."""
    if not _HIGH_RUN.search(text):
        return False
    signs = [sign for sign in text if not sign.isspace() and sign != "-"]
    if len(_HIGH.findall(text)) < _MOSTLY * len(signs):
        return False
    return language in _OTHER_SCRIPTS or len(set(_SYMBOL.findall(text))) > _FEWEST_SYMBOLS


def is_in_a_stand_in_script(text: str, language: str) -> bool:
    """Romanised, or typed in a legacy font that puts its letters on the keys of ASCII."""
    return language in _OTHER_SCRIPTS and script_of(text) == LATIN


def from_code_page(text: str, language: str) -> str:
    """Legacy text read in its language's Windows code page; empty unless that gives words of the language."""
    try:
        new = text.encode("cp1252").decode(_CODE_PAGES[language])
    except (KeyError, UnicodeError):
        return ""
    return new if any(zipf(word, language, rare=True) for word in re.findall(r"\w{3,}", new)) else ""
