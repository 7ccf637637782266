"""Value that its datatype or property rules out."""

from collections.abc import Callable, Iterator

from skosqa.checks import Blank, Defect, Pattern, Repair, Statement, Vocabulary, check, ns, quote
from skosqa.checks.input.datatypes import CHECKED, DATES, Verdict, is_valid, judge
from skosqa.checks.input.terms import Terms, split
from skosqa.core.lazy_regex import lazy_regex
from skosqa.findings.blanks import KINDS
from skosqa.rdf.terms import Literal, Term, ntriples

_ADDRESS = lazy_regex(r"<?(https?://[^\s<>\"{}|^`\\]+)>?")
# Three numbers, one of them a year, and perhaps a time. Periods and dates in words are allowed as plain text.
_NUMERIC_DATE = lazy_regex(r"(?:\d{4,5}([-/.])\d{1,3}\1\d{1,3}|\d\d?([-/.])\d\d?\2\d{4})(?:[T ]\d\d?:[\d:.,Z+-]+)?")
_ISO_DAY = lazy_regex(r"(\d{4}-\d\d-\d\d)(?:[T ](?:[01]\d|2[0-4]):[0-5]\d.*)?")
# No vocabulary was made or changed outside these years, whatever XML Schema allows.
_PLAUSIBLE_YEAR = lazy_regex(r"(?:1\d|20)\d\d(?!\d)")
_ROUNDING_ERROR = lazy_regex(r"\d+\.\d{0,6}(?:0{9,}|9{9,})\d\d?")
_STAMPS = (ns.DCTERMS + "created", ns.DCTERMS + "modified", ns.DCTERMS + "issued")
_FEWEST_FOR_A_CAUSE = 5

_Test = Callable[[Literal], Verdict | None]


@check("invalid-literal")
def invalid_literal(vocabulary: Vocabulary) -> Iterator[Defect]:
    terms = vocabulary.view(Terms)
    for predicate, table in vocabulary.store.tables.items():
        if not (tests := _tests(terms, predicate, table.datatypes)):
            continue
        values = (value for value in dict.fromkeys(table.objects) if isinstance(value, Literal))
        verdicts = {value: verdict for value in values for test in tests if (verdict := test(value))}
        for subject, value in table.literals() if verdicts else ():
            if value in verdicts:
                yield _defect(vocabulary, Statement(subject, predicate, value), value, verdicts[value])


def _tests(terms: Terms, predicate: str, datatypes: set[str]) -> list[_Test]:
    """The last that objects to a value has the say."""
    tests: list[_Test] = [_by_datatype] if not datatypes.isdisjoint(CHECKED) else []
    iri, name = split(predicate)
    if namespace := terms.known.get(iri):
        kinds = ((namespace.dates, _as_date), (namespace.booleans, _as_boolean), (namespace.links, _as_link))
        tests += [test for names, test in kinds if name in names]
    if predicate in _STAMPS:
        tests.append(_as_stamp)
    if predicate == ns.NOTATION:
        tests.append(_as_notation)
    if datatypes and predicate in (*ns.LABELS, ns.LITERAL_FORM):
        tests.append(_as_label)
    return tests


def _by_datatype(value: Literal) -> Verdict | None:
    kind = CHECKED.get(value.datatype)
    return judge(value.text, kind) if kind and not is_valid(value.text, kind) else None


def _as_date(value: Literal) -> Verdict | None:
    if value.datatype not in ("", ns.DCTERMS + "W3CDTF") or not _NUMERIC_DATE.fullmatch(value.text):
        return None
    if (day := _ISO_DAY.fullmatch(value.text)) and is_valid(day[1], "date"):
        return None
    verdict = judge(value.text, "dateTime" if ":" in value.text else "date")
    return verdict._replace(meant=tuple(value._replace(text=meant.text) for meant in verdict.meant))


def _as_stamp(value: Literal) -> Verdict | None:
    kind = CHECKED.get(value.datatype, "")
    if kind in DATES and not _PLAUSIBLE_YEAR.match(value.text) and is_valid(value.text, kind):
        return Verdict("has a year that cannot be right")
    return None


def _as_boolean(value: Literal) -> Verdict | None:
    if value.datatype == ns.XSD_BOOLEAN:
        return None
    verdict = judge(value.text.strip().title(), "boolean")
    return verdict._replace(fault="is not the xsd:boolean true or false") if verdict.meant else verdict


def _as_link(value: Literal) -> Verdict | None:
    # Some profiles ask for an address as xsd:anyURI, and nobody types that by accident.
    is_address = not value.datatype and _ADDRESS.fullmatch(value.text.strip())
    return Verdict("is an address written as text, and so no link", (value,), True) if is_address else None


def _as_notation(value: Literal) -> Verdict | None:
    if not _ROUNDING_ERROR.fullmatch(value.text):
        return None
    # The spreadsheet may have dropped a final zero as well.
    return Verdict(
        "is a code that a spreadsheet took for a number", (value._replace(text=f"{float(value.text):.12g}"),)
    )


def _as_label(value: Literal) -> Verdict | None:
    if value.datatype in ("", ns.RDF + "PlainLiteral"):
        return None
    fault = f"has the datatype {ns.curie(value.datatype)}, although a label is plain text"
    return Verdict(fault, (Literal(value.text),), "<" not in value.text)


def _blanks(stated: Statement, value: Literal, verdict: Verdict) -> list[Blank]:
    kind = CHECKED.get(value.datatype, "")
    if stated.predicate == ns.NOTATION:
        kind = kind or "label"
    elif not kind and _as_date(value):
        kind = "dateTime" if ":" in value.text else "date"
    is_of_wrong_type = any(meant.text == value.text for meant in verdict.meant) and verdict.certain
    return [Blank(kind, [stated])] if kind in KINDS and not is_of_wrong_type else []


def _defect(vocabulary: Vocabulary, stated: Statement, value: Literal, verdict: Verdict) -> Defect:
    terms = vocabulary.view(Terms)
    repairs = [Repair("Drop it", drop=[stated])] if not value.text.strip() else []
    for meant in verdict.meant:
        # No other text would do, so what must change is that it is a text.
        new: Term = value.text.strip().strip("<>") if meant == value else meant
        repairs.append(Repair(_title(terms, value, new), replace=[(stated, stated._replace(object=new))]))
    certain = verdict.certain or not value.text.strip()
    name = terms.short(stated.predicate)
    return Defect(
        f"The {name} of {vocabulary.name(stated.subject)} is {quote(value.text)}, which {verdict.fault}",
        [stated.subject],
        at=stated,
        blanks=_blanks(stated, value, verdict),
        fixes=repairs if certain else [],
        choices=[] if certain else repairs,
        key=f"{stated.predicate} {ntriples(value)}",
        pattern=Pattern(
            f"statements with {name} have a value that {verdict.fault}",
            "An export or script writes a kind of value wrongly",
            fix="Correct them all",
            fewest=_FEWEST_FOR_A_CAUSE,
        ),
    )


def _title(terms: Terms, old: Literal, new: Term) -> str:
    if isinstance(new, str):
        return f"Link to <{new}>"
    kind = f" as {terms.short(new.datatype) if new.datatype else 'plain text'}"
    return f"Change to {quote(new.text)}{kind if new.datatype != old.datatype else ''}"
