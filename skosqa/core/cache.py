"""The user's cache folder, and data in it that can be made again at any time."""

import os
import zlib
from collections.abc import Callable
from contextlib import suppress
from mmap import ACCESS_READ, mmap
from pathlib import Path

from skosqa.core.atomic_writes import NewFile, save
from skosqa.core.errors import SkosqaError

FOLDER_VARIABLE = "SKOSQA_CACHE_DIR"
_CHECKSUM = 4  # bytes
_TAIL = 1 << 14


def cache_folder() -> Path:
    import platformdirs

    return Path(os.environ.get(FOLDER_VARIABLE) or platformdirs.user_cache_dir("skosqa", appauthor=False))


def derived(name: str, source: Path, build: Callable[[], bytes]) -> bytes:
    """What `build` makes of an installed file. It is made again if that has changed, or the copy is damaged."""
    return mapped(name, source, build)[:-_CHECKSUM]


def mapped(name: str, source: Path, build: Callable[[], bytes]) -> mmap | bytes:
    """The same without copying it into memory, and with a few bytes more at its end."""
    # By content and not by date, so that a CI job which installs afresh can use a kept cache.
    path, seed = cache_folder() / "words-v2" / name, _digest(source)
    with suppress(OSError, ValueError), path.open("rb") as file:
        copy = mmap(file.fileno(), 0, access=ACCESS_READ)
        if copy[-_CHECKSUM:] == zlib.crc32(memoryview(copy)[:-_CHECKSUM], seed).to_bytes(_CHECKSUM):
            return copy
        copy.close()
    content = build()
    content += zlib.crc32(content, seed).to_bytes(_CHECKSUM)
    with suppress(OSError, SkosqaError):  # A cache that cannot be written is done without.
        save([NewFile(path, content)])
    return content


def _digest(source: Path) -> int:
    """Of its size and its end. The long files are compressed, and so end in a checksum of their own."""
    with source.open("rb") as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(max(size - _TAIL, 0))
        return zlib.crc32(b"%d %b" % (size, file.read()))
