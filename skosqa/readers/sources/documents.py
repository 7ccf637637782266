"""What readers take and give."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from urllib.parse import quote

from skosqa.rdf.relative_iris import NO_BASE
from skosqa.rdf.store import Source, Table
from skosqa.rdf.terms import Statement


@dataclass(frozen=True)
class Document:
    """One input, unpacked but not yet decoded."""

    name: str  # as reports show it
    content: bytes
    inner_name: str = ""  # the file name without its compression suffix
    path: Path | None = None  # None where there is no file to write back to
    compression: str = ""  # "gz", "bz2", "xz", "zip" or none
    damage: str = ""  # why it could not be unpacked
    url: str = ""  # where it was fetched from, after redirects
    rows: Sequence[Sequence[str]] | None = None  # the cells, if it is a sheet of a workbook
    optional: bool = False  # found by a search or among other sheets, so it may be no vocabulary at all
    is_endpoint: bool = False  # if so, the content is our own copy, whose lines mean nothing to the user
    workbook: Mapping[str, Sequence[Sequence[str]]] = field(default_factory=dict)  # the cells of all its sheets
    sheet: str = ""  # its name, if it is a sheet of a workbook

    @property
    def file_name(self) -> str:
        """For one of several sheets, the name of their workbook."""
        return self.name.removesuffix(f"/{self.sheet}") if len(self.workbook) > 1 else self.name

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.inner_name).suffix.lower()

    @property
    def stem(self) -> str:
        """What a term list is called in the IRIs that are made for it."""
        return PurePosixPath(self.inner_name).stem.strip("<>") or "thesaurus"

    @property
    def base_iri(self) -> str:
        """Leaves the folder out, so that findings and fingerprints are the same on every machine."""
        return self.url or NO_BASE + quote(self.inner_name, errors="surrogateescape")


@dataclass(frozen=True)
class Flaw:
    """A place where a document breaks its format. After a fatal one, its statements are not used."""

    cause: str
    line: int | None = None
    fatal: bool = True
    edition: int = 1  # see Defect
    key: str = ""  # what its fingerprint is made from, if not from the cause


@dataclass(frozen=True)
class SourceDefect:
    """A defect of a document that its statements cannot show, such as a USE chain."""

    rule: str
    cause: str
    line: int
    resources: tuple[str, ...]
    key: str  # tells it from others of the rule; holds no line, as fingerprints are made from it
    meant: Statement | None = None  # what a mistyped reference would state
    meant_term: str = ""
    is_sure: bool = False  # of what was meant


class UnreadableError(Exception):
    """Raised by a reader that cannot go on."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.flaw = Flaw(cause, line)


class UnrecognisedError(UnreadableError):
    """The document is in no form that is known."""


@dataclass
class Parsed:
    tables: dict[str, Table] = field(default_factory=dict)
    flaws: list[Flaw] = field(default_factory=list)
    syntax: str = ""
    line_of: Callable[[int, Statement], int | None] | None = None  # None: the marks are line numbers
    base: str = ""  # see Source
    written_folders: tuple[str, ...] = ()
    # The rest is for term lists.
    defects: list[SourceDefect] = field(default_factory=list)
    equivalents: list[Statement] = field(default_factory=list)  # altLabels that are translations, language unknown
    excused: set[tuple[str, str]] = field(default_factory=set)  # rule and resource: the reading's doing, no defect
    scheme: str = ""
    title: str = ""

    @property
    def failed(self) -> bool:
        return any(flaw.fatal for flaw in self.flaws)

    def add(self, statement: Statement, position: int) -> None:
        if statement.predicate not in self.tables:
            self.tables[statement.predicate] = Table()
        self.tables[statement.predicate].append(statement.subject, statement.object, position)

    def source(self, name: str) -> Source:
        source = Source(name, base=self.base, written_folders=self.written_folders)
        return replace(source, line_of=self.line_of) if self.line_of else source
