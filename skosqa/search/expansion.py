"""The concepts that a search for one concept also finds: those below it, and those mapped to them."""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from typing import NamedTuple

NARROWER, NARROW, EXACT, CLOSE = "narrower", "narrow match", "exact match", "close match"
REPLACING, REPLACED = "replaced by", "replaces"
# What is left of a match after each kind of step.
SIDEWAYS = {EXACT: 0.97, REPLACING: 0.97, REPLACED: 0.97, CLOSE: 0.9}
ONWARDS = SIDEWAYS | {NARROWER: 0.9, NARROW: 0.85}
# Close matches do not chain. Two are allowed, so that vocabularies can meet at a third, such as Wikidata.
_MOST_CLOSE_MATCHES = 2


class Step(NamedTuple):
    strength: float
    origin: int | None = None  # the concept before this one
    relation: str = ""
    close_matches: int = 0


def links_from(database: sqlite3.Connection, concepts: Iterable[int]) -> Iterator[tuple[int, str, int]]:
    query = "SELECT source, relation, target FROM json_each(?) CROSS JOIN links ON source = value"
    return database.execute(query, [json.dumps(sorted(concepts))])


def expand(database: sqlite3.Connection, starts: dict[int, float], losses: dict[str, float]) -> dict[int, Step]:
    """Each concept that the starts lead to, by its strongest way."""
    reached = {concept: Step(strength) for concept, strength in starts.items()}
    frontier = set(starts)
    while frontier:
        links, frontier = links_from(database, frontier), set()
        for source, relation, target in links:
            if relation in losses:
                before = reached[source]
                close_matches = before.close_matches + (relation == CLOSE)
                step = Step(before.strength * losses[relation], source, relation, close_matches)
                is_better = target not in reached or step.strength > reached[target].strength
                if is_better and step.close_matches <= _MOST_CLOSE_MATCHES:
                    reached[target] = step
                    frontier.add(target)
    return reached


def way_to(concept: int, reached: dict[int, Step]) -> list[tuple[str, int]]:
    """From its start: each relation, with the concept that it leads to."""
    way = [(reached[concept].relation, concept)]
    while (origin := reached[way[-1][1]].origin) is not None:
        way.append((reached[origin].relation, origin))
    return way[::-1]
