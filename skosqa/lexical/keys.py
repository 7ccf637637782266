"""Keys under which different spellings of a label meet. Each function for many texts works on them in one piece."""

import string
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache

from skosqa.core.lazy_regex import lazy_regex

# These change what is named: C, C++ and C#.
_MEANINGFUL = "+#%$<>=*&"
_PUNCTUATION = "".join(set(string.punctuation + "\t\r\v\f") - set(_MEANINGFUL)).encode()
_TO_SPACES = bytes.maketrans(_PUNCTUATION, b" " * len(_PUNCTUATION))
# With the white space after it, so that whole lines in another script are one match. Most of Cyrillic needs no folding.
_TO_FOLD = lazy_regex(r"[^\x00-\x7fа-ик-я][^!-~а-ик-я]*")
# In a long text it is quicker to replace these first.
_COMMONEST_TO_FOLD, _LONG = "áàäçéèêëíïñóöúü’й", 10_000
# The accents of Latin, Greek and Cyrillic, and the optional marks of Hebrew and Arabic. Those of other scripts
# make other letters.
_ACCENTS = lazy_regex("[\u0300-\u036f\u05b0-\u05bc\u064b-\u0655]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_UNDECOMPOSED = {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe"}
_NUMBER = lazy_regex(r"\d+")
# Letters that national spellings exchange, and further ones that only transliterations of names do.
_SPELLINGS = (("our", "or"), ("ae", "e"), ("oe", "e"), ("ph", "f"), ("y", "i"), ("ck", "k"), ("c", "k"), ("z", "s"))
_ENDINGS = (("tre", "ter"), ("ence", "ense"), ("ogue", "og"), ("amme", "am"))
_TRANSLITERATIONS = (("ij", "i"), ("w", "v"), ("kh", "h"), ("th", "t"))
_DOUBLED = lazy_regex(r"([a-z])(?=\1)")


class _Folding(dict[int, str]):
    """A table for `str.translate` that fills itself."""

    def __missing__(self, code: int) -> str:
        letter = chr(code)
        category = unicodedata.category(letter)
        if category[0] in "PZ" or letter in "´ʼʻ":
            folded = " "
        elif category == "Cf":
            folded = ""
        else:
            bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", letter).casefold())
            folded = _UNDECOMPOSED.get(letter) or unicodedata.normalize("NFC", bare)
        self[code] = folded
        return folded


_FOLDING = _Folding()


def in_bulk(change: Callable[[str], str], texts: Sequence[str]) -> list[str]:
    """Applies to all texts at once a change that leaves line breaks alone."""
    joined = "\n".join(texts)
    if joined.count("\n") >= len(texts):
        joined = "\n".join(text.replace("\n", " ") for text in texts)
    return change(joined).split("\n") if texts else []


def plain_all(texts: Sequence[str]) -> list[str]:
    """The words of each text, without case, accents and punctuation, one space between them."""
    return in_bulk(_plain_lines, texts)


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    return _plain_lines(text.replace("\n", " "))


def squeezed(text: str) -> str:
    """The same for "Open-air", "open air" and "openair"."""
    return plain(text).replace(" ", "")


def numbers(text: str) -> list[str]:
    return _NUMBER.findall(text)


def spelling_key(word: str, is_name: bool = False) -> str:
    """The same for the spellings of one plain word or name: colour and color, Stravinsky and Strawinski."""
    stem = word.removesuffix("s")
    for ending, usual in _ENDINGS:
        if stem.endswith(ending):
            word = stem.removesuffix(ending) + usual + word[len(stem) :]
    for letters, usual in _SPELLINGS + _TRANSLITERATIONS * is_name:
        word = word.replace(letters, usual)
    return word


def without_umlauts(text: str) -> str:
    """The same for "Müller" and "Mueller"."""
    return squeezed(unicodedata.normalize("NFC", text).lower().translate(_UMLAUTS))


def undoubled(word: str) -> str:
    return _DOUBLED.sub("", word)


def _plain_lines(lines: str) -> str:
    lines = lines.lower()
    if not lines.isascii():
        lines = unicodedata.normalize("NFC", lines)
        for letter in _COMMONEST_TO_FOLD if len(lines) > _LONG else ():
            lines = lines.replace(letter, _FOLDING[ord(letter)])
        lines = _TO_FOLD.sub(lambda run: run[0].translate(_FOLDING), lines)
    spaced = lines.encode(errors="surrogatepass").translate(_TO_SPACES).replace(b"&", b" & ")
    while b"  " in spaced:
        spaced = spaced.replace(b"  ", b" ")
    return spaced.replace(b" \n", b"\n").replace(b"\n ", b"\n").strip(b" ").decode(errors="surrogatepass")
