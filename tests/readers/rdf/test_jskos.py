"""JSKOS, as one document and as a record a line."""

import json

import pytest

from skosqa.core.options import ReadOptions
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Statement
from skosqa.readers.reader import read
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.inputs import gather
from tests.support.edits import statements
from tests.support.findings import EX

FRUIT = {"uri": EX + "a", "prefLabel": {"en": "fruit", "-": ""}, "inScheme": [{"uri": EX + "s"}], "narrower": [None]}
FIGS = {"uri": EX + "b", "notation": ["07"], "altLabel": {"und": ["Ficus"]}, "broader": [{"uri": EX + "a"}]}
BOTH = """:a a skos:Concept ; skos:prefLabel "fruit"@en ; skos:inScheme :s .
          :b a skos:Concept ; skos:notation "07" ; skos:altLabel "Ficus" ; skos:broader :a"""
LINES = f"{json.dumps(FRUIT)}\r\n\r\n{json.dumps(FIGS)}"


def reading(text, name="v.json"):
    return read([Document(name, (text if isinstance(text, str) else json.dumps(text)).encode(), name)], ReadOptions())


@pytest.mark.parametrize(
    ("text", "name", "line"),
    [
        (LINES, "v.ndjson", 3),
        (json.dumps([FRUIT, FIGS], indent=1), "v.json", 18),
        (json.dumps([{"@context": "https://gbv.github.io/jskos/context.json"} | FRUIT, FIGS]), "v.jsonld", 1),
    ],
)
def test_each_form_gives_the_same_concepts_without_the_network(text, name, line):
    result = reading(text, name)
    assert (set(result.store), result.flaws) == (set(statements(BOTH)), [])
    assert result.store.locate(Statement(EX + "b", ns.NOTATION, Literal("07"))).line == line


def test_a_scheme_may_hold_its_concepts():
    top = {"uri": EX + "a", "notation": ["1"], "deprecated": True}
    scheme = {"uri": EX + "s", "prefLabel": {"en": "Food"}, "topConcepts": [top], "concepts": [{"uri": EX + "a"}]}
    expected = """:s a skos:ConceptScheme ; skos:prefLabel "Food"@en ; skos:hasTopConcept :a .
                  :a a skos:Concept ; skos:notation "1" ; owl:deprecated true ; skos:inScheme :s"""
    assert set(reading(scheme).store) == set(statements(expected))


def test_a_mapping_is_a_statement_if_it_is_one_to_one():
    one = {"from": {"memberSet": [{"uri": EX + "a"}]}, "to": {"memberSet": [{"uri": EX + "x"}]}}
    result = reading([one | {"type": [ns.CLOSE_MATCH]}, one | {"to": {"memberSet": []}}])
    assert set(result.store) == set(statements(":a skos:closeMatch :x"))
    assert ["not from one concept to one other" in flaw.cause for _, flaw in result.flaws] == [True]


def test_what_is_not_read_is_named():
    result = reading(FRUIT | {"preflabel": {"de": "Obst"}, "broader": [EX + "z"], "_mine": 1})
    assert [flaw.cause for _, flaw in result.flaws] == [
        'left out the field "preflabel", which has no counterpart in SKOS',
        'left out a value of "broader", which takes objects, as in [{"uri": ...}]',
    ]


def test_every_broken_line_is_reported():
    lines = [json.dumps(FRUIT)[:-1], json.dumps(FIGS), json.dumps(FIGS).replace("],", "]", 1), json.dumps(FIGS)]
    assert [flaw.line for _, flaw in reading("\n".join(lines), "v.ndjson").flaws] == [1, 3]


def test_a_folder_gives_its_jskos_and_no_other_json(tmp_path):
    for name, text in {"a.ndjson": LINES, "b.json": json.dumps(FRUIT), "log.jsonl": '{"uri": "x"}'}.items():
        (tmp_path / name).write_text(text)
    assert [document.inner_name for document in gather([tmp_path], ReadOptions())] == ["a.ndjson", "b.json"]


@pytest.mark.parametrize("first", ["# exported today", "```json"])
def test_a_line_above_the_records_is_named_as_the_cause(first):
    [(_, flaw)] = reading(f"{first}\n{LINES}", "v.ndjson").flaws
    assert (flaw.line, flaw.cause) == (1, "the JSON is broken at column 1: JSON has no comments or fences")


@pytest.mark.parametrize("fields", [{"uri": EX + "a"}, {"@id": EX + "a"}], ids=["JSKOS", "JSON-LD"])
def test_half_of_a_character_is_a_syntax_error_at_its_line(fields):
    text = json.dumps(fields | {"prefLabel": {"en": "Figs \U0001f34f \\ud83c", "de": "Feigen \ud83c"}}, indent=1)
    [(_, flaw)] = reading(text).flaws
    assert (flaw.line, flaw.cause) == (5, "\\ud83c is only half of a character; complete it or delete it")
