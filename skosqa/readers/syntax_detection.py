"""Tells the RDF syntaxes apart. The content decides; the extension only breaks ties."""

import re

from skosqa.core.lazy_regex import lazy_regex
from skosqa.rdf.syntaxes import JSON_LD, N_QUADS, N_TRIPLES, RDF_XML, SYNTAX_BY_SUFFIX, TRIG, TURTLE
from skosqa.readers.sources.documents import UnreadableError

__all__ = ["JSON_LD", "N_QUADS", "N_TRIPLES", "RDF_XML", "SYNTAX_BY_SUFFIX", "TRIG", "TURTLE"]

AMBIGUOUS_SUFFIXES = (".xml", ".json", ".ndjson", ".jsonl")
TERM_LIST_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".ods", ".xml", ".mrc", ".mrk", ".marcxml")
SQLITE, SQLITE_MAGIC = "SQLite", b"SQLite format 3\0"

_HEAD_BYTES = 16_384
_COMPRESSIONS = {
    lazy_regex(rb"\x1f\x8b"): "gz",
    lazy_regex(rb"BZh[1-9]"): "bz2",
    lazy_regex(rb"\xfd7zXZ\x00"): "xz",
    lazy_regex(rb"PK(?:\x03\x04|\x05\x06)"): "zip",
}
_HTML = lazy_regex(rb"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)*+<(?:!doctype\s+html|html[\s>])", re.I | re.S)
_XML = lazy_regex(rb"\s*<(?:\?xml|!--|!DOCTYPE|rdf:RDF|[\w:.-]+\s+[\w:.-]+\s*=)")
# Without a declaration, a tag looks like a relative IRI until it is closed.
_BARE_XML = lazy_regex(
    rb"\s*<[\w.-]+>\s*(?:<[\w:.-]+/?>[^<]*+)*?<(?:([\w:.-]+)>[^<]*</\1>|[\w:.-]+\s+[\w:.-]+\s*=|!--)"
)
_TURTLE = lazy_regex(
    rb"(?:\s++|#[^\n]*+)*+(?:\Z|@prefix|@base|(?:prefix\s+\S*:|base|graph)\s*<|<[^>\n]*>\s*[<a{]|_:)", re.I
)
_TURTLE_SIGNS = lazy_regex(rb"@prefix\s|> *\.\r?\n|\sa\s+skos:")
# Also after comments or a Markdown fence, which are then reported as that.
_JSON = lazy_regex(rb'(?:\s*+(?:#|//|```)[^\n]*+(?=\n))*+\s*(?:\{\s*["}]|\[\s*(?:\{|\]\s*$))')
_MARC_FIELD = lazy_regex(rb"""datafield\s[^<>]{0,80}?\btag\s*=\s*["']\d{3}""")
_MARC = lazy_regex(rb"\d{5}[a-z][a-z ][ -~]{17}(?:\w{3}\d{9})+\x1e")
# An IRI, a tab and a label, where N-Triples would go on with another IRI and Turtle with "a".
_SUBJECT_FILE = lazy_regex(rb"\s*<[^<>\s]+:[^<>\s]+>[\t,;](?!\s*(?:<|a\s+(?:<|[\w-]*:)|a\s*\n|[\w-]*:\w))")
_TERM_XML = lazy_regex(rb"<(?:\w+:)?(?:ISO25964Interchange|Zthes)\b")
_RDF_ROOT = lazy_regex(rb"(?:[^<]++|<!--.*?-->|<[?!][^<>]*+)*+<(?:([\w.-]+):)?RDF(?=\s)", re.S)
_RDF_MARKS = lazy_regex(rb'"@(?:context|id|graph)"|xmlns(?::[\w.-]+)?\s*=\s*["\'](?:&rdf;|[^"\']*22-rdf-syntax-ns#)')
_JSKOS_CONTEXT = lazy_regex(rb'"@context"\s*:\s*"https?:[\\/]+gbv\.github\.io[\\/]+jskos[\\/]')
_JSKOS_FIELD = lazy_regex(rb'"(?:prefLabel"\s*:\s*\{|(?:notation|inScheme|topConcepts|broader|memberSet)"\s*:\s*\[)')
_JSON_LD_KEY = lazy_regex(rb'"@(?:context|id)"\s*:')


