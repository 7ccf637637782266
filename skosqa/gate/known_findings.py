"""Tells new findings from known ones, and finds the known ones that are gone."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from skosqa.checks.phrases import listing
from skosqa.core.options import NETWORK, WHOLE_INPUT
from skosqa.core.plurals import counted
from skosqa.engine.catalogue import catalogue
from skosqa.engine.fingerprints_and_lines import fingerprints_under
from skosqa.engine.report import Report
from skosqa.findings.finding import Finding, KnownFinding
from skosqa.gate.baseline_file import Baseline
from skosqa.gate.each_file import WHOLE, counterparts, exists, moved, placed
from skosqa.model.labels import normalise
from skosqa.rdf.terms import Resource, is_blank

# More constraints of one kind than a resource breaks at one value.
_MOST_ALIKE = 20


def remembered(findings: Iterable[Finding]) -> list[KnownFinding]:
    """A syntax error is never known: the file behind it has not been checked."""
    return [
        KnownFinding(f.part, f.rule, _lasting(f), f.label.text if f.label else "", f.fingerprint, f.message, _lacks(f))
        for f in findings
        if not f.is_syntax_error
    ]


def compare(report: Report, known: Sequence[KnownFinding]) -> Report:
    """A finding that an earlier comparison found to be known stays so, and one that it missed stays resolved."""
    fingerprints = {entry.fingerprint for entry in known}
    present = {finding.fingerprint for finding in report.findings}
    missing = _Missing(entry for entry in known if entry.fingerprint not in present)
    findings = []
    for finding in report.findings:
        is_known = not finding.is_syntax_error and (finding.fingerprint in fingerprints or missing.left_over(finding))
        findings.append(replace(finding, is_new=not is_known and finding.is_new is not False))
    gone = (*report.resolved, *(entry for entry in sorted(missing.entries) if was_sought(entry, report)))
    resolved = sorted({entry.fingerprint: entry for entry in gone}.values())
    return replace(report, findings=tuple(findings), compared=True, resolved=tuple(resolved))


def compare_with_baseline(report: Report, baseline: Baseline) -> Report:
    options, known = report.options, up_to_date(baseline, report)
    of_whole = {outcome.id for outcome in report.rules if WHOLE_INPUT in outcome.rule.needs}  # under --each too
    if any(bool(entry.part) != options.reading.each for entry in known if entry.rule not in of_whole):
        advice = f"was written {'without' if options.reading.each else 'with'} --each; delete it and write it again"
        report = replace(report, notices=(*report.notices, f"{options.gate.baseline} {advice}"))
    return compare(report, known)


def up_to_date(baseline: Baseline, report: Report) -> list[KnownFinding]:
    """The first edition did not tell which of several like SHACL constraints was broken. Any one may be meant."""
    from skosqa.gate.house_rules.constraints import DISTINCTION

    entries = {entry.fingerprint: entry for entry in baseline.findings}
    present = {finding.fingerprint for finding in report.findings}
    for finding in report.findings:
        key, is_distinct, _ = finding.key.partition(DISTINCTION)
        is_first_edition = finding.edition == baseline.edition_of(finding.rule) == 1
        if is_distinct and is_first_edition and finding.fingerprint not in entries:
            former = islice(fingerprints_under(key, finding, report.vocabulary), _MOST_ALIKE)
            unclaimed = (old for each in former if (old := placed(each, finding.part)) not in present)
            if match := next(filter(entries.__contains__, unclaimed), None):
                entries[finding.fingerprint] = entries.pop(match)._replace(fingerprint=finding.fingerprint)
    return list(entries.values())


def with_unadopted(report: Report, baseline: Baseline, name: str) -> Report:
    """An upgrade must not fail a gate by findings that the baseline had no way to hold."""
    newer = [finding for finding in report.pressing if finding.edition > baseline.edition_of(finding.rule)]
    if not newer:
        return report
    rules = listing(list(dict.fromkeys(finding.rule for finding in newer)))
    notice = (
        f"checks that are newer than {name} made {counted(len(newer), 'finding')} ({rules}), which cannot fail the "
        f"run yet. To adopt these checks, mend what you can and check again with --write-baseline {name}"
    )
    return replace(report, unadopted=frozenset(f.fingerprint for f in newer), notices=(*report.notices, notice))


def compare_with_release(report: Report, earlier: Report) -> Report:
    """`earlier` is the previous release, checked by the same rules."""
    from skosqa.gate.release_changes import release_of

    today = counterparts(earlier.coverage.keys() - {WHOLE}, report.coverage.keys() - {WHOLE})
    known = [moved(entry, today.get(entry.part, entry.part)) for entry in remembered(earlier.findings)]
    known += remembered(_old_links(report, earlier))
    report = compare(report, known)
    if report.syntax_errors or earlier.syntax_errors:
        return report
    return replace(
        report, release=release_of(report.vocabulary, earlier.vocabulary, report.options.gate.previous or "")
    )


def without_silenced(report: Report) -> Report:
    """A known finding that a convention has only silenced is not resolved."""
    silenced = {
        (part, rule, tuple(sorted({r for r in d.resources if not is_blank(r)})), d.label.text if d.label else "")
        for part in {entry.part for entry in report.resolved}
        for rule, d in report.silenced.get(part, ())
    }
    mended = (e for e in report.resolved if (e.part, e.rule, e.resources, e.label) not in silenced)
    return replace(report, resolved=tuple(mended))


def _old_links(report: Report, earlier: Report) -> Iterator[Finding]:
    """The network is not asked about the release. A link that has broken since is old if the release had both ends."""
    online = {outcome.id for outcome in report.rules if NETWORK in outcome.rule.needs}
    store = earlier.vocabulary.store
    return (f for f in report.findings if f.rule in online and store.resources.issuperset(f.resources))


def was_sought(entry: KnownFinding, report: Report) -> bool:
    """Whether this run would have met the finding, were it still there."""
    if entry.part in report.coverage:
        return entry.rule in report.coverage[entry.part]
    return not exists(entry.part, report.options.reading)


class _Missing:
    """The known findings whose fingerprints did not turn up."""

    def __init__(self, entries: Iterable[KnownFinding]) -> None:
        self.entries = set(entries)
        self._groups: dict[tuple[str, str, str, Resource], list[tuple[KnownFinding, set[Resource]]]] = {}
        self._gaps = {(e.part, e.rule, e.resources): e for e in sorted(self.entries) if e.lacks}
        for entry in sorted(self.entries):
            members, label = set(entry.resources), normalise(entry.label)
            for resource in members if len(members) > 2 else ():
                self._groups.setdefault((entry.part, entry.rule, label, resource), []).append((entry, members))

    def left_over(self, finding: Finding) -> bool:
        """Whether this is what remains of a known finding. Mending a part of it must not fail the gate."""
        entry = self._with_more_gaps(finding) or self._with_more_resources(finding)
        if entry:
            self.entries.discard(entry)
        return entry is not None

    def _with_more_gaps(self, finding: Finding) -> KnownFinding | None:
        entry = self._gaps.get((finding.part, finding.rule, _lasting(finding)))
        return entry if entry and entry.resources and set(_lacks(finding)) < set(entry.lacks) else None

    def _with_more_resources(self, finding: Finding) -> KnownFinding | None:
        resources = set(finding.resources)
        if not self._groups or len(resources) < 2:
            return None
        about = finding.part, finding.rule, normalise(finding.label.text) if finding.label else ""
        groups = min((self._groups.get((*about, r), []) for r in sorted(resources)), key=len)
        return next((entry for entry, members in groups if resources < members), None)


def _lacks(finding: Finding) -> tuple[str, ...]:
    rule = catalogue().get(finding.rule)
    return tuple(finding.key.split()) if rule and rule.lists_gaps else ()


def _lasting(finding: Finding) -> tuple[Resource, ...]:
    return tuple(sorted(resource for resource in finding.resources if not is_blank(resource)))
