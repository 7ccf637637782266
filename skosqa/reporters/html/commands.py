"""The commands that the page offers for applying a reviewer's decisions to the vocabulary that was checked."""

import os
import re
import shlex
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from skosqa.core.options import Options
from skosqa.core.repository import file_of, is_file_name
from skosqa.engine.report import Report
from skosqa.gate.baseline_file import BASELINE
from skosqa.rdf import syntaxes

_DECISIONS = "skosqa-decisions.json"
_MOST_NAMED = 8  # more files than this are named by their folder
_EDITABLE = (*syntaxes.SYNTAX_BY_SUFFIX, ".ndjson", ".jsonl", ".csv", ".tsv", ".txt", ".xlsx")


class Commands(NamedTuple):
    fix: str
    in_place: bool  # whether `fix` edits the inputs, or writes the mended vocabulary elsewhere
    remember: str
    baseline: str


def commands(report: Report) -> Commands:
    options = report.options
    names = [_file(name) for name in report.inputs]
    in_place = report.is_mendable and all(map(_is_editable, names))
    # It is the last input, and named there without the query of its address, which may hold a key.
    endpoint = names.pop() if options.reading.sparql else ""
    inputs = [*dict.fromkeys(names), "--sparql", endpoint] if endpoint else _inputs(list(dict.fromkeys(names)))
    common = [*inputs, *_flags(options), "--decisions", _DECISIONS]
    output = [] if in_place else ["--patch", "changes.ru"] if options.reading.each or endpoint else ["-o", "mended.ttl"]
    baseline = options.gate.baseline or BASELINE
    return Commands(
        fix=_line("fix", *common, *output),
        in_place=in_place,
        remember=_line("check", *common, "--write-baseline", baseline),
        baseline=baseline,
    )


def _file(name: str) -> str:
    return "-" if name == "<stdin>" else file_of(name)


def _is_editable(name: str) -> bool:
    path = PurePath(name.lower())
    suffix = path.with_suffix("").suffix if path.suffix[1:] in syntaxes.CODECS else path.suffix
    return is_file_name(name) and suffix in _EDITABLE


def _inputs(names: list[str]) -> list[str]:
    if len(names) > _MOST_NAMED and all(map(is_file_name, names)) and len({PurePath(n).anchor for n in names}) == 1:
        return [os.path.commonpath(names) or "."]
    return names or ["FILE"]


def _flags(options: Options) -> Iterator[str]:
    """Those on which it depends whether the same findings, with the same fingerprints, are met again."""
    if options.reading.each:
        yield "--each"
    if options.network.online:
        yield "--online"
    values = [
        ("--profile", options.selection.profile if options.selection.profile != "default" else ""),
        ("--select", ",".join(options.selection.select)),
        ("--language", ",".join(options.model.languages)),
        ("--base-iri", options.reading.base_iri),
        ("--previous", options.gate.previous),
        *(("--namespace", namespace) for namespace in options.model.namespaces),
        *(("--graph", graph) for graph in options.reading.graphs),
        *(("--scheme", scheme) for scheme in options.gate.schemes),
        *(("--shapes", shapes) for shapes in options.selection.shapes),
        *(("--records", records) for records in options.reading.records),
    ]
    for flag, value in values:
        if value:
            yield from (flag, value)


def _line(*words: str) -> str:
    return " ".join(map(_quoted, ("skosqa", *words)))


def _quoted(word: str) -> str:
    """The command may be run on another system. Double quotes mean the same in sh, cmd and PowerShell."""
    word = word.replace(os.sep, "/")
    if re.fullmatch(r"[\w./:,-]+", word):
        return word
    return shlex.quote(word) if re.search(r'["$`\\!%\n]', word) else f'"{word}"'
