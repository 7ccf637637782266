"""States the records of term lists as SKOS, each statement at its row or line, adding nothing that hides a defect."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import count

from skosqa.core.errors import SkosqaError
from skosqa.core.options import ReadOptions
from skosqa.rdf import namespaces as ns
from skosqa.rdf.store import MARK_BITS, Table
from skosqa.rdf.terms import Literal, Statement, Term
from skosqa.readers.dates import dated
from skosqa.readers.termlists import equivalence, records
from skosqa.readers.termlists.accounts import by_file, tell_joins
from skosqa.readers.termlists.column_names import expand, is_no, is_yes, status_of
from skosqa.readers.termlists.entries import Entries, Entry, folded, slug, spelling
from skosqa.readers.termlists.implied_statements import complete
from skosqa.readers.termlists.records import Field, Record, Role, TermList
from skosqa.readers.termlists.references import References, iris_in, tag_of

# The top-level domain is reserved, so these IRIs can never be someone's.
DEFAULT_BASE = "https://thesaurus.invalid/"
_READ_ALREADY = (records.ID, records.USE, records.QUALIFIER, records.LANGUAGE, records.ORDERED)
_IN_SCHEME = (ns.CONCEPT, *records.COLLECTIONS)
_IRI_START = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:[^\s<>\"{}|^`\\]*")


def base_of(base_iri: str | None) -> str:
    if base_iri is not None and not _IRI_START.fullmatch(base_iri):
        raise SkosqaError(f'the base IRI "{base_iri}" is not an IRI; write one like https://example.org/thesaurus/')
    return DEFAULT_BASE if base_iri is None else base_iri + ("" if base_iri.endswith(("/", "#", ":")) else "/")


def state(term_lists: Sequence[TermList], options: ReadOptions) -> list[References]:
    """Fill each list's `parsed`. Each file is a scheme; its references may lead into the other files."""
    files = by_file(term_lists)
    base, language = base_of(options.base_iri), next(iter(options.languages), "").lower()
    stems: Counter[str] = Counter()
    thesauri = []
    for parts in files:
        stem = parts[0].document.stem
        stems[stem] += 1
        folder = slug(stem) + (f"~{stems[stem]}" if stems[stem] > 1 else "") + "/"
        thesauri.append(Entries(parts, base + folder if len(files) > 1 else base, language))
        parts[0].parsed.title = next((part.parsed.title for part in parts if part.parsed.title), stem)
    followed = []
    for parts, entries in zip(files, thesauri, strict=True):
        tell_joins(entries)
        others = [other for other in thesauri if other is not entries]
        references = References(entries, others, options.terms.get("separator", ""))
        parts[0].parsed.scheme = _Statements(entries, references, language).state()
        followed.append(references)
    complete(term_lists)
    return followed


