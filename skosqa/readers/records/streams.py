"""Opens a file of records, packed or not, without holding it in memory."""

import codecs
import io
import lzma
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import IO

from skosqa.rdf.syntaxes import CODECS
from skosqa.readers.sources.documents import UnreadableError
from skosqa.readers.sources.encodings import decode
from skosqa.readers.sources.limits import Limits
from skosqa.readers.syntax_detection import compression_of

_HEAD_BYTES = 1 << 18
_STRAY_BYTES = "skosqa-windows-1252"


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """A catalogue may be plain ASCII for longer than the head by which its encoding is judged."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _as_windows_1252)


class RecordFile:
    def __init__(self, path: Path, limits: Limits) -> None:
        self.path, self.limits = path, limits
        with path.open("rb") as stream:
            self._packer = CODECS.get(compression_of(stream.read(8)))
        self.suffix = Path(path.stem if self._packer else path.name).suffix.lower()
        with self.binary() as stream:
            self.head = stream.read(_HEAD_BYTES)

    @contextmanager
    def binary(self) -> Iterator[IO[bytes]]:
        try:
            with import_module(self._packer).open(self.path) if self._packer else self.path.open("rb") as stream:
                yield stream
        except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
            raise UnreadableError(f"the file is damaged or cut off ({error})") from error

    def content(self) -> bytes:
        """For the formats that cannot be read piece by piece."""
        with self.binary() as stream:
            return b"".join(self._held(iter(lambda: stream.read(_HEAD_BYTES), b"")))

    def pieces(self) -> Iterator[str]:
        """The text, with every line end as one line feed."""
        with self._text() as text:
            yield from iter(lambda: text.read(_HEAD_BYTES), "")

    def lines(self) -> Iterator[str]:
        longest = self.limits.line_length
        with self._text() as text:
            for number, line in enumerate(iter(lambda: text.readline(longest + 1), ""), 1):
                if len(line) > longest:
                    raise self.limits.refusal("line-length", "a line is longer than {} bytes", number)
                yield line

    def _held(self, pieces: Iterator[bytes]) -> Iterator[bytes]:
        size = 0
        for piece in pieces:
            if (size := size + len(piece)) > self.limits.expanded_size:
                raise self.limits.refusal("expanded-size", "the file expands to more than {} bytes")
            yield piece

    @contextmanager
    def _text(self) -> Iterator[IO[str]]:
        head = self.head
        if len(head) == _HEAD_BYTES:
            # Not in the middle of a character.
            head = head[:1024] if b"\0" in head[:4] else head[: head.rfind(b" ") + 1] or head
        decoded = decode(head)
        with self.binary() as stream:
            stream.read(len(decoded.mark))
            yield io.TextIOWrapper(stream, decoded.encoding, _STRAY_BYTES)
