"""The baseline file: the findings that a vocabulary is allowed to keep. JSON, sorted, one finding a line."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from skosqa.core.atomic_writes import NewFile, save
from skosqa.core.errors import SkosqaError
from skosqa.core.stored_formats import StoredFormat
from skosqa.findings.finding import KnownFinding

BASELINE = "skosqa-baseline.json"  # its usual name
# Of the catalogue. It goes up with each release that has a new rule, or a rule that reaches further.
EDITION = 2
_FORMAT = StoredFormat("skosqa-baseline", 2, "findings", "baseline", "write one with --write-baseline {path}")


@dataclass(frozen=True)
class Baseline:
    findings: Sequence[KnownFinding] = ()
    # The edition in which each rule last ran for it. One run of a few rules must not speak for the others.
    rules: Mapping[str, int] = field(default_factory=dict)
    # For every other rule. One that was switched off is covered: its findings could have been recorded.
    edition: int = EDITION

    def edition_of(self, rule: str) -> int:
        return self.rules.get(rule, self.edition)


def read_baseline(path: Path) -> Baseline:
    content = _FORMAT.read(path)
    findings = [_known(entry, f"{path}: finding {number}") for number, entry in enumerate(content[_FORMAT.key], 1)]
    if content["version"] == 1:
        return Baseline(findings, edition=1)
    rules, edition = content.get("rules"), content.get("edition")
    if not isinstance(rules, dict) or not all(type(n) is int and n > 0 for n in (edition, *rules.values())):
        raise SkosqaError(f'{path}: a baseline needs the number of an "edition", and "rules" with such a number each')
    return Baseline(findings, rules, content["edition"])


def write_baseline(baseline: Baseline, path: Path) -> int:
    """Returns the number of findings written."""
    distinct = sorted({entry.fingerprint: entry for entry in baseline.findings}.values())
    lines = ",\n".join(f"    {json.dumps(_as_json(entry), ensure_ascii=False)}" for entry in distinct)
    head = {"format": _FORMAT.name, "version": _FORMAT.version, "edition": baseline.edition, "rules": baseline.rules}
    text = "{\n" + "".join(f'  "{key}": {json.dumps(value, sort_keys=True)},\n' for key, value in head.items())
    text += f'  "findings": [\n{lines}\n  ]\n}}\n' if lines else '  "findings": []\n}\n'
    save([NewFile(path, text.encode(errors="backslashreplace"))])
    return len(distinct)


def _as_json(entry: KnownFinding) -> dict[str, Any]:
    keys = ("part", "rule", "message", "label", "resources", "lacks", "fingerprint")
    return {key: getattr(entry, key) for key in keys if getattr(entry, key)}


def _known(entry: Any, where: str) -> KnownFinding:
    if not isinstance(entry, dict) or not entry.get("fingerprint") or not entry.get("rule"):
        raise SkosqaError(f'{where} needs a "rule" and a "fingerprint"')
    texts = {key: entry.get(key, "") for key in ("part", "rule", "message", "label", "fingerprint")}
    lists = {key: entry.get(key, []) for key in ("resources", "lacks")}
    for values in (list(texts.values()), *lists.values()):
        if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
            raise SkosqaError(f'{where}: "resources" and "lacks" must be lists of texts, and every other value a text')
    return KnownFinding(resources=tuple(lists["resources"]), lacks=tuple(lists["lacks"]), **texts)
