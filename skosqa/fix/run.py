"""The call that every front end shares: from the inputs to the fixed files, ready to be written."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from skosqa.core.atomic_writes import NewFile
from skosqa.core.options import Options
from skosqa.core.plurals import counted
from skosqa.editors.diffs import statement_diff
from skosqa.editors.source_file import SourceFile
from skosqa.engine.report import Report
from skosqa.engine.runner import Progress, in_order
from skosqa.fix.destination import Destination, Output
from skosqa.fix.fixed_vocabulary import FixedVocabulary, fix_vocabulary
from skosqa.fix.recheck import Rechecker
from skosqa.fix.selection import FixOptions
from skosqa.gate.audit import collector_paused
from skosqa.gate.each_file import WHOLE, vocabularies
from skosqa.readers.reader import read
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.inputs import gather


@dataclass(frozen=True)
class FixResult:
    vocabularies: Sequence[FixedVocabulary]
    report: Report  # on what remains
    output: Output | None  # None if an input has syntax errors

    @property
    def notices(self) -> list[str]:
        notices = [*self.report.notices, *(self.output.notices(self.vocabularies) if self.output else ())]
        # Without a base, the IRIs are stand-ins that nobody relies on.
        if self.report.options.reading.base_iri and (renamed := sum(v.renamed for v in self.vocabularies)):
            notices.append(f"renaming changes {counted(renamed, 'IRI')}; a column of ids would keep them as they are")
        return notices

    def files(self) -> list[NewFile]:
        return self.output.files(self.vocabularies) if self.output else []

    def diff(self) -> Iterator[str]:
        for vocabulary in self.vocabularies:
            for source, edit in vocabulary.edits.items():
                # A sheet that was passed over has no syntax, but is part of the mended workbook.
                if source.syntax and (edited := vocabulary.edited.get(source)):
                    yield from source.format.diff(edited)
                elif edit:
                    yield from statement_diff(source.document.name, edit)


def run_fix(
    inputs: Sequence[str],
    settings: Options,
    options: FixOptions,
    destination: Destination,
    progress: Progress = lambda stage: None,
    documents: Sequence[Document] = (),
) -> FixResult:
    """Writes nothing. `documents` are read in place of the inputs' files, as for an upload or unsaved text."""
    # First, so that a mistyped rule is refused before a long read.
    rechecker = Rechecker(
        settings, progress, {decision.rule for decision in options.decisions or () if decision.accepted}
    )
    gathered = documents or gather(inputs, settings.reading)
    with collector_paused(), rechecker.running(inputs, gathered) as recheck:
        parts = vocabularies(gathered, settings.reading)
        readings = {part: read(members, settings.reading, progress) for part, members in parts.items()}
        if broken := [recheck(r, part, r.store).report for part, r in readings.items() if r.failed]:
            return FixResult((), _joint(broken), None)
        sources = {
            part: [
                SourceFile(document, syntax, number, settings.reading, reading.store)
                for number, (document, syntax) in enumerate(zip(parts[part], reading.syntaxes, strict=True))
            ]
            for part, reading in readings.items()
        }
        output = Output(destination, [source for group in sources.values() for source in group])
        fixed = [
            fix_vocabulary(r.store, sources[part], partial(recheck, r, part), options, output, progress, part == WHOLE)
            for part, r in readings.items()
        ]
    return FixResult(fixed, _joint([vocabulary.plan.report for vocabulary in fixed]), output)


def _joint(reports: Sequence[Report]) -> Report:
    """Enough of one report on several vocabularies to give the verdict."""
    if len(reports) == 1:
        return reports[0]
    return replace(
        reports[0],
        findings=in_order((finding for report in reports for finding in report.findings), reports[0].rules),
        rules=tuple(outcome for report in reports for outcome in report.rules),
        statistics={**reports[0].statistics, "concepts": sum(report.statistics["concepts"] for report in reports)},
        unadopted=frozenset().union(*(report.unadopted for report in reports)),
        notices=tuple(dict.fromkeys(notice for report in reports for notice in report.notices)),
    )
