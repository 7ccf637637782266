"""Reads documents into one store, choosing the reader for each."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from skosqa.core.options import ReadOptions
from skosqa.rdf.namespaces import PREF_LABEL
from skosqa.rdf.relative_iris import written_folders
from skosqa.rdf.store import MARK_BITS, Location, Store
from skosqa.rdf.terms import Statement
from skosqa.readers import syntax_detection as syntaxes
from skosqa.readers.rdf.turtle import read_turtle
from skosqa.readers.sources.documents import Document, Flaw, Parsed, SourceDefect, UnreadableError, UnrecognisedError
from skosqa.readers.sources.encodings import Decoded, decode
from skosqa.readers.sources.limits import Limits

if TYPE_CHECKING:
    import rdflib

    from skosqa.readers.termlists.records import TermList
    from skosqa.readers.termlists.references import References

_NO_TAGS = "the term list does not say what language it is in; name it with --language"


@dataclass
class Reading:
    """`store.sources` and `syntaxes` have an entry for each document, in order."""

    store: Store = field(default_factory=Store)
    flaws: list[tuple[str, Flaw]] = field(default_factory=list)  # with the document's name
    syntaxes: list[str] = field(default_factory=list)
    # The rest comes from term lists.
    accounts: list[str] = field(default_factory=list)  # how each file was understood
    defects: list[tuple[str, SourceDefect]] = field(default_factory=list)
    inapplicable: dict[str, str] = field(default_factory=dict)  # by rule: why it cannot judge these inputs
    excused: set[tuple[str, str]] = field(default_factory=set)  # rule and resource: the reading's doing, no defect
    equivalents: list[Statement] = field(default_factory=list)  # altLabels that are translations, language unknown
    titles: dict[str, str] = field(default_factory=dict)  # by the scheme that was made for each term list
    thesauri: "list[References]" = field(default_factory=list)  # the records, if an editor has asked for them

    @property
    def failed(self) -> bool:
        return any(flaw.fatal for _, flaw in self.flaws)

    @property
    def errors(self) -> list[str]:
        """The fatal flaws, each after its place."""
        return [f"{Location(name, flaw.line)}: {flaw.cause}" for name, flaw in self.flaws if flaw.fatal]

    def add(self, name: str, parsed: Parsed) -> None:
        self.store.add(parsed.source(name), {} if parsed.failed else parsed.tables)
        self.flaws += [(name, flaw) for flaw in parsed.flaws]
        self.syntaxes.append(parsed.syntax)
        self.defects += [(name, defect) for defect in parsed.defects]
        self.excused |= parsed.excused
        self.equivalents += parsed.equivalents
        if parsed.scheme:
            self.titles.setdefault(parsed.scheme, parsed.title)


def read(
    documents: Iterable[Document],
    options: ReadOptions,
    progress: Callable[[str], None] = lambda stage: None,
    keeps_records: bool = False,
) -> Reading:
    documents = list(documents)
    results: list[Parsed] = []
    term_lists: list[TermList] = []
    strangers: list[Parsed] = []
    for number, document in enumerate(documents):
        progress(f"Reading {document.name}")
        try:
            result = _parse(document, number << MARK_BITS, options)
        except UnreadableError as error:
            result = Parsed(flaws=[error.flaw])
            if document.optional and isinstance(error, UnrecognisedError):
                strangers.append(result)
        if not isinstance(result, Parsed):
            term_lists.append(result)
        results.append(result if isinstance(result, Parsed) else result.parsed)
    for stranger in strangers if len(strangers) < len(documents) else ():
        stranger.flaws = [replace(f, cause=f"this was passed over: {f.cause}", fatal=False) for f in stranger.flaws]

    reading = Reading()
    if term_lists:
        from skosqa.readers.termlists.accounts import accounts
        from skosqa.readers.termlists.statements import state

        thesauri = state(term_lists, options)
        reading.accounts = list(accounts(term_lists))
        reading.thesauri = thesauri if keeps_records else []
    for document, parsed in zip(documents, results, strict=True):
        reading.add(document.name, parsed)
    reading.store.finish()
    if term_lists and len(term_lists) + len(strangers) == len(documents) and _mostly_untagged(reading.store):
        reading.inapplicable["missing-language-tag"] = _NO_TAGS
    return reading


def _mostly_untagged(store: Store) -> bool:
    """Of the terms in the main language, that is: a list may well name the language of its translations."""
    languages = store.table(PREF_LABEL).language_counts
    return languages[""] > 0 and 2 * languages[""] >= max(languages.values())


def read_rdflib(graph: "rdflib.Graph") -> Reading:
    from skosqa.readers.rdf.rdflib_fallback import read_graph

    reading = Reading()
    reading.add("", read_graph(graph, reading.store.next_origin))
    reading.store.finish()
    return reading


def _parse(document: Document, origin: int, options: ReadOptions) -> "Parsed | TermList":
    if document.damage:
        raise UnreadableError(document.damage)
    if document.rows is not None or syntaxes.is_binary_marc(document.content):
        return _parse_terms(document, Decoded(b""), origin, options)
    if document.content.startswith(syntaxes.SQLITE_MAGIC):
        from skosqa.readers.sqlite import read_database

        return read_database(document.content, origin, document.path)
    decoded = decode(document.content)
    if b"\r" in decoded.utf8 and b"\n" not in decoded.utf8.rstrip(b"\n"):
        decoded = replace(decoded, utf8=decoded.utf8.replace(b"\r\n", b"\n").replace(b"\r", b"\n"))
    candidates = syntaxes.candidates(decoded.utf8, document.suffix)
    if syntaxes.is_surely_rdf(decoded.utf8, candidates[0]):
        return _parse_rdf(document, decoded, candidates, origin, options)
    try:
        return _parse_terms(document, decoded, origin, options)
    except UnrecognisedError:
        if syntaxes.is_xml(decoded.utf8) or document.suffix not in syntaxes.SYNTAX_BY_SUFFIX:
            raise
    return _parse_rdf(document, decoded, candidates, origin, options)


def _parse_terms(document: Document, decoded: Decoded, origin: int, options: ReadOptions) -> "TermList":
    from skosqa.readers.termlists.layout_detection import read_term_list

    return read_term_list(document, decoded, origin, options)


def _parse_rdf(
    document: Document, decoded: Decoded, candidates: list[str], origin: int, options: ReadOptions
) -> Parsed:
    attempts = (
        _parse_as(syntax, decoded.utf8, document.base_iri, origin, options, on_trial=syntax != candidates[0])
        for syntax in candidates
    )
    parsed = next(attempts)
    if parsed.failed:
        parsed = next((attempt for attempt in attempts if not attempt.failed), parsed)
    # .owl and .skos name a subject, not a syntax; and a server may answer any address in the syntax we ask for.
    is_named = document.suffix in (*syntaxes.SYNTAX_BY_SUFFIX, ".csv", ".tsv", ".xlsx") and not document.url
    is_named &= document.suffix not in (".owl", ".skos")
    if is_named and not parsed.failed and syntaxes.SYNTAX_BY_SUFFIX.get(document.suffix) != parsed.syntax:
        cause = f"the file is named {document.suffix} but is written in {parsed.syntax}"
        parsed.flaws.append(Flaw(cause, 1, fatal=False))
    if document.is_endpoint:
        parsed.line_of = lambda mark, statement: None
    if not document.url:
        parsed.base, parsed.written_folders = document.base_iri, written_folders(decoded.utf8)
    if decoded.flaw:
        parsed.flaws.append(decoded.flaw)
    if decoded.mark and not decoded.flaw and parsed.syntax != syntaxes.RDF_XML:
        parsed.flaws.append(Flaw("the file begins with a byte-order mark, which many RDF tools refuse", 1, fatal=False))
    return parsed


def _parse_as(syntax: str, text: bytes, base_iri: str, origin: int, options: ReadOptions, on_trial: bool) -> Parsed:
    limits = Limits.of(options)
    try:
        if syntax == syntaxes.RDF_XML:
            from skosqa.readers.rdf.rdfxml import read_rdfxml

            return read_rdfxml(text, base_iri, origin, limits)
        if syntax == syntaxes.JSON_LD:
            from skosqa.readers.rdf.jsonld import read_jsonld

            return read_jsonld(text, base_iri, origin, options)
        limits.hold_line_length(text)
        limits.hold_nesting(text)
        return read_turtle(text, syntax, base_iri, origin, on_trial, options.jobs)
    except UnreadableError as error:
        return Parsed(flaws=[error.flaw], syntax=syntax)
