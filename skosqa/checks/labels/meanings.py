"""Sorts the concepts that have one label, in several schemes, by what they seem to mean."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from skosqa.checks import Label, Resource, Vocabulary
from skosqa.checks.labels.remits import Remits
from skosqa.checks.labels.sameness import Sameness, weigh
from skosqa.lexical.frequency import zipf
from skosqa.lexical.gazetteer import is_known_place
from skosqa.lexical.headings import initials, split_qualifier
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.language.untagged_text import Languages
from skosqa.lexical.likeness.differences import adds_nothing
from skosqa.lexical.word_lists import given_names
from skosqa.model.identities import Identities

# Subjects with one label are nearly always one subject. Names have namesakes.
IN_LIKE_LISTS = {Kind.topics: 0.85, Kind.names: 0.75, Kind.places: 0.75, Kind.persons: 0.7, Kind.titles: 0.7}
# A list of subjects or of names takes in anything; persons, places and titles only borrow each other's names.
IN_MIXED_LIST = 0.55
_NAMESAKE = 0.3
_MIXED = (Kind.topics, Kind.names)
_BARE_AGAINST_QUALIFIED, _BARE_IN_ANOTHER_KIND = 0.15, 0.05
_LONGEST_ACRONYM = 4
_FAMILIAR = 3.5  # on the Zipf scale
LIKELY = 0.5
# Bounds the work where very many concepts have one label.
_MOST_MEANINGS = 8


class _Use(NamedTuple):
    label: Label
    schemes: tuple[Resource, ...]
    kind: Kind
    language: str
    head: str
    qualifier: str  # plain; empty also if it adds nothing


class Rating(NamedTuple):
    confidence: float
    evidence: list[str]
    is_borne_out: bool  # by more than the label


@dataclass
class Meaning:
    """The uses of a label that seem to mean what the first one does."""

    uses: list[_Use]
    ratings: list[Rating] = field(default_factory=list)  # for each use after the first

    @property
    def best(self) -> Rating:
        return max(self.ratings, key=lambda rating: rating.confidence)


def _use(vocabulary: Vocabulary, label: Label) -> _Use:
    head, qualifier = split_qualifier(label.text)
    qualifier = "" if not qualifier or adds_nothing(qualifier, head) else plain(qualifier)
    schemes, kind = vocabulary.membership.narrowest(label.resource), vocabulary.view(Kinds).of(label.resource)
    return _Use(label, schemes, kind, vocabulary.view(Languages).of(label), head, qualifier)


def meanings_of(vocabulary: Vocabulary, labels: list[Label]) -> Iterator[Meaning]:
    uses = [_use(vocabulary, label) for label in labels]
    # Subjects lead, as any other kind of list may share a concept with them.
    uses.sort(key=lambda use: (use.kind is not Kind.topics, use.kind is not Kind.names, use.qualifier, use.label))
    qualifiers = {use.qualifier for use in uses} - {""}
    bare_in = {scheme for use in uses if not use.qualifier for scheme in use.schemes}
    # A bare label is no match for one of several homographs, nor for one that its own scheme tells from the bare one.
    are_homographs = len(qualifiers) > 1 or any(use.qualifier and bare_in.intersection(use.schemes) for use in uses)
    senses: dict[str, list[_Use]] = {}
    for use in uses:
        senses.setdefault(use.qualifier if are_homographs else "", []).append(use)
    for sense in senses.values():
        likely = _gather(vocabulary, sense, LIKELY)
        left = [meaning.uses[0] for meaning in likely if len(meaning.uses) == 1]
        doubtful = _gather(vocabulary, left, _NAMESAKE) if len(left) > 1 else []
        yield from (meaning for meaning in likely + doubtful if len(meaning.uses) > 1)


def _gather(vocabulary: Vocabulary, uses: list[_Use], least: float) -> list[Meaning]:
    meanings: list[Meaning] = []
    for use in uses:
        if not any(_join(vocabulary, meaning, use, least) for meaning in meanings) and len(meanings) < _MOST_MEANINGS:
            meanings.append(Meaning([use]))
    return meanings


def _join(vocabulary: Vocabulary, meaning: Meaning, use: _Use, least: float) -> bool:
    """Adds the use to the meaning if it may belong there. True also if it is known to, and needs no remark."""
    first, sameness = meaning.uses[0], vocabulary.view(Sameness)
    if not set(first.schemes).isdisjoint(use.schemes):
        return False
    if sameness.are_linked(first.label.resource, use.label.resource):
        return vocabulary.view(Identities).are_mapped(first.label.resource, use.label.resource)
    if _is_lower_level(vocabulary, first, use) or _is_lower_level(vocabulary, use, first):
        return False
    rating = _rate(vocabulary, first, use)
    if rating.confidence < least:
        return False
    meaning.uses.append(use)
    meaning.ratings.append(rating)
    return True


def _is_lower_level(vocabulary: Vocabulary, lower: _Use, upper: _Use) -> bool:
    """Whether the schemes are levels of one structure, so that the one is a term and the other a heading for terms."""
    parents, narrowest = vocabulary.parents.get(lower.label.resource, ()), vocabulary.membership.narrowest
    is_under = bool(parents) and all(narrowest(parent) == upper.schemes for parent in parents)
    return is_under and any(narrowest(c) == lower.schemes for c in vocabulary.children.get(upper.label.resource, ()))


def _rate(vocabulary: Vocabulary, first: _Use, second: _Use) -> Rating:
    sameness = vocabulary.view(Sameness)
    if first.kind is second.kind:
        confidence, reason = IN_LIKE_LISTS[first.kind], f"both schemes list {first.kind}"
    else:
        confidence = IN_MIXED_LIST if _may_be_misfiled(sameness, first, second) else _NAMESAKE
        reason = f"nothing tells the one among {first.kind} from the one among {second.kind}"
    if first.qualifier != second.qualifier:
        confidence -= _BARE_AGAINST_QUALIFIED if first.kind is second.kind else _BARE_IN_ANOTHER_KIND
    clues = sameness.clues(first.label, second.label, second.kind)
    confidence, evidence = weigh(confidence, clues)
    is_unopposed = all(clue.weight >= 0 for clue in clues)
    is_borne_out = is_unopposed and (bool(evidence) or _are_of_one_kind(vocabulary, first, second))
    return Rating(confidence, [reason, *evidence], is_borne_out)


def _are_of_one_kind(vocabulary: Vocabulary, first: _Use, second: _Use) -> bool:
    """Any list of words passes for topics, so these must call themselves subjects. Names and titles are too mixed."""
    # A well-known place is that place in any list.
    if first.kind is not second.kind and _is_only_a_place(first):
        return True
    if first.kind is second.kind is Kind.topics:
        return all(vocabulary.view(Remits).is_subject(use.label.resource) for use in (first, second))
    return first.kind is second.kind and first.kind in (Kind.places, Kind.persons)


def _may_be_misfiled(sameness: Sameness, first: _Use, second: _Use) -> bool:
    """Whether two concepts in lists of different kinds can be one: "Madrid" as a subject and as a place."""
    if first.label.text == second.label.text != first.head and Kind.titles not in (first.kind, second.kind):
        return True  # namesakes do not share a qualifier
    ours, theirs = sameness.notes(first.label.resource), sameness.notes(second.label.resource)
    if {first.kind, second.kind} == {Kind.persons, Kind.places}:
        return not ours and not theirs and _is_only_a_place(first)
    if first.kind not in _MIXED or second.kind is Kind.titles:
        return False
    if first.head[:1].islower() != second.head[:1].islower():
        return False  # "reading" and "Reading"
    if first.head.isupper() != second.head.isupper() and min(len(first.head), len(second.head)) <= _LONGEST_ACRONYM:
        return False
    if (
        first.kind is Kind.names
        and second.kind is Kind.persons
        and (second.qualifier or "," in second.head or " " not in second.head)
    ):
        # Mostly a ship or a prize that is named after someone, but seldom by their initials.
        return len(initials(first.head)) > 1 and not ours
    if (first.kind, second.kind) == (Kind.names, Kind.places) and not ours and _is_popular_name(first):
        return False
    # A subject's note tells how to use it. A name's note is there to say which of the namesakes it is.
    return ours == theirs or (first.kind is Kind.topics and not theirs)


def _is_only_a_place(use: _Use) -> bool:
    """A country or a large city, and not the way that a person is called too: Madrid, but not Victoria."""
    words = plain(use.head).split()
    return is_known_place(words, use.language) and given_names().isdisjoint(words)


def _is_popular_name(use: _Use) -> bool:
    """Many ships, bands and towns are called Hope or Lone Star."""
    is_familiar = all(zipf(word, "en") >= _FAMILIAR for word in plain(use.head).split())
    # Lists in capitals are old ones, in which a place among the names is more often misfiled than a namesake.
    return is_familiar and not use.head.isupper() and not _is_only_a_place(use)
