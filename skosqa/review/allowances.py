"""What the project says is fine: dismissed findings, accepted words and stated conventions, in its own files.

Edits keep the user's comments and layout. Nothing is written here.
"""

import codecs
import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import Array, InlineTable

from skosqa.core.errors import SkosqaError
from skosqa.core.options import EVERYWHERE
from skosqa.findings.finding import Finding
from skosqa.gate.configuration_file import is_nested
from skosqa.reporters.control_characters import visible
from skosqa.reporters.sentences import shortened
from skosqa.review.journal import Replacement, content_of

FINDING, IGNORE, WORD, CONVENTION = "finding", "ignore", "word", "convention"
_LONGEST_COMMENT = 200
_COMMENTED = re.compile(r"""^\s*(["'])(.+?)\1\s*,?[ \t]*#[ \t]*(.*?)\s*$""", re.M)
_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be", b"": "utf-8"}


class Allowance(NamedTuple):
    kind: str
    key: str  # a fingerprint, an entry's conditions, a word, or a convention's name
    about: str = ""  # a finding's message, or a convention's scope
    reason: str = ""
    holds: bool = True  # false for a convention that is denied


class _TextFile:
    """Its text has plain line ends. The bytes get back the file's own, and its encoding."""

    def __init__(self, path: Path) -> None:
        self.path, self._before = path, content_of(path)
        content = self._before or b""
        self._mark = next(mark for mark in _MARKS if content.startswith(mark))
        try:
            text = content.removeprefix(self._mark).decode(_MARKS[self._mark])
        except UnicodeDecodeError as error:
            raise SkosqaError(f"{path}: is not in UTF-8; save it again in that encoding") from error
        self._line_end = "\r\n" if "\r\n" in text else "\n"
        self.text = self.original = text.replace("\r\n", "\n")

    def replacement(self) -> Replacement:
        content = self.text.replace("\n", self._line_end).encode(_MARKS[self._mark])
        return Replacement(self.path, self._before, self._mark + content)


