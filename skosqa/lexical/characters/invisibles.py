"""Stray space and invisible characters, and what the text should be without them."""

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import CLOSED_COMPOUNDS, has_words, zipf
from skosqa.lexical.likeness.grammar import grammar_of

_INVISIBLE = lazy_regex(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\xad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u206f\ufeff"
    "\u3164\uffa0\ufff9-\ufffb\ufffe\uffff\U000e0001-\U000e007f]"
)
SPACING_CONTROLS = {"\t": "tab", "\n": "line feed", "\r": "carriage return"}
_RIGHT_TO_LEFT = lazy_regex("[\u0590-\u061b\u061d-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_DIRECTION_MARKS = "\u061c\u200e\u200f\u202a\u202b\u202c\u2066\u2067\u2068\u2069"
_JOINING = lazy_regex("[\u0600-\u0dff\u1000-\u109f\u1780-\u18af\u2600-\u27bf\U0001f000-\U0001faff]")
_UNSPACED = lazy_regex("[\u0e00-\u109f\u1780-\u17ff]")  # Thai to Myanmar, and Khmer: a zero-width space ends a word
# One no-break or ideographic space between words is typography, not a fault.
_EXCESS_SPACE = lazy_regex(r"\s{2,}|[\t\n\r\u2028\u2029]")
_SOFT_HYPHEN = "\xad"
_AT_SOFT_HYPHEN = lazy_regex(r"(?<!\w)(\w*)\xad+(?=(\w*)(?: (\w+))?)")
# Windows-1252 has dashes, quotation marks and letters where Latin-1 has control characters.
_WINDOWS = {code: bytes([code]).decode("cp1252", "ignore") for code in range(0x80, 0xA0)}
_AT_CONTROL = lazy_regex(r"(?<!\w)(\w+)[\x00-\x08\x0e-\x1b\x7f](\w*)")
_SHORTEST_PART = 3


def trimmed(text: str) -> str:
    is_tidy = text.isprintable() and "  " not in text  # The only printable white space is the plain one.
    return text.strip() if is_tidy else _EXCESS_SPACE.sub(" ", text.strip())


def strays(text: str) -> list[str]:
    """The invisible characters that the text does not need. At either end, tabs and breaks are only stray space."""
    if text.isprintable() and not _INVISIBLE.search(text):
        return []
    invisible = [c for c in dict.fromkeys(_INVISIBLE.findall(text)) if not _is_needed(c, text)]
    return invisible + [c for c in SPACING_CONTROLS if c in text.strip()]


def readings(text: str, language: str) -> list[str]:
    """The text without strays: one reading if it is clear, two if a hyphen may be meant, none if a letter is lost."""
    gone = dict.fromkeys(ord(c) for c in strays(text) if c not in SPACING_CONTROLS and c != _SOFT_HYPHEN)
    if any(_lacks_letter(first + rest, language) for first, rest in _AT_CONTROL.findall(text)):
        return []
    text = text.translate({**gone, **_WINDOWS})
    marks = [_meant(before, after, then, language) for before, after, then in _AT_SOFT_HYPHEN.findall(text)]
    if not all(marks):
        return []

    def reading(pick: int) -> str:
        each = iter(marks)
        return " ".join(
            _AT_SOFT_HYPHEN.sub(lambda at: at[1] + next(each)[pick], text).replace(_SOFT_HYPHEN, "").split()
        )

    return [new for new in dict.fromkeys((reading(0), reading(-1))) if new]


def _meant(before: str, after: str, next_word: str, language: str) -> tuple[str, ...]:
    """What a soft hyphen between these may stand for."""
    if not before:
        return ("",)
    if not after:
        if next_word.lower() in grammar_of(language).conjunctions and language in CLOSED_COMPOUNDS:
            return ("-",)  # "Land- und Forstwirtschaft"
        # The long lists hold many words that were cut short, so only a common one counts as whole.
        return () if _lacks_letter(before, language, rare=False) else ("",)
    if (after[0].isupper() and not before.isupper()) or after[0].isdigit() or before[-1].isdigit():
        return ("-",)
    if language in CLOSED_COMPOUNDS or not _lacks_letter(before + after, language):
        return ("",)
    are_words = all(len(part) >= _SHORTEST_PART and zipf(part, language) for part in (before, after))
    return ("-", "") if are_words else ("",)


def _lacks_letter(word: str, language: str, rare: bool = True) -> bool:
    """Whether what is left is no word, as far as can be told."""
    return word.isalpha() and has_words(language) and not zipf(word, language, rare)


def _is_needed(character: str, text: str) -> bool:
    if character in _DIRECTION_MARKS:
        return bool(_RIGHT_TO_LEFT.search(text))
    if character in "\u200c\u200d":
        return bool(_JOINING.search(text))
    if character >= "\U000e0020":
        return "\U0001f3f4" in text  # Tag characters spell out the flags of regions, such as that of Wales.
    return character == "\u200b" and bool(_UNSPACED.search(text))
