"""Turns bytes as people save them into the UTF-8 that the parsers want.

Not a detection library: we need the line of the first bad byte, and to read UTF-8 with stray bytes in it.
"""

import codecs
import re
from dataclasses import dataclass

from skosqa.core.lazy_regex import lazy_regex
from skosqa.readers.sources.documents import Flaw, UnreadableError

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_OTHER_FORMATS = {
    lazy_regex(rb"%PDF-|\{\\rtf"): "this is a PDF or RTF document; save the thesaurus as plain text",
    lazy_regex(rb".{257}ustar[\0 ]", re.S): "this is a tar archive; unpack it first",
    lazy_regex(rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd"): "this is a 7z, RAR or zstd archive; unpack it first",
}
XML_ENCODING = lazy_regex(rb"""\A\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)""")
_PART = 1 << 16  # bytes
_BEYOND_ASCII = lazy_regex("[^\0-\x7f]")
_STRAY_BYTE = lazy_regex("[\udc80-\udcff]")


@dataclass(frozen=True)
class Decoded:
    utf8: bytes
    encoding: str = "utf-8"
    mark: bytes = b""
    flaw: Flaw | None = None


def decode(content: bytes) -> Decoded:
    for magic, cause in _OTHER_FORMATS.items():
        if magic.match(content):
            raise UnreadableError(cause, 1)
    mark, encoding = next(((mark, name) for mark, name in _MARKS if content.startswith(mark)), (b"", ""))
    body = content[len(mark) :]
    if not encoding and b"\0" in body[:2] and body[:2] != b"\0\0":
        encoding = "utf-16-be" if body[0] == 0 else "utf-16-le"
    if encoding not in ("", "utf-8"):
        try:
            utf8 = body.decode(encoding).encode()
        except UnicodeDecodeError as error:
            line = body[: error.start].decode(encoding).count("\n") + 1
            raise UnreadableError(f"the {encoding.upper()} text is damaged or cut off", line) from error
        # XML may be in UTF-16; the other syntaxes may not.
        allowed = utf8.lstrip().startswith(b"<?xml") and bool(mark)
        return Decoded(utf8, encoding, mark, None if allowed else _not_utf8(encoding.upper(), 1))
    if body.count(b"\0", 0, 1024) > 1:
        raise UnreadableError("this is a binary file, not a vocabulary in a form that skosqa reads", 1)
    return _decode_bytewise(body, mark)


def _decode_bytewise(body: bytes, mark: bytes) -> Decoded:
    declared = _declared_encoding(body)
    line = _first_line_not_utf8(body)
    if not line:
        if declared == "utf-8" or (body.isascii() and not mark):
            return Decoded(body, declared, mark)
        # Text in a code page is next to never valid UTF-8, so the declaration is what is wrong.
        return Decoded(
            body, "utf-8", mark, Flaw(f"the file declares the encoding {declared} but is in UTF-8", 1, fatal=False)
        )

    if declared != "utf-8":
        try:
            return Decoded(body.decode(declared).encode(), declared, mark)
        except UnicodeDecodeError:
            pass
    text = body.decode(errors="surrogateescape")
    if len(_BEYOND_ASCII.findall(text)) >= 2 * len(_STRAY_BYTE.findall(text)):
        text = _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), text)
        return Decoded(text.encode(), "utf-8", mark, _not_utf8("a mixture of UTF-8 and Windows-1252", line))
    from skosqa.readers.sources.code_pages import guess_code_page

    page = guess_code_page(body)
    return Decoded(body.decode(page.codec, "replace").encode(), page.codec, mark, _not_utf8(page.name, line))


def _first_line_not_utf8(body: bytes) -> int | None:
    """A part at a time, as the whole text may take four times the memory of its bytes."""
    start = 0
    while start < len(body):
        part = body[start : start + _PART]
        try:
            start += codecs.utf_8_decode(part, "strict", len(part) < _PART)[1]
        except UnicodeDecodeError as error:
            return body.count(b"\n", 0, start + error.start) + 1
    return None


def _declared_encoding(body: bytes) -> str:
    declaration = XML_ENCODING.match(body)
    if not declaration:
        return "utf-8"
    name = declaration[1].decode("ascii", "replace")
    try:
        # The declaration was just read as ASCII, so an encoding that disagrees with ASCII is not the file's.
        return codecs.lookup(name).name if "<?xml".encode(name) == b"<?xml" else "utf-8"
    except (LookupError, ValueError) as error:
        raise UnreadableError(f'the declared encoding "{name}" is unknown', 1) from error


def _not_utf8(encoding: str, line: int) -> Flaw:
    cause = f"the file is not in UTF-8; it was read as {encoding}. Check the accents and save it as UTF-8"
    return Flaw(cause, line, fatal=False)
