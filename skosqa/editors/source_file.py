"""One input as fixing sees it: its text, its statements by graph, and the way back to its bytes."""

import gzip
import io
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from importlib import import_module
from pkgutil import resolve_name
from typing import cast

import pyoxigraph as ox

from skosqa.core.options import ReadOptions
from skosqa.editors.blank_nodes import blanks_in, has_blank
from skosqa.editors.edit import DEFAULT_GRAPH, UNNAMED_GRAPH, renamed
from skosqa.editors.editor import EDITORS, Editor, FileFormat
from skosqa.rdf import syntaxes
from skosqa.rdf.store import MARK_BITS, Store
from skosqa.rdf.terms import Statement
from skosqa.readers.rdf.oxigraph import FORMATS, Terms
from skosqa.readers.reader import read
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.encodings import Decoded, decode
from skosqa.readers.syntax_detection import SQLITE, is_term_list

_WITH_GRAPHS = (syntaxes.TRIG, syntaxes.N_QUADS, syntaxes.JSON_LD)
_GZIP_HEADER, _GZIP_HAS_EXTRA, _GZIP_HAS_NAME = 10, 4, 8


class SourceFile:
    def __init__(self, document: Document, syntax: str, number: int, options: ReadOptions, store: Store) -> None:
        """`store` holds the whole vocabulary, in which this is the source of that `number`."""
        self.document, self.syntax, self.number, self.options = document, syntax, number, options
        self._store = store
        self.changed_cells: list[tuple[str, str, str]] = []  # of a mended table: the name, the old and the new text

    @property
    def format(self) -> FileFormat:
        return cast(FileFormat, resolve_name(EDITORS[self.syntax])(self))

    @property
    def editor(self) -> Editor:
        """Term lists have none: editors/termlists mends them all at once."""
        return cast(Editor, self.format)

    @property
    def is_in_archive(self) -> bool:
        """A workbook is a zip archive too, but is written whole."""
        path = self.document.path
        is_workbook = self.document.sheet and (not path or self.document.file_name.rpartition("/")[2] == path.name)
        return self.document.compression == "zip" and not is_workbook

    @cached_property
    def text_obstacle(self) -> str:
        """Why its content cannot be edited, if it cannot."""
        if self.syntax not in EDITORS:
            kinds = {SQLITE: "a SQLite database", "": "what was passed over"}
            return f"{kinds.get(self.syntax, self.syntax)} cannot be edited in place"
        return self.format.obstacle()

    @property
    def obstacle(self) -> str:
        """Why it cannot be mended where it is, if it cannot."""
        if self.text_obstacle:
            return self.text_obstacle
        if self.is_in_archive:
            return "a zip archive cannot be edited in place"
        return "" if self.document.path else "it is not a file on this computer, so it cannot be edited in place"

    @property
    def way_out(self) -> str:
        """What the user can do if it cannot be edited."""
        if self.document.is_endpoint:
            return "Nothing is ever written to an endpoint: write the update with --patch changes.ru; --diff lists it"
        if is_term_list(self.syntax) and not self.obstacle:
            return "Make these changes by hand; `skosqa check` gives the line of each"
        if self.syntax == syntaxes.WORKBOOK and self.text_obstacle:
            return "Save it as XLSX first"
        if is_term_list(self.syntax) and self.syntax not in EDITORS:
            return (
                "Correct it in the program that keeps it; `skosqa check` gives the line and a suggestion for each "
                "finding. Or make SKOS of it with `skosqa convert`, and fix that"
            )
        if self.syntax == SQLITE:
            return "Write the mended vocabulary with -o fixed.ttl; `skosqa convert` makes a database of that again"
        if not self.obstacle:
            return "Make these changes by hand, or write them with --patch changes.ru"
        if self.text_obstacle:
            return "Check the accents and save it as UTF-8 first"
        return "Write the mended vocabulary with -o FOLDER/, or the changes with --patch changes.ru; --diff lists them"

    @cached_property
    def text(self) -> str:
        text = self.decoded.utf8.decode()
        return text.replace("\r", "\n") if self._ends_lines_with_cr else text

    @property
    def marked_text(self) -> str:
        """With the byte-order mark, which is part of the first line to a diff tool."""
        return ("\ufeff" if self.decoded.mark else "") + self.text

    def encode(self, text: str) -> bytes:
        """A character that the encoding lacks becomes a question mark, which the proof then refuses."""
        text = text.replace("\n", "\r") if self._ends_lines_with_cr else text
        return self.decoded.mark + text.encode(self.decoded.encoding, "replace")

    def with_content(self, content: bytes) -> "SourceFile | None":
        """The same file with this content; None if that does not read as well."""
        document = replace(self.document, content=content)
        reading = read([document], self.options)
        is_sound = not reading.failed and reading.syntaxes == [self.syntax]
        return self.as_read(document, reading.store) if is_sound else None

    def as_read(self, document: Document, store: Store) -> "SourceFile":
        return SourceFile(document, self.syntax, 0, self.options, store)

    @cached_property
    def store(self) -> Store:
        """Its own statements. Blank nodes are named as if it were the first source."""
        return self._store if len(self._store.sources) == 1 else read([self.document], self.options).store

    @cached_property
    def graphs(self) -> dict[Statement, list[str]]:
        """The graphs that hold each statement. Empty if it has no named graph."""
        if self.syntax not in _WITH_GRAPHS:
            return {}
        terms = Terms(self.number << MARK_BITS)
        graphs: dict[Statement, list[str]] = {}
        try:
            for quad in ox.parse(self.text, FORMATS[self.syntax], base_iri=self.document.base_iri, lenient=True):
                statement = Statement(
                    str(terms.convert(quad.subject)), quad.predicate.value, terms.convert(quad.object)
                )
                graphs.setdefault(statement, []).append(_graph_name(quad.graph_name))
        except SyntaxError:
            # JSON-LD whose context is in another document.
            return {}
        return graphs if any(any(names) for names in graphs.values()) else {}

    def graphs_of(self, statement: Statement) -> list[str]:
        return list(dict.fromkeys(self.graphs.get(statement, (DEFAULT_GRAPH,))))

    def with_blanks(self) -> Iterator[Statement]:
        for statement in filter(has_blank, self.store):
            yield renamed(statement, {b: b.replace("_:f0", f"_:f{self.number}", 1) for b in blanks_in(statement)})

    @cached_property
    def decoded(self) -> Decoded:
        decoded, encoding = decode(self.document.content), self.options.terms.get("encoding")
        if encoding and decoded.flaw and not decoded.mark and is_term_list(self.syntax):
            return Decoded(self.document.content.decode(encoding).encode(), encoding)
        return decoded

    @cached_property
    def _ends_lines_with_cr(self) -> bool:
        return b"\n" not in self.decoded.utf8 and b"\r" in self.decoded.utf8


def _graph_name(node: object) -> str:
    if isinstance(node, ox.NamedNode):
        return node.value
    return UNNAMED_GRAPH if isinstance(node, ox.BlankNode) else DEFAULT_GRAPH


def packed(content: bytes, compression: str, model: bytes = b"") -> bytes:
    """`model` is the archive that this one replaces; gzip's keeps the name and the date that it records."""
    if compression != "gz":
        codec = syntaxes.CODECS.get(compression)
        return bytes(import_module(codec).compress(content)) if codec else content
    is_named = len(model) > _GZIP_HEADER and model[3] & (_GZIP_HAS_NAME | _GZIP_HAS_EXTRA) == _GZIP_HAS_NAME
    name = model[_GZIP_HEADER : model.index(0, _GZIP_HEADER)].decode("latin-1") if is_named else ""
    archive = io.BytesIO()
    with gzip.GzipFile(name, "wb", fileobj=archive, mtime=int.from_bytes(model[4:8], "little")) as stream:
        stream.write(content)
    return archive.getvalue()
