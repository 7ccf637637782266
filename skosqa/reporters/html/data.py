"""The data that the page's scripts draw from: every finding and the thesaurus, as compressed JSON."""

import json
import zlib
from base64 import b64encode
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice, repeat
from typing import Any

from skosqa.engine.conflicts import Alternative, conflicts
from skosqa.engine.report import Report
from skosqa.engine.typed_fixes import HOLE, Form, forms
from skosqa.findings import decisions
from skosqa.findings.blanks import KINDS
from skosqa.findings.finding import Change, Finding, Fix
from skosqa.lexical.language.tags import is_valid_tag
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Statement, ntriples
from skosqa.reporters.html.filters import tag_in_words
from skosqa.reporters.html.mappings import MappingReport
from skosqa.reporters.html.overview import Overview
from skosqa.reporters.html.thesaurus import Thesaurus
from skosqa.reporters.reading_order import Item

Numbers = Mapping[Resource, int]

# On GTAA, zlib's default level takes over twice the time to save 4% of the size.
_LEVEL = 4
_FINDINGS_AT_ONCE = 2_000
# Of one rule. Nobody types more in a round, and the next report offers the next.
_MOST_TYPED = 2_000
_json = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


def embedded(report: Report, overview: Overview) -> str:
    """In base64, which no text of the user's can break out of."""
    # A lone surrogate becomes its JSON escape. Unlike gzip, zlib's format holds no time or name of a system.
    packer = zlib.compressobj(_LEVEL)
    packed = [packer.compress(piece.encode(errors="backslashreplace")) for piece in _pieces(report, overview)]
    return b64encode(b"".join((*packed, packer.flush()))).decode()


def _pieces(report: Report, overview: Overview) -> Iterator[str]:
    """One JSON object, a part at a time, so that the whole is never in memory."""
    target = report.target if isinstance(report, MappingReport) else None
    typed = dict(_forms(report, overview.findings))
    fields = [field for some in typed.values() for form in some for field in form.fields]
    mentioned = {*_mentioned(report.findings), *(term for field in fields for term in _resources(field.change))}
    thesaurus = Thesaurus(report.vocabulary, mentioned, target)
    yield '{"thesaurus":'
    yield _json(thesaurus.outline())
    yield ',"texts":'
    yield from _array(thesaurus.columns())
    yield ',"findings":'
    yield from _array(_batches(overview.findings, overview.schemes_of_findings, thesaurus.numbers))
    yield ',"causes":'
    yield from _array(_causes(overview.items))
    yield ',"conflicts":'
    yield _json(_conflicts(overview.findings))
    yield ',"forms":'
    yield from _array([place, [_form(form, thesaurus.numbers) for form in some]] for place, some in typed.items())
    tags = thesaurus.languages.union(finding.label.language or "" for finding in report.findings if finding.label)
    tags.update(field.language for field in fields)
    about = {
        "title": overview.title,
        "proposesMappings": overview.proposes_mappings,
        "decisionsFile": {"format": decisions.FORMAT, "version": decisions.VERSION},
        "severities": overview.severities,
        "syntaxRule": next((finding.rule for finding in report.syntax_errors), None),
        "rules": {rule.id: {"title": rule.title, "family": rule.family} for rule in overview.rules_with_findings},
        "languages": {tag: {"name": tag_in_words(tag), "valid": _is_language(tag)} for tag in sorted(tags)},
        "prefixes": ns.PREFIXES,
        "inverses": ns.INVERSE,
        "hole": HOLE,
        "kinds": {name: kind._asdict() for name, kind in KINDS.items()},
        "sentences": dict(_sentences(overview, [form.title for some in typed.values() for form in some])),
    }
    yield f',"report":{_json(about)}}}'


def _array(items: Iterable[Any]) -> Iterator[str]:
    yield "["
    for place, item in enumerate(items):
        yield "," if place else ""
        yield _json(item)
    yield "]"


def _batches(
    findings: Sequence[Finding], schemes: Sequence[Sequence[Resource]], numbers: Numbers
) -> Iterator[list[tuple[Any, ...]]]:
    """In columns, which compress better than rows."""
    rows = map(_finding, findings, schemes, repeat(numbers))
    while batch := list(islice(rows, _FINDINGS_AT_ONCE)):
        yield list(zip(*batch, strict=True))


