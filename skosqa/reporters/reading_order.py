"""The findings as people read them: each cause is one item, and so is each finding that no cause explains."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple

from skosqa.core.plurals import counted
from skosqa.engine.catalogue import Rule
from skosqa.engine.report import Report
from skosqa.findings.finding import Cause, Finding, Severity

_FLOOD = 10  # a cause of so many findings puts its rule before the others of that severity


class Item(NamedTuple):
    head: Finding  # what is shown; for a cause, its first finding with the cause's words and fixes
    findings: tuple[Finding, ...]

    @property
    def is_cause(self) -> bool:
        return len(self.findings) > 1

    @property
    def is_pattern(self) -> bool:
        """Whether it is one mistake made many times, and not one finding that sets off others."""
        return self.head.message != self.findings[0].message

    @property
    def instances(self) -> tuple[Finding, ...]:
        """The findings that are the mistake itself. The others only follow from it."""
        if self.is_pattern:
            return tuple(finding for finding in self.findings if finding.pattern == self.head.pattern)
        return self.findings[:1]

    @property
    def examples(self) -> list[Finding]:
        """The first, and one that reads differently: of another rule if there is one."""
        findings = self.findings if self.is_pattern else self.findings[1:]
        first = next(iter(findings), None)
        if not first:
            return []
        others = chain(
            (f for f in findings if f.rule != first.rule), (f for f in findings if f.message != first.message)
        )
        return [first, *islice(others, 1)]

    @property
    def extent(self) -> str:
        if self.is_pattern:
            return f"one cause of {counted(len(self.findings), 'finding')}"
        return f"explains {counted(len(self.findings) - 1, 'other finding')}"

    @property
    def remedy(self) -> str:
        """As the HTML report's filter names it."""
        if self.head.fixes:
            return self.head.fixes[0].safety
        return "review" if self.head.choices else "none"

    def rival(self, conflicts: Mapping[str, str]) -> str:
        """The first suggestion that its fix contradicts, from `sentences.conflicting`."""
        return next(filter(None, (conflicts.get(finding.fingerprint) for finding in self.instances)), "")


@dataclass
class Group:
    """The items of one rule at one severity, causes first."""

    rule: Rule
    severity: Severity
    items: list[Item] = field(default_factory=list)

    @cached_property
    def size(self) -> int:
        return sum(len(item.findings) for item in self.items)

    @cached_property
    def new(self) -> int:
        return sum(bool(item.head.is_new) for item in self.items)

    @property
    def tally(self) -> str:
        causes = sum(item.is_cause for item in self.items)
        if not causes:
            return f"{self.size:,}"
        lone = len(self.items) - causes
        return f"{counted(causes, 'cause')} of {self.size - lone:,} findings" + (f", and {lone:,} more" if lone else "")

    @property
    def advice(self) -> str:
        """Empty if each item gives its own."""
        return next((item.head.advice for item in self.items if not item.is_pattern), "")


def agenda(report: Report, known: bool = True) -> list[Group]:
    """Worst first. `known` says whether to include what a baseline or the previous release has too."""
    rules = {outcome.id: outcome.rule for outcome in report.rules}
    groups: dict[tuple[Severity, str], Group] = {}
    for item in (*map(_item, report.causes), *(Item(finding, (finding,)) for finding in report.lone_findings)):
        if known or item.head.is_new is not False:
            key = item.head.severity, item.head.rule
            if key not in groups:
                groups[key] = Group(rules[item.head.rule], item.head.severity)
            groups[key].items.append(item)
    places = {rule: place for place, rule in enumerate(rules)}

    def urgency(group: Group) -> tuple[int, int, int]:
        largest = len(group.items[0].findings)
        return group.severity.rank, -largest if largest >= _FLOOD else 0, places[group.rule.id]

    return sorted(groups.values(), key=urgency)


def summed_up(groups: list[Group]) -> str:
    """How the number of items relates to that of the findings; empty if they are equal."""
    causes = [item for group in groups for item in group.items if item.is_cause]
    if not causes:
        return ""
    explained, items = sum(len(item.findings) for item in causes), sum(len(group.items) for group in groups)
    return (
        f"{explained:,} findings come from {counted(len(causes), 'cause')}, "
        f"which leaves {counted(items, 'thing')} to read."
    )


def _item(cause: Cause) -> Item:
    head = replace(cause.findings[0], severity=cause.severity, advice=cause.advice, fixes=cause.fixes)
    if cause.message != head.message:
        head = replace(head, message=cause.message, choices=(), evidence=(), confidence=None)
    return Item(head, cause.findings)