class _Statements:
    def __init__(self, entries: Entries, references: References, language: str) -> None:
        self._entries, self._references, self._language = entries, references, language
        # Each sheet may describe a scheme of its own.
        self._schemes = {
            p: entry.iri for entry in entries.all if entry.type == ns.CONCEPT_SCHEME for p, _ in entry.parts
        }
        self._described = next(iter(self._schemes.values()), "")
        self._scheme = self._described or entries.namespace
        self._used_for: equivalence.UsedFor = {}
        self._categories: set[str] = set()
        self._category_names: dict[str, str] = {}
        self._translations: dict[tuple[str, str], str] = {}
        self._note_kinds = [kind for kind in ns.NOTES if kind in entries.kinds]
        self._blanks = count()

    def state(self) -> str:
        """Gives the scheme's IRI; none if the list names its schemes itself."""
        has_schemes = ns.IN_SCHEME in self._entries.kinds
        for entry in self._entries.all:
            if entry.is_preferred:
                self._concept(entry, in_scheme=not has_schemes)
        named = {term for _, term in self._used_for}
        for entry in self._entries.all:
            if not entry.is_preferred:
                self._non_preferred(entry, folded(entry.term) in named)
        equivalence.report_one_sided(self._entries, self._references, self._used_for)
        if self._entries.all and not self._described:
            self._entries.all[0].parts[0][0].parsed.excused.add(("scheme-metadata", self._scheme))
        return "" if has_schemes else self._scheme

    def _concept(self, entry: Entry, in_scheme: bool) -> None:
        part, first = entry.parts[0]
        if not entry.term and all(record.continues for _, record in entry.parts):
            cause = f"A relation starts from {entry.name}, which is not in the thesaurus"
            part.report("dangling-reference", cause, first.line, (entry.iri,), "start")
            return
        _add(part, entry.iri, ns.TYPE, entry.type, first.line)
        if entry.type in (ns.THESAURUS_ARRAY, ns.CONCEPT_GROUP):
            _add(part, entry.iri, ns.TYPE, ns.COLLECTION, first.line)
        if in_scheme and entry.type in _IN_SCHEME:
            _add(part, entry.iri, ns.IN_SCHEME, self._schemes.get(part, self._scheme), first.line)
        _report_repeats(entry)
        for part, record in entry.parts:
            if record.parent and (parent := self._entries.of.get(record.parent)):
                self._link(entry, ns.BROADER, parent, part, record.line)
            self._fields(entry, record, part)
        if records.ORDERED in self._entries.kinds and any(is_yes(f.text) for _, f in entry.fields(records.ORDERED)):
            self._order(entry)

    def _fields(self, entry: Entry, record: Record, part: TermList) -> None:
        # Where a table gives both the parent's id and its term, the id is the one that tells homonyms apart.
        by_id = {field.role.kind for field in record.fields if field.role.by_id}
        language, find = entry.language_in(record) or self._language, self._entries.find
        is_concept = entry.type == ns.CONCEPT
        for field in record.fields:
            role, text, line, key, _ = field
            kind = role.kind
            if kind not in records.REFERENCES:
                if kind not in _READ_ALREADY:
                    self._value(entry, field, part, role.language or language)
            elif kind != records.USE and (role.by_id or kind not in by_id):
                target = find(text, key) if key and is_concept and kind != ns.BROADER_TRANSITIVE else None
                if target and target.is_preferred and target.type == ns.CONCEPT:
                    # The commonest case by far in a large export, which `_link` would take three times as long over.
                    _add(part, entry.iri, kind, target.iri, line)
                    continue
                for found in self._references.targets(entry, field, part):
                    self._link(entry, kind, found, part, line)

    def _link(self, entry: Entry, kind: str, target: Entry | str, part: TermList, line: int) -> None:
        if isinstance(target, Entry):
            if not target.is_preferred:
                end = self._references.chain(target)[-1]
                advice = f"; name {end.name} instead" if end.is_preferred else ""
                cause = f"{entry.name} has {tag_of(kind)} {target.name}, which is not a preferred term{advice}"
                part.report("non-concept-relation", cause, line, (entry.iri,), kind, target.term)
                if not end.is_preferred or end is entry:
                    return
                target = end
            if ns.THESAURUS_ARRAY in (entry.type, target.type) and kind in (ns.BROADER, ns.NARROWER):
                self._under_node_label(*((entry, target) if kind == ns.BROADER else (target, entry)), part, line)
                return
            target = target.iri
        # A top term is often listed as its own top term.
        if kind != ns.BROADER_TRANSITIVE or target != entry.iri:
            _add(part, entry.iri, kind, target, line)

    def _under_node_label(self, lower: Entry, upper: Entry, part: TermList, line: int) -> None:
        """A node label stands in the hierarchy without being a concept: its terms are narrower than its parent."""
        if upper.type != ns.THESAURUS_ARRAY:
            _add(part, lower.iri, ns.SUPER_ORDINATE, upper.iri, line)
            return
        _add(part, upper.iri, ns.MEMBER, lower.iri, line)
        above = next((self._entries.find(f.text, f.id, f.role.by_id) for _, f in upper.fields(ns.BROADER)), None)
        if above and above.is_preferred and above.type == lower.type == ns.CONCEPT:
            _add(part, lower.iri, ns.BROADER, above.iri, line)
            _add(part, above.iri, ns.NARROWER, lower.iri, line)

    def _value(self, entry: Entry, field: Field, part: TermList, language: str) -> None:
        kind, text, line = field.role.kind, field.text, field.line
        if field.id and not text:
            text = other.term if (other := self._entries.find("", field.id)) else field.id
            field = field._replace(text=text)
        if text in records.PLACEHOLDERS and kind != ns.PREF_LABEL:
            return
        if kind == ns.PREF_LABEL and entry.translates and not entry.language:
            return
        if kind in records.SYNONYMS:
            for term in self._references.several(field, part):
                _add(part, entry.iri, kind, Literal(term, language), line)
                if kind == ns.ALT_LABEL:
                    self._used_for[entry, folded(term)] = term, part, line
        elif kind in records.TEXTS:
            _add(part, entry.iri, kind, Literal(text, language), line)
        elif kind == records.EQUIVALENT:
            for term in self._references.several(field, part):
                self._equivalent(entry, field._replace(text=term), part)
        elif kind == records.CATEGORY:
            for name in iris_in(text, part).values() or self._references.several(field, part):
                self._category(entry, name, part, line, language)
        elif kind == records.TOP:
            if is_yes(text):
                _add(part, entry.iri, ns.TOP_CONCEPT_OF, self._scheme, line)
                if self._described:
                    _add(part, self._scheme, ns.HAS_TOP_CONCEPT, entry.iri, line)
        else:
            for predicate, value in self._other(kind, text, field.role, part):
                _add(part, entry.iri, predicate, value, line)

    def _other(self, kind: str, text: str, role: Role, part: TermList) -> Iterator[tuple[str, Term]]:
        if kind == records.STATUS:
            if status_of(text) == "deprecated":
                yield ns.DEPRECATED, Literal("true", "", ns.XSD_BOOLEAN)
            elif not status_of(text):
                yield ns.ISO + "status", Literal(text)
        elif kind == ns.DEPRECATED:
            yield kind, Literal(str(not is_no(text)).lower(), "", ns.XSD_BOOLEAN)
        elif kind == ns.NOTATION or role.datatype:
            yield kind, Literal(text, "", role.datatype) if role.datatype else Literal(text)
        elif iris := iris_in(text, part).values():
            yield from ((kind, iri) for iri in iris)
        elif kind in ns.RESOURCE_VALUED and (found := self._entries.find(text)):
            yield kind, found.iri
        else:
            yield kind, dated(text) or Literal(text, role.language)

    def _equivalent(self, entry: Entry, field: Field, part: TermList) -> None:
        other = self._entries.find(field.text, field.id)
        is_joined = other is not None and other.iri == entry.iri and other is not entry
        if other and is_joined and (other.language or not other.translates):
            return
        if field.role.language:
            # The first equivalent in a language is the preferred one.
            first = self._translations.setdefault((entry.iri, field.role.language), field.text)
            kind = ns.PREF_LABEL if first == field.text else ns.ALT_LABEL
            _add(part, entry.iri, kind, Literal(field.text, field.role.language), field.line)
        else:
            # As a second prefLabel without a language it would be a false alarm; `convert` finds its language.
            _add(part, entry.iri, ns.ALT_LABEL, Literal(field.text), field.line)
            part.parsed.equivalents.append(Statement(entry.iri, ns.ALT_LABEL, Literal(field.text)))

    def _category(self, entry: Entry, name: str, part: TermList, line: int, language: str) -> None:
        group = self._entries.find("", name) if self._entries.has_id(name) else None
        stated = group.iri if group and group.type != ns.CONCEPT else expand(name, part.prefixes)
        iri = stated or self._entries.category_iri(name)
        if iri not in self._categories:
            self._categories.add(iri)
            _add(part, iri, ns.TYPE, ns.COLLECTION, line)
            if not stated:
                _add(part, iri, ns.PREF_LABEL, Literal(name, language), line)
                _add(part, iri, ns.IN_SCHEME, self._scheme, line)
                self._report_respelling(name, iri, part, line)
        _add(part, iri, ns.MEMBER, entry.iri, line)

    def _report_respelling(self, name: str, iri: str, part: TermList, line: int) -> None:
        """A category is typed anew in each row, so a slip makes another. The rule itself sees those of case."""
        first = self._category_names.setdefault(unicodedata.normalize("NFKC", name).casefold().rstrip(".,:"), name)
        if folded(first) != folded(name):
            cause = f"The category {records.quoted(name)} is also written {records.quoted(first)}"
            part.report("duplicate-group-label", cause, line, (iri,), "respelt")

    def _non_preferred(self, entry: Entry, is_named: bool) -> None:
        concepts = list(equivalence.preferred_terms(entry, self._references))
        equivalence.report_leftovers(entry, self._entries, is_named or bool(concepts))
        _report_repeats(entry)
        language = entry.language or self._language
        labels = [field for _, field in entry.fields(ns.PREF_LABEL)]
        for concept, part, line in concepts:
            for label in labels:
                _add(part, concept.iri, ns.ALT_LABEL, Literal(label.text, label.role.language or language), line)
            # SKOS has no notes on labels, so the concept keeps them, under the term's name.
            for kind in self._note_kinds:
                for holder, note in entry.fields(kind):
                    text = Literal(f"{entry.term}: {note.text}", note.role.language or language)
                    _add(holder, concept.iri, ns.SKOS + "note", text, note.line)

    def _named(self, field: Field, part: TermList) -> Entry | None:
        return self._entries.find(field.text, field.id or expand(field.text, part.prefixes), True)

    def _order(self, entry: Entry) -> None:
        part, record = entry.parts[0]
        found = [self._named(field, holder) for holder, field in entry.fields(ns.MEMBER)]
        # A member may give its own position.
        placed = {
            member: field.role.number
            for member in (self._entries.all if records.CATEGORY in self._entries.kinds else ())
            for holder, field in member.fields(records.CATEGORY)
            if field.role.number is not None and self._named(field, holder) is entry
        }
        found += sorted(placed, key=placed.__getitem__)
        subject, predicate = entry.iri, ns.MEMBER_LIST
        for member in filter(None, found):
            node = f"_:f{part.origin >> MARK_BITS}b{next(self._blanks)}"
            _add(part, subject, predicate, node, record.line)
            _add(part, node, ns.FIRST, member.iri, record.line)
            subject, predicate = node, ns.REST
        _add(part, subject, predicate, ns.NIL, record.line)
        _add(part, entry.iri, ns.TYPE, ns.ORDERED_COLLECTION, record.line)


def _report_repeats(entry: Entry) -> None:
    """A term's second record. One that gives another USE, or with an id another BT, is how a table states several."""
    seen: dict[tuple[str, str], tuple[int, list[str]]] = {}
    kind = ns.BROADER if entry.is_preferred else records.USE
    for part, record in entry.parts if len(entry.parts) > 1 else ():
        term, language = record.first(ns.PREF_LABEL), record.first(records.LANGUAGE)
        if record.continues or not term:
            continue
        key = spelling(term.text), language.text if language else term.role.language
        targets = [field.text or field.id for field in record.fields if field.role.kind == kind]
        if key not in seen:
            seen[key] = record.line, targets
        elif (entry.is_preferred and not entry.id) or targets == seen[key][1]:
            cause = f"{entry.name} is entered twice, first at line {seen[key][0]}; the two were read as one"
            part.report("duplicate-pref-label", cause, record.line, (entry.iri,), "entered twice")


def _add(part: TermList, subject: str, predicate: str, value: Term, line: int) -> None:
    tables = part.parsed.tables
    if predicate not in tables:
        tables[predicate] = Table()
    tables[predicate].append(subject, value, part.origin + line)
