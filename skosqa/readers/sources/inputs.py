"""Finds the documents that the user's inputs name, and unpacks them."""

import os
import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path, PurePosixPath
from urllib.parse import unquote, urlsplit

from skosqa.core.errors import SkosqaError
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.options import ReadOptions
from skosqa.rdf.terms import is_web
from skosqa.readers.sources.documents import Document, UnreadableError
from skosqa.readers.sources.limits import Limits
from skosqa.readers.syntax_detection import (
    AMBIGUOUS_SUFFIXES,
    SYNTAX_BY_SUFFIX,
    TERM_LIST_SUFFIXES,
    compression_of,
    mentions_rdf,
)

STDIN = "-"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PACKED_SUFFIXES = (".gz", ".bz2", ".xz", ".zip")
_FOREIGN_FOLDERS = ("node_modules", "site-packages", "__MACOSX")
# Text files that every kind of project has.
_BOILERPLATE = lazy_regex(
    r"(?:readme|licen[cs]e|copying|notice|authors|change|requirements|constraints|robots|cmakelists|pom\.|~\$)", re.I
)
_OUR_REPORT = lazy_regex(rb"(?:\xef\xbb\xbf)?[^\n]*\bfingerprint\b|(?:<\?xml[^>]*>\s*)?<testsuites?\b", re.I)
# The syntaxes that give the best lines come first.
_ACCEPT = (
    "text/turtle, application/rdf+xml;q=0.9, application/n-triples;q=0.8, application/trig;q=0.8, "
    "application/n-quads;q=0.7, application/ld+json;q=0.6, */*;q=0.1"
)


def gather(inputs: Iterable[str | os.PathLike[str]], options: ReadOptions) -> list[Document]:
    """Every document once, in the order given; a folder's in the order of their paths."""
    limits = Limits.of(options)
    documents: list[Document] = []
    seen: set[Path] = set()
    for given in dict.fromkeys(os.fspath(given) for given in inputs):
        if given == STDIN:
            found = unpack("<stdin>", sys.stdin.buffer.read(), None, limits)
        elif given == options.sparql:
            from skosqa.readers.sources.endpoints import download

            found = [download(given, options, limits)]
        elif is_web(given):
            found = _download(given, options, limits)
        else:
            found = _folder(Path(given), options, limits) if Path(given).is_dir() else _file(Path(given), limits)
        if not found:
            suffixes = ", ".join(dict.fromkeys((*SYNTAX_BY_SUFFIX, *TERM_LIST_SUFFIXES)))
            raise SkosqaError(f"{given}: holds no vocabulary file ({suffixes})")
        documents += [document for document in found if not document.path or document.path.resolve() not in seen]
        seen |= {document.path.resolve() for document in found if document.path}
    return documents


def is_sought(name: str) -> bool:
    """Whether a search through a folder opens the file at this relative path."""
    path = PurePosixPath(name)
    return not any(map(_is_foreign, path.parts)) and (_may_be_rdf(path.name) or _may_be_term_list(path.name))


def unpack(name: str, content: bytes, path: Path | None, limits: Limits | None = None) -> list[Document]:
    """The document itself, or what it holds if its first bytes say that it is an archive or a workbook."""
    return _unpack(Document(name, content, _unpacked_name(PurePosixPath(name).name), path), limits or Limits())


def _unpack(document: Document, limits: Limits) -> list[Document]:
    if not (compression := compression_of(document.content)) and not document.content.startswith(_OLD_OFFICE):
        return [document]
    document = replace(document, compression=compression)
    try:
        if compression not in ("", "zip"):
            from skosqa.readers.sources.archives import decompress

            document = replace(document, content=decompress(document.content, compression, limits))
        return _sheets(document, limits) or _members(document, limits)
    except UnreadableError as error:
        return [replace(document, content=b"", damage=error.flaw.cause)]


def _sheets(document: Document, limits: Limits) -> list[Document]:
    """A document for each sheet; none if it is no workbook."""
    if document.content.startswith(_OLD_OFFICE):
        raise UnreadableError("this is an old or password-protected Office file; save it as XLSX without a password")
    if compression_of(document.content) != "zip":
        return []
    from skosqa.readers.sources.archives import Archive
    from skosqa.readers.termlists import workbooks

    if not workbooks.is_workbook(archive := Archive(document.content, limits)):
        return []
    workbooks.hold_cells(archive, limits)
    sheets = workbooks.sheets(document.content)
    document = replace(document, workbook=sheets)
    if len(sheets) == 1:
        return [replace(document, rows=rows, sheet=name) for name, rows in sheets.items()]
    return [
        replace(document, name=f"{document.name}/{name}", rows=rows, optional=True, sheet=name)
        for name, rows in sheets.items()
    ]


