"""What is wrong with the characters of a text. The checks share it, as one damaged text may trip all three."""

import html
import re
from collections.abc import Callable
from enum import StrEnum
from html.entities import html5
from typing import NamedTuple

from skosqa.checks import Label, Resource, Vocabulary, ns
from skosqa.checks.language.coverage import assumed_language
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.characters import mojibake as encodings
from skosqa.lexical.characters.invisibles import strays, trimmed
from skosqa.lexical.characters.look_alikes import MIXED, in_one_script
from skosqa.lexical.characters.lost_letters import LOST

_ENTITY = lazy_regex(r"&(?:#\d{2,7}|#[xX][0-9A-Fa-f]{2,6}|([A-Za-z][A-Za-z0-9]{1,30}));")
_SIGNS = ("&", LOST, MIXED, *encodings.SIGNS)  # any damage shows one


class Fault(StrEnum):
    legacy = "was typed in a legacy font or code page, and is unreadable without it"
    encoding = "was read in the wrong encoding"
    half_repaired = "was read in the wrong encoding and only half repaired"
    entity = "holds a leftover HTML entity"
    scripts = "mixes look-alike letters of two scripts"
    lost = f"has lost a character ({LOST})"


class Damage(NamedTuple):
    faults: list[Fault]
    text: str  # mended, but for lost letters; empty if it cannot be


def unusual(vocabulary: Vocabulary) -> list[Label]:
    """The labels that are more than tidy ASCII: in most vocabularies a few, and all that these checks need to see."""
    return [
        label
        for label in vocabulary.texts(*ns.LABELS)
        if not ((text := label.text).isascii() and text.isprintable() and text == text.strip())
        or "  " in text
        or "&" in text
        if label.resource not in vocabulary.foreign and text.strip()
    ]


def badly_spaced(vocabulary: Vocabulary) -> list[Label]:
    """Not mojibake: there a no-break space is half of a letter, and trimming would lose it."""
    return [x for x in vocabulary.view(unusual) if trimmed(x.text) != x.text and encodings.decoded(x.text) == x.text]


def with_invisibles(vocabulary: Vocabulary) -> list[Label]:
    return [x for x in vocabulary.view(unusual) if strays(x.text) and encodings.decoded(x.text) == x.text]


def damaged(vocabulary: Vocabulary) -> dict[Label, Damage]:
    """The garbled labels and notes."""
    labels = (x for x in vocabulary.texts_with(_SIGNS, *ns.LABELS) if x.text.strip())
    notes = (x for x in vocabulary.texts_with(_SIGNS, *ns.NOTES) if not x.text.isascii())
    texts = [x for x in (*labels, *notes) if x.resource not in vocabulary.foreign]
    is_half_repaired = any(encodings.fully_repaired(x.text, assumed_language(vocabulary, x)) != x.text for x in texts)
    found = {label: _damage(label, assumed_language(vocabulary, label), is_half_repaired) for label in texts}
    return {label: damage for label, damage in found.items() if damage.faults}


def wholly_among(labels: list[Label], is_explained: Callable[[Label], object]) -> set[Resource]:
    """The resources of which all these labels are explained. A fault in another label is a mistake of its own."""
    return {x.resource for x in labels} - {x.resource for x in labels if not is_explained(x)}


def _damage(label: Label, language: str, is_half_repaired: bool) -> Damage:
    text = encodings.decoded(label.text)
    if encodings.is_legacy(text, language):
        return Damage([Fault.legacy], encodings.from_code_page(label.text, language))
    faults = [Fault.encoding] if text != label.text else []
    menders: dict[Fault, Callable[[str], str]] = {}
    if is_half_repaired:
        menders[Fault.half_repaired] = lambda x: encodings.without_leftover_spaces(
            encodings.fully_repaired(x, language)
        )
    # A note may be meant as HTML, and may quote other scripts.
    if label.property in ns.LABELS:
        menders |= {Fault.entity: _unescaped, Fault.scripts: in_one_script}
    for fault, mend in menders.items():
        if (mended := mend(text)) != text:
            faults.append(fault)
            text = mended
    return Damage([*faults, Fault.lost] if LOST in text else faults, text)


def _unescaped(text: str) -> str:
    def character(entity: re.Match[str]) -> str:
        return html.unescape(entity[0]) if not entity[1] or entity[1] + ";" in html5 else entity[0]

    # Text is often escaped twice on its way.
    return _ENTITY.sub(character, _ENTITY.sub(character, text)) if "&" in text else text
