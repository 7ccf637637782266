"""From two vocabularies to proposals: what is asserted, by which property, and what is left in doubt."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from skosqa.lexical.kinds import Kind
from skosqa.lexical.likeness.differences import Difference
from skosqa.link.candidates import find_candidates
from skosqa.link.existing_mappings import Existing
from skosqa.link.linked_vocabulary import Side
from skosqa.link.ranking import Candidate, Scales, by_entry_term
from skosqa.link.rival_candidates import Contest, Contests
from skosqa.link.scope import scope_of
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, Statement

Pair = tuple[Resource, Resource]

_LEAST_LISTED = 0.3  # confidence
_LEAST_EXACT = 0.9
_MOST_ALTERNATIVES = 5


class Choice(NamedTuple):
    candidate: Candidate
    predicate: str

    @property
    def statement(self) -> Statement:
        return Statement(self.candidate.concept, self.predicate, self.candidate.target)


class Proposal(NamedTuple):
    choices: tuple[Choice, ...]  # the best first
    doubt: str  # why the best is not asserted; empty if it is

    @property
    def best(self) -> Candidate:
        return self.choices[0].candidate

    @property
    def candidates(self) -> list[Candidate]:
        return [choice.candidate for choice in self.choices if choice.predicate == ns.CLOSE_MATCH]


@dataclass(frozen=True)
class Linking:
    source: Side
    target: Side
    proposals: Sequence[Proposal]  # by concept
    mapped_before: int
    service: str = ""  # its name, if the target is one

    @property
    def links(self) -> list[Choice]:
        return [proposal.choices[0] for proposal in self.proposals if not proposal.doubt]

    @property
    def statements(self) -> list[Statement]:
        return [link.statement for link in self.links]

    @property
    def doubtful(self) -> list[Proposal]:
        return [proposal for proposal in self.proposals if proposal.doubt]


def match(source: Side, target: Side, min_confidence: float, settled: Iterable[Resource] = ()) -> Linking:
    """`settled` names further concepts that are known to have a counterpart."""
    existing = Existing(source, target)
    counterparts = existing.counterparts()
    done = {concept for concept, _ in counterparts}.union(settled)

    def takes_part(pair: Pair) -> bool:
        """A mapping that exists still competes. Otherwise the runners-up of one run would win the next."""
        return pair in counterparts if pair[0] in done else not existing.relates(*pair)

    ranked, crowded = _ranked(source, target, existing.through_others(), takes_part)
    # The surest come first, so that it is the weaker link that gives way to a clash.
    contests = list(Contests(source, target, ranked, counterparts))
    _share_odds(contests)
    contests = [contest for contest in contests if contest.candidates[0].concept not in done]
    exact = {other: concept for concept, other in sorted(counterparts)}  # read both ways
    equals = dict(exact)
    for contest in contests:
        best = contest.candidates[0]
        ends = best.concept, best.target
        if existing.would_clash(*ends):
            contest.doubt = "other mappings say that the two differ"
        elif best.concept in crowded and not best.through:
            contest.doubt = "very many concepts there have this label"
        elif contest.doubt or best.confidence < min_confidence or not exact.keys().isdisjoint(ends):
            continue
        elif best.through or not by_entry_term(best.agreements):
            # "Economic culture" may pass for "Economics of culture", but is too unsure to place other concepts by.
            if best.through or any(str(Difference.rephrasing) not in a.differences for a in best.agreements):
                equals.setdefault(best.concept, best.target)
                equals.setdefault(best.target, best.concept)
            if _is_equivalent(contest):
                existing.add_exact(*ends)
                exact |= dict((ends, ends[::-1]))
    contests = [contest for contest in contests if not _is_idle(contest, exact)]
    for contest in contests:
        if not contest.doubt:
            _settle_scope(contest, source, target, equals, existing)
        if contest.candidates[0].confidence < min_confidence:
            contest.doubt = contest.doubt or "the evidence is weak"
    proposals = [_proposal(contest, exact, existing) for contest in contests]
    return Linking(source, target, sorted(proposals, key=lambda proposal: proposal.best.concept), len(done))


def _ranked(
    source: Side, target: Side, thirds: dict[Pair, Resource], takes_part: Callable[[Pair], bool]
) -> tuple[list[Candidate], set[Resource]]:
    found = find_candidates(source, target)
    pairs = {pair: found.pairs.get(pair, {}) for pair in (*found.pairs, *thirds) if takes_part(pair)}
    scales = Scales(source, target, pairs)
    weighed = (scales.weigh(*pair, thirds.get(pair)) for pair in pairs)
    listed = (candidate for candidate in weighed if candidate.confidence >= _LEAST_LISTED)
    return sorted(listed, key=lambda c: (-c.points, c.concept, c.target)), found.crowded


def _share_odds(contests: Sequence[Contest]) -> None:
    """A concept whose entry terms lead to several concepts gathers narrower ones, so each is less likely its equal."""
    ours = Counter(contest.candidates[0].concept for contest in contests)
    theirs = Counter(contest.candidates[0].target for contest in contests)
    for contest in contests:
        best = contest.candidates[0]
        if not best.through and by_entry_term(best.agreements):
            by_ours = any(agreed.ours.property != ns.PREF_LABEL for agreed in best.agreements)
            fellows = ours[best.concept] if by_ours else theirs[best.target]
            contest.candidates = [
                replace(c, points=c.points - math.log(fellows), fellows=fellows) for c in contest.candidates
            ]


def _settle_scope(
    contest: Contest, source: Side, target: Side, equals: dict[Resource, Resource], existing: Existing
) -> None:
    best = contest.candidates[0]
    if not (scope := scope_of(best, source, target, equals)):
        return
    if scope.predicate and existing.add_inexact(best.concept, best.target):
        # That a heading gathers several concepts speaks against its being their equal, not against its covering them.
        points = best.points + math.log(best.fellows)
        contest.candidates[0] = replace(best, points=points, fellows=1, scope=scope.reason)
        contest.predicate = scope.predicate
    else:
        contest.doubt = scope.reason


def _is_equivalent(contest: Contest) -> bool:
    """exactMatch is transitive, so an error spreads. It takes preferred labels, and for a person more than a name."""
    candidate = contest.candidates[0]
    if candidate.confidence < _LEAST_EXACT or contest.is_shared:
        return False
    ours, theirs = candidate.kinds
    is_borne_out = candidate.overlap.cosine > 0 or ours is not Kind.persons
    return bool(candidate.through) or (candidate.agreements[0].is_preferred and ours is theirs and is_borne_out)


def _is_idle(contest: Contest, exact: dict[Resource, Resource]) -> bool:
    """Two subjects that each have an equal of their own differ, whatever entry term they share."""
    best = contest.candidates[0]
    have_equals = best.target in exact and exact.get(best.concept, best.target) != best.target
    return have_equals and best.is_topical and by_entry_term(best.agreements)


def _proposal(contest: Contest, exact: dict[Resource, Resource], existing: Existing) -> Proposal:
    """Each exactMatch on offer is reserved, so that no set of accepted choices can clash."""
    choices = []
    for candidate in contest.candidates[:_MOST_ALTERNATIVES]:
        ends = candidate.concept, candidate.target
        if candidate.scope:
            predicates = [contest.predicate, ns.CLOSE_MATCH]
        elif exact.get(candidate.concept) == candidate.target:
            predicates = [ns.EXACT_MATCH, ns.CLOSE_MATCH]
        elif exact.keys().isdisjoint(ends) and existing.add_exact(*ends):
            predicates = [ns.CLOSE_MATCH, ns.EXACT_MATCH]
        else:
            predicates = [ns.CLOSE_MATCH]
        choices += [Choice(candidate, predicate) for predicate in predicates]
    return Proposal(tuple(choices), contest.doubt)
