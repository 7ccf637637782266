"""Brackets and quotation marks without a partner, and marks that have strayed into a label."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from skosqa.checks import Defect, Pattern, Vocabulary, check, ns, quote
from skosqa.checks.labels.character_faults import damaged
from skosqa.checks.language.coverage import assumed_language
from skosqa.checks.repairs import relabel
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.characters.mojibake import is_in_a_stand_in_script
from skosqa.model.conventions.captions import Captions

_MARK = lazy_regex(r"""[(){}\[\]"“”„«»?？!;|\\<>]""")
# Each fault shows one of these.
_SIGNS = (_MARK, lazy_regex(r"\n[^\S\n]*+[,:.]"), lazy_regex(r"[,:/_-]\s*\n"), " ,", " .", ",,", "..")
_INNER_PAIR = lazy_regex(r"\([^()\[\]]*\)|\[[^()\[\]]*\]|\{[^{}]*\}")
_BRACKET = lazy_regex(r"[(){}\[\]]")
_CLOSING = {"(": ")", "[": "]", "{": "}"}
# "a) Loans" and the interval "[0, 10)" are as meant.
_NUMBERING = lazy_regex(r"(?:^|(?<=[\s.]))\w{1,2}\)(?=\s)|[(\[\]]\s*[-+]?[\d.,∞]+\s*[,;-]\s*[-+]?[\d.,∞]+\s*[)\]\[]")
_QUOTE = lazy_regex(r"""["“”„«»]""")
# Inches and seconds; and in Hebrew the mark of an abbreviation.
_NO_QUOTE = lazy_regex(r"""(?<=[\d½¼¾])["”]|(?<=[א-ת])"(?=[א-ת])""")
# Beside a lone letter the mark may stand for an apostrophe: 's-Hertogenbosch.
_ELISION = lazy_regex(r"""["“”]\w\b|\b\w["“”]""")
_STRAYS = {
    "at the start": lazy_regex(r"^(?:[,;:|]+ *|\. +)(?=[^\W\d]{2})"),
    "at the end": lazy_regex(r"(?<=[^\W\d]{2}|.\))(?: *(?:[,;|\\<]|(?<!:):)+| +[-/_.]|\.(?=\.))(?:\.)?$"),
    "before a comma": lazy_regex(r"(?<=\w)(?: +|,+)(?=, )"),
}
_UNOPENED_ANGLE = lazy_regex(r"^([^<]*[^\W\d]{2}) ?>$")
_IN_WORD = lazy_regex(r"(?<=[^\W\d_A-Z])[?\\](?=[^\W\d_A-Z]{2})|(?<=[^\W\d_A-Z]{2})[?!\\](?=[^\W\d_A-Z])")
# The goals of a curriculum are the clauses of one long sentence.
_FEWEST_IN_A_CLAUSE = 4
_LONG_VOWEL = lazy_regex(r"\b[A-Z][a-z]*[aeiou]:[a-z]")
_LONG_VOWEL_AT_END = lazy_regex(r"[a-z]:$")
_FEWEST_LONG_VOWELS = 5
_DOUBT = lazy_regex(r"[^\W\d]{3,} ?[?？]")


class _Fault(NamedTuple):
    kind: str
    mended: str = ""  # empty if the text does not show what was meant


@check("label-punctuation")
def label_punctuation(vocabulary: Vocabulary) -> Iterator[Defect]:
    for label in vocabulary.texts_with(_SIGNS, ns.PREF_LABEL, ns.ALT_LABEL):
        if not (fault := _fault(label.text.strip())):
            continue
        if label.resource in vocabulary.foreign or vocabulary.accepts(label.text) or "://" in label.text:
            continue
        if label in vocabulary.view(damaged) or is_in_a_stand_in_script(
            label.text, assumed_language(vocabulary, label)
        ):
            continue  # its marks stand for letters
        if _LONG_VOWEL_AT_END.search(label.text) and vocabulary.view(_marks_length_with_colon):
            continue
        is_list_item = label.text.rstrip()[-1] in ",;:" and len(label.text.split()) >= _FEWEST_IN_A_CLAUSE
        yield Defect(
            f"{quote(label.text)} has {fault.kind}",
            [label.resource],
            label,
            fixes=[relabel(vocabulary, label, fault.mended)] if fault.mended else [],
            pattern=Pattern(f"labels have {fault.kind}", fix="Mend those that show what was meant"),
            convention=vocabulary.view(Captions).at(label.resource) if is_list_item else None,
        )


def _marks_length_with_colon(vocabulary: Vocabulary) -> bool:
    """As phonetic spellings do: "Ma:ra"."""
    texts = (label.text for label in vocabulary.texts(ns.PREF_LABEL, ns.ALT_LABEL) if ":" in label.text)
    return sum(bool(_LONG_VOWEL.search(text)) for text in texts) >= _FEWEST_LONG_VOWELS


def _fault(text: str) -> _Fault | None:
    if not any(map(str.isalpha, text)):
        return None  # the label is the mark
    if fault := _lone_bracket(text) or _lone_quote(text):
        return fault
    for place, stray in _STRAYS.items():
        if (found := stray.search(text)) and not text.endswith("...") and not re.search(r"&\w+;$", text):
            mark = quote(found[0].strip()[:1]) if found[0].strip() else "space"
            is_cut_off = found[0][-1] in "-/" and found.end() == len(text)
            return _Fault(f"a stray {mark} {place}", "" if is_cut_off else stray.sub("", text))
    if found := _UNOPENED_ANGLE.match(text):
        return _Fault('a stray ">" at the end', found[1])
    if found := _IN_WORD.search(text):
        return _Fault(f"a stray {quote(found[0])} inside a word")
    return _Fault("a question mark, as if in doubt") if _DOUBT.fullmatch(text) else None


def _lone_bracket(text: str) -> _Fault | None:
    rest, pairs = text, 1
    while pairs:
        rest, pairs = _INNER_PAIR.subn("", rest)
    lone = _BRACKET.findall(_NUMBERING.sub("", rest))
    if not lone:
        return None
    if len(lone) > 1:
        return _Fault("brackets that do not match")
    (mark,), is_only = lone, len(_BRACKET.findall(text)) == 1
    if mark in _CLOSING:
        # A qualifier runs to the end. A longer text may have been cut off, or may go on after the bracket.
        head, _, tail = text.rpartition(mark)
        is_qualifier = is_only and head.endswith(" ") and 0 < len(tail.split()) <= 2
        return _Fault("a bracket that is never closed", text + _CLOSING[mark] if is_qualifier else "")
    return _Fault("a bracket that was never opened", text[:-1] if text.endswith(mark * 2) else "")


def _lone_quote(text: str) -> _Fault | None:
    marks = _QUOTE.findall(text)
    if not len(marks) % 2 or _NO_QUOTE.search(text):
        return None
    bare = text.strip(marks[0]).strip()
    is_plain = not (_QUOTE.search(bare) or " " in bare or _ELISION.search(text))
    return _Fault("a quotation mark without a partner", bare if is_plain else "")
