"""What the owner of a thesaurus must be told about its conversion."""

import json
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import Any, NamedTuple

from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf.relative_iris import NO_BASE
from skosqa.rdf.store import Location
from skosqa.rdf.syntaxes import JSON_LD, N_QUADS, TRIG
from skosqa.rdf.terms import Statement
from skosqa.readers.reader import Reading
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.encodings import decode
from skosqa.readers.sqlite import passed_over
from skosqa.readers.syntax_detection import SQLITE, is_jskos


class Topic(Enum):
    """The headings of the summary, in their order."""

    ACCOUNT = "How the input was read"
    READING = "Notes on the input"
    DEFECT = "Defects in the source: repeated terms are joined, and references that lead nowhere are left out"
    NAMELESS = "Records without a term: written as concepts without a preferred label"
    ONE_SIDED = "Stated in one direction only: the other was added"
    LANGUAGE = "Language not known: left without a tag"
    SWAPPED = "The equivalent is in the main language and the term is not: tagged accordingly"
    HOMONYM = "One term for several concepts of a thesaurus: these were not merged"
    PREFERRED = "Different preferred labels: the first input's is preferred, the others are alternative labels"
    SPELLING = "Different capitals: merged under the first spelling"
    ENTRY_TERM = "A term leads to different concepts: all were kept"
    PARENTS = "Different broader terms: all were kept"
    STRUCTURE = "Relations that contradict each other once merged: all were kept"
    SELF_LINK = "Relations between concepts that became one: left out"
    MAPPED = "Declared the same, under different terms: not merged"
    RETIRED = "Deprecated in one thesaurus and in use in another: kept in use"
    UNHELD = "What the sheet cannot hold: left out"
    ALTERED = "What reads back from the sheet in another form"
    GAINED = "What converting the sheet back adds"


class Remark(NamedTuple):
    topic: Topic
    location: Location | None
    message: str


def on_reading(reading: Reading, documents: Sequence[Document]) -> Iterator[Remark]:
    yield from (Remark(Topic.ACCOUNT, None, account) for account in reading.accounts)
    for name, flaw in reading.flaws:
        yield Remark(Topic.READING, Location(name, flaw.line), flaw.cause)
    for document, syntax in zip(documents, reading.syntaxes, strict=True):
        place = Location(document.name, None)
        if syntax in (TRIG, N_QUADS) or (syntax == JSON_LD and _names_a_graph(document.content)):
            yield Remark(Topic.READING, place, "all its graphs are written as one, without their names")
        for part in passed_over(document.content) if syntax == SQLITE else ():
            yield Remark(Topic.READING, place, f"left out {part}")
    if relative := min((iri for iri in reading.store.resources if iri.startswith(NO_BASE)), default=""):
        advice = "a relative IRI is completed with the file's name unless the input declares a base"
        yield Remark(Topic.READING, None, f"<{relative}> is no address for others: {advice}")
    for name, defect in reading.defects:
        topic = Topic.ONE_SIDED if defect.rule == "missing-reciprocal" else Topic.DEFECT
        yield Remark(topic, Location(name, defect.line), defect.cause)


def _names_a_graph(content: bytes) -> bool:
    """Most JSON-LD has "@graph" only as a list of its resources. Beside an "@id" it is a named graph."""
    if is_jskos(text := decode(content).utf8):
        return False
    shapes: set[frozenset[str]] = set()
    aliases = {"@graph": {"@graph"}, "@id": {"@id"}}

    def note(members: list[tuple[str, Any]]) -> None:
        defined = [(k, v) for k, v in members if isinstance(v, str) and v in aliases and not k.startswith("@")]
        for alias, keyword in defined:
            aliases[keyword].add(alias)
        if not defined:
            shapes.add(frozenset(key for key, _ in members))

    json.loads(text, object_pairs_hook=note, parse_int=str)
    return any(all(keys & names for names in aliases.values()) for keys in shapes)


def place_of(vocabulary: Vocabulary, statement: Statement) -> Location | None:
    """Where the input says this, in whatever way."""
    witness = vocabulary.entailment.witness(statement)
    return vocabulary.store.locate(witness) if witness else None
