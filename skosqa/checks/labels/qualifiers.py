"""How concepts with one label are told apart."""

from collections.abc import Iterable

from skosqa.checks import Label, Resource, Vocabulary, ns
from skosqa.findings.finding import Convention
from skosqa.lexical.keys import plain
from skosqa.model.conventions.captions import Captions
from skosqa.rdf.terms import local_name

OTHER_NAMES = (ns.RDFS_LABEL, *ns.TITLES)
_LONGEST_QUALIFIER = 3  # words
_WORD_START = 5  # letters; enough to see one word in two forms


def whereabouts(vocabulary: Vocabulary, concept: Resource) -> str:
    parents = vocabulary.parents.get(concept)
    return f"[{local_name(concept)}]" + (f" under {vocabulary.name(parents[0])}" if parents else "")


def are_in_line(vocabulary: Vocabulary, first: Resource, second: Resource) -> bool:
    """Whether one stands somewhere under the other."""
    return vocabulary.ancestry.reaches(first, second) or vocabulary.ancestry.reaches(second, first)


def are_siblings(vocabulary: Vocabulary, first: Resource, second: Resource) -> bool:
    """Whether they share a parent, or neither has one."""
    ours, theirs = (set(vocabulary.parents.get(concept, ("",))) for concept in (first, second))
    return not ours.isdisjoint(theirs) and not are_in_line(vocabulary, first, second)


def share_a_list(vocabulary: Vocabulary, first: Resource, second: Resource) -> bool:
    """Whether they are in one scheme, umbrella schemes aside, or both in none."""
    narrowest = vocabulary.membership.narrowest
    return not set(narrowest(first)).isdisjoint(narrowest(second))


def share_a_branch(vocabulary: Vocabulary, first: Resource, second: Resource) -> bool:
    """Whether they are siblings, or meet within two steps and below the top of the hierarchy."""
    parents = vocabulary.parents
    ours, theirs = (
        {above for parent in parents.get(concept, ()) for above in (parent, *parents.get(parent, ()))}
        for concept in (first, second)
    )
    return are_siblings(vocabulary, first, second) or any(above in parents for above in ours & theirs)


def are_in_separate_trees(vocabulary: Vocabulary, first: Resource, second: Resource) -> bool:
    """Whether both have a place in the hierarchy, and nothing stands above them both."""
    if not all(concept in vocabulary.parents or concept in vocabulary.children for concept in (first, second)):
        return False
    return vocabulary.ancestry.tops(first).isdisjoint(vocabulary.ancestry.tops(second))


def as_captions(vocabulary: Vocabulary, concepts: Iterable[Resource]) -> Convention | None:
    """The convention, if the labels of all these concepts are the captions of a classification."""
    conventions = list(map(vocabulary.view(Captions).at, concepts))
    return conventions[0] if all(conventions) else None


def qualified(vocabulary: Vocabulary, label: Label) -> str:
    """The label with its parent's as a qualifier; empty if no parent has another label in this language."""
    qualifier = _qualifier(vocabulary, label)
    return qualifier and f"{label.text.strip()} ({qualifier})"


def is_well_qualified(vocabulary: Vocabulary, label: Label) -> bool:
    """Whether the parent names a field in which the label has its sense, briefly and in other words."""
    qualifier = plain(_qualifier(vocabulary, label)).split()
    if len(vocabulary.parents.get(label.resource, ())) != 1 or not 0 < len(qualifier) <= _LONGEST_QUALIFIER:
        return False
    text = plain(label.text)
    return "(" not in label.text and not any(len(w) >= _WORD_START and w[:_WORD_START] in text for w in qualifier)


def _qualifier(vocabulary: Vocabulary, label: Label) -> str:
    for parent in vocabulary.parents.get(label.resource, ()):
        name = vocabulary.best_label(parent, label.language)
        if name and name.language == label.language and name.key() != label.key():
            return name.text.partition(" (")[0].strip()
    return ""
