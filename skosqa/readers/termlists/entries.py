"""Tells which records are the same term, gives each term its IRI, and finds the term that a reference means."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from skosqa.rdf import namespaces as ns
from skosqa.readers.termlists import records
from skosqa.readers.termlists.column_names import expand, language_tag, status_of
from skosqa.readers.termlists.records import Field, Record, Role, TermList, quoted

_UNSAFE = re.compile(r"[^\w (),.'-]|_|^\.+$")
_IDENTIFYING = (records.ID, ns.NOTATION, records.QUALIFIER, records.LANGUAGE)
_NOTHING = Field(Role(""), "", 0)


@dataclass(eq=False, slots=True)
class Entry:
    """A term, with all the records that speak of it."""

    term: str
    id: str
    notation: str
    language: str
    type: str
    is_preferred: bool
    parts: list[tuple[TermList, Record]] = field(default_factory=list)
    iri: str = ""
    translates: "Entry | None" = None  # the entry of the same concept in the main language

    @property
    def name(self) -> str:
        return quoted(self.term) if self.term else f"the record {quoted(self.id)}" if self.id else "a record"

    def language_in(self, record: Record) -> str:
        """A table may have a row for each of a concept's languages."""
        stated = record.first(records.LANGUAGE) if len(self.parts) > 1 else None
        return language_tag(stated.text) if stated else self.language

    def fields(self, kind: str) -> list[tuple[TermList, Field]]:
        return [(part, field) for part, record in self.parts for field in record.fields if field.role.kind == kind]


def spelling(text: str) -> str:
    """Two terms are the same if this is."""
    return " ".join((text if text.isascii() else unicodedata.normalize("NFC", text)).split())


def folded(term: str) -> str:
    return spelling(term).casefold()


def slug(text: str) -> str:
    """The last part of an IRI. Different terms never share one, so it does not depend on the other terms."""
    if text.isascii() and text.isalnum():
        return text
    escaped = _UNSAFE.sub(lambda match: "".join(f"%{byte:02X}" for byte in match[0].encode()), spelling(text))
    return escaped.replace(" ", "_")


