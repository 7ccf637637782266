"""SKOS in a relational database: the schema, and reading it from SQLite. convert/sqlite.py writes it."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from skosqa.core.plurals import counted
from skosqa.rdf import namespaces as ns
from skosqa.rdf.store import MARK_BITS
from skosqa.rdf.terms import Literal, Resource, Statement, Term, local_name
from skosqa.readers.dates import dated
from skosqa.readers.sources.documents import Parsed, UnreadableError
from skosqa.readers.syntax_detection import SQLITE

APPLICATION_ID = int.from_bytes(b"SKOS")
VERSION = 1
_SMALLEST_PAGE = 512
_STATUS = "status TEXT NOT NULL DEFAULT 'v' CHECK (status IN ('v', 'd'))"
_NODE = "INTEGER NOT NULL REFERENCES nodes"
TABLES = {
    "prefixes": ("prefix TEXT PRIMARY KEY", "namespace TEXT NOT NULL"),
    "nodes": (
        "id_node INTEGER PRIMARY KEY",
        "node_type TEXT NOT NULL",
        _STATUS,
        "reference TEXT NOT NULL",
        "prefix TEXT NOT NULL REFERENCES prefixes",
    ),
    "labels": (
        "id_label INTEGER PRIMARY KEY",
        "label_type TEXT NOT NULL",
        _STATUS,
        f"id_node {_NODE}",
        "lang_code TEXT",
        "label_text TEXT NOT NULL",
    ),
    "relationships": (
        "id_relation INTEGER PRIMARY KEY",
        "relationship_type TEXT NOT NULL",
        _STATUS,
        f"id_subject_node {_NODE}",
        f"id_object_node {_NODE}",
    ),
    "uri_mappings": (
        "id_mapping INTEGER PRIMARY KEY",
        "mapping_type TEXT NOT NULL",
        _STATUS,
        f"id_node {_NODE}",
        "uri TEXT NOT NULL",
    ),
    "notes": (
        "id_note INTEGER PRIMARY KEY",
        "note_type TEXT NOT NULL",
        _STATUS,
        f"id_node {_NODE}",
        "lang_code TEXT",
        "note_text TEXT NOT NULL",
    ),
    "notations": (
        "id_notation INTEGER PRIMARY KEY",
        _STATUS,
        f"id_node {_NODE}",
        "notation_type TEXT",
        "notation_text TEXT NOT NULL",
    ),
    "change_log": (
        "id_change INTEGER PRIMARY KEY",
        f"id_node {_NODE}",
        "element TEXT",
        "action TEXT",
        "user_name TEXT",
        "changed_at TEXT",
        "comment TEXT",
    ),
    # Whatever else the RDF says, so that nothing is lost.
    "properties": (
        "id_property INTEGER PRIMARY KEY",
        f"id_node {_NODE}",
        "property TEXT NOT NULL",
        "id_object_node INTEGER REFERENCES nodes",
        "value_text TEXT",
        "lang_code TEXT",
        "datatype TEXT",
    ),
}
_WITHDRAWABLE = [table for table, columns in TABLES.items() if _STATUS in columns and table != "nodes"]
NODE_TYPES = {"scheme": ns.CONCEPT_SCHEME, "concept": ns.CONCEPT, "collection": ns.COLLECTION, "other": ""}
LABEL_TYPES = {local_name(iri): iri for iri in ns.LABELS}
NOTE_TYPES = {local_name(iri): iri for iri in ns.NOTES}
RELATIONSHIP_TYPES = {local_name(iri): iri for iri in ns.RESOURCE_VALUED if iri != ns.MEMBER_LIST}
MAPPING_TYPES = {local_name(iri): iri for iri in (ns.SAME_AS, *ns.MAPPINGS)}
DATED_ACTIONS = {action: ns.DCTERMS + action for action in ("created", "modified")}
CHANGE_NOTE = ns.SKOS + "changeNote"
# The columns of the change log, as the properties of a change note.
CHANGE_PROPERTIES = (
    ns.DCTERMS + "subject",
    ns.DCTERMS + "type",
    ns.DCTERMS + "creator",
    ns.DCTERMS + "date",
    ns.RDF + "value",
)
DEPRECATED = Literal("true", "", ns.XSD_BOOLEAN)


def logged(text: str) -> Literal:
    """A cell of the change log, which has no column for a datatype."""
    return dated(text) or Literal(text)


def is_bare_date(*details: str | None) -> bool:
    """Whether a row of the change log says no more than dcterms:created or dcterms:modified can."""
    element, action, user, date, comment = details
    return action in DATED_ACTIONS and bool(date) and element is user is comment is None


def open_journal(path: Path) -> Path | None:
    """The file in which another program keeps changes that the database itself does not hold yet."""
    for suffix in ("-wal", "-journal"):
        with suppress(OSError), (journal := Path(f"{path.resolve()}{suffix}")).open("rb") as stream:
            # A journal that is done with is empty, or begins with zeros.
            if any(stream.read(8)):
                return journal
    return None


def read_database(content: bytes, origin: int, path: Path | None = None) -> Parsed:
    """The id of a statement's node stands in for its line."""
    if path and (journal := open_journal(path)):
        raise UnreadableError(f"the latest changes are still in {journal.name}; close the program that has it open")
    # SQLite fills a last page that is cut short with zeros. A page size of 1 stands for 65,536.
    if len(content) % max(int.from_bytes(content[16:18]), _SMALLEST_PAGE):
        raise UnreadableError("the database is damaged or cut off")
    parsed = Parsed(syntax=SQLITE)
    with _opened(content) as connection:
        _verify(connection)
        for number, statement in _Database(connection, origin).statements():
            parsed.add(statement, origin + (number if 0 < number < 1 << MARK_BITS else 0))
    return parsed


