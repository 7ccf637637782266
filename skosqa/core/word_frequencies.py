"""Reads wordfreq's lists from its files, since importing the package takes as long as checking a small vocabulary."""

from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from skosqa.core.errors import SkosqaError

_SUFFIX = ".msgpack.gz"


def read_bands(path: Path, floor: float = 0) -> Iterator[tuple[float, list[str]]]:
    """A file is a header and then a list of words for each hundredth of the Zipf scale, from 9 downwards."""
    import gzip

    import msgpack  # type: ignore[import-untyped]

    with gzip.open(path) as file:
        bands = msgpack.Unpacker(file, read_size=1 << 14)
        length = bands.read_array_header() - 1
        if bands.unpack() != {"format": "cB", "version": 1}:
            raise SkosqaError(f"{path}: this word list has an unknown format; install wordfreq 3.1")
        for step in range(min(length, round((9 - floor) * 100) + 1)):
            if words := bands.unpack():
                yield (900 - step) / 100, words


@cache
def list_files() -> dict[tuple[str, ...], Path]:
    """By size and language."""
    package = find_spec("wordfreq")
    if not package or not package.origin:
        raise SkosqaError("the package wordfreq is missing; install skosqa again with its dependencies")
    paths = Path(package.origin).with_name("data").glob(f"*{_SUFFIX}")
    return {tuple(path.name.removesuffix(_SUFFIX).split("_")): path for path in paths}
