import json

import pytest

from tests.support.findings import PREAMBLE, edits, found, report_of, skosqa

RULE = "stray-iri"
GRAIN = "https://example.org/id/grain/"
HEAD = f"""@prefix g: <{GRAIN}> . :s a skos:ConceptScheme ; dcterms:title "Grain"@en ; skos:hasTopConcept g:cereals .
g:cereals a skos:Concept ; skos:prefLabel "cereals"@en ; skos:inScheme :s .
""" + "".join(
    f'g:{name} a skos:Concept ; skos:prefLabel "{name}"@en ; skos:inScheme :s ; skos:broader g:cereals .\n'
    for name in ["rye", "oats", "wheat", "barley", "rice", "maize", "millet", "sorghum", "teff"]
)
SPELT = 'a skos:Concept ; skos:prefLabel "spelt"@en ; skos:inScheme :s ; skos:broader g:wheat .'
FORMS = [
    "http://example.org/id/grain/{}",
    "https://www.example.org/id/grain/{}",
    "https://example.org/id/grain#{}",
    "https://example.org/id/grain//{}",
    "https://example.org/id/grain{}",
    "https://example.org/id/Grain/{}",
    "https://example.org/id/grian/{}",
    "https://example.org/id/grain/grain/{}",
    "https://example.org/grain/{}",
    "https://example.org/id/grain/{}/",
    "ttps://example.org/id/grain/{}",
    "https:/example.org/id/grain/{}",
    "https//example.org/id/grain/{}",
    "https://https://example.org/id/grain/{}",
    GRAIN + GRAIN + "{}",
    "{}",
]


@pytest.mark.parametrize("form", FORMS)
def test_a_concept_that_departs_from_its_siblings(form):
    (finding,) = found(RULE, f"{HEAD} <{form.format('spelt')}> {SPELT}")
    assert finding.fixes[0].title == f"Change to <{GRAIN}spelt>"
    assert len(finding.fixes[0].add) == 4


@pytest.mark.parametrize("form", FORMS)
def test_a_link_that_misses_its_concept(form):
    (finding,) = found(RULE, f"{HEAD} g:rye skos:related <{form.format('oats')}> .")
    assert edits(finding)[1] == "+ :id/grain/rye skos:related :id/grain/oats"


@pytest.mark.parametrize(
    "turtle",
    [
        f"<https://example.org/id/other/spelt> {SPELT}",
        f"<https://example.org/id/grain2/spelt> {SPELT}",
        f"<{GRAIN}wheat/spelt> {SPELT}",
        f"<http://example.org/id/grain/spelt> owl:deprecated true ; {SPELT}",
        "g:rye owl:sameAs <http://example.org/id/grain/rye> ; foaf:page <https://example.org/grain/rye> .",
        "g:rye rdfs:seeAlso <https://web.archive.org/web/2020/https://a.example/1>, <ftp://a.example/x> .",
        "g:rye rdfs:seeAlso <https://a.example/?u=https://b.example/>, <file:///srv/rye.pdf>, <urn:x:1> .",
        "<> a owl:Ontology .",
        f':s <http://purl.org/vocab/vann/preferredNamespaceUri> "{GRAIN}" .',
    ],
)
def test_what_is_meant_is_left_alone(turtle):
    assert found(RULE, HEAD + turtle) == []


def test_joining_two_labelled_concepts_is_only_a_choice():
    (finding,) = found(RULE, f"{HEAD} <http://example.org/id/grain/rye> {SPELT}")
    assert (len(finding.fixes), len(finding.choices)) == (0, 1)


def test_several_addresses_become_several_links():
    (finding,) = found(RULE, f"{HEAD} g:rye skos:closeMatch <https://a.example/1,https://a.example/2> .")
    assert [line[-21:] for line in edits(finding)[1:]] == ["<https://a.example/1>", "<https://a.example/2>"]


def test_a_target_that_departs_from_the_other_targets():
    targets = ", ".join(f"<http://a.example/c/{n}>" for n in range(3))
    (finding,) = found(RULE, f"{HEAD} g:rye skos:closeMatch {targets}, <https://a.example/c/9> .")
    assert finding.fixes[0].title == "Change to <http://a.example/c/9>"


def test_a_stated_namespace_that_no_concept_uses():
    (finding,) = found(RULE, f'{HEAD} :s <http://purl.org/vocab/vann/preferredNamespaceUri> "{GRAIN[:-1]}#" .')
    assert finding.fixes[0].title == f"State <{GRAIN}>"


def test_the_stray_iri_is_the_cause_of_the_dangling_reference():
    (cause,) = report_of(f"{HEAD} g:rye skos:related <https://example.org/id/grain#oats> .").causes
    assert [finding.rule for finding in cause.findings][:2] == [RULE, "dangling-reference"]


def test_a_relative_iri_is_shown_as_written_wherever_the_file_is(tmp_path):
    reports = []
    for folder in (tmp_path / "a", tmp_path / "b"):
        folder.mkdir()
        (folder / "v.ttl").write_text(f"{PREAMBLE} <#rye> a skos:Concept ; skos:broader <cereals> ; skos:inScheme <> .")
        findings = json.loads(skosqa("check", folder, "--format", "json").stdout)["findings"]
        reports.append([(finding["fingerprint"], finding["message"]) for finding in findings])
    assert reports[0] == reports[1]
    assert "<#rye>" in str(reports)
    assert "file:" not in str(reports)


def test_a_slip_in_the_own_host_is_found_in_any_address():
    (finding,) = found(RULE, f"{HEAD} :s dcterms:publisher <https://exmple.org/us>, <https://example.com/them> .")
    assert finding.fixes[0].title == "Change to <https://example.org/us>"


@pytest.mark.parametrize(("digits", "findings"), [(11, 1), (12, 0), (13, 1)])
def test_a_uuid_has_one_length(digits, findings):
    target = f"<https://a.example/0a1b2c3d-0a1b-0a1b-0a1b-{'f' * digits}>"
    assert len(found(RULE, f"{HEAD} g:rye skos:closeMatch {target} .")) == findings


def test_a_scheme_with_a_slash_above_its_top_concepts_loses_the_links_and_not_the_marks():
    turtle = ":s a skos:ConceptScheme ; skos:hasTopConcept :a, :b . <https://example.org/s/> skos:narrower :a, :b ."
    turtle += ":a a skos:Concept . :b a skos:Concept ."
    (finding,) = found(RULE, turtle)
    assert finding.fixes[0].title == "Drop the links; the top-concept marks stay"
    assert [rule for rule, _ in finding.explains].count("top-concept-has-broader") == 2
    assert [symptom.fixes for symptom in found("top-concept-has-broader", turtle)] == [(), ()]


def test_a_concept_keeps_its_own_iri_whatever_the_length_of_the_uuid():
    assert found(RULE, f'{HEAD} g:0a1b2c3-0a1b-0a1b-0a1b-{"f" * 12} a skos:Concept ; skos:prefLabel "Teff" .') == []


def test_each_scheme_may_state_the_start_of_its_own_concepts():
    listed = """:{0} a skos:ConceptScheme ; <http://rdfs.org/ns/void#uriSpace> "https://example.org/{1}-" .
        :{0}-1 a skos:Concept ; skos:inScheme :{0} . """
    turtle = listed.format("ash", "ash") + listed.format("elm", "fir") + listed.format("yew", "yew")
    assert [finding.resources for finding in found("stray-iri", turtle)] == [("https://example.org/elm",)]