def prefixes_of(content: bytes) -> list[tuple[str, str]]:
    """Of a database that has been read without error."""
    with _opened(content) as connection:
        return list(_Database(connection, 0).select("prefixes"))


def passed_over(content: bytes) -> list[str]:
    """What such a database holds that is no part of the vocabulary: history, and additions to the schema."""
    with _opened(content) as connection:
        rows = sum(
            connection.execute(f"SELECT count(*) FROM {t} WHERE status = 'd'").fetchone()[0] for t in _WITHDRAWABLE
        )
        parts = [f"{counted(rows, 'withdrawn row')} (status d)"] if rows else []
        for table in _stored(connection):
            if table in TABLES:
                parts += [f'the column "{table}.{c}"' for c in _columns(connection, table) if c not in _names(table)]
            elif not table.startswith("sqlite_"):
                parts.append(f'the table "{table}"')
        return parts


def _stored(connection: sqlite3.Connection) -> list[str]:
    return [
        str(name) for (name,) in connection.execute("SELECT name FROM sqlite_master WHERE rootpage AND type = 'table'")
    ]


def _columns(connection: sqlite3.Connection, table: str) -> list[str]:
    """Those that hold values of their own."""
    return [row[1] for row in connection.execute(f"PRAGMA table_xinfo({table})") if not row[-1]]


def _names(table: str) -> list[str]:
    return [column.split()[0] for column in TABLES[table]]


@contextmanager
def _opened(content: bytes) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(":memory:")) as connection:
            # Bytes 18 and 19 say "write-ahead log" if another program was last to write; memory has no such log.
            connection.deserialize(content[:18] + b"\1\1" + content[20:])
            connection.execute("PRAGMA trusted_schema = OFF")
            connection.execute("PRAGMA ignore_check_constraints = ON")
            yield connection
    except (sqlite3.Error, UnicodeDecodeError) as error:
        raise UnreadableError(f"the database is damaged or cut off ({error})") from error