def _causes(items: Iterable[Item]) -> Iterator[dict[str, Any]]:
    """A cause names its findings by their places: `size` of them from `start`, and among those its `instances`."""
    start = 0
    for item in items:
        if item.is_cause:
            head, fix = item.head, next(iter(item.head.fixes), None)
            places = {finding.fingerprint: place for place, finding in enumerate(item.findings)}
            yield {
                "start": start,
                "size": len(item.findings),
                "instances": [places[finding.fingerprint] for finding in item.instances],
                "examples": [places[finding.fingerprint] for finding in item.examples],
                "isPattern": item.is_pattern,
                "severity": head.severity,
                "message": head.message,
                "advice": head.advice,
                "remedy": item.remedy,
                # To accept it is to accept the first fix of each instance.
                "fix": fix and {"title": fix.title, "safe": fix.safety == "safe"},
            }
        start += len(item.findings)


def _conflicts(findings: Sequence[Finding]) -> list[list[Any]]:
    """A finding's place, that of one of its alternatives, and such pairs for the rivals."""
    # A long list of rivals is cut, and the page must know of a conflict from both sides.
    mutual: dict[Alternative, dict[Alternative, None]] = {}
    for one, rivals in conflicts(findings).items():
        for other in rivals:
            mutual.setdefault(one, {})[other] = mutual.setdefault(other, {})[one] = None
    places = {finding.fingerprint: place for place, finding in enumerate(findings if mutual else ())}
    return [
        [places[fingerprint], number, [(places[other], its) for other, its in rivals]]
        for (fingerprint, number), rivals in mutual.items()
    ]


def _is_language(tag: str) -> bool:
    """Whether a browser can be told that a text is in this language."""
    return bool(tag) and not tag.startswith("x-") and is_valid_tag(tag)


def _mentioned(findings: Iterable[Finding]) -> Iterator[Resource]:
    for finding in findings:
        yield from finding.resources
        yield from finding.path
        for fix in finding.alternatives:
            yield from _resources(fix.change)


def _resources(change: Change) -> Iterator[Resource]:
    return (term for statement in (*change.outgoing, *change.incoming) for term in statement if isinstance(term, str))


def _forms(report: Report, findings: Sequence[Finding]) -> Iterator[tuple[int, list[Form]]]:
    """By the place of the finding."""
    seen: Counter[str] = Counter()
    for place, finding in enumerate(findings):
        if finding.blanks and seen[finding.rule] < _MOST_TYPED:
            seen[finding.rule] += 1
            if found := forms(finding, report.vocabulary):
                yield place, found


def _form(form: Form, numbers: Numbers) -> dict[str, Any]:
    fields = [
        {"kind": kind, "noun": noun, "language": language, "current": current, **_change(change, numbers)}
        for kind, noun, language, current, change in form.fields
    ]
    return {"title": form.title, "fields": fields}


def _sentences(overview: Overview, titles: Iterable[str]) -> Iterator[tuple[str, list[str]]]:
    """The parts of those sentences in which not every quotation mark opens or closes a text."""
    heads = (item.head for item in overview.items if item.is_cause)
    texts = {text: None for h in heads for text in (h.message, h.advice, *(fix.title for fix in h.fixes))}
    for finding in overview.findings:
        texts.update(dict.fromkeys((finding.message, *finding.evidence, *(fix.title for fix in finding.alternatives))))
    for text in (*texts, *titles):
        if len(parts := overview.quotations.parts(text)) != text.count('"') + 1:
            yield text, parts


def _finding(finding: Finding, schemes: Sequence[Resource], numbers: Numbers) -> list[Any]:
    """In the order in which scripts/findings.js unpacks it."""
    location, number = finding.location, numbers.__getitem__
    return [
        finding.fingerprint,
        finding.rule,
        finding.severity,
        finding.message,
        location.file if location else "",
        location.line if location else None,
        (finding.label.language or "") if finding.label else None,
        list(map(number, finding.resources)),
        list(map(number, finding.path)),
        list(map(number, schemes)),
        finding.confidence,
        finding.evidence,
        finding.is_new,
        [_fix(fix, numbers) for fix in finding.alternatives],
        len(finding.choices),
    ]


def _fix(fix: Fix, numbers: Numbers) -> dict[str, Any]:
    return {
        "title": fix.title,
        "safe": fix.safety == "safe",
        "editable": decisions.suggested_text(fix),
        **_change(fix.change, numbers),
    }


def _change(change: Change, numbers: Numbers) -> dict[str, Any]:
    return {
        "remove": [_statement(statement, numbers) for statement in change.outgoing],
        "add": [_statement(statement, numbers) for statement in change.incoming],
    }


def _statement(statement: Statement, numbers: Numbers) -> list[int | str]:
    """Resources by number; a literal as N-Triples has it."""
    return [ntriples(term) if isinstance(term, Literal) else numbers[term] for term in statement]
