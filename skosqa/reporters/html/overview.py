"""The findings summed up for the first page: by severity, family, scheme and rule. A cause counts once."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import islice
from pathlib import PurePath

from skosqa.checks.phrases import listing
from skosqa.engine.catalogue import Rule
from skosqa.engine.report import Outcome, Report
from skosqa.findings.finding import Finding, Severity
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf.terms import Resource, local_name
from skosqa.reporters.conventions import followed
from skosqa.reporters.html.filters import tag_in_words
from skosqa.reporters.html.mappings import proposes_mappings
from skosqa.reporters.html.quotations import Quotations
from skosqa.reporters.html.verdict import NOUNS, is_halted, verdict
from skosqa.reporters.reading_order import agenda, summed_up
from skosqa.reporters.sentences import caveats


@dataclass
class Tally:
    """The findings that have a family, a scheme, a file or a language in common."""

    key: str
    name: str
    counts: Counter[Severity] = field(default_factory=Counter)


def plain_name(vocabulary: Vocabulary, resource: Resource) -> str:
    return vocabulary.caption(resource) or local_name(resource) or "In no scheme"


class Overview:
    def __init__(self, report: Report) -> None:
        self._report = report
        self._vocabulary = report.vocabulary
        groups = agenda(report)
        self.items = [item for group in groups for item in group.items]
        # As the page lists them: those of a cause stand together.
        self.findings = [finding for item in self.items for finding in item.findings]
        # In the order in which to mend them: new before known.
        self.groups = sorted(groups, key=lambda group: not group.new)
        self.summary = summed_up(groups)
        self.conventions = followed(report)
        self.caveats = caveats(report)
        self.verdict = verdict(report, self.items)
        self.proposes_mappings = proposes_mappings(report)
        self.severities = NOUNS
        self.counts = Counter(item.head.severity for item in self.items)
        self.new_counts = Counter(item.head.severity for item in self.items if item.head.is_new)
        self.is_halted = is_halted(report)

    @cached_property
    def title(self) -> str:
        """The scheme that holds every concept, if one does; else the files."""
        vocabulary, inputs = self._vocabulary, self._report.inputs
        for scheme, members in [] if self._has_parts else sorted(vocabulary.membership.members.items()):
            if vocabulary.best_label(scheme) and (len(vocabulary.schemes) == 1 or vocabulary.live <= members):
                return plain_name(vocabulary, scheme)
        folders = {PurePath(name).parent.name for name in inputs}
        if len(inputs) > 1 and len(folders) == 1 and all(folders):
            return folders.pop()
        return listing([PurePath(name).name for name in inputs]) or "Vocabulary"

    @property
    def rules_with_findings(self) -> list[Rule]:
        """Last come those whose findings all follow from another rule's."""
        rules = {outcome.id: outcome.rule for outcome in self._report.rules}
        found = (*(group.rule.id for group in self.groups), *(finding.rule for finding in self.findings))
        return [rules[rule] for rule in dict.fromkeys(found)]

    @property
    def unreadable(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.is_syntax_error]

    @cached_property
    def by_family(self) -> list[Tally]:
        families = (outcome.rule.family for outcome in self.outcomes("ran"))
        tallies = {family: Tally(family, family.capitalize()) for family in families}
        for group in self.groups:
            family = group.rule.family
            tally = tallies.setdefault(family, Tally(family, family.capitalize()))
            tally.counts[group.severity] += len(group.items)
        return list(tallies.values())

    @cached_property
    def by_scheme(self) -> list[Tally]:
        return self._tallies(self.schemes_of_findings, lambda scheme: plain_name(self._vocabulary, scheme))

    @cached_property
    def by_language(self) -> list[Tally]:
        tags = ([f.label.language or "untagged"] if f.label else [] for f in self.findings)
        return self._tallies(tags, lambda tag: tag_in_words("" if tag == "untagged" else tag))

    @cached_property
    def by_file(self) -> list[Tally]:
        """Only where each file is a vocabulary of its own; elsewhere the schemes say more."""
        if not self._has_parts:
            return []
        files = ([finding.location.file] if finding.location else [] for finding in self.findings)
        names = Counter(PurePath(name).name for name in self._report.inputs)
        return self._tallies(
            files, lambda f: PurePath(f).name if names[PurePath(f).name] == 1 else f, self._report.inputs
        )

    @cached_property
    def by_remedy(self) -> dict[str, int]:
        """By the values of the page's filter."""
        counts = Counter(item.remedy for item in self.items)
        return {remedy: counts[remedy] for remedy in ("safe", "review", "none")}

    @cached_property
    def schemes_of_findings(self) -> list[tuple[Resource, ...]]:
        """For each finding, the schemes that it touches."""
        schemes, narrowest = self._vocabulary.schemes, self._vocabulary.membership.narrowest

        @cache
        def joined(*groups: tuple[Resource, ...]) -> tuple[Resource, ...]:
            return tuple(sorted({scheme for group in groups for scheme in group if scheme}))

        return [
            joined(*[(r,) if r in schemes else narrowest(r) for r in finding.resources]) for finding in self.findings
        ]

    @cached_property
    def quotations(self) -> Quotations:
        return Quotations(self._report)

    def outcomes(self, status: str) -> list[Outcome]:
        return [outcome for outcome in self._report.rules if outcome.status == status]

    @property
    def _has_parts(self) -> bool:
        return self._report.options.reading.each and len(self._report.inputs) > 1

    def _tallies(
        self, keys_of_findings: Iterable[Sequence[str]], name: Callable[[str], str], always: Iterable[str] = ()
    ) -> list[Tally]:
        """Most findings first."""
        tallies = {key: Tally(key, name(key)) for key in always}
        rest = iter(keys_of_findings)
        keys_of_items = (frozenset().union(*islice(rest, len(item.findings))) for item in self.items)
        severities = (item.head.severity for item in self.items)
        for (keys, severity), count in Counter(zip(keys_of_items, severities, strict=True)).items():
            for key in keys:
                if key not in tallies:
                    tallies[key] = Tally(key, name(key))
                tallies[key].counts[severity] += count
        return sorted(tallies.values(), key=lambda tally: (-tally.counts.total(), tally.key))
