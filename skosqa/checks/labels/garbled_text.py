"""Garbled text."""

from collections.abc import Iterator

from skosqa.checks import Defect, Label, Pattern, Vocabulary, check, listing, ns, quote
from skosqa.checks.labels.character_faults import Damage, Fault, badly_spaced, damaged, wholly_among, with_invisibles
from skosqa.checks.language.coverage import assumed_language
from skosqa.checks.phrases import role
from skosqa.checks.repairs import relabel
from skosqa.lexical.characters.invisibles import readings
from skosqa.lexical.characters.look_alikes import strangers
from skosqa.lexical.characters.lost_letters import LOST, restored
from skosqa.lexical.characters.mojibake import decoded

# Such damage is done by software, so even a few cases have one cause.
_FEWEST = 3
_CAUSES = {
    Fault.legacy: ("Text in a legacy font or code page was not converted to Unicode", "texts are unreadable"),
    Fault.encoding: ("An import or export read UTF-8 in another encoding", "texts are garbled"),
    Fault.half_repaired: ("Text that was read in the wrong encoding was only half repaired", "texts are garbled"),
    Fault.entity: ("Text was escaped for HTML once too often", "labels hold an entity such as &amp;"),
    Fault.scripts: ("Letters were typed in another alphabet", "labels mix look-alike letters"),
    Fault.lost: ("An import or export could not read some letters", f"texts have {LOST} in their place"),
}
_FROM_THE_SOURCE = "Convert the text from its source with a converter for that font or code page, or type it afresh."


@check("garbled-text")
def garbled_text(vocabulary: Vocabulary) -> Iterator[Defect]:
    damages = vocabulary.view(damaged)
    if not damages:
        return
    mended = _mended(vocabulary, damages)
    symptoms = {
        "label-whitespace": wholly_among(vocabulary.view(badly_spaced), damages.get),
        "unprintable-characters": wholly_among(vocabulary.view(with_invisibles), damages.get),
    }
    for label, (faults, _) in damages.items():
        is_note = label.property not in ns.LABELS
        subject = f"The {role(label.property)} of {vocabulary.name(label.resource)}" if is_note else quote(label.text)
        repairs = [relabel(vocabulary, label, text) for text in mended[label] if text != label.text]
        is_whole = len(mended[label]) == 1 and LOST not in mended[label][0]
        mistake, finding = _CAUSES[faults[0]]
        advice = _FROM_THE_SOURCE if faults[0] is Fault.legacy else ""
        is_wider = faults == [Fault.half_repaired] or (faults == [Fault.legacy] and decoded(label.text) == label.text)
        yield Defect(
            f"{subject} {listing([_told(fault, label) for fault in faults])}",
            [label.resource],
            label,
            fixes=repairs if is_whole else (),
            choices=() if is_whole else repairs,
            minor=is_note,
            pattern=Pattern(finding, mistake, advice, "Restore the intended characters", _FEWEST),
            explains=[(rule, label.resource) for rule, of in symptoms.items() if label.resource in of and not is_note],
            edition=2 if is_wider else 1,
        )


def _told(fault: Fault, label: Label) -> str:
    """With look-alikes the mended text looks just the same, so the message must say what changes."""
    letters = strangers(label.text) if fault is Fault.scripts else {}
    named = listing([f"{quote(letter)} is {script}" for letter, script in letters.items()])
    return f"{fault} ({named})" if named else fault


def _mended(vocabulary: Vocabulary, damages: dict[Label, Damage]) -> dict[Label, list[str]]:
    """Lost letters are restored for all of a language at once, as each look-up is a pass over its word list."""
    gapped: dict[str, list[str]] = {}
    for label, damage in damages.items():
        if Fault.lost in damage.faults and label.property in ns.LABELS:
            gapped.setdefault(assumed_language(vocabulary, label), []).append(damage.text)
    filled = {language: restored(texts, language) for language, texts in gapped.items()}
    mended = {}
    for label, damage in damages.items():
        language = assumed_language(vocabulary, label)
        text = filled.get(language, {}).get(damage.text, damage.text)
        # A label's other faults are mended along with it.
        mended[label] = readings(text, language) if label.property in ns.LABELS else [text] * bool(text)
    return mended