def _members(document: Document, limits: Limits) -> list[Document]:
    if compression_of(document.content) != "zip":
        return [document]
    from skosqa.readers.sources.archives import Archive

    archive = Archive(document.content, limits)
    if "[Content_Types].xml" in archive.names or "mimetype" in archive.names:
        raise UnreadableError("this is an office document, but not a workbook; save the thesaurus as plain text")

    def opened(names: Iterable[str]) -> Iterator[Document]:
        for name in names:
            content, inner_name = archive.read(name), _unpacked_name(PurePosixPath(name).name)
            if (compression := compression_of(content)) not in ("", "zip"):
                content = archive.decompress(content, compression)
            member = replace(document, name=f"{document.name}/{name}", content=content, inner_name=inner_name)
            if name.lower().endswith(".zip"):
                yield replace(member, content=b"", damage="this archive is inside another; unpack the outer one first")
            else:
                yield from _sheets(member, limits) or [member]

    names = list(filter(is_sought, archive.names))
    return _vocabularies(opened(filter(_may_be_rdf, names)), opened(filter(_may_be_term_list, names)))


def _file(path: Path, limits: Limits) -> list[Document]:
    try:
        return unpack(path.as_posix(), path.read_bytes(), path, limits)
    except OSError as error:
        raise SkosqaError(f"{path}: {error.strerror}") from error


def _folder(folder: Path, options: ReadOptions, limits: Limits) -> list[Document]:
    def refuse(error: OSError) -> None:
        raise SkosqaError(f"{error.filename}: {error.strerror}")

    def opened(paths: Iterable[Path]) -> Iterator[Document]:
        for path in paths:
            try:
                # Reading a pipe or a device would never end.
                yield from _file(path, limits) if path.is_file() or not path.exists() else ()
            except SkosqaError as error:
                cause = str(error).removeprefix(f"{path}: ")
                yield Document(path.as_posix(), b"", path.name, path, damage=f"the file cannot be opened ({cause})")

    paths: list[Path] = []
    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(n for n in folders if not _is_foreign(n) and not options.excludes(Path(parent, n)))
        paths += [Path(parent, n) for n in sorted(names) if is_sought(n) and not options.excludes(Path(parent, n))]
    rdf = opened(path for path in paths if _may_be_rdf(path.name))
    return _vocabularies(rdf, opened(path for path in paths if _may_be_term_list(path.name)))


def _vocabularies(rdf: Iterable[Document], term_lists: Iterable[Document]) -> list[Document]:
    """The RDF if there is any, as a table beside it is mostly its source or a report on it; else the term lists."""
    documents = list(rdf)
    if found := list(filter(_is_rdf, documents)):
        return found
    zipped = [document for document in documents if document.compression == "zip"]
    return [replace(d, optional=True) for d in (*term_lists, *zipped) if not _OUR_REPORT.match(d.content, 0, 1000)]


def _download(url: str, options: ReadOptions, limits: Limits) -> list[Document]:
    from skosqa.web.addresses import target_of
    from skosqa.web.client import fetch
    from skosqa.web.failures import TooLargeError

    name = target_of(url).url  # without a password
    try:
        reply = fetch(url, _ACCEPT, limits.expanded_size, typed=True, allow_private=options.network.allow_private)
    except TooLargeError as error:
        raise SkosqaError(f"{name}: {limits.refusal('expanded-size', 'it holds more than {} bytes')}") from error
    inner_name = _unpacked_name(unquote(PurePosixPath(urlsplit(reply.url).path).name))
    return _unpack(Document(name, reply.body, inner_name, url=reply.url), limits)


def _unpacked_name(name: str) -> str:
    return name.rpartition(".")[0] if name.lower().endswith(_PACKED_SUFFIXES) else name


def _is_foreign(name: str) -> bool:
    return name.startswith(".") or name in _FOREIGN_FOLDERS


def _may_be_rdf(name: str) -> bool:
    return name.lower().endswith(".zip") or _unpacked_name(name).lower().endswith(
        (*SYNTAX_BY_SUFFIX, *AMBIGUOUS_SUFFIXES)
    )


def _may_be_term_list(name: str) -> bool:
    plain = _unpacked_name(name).lower()
    is_boilerplate = _BOILERPLATE.match(plain) and (plain.endswith((".txt", "pom.xml")) or plain.startswith("~$"))
    return plain.endswith(TERM_LIST_SUFFIXES) and not is_boilerplate


def _is_rdf(document: Document) -> bool:
    """A folder also holds package.json, pom.xml and our own reports."""
    if document.damage:
        return True
    if document.suffix in AMBIGUOUS_SUFFIXES:
        return mentions_rdf(document.content)
    return document.suffix in SYNTAX_BY_SUFFIX
