"""skosqa check"""

import io
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from skosqa.cli.options import (
    endpoint_options,
    inputs_from,
    options_from,
    replacements_option,
    rule_options,
    vocabulary_options,
)
from skosqa.cli.terminal import progress, tell
from skosqa.reporters import formats

if TYPE_CHECKING:
    from skosqa.engine.report import Report

_FILE = click.Path(dir_okay=False, path_type=Path)

# The rules come in few batches, and each further process adds about 150 MB on a large vocabulary.
_MOST_JOBS = 2


def _cores() -> int:
    return min(_MOST_JOBS, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


@click.command("check", short_help="Report what is wrong with a vocabulary.")
@click.argument("inputs", nargs=-1, metavar="[INPUT]...", type=click.Path(allow_dash=True))
@click.option("--format", "asked", type=click.Choice(list(formats.FORMATS)), help="Format of the report.")
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=_FILE,
    help="Write a report here, in the format of its extension. May be repeated.",
)
@click.option("--all", "show_all", is_flag=True, help="List every finding, not the first few new ones of each rule.")
@click.option("--each/--no-each", default=None, help="Check every file as a vocabulary of its own.")
@click.option("--baseline", type=click.Path(), metavar="FILE", help="Fail only on findings that are not in this file.")
@click.option("--write-baseline", "target", type=_FILE, help="Record today's findings as known.")
@click.option("--decisions", type=_FILE, help="With --write-baseline: add only the findings that were rejected here.")
@click.option(
    "--previous",
    type=click.Path(),
    metavar="FILE|GIT-REF",
    help="Compare with this release: report deleted concepts, and fail only on new findings.",
)
@click.option(
    "--jobs",
    type=click.IntRange(min=1),
    default=_cores,
    metavar="N",
    help=f"Read and check in this many processes.  [default: the cores, at most {_MOST_JOBS}]",
)
# For the pre-commit hook and the action, which must work with and without a configuration.
@click.option("--default-input", hidden=True)
@endpoint_options
@replacements_option
@rule_options
@vocabulary_options
def command(
    inputs: tuple[str, ...],
    asked: str | None,
    outputs: tuple[Path, ...],
    show_all: bool,
    target: Path | None,
    decisions: Path | None,
    default_input: str | None,
    replacements: Path | None,
    **flags: Any,
) -> None:
    """Check files, folders, URLs or standard input (-) as one vocabulary; without INPUT, those in skosqa.toml.

    Exits with 0 if it passed, 1 if there are new findings at or above --fail-on, 2 if it could not be checked.

    \b
    Examples:
      skosqa check thesaurus.ttl
      skosqa check vocabulary/ -o report.html -o report.json
      skosqa check thesaurus.rdf --profile publish --previous v2.1
      skosqa check thesaurus.ttl --select hierarchy --ignore orphan-concept
      skosqa check thesaurus.ttl --write-baseline skosqa-baseline.json
      skosqa check code-lists/ --each --format github
    """
    from skosqa.reporters.run import Task, check

    if decisions and not target:
        raise click.UsageError("--decisions needs --write-baseline; to apply decisions, use `skosqa fix`.")
    options = options_from(flags)
    default_input = None if options.reading.sparql else default_input
    inputs = inputs_from(inputs or ([default_input] if default_input and not options.reading.inputs else []), options)
    files = {path: formats.format_of(path, asked) for path in outputs}
    with progress() as stage:
        report, recorded = check(Task(inputs, files, target, decisions, replacements), options, stage)
    for path in files:
        tell(f"Wrote {path}")
    if replacements and not report.syntax_errors:
        tell(f"Wrote {replacements}")
    if recorded:
        tell(recorded)
    _show(report, asked if asked not in files.values() else None, show_all)
    sys.exit(report.exit_code)


def _show(report: "Report", asked: str | None, show_all: bool) -> None:
    from skosqa.reporters import text

    for notice in report.notices:
        tell(f"warning: {notice}")
    if report.passed and not report.statistics["concepts"]:
        tell("warning: the input holds no concepts of its own")
    if asked in (None, "text"):
        text.write(report, sys.stdout, None if show_all else text.FIRST_FEW)
        return
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(newline="")  # CSV brings its own line ends, which Windows would double
    formats.write(report, str(asked), sys.stdout)
    if not report.passed or asked == "github":
        tell(report.verdict)
