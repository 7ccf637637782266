"""Labels and notes that are yet to be written."""

import re
from collections.abc import Iterator, Sequence

from skosqa.checks import Defect, Label, Pattern, Repair, Vocabulary, check, ns, quote
from skosqa.checks.phrases import role
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.keys import plain
from skosqa.lexical.placeholders import placeholders
from skosqa.model.labels import primary_language

# Editorial, change and history notes are the right place for "to do".
_FOR_READERS = (ns.DEFINITION, ns.SCOPE_NOTE, ns.SKOS + "note", ns.SKOS + "example")
_REMINDER = lazy_regex(r"\b(?:TODO|FIXME)\b|\bTBD(?: ?:|[\])])|(?<![\w.?])\?{3,}|^Lorem ipsum dolor")
_SIGNS = ("TODO", "FIXME", "TBD", "???", "Lorem")
_TODO_IS_A_WORD = ("es", "pt", "gl", "")


@check("placeholder-text")
def placeholder_text(vocabulary: Vocabulary) -> Iterator[Defect]:
    for label, is_whole in (*_unwritten(vocabulary, ns.LABELS), *_unwritten(vocabulary, _FOR_READERS)):
        if label.resource in vocabulary.foreign or label.resource in vocabulary.deprecated:
            continue
        if vocabulary.accepts(label.text):
            continue
        fault = "is only a placeholder" if is_whole else "is marked as unfinished"
        is_needed = label.property == ns.PREF_LABEL and len(vocabulary.texts_of(label.resource, ns.PREF_LABEL)) == 1
        drop = Repair(f"Drop the {role(label.property)}", drop=[label.statement()])
        shared = f"texts are only the placeholder {quote(plain(label.text) or label.text.strip())}"
        yield Defect(
            f"The {role(label.property)} {quote(label.text)} of {vocabulary.name(label.resource)} {fault}",
            [label.resource],
            label,
            fixes=[drop] if is_whole and not is_needed else [],
            pattern=Pattern(shared, fix="Drop the placeholders", fewest=3) if is_whole else None,
            explains=[("duplicate-pref-label", label.resource)] if label.property == ns.PREF_LABEL else [],
        )


def _unwritten(vocabulary: Vocabulary, predicates: Sequence[str]) -> Iterator[tuple[Label, bool]]:
    """Each with whether the placeholder is the whole text."""
    texts, in_notes = [label.text for label in vocabulary.texts(*predicates)], predicates is _FOR_READERS
    whole = placeholders(set(texts) if in_notes else texts, in_notes)  # notes often repeat
    marked = {label.text for label in vocabulary.texts_with(_SIGNS, *predicates) if _REMINDER.search(label.text)}
    for label in vocabulary.texts(*predicates) if whole or marked else ():
        if label.text in whole:
            yield label, True
        elif label.text in marked and not _is_spanish_todo(label):
            yield label, label.text.strip() == "TODO"


def _is_spanish_todo(label: Label) -> bool:
    """It means "all", and lists in capitals have it."""
    return primary_language(label.language) in _TODO_IS_A_WORD and bool(re.search(r"TODO(?! ?:)", label.text))
