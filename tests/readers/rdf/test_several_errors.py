"""Each mistake in RDF/XML and JSON-LD is reported once, at its line, and hides none that follows."""

import pytest

from skosqa.core.options import ReadOptions
from skosqa.rdf import namespaces as ns
from skosqa.readers.rdf.oxigraph import stream
from skosqa.readers.reader import read
from skosqa.readers.sources.documents import Document

XML = {
    "<s:note>salt & pepper</s:note>": "a bare & must be written &amp;",
    "<s:note>under < 5 kg</s:note>": "a < in a text must be written &lt;",
    "<s:note>5&nbsp;kg</s:note>": "write &#160;",
    "<s:note>a\x0bb</s:note>": "U+000B",
    "<s:note>dried</s:Note>": "<s:note> is closed by </s:Note>",
    "<s:note>dried": "<s:note> is not closed before </s:Concept>",
    "<s:note>dried</s:note></s:example>": "</s:example> closes nothing",
    "<s:note xml:lang=en>dried</s:note>": "lacks a quotation mark",
    '<s:broader r:resource="b/>': "lacks a quotation mark",
    '<s:broader r:resource="b">': "<s:broader> is not closed",
    '<s:note xml:lang="en" xml:lang="de">x</s:note>': "xml:lang twice",
    "<dc:title>Food</dc:title>": "the prefix dc: is not declared",
    "<!-- a -- b -->": "a comment holds --",
}
RDF_XML = {
    '<s:broader r:about="b"/>': "it takes rdf:resource",
    '<s:broader><s:Concept r:about="b" r:nodeID="n"><s:note>x</s:note></s:Concept></s:broader>': "only one of",
    '<s:broader><s:Concept r:ID="1 a"/></s:broader>': "rdf:ID must be a name",
}
JSON = {
    '"s:note": "a" "s:example": "b"}': "a comma is missing",
    '"s:note": ["a",]}': "no comma may stand before ]",
    '"s:note": "a",, "s:example": "b"}': "one too many",
    "\"s:note\": 'a b'}": "straight double quotation marks",
    '"s:note": “a”}': "straight double quotation marks",
    'note: "a"}': "note lacks its quotation marks",
    '"s:note": dried figs}': "dried figs lacks its quotation marks",
    '"s:note" "a"}': "a colon is missing",
    '"s:note": "the "best" figs"}': "inside a text must be written",
    '"s:note": "C:\\data"}': "a backslash must be written twice",
    '"s:note": "a}': "a quotation mark is not closed",
    '"s:note": "a" /* old */}': "JSON has no comments",
    '"s:note": ["a", "s:example": "b"}': "not closed with ]",
    '"s:note":\xa0"a"}': "U+00A0",
}
JSON_LD = {'"@type": 5}': "not valid JSON-LD", '"s:note": {"@value": "a", "@language": 1}}': "not valid JSON-LD"}


def errors(name, head, lines, tail):
    text = "\n".join([head, *lines, tail])
    return [(flaw.line, flaw.cause) for _, flaw in read([Document(name, text.encode(), name)], ReadOptions()).flaws]


def in_xml(mistakes):
    lines = [f'<s:Concept r:about="a">{mistake}</s:Concept>' for mistake in mistakes]
    return errors("v.rdf", f'<r:RDF xmlns:r="{ns.RDF}" xmlns:s="{ns.SKOS}">', lines, "</r:RDF>")


def in_json(mistakes):
    lines = [f'{{"@id": "c{number}", {mistake},' for number, mistake in enumerate(mistakes)]
    return errors("v.jsonld", f'{{"@context": {{"s": "{ns.SKOS}"}}, "@graph": [', lines, '{"@id": "z"}]}')


@pytest.mark.parametrize(("read_in", "cases"), [(in_xml, XML), (in_xml, RDF_XML), (in_json, JSON), (in_json, JSON_LD)])
def test_a_mistake_on_each_line(read_in, cases):
    found = read_in(cases)
    assert [line for line, _ in found] == list(range(2, len(cases) + 2)), found
    for (_, cause), wanted in zip(found, cases.values(), strict=True):
        assert wanted in cause


def test_an_object_left_open_is_reported_where_the_next_begins():
    found = in_json(['"s:note": "a"', '"s:note": "b"}', '"s:note": ["a",]}'])
    assert [(line, "not closed with }" in cause) for line, cause in found] == [(3, True), (4, False)]


def test_a_text_that_overflows_the_parser_is_a_flaw():
    text = b'<urn:x:a> <urn:x:p> """' + (b"a" * 99_999 + b"\n") * 200 + b'""" .'
    (flaw,) = stream(text, "Turtle", "file:///v.ttl", 0, most_errors=1).flaws
    assert "runs on for megabytes" in flaw.cause
