"""What the check found, in the words at the top of the page. They claim no more than was checked."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from skosqa.checks.phrases import listing
from skosqa.core.plurals import counted
from skosqa.engine.report import Report
from skosqa.findings.finding import Finding, Severity
from skosqa.reporters.html.mappings import proposes_mappings
from skosqa.reporters.reading_order import Item
from skosqa.reporters.sentences import caveats

NOUNS = {Severity.ERROR: "error", Severity.WARNING: "warning", Severity.INFO: "remark"}
# What a clean run of a whole profile shows.
_CLAIMS = {"publish": "Ready to publish", "skos": "Conforms to SKOS"}
_UNADOPTED = "does not yet fail on rules that are newer than the baseline"


class Verdict(NamedTuple):
    tone: str  # "good", "mixed", "bad" or "neutral"
    headline: str
    reason: str


def is_halted(report: Report) -> bool:
    """Whether syntax errors kept all other rules from running. Under --each they stop only their own file."""
    broken = _unreadable_files(report)
    return bool(broken) and not (report.options.reading.each and broken < set(report.inputs))


def _unreadable_files(report: Report) -> set[str]:
    return {f.location.file if f.location else "" for f in report.syntax_errors}


def verdict(report: Report, items: Sequence[Item]) -> Verdict:
    """A cause counts once."""
    if proposes_mappings(report):
        return _on_mappings(report)
    readable = [item.head for item in items if not item.head.is_syntax_error]
    if is_halted(report):
        errors = counted(len(report.syntax_errors), "syntax error")
        return Verdict(
            "bad", "Could not be checked", f"The input has {errors}. The other rules run once it can be read."
        )
    if broken := _unreadable_files(report):
        files = f"{len(broken):,} of {counted(len(report.inputs), 'file')}"
        reason = f"{files} could not be read. The check of the rest found {_tally(readable) or 'nothing'}."
        return Verdict("bad", "The check is incomplete", reason)
    if crashed := [outcome.id for outcome in report.rules if outcome.status == "failed"]:
        rules = f"The rule{'s' if crashed[1:] else ''} {listing(crashed)}"
        reason = f"{rules} failed to run, so there is no verdict. The others found {_tally(readable) or 'nothing'}."
        return Verdict("mixed", "The check is incomplete", reason)
    return _on_passing(report, readable) if report.passed else _on_failing(report, readable)


def _on_mappings(report: Report) -> Verdict:
    if not report.findings:
        return Verdict("neutral", "No mappings to propose", "No concept has a likely match in the other vocabulary.")
    headline = f"{counted(len(report.findings), 'proposed mapping')} to review"
    return Verdict("neutral", headline, "None is added to the vocabulary until you accept it and apply your decisions.")


def _on_failing(report: Report, findings: Sequence[Finding]) -> Verdict:
    blocking = _tally([finding for finding in findings if report.fails_on(finding)])
    others = _tally([finding for finding in findings if finding.is_new is not False and not report.fails_on(finding)])
    rest = f" Then look at {others}." if others else ""
    return Verdict("bad", "Not ready to publish", f"{blocking} must be mended first.{rest}{_known(findings)}")


def _on_passing(report: Report, findings: Sequence[Finding]) -> Verdict:
    pressing, new = [finding for finding in findings if finding.is_new is not False], "new " if report.compared else ""
    options = report.options
    if any(finding.severity is Severity.ERROR for finding in pressing):
        excuse = "is set never to fail" if options.gate.fail_on == "never" else _UNADOPTED
        reason = f"This check {excuse}. It found {_tally(pressing)}.{_known(findings)}"
        return Verdict("mixed", "Passed, but has errors", reason)
    rules = counted(sum(outcome.status == "ran" for outcome in report.rules), "rule")
    rules += "" if options.selection.select else f" of the {options.selection.profile} profile"
    concepts = counted(report.statistics["concepts"], "concept")
    reason = f"{rules} found {_tally(pressing) or f'nothing {new}to mend'} in {concepts}.{_known(findings)}"
    if report.counts[Severity.ERROR]:
        return Verdict("mixed", "Passed, with known errors", reason)
    if report.counts[Severity.WARNING]:
        return Verdict("mixed", "Passed, with warnings", reason)
    if options.selection.select:
        return Verdict("good", "Passed the selected rules", reason)
    claim = _CLAIMS.get(options.selection.profile) if _is_whole(report) else None
    return Verdict("good", claim or "No errors or warnings found", reason)


def _is_whole(report: Report) -> bool:
    """Whether the profile ran as it stands, and saw everything."""
    options = report.options
    is_narrowed = (
        options.selection.ignore or options.selection.rules or any(outcome.ignored for outcome in report.rules)
    )
    return not (is_narrowed or caveats(report) or report.notices)


def _known(findings: Sequence[Finding]) -> str:
    known = [finding for finding in findings if finding.is_new is False]
    return f" Known from before: {_tally(known)}." if known else ""


def _tally(findings: Sequence[Finding]) -> str:
    counts = Counter(finding.severity for finding in findings)
    new = "new " if all(finding.is_new for finding in findings) else ""
    return listing([counted(counts[severity], new + noun) for severity, noun in NOUNS.items() if counts[severity]])
