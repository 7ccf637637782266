"""Stray spaces in a label."""

from collections import Counter
from collections.abc import Iterator

from skosqa.checks import Defect, Pattern, Vocabulary, check, listing, quote
from skosqa.checks.labels.character_faults import badly_spaced, wholly_among, with_invisibles
from skosqa.checks.repairs import relabel
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.characters.invisibles import SPACING_CONTROLS, strays, trimmed
from skosqa.model.conventions.notation_in_label import NotationInLabel

_BREAK = lazy_regex("[\n\r\u2028\u2029]")
# More labels with one fault than slips of the hand would give.
_PADDED = 50
_MOSTLY = 0.6


@check("label-whitespace")
def label_whitespace(vocabulary: Vocabulary) -> Iterator[Defect]:
    conventions = {label: vocabulary.view(NotationInLabel).of(label) for label in vocabulary.view(badly_spaced)}
    if not conventions:
        return
    pattern = _pattern([_faults(label.text)[0] for label, convention in conventions.items() if not convention])
    broken = wholly_among(vocabulary.view(with_invisibles), lambda x: SPACING_CONTROLS.keys() >= set(strays(x.text)))
    for label, convention in conventions.items():
        yield Defect(
            f"{quote(label.text)} has {listing(_faults(label.text))}",
            [label.resource],
            label,
            fixes=[relabel(vocabulary, label, trimmed(label.text), safe=True)],
            convention=convention,
            pattern=pattern,
            explains=[("unprintable-characters", label.resource)]
            if label.resource in broken and strays(label.text)
            else (),
        )


def _faults(text: str) -> list[str]:
    faults = {
        "a space at the start": text != text.lstrip(),
        "a space at the end": text != text.rstrip(),
        "a line break": bool(_BREAK.search(text.strip())),
    }
    return [fault for fault, present in faults.items() if present] or ["a tab" if "\t" in text else "a double space"]


def _pattern(faults: list[str]) -> Pattern:
    """One for all, since one harmless decision settles them."""
    fault, number = max(sorted(Counter(faults).items()), key=lambda item: item[1], default=("", 0))
    finding = f"labels have {fault if number == len(faults) else 'stray spaces'}"
    is_usual = number >= _MOSTLY * len(faults)
    if is_usual and number < len(faults):
        finding += f", mostly {fault}"
    mistake = "A script or an import seems to have padded the labels" if is_usual and number >= _PADDED else ""
    return Pattern(finding, mistake, fix="Trim them all")
