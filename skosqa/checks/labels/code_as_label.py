"""An identifier where the other concepts have words."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from skosqa.checks import Defect, Label, Pattern, Resource, Vocabulary, check, ns, quote
from skosqa.checks.repairs import relabel
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import fold, look_up, zipf
from skosqa.model.conventions.own_lists import GroupStyle
from skosqa.model.labels import primary_language
from skosqa.rdf.terms import local_name

# Two joined words with capitals are mostly a brand: PowerPoint, GitHub.
_JOINED_WORDS = lazy_regex(r"[a-z]{3,}(?:[A-Z][a-z]+)+|(?:[A-Z][a-z]+){3,}|[^\W_]{2,}(?:_[^\W_]+)+")
_JOINT = lazy_regex(r"_|(?<=[a-z])(?=[A-Z])")
_ADDRESS = lazy_regex(r"https?://\S+|urn:\S+|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_MAY_BE_CODE = lazy_regex(r"[\d_:]|[a-z][A-Z]")
_FEWEST_LABELS = 8
_UNLABELLED = Pattern("labels are identifiers", "Identifiers were used for want of a label", fix="Write out the words")


@check("code-as-label")
def code_as_label(vocabulary: Vocabulary, *, min_share: float) -> Iterator[Defect]:
    suspects = (x for x in vocabulary.texts(ns.PREF_LABEL) if " " not in x.text and _MAY_BE_CODE.search(x.text))
    codes: dict[tuple[Resource, str], list[Label]] = {}
    for label in suspects:
        if label.resource in vocabulary.live and not vocabulary.accepts(label.text) and _is_code(vocabulary, label):
            codes.setdefault((vocabulary.membership.narrowest(label.resource)[0], label.language), []).append(label)
    for (scheme, language), labels in codes.items():
        others = vocabulary.view(_by_list)[scheme, language]
        worded = sum(" " in x.text or not _MAY_BE_CODE.search(x.text) for x in others)
        if worded < max(_FEWEST_LABELS, min_share * len(others)):
            continue
        opens_small = 2 * sum(x.text[:1].islower() for x in others) > len(others)
        as_in_iri = {x.resource for x in others if x.text == local_name(x.resource)}
        style_of = vocabulary.view(GroupStyle).among(as_in_iri, {x.resource for x in labels if _words(x)})
        prefixes = Counter(label.text.partition("_")[0] for label in others if "_" in label.text)
        # A prefix that several share was put there to keep them together.
        for label in (x for x in labels if prefixes[x.text.partition("_")[0]] < 2):
            words = _words(label)
            text = words if opens_small else words[:1].upper() + words[1:]
            yield Defect(
                f"The label {quote(label.text)} is an identifier, where the other concepts have words",
                [label.resource],
                label,
                fixes=[relabel(vocabulary, label, text)] if words else [],
                pattern=_UNLABELLED,
                convention=style_of(label.resource) if label.resource in as_in_iri else None,
            )


def _is_code(vocabulary: Vocabulary, label: Label) -> bool:
    if _ADDRESS.fullmatch(label.text):
        return True
    if _JOINED_WORDS.fullmatch(label.text):
        is_own_name = label.text.lower() == local_name(label.resource).lower()
        return (is_own_name and "_" in label.text) or (bool(_words(label)) and (is_own_name or "_" in label.text))
    # "MP3" may be a notation and a name. A serial number has the shape of the other concepts' notations.
    notations = (notation.text for notation in vocabulary.texts_of(label.resource, ns.NOTATION))
    is_own = label.text in (local_name(label.resource), *notations) and any(map(str.isdigit, label.text))
    return is_own and vocabulary.view(_shapes_of_identifiers)[_shape(label.text)] >= _FEWEST_LABELS


def _words(label: Label) -> str:
    """Empty unless every part is a word."""
    parts = _JOINT.split(label.text)
    language = primary_language(label.language) or "en"
    rare = {fold(part, language) for part in parts if not zipf(part, language)}
    are_words = all(part[1:].islower() and part.isalpha() for part in parts) and look_up(rare, language).keys() == rare
    words = " ".join(parts) if language == "de" else " ".join(parts).lower()
    return words if len(parts) > 1 and are_words else ""


def _by_list(vocabulary: Vocabulary) -> dict[tuple[Resource, str], list[Label]]:
    """The preferred labels of live concepts, by scheme and language."""
    lists: dict[tuple[Resource, str], list[Label]] = defaultdict(list)
    live, narrowest = vocabulary.live, vocabulary.membership.narrowest
    for label in vocabulary.texts(ns.PREF_LABEL):
        for scheme in narrowest(label.resource) if label.resource in live else ():
            lists[scheme, label.language].append(label)
    return lists


def _shapes_of_identifiers(vocabulary: Vocabulary) -> Counter[str]:
    """Of the identifiers that are no labels."""
    identifiers = {*map(local_name, vocabulary.live), *(notation.text for notation in vocabulary.texts(ns.NOTATION))}
    return Counter(map(_shape, identifiers.difference(label.text for label in vocabulary.texts(ns.PREF_LABEL))))


def _shape(identifier: str) -> str:
    return re.sub(r"\d", "0", identifier)