class Allowances:
    def __init__(self, configuration: Path, word_lists: Sequence[str]) -> None:
        self._file = _TextFile(configuration)
        # A stranger's configuration may name any file of the repository as a word list.
        self._lists = [_TextFile(Path(name)) for name in word_lists if Path(name).resolve().suffix.lower() == ".txt"]
        try:
            self._document = tomlkit.parse(self._file.text)
        except TOMLKitError as error:
            raise SkosqaError(f"{configuration}: is not valid TOML: {error}") from error
        self._is_nested = is_nested(configuration, self._document)

    @property
    def _table(self) -> Any:
        document: Any = self._document
        return document["tool"]["skosqa"] if self._is_nested else document

    def __iter__(self) -> Iterator[Allowance]:
        for entry in self._table.get("ignores", ()):
            reason = str(entry["reason"])
            for fingerprint, message in _commented(entry.get("fingerprint", [])).items():
                yield Allowance(FINDING, fingerprint, message or f"The finding {fingerprint}", reason)
            if not entry.get("fingerprint"):
                yield Allowance(IGNORE, _conditions(entry), reason=reason)
        for word, reason in _commented(self._table.get("accept", [])).items():
            yield Allowance(WORD, word, reason=reason)
        for word, _, reason in (line.partition("#") for file in self._lists for line in file.text.splitlines()):
            if word.strip():
                yield Allowance(WORD, word.strip(), reason=reason.strip())
        for name, scopes in self._table.get("conventions", {}).items():
            comment = getattr(getattr(scopes, "trivia", None), "comment", "").lstrip("# ")
            for scope, holds in (scopes if isinstance(scopes, Mapping) else {EVERYWHERE: scopes}).items():
                yield Allowance(CONVENTION, name, scope, comment, bool(holds))

    def dismiss(self, findings: Sequence[Finding], reason: str) -> None:
        """One entry for findings of one rule. Each has its message beside it, for whoever reads the file."""
        lines = (f'  "{finding.fingerprint}", # {_comment(finding.message)}' for finding in findings)
        fingerprints = tomlkit.array("\n".join(("[", *lines, "]")))
        entries = self._table.get("ignores")
        entry = tomlkit.inline_table() if isinstance(entries, Array) else tomlkit.table()
        entry.update(rule=findings[0].rule, reason=reason, fingerprint=fingerprints)
        if entries is None:
            entry.trivia.indent = "\n" if self._file.text.strip() and not self._file.text.endswith("\n\n") else ""
            self._table["ignores"] = tomlkit.aot()
        self._table["ignores"].append(entry)

    def accept(self, word: str, reason: str) -> None:
        """Into the first word list, or else the configuration's `accept`."""
        if self._lists:
            file = self._lists[0]
            gap = "\n" if file.text and not file.text.endswith("\n") else ""
            file.text += f"{gap}{word}{f'  # {_comment(reason)}' if reason else ''}\n"
            return
        # The new line goes into the list's own text, so that its comments stay where they are.
        known = self._table.get("accept", tomlkit.array())
        inner = known.as_string()[1:-1] if isinstance(known, Array) else known.as_string()
        line = tomlkit.item(word).as_string() + "," + (f" # {_comment(reason)}" if reason else "")
        lines = ["[", f"  {line}", *(f"  {old.strip()}" for old in inner.split("\n") if old.strip()), "]"]
        self._table["accept"] = tomlkit.array("\n".join(lines))

    def state(self, name: str, scope: str, holds: bool, reason: str) -> None:
        if "conventions" not in self._table:
            self._table["conventions"] = tomlkit.table()
        stated = self._table["conventions"]
        if not isinstance(stated.get(name), Mapping):
            scopes = tomlkit.inline_table()
            scopes.update({EVERYWHERE: stated[name]} if name in stated else {})
            stated[name] = scopes
        stated[name][scope] = holds
        item = stated[name]
        if reason and hasattr(item, "trivia") and not isinstance(stated, InlineTable):
            item.comment("; ".join(filter(None, (item.trivia.comment.lstrip("# "), _comment(reason)))))

    def take_back(self, allowance: Allowance) -> None:
        kind, key, scope, _, _ = allowance
        table = self._table
        if kind == WORD:
            _remove(table, "accept", key)
            for file in self._lists:
                lines = file.text.splitlines(keepends=True)
                file.text = "".join(line for line in lines if line.partition("#")[0].strip() != key)
        elif kind == CONVENTION:
            scopes = table["conventions"][key]
            if isinstance(scopes, Mapping) and len(scopes) > 1:
                del table["conventions"][key][scope]
            else:
                del table["conventions"][key]
        else:
            self._drop_ignores(allowance)

    def _drop_ignores(self, allowance: Allowance) -> None:
        entries = self._table.get("ignores", [])
        for place, entry in reversed(list(enumerate(entries))):
            if allowance.kind == FINDING:
                # Left without a fingerprint, the entry would ignore its whole rule.
                is_spent = _remove(entry, "fingerprint", allowance.key) and "fingerprint" not in entry
            else:
                is_spent = not entry.get("fingerprint") and _conditions(entry) == allowance.key
            if is_spent:
                del entries[place]

    def changed_files(self) -> list[tuple[Replacement, str, str]]:
        """Each with its text before and after."""
        self._file.text = self._document.as_string()
        try:
            is_proved = _filled(tomllib.loads(self._file.text)) == _filled(self._document.unwrap())
        except tomllib.TOMLDecodeError:
            is_proved = False
        if not is_proved:
            raise SkosqaError(f"{self._file.path}: cannot be edited without harm to its layout; edit it by hand")
        return [(f.replacement(), f.original, f.text) for f in (self._file, *self._lists) if f.text != f.original]


def _filled(value: Any) -> Any:
    """Without empty tables and lists, which may leave no trace in the text."""
    if not isinstance(value, dict):
        return value
    return {key: filled for key, inner in value.items() if (filled := _filled(inner)) not in ([], {})}


def _commented(value: Any) -> dict[str, str]:
    """The texts of a list, each with the comment on its line. One text may stand for a list."""
    if isinstance(value, str):
        return {str(value): ""}
    comments = {text: words for _, text, words in _COMMENTED.findall(value.as_string())} if value else {}
    return {str(text): comments.get(text, "") for text in value}


def _conditions(entry: Mapping[str, Any]) -> str:
    return "; ".join(f"{key} {', '.join(_commented(value))}" for key, value in entry.items() if key != "reason")


def _comment(text: str) -> str:
    return shortened(visible(text), _LONGEST_COMMENT)


def _remove(table: Any, key: str, text: str) -> bool:
    """Takes a text out of a list, and the list too if it is then empty."""
    texts = [table[key]] if isinstance(table.get(key), str) else table.get(key, [])
    places = [place for place, each in enumerate(texts) if each == text]
    if places and len(places) == len(texts):
        del table[key]
    else:
        for place in reversed(places):
            del texts[place]
    return bool(places)
