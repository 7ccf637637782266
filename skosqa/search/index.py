"""The calls that answer from a built index. They return values, and any thread may make them."""

import json
import math
import sqlite3
import threading
from array import array
from bisect import bisect_right
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain, islice
from typing import Self

from pyroaring import BitMap

from skosqa.core.errors import SkosqaError, unknown
from skosqa.search import words
from skosqa.search.concepts import Concepts
from skosqa.search.matching import Matching
from skosqa.search.results import Collection, Concept, Hit, Query, Results, Suggestion
from skosqa.search.scores import Scores

_KINDS = ("persons", "names", "places", "titles", "topics")
# Facets and places are chosen among the concepts of so many best results. They are counted in all.
_FACETED_RESULTS = 1000
_FACET_VALUES, _MOST_PLACES, _SUGGESTIONS = 8, 200, 5


class SearchIndex:
    def __init__(self, database: sqlite3.Connection, was_built: bool) -> None:
        rows = database.execute("SELECT * FROM collections ORDER BY rowid").fetchall()
        self.collections = [Collection(*row[:-1]) for row in rows]
        self.warnings: list[str] = [row[-1] for row in rows if row[-1]]  # about records that could not be read
        self.was_built = was_built  # and not kept from an earlier run
        self._general_works = BitMap.deserialize(database.execute("SELECT * FROM general_works").fetchone()[0])
        self._database, self._concepts, self._lock = database, Concepts(database), threading.RLock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()

    def close(self) -> None:
        with self._lock:
            self._database.close()

    def search(self, query: Query) -> Results:
        """Any words are valid. An unknown concept, record or collection is a SkosqaError."""
        with self._lock:
            matching, key = self._match(query), words.key(query.words)
            scores = self._weighed(self._restricted(matching, query), query.weights)
            found, start = scores.records, min(max(0, query.offset), len(scores.records))
            page = islice(scores.ranked(self._general_works), start, min(start + max(0, query.limit), len(found)))
            best = [record for record, _ in islice(scores.ranked(self._general_works), _FACETED_RESULTS)]
            facets, places = self._facets(best, found, query.language)
            return Results(
                len(found),
                tuple(self._hit(record, score, matching, query) for record, score in page),
                {collection.name: len(found & _span(collection)) for collection in self.collections},
                facets,
                places,
                tuple(self._concepts.associated(matching.sought, key, query.language, _SUGGESTIONS)),
                "No record fits all the words; these fit some." if matching.is_loose and found else "",
            )

    def record(self, record: str, language: str = "") -> Hit:
        with self._lock:
            return self._hit(self._number(record), 0, None, Query(language=language))

    def suggest(self, typed: str, language: str = "", limit: int = 10) -> list[Suggestion]:
        """The concepts with a label, in any language, whose words begin as those typed."""
        with self._lock:
            return self._concepts.completing(typed, language, limit)

    def label(self, concept: str, language: str = "") -> str:
        with self._lock:
            return self._concepts.describe(self._named(concept)[0], language).label

    def languages(self) -> list[str]:
        """Those of the preferred labels, the commonest first."""
        query = "SELECT language FROM labels WHERE role = 0 AND language != '' GROUP BY 1 ORDER BY count(*) DESC, 1"
        with self._lock:
            return [row[0] for row in self._database.execute(query)]

    def _match(self, query: Query) -> Matching:
        matching = Matching(self._database, self._concepts, sum(c.records for c in self.collections))
        matching.add_words(words.key(query.words))
        for name in query.concepts:
            matching.add_concepts(self._named(name))
        if query.like:
            example = self._number(query.like)
            matching.add_example(self._subjects([example])[0])
            matching.scores = matching.scores.among(matching.scores.records - BitMap([example]))
        return matching

    def _restricted(self, matching: Matching, query: Query) -> Scores:
        """A query that asks for nothing lists every record, so that a collection can be browsed by its facets."""
        scores = matching.scores
        if not (query.words.strip() or query.concepts or query.like):
            scores = Scores((1, _span(collection)) for collection in self.collections)
        for name in query.within:
            scores = scores.among(self._concepts.records(self._named(name)))
        return scores

    def _weighed(self, scores: Scores, weights: Mapping[str, float]) -> Scores:
        names = [collection.name for collection in self.collections]
        for name, weight in weights.items():
            if name not in names:
                raise unknown("collection", name, names)
            if not 0 <= weight < math.inf:
                raise SkosqaError(f"the weight of {name} must be a number from 0 up, not {weight}")
        weighed = ((collection, weights.get(collection.name, 1)) for collection in self.collections)
        return Scores.best_of(scores.among(_span(collection), weight) for collection, weight in weighed if weight)

    def _named(self, name: str) -> list[int]:
        if concepts := self._concepts.named(name):
            return concepts
        hint = "".join(f' Did you mean "{near.concept.label}"?' for near in self.suggest(name, limit=1))
        raise SkosqaError(f'no concept has the IRI, notation or label "{name}".{hint}')

    def _number(self, name: str) -> int:
        """By "collection:identifier", "collection:#number", or the identifier alone."""
        for collection in self.collections:
            own = words.storable(name).removeprefix(f"{collection.name}:")
            place = own[1:] if own != name and own.startswith("#") and len(own) < 12 else ""
            if place.isdecimal() and 0 < int(place) <= collection.records:
                return collection.first + int(place) - 1
            if own and (bearers := self._bearers(own, collection)):
                return bearers[0]
        raise SkosqaError(f'no record is named "{name}"; give it as the results show it, after its collection')

    def _bearers(self, identifier: str, collection: Collection) -> list[int]:
        query = "SELECT id FROM records WHERE identifier = ?1 AND id >= ?2 AND id < ?2 + ?3 ORDER BY id LIMIT 2"
        return [row[0] for row in self._database.execute(query, [identifier, collection.first, collection.records])]

    def _subjects(self, records: Sequence[int]) -> list[Sequence[int]]:
        query = "SELECT concepts FROM json_each(?) CROSS JOIN records ON records.id = value"
        return [array("I", row[0]) for row in self._database.execute(query, [json.dumps(records)])]

    def _hit(self, record: int, score: float, matching: Matching | None, query: Query) -> Hit:
        row = self._database.execute("SELECT * FROM records WHERE id = ?", [record]).fetchone()
        _, identifier, title, description, file, line, subjects, keywords = row
        subjects = array("I", subjects)
        collection = self.collections[bisect_right(self.collections, record, key=lambda c: c.first) - 1]
        if not identifier or identifier.startswith("#") or self._bearers(identifier, collection)[1:]:
            identifier = f"#{record - collection.first + 1}"
        why = matching.why(record, subjects, query.language) if matching else ()
        within = (self._concepts.label(self._named(name)[0], query.language) for name in query.within)
        return Hit(
            f"{collection.name}:{identifier}",
            collection.name,
            title,
            description,
            file or collection.file,
            line,
            tuple(self._concepts.describe(c, query.language) for c in self._concepts.distinct(subjects, len(subjects))),
            tuple(keywords.splitlines()),
            score,
            (*why, *(f'within "{label}"' for label in within)),
        )

    def _facets(
        self, best: Sequence[int], found: BitMap, language: str
    ) -> tuple[dict[str, tuple[Concept, ...]], tuple[Concept, ...]]:
        """Each count is the number of results that choosing the concept would leave."""
        common = [concept for concept, _ in Counter(chain.from_iterable(self._subjects(best))).most_common()]
        traits = self._concepts.kinds(common)

        def counted(candidates: list[int], most: int) -> tuple[Concept, ...]:
            concepts = (
                self._concepts.describe(c, language, len(found & self._concepts.records([c])))
                for c in self._concepts.distinct(candidates, most)
            )
            return tuple(sorted(concepts, key=lambda concept: (-concept.records, concept.label, concept.iri)))

        facets = {kind: counted([c for c in common if traits[c][0] == kind], _FACET_VALUES) for kind in _KINDS}
        places = counted([c for c in common if traits[c][1]], _MOST_PLACES)
        return {kind: values for kind, values in facets.items() if values}, places


def _span(collection: Collection) -> BitMap:
    return BitMap(range(collection.first, collection.first + collection.records))
