"""Samples that are the same in whatever order the input comes."""

from collections.abc import Collection
from heapq import nsmallest
from itertools import repeat
from zlib import crc32

from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf.terms import Resource

# A share of this many labels is right to within 0.07, nineteen times in twenty.
_SCHEME_SAMPLE = 200


def sample(items: Collection[str], size: int) -> list[str]:
    """Of distinct texts or resources."""
    hashes = map(crc32, map(str.encode, items, repeat("utf-8"), repeat("replace")))
    return [item for _, item in nsmallest(size, zip(hashes, items, strict=True))]


def scheme_samples(vocabulary: Vocabulary) -> dict[Resource, list[Resource]]:
    return {scheme: sample(members, _SCHEME_SAMPLE) for scheme, members in vocabulary.live_by_scheme.items()}
