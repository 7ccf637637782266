"""One whole run of `skosqa check`, with the reports and the baseline that it writes."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from skosqa.core.atomic_writes import refuse_overwriting, save
from skosqa.core.options import Options
from skosqa.core.repository import file_of
from skosqa.engine.report import Report
from skosqa.engine.runner import Progress
from skosqa.gate.audit import audit
from skosqa.reporters import formats


class Task(NamedTuple):
    inputs: Sequence[str]
    reports: Mapping[Path, str]  # each with its format
    baseline: Path | None = None  # to write
    decisions: Path | None = None
    replacements: Path | None = None  # to write


def check(task: Task, options: Options, progress: Progress = lambda stage: None) -> tuple[Report, str]:
    """The report, and what became of the baseline to write."""
    refuse_overwriting(task.reports, task.inputs, "the report would overwrite this input")
    refuse_overwriting(task.reports, (options.gate.baseline, task.baseline), "the report would overwrite the baseline")
    needed = (options.gate.previous, task.decisions, *options.selection.shapes, *options.reading.records)
    refuse_overwriting(task.reports, needed, "the report would overwrite a file that it needs")
    if task.replacements:
        from skosqa.reporters import replacements

        replacements.vet_name(task.replacements, task.inputs, options)
    recording = None
    if task.baseline:
        from skosqa.gate.baseline_writer import Recording

        recording = Recording(task.baseline, task.decisions, options)
    report = audit(task.inputs, recording.options if recording else options, progress)
    # Again, for the files that were found in a folder.
    refuse_overwriting(task.reports, map(file_of, report.inputs), "the report would overwrite this input")
    report = recording.record(report) if recording else report
    for path, name in task.reports.items():
        progress(f"Writing {path}")
        formats.save(report, name, path)
    if task.replacements and not report.syntax_errors:
        save([replacements.as_file([report], task.replacements)])
    return report, recording.result if recording else ""
