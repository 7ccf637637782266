"""The report formats, and which of them goes where."""

import io
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, TextIO

from skosqa.core import atomic_writes
from skosqa.core.errors import SkosqaError

if TYPE_CHECKING:
    from skosqa.engine.report import Report

# The extensions that suit each format. An extension means the first format that lists it.
FORMATS = {
    "text": (".txt",),
    "json": (".json",),
    "html": (".html", ".htm"),
    "sarif": (".sarif", ".json"),
    "github": (),
    "gitlab": (".json",),
    "junit": (".xml",),
    "csv": (".csv",),
    "markdown": (".md", ".markdown"),
    "dqv": (),  # not .ttl, which is more likely a vocabulary
}
# The usual names of reports whose extension is not enough, so that one run can write them all.
_BY_ENDING = {".sarif.json": "sarif", "gl-code-quality-report.json": "gitlab", ".dqv.ttl": "dqv"}
# Only for files: their `write` takes bytes.
_BINARY = {".xlsx": "xlsx"}


def format_of(path: Path, asked: str | None) -> str:
    """The extension decides, unless the format asked for suits it too or the extension says nothing."""
    if named := next((name for ending, name in _BY_ENDING.items() if path.name.lower().endswith(ending)), None):
        return named
    if binary := _BINARY.get(path.suffix.lower()):
        return binary
    suiting = [name for name, suffixes in FORMATS.items() if path.suffix.lower() in suffixes]
    if asked and (asked in suiting or not suiting):
        return asked
    if not suiting:
        known = ", ".join(dict.fromkeys(suffixes[0] for suffixes in FORMATS.values() if suffixes))
        known = ", ".join((known, *_BINARY))
        raise SkosqaError(f"{path}: cannot tell the format from this name; end it in {known}, or give --format")
    return suiting[0]


def write(report: "Report", name: str, stream: TextIO) -> None:
    import_module(f"skosqa.reporters.{name}").write(report, stream)


def as_file(report: "Report", name: str, path: Path) -> atomic_writes.NewFile:
    def fill(file: BinaryIO) -> None:
        if name in _BINARY.values():
            import_module(f"skosqa.reporters.{name}").write(report, file)
            return
        stream = io.TextIOWrapper(file, encoding="utf-8", errors="backslashreplace", newline="")
        write(report, name, stream)
        stream.detach()

    return atomic_writes.NewFile(path, fill)


def save(report: "Report", name: str, path: Path) -> None:
    atomic_writes.save([as_file(report, name, path)])
