"""The repair that makes one concept of two."""

from collections.abc import Iterable, Iterator

from skosqa.checks.defects import Repair
from skosqa.checks.repairs import associations_between, deprecation, deprecation_flags, memberships, top_marks
from skosqa.core.plurals import counted
from skosqa.model.identities import SAME, UNLIKE, Identities
from skosqa.model.labels import Label, normalise
from skosqa.model.usage import records_with
from skosqa.model.vocabulary import Vocabulary, quote
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, Statement

# A statement and what takes its place. Either may be missing.
_Move = tuple[Statement | None, Statement | None]

_MOVED_RELATIONS = (*ns.RELATIONS, ns.SAME_AS, ns.TOP_CONCEPT_OF, ns.HAS_TOP_CONCEPT, ns.MEMBER)


def by_seniority(vocabulary: Vocabulary, concepts: Iterable[Resource]) -> list[Resource]:
    """First the concept that a merge should keep: the one in more records, or else with more to lose."""
    return sorted(concepts, key=lambda c: (-(records_with(vocabulary, [c]) or 0), substance(vocabulary, c)))


def substance(vocabulary: Vocabulary, concept: Resource) -> tuple[int, int, Resource]:
    """Sorts first the concept of which the vocabulary says more. Records play no part, so fingerprints may."""
    links = sum(len(graph.get(concept, ())) for graph in (vocabulary.parents, vocabulary.children, vocabulary.related))
    texts = sum(len(vocabulary.table(p).values(concept)) for p in (*ns.LABELS, *ns.NOTES, *ns.MAPPINGS))
    return -links - texts, len(concept), concept


def merge(vocabulary: Vocabulary, kept: Resource, retired: Resource) -> Repair:
    """Move labels, notes and relations to one concept. The other keeps its IRI and prefLabels, deprecated."""
    moves = [*_label_moves(vocabulary, kept, retired), *_link_moves(vocabulary, kept, retired)]
    moves += [(n.statement(), n._replace(resource=kept).statement()) for n in vocabulary.texts_of(retired, *ns.NOTES)]
    moves += _retirement(vocabulary, kept, retired)
    names = vocabulary.name(retired), vocabulary.name(kept)
    names = names if names[0] != names[1] else (ns.curie(retired), ns.curie(kept))
    touched = records_with(vocabulary, [retired])
    return Repair(
        f"Merge {names[0]} into {names[1]}" + ("" if touched is None else f" ({counted(touched, 'record')} to change)"),
        drop=[old for old, new in moves if old and new is None],
        add=[new for old, new in moves if old is None and new],
        replace=[(old, new) for old, new in moves if old and new],
    )


def merges_either_way(vocabulary: Vocabulary, better: Label, worse: Label, is_flawed: bool) -> list[Repair]:
    """First into the concept with the better label, unless more records have the other. A flawed name never stays."""
    onto_better, onto_worse = (merge(vocabulary, a.resource, b.resource) for a, b in ((better, worse), (worse, better)))
    if (records_with(vocabulary, [worse.resource]) or 0) <= (records_with(vocabulary, [better.resource]) or 0):
        return [onto_better, onto_worse]
    taken = worse._replace(text=better.text)
    as_entry_term = taken._replace(property=ns.ALT_LABEL).statement()
    if not is_flawed or as_entry_term not in onto_worse.add:
        return [onto_worse, onto_better]
    renaming = Repair(
        f"{onto_worse.title}, and name it {quote(better.text)}",
        onto_worse.drop,
        [worse._replace(property=ns.HIDDEN_LABEL).statement(), *(s for s in onto_worse.add if s != as_entry_term)],
        [*onto_worse.replace, (worse.statement(), taken.statement())],
    )
    return [renaming, onto_worse, onto_better]


def _retirement(vocabulary: Vocabulary, kept: Resource, retired: Resource) -> Iterator[_Move]:
    schemes_of = vocabulary.membership.schemes_of
    for scheme in schemes_of(retired):
        if scheme not in schemes_of(kept):
            yield None, Statement(kept, ns.IN_SCHEME, scheme)
        if retired in vocabulary.membership.top_concepts.get(scheme, ()):
            yield None, Statement(retired, ns.IN_SCHEME, scheme)  # the top mark may have been its only tie
    yield from ((flag, None) for flag in deprecation_flags(vocabulary, retired))
    yield from ((None, statement) for statement in deprecation(retired, [kept]))


