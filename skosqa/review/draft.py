"""What a save would write, worked out and proved by `fix`, for the user to see first. Nothing is written here."""

import secrets
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any

from skosqa.core.atomic_writes import NewFile
from skosqa.core.errors import SkosqaError
from skosqa.core.options import Options
from skosqa.editors.diffs import text_diff
from skosqa.engine.runner import Progress
from skosqa.engine.selection import choose
from skosqa.findings.decisions import Decision, decisions_in
from skosqa.findings.finding import Finding, Severity
from skosqa.fix.accepted_decisions import is_made
from skosqa.fix.destination import STDOUT, Destination
from skosqa.fix.run import FixResult, run_fix
from skosqa.fix.selection import FixOptions
from skosqa.gate.house_rules.rulebook import Rulebook
from skosqa.review.allowances import FINDING, WORD, Allowances
from skosqa.review.checked import Checked
from skosqa.review.history import Line, in_words
from skosqa.review.journal import Entry, Replacement

MENDED, FINE = "Mended", "Marked as fine"
_MOST_DIFF_LINES, _LONGEST_DIFF_LINE, _MOST_LISTED = 2_000, 1_000, 200
_OVERTAKEN = "another change that you accepted alters the same text or link; decide again after saving"


@dataclass
class Draft:
    checked: Checked
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    files: list[Replacement] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    carried_out: list[Entry] = field(default_factory=list)
    diff: list[str] = field(default_factory=list)
    refused: list[tuple[str, str]] = field(default_factory=list)  # a finding's message, and why it stays
    notices: list[str] = field(default_factory=list)
    mended: list[NewFile] = field(default_factory=list)  # the vocabulary's files, to download

    def shown(self) -> dict[str, Any]:
        return {
            "draft": self.id,
            "files": [file.path.name for file in self.files],
            "downloads": [file.path.name for file in self.mended],
            "lines": [line._asdict() for line in self.lines[:_MOST_LISTED]],
            "size": len(self.lines),
            "diff": [line.rstrip("\r\n")[:_LONGEST_DIFF_LINE] for line in self.diff[:_MOST_DIFF_LINES]],
            "isCut": len(self.diff) > _MOST_DIFF_LINES,
            "refused": self.refused,
            "notices": self.notices,
        }

    def add_diff(self, lines: Iterable[str]) -> None:
        self.diff += islice(lines, _MOST_DIFF_LINES + 1)


def drafted(checked: Checked, entries: Sequence[Entry], configuration: Path, progress: Progress) -> Draft:
    draft = Draft(checked)
    decisions = decisions_in(entries, "the page")
    if any(decision.fingerprint not in checked.findings for decision in decisions):
        raise SkosqaError("This page shows an earlier check. Reload it.")
    pairs = list(zip(decisions, entries, strict=True))
    if accepted := [(decision, entry) for decision, entry in pairs if decision.accepted]:
        _mend(draft, accepted, progress)
    lasting = [e for decision, e in pairs if not decision.accepted and e.get("covers", FINDING) in (FINDING, WORD)]
    if lasting:
        _allow(draft, lasting, Allowances(configuration, checked.options.model.word_lists))
    return draft


def _mend(draft: Draft, accepted: Sequence[tuple[Decision, Entry]], progress: Progress) -> None:
    checked = draft.checked
    wanted = FixOptions(decisions=[decision for decision, _ in accepted])
    options = _narrowed(checked.options, {checked.findings[decision.fingerprint].rule for decision, _ in accepted})

    def fixed(destination: Destination) -> FixResult:
        return run_fix(checked.inputs, options, wanted, destination, progress, checked.documents)

    try:
        result = fixed(Destination())
        draft.mended = result.files()
        draft.files += [Replacement(f.path, checked.contents[f.path], bytes_of(f)) for f in draft.mended]
    except SkosqaError as obstacle:
        try:
            result = fixed(Destination(STDOUT))
        except SkosqaError:
            raise obstacle from None
        suffix = checked.documents[0].suffix if any(v.edited for v in result.vocabularies) else ".ttl"
        draft.mended = [file._replace(path=Path(f"mended{suffix}")) for file in result.files()]
        cause = str(obstacle).partition(". ")[0]
        draft.notices.append(f"{cause}. Download the mended vocabulary instead; your decisions stay here.")
        draft.notices += result.output.notices(result.vocabularies) if result.output else ()
    progress("Comparing the old with the new")
    draft.add_diff(result.diff())
    plans = [vocabulary.plan for vocabulary in result.vocabularies]
    applied = {proposal.fingerprint: proposal.fix.change for plan in plans for proposal in plan.applied}
    refused = {proposal.fingerprint: reason for plan in plans for proposal, reason in plan.refused}
    for decision, entry in accepted:
        fingerprint, finding = decision.fingerprint, checked.findings[decision.fingerprint]
        if fingerprint not in applied and not any(is_made(decision, plan.net) for plan in plans):
            draft.refused.append((finding.message, refused.get(fingerprint, _OVERTAKEN)))
        elif draft.files:
            main = next(iter(finding.resources), "")
            told = in_words(applied.get(fingerprint, decision.change), checked.report.vocabulary, main)
            draft.lines.append(Line(MENDED, _concept(checked, finding), told, finding.message, _reason(entry)))
            draft.carried_out.append(entry)


def _narrowed(options: Options, decided: set[str]) -> Options:
    """`fix` checks before and after each round. Only an error can refuse a decision, so other rules need not run."""
    choices = choose(options.selection, Rulebook(options.selection).rules)
    errors = {choice.rule.id for choice in choices if choice.severity is Severity.ERROR and not choice.skipped}
    return options.but(select=tuple(sorted(decided | errors)), ignore=())


def _allow(draft: Draft, entries: Sequence[Entry], allowances: Allowances) -> None:
    checked = draft.checked
    groups: dict[tuple[str, str], list[Finding]] = {}
    words: dict[str, str] = {}
    for entry in entries:
        finding, reason = checked.findings[entry["fingerprint"]], _reason(entry)
        word = checked.words.get(finding.fingerprint, "") if entry.get("covers") == WORD else ""
        if word:
            words[word] = words.get(word) or reason
        else:
            groups.setdefault((finding.rule, reason), []).append(finding)
        told = f'Accepted the word "{word}" everywhere' if word else "Left as it is"
        draft.lines.append(Line(FINE, _concept(checked, finding), told, finding.message, reason))
    for (_, reason), findings in groups.items():
        allowances.dismiss(findings, reason or f"Marked as fine in a review on {date.today()}.")
    for word, reason in words.items():
        allowances.accept(word, reason)
    for file, before, after in allowances.changed_files():
        draft.files.append(file)
        draft.add_diff(text_diff(file.path.name, before, after))
    draft.carried_out += entries


def bytes_of(file: NewFile) -> bytes:
    assert isinstance(file.content, bytes), "`fix` holds its files in memory, to prove them"
    return file.content


def _concept(checked: Checked, finding: Finding) -> str:
    main = next(iter(finding.resources), "")
    return checked.report.vocabulary.caption(main) or main


def _reason(entry: Entry) -> str:
    return plain(entry.get("reason"))


def plain(typed: object) -> str:
    """What the user typed, on one line, as a file can hold it."""
    return " ".join(typed.encode(errors="replace").decode().split()) if isinstance(typed, str) else ""
