"""Reads skosqa.toml, or [tool.skosqa] in pyproject.toml, and names the line of a faulty setting.

The file may come with a stranger's pull request. So it cannot switch on the network, name code to load, or have
a file outside its repository read into a report.
"""

import os
import re
import tomllib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from skosqa.core.errors import SkosqaError, unknown
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.options import EVERYWHERE, FAIL_ON, Exemption, ReadOptions, RuleOptions, lower_names
from skosqa.core.repository import PYPROJECT, is_url, relative, within_repository
from skosqa.engine.catalogue import conventions
from skosqa.engine.selection import choose, refuse_ignoring
from skosqa.gate.house_rules.rulebook import SHAPE_RULES, Rulebook
from skosqa.rdf.namespaces import expand
from skosqa.readers.sources.limits import Limits

VERSION = 1
_FLAGS_ONLY = ("online", "allow-private", "nlp-models")
_IGNORE_KEYS = ("rule", "scheme", "resource", "file", "fingerprint", "reason")
_OUR_TABLE = lazy_regex(rb"^\s*\[*\s*(?:tool\.)?skosqa\b", re.M)


def has_our_table(project: Path) -> bool:
    """Looked at as text first: another tool's broken table is not ours to complain of."""
    return bool(_OUR_TABLE.search(_content(project))) and ConfigurationFile(project).table is not None


def is_nested(path: Path, keys: Iterable[str]) -> bool:
    """Whether the settings stand under [tool.skosqa], in a file with these keys at its top."""
    return path.name == PYPROJECT or set(keys) == {"tool"}


class ConfigurationFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.folder = relative(path.parent)
        try:
            self.text = _content(path).decode("utf-8-sig")
            document = tomllib.loads(self.text)
        except UnicodeDecodeError as error:
            raise SkosqaError(f"{path}: is not in UTF-8; save it again in that encoding") from error
        except (ValueError, RecursionError) as error:
            raise SkosqaError(f"{path}: is not valid TOML: {error}") from error
        tools = document.get("tool")
        nested = tools.get("skosqa") if isinstance(tools, dict) else None
        self.table = nested if is_nested(path, document) else document

    def values(self) -> dict[str, Any]:
        """By the names that `Options.of` takes."""
        if not isinstance(self.table, dict):
            raise SkosqaError(f"{self.path}: has no [tool.skosqa] table")
        with self._at("version"):
            _check_version(self.table.get("version", VERSION))
        readers = self._readers()
        values: dict[str, Any] = {"folder": self.folder}
        for key, value in self.table.items():
            with self._at(key):
                if key in _FLAGS_ONLY:
                    raise SkosqaError(f"{key} cannot be set in a file, which a pull request may change; give --{key}")
                if key not in (*readers, "version"):
                    raise unknown("key", key, readers)
            if key in readers:
                with self._at(key, f"{key}: "):
                    values["exemptions" if key == "ignores" else key.replace("-", "_")] = readers[key](value)
        self._check_rules(values)
        return values

    def _readers(self) -> dict[str, Callable[[Any], Any]]:
        return {
            **dict.fromkeys(("inputs", "house-rules", "shapes", "records", "word-lists"), self._paths),
            **dict.fromkeys(("namespaces", "accept"), _texts),
            **dict.fromkeys(("select", "ignore"), lambda v: lower_names(_texts(v))),
            **dict.fromkeys(("hierarchy-properties", "retirement-properties"), _iris),
            **dict.fromkeys(("each", "nlp"), _switch),
            **dict.fromkeys(("profile", "base-iri"), _text),
            "exclude": _patterns,
            "languages": lambda v: language_tags(lower_names(_texts(v))),
            "fail-on": _level,
            "baseline": lambda v: self._path(_text(v)),
            "previous": self._release,
            "rules": lambda v: {rule: _table(options, rule) for rule, options in _table(v).items()},
            "kinds": _kinds,
            "conventions": _conventions,
            "known-namespaces": lambda v: {_iris(iri)[0]: _texts(terms) for iri, terms in _table(v).items()},
            "limits": _limits,
            "terms": _terms,
            "ignores": _exemptions,
        }

    def _paths(self, value: Any) -> tuple[str, ...]:
        return tuple(map(self._path, _texts(value)))

    def _path(self, name: str) -> str:
        if is_url(name):
            raise SkosqaError(f'"{name}" would use the network; give a URL on the command line')
        path = within_repository(relative(Path(self.folder, _with_slashes(name))), self.folder)
        return "./-" if path == "-" else path

    def _release(self, value: Any) -> str:
        name = _text(value)
        if name.startswith("-"):
            raise SkosqaError(f'"{name}" is no file and no git ref')
        path = self._path(name)
        return path if os.path.lexists(path) else name

    def _check_rules(self, values: Mapping[str, Any]) -> None:
        """Here, and not when they are used, so that the error can name the line."""
        rules = Rulebook(RuleOptions(house_rules=values.get("house_rules", ()))).rules | SHAPE_RULES
        for key in ("profile", "select", "ignore"):
            with self._at(key):
                choose(RuleOptions(**{key: values[key]} if key in values else {}), rules)
        for rule, options in values.get("rules", {}).items():
            with self._at(rule):
                choose(RuleOptions(rules={rule: options}), rules)
        for exemption in values.get("exemptions", ()):
            with self._at("ignores"):
                refuse_ignoring(exemption.rules, rules)

    @contextmanager
    def _at(self, key: str, prefix: str = "") -> Iterator[None]:
        try:
            yield
        except SkosqaError as error:
            raise SkosqaError(f"{self.path}{self._line(key, str(error))}: {prefix}{error}") from error

    def _line(self, key: str, complaint: str) -> str:
        """tomllib keeps no positions. This finds the key, and from there the first name that the complaint quotes."""
        lines = self.text.split("\n")
        ours = _OUR_TABLE.search(self.text.encode()) if self.path.name == PYPROJECT else None
        start = self.text.encode()[: ours.end()].count(b"\n") if ours else 0
        found = None
        for word in (key, *re.findall(r'"([^"]+)"', complaint)[:1]):
            pattern = re.compile(rf"[^#]*?(?<![\w-]){re.escape(word)}(?![\w-])")
            found = next((row for row in range(found or start, len(lines)) if pattern.match(lines[row])), found)
        return "" if found is None else f":{found + 1}"


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise SkosqaError(f"{path}: cannot read the configuration: {error.strerror}") from error


