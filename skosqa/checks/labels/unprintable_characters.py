"""Invisible characters in a label."""

import unicodedata
from collections.abc import Iterator

from skosqa.checks import Defect, Pattern, Vocabulary, check, listing, quote
from skosqa.checks.labels.character_faults import badly_spaced, damaged, wholly_among, with_invisibles
from skosqa.checks.language.coverage import assumed_language
from skosqa.checks.repairs import relabel
from skosqa.lexical.characters.invisibles import SPACING_CONTROLS, readings, strays

_FEWEST = 5


@check("unprintable-characters")
def unprintable_characters(vocabulary: Vocabulary) -> Iterator[Defect]:
    labels = vocabulary.view(with_invisibles)
    if not labels:
        return
    # Tabs and line breaks alone are the other way round: label-whitespace has the safe fix for them.
    hiding = {label for label in labels if SPACING_CONTROLS.keys().isdisjoint(strays(label.text))}
    badly_spaced_too = wholly_among(vocabulary.view(badly_spaced), hiding.__contains__)
    for label in labels:
        names = [_name(character) for character in strays(label.text)]
        # In garbled text they may stand for letters.
        damage = vocabulary.view(damaged).get(label)
        texts = [] if damage and not damage.text else readings(label.text, assumed_language(vocabulary, label))
        repairs = [relabel(vocabulary, label, text) for text in texts]
        remark = "" if texts or not any(map(str.isalpha, label.text)) else ", perhaps in the place of a letter"
        yield Defect(
            f"{quote(label.text)} holds the invisible {listing(names)}{remark}",
            [label.resource],
            label,
            fixes=repairs if len(repairs) == 1 else (),
            choices=repairs if len(repairs) > 1 else (),
            pattern=Pattern(f"labels hold the invisible {names[0]}", fix="Clean them all", fewest=_FEWEST),
            explains=[("label-whitespace", label.resource)] if label.resource in badly_spaced_too else (),
        )


def _name(character: str) -> str:
    name = SPACING_CONTROLS.get(character) or unicodedata.name(character, "control character").lower()
    return f"U+{ord(character):04X} ({name})"
