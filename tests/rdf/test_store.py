import pickle
import random

import pytest

from skosqa.rdf.store import Source, Store, Table
from skosqa.rdf.terms import Literal


@pytest.mark.parametrize("parts", [1, 3, 20])
def test_a_long_table_gives_the_same_values_in_however_many_sorted_parts_it_comes(parts):
    table, expected = Table(), {}
    for part in range(parts):
        for row in range(12_000 // parts):
            subject, value = f"urn:c:{row // 2:05}", f"urn:v:{part}:{row}"
            table.append(subject, value, 0)
            expected.setdefault(subject, []).append(value)
    assert [table.values(absent) for absent in ("urn:a", "urn:c:00001x", "urn:z")] == [[], [], []]
    assert {subject: table.values(subject) for subject in expected} == expected


def test_a_long_column_gives_the_same_rows_when_it_is_scanned_and_when_it_is_indexed():
    table, draw = Table(), random.Random(1).randrange
    for row in range(12_000):
        table.append(f"urn:c:{row}", f"urn:v:{draw(10)}", row)
    for value in [f"urn:v:{number}" for number in range(10, -1, -1)] * 2:
        assert table.subjects_of(value) == [subject for subject, other in table if other == value]


TEXTS = [Literal("Arks", "en"), Literal("1", "", "urn:number"), Literal("")]


@pytest.mark.parametrize("objects", [[], ["urn:a"], TEXTS[:1], TEXTS, [*TEXTS, "urn:a", "_:b"]])
def test_a_table_is_the_same_in_another_process(objects):
    table = Table()
    for position, value in enumerate(objects):
        table.append("urn:c", value, position)
    assert table.values("urn:c") == objects
    copy = pickle.loads(pickle.dumps(table))
    assert [(type(value), value) for value in copy.values("urn:c")] == [(type(value), value) for value in objects]
    assert [copy.position("urn:c", value) for value in objects] == list(range(len(objects)))


def test_what_is_said_of_a_resource_among_very_many_predicates():
    store, tables, draw = Store(), {}, random.Random(1).randrange
    for row in range(900):
        predicate = f"urn:p:{draw(300) if row % 2 else 7}"
        tables.setdefault(predicate, Table()).append(f"urn:c:{draw(40)}", f"urn:c:{draw(40)}", row)
    store.add(Source("v.ttl"), tables)
    store.finish()
    for resource in (f"urn:c:{number}" for number in range(41)):
        assert store.about(resource) == [said for said in store if said.subject == resource]
        assert store.referring_to(resource) == [said for said in store if said.object == resource]