def _verify(connection: sqlite3.Connection) -> None:
    if connection.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
        raise UnreadableError("this SQLite database was not written by `skosqa convert`")
    if (version := connection.execute("PRAGMA user_version").fetchone()[0]) > VERSION:
        raise UnreadableError(
            f"the database has version {version} of the schema, and this skosqa reads up to {VERSION}; upgrade skosqa"
        )
    # A view or a computed column would run the file's own code.
    for table in TABLES:
        if table not in _stored(connection):
            raise UnreadableError(f'the database has no plain table "{table}"')
        if missing := [name for name in _names(table) if name not in _columns(connection, table)]:
            raise UnreadableError(f'the table "{table}" has no column "{missing[0]}"')
    if (verdict := connection.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
        raise sqlite3.DatabaseError(" ".join(str(verdict).split()))


class _Database:
    def __init__(self, connection: sqlite3.Connection, origin: int) -> None:
        self._connection = connection
        self._blank = f"_:f{origin >> MARK_BITS}"
        self._nodes: dict[int, Resource] = {}
        self._place = ""

    def statements(self) -> Iterator[tuple[int, Statement]]:
        for node, predicate, value in self._rows():
            yield node, Statement(self._node(node), predicate, value)
        for key, node, *details in self.select("change_log"):
            if is_bare_date(*details):
                _, action, _, date, _ = details
                yield node, Statement(self._node(node), DATED_ACTIONS[action], logged(date))
                continue
            note = f"{self._blank}c{key}"
            yield node, Statement(self._node(node), CHANGE_NOTE, note)
            for predicate, text in zip(CHANGE_PROPERTIES, details, strict=True):
                if text is not None:
                    yield node, Statement(note, predicate, logged(text))

    def _rows(self) -> Iterator[tuple[int, str, Term]]:
        prefixes = dict(self.select("prefixes"))
        for node, kind, status, reference, prefix in self.select("nodes"):
            iri = self._known(prefixes, prefix, "prefix") + reference
            self._nodes[node] = f"{self._blank}b{node}" if iri.startswith("_:") else iri
            if node_class := self._known(NODE_TYPES, kind, "node_type"):
                yield node, ns.TYPE, node_class
            if status == "d":
                yield node, ns.DEPRECATED, DEPRECATED
        for table, types in (("labels", LABEL_TYPES), ("notes", NOTE_TYPES)):
            for _, kind, _, node, language, text in self.select(table):
                yield node, self._known(types, kind, "type"), Literal(text, (language or "").lower())
        for _, kind, _, node, other in self.select("relationships"):
            yield node, self._known(RELATIONSHIP_TYPES, kind, "relationship_type"), self._node(other)
        for _, kind, _, node, uri in self.select("uri_mappings"):
            yield node, self._known(MAPPING_TYPES, kind, "mapping_type"), uri
        for _, _, node, datatype, text in self.select("notations"):
            yield node, ns.NOTATION, Literal(text, "", datatype or "")
        for _, node, predicate, other, text, language, datatype in self.select("properties"):
            literal = Literal(text or "", (language or "").lower(), datatype or "")
            yield node, predicate, literal if other is None else self._node(other)

    def select(self, table: str) -> Iterator[Any]:
        """A table's rows, each value of its column's type. A withdrawn row is history, but a node is deprecated."""
        columns = [column.split()[:2] for column in TABLES[table]]
        names = ", ".join(f"CAST({name} AS {kind})" for name, kind in columns)
        valid = "WHERE status IS NOT 'd'" if table in _WITHDRAWABLE else ""
        required = [i for i, column in enumerate(TABLES[table]) if "NOT NULL" in column or "PRIMARY" in column]
        for row in self._connection.execute(f"SELECT {names} FROM {table} {valid} ORDER BY 1"):
            self._place = f"{table}, row {row[0]}"
            if None in row and any(row[i] is None for i in required):
                raise UnreadableError(f"{self._place}: a value is missing")
            yield row

    def _node(self, number: int) -> Resource:
        if number not in self._nodes:
            raise UnreadableError(f"{self._place}: there is no node {number}")
        return self._nodes[number]

    def _known(self, meanings: dict[str, str], name: str, column: str) -> str:
        if name not in meanings:
            raise UnreadableError(f'{self._place}: the {column} "{name[:80]}" is unknown')
        return meanings[name]