def _check_version(version: Any) -> None:
    if type(version) is not int or version < 1:
        raise SkosqaError(f"version must be {VERSION}, not {version!r}")
    if version > VERSION:
        raise SkosqaError(
            f"this configuration is of version {version}, and this skosqa reads {VERSION}; upgrade skosqa"
        )


def _text(value: Any) -> str:
    if not isinstance(value, str) or not value.strip() or "\0" in value:
        raise SkosqaError(f"expected a text in quotes, not {value!r}")
    return value


def _texts(value: Any) -> tuple[str, ...]:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        raise SkosqaError("expected a list of texts; single findings are ignored under [[ignores]]")
    return tuple(map(_text, value if isinstance(value, list) else [value]))


def _patterns(value: Any) -> tuple[str, ...]:
    return tuple(map(_with_slashes, _texts(value)))


def _with_slashes(path: str) -> str:
    """A file that was written on Windows must mean the same in CI."""
    return path.replace("\\", "/")


def language_tags(tags: tuple[str, ...]) -> tuple[str, ...]:
    """No label would have a mistyped one, so every concept would lack a translation."""
    from skosqa.lexical.language.tags import intended_tag, is_valid_tag

    for tag in tags:
        if not is_valid_tag(tag):
            example = intended_tag(tag) or "en, es or pt-BR"
            raise SkosqaError(f'"{tag}" is not a language tag; write one like {example}')
    return tags


def _iris(value: Any) -> tuple[str, ...]:
    iris = tuple(expand(name.strip("<>")) for name in _texts(value))
    for iri in iris:
        if not is_url(iri) and not iri.startswith(("urn:", "tag:", "info:")):
            raise SkosqaError(f'"{iri}" is not a full IRI')
    return iris


def _switch(value: Any) -> bool:
    if not isinstance(value, bool):
        raise SkosqaError(f"expected true or false, not {value!r}")
    return value


def _table(value: Any, name: str = "") -> dict[str, Any]:
    if not isinstance(value, dict):
        hint = f'; write "{name}".severity = "warning" or "{name}".enabled = false' if name else ""
        raise SkosqaError(f"expected a table, not {value!r}{hint}")
    return value


def _level(value: Any) -> str:
    if value not in FAIL_ON:
        raise unknown("level", str(value), FAIL_ON)
    return str(value)


def _kinds(value: Any) -> dict[str, str]:
    from skosqa.lexical.kinds import Kind

    kinds = {iri: _text(kind) for iri, kind in _table(value).items()}
    for kind in kinds.values():
        if kind not in list(Kind):
            raise unknown("kind", kind, Kind)
    return kinds


def _conventions(value: Any) -> dict[str, dict[str, bool]]:
    stated = {}
    for name, scopes in _table(value).items():
        if name not in conventions():
            raise unknown("convention", name, conventions())
        by_scope = scopes if isinstance(scopes, dict) else {EVERYWHERE: scopes}
        stated[name] = {scope: _switch(holds) for scope, holds in by_scope.items()}
    return stated


def _limits(value: Any) -> dict[str, int]:
    for name, limit in _table(value).items():
        if type(limit) is not int or limit < 1:
            raise SkosqaError(f'"{name}" must be a whole number above 0, not {limit!r}')
    Limits.of(ReadOptions(limits=value))
    return dict(value)


def _terms(value: Any) -> dict[str, Any]:
    from skosqa.readers.termlists.column_names import Tags

    try:
        Tags(_table(value))
    except SkosqaError as error:
        raise SkosqaError(str(error).removeprefix("[terms]: ")) from error
    return dict(value)


def _exemptions(value: Any) -> tuple[Exemption, ...]:
    if not isinstance(value, list):
        raise SkosqaError("begin each entry with [[ignores]], in double brackets")
    return tuple(_exemption(_table(entry), number) for number, entry in enumerate(value, 1))


def _exemption(entry: Mapping[str, Any], number: int) -> Exemption:
    for key in sorted(entry.keys() - set(_IGNORE_KEYS)):
        raise unknown("key", key, _IGNORE_KEYS)
    if not str(entry.get("reason", "")).strip():
        raise SkosqaError(f"entry {number} needs a reason, for whoever reads it next year")
    rules, schemes, resources, files, prints = (_texts(entry.get(key, [])) for key in _IGNORE_KEYS[:-1])
    if not (rules or schemes or resources or files or prints):
        raise SkosqaError(f"entry {number} would ignore everything; give a rule, scheme, resource, file or fingerprint")
    return Exemption(_text(entry["reason"]), lower_names(rules), schemes, resources, _patterns(list(files)), prints)
