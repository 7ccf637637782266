"""Turns a check's defects into findings: each gets its severity, line, fingerprint and real statements."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count

from skosqa.checks.defects import Defect, text_of
from skosqa.engine.selection import Choice
from skosqa.engine.stated_changes import Changes
from skosqa.findings.blanks import Blank
from skosqa.findings.finding import Finding, FindingLabel, Fix, Pattern, Severity
from skosqa.model.usage import records_with
from skosqa.model.vocabulary import UNNAMED, Vocabulary
from skosqa.rdf.relative_iris import NO_BASE, as_written
from skosqa.rdf.store import Location, Store
from skosqa.rdf.terms import Resource, is_blank, ntriples

_ONE_STEP_DOWN = {Severity.ERROR: Severity.WARNING, Severity.WARNING: Severity.INFO, Severity.INFO: Severity.INFO}


def findings_from(defects: Iterable[Defect], choice: Choice, vocabulary: Vocabulary) -> Iterator[Finding]:
    alike: dict[str, list[Finding]] = {}
    for identity, finding in _placed(defects, choice, vocabulary):
        alike.setdefault(identity, []).append(finding)
    for identity, findings in alike.items():
        # Findings with one identity are numbered, and checks yield them in no fixed order.
        if len(findings) > 1:
            findings.sort(key=lambda f: ([_lasting_name(r, vocabulary) for r in f.resources], f.message, f.resources))
            findings[1:] = [replace(f, fingerprint=_digest(identity, n)) for n, f in enumerate(findings[1:], 2)]
        yield from findings


def _placed(defects: Iterable[Defect], choice: Choice, vocabulary: Vocabulary) -> Iterator[tuple[str, Finding]]:
    rule, changes = choice.rule, vocabulary.view(Changes)
    for defect in defects:
        label = defect.label
        identity = _identity(rule.id, defect.resources, label[1:4] if label else (), defect.key, vocabulary)
        finding = Finding(
            rule=rule.id,
            severity=_ONE_STEP_DOWN[choice.severity] if defect.minor else choice.severity,
            message="A" + defect.message[1:] if defect.message.startswith(UNNAMED) else defect.message,
            resources=tuple(dict.fromkeys(defect.resources)),
            label=FindingLabel(label.text, label.language or None, label.property) if label else None,
            location=_locate(defect, vocabulary),
            fingerprint=_digest(identity, 1),
            advice=rule.advice,
            fixes=changes.fixes(defect.fixes),
            confidence=None if defect.confidence is None else round(defect.confidence, 2),
            evidence=tuple(defect.evidence),
            path=tuple(defect.path),
            key=defect.key,
            choices=changes.fixes(defect.choices),
            pattern=defect.pattern,
            explains=tuple(defect.explains),
            edition=max(rule.edition, defect.edition),
            uses=records_with(vocabulary, defect.resources) if defect.uses is None else defect.uses,
            blanks=_blanks(defect),
        )
        yield identity, _without_supplied_base(finding, vocabulary.store)


def _blanks(defect: Defect) -> tuple[Blank, ...]:
    if defect.blanks or not (label := defect.label):
        return tuple(defect.blanks)
    return (text_of(label),)


def _without_supplied_base(finding: Finding, store: Store) -> Finding:
    """Its texts give a relative IRI as the file does."""

    def retitled(fixes: Iterable[Fix]) -> tuple[Fix, ...]:
        return tuple(replace(fix, title=as_written(fix.title, store)) for fix in fixes)

    pattern = finding.pattern
    titles = [fix.title for fix in (*finding.fixes, *finding.choices)]
    if NO_BASE not in " ".join((finding.message, *finding.evidence, *titles, *(pattern or ())[:4])):
        return finding
    return replace(
        finding,
        message=as_written(finding.message, store),
        evidence=tuple(as_written(line, store) for line in finding.evidence),
        fixes=retitled(finding.fixes),
        choices=retitled(finding.choices),
        pattern=pattern and Pattern._make((*(as_written(text, store) for text in pattern[:4]), *pattern[4:])),
    )


def fingerprints_under(key: str, finding: Finding, vocabulary: Vocabulary) -> Iterator[str]:
    """Those that the finding would have with another key: as the first of its like, as the second, and so on."""
    label = finding.label and (finding.label.property, finding.label.text, finding.label.language or "")
    identity = _identity(finding.rule, finding.resources, label or (), key, vocabulary)
    return (_digest(identity, occurrence) for occurrence in count(1))


def _locate(defect: Defect, vocabulary: Vocabulary) -> Location | None:
    if isinstance(defect.at, Location):
        return defect.at
    statement = defect.at or (defect.label and defect.label.statement())
    witness = vocabulary.entailment.witness(statement) if statement else None
    if not witness and defect.resources:
        witness = vocabulary.store.introduction(defect.resources[0])
    return vocabulary.store.locate(witness) if witness else None


def _identity(rule: str, resources: Iterable[Resource], label: Iterable[str], key: str, vocabulary: Vocabulary) -> str:
    """Holds no line, message or order. Users' baselines store its digest, so it must not change."""
    names = sorted({_lasting_name(resource, vocabulary) for resource in resources})
    return "\0".join((rule, *names, *label, key)).replace("\r\n", "\n")


def _lasting_name(resource: Resource, vocabulary: Vocabulary) -> str:
    """A blank node gets another name in every syntax, so it is known by what is said of it."""
    if not is_blank(resource):
        return resource
    about = vocabulary.store.about(resource)
    return " ".join(sorted(f"{p} {'_' if is_blank(value) else ntriples(value)}" for _, p, value in about))


def _digest(identity: str, occurrence: int) -> str:
    return hashlib.sha256(f"{identity}\0{occurrence}".encode(errors="surrogatepass")).hexdigest()[:16]
