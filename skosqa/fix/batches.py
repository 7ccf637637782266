"""Gathers fixes that can be made at the same time, and finds which of them is to blame for a new error."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from skosqa.editors.prefixes import renamed_iris
from skosqa.findings.finding import Change, Finding, Fix
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, Statement, local_name

# Hubs such as a class or a scheme take part in many fixes and are the cause of no error.
_TO_HUBS = (ns.TYPE, ns.IN_SCHEME)
_OF_NAMESPACES = ("mistyped-namespace", "undefined-term")


class Proposal(NamedTuple):
    """A fix that is wanted, and the finding that it answers."""

    rule: str
    fingerprint: str
    message: str
    fix: Fix
    is_decided: bool = False  # by a reviewer, on the vocabulary as it was before this run

    @classmethod
    def of(cls, finding: Finding, fix: Fix) -> "Proposal":
        return cls(finding.rule, finding.fingerprint, finding.message, fix)

    @property
    def only_reveals(self) -> bool:
        """Whether it just moves terms to their namespace, so that software sees what the author has said all along."""
        dropped, added, replaced = self.fix.change
        if self.rule not in _OF_NAMESPACES or dropped or added:
            return False
        is_text_kept = all(isinstance(old.object, str) or old.object[:2] == new.object[:2] for old, new in replaced)
        renamings = (pair for old, new in replaced for pair in renamed_iris(old, new))
        return is_text_kept and all(before.endswith(local_name(after)) for before, after in renamings)


class Batch:
    """Two fixes collide if they touch the same text or link, or if one reshapes a resource that the other touches."""

    def __init__(self) -> None:
        self.proposals: list[Proposal] = []
        self.waiting: list[Proposal] = []
        self._claims: set[object] = set()
        self._touched: set[Resource] = set()
        self._reshaped: set[Resource] = set()

    def admits(self, change: Change) -> bool:
        return self._is_free(*_footprint(change))

    def offer(self, proposal: Proposal) -> None:
        """Take it in, unless it collides. Then it waits for the next round, if its finding is still there."""
        claims, touched, reshaped = _footprint(proposal.fix.change)
        if self._is_free(claims, touched, reshaped):
            self.proposals.append(proposal)
            self._claims |= claims
            self._touched |= touched
            self._reshaped |= reshaped
        else:
            self.waiting.append(proposal)

    def _is_free(self, claims: set[object], touched: set[Resource], reshaped: set[Resource]) -> bool:
        is_apart = self._reshaped.isdisjoint(touched) and self._touched.isdisjoint(reshaped)
        return is_apart and self._claims.isdisjoint(claims)


def _footprint(change: Change) -> tuple[set[object], set[Resource], set[Resource]]:
    claims: set[object] = set()
    touched: set[Resource] = set()
    reshaped: set[Resource] = set()
    statements = (*change.outgoing, *change.incoming)
    for subject, predicate, value in (*statements, *_plain_labels(statements)):
        touched.add(subject)
        if isinstance(value, str):
            claims.add((subject, value) if subject < value else (value, subject))
            touched.add(value)
            if predicate == ns.IS_REPLACED_BY:
                reshaped.update((subject, value))
        else:
            claims.add((subject, value.text, value.language))
            if predicate == ns.PREF_LABEL:
                claims.add((subject, None, value.language))
            elif predicate == ns.DEPRECATED:
                reshaped.add(subject)
    reshaped.update(old.subject for old, new in change.replaced if old.subject != new.subject)
    return claims, touched, reshaped


def _plain_labels(statements: Sequence[Statement]) -> list[Statement]:
    """A label that comes or goes whole in SKOS-XL competes with the plain ones of its concept."""
    forms = {label: text for label, predicate, text in statements if predicate == ns.LITERAL_FORM}
    links = (link for link in statements if link.predicate in ns.PLAIN_LABELS and link.object in forms) if forms else ()
    return [Statement(concept, ns.PLAIN_LABELS[predicate], forms[str(label)]) for concept, predicate, label in links]


def suspects(errors: Sequence[Finding], batch: Sequence[Proposal]) -> list[tuple[Finding, list[int]]]:
    """For each error, the proposals that touch its resources, likeliest first; all of them if none does."""
    touching: dict[Resource, set[int]] = {r: set() for error in errors for r in (*error.resources, *error.path)}
    for number, proposal in enumerate(batch):
        change = proposal.fix.change
        for subject, predicate, value in (*change.outgoing, *change.incoming):
            for end in (subject, predicate, *(() if predicate in _TO_HUBS else (value,))):
                if isinstance(end, str) and end in touching:
                    touching[end].add(number)
    found = []
    for error in errors:
        hits = Counter(number for resource in {*error.resources, *error.path} for number in touching[resource])
        found.append((error, sorted(hits, key=lambda number: (-hits[number], -number))))
    near = [(error, numbers) for error, numbers in found if numbers]
    return near or [(errors[0], list(reversed(range(len(batch)))))]
