"""Entry term that is another concept's preferred label."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from skosqa.checks import Defect, Label, Pattern, Repair, Resource, Vocabulary, check, ns, quote
from skosqa.checks.labels.qualifiers import (
    are_in_line,
    are_siblings,
    qualified,
    share_a_branch,
    share_a_list,
    whereabouts,
)
from skosqa.checks.labels.sameness import Sameness
from skosqa.checks.merging import by_seniority, merge
from skosqa.checks.phrases import tagged
from skosqa.checks.repairs import relabel
from skosqa.model.conventions.captions import Captions

_UP_OR_DOWN = Pattern(
    "alternative labels are the preferred label of a broader or narrower concept",
    advice="Remove them: the hierarchy already leads from the one concept to the other.",
    fix="Drop these alternative labels",
)
_KEYWORDS = Pattern(
    "alternative labels are the preferred label of another concept",
    "Alternative labels serve as search keywords, and not as synonyms",
    "If they are only there to be searched, make them hidden labels.",
    fewest=3,
)
# Synonyms seldom lead to more than one concept. Keywords often do.
_FEWEST_KEYWORDS = 20
_KEYWORD_SHARE = 0.08


@check("ambiguous-entry-term")
def ambiguous_entry_term(vocabulary: Vocabulary) -> Iterator[Defect]:
    preferred = vocabulary.preferred
    for label in vocabulary.texts(ns.ALT_LABEL):
        if label.key() not in preferred or label.resource not in vocabulary.live:
            continue
        holders = (x.resource for x in preferred[label.key()] if x.resource != label.resource)
        if other := next((concept for concept in holders if share_a_list(vocabulary, label.resource, concept)), None):
            yield _defect(vocabulary, label, other)


def _defect(vocabulary: Vocabulary, label: Label, other: Resource) -> Defect:
    concept, (user, owner) = label.resource, _names(vocabulary, label, other)
    message = f"{tagged(label)} is an alternative label of {user}, and the preferred label of {owner}"
    defect = Defect(message, [concept, other], label=label)
    drop = Repair("Drop the alternative label", drop=[label.statement()])
    names = {x.key() for x in vocabulary.texts_of(concept, ns.PREF_LABEL) if x.language == label.language}
    sameness = vocabulary.view(Sameness)
    is_mutual = any(x.key() in names for x in vocabulary.texts_of(other, ns.ALT_LABEL))
    is_in_line = are_in_line(vocabulary, concept, other)
    if not is_in_line and not share_a_branch(vocabulary, concept, other):
        defect.convention = vocabulary.view(Captions).at(other)
    if vocabulary.view(_has_keywords):
        defect.choices, defect.pattern = [drop], _KEYWORDS
    elif is_mutual and not sameness.have_own_codes(concept, other) and not sameness.have_own_notes(concept, other):
        pair = by_seniority(vocabulary, (concept, other))
        defect.message += ". Each has the other's name as an alternative label, so they may be one concept"
        defect.choices = [merge(vocabulary, *pair), drop]
        both = " and ".join(f"{vocabulary.name(c)} {whereabouts(vocabulary, c)}" for c in pair)
        defect.pattern = Pattern(
            "alternative labels of the one are preferred labels of the other",
            f"{both} may be one concept",
            "Merge them if they mean the same. If not, remove these alternative labels.",
            fewest=2,
        )
    # Dropping loses nothing if a link leads from the term's own concept to this one. Else it may be a homograph.
    elif names and is_in_line:
        defect.fixes, defect.pattern = [drop], _UP_OR_DOWN
    else:
        is_idle = label.key() in names or (names and not is_mutual and other in vocabulary.related.get(concept, ()))
        text = "" if is_in_line or are_siblings(vocabulary, concept, other) else qualified(vocabulary, label)
        qualifiers = [replace(relabel(vocabulary, label, text), particular=True)] if text else []
        defect.fixes, defect.choices = ([drop], qualifiers) if is_idle else ([], [drop, *qualifiers])
        defect.pattern = Pattern(f"concepts have the alternative label {tagged(label)}, which another one prefers")
    return defect


def _has_keywords(vocabulary: Vocabulary) -> bool:
    """In the main language only: a poor translation repeats labels too."""
    language = vocabulary.main_language
    uses = Counter(label.text for label in vocabulary.texts(ns.ALT_LABEL) if label.language == language)
    shared = [number for number in uses.values() if number > 1]
    return len(shared) >= _FEWEST_KEYWORDS and sum(shared) >= _KEYWORD_SHARE * uses.total()


def _names(vocabulary: Vocabulary, label: Label, other: Resource) -> tuple[str, str]:
    """The other concept's name would often only repeat the label."""
    user, owner = vocabulary.name(label.resource), vocabulary.name(other)
    if owner.lower() in (user.lower(), quote(label.text).lower()):
        owner = f"another concept, {whereabouts(vocabulary, other)}"
    return user, owner