def compression_of(content: bytes) -> str:
    return next((kind for magic, kind in _COMPRESSIONS.items() if magic.match(content)), "")


def mentions_rdf(content: bytes) -> bool:
    # Without the NULs, UTF-16 reads as ASCII.
    head = content[:_HEAD_BYTES].replace(b"\0", b"")
    return bool(_RDF_MARKS.search(head) or rdf_declaration(head) or is_jskos(head))


def is_jskos(text: bytes) -> bool:
    """JSON that names the context of JSKOS, or has its fields and no context."""
    head = text[:_HEAD_BYTES]
    if not _JSON.match(head.removeprefix(b"\xef\xbb\xbf")):
        return False
    if _JSKOS_CONTEXT.search(text):
        return True
    return bool(_JSKOS_FIELD.search(head)) and b'"uri"' in text and not _JSON_LD_KEY.search(text)


def rdf_declaration(text: bytes) -> re.Match[bytes] | None:
    """Where the root element is named RDF, the declaration of its namespace, right or wrong. Group 1 is the IRI."""
    root = _RDF_ROOT.match(text, 0, _HEAD_BYTES)
    if not root:
        return None
    name = b"xmlns:" + re.escape(root[1]) if root[1] else b"xmlns"
    return re.compile(rb"\s" + name + rb"""\s*=\s*["']([^"']*)["']""").search(text, root.end(), _HEAD_BYTES)


def candidates(text: bytes, suffix: str) -> list[str]:
    """The syntaxes to try on UTF-8 text, likeliest first."""
    head = text[:_HEAD_BYTES]
    if not head.strip() and not text.strip():
        raise UnreadableError("the file is empty", 1)
    if head.startswith(b"version https://git-lfs"):
        raise UnreadableError("this is a Git LFS pointer, not the vocabulary; run `git lfs pull`", 1)
    if _HTML.match(head):
        raise UnreadableError("this is a web page (HTML), not a vocabulary; a download may have saved an error page", 1)
    if is_xml(head):
        return [RDF_XML]
    if _JSON.match(head):
        return [JSON_LD]
    named = SYNTAX_BY_SUFFIX.get(suffix, TURTLE)
    if (named in (RDF_XML, JSON_LD) and _TURTLE.match(head)) or (named in (N_TRIPLES, N_QUADS) and b"@prefix " in head):
        named = TURTLE
    return list(dict.fromkeys((named, TURTLE, TRIG if b"{" in text else TURTLE, N_QUADS)))


def is_surely_rdf(text: bytes, likeliest: str) -> bool:
    """If not, the text may be a term list."""
    if likeliest == RDF_XML and is_xml(text):
        is_declared = b"22-rdf-syntax-ns#" in text or bool(rdf_declaration(text))
        if has_marc_fields(text[:_HEAD_BYTES]) and not rdf_declaration(text):
            return False
        return is_declared and not _TERM_XML.search(text, 0, _HEAD_BYTES)
    head = text[:_HEAD_BYTES]
    is_turtle = _TURTLE.match(head) and not _SUBJECT_FILE.match(head)
    return bool(_JSON.match(head) or is_turtle or _TURTLE_SIGNS.search(head))


def is_term_list(syntax: str) -> bool:
    """Every form but RDF and SQLite is one. So is a sheet or file that was passed over, whose syntax is empty."""
    return syntax not in (SQLITE, *SYNTAX_BY_SUFFIX.values())


def has_marc_fields(xml: bytes) -> bool:
    return bool(_MARC_FIELD.search(xml))


def is_binary_marc(content: bytes) -> bool:
    return bool(_MARC.match(content))


def is_xml(text: bytes) -> bool:
    return bool(_XML.match(text, 0, _HEAD_BYTES) or _BARE_XML.match(text, 0, _HEAD_BYTES))
