"""Finds the configuration, joins it with the flags, and fills in the inputs that it names."""

import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from skosqa.core.errors import SkosqaError
from skosqa.core.options import Options, ReadOptions, lower_names
from skosqa.core.repository import PYPROJECT, relative, repository_root, within_repository

FILE_NAME = "skosqa.toml"
_WILDCARD = re.compile(r"[*?[]")


def discover(start: Path | None = None) -> Path | None:
    """The nearest configuration from this or the working folder upwards, as far as the top of the repository."""
    here = start or Path.cwd()
    top = repository_root(here)
    for folder in (here, *here.parents):
        if (folder / FILE_NAME).is_file():
            return Path(relative(folder / FILE_NAME))
        if (project := folder / PYPROJECT).is_file():
            from skosqa.gate.configuration_file import has_our_table

            if has_our_table(project):
                return Path(relative(project))
        if folder.resolve() == top:
            break
    return None


def options_of(path: str | os.PathLike[str] | None, flags: Mapping[str, Any]) -> Options:
    """The settings of the file, if there is one, overruled by those flags that were given."""
    values = {}
    if path:
        from skosqa.gate.configuration_file import ConfigurationFile

        values = ConfigurationFile(Path(path)).values()
    given = {name: value for name, value in flags.items() if value not in (None, (), {})}
    for name in given.keys() & {"select", "ignore", "languages"}:
        given[name] = lower_names(given[name])
    if "languages" in given:
        from skosqa.gate.configuration_file import language_tags

        language_tags(given["languages"])
    if "select" in given:
        values.pop("ignore", None)  # --select runs exactly the rules that it names
    given["ignore"] = values.get("ignore", ()) + given.get("ignore", ())
    given["limits"] = values.get("limits", {}) | given.get("limits", {})
    return Options.of(**values | given)


def configured_inputs(options: ReadOptions) -> tuple[str, ...]:
    """The configuration's inputs with their wildcards filled in."""
    inputs: list[str] = []
    for pattern in options.inputs:
        if not (found := _matching(pattern, options)):
            raise SkosqaError(f'the configured input "{pattern}" matches no file')
        inputs += found
    return tuple(inputs)


def as_configured(inputs: Sequence[str], options: ReadOptions) -> Sequence[str]:
    """The configuration's own words for these inputs, wildcards and all, if it is they that it names."""
    configured = [name for pattern in options.inputs for name in _matching(pattern, options)]
    return options.inputs if inputs and list(inputs) == configured else inputs


def leaves_out_inputs(inputs: Sequence[str], options: ReadOptions) -> bool:
    """Whether a configured input is not among these, so that a run on them sees only some of the vocabulary."""
    given = {Path(os.path.realpath(name)) for name in inputs}
    configured = (Path(os.path.realpath(name)) for pattern in options.inputs for name in _matching(pattern, options))
    return any(given.isdisjoint((path, *path.parents)) for path in configured)


def _matching(pattern: str, options: ReadOptions) -> list[str]:
    if not _WILDCARD.search(pattern) or os.path.lexists(pattern):
        return [pattern]
    import glob

    found = sorted(Path(name).as_posix() for name in glob.glob(pattern, recursive=True))  # noqa: PTH207
    return [within_repository(name, options.folder) for name in found if not options.excludes(name)]
