"""Takes out the findings that the configuration's [[ignores]] name."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from skosqa.checks.phrases import listing
from skosqa.core.options import Exemption
from skosqa.engine.report import Report
from skosqa.engine.selection import resolve
from skosqa.findings.finding import Finding
from skosqa.gate.each_file import WHOLE
from skosqa.model.vocabulary import quote
from skosqa.rdf.terms import Resource


def exempt(report: Report) -> Report:
    filters = [_Filter(exemption, report) for exemption in report.options.gate.exemptions]
    if not filters:
        return report
    # A review may write thousands of entries, each for a few findings; no finding is tried against them all.
    general = [each for each in filters if not each.fingerprints]
    particular: dict[str, list[_Filter]] = {}
    for each in filters:
        for fingerprint in each.fingerprints:
            particular.setdefault(fingerprint, []).append(each)
    kept: list[Finding] = []
    ignored: Counter[str] = Counter()
    used: set[_Filter] = set()
    for finding in report.findings:
        candidates = (*general, *particular.get(finding.fingerprint, ()))
        if not finding.is_syntax_error and (covering := [each for each in candidates if each.covers(finding)]):
            ignored[finding.rule] += 1
            used.update(covering)
        else:
            kept.append(finding)
    outcomes = tuple(replace(o, count=o.count - ignored[o.id], ignored=ignored[o.id]) for o in report.rules)
    idle = [quote(each.reason) for each in filters if each not in used and each.had_its_chance]
    notices = (f"[[ignores]] that match no finding: {listing(idle)}",) if idle else ()
    return replace(report, findings=tuple(kept), rules=outcomes, notices=report.notices + notices)


class _Filter:
    def __init__(self, exemption: Exemption, report: Report) -> None:
        options, members = report.options, report.vocabulary.membership.members
        self.reason, self.fingerprints = exemption.reason, exemption.fingerprints
        self._exemption = exemption
        self._rules = resolve(exemption.rules, {outcome.id: outcome.rule for outcome in report.rules})
        self._in_schemes = set(exemption.schemes).union(*(members.get(scheme, ()) for scheme in exemption.schemes))
        self._iris = set(exemption.resources)
        self._prefixes = tuple(iri.removesuffix("*") for iri in exemption.resources if iri.endswith("*"))
        self._in_files = cache(lambda name: options.reading.matches(name, exemption.files))
        ran = set().union(*report.coverage.values())
        saw_all = WHOLE in report.coverage and not report.obstacle
        self.had_its_chance = saw_all and (self._rules <= ran if self._rules else not options.selection.select)

    def covers(self, finding: Finding) -> bool:
        exemption, location = self._exemption, finding.location
        return (
            (not exemption.rules or finding.rule in self._rules)
            and (not exemption.schemes or not self._in_schemes.isdisjoint(finding.resources))
            and (not exemption.resources or self._names_any(finding.resources))
            and (not exemption.files or (location is not None and self._in_files(location.file)))
        )

    def _names_any(self, resources: Sequence[Resource]) -> bool:
        return any(resource in self._iris or resource.startswith(self._prefixes) for resource in resources)
