"""Applies fixes in rounds, with a check after each, until no fix is left that may be made.

A run ends only in a state where a new run would do nothing, whatever the checks suggest.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from skosqa.engine.report import Report
from skosqa.findings.finding import Change, Finding
from skosqa.fix.batches import Batch, Proposal, suspects
from skosqa.fix.conflicting_fixes import ConflictingFixes, superseded
from skosqa.fix.net_change import NetChange
from skosqa.fix.remaining_findings import new_errors, surviving
from skosqa.fix.selection import Selection
from skosqa.rdf.store import Store
from skosqa.rdf.terms import Statement

# The vocabularies we tried settle within 12. The limit is for suggestions that never end.
MOST_ROUNDS = 100
# Trimming, repairing, recasing, tagging and qualifying one label take five.
_MOST_REWRITES = 8
UNDONE = "another fix would undo it"
ENDLESS = "its rule would go on changing the result"


class CheckResult(NamedTuple):
    report: Report  # of the rules that the user chose
    findings: Iterable[Finding]  # of those, and of every rule that finds errors
    silent: frozenset[str] = frozenset()  # the rules that could not run, whose findings only seem to be gone


@dataclass
class Plan:
    net: NetChange
    report: Report  # on what remains
    applied: list[Proposal] = field(default_factory=list)
    refused: list[tuple[Proposal, str]] = field(default_factory=list)  # with the reason
    is_settled: bool = True
    # Of the applied, one for each finding: it is gone, it is still there, or this run never made it.
    fixed: list[Proposal] = field(default_factory=list)
    in_vain: list[Proposal] = field(default_factory=list)
    unproven: list[Proposal] = field(default_factory=list)
    # The errors that a wrong namespace had hidden, and whether each is still there.
    revealed: list[tuple[Finding, bool]] = field(default_factory=list)


class _RunawayError(Exception):
    """Its arguments are the changes that would go on for ever."""


Recheck = Callable[[Store], CheckResult]
# Gives the reason why a change cannot be made, if there is one.
Obstacle = Callable[[Change], str]


def plan(store: Store, first: CheckResult, recheck: Recheck, selection: Selection, bar: Obstacle) -> Plan:
    endless: dict[Change, str] = {}
    while True:
        try:
            return _Rounds(store, first, recheck, selection, lambda change: endless.get(change) or bar(change)).run()
        except _RunawayError as runaway:
            endless.update(dict.fromkeys(runaway.args, ENDLESS))


class _Rounds:
    def __init__(self, store: Store, first: CheckResult, recheck: Recheck, selection: Selection, bar: Obstacle) -> None:
        self._recheck, self._selection, self._bar = recheck, selection, bar
        self._net, self._checked = NetChange(store), first
        self._applied: list[Proposal] = []
        # A change that comes up again was undone. Stopping there leaves things as they were before it.
        self._closed: dict[Change, str] = {}
        # Those that made an error, with the reason and the state in which they did.
        self._harmful: dict[Change, tuple[str, NetChange]] = {}
        self._refused: list[tuple[Proposal, str]] = []
        self._rewrites: dict[Statement, tuple[Proposal, ...]] = {}
        self._first = {finding.fingerprint: finding for finding in first.findings}
        self._answered: dict[str, Finding] = {}
        self._put_off: dict[str, Proposal] = {}
        self._revealed: dict[str, Finding] = {}
        self._conflicts = ConflictingFixes((), self._first, ())

    def run(self) -> Plan:
        for _ in range(MOST_ROUNDS):
            batch, self._refused = Batch(), []
            self._conflicts = ConflictingFixes(self._applied, self._first, self._checked.findings)
            self._selection.fill(batch, self._checked.report, self._net, self._is_open)
            self._put_off |= {p.fingerprint: p for p in (*batch.waiting, *(proposal for proposal, _ in self._refused))}
            if batch.proposals:
                self._attempt(batch.proposals)
                continue
            # What did harm before other fixes were made may do none now.
            stale = [p.fix.change for p, _ in self._refused if self._is_stale(p.fix.change)]
            if not stale:
                return self._plan(is_settled=True)
            for change in stale:
                self._harmful.pop(change, None)
        return self._plan(is_settled=False)

    def _is_stale(self, change: Change) -> bool:
        return change in self._harmful and self._harmful[change][1] is not self._net

    def _is_open(self, proposal: Proposal) -> bool:
        change = proposal.fix.change
        reason = self._closed.get(change) or self._harmful.get(change, ("",))[0] or self._bar(change)
        reason = reason or self._conflicts.objection(proposal)
        if reason:
            self._refused.append((proposal, reason))
        return not reason

    def _attempt(self, proposals: list[Proposal]) -> None:
        """Apply as many of them as make no new error.

        Corrected namespaces go first and alone: the other fixes were suggested for a vocabulary that was misread,
        and an error of their making must not pass for one that has come to light.
        """
        revealing = [proposal for proposal in proposals if proposal.only_reveals]
        proposals = revealing or proposals
        while proposals:
            changes = [proposal.fix.change for proposal in proposals]
            net = self._net.after(changes)
            checked = self._recheck(net.store)
            errors = new_errors(self._checked.findings, checked.findings, changes)
            if revealing or not errors:
                self._revealed |= {error.fingerprint: error for error in errors}
                self._record(proposals)
                self._net, self._checked = net, checked
                return
            proposals = self._thinned(proposals, errors)

    def _thinned(self, proposals: list[Proposal], errors: list[Finding]) -> list[Proposal]:
        """A fix that alone can have caused an error is refused. Of several, half wait for a later round."""
        withdrawn: set[int] = set()
        for error, numbers in sorted(suspects(errors, proposals), key=lambda pair: len(pair[1])):
            if len(numbers) == 1:
                reason = f"it would cause a new error, {error.rule}: {error.message}"
                self._harmful.setdefault(proposals[numbers[0]].fix.change, (reason, self._net))
            if withdrawn.isdisjoint(numbers):
                withdrawn.update(numbers[: max(1, len(numbers) // 2)])
        return [proposal for number, proposal in enumerate(proposals) if number not in withdrawn]

    def _record(self, proposals: list[Proposal]) -> None:
        self._applied += proposals
        endless = []
        present = {finding.fingerprint: finding for finding in self._checked.findings}
        for proposal in proposals:
            if finding := present.get(proposal.fingerprint) or self._first.get(proposal.fingerprint):
                self._answered[proposal.fingerprint] = finding
            self._closed[proposal.fix.change] = UNDONE
            for old, new in proposal.fix.change.replaced:
                if old.subject == new.subject and not isinstance(new.object, str):
                    history = self._rewrites[new] = (*self._rewrites.pop(old, ()), proposal)
                    if len(history) > _MOST_REWRITES:
                        endless.append(next(earlier for earlier in history if earlier.rule == proposal.rule))
        if endless:
            raise _RunawayError(*(proposal.fix.change for proposal in endless))

    def _plan(self, is_settled: bool) -> Plan:
        repeated = [proposal.fix.change for proposal, reason in self._refused if reason == UNDONE]
        circling = {statement for change in repeated for statement in (*change.outgoing, *change.incoming)}
        applied = [
            proposal
            for proposal in self._applied
            if not circling or circling.isdisjoint((*proposal.fix.change.outgoing, *proposal.fix.change.incoming))
        ]
        seen = {proposal.fingerprint for proposal in (*self._applied, *(proposal for proposal, _ in self._refused))}
        # A finding whose concept was renamed meanwhile has been answered under another fingerprint.
        put_off = {key: self._first[key] for key, p in self._put_off.items() if key in self._first and not p.is_decided}
        seen |= surviving(put_off, self._first, self._answered.values(), self._net.change)
        unmade = [proposal for fingerprint, proposal in self._put_off.items() if fingerprint not in seen]
        refused = [*self._refused, *superseded(unmade, applied)]
        plan = Plan(self._net, self._checked.report, applied, refused, is_settled)
        left = surviving(self._answered, self._first, self._checked.findings, self._net.change)
        for fingerprint, proposal in {proposal.fingerprint: proposal for proposal in applied}.items():
            is_proven = fingerprint in self._answered and proposal.rule not in self._checked.silent
            (plan.in_vain if fingerprint in left else plan.fixed if is_proven else plan.unproven).append(proposal)
        hidden = surviving(self._revealed, self._first, self._checked.findings, self._net.change)
        plan.revealed = [(error, fingerprint in hidden) for fingerprint, error in self._revealed.items()]
        return plan
