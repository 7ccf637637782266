"""What a vocabulary usually does, scheme by scheme. Some rules report the departures; statistics give the shares.

Each function here is a view: ask for it with `vocabulary.view(function)`.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from operator import itemgetter
from typing import Generic, NamedTuple, TypeVar

from skosqa.model.labels import primary_language
from skosqa.model.membership import NO_SCHEME
from skosqa.model.sites import site_of
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, Statement, is_web, local_name

Case = TypeVar("Case")

_RECIPROCAL = (ns.BROADER, ns.RELATED, ns.TOP_CONCEPT_OF, ns.BROADER_TRANSITIVE, *ns.MAPPINGS[:3], ns.RELATED_MATCH)
_MATCHING = (*ns.MAPPINGS, ns.SAME_AS, "http://schema.org/sameAs", "https://schema.org/sameAs")
# Links to more about the concept. Its type, creator and licence are on other sites too, but lead the reader nowhere.
_POINTING = (
    *ns.SEMANTIC_RELATIONS,
    ns.RDFS + "seeAlso",
    *(ns.FOAF + name for name in ("focus", "page", "isPrimaryTopicOf")),
    *(ns.DCTERMS + name for name in ("source", "relation", "references")),
)


class Habit(NamedTuple, Generic[Case]):
    scheme: Resource
    cases: int
    kept: int  # how many of the cases follow it
    # The departures are `among` minus `less`. Most callers need only the share, so that set is made on demand.
    among: set[Case]
    less: Set[Case] = frozenset()
    aspect: str = ""  # the relation or the language, where a scheme has a habit for each

    @property
    def departures(self) -> set[Case]:
        return self.among - self.less

    @property
    def share(self) -> float:
        return self.kept / self.cases


def departures(habits: Iterable[Habit[Case]], min_share: float) -> dict[Case, list[Habit[Case]]]:
    """The cases that break a habit which enough others follow, each with the habits it breaks."""
    broken: dict[Case, list[Habit[Case]]] = {}
    for habit in habits:
        if habit.share >= min_share:
            for case in habit.departures:
                broken.setdefault(case, []).append(habit)
    return broken


def having_relations(vocabulary: Vocabulary) -> list[Habit[Resource]]:
    attachments = vocabulary.pairs(*vocabulary.options.hierarchy_properties)
    return _among_live(vocabulary, vocabulary.linked.union(*attachments))


def having_notes(vocabulary: Vocabulary) -> list[Habit[Resource]]:
    return _among_live(vocabulary, set().union(*(vocabulary.table(note).subjects for note in ns.NOTES)))


def linking_out(vocabulary: Vocabulary) -> list[Habit[Resource]]:
    own = vocabulary.own
    links = [(concept, other) for concept, other in vocabulary.pairs(*_POINTING) if other not in own]
    links += (pair for a, b in vocabulary.couples(*_MATCHING) for pair in ((a, b), (b, a)) if pair[0] in own)
    outward = {concept for concept, other in links if is_web(other) and site_of(other) != site_of(concept)}
    return _among_live(vocabulary, outward)


def being_in_a_scheme(vocabulary: Vocabulary) -> list[Habit[Resource]]:
    homeless = vocabulary.live_by_scheme.get(NO_SCHEME, set())
    return [Habit(NO_SCHEME, cases, cases - len(homeless), homeless)] if (cases := len(vocabulary.live)) else []


def roots(vocabulary: Vocabulary) -> dict[Resource, set[Resource]]:
    """The live concepts of each scheme that have nothing above them there."""
    placed = vocabulary.attached.union(concept for concept, _ in vocabulary.pairs(ns.BROADER_TRANSITIVE))
    by_scheme = {}
    for scheme, members in sorted(vocabulary.membership.members.items()):
        below = {c for c in vocabulary.parents.keys() & members if vocabulary.parents_within(c, scheme)}
        by_scheme[scheme] = members & vocabulary.live
        by_scheme[scheme] -= below | (placed & members)
    return by_scheme


def declaring_roots(vocabulary: Vocabulary) -> list[Habit[Resource]]:
    declared = vocabulary.membership.top_concepts
    return [
        _habit(scheme, concepts, declared.get(scheme, set()))
        for scheme, concepts in vocabulary.view(roots).items()
        if concepts
    ]


def stating_inverses(vocabulary: Vocabulary) -> list[Habit[Statement]]:
    """Kept for each relation apart: many vocabularies mirror `related` but never state `narrower`."""
    own = vocabulary.own | (vocabulary.schemes & vocabulary.described)
    narrowest = vocabulary.membership.narrowest
    habits = []
    for predicate in _RECIPROCAL:
        inverse = ns.INVERSE[predicate]
        is_directed = inverse != predicate
        forward = set(vocabulary.table(predicate).links())
        backward = {(o, s) for s, o in vocabulary.table(inverse).links()}
        pairs = [(a, b) for a, b in forward | backward if a in own and b in own and (a != b if is_directed else a < b)]
        cases: Counter[Resource] = Counter()
        for schemes, count in Counter(map(narrowest, map(itemgetter(0), pairs))).items():
            cases.update(dict.fromkeys(schemes, count))
        one_sided: dict[Resource, set[Statement]] = defaultdict(set)
        for a, b in (forward ^ backward).intersection(pairs):
            for scheme in narrowest(a):
                one_sided[scheme].add(Statement(a, predicate, b) if (a, b) in forward else Statement(b, inverse, a))
        for scheme, number in sorted(cases.items()):
            broken = one_sided[scheme]
            habits.append(Habit(scheme, number, number - len(broken), broken, aspect=local_name(predicate)))
    return habits


def labelled_in(vocabulary: Vocabulary) -> dict[str, set[Resource]]:
    """The resources that have a prefLabel in each language, regional variants counted as one."""
    by_tag: dict[str, list[Resource]] = {tag: [] for tag in vocabulary.language_counts}
    for resource, value in vocabulary.table(ns.PREF_LABEL).literals():
        if value.text.strip():
            by_tag[value.language].append(resource)
    by_language: dict[str, set[Resource]] = {}
    for tag in sorted(by_tag):
        by_language.setdefault(primary_language(tag), set()).update(by_tag[tag])
    return by_language


def covering_languages(vocabulary: Vocabulary) -> list[Habit[Resource]]:
    return [
        habit
        for language, labelled in vocabulary.view(labelled_in).items()
        for habit in _among_live(vocabulary, labelled, language)
        if language and habit.share
    ]


def _among_live(vocabulary: Vocabulary, following: set[Resource], aspect: str = "") -> list[Habit[Resource]]:
    return [_habit(scheme, live, following, aspect) for scheme, live in vocabulary.live_by_scheme.items()]


def _habit(scheme: Resource, cases: set[Resource], following: set[Resource], aspect: str = "") -> Habit[Resource]:
    return Habit(scheme, len(cases), len(cases & following), cases, following, aspect)


BY_RULE = {
    "orphan-concept": having_relations,
    "undocumented-concept": having_notes,
    "missing-out-links": linking_out,
    "concept-without-scheme": being_in_a_scheme,
    "unmarked-top-concept": declaring_roots,
    "missing-reciprocal": stating_inverses,
    "incomplete-language-coverage": covering_languages,
}
