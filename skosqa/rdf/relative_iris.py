"""Relative IRIs in files that state no base. The reader gives them one, which users must never be shown."""

import re

from skosqa.core.lazy_regex import lazy_regex
from skosqa.rdf.store import Store

NO_BASE = "file:///"
_WRITTEN = lazy_regex(rb"""file:///(?:[^\s<>"']*/|[^\s<>"'#]*)""")
_MENTION = lazy_regex(r"file:///[^\s<>#?]*")


def written_folders(text: bytes) -> tuple[str, ...]:
    """The beginnings of the file: IRIs that a document spells out."""
    return tuple({match.decode(errors="replace") for match in _WRITTEN.findall(text)})


def is_relative(iri: str, store: Store) -> bool:
    if not iri.startswith(NO_BASE):
        return False
    files = [source for source in store.sources if source.base]
    return bool(files) and not any(iri.startswith(source.written_folders) for source in files)


def as_written(text: str, store: Store) -> str:
    """An IRI, or a message with IRIs in it, without the base that the reader supplied."""

    def shorten(match: re.Match[str]) -> str:
        if not is_relative(match[0], store):
            return match[0]
        return "" if any(match[0] == source.base for source in store.sources) else match[0].removeprefix(NO_BASE)

    return _MENTION.sub(shorten, text) if NO_BASE in text else text