def _label_moves(vocabulary: Vocabulary, kept: Resource, retired: Resource) -> Iterator[_Move]:
    present = vocabulary.texts_of(kept, *ns.LABELS)
    known = {label.key() for label in present}
    named_in = {label.language for label in present if label.property == ns.PREF_LABEL}
    for label in vocabulary.texts_of(retired, *ns.LABELS):
        moved = label._replace(resource=kept)
        if label.property == ns.PREF_LABEL:
            moved = moved._replace(property=ns.ALT_LABEL if label.language in named_in else ns.PREF_LABEL)
            named_in.add(label.language)
        is_new = label.key() not in known and normalise(label.text)
        known.add(label.key())
        old = None if label.property == ns.PREF_LABEL else label.statement()
        yield old, moved.statement() if is_new else None


def _link_moves(vocabulary: Vocabulary, kept: Resource, retired: Resource) -> Iterator[_Move]:
    """Where the two hierarchies together contradict an association, the association goes."""
    both = (kept, retired)
    clashing = associations_between(vocabulary, both, both) if retired in vocabulary.linked else []
    is_charted, dropped = clashing is not None, dict.fromkeys(clashing or ())
    yield from ((association, None) for association in dropped)
    gained = [parent for parent in vocabulary.parents.get(retired, ()) if _fits(vocabulary, kept, ns.BROADER, parent)]
    marks = list(dict.fromkeys(mark for parent in gained for mark in top_marks(vocabulary, kept, parent)))
    yield from ((mark, None) for mark in marks)
    yield from ((None, membership) for membership in memberships(vocabulary, marks))
    for old, new, predicate, other in _links(vocabulary, kept, retired):
        if old in dropped or _stays(vocabulary, kept, retired, predicate, other):
            continue
        if is_charted or predicate not in ns.RELATIONS or other in both:
            yield old, new if other != retired and _fits(vocabulary, kept, predicate, other) else None


def _links(
    vocabulary: Vocabulary, kept: Resource, retired: Resource
) -> Iterator[tuple[Statement, Statement, str, Resource]]:
    """Each link as it is and as it would be, and the relation and the other end as seen from the retired concept."""
    for predicate in (*_MOVED_RELATIONS, ns.IS_REPLACED_BY):
        if not (table := vocabulary.table(predicate)):
            continue
        for other in sorted(value for value in table.values(retired) if isinstance(value, str)):
            yield Statement(retired, predicate, other), Statement(kept, predicate, other), predicate, other
        for other in sorted(set(table.subjects_of(retired)) - {retired}):
            inverse = ns.INVERSE.get(predicate, predicate)
            yield Statement(other, predicate, retired), Statement(other, predicate, kept), inverse, other


def _stays(vocabulary: Vocabulary, kept: Resource, retired: Resource, predicate: str, other: Resource) -> bool:
    """Whether a link is left on the retired concept, since moving it would set two statements at odds."""
    if predicate == ns.MEMBER:
        return bool(vocabulary.table(ns.MEMBER_LIST).values(other))
    if other == kept or predicate not in (*SAME, *UNLIKE):
        return False
    identities = vocabulary.view(Identities)
    if predicate in SAME:
        return identities.are_unlike(kept, other)
    return identities.of(other) in (identities.of(kept), identities.of(retired))


def _fits(vocabulary: Vocabulary, concept: Resource, predicate: str, other: Resource) -> bool:
    """Whether the concept can take over this relation without a loop, and needs to."""
    if other == concept:
        return False
    if predicate == ns.TOP_CONCEPT_OF:
        return not vocabulary.parents_within(concept, other)
    if predicate in (ns.BROADER, ns.NARROWER):
        lower, upper = (concept, other) if predicate == ns.BROADER else (other, concept)
        return not vocabulary.above.reaches(upper, lower) and not vocabulary.ancestry.reaches(lower, upper)
    if predicate in ns.UPWARD:
        return not vocabulary.above.reaches(other, concept)
    return ns.INVERSE.get(predicate) not in ns.UPWARD or not vocabulary.above.reaches(concept, other)