class Entries:
    """The terms of one thesaurus, which may come in several sheets."""

    def __init__(self, parts: Sequence[TermList], namespace: str, language: str) -> None:
        self.namespace, self._language = namespace, language
        self.all: list[Entry] = []
        self.of: dict[Record, Entry] = {}
        self._by_key: dict[tuple[str, ...], Entry] = {}
        self._by_id: dict[str, Entry] = {}
        self._by_term: dict[str, Entry] = {}
        self._by_folded: dict[str, Entry] = {}
        rows = [(part, record) for part in parts for record in part.records]
        # Spares searching every record for a kind of field that the thesaurus does not have.
        self.kinds = {field.role.kind for _, record in rows for field in record.fields}
        declares = any(not record.continues for _, record in rows if record.type == ns.CONCEPT)
        drafts = [(part, record, _draft(record, part)) for part, record in rows if not (record.implied and declares)]
        # Those that say most about who they are come first, so that the others can join them.
        for part, record, draft in sorted(drafts, key=lambda d: (not d[2].term, not d[2].id, not d[2].is_preferred)):
            self._enter(part, record, draft)
        self._index()
        if records.EQUIVALENT in self.kinds:
            self._join_translations()

    def find(self, text: str, key: str = "", by_id: bool = False) -> Entry | None:
        if key or by_id:
            return self._by_id.get(key or text) or self.find_term(text)
        return self._by_term.get(text) or self._by_id.get(text) or self.find_term(text)

    def find_term(self, text: str) -> Entry | None:
        text = spelling(text)
        return self._by_term.get(text) or self._by_folded.get(text.casefold())

    def has_id(self, text: str) -> bool:
        return text in self._by_id

    def category_iri(self, name: str) -> str:
        return f"{self.namespace}categories/{slug(name)}"

    def _enter(self, part: TermList, record: Record, draft: Entry) -> None:
        name = (draft.type, spelling(draft.term), draft.language, str(draft.is_preferred))
        if draft.id:
            key: tuple[str, ...] = (draft.id, str(draft.is_preferred), "" if draft.is_preferred else draft.term)
            key = key if draft.type == ns.CONCEPT else (*key, draft.type)
        else:
            key = (*name, draft.notation) if draft.term else (str(len(self.all)),)
        key = (*key, record.homonym) if record.homonym else key
        entry = self._by_key.get(key)
        if not entry and record.continues and not record.homonym:
            entry = self._by_id.get(draft.id) if draft.id else None if draft.notation else self._by_key.get(name)
        if not entry:
            entry = self._by_key[key] = draft
            self._by_key.setdefault(name, entry)
            if draft.id:
                self._by_id.setdefault(draft.id, entry)
            self.all.append(entry)
        entry.parts.append((part, record))
        self.of[record] = entry

    def _index(self) -> None:
        unmarked = (entry for entry in self.all if not entry.id and not entry.parts[0][1].homonym)
        namesakes = Counter(spelling(entry.term) for entry in unmarked if entry.is_preferred)
        for entry in sorted(self.all, key=lambda entry: (entry.type != ns.CONCEPT, not entry.is_preferred)):
            (part, record), term = entry.parts[0], spelling(entry.term)
            name = slug(entry.id or entry.term) or f"nameless/{_digest(record)}"
            if not entry.id and namesakes[term] > 1:
                name += "".join(f"~{slug(mark)}" for mark in (entry.notation, entry.language) if mark)
            if record.homonym:
                name += f"~{slug(record.homonym)}"
            if entry.type in records.COLLECTIONS:
                name = f"groups/{name}"
            iri = expand(entry.id, part.prefixes)
            entry.iri = iri or self.namespace + ("" if entry.type == ns.CONCEPT_SCHEME else name)
            if iri:
                self._by_id.setdefault(iri, entry)
            if entry.term and entry.type != ns.CONCEPT_SCHEME:
                self._by_term.setdefault(term, entry)
                self._by_folded.setdefault(term.casefold(), entry)
        for entry in self.all:
            if entry.notation:
                self._by_id.setdefault(entry.notation, entry)
            for _, label in entry.fields(ns.PREF_LABEL) if entry.type == ns.CONCEPT else ():
                self._by_folded.setdefault(folded(label.text), entry)

    def _translation(self, field: Field) -> Entry | None:
        other = self.find(field.text, field.id)
        return other if other and field.role.language in ("", other.language) else None

    def _join_translations(self) -> None:
        """Two terms that name each other as their equivalent in another language are one concept."""
        named = {
            entry: dict.fromkeys(self._translation(field) for _, field in fields)
            for entry in self.all
            if entry.is_preferred and (fields := entry.fields(records.EQUIVALENT))
        }

        def rank(entry: Entry) -> tuple[bool, int, str]:
            size = sum(len(record.fields) for _, record in entry.parts)
            return entry.language not in ("", self._language), -size, entry.term

        done: set[Entry] = set()
        for entry in sorted(named, key=rank):
            done.add(entry)
            for other in named[entry]:
                if other and other not in done and not other.translates and entry in named.get(other, ()):
                    other.translates = entry.translates or entry
                    other.iri = entry.iri


def _digest(record: Record) -> str:
    """Unlike its line, this stays the same when a row above is deleted."""
    texts = sorted(f"{field.role.kind} {field.text} {field.id}" for field in record.fields)
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:8]


def _draft(record: Record, part: TermList) -> Entry:
    first = {
        candidate.role.kind: candidate
        for candidate in reversed(record.fields)
        if candidate.text not in records.PLACEHOLDERS or candidate.role.kind == ns.PREF_LABEL
    }
    key, notation, qualifier, language = [first[kind].text if kind in first else "" for kind in _IDENTIFYING]
    statuses = (
        {status_of(f.text) for f in record.fields if f.role.kind == records.STATUS} if records.STATUS in first else ()
    )
    heading = first.get(ns.PREF_LABEL) or (first.get(ns.ALT_LABEL) if records.USE in first else None) or _NOTHING
    if heading is not _NOTHING and (qualifier or heading.role.kind == ns.ALT_LABEL):
        text = f"{heading.text} ({qualifier.strip('()')})" if qualifier else heading.text
        record.fields[record.fields.index(heading)] = heading = heading._replace(
            role=heading.role._replace(kind=ns.PREF_LABEL), text=text
        )
    # Some tables have a column of preferred terms, in which a preferred term names itself.
    is_used = records.USE in first and not (first[records.USE].text == heading.text and not first[records.USE].id)
    kind = ns.THESAURUS_ARRAY if "node-label" in statuses else record.type
    stated = expand(first[ns.TYPE].text, part.prefixes) if ns.TYPE in first else ""
    if stated == ns.CONCEPT_SCHEME or stated in records.COLLECTIONS:
        kind = stated
    language = heading.role.language or (language and language_tag(language))
    return Entry(heading.text, key, notation, language, kind, not is_used and "non-preferred" not in statuses)
