"""What every form of term list is read into."""

from dataclasses import dataclass, field
from typing import NamedTuple

from skosqa.rdf import namespaces as ns
from skosqa.readers.sources.documents import Document, Flaw, Parsed, SourceDefect

# The kinds of field that are not simply a property.
ID, USE, CATEGORY, EQUIVALENT, QUALIFIER, STATUS = "id", "USE", "category", "equivalent", "qualifier", "status"
LANGUAGE, TOP, LEVEL, RELATION, TARGET, IGNORE = "language", "top", "level", "relation", "target", "ignore"
ORDERED = "ordered"
LAYOUT = (LEVEL, RELATION, TARGET)

_TYPED_HIERARCHY = (*ns.HIERARCHY_TYPES.values(), *(ns.INVERSE[p] for p in ns.HIERARCHY_TYPES.values()))
SEMANTIC = frozenset((*ns.SEMANTIC_RELATIONS, *_TYPED_HIERARCHY))
# The kinds whose value names another record.
REFERENCES = SEMANTIC | {USE, ns.MEMBER, ns.IS_REPLACED_BY, ns.SUPER_ORDINATE, ns.SUB_GROUP, ns.SUPER_GROUP}
SYNONYMS = (ns.ALT_LABEL, ns.HIDDEN_LABEL)
# The kinds whose value is a text, even if it looks like an IRI.
TEXTS = frozenset((*ns.LABELS, *ns.NOTES, *ns.TITLES, ns.RDFS_LABEL, ns.DCTERMS + "description"))
# The types of record that hold concepts.
COLLECTIONS = (ns.COLLECTION, ns.ORDERED_COLLECTION, ns.THESAURUS_ARRAY, ns.CONCEPT_GROUP)
# What exports put in a field that has no value.
PLACEHOLDERS = frozenset(("-", "--", "–", "—", "NULL", "null", "N/A", "n/a", "#N/A", "\\N"))


class Role(NamedTuple):
    """What a column, tag or element means."""

    kind: str
    language: str = ""
    by_id: bool = False  # its values are ids, not terms
    number: int | None = None  # as in Level 3 and BT2
    datatype: str = ""
    separator: str = ""  # where the layout prescribes one; each field then holds one value of its cell


TERM = Role(ns.PREF_LABEL)


class Field(NamedTuple):
    role: Role
    text: str
    line: int
    id: str = ""  # where a reference gives the id as well as the term
    column: int = -1  # counted from 0; without it, an editor looks for the text in the line


@dataclass(eq=False, slots=True)
class Record:
    line: int
    fields: list[Field] = field(default_factory=list)
    parent: "Record | None" = None  # the record that it is nested in
    continues: bool = False  # its form lets a term occur again, so that is no defect
    implied: bool = False  # it is only pointed at, in a form that has no other way to enter a term
    type: str = ns.CONCEPT
    is_placed: bool = False  # its position gives its broader term
    homonym: str = ""  # tells it from an earlier record of the same term that is another concept

    def first(self, kind: str) -> Field | None:
        for candidate in self.fields:
            if candidate.role.kind == kind:
                return candidate
        return None


@dataclass(eq=False)
class TermList:
    """One document's records, and the `Parsed` that will take their statements."""

    document: Document
    origin: int
    parsed: Parsed = field(default_factory=Parsed)
    records: list[Record] = field(default_factory=list)
    prefixes: dict[str, str] = field(default_factory=dict)
    has_cells: bool = False  # whether one field may hold several terms
    # What an editor needs to know of the layout.
    delimiter: str = ""  # of a table in a text file
    columns: list[Role | None] = field(default_factory=list)  # of a table whose columns each hold one kind of field
    has_implied_tops: bool = False  # whether the layout makes a top concept of each that has no broader one
    needs_no_terms: bool = False  # whether its layout is certain even without a term in it
    may_be_extract: bool = False  # whether files of its layout are often a few records out of many
    # How it was understood, for the user.
    layout: str = ""
    account: list[str] = field(default_factory=list)
    _unread: set[str] = field(default_factory=set)

    @property
    def is_table(self) -> bool:
        return bool(self.delimiter) or self.document.rows is not None

    def warn(self, cause: str, line: int, edition: int = 1) -> None:
        self.parsed.flaws.append(Flaw(cause, line, fatal=False, edition=edition))

    def unread(self, what: str, name: str, line: int, wording: str = "") -> bool:
        """Say, once for each name, that something was left out. False if it has been said."""
        if is_new := name not in self._unread:
            self._unread.add(name)
            advice = f'say what it means under [terms.fields] in skosqa.toml, or write {quoted(name)} = "ignore" there'
            cause = f"left out the {what} {quoted(name)}, whose meaning is not known; {advice}"
            self.parsed.flaws.append(Flaw(wording or cause, line, fatal=False, key=cause))
        return is_new

    def report(self, rule: str, cause: str, line: int, resources: tuple[str, ...], *key: str) -> None:
        self.parsed.defects.append(SourceDefect(rule, cause, line, resources, "\0".join(key)))


def quoted(text: str) -> str:
    text = " ".join(text.split())
    return f'"{text}"' if len(text) <= 80 else f'"{text[:79]}…"'
