"""skosqa init"""

from collections.abc import Sequence
from pathlib import Path

import click

from skosqa.cli.terminal import progress, tell
from skosqa.core.errors import SkosqaError
from skosqa.core.repository import is_url, relative, repository_root

_WORKFLOWS = {"github": ".github/workflows/skosqa.yml", "gitlab": ".gitlab-ci.yml"}
_GITLAB_INCLUDE = ".gitlab/skosqa.yml"


@click.command("init", short_help="Write a configuration and a CI workflow.")
@click.argument("inputs", nargs=-1, metavar="[INPUT]...", type=click.Path())
@click.option("--ci", "host", type=click.Choice(list(_WORKFLOWS)), help="Also write a workflow for this host.")
@click.option("--source", metavar="URL", help="Where the workflow installs skosqa from, as git+https://...@TAG.")
@click.option("--baseline", is_flag=True, help="Also record today's findings, so that only new ones fail.")
def command(inputs: tuple[str, ...], host: str | None, source: str | None, baseline: bool) -> None:
    """Write a commented skosqa.toml for the vocabulary in this folder. No file is ever overwritten.

    Without INPUT, the folder is searched for files that hold SKOS.

    \b
    Examples:
      skosqa init
      skosqa init --ci github --baseline
      skosqa init thesaurus.xlsx --ci gitlab
    """
    if source and not (host and is_url(source)):
        raise click.UsageError("--source goes with --ci, and takes a URL such as git+https://example.org/skosqa@v1.")
    config = _configure(inputs, baseline)
    if host:
        _write_workflow(host, source, config)
    if baseline:
        _write_baseline(config)
    tell("Now run `skosqa check`, and commit the new files.")


def _configure(inputs: Sequence[str], with_baseline: bool) -> Path:
    from skosqa.checks.phrases import listing
    from skosqa.core.plurals import counted
    from skosqa.gate import setup
    from skosqa.gate.configuration import FILE_NAME, discover

    if (existing := discover()) and existing.parent == Path():
        tell(f"Kept {existing}, which exists already")
        return existing
    with progress() as stage:
        found = setup.survey(inputs, stage)
    tell(f"Found {counted(len(found.concepts), 'concept')} in {counted(len(found.files), 'file')}")
    if found.unreadable:
        tell(f"warning: {listing(found.unreadable)} cannot be read")
    if found.has_copies:
        tell("Some files repeat others, so each will be checked as a vocabulary of its own")
    _create(Path(FILE_NAME), setup.configuration(found, inputs, with_baseline))
    return Path(FILE_NAME)


def _write_workflow(host: str, source: str | None, config: Path) -> None:
    from skosqa.gate import setup
    from skosqa.gate.configuration import options_of

    top, source = repository_root() or Path.cwd(), source or setup.installed_from()
    path = Path(relative(top / _WORKFLOWS[host]))
    text = setup.workflow(host, source, relative(".", top), options_of(config, {}).selection)
    if host == "gitlab" and path.is_file() and b"skosqa" not in path.read_bytes():
        tell(f"Kept {path}; add this line to it:  include: {_GITLAB_INCLUDE}")
        path = Path(relative(top / _GITLAB_INCLUDE))
    if _create(path, text) and not source:
        tell("Set the CI variable SKOSQA_SOURCE to where skosqa is installed from, as git+https://...@TAG")


def _write_baseline(config: Path) -> None:
    from skosqa.gate.baseline_file import BASELINE
    from skosqa.gate.configuration import configured_inputs, options_of
    from skosqa.reporters.run import Task, check

    options = options_of(config, {})
    path = Path(options.gate.baseline or BASELINE)
    if path.exists() or path.is_symlink():
        tell(f"Kept {path}, which exists already")
    elif not options.reading.inputs:
        raise SkosqaError(f"{config}: names no inputs, so there is nothing to make a baseline of")
    else:
        with progress() as stage:
            report, recorded = check(Task(configured_inputs(options.reading), {}, path), options, stage)
        if report.obstacle:
            retry = f"`skosqa check --write-baseline {path}` shows why, and writes it once that is mended"
            raise SkosqaError(f"{recorded} ({report.obstacle}); {retry}")
        tell(recorded)
    if not options.gate.baseline:
        tell(f'Add this line to {config}:  baseline = "{path}"')


def _create(path: Path, text: str) -> bool:
    from skosqa.gate.setup import create

    is_new = create(path, text)
    tell(f"Wrote {path}" if is_new else f"Kept {path}, which exists already")
    return is_new
