import gzip
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from skosqa.rdf import namespaces as ns
from tests.support.conversions import BASE, converted, saved
from tests.support.findings import skosqa
from tests.support.label_lists import scheme
from tests.support.printed_thesauri import xlsx

HEAD = "Term,BT,RT,UF,Category\n"
RADIO = HEAD + "Sport,,,,Leisure\nFootball,Sport,Stadiums,Soccer,\nStadiums,,,,\n"
TV = HEAD + "SPORT,,,GAMES,LEISURE\nFOOTBALL,SPORT,,SOCCER,\nTENNIS,SPORT,,,LEISURE\n"


def merged(folder, first, second, **options):
    suffixes = ["ttl" if " a skos:" in text else "csv" for text in (first, second)]
    return converted(folder, {f"a.{suffixes[0]}": first, f"b.{suffixes[1]}": second}, "--merge", **options)


def test_identical_terms_become_one_concept_that_names_its_sources(tmp_path):
    result = merged(tmp_path, TV, RADIO)
    assert result.concepts == {"sport", "football", "stadiums", "tennis"}
    assert result.about("+football", "skos:prefLabel") == ['"Football"@en']
    assert result.about("+football", "skos:altLabel") == ['"Soccer"@en']
    assert result.about("+sport", "skos:narrower") == ["+football", "+tennis"]
    assert result.about("+", "skos:hasTopConcept") == ["+sport", "+stadiums"]
    assert result.about("+categories/leisure", "skos:member") == ["+sport", "+tennis"]
    assert result.about("+sport", "dcterms:source") == ["+sources/a/", "+sources/b/"]
    assert result.about("+tennis", "<http://www.w3.org/ns/prov#wasDerivedFrom>") == ["+sources/a/TENNIS"]
    assert result.about("+sources/a/", "dcterms:title") == ['"a"@en']
    assert not any(".invalid" in line for line in result.lines)
    assert skosqa("check", tmp_path / "out.nt", "--ignore", "all-caps-label", "--fail-on", "warning").exit_code == 0


def test_the_summary_has_the_counts_and_no_conflict_where_there_is_none(tmp_path):
    assert re.sub(" +", " ", merged(tmp_path, RADIO, TV).summary).split("\n")[4:] == [
        "a.csv 3 concepts, 2 shared",
        "b.csv 3 concepts, 2 shared",
        "",
        "Thesauri processed 2",
        "Concepts 4",
        "Preferred labels 4",
        "Alternative labels 2",
        "Hierarchical relationships 4",
        "Associative relationships 2",
        "Collections 1",
        "Concepts mapped to Wikidata 0",
        "",
    ]


@pytest.mark.parametrize(
    ("second", "remark"),
    [
        ("Soccer,,,,\n", 'a.csv:3  "Soccer" leads to "Football" here, but is a preferred term in b.csv'),
        ("Rugby,,,Soccer,\n", 'b.csv:2  "Soccer" leads to "Rugby" here, but leads to "Football" in a.csv'),
        ("Trade,,,,\nFootball,Trade,,,\n", 'b.csv:3  "Football" is under "Trade" here, but under "Sport" in a.csv'),
        ("Football,,,,\nSport,Football,,,\n", "each is broader than the one before"),
        ("Football,,Sport,,\nSport,,,,\n", '"Football" is related to "Sport" but also stands under it'),
        ("SPORT,,,,\nRugby,,,,\n", 'b.csv:2  "SPORT" is "Sport" in a.csv'),
    ],
)
def test_conflicts_are_reported_at_their_row(tmp_path, second, remark):
    assert remark in merged(tmp_path, RADIO, HEAD + second).summary


def test_a_level_more_is_no_conflict_nor_is_a_fault_of_one_thesaurus(tmp_path):
    second = HEAD + "Sport,,,,\nBall games,Sport,,,\nFootball,Ball games,,,\nHens,Eggs,,,\nEggs,Hens,,,\n"
    assert merged(tmp_path, RADIO, second).summary.split("\n\n")[1].startswith("a.csv  3 concepts")


def test_an_initial_capital_is_a_conflict_only_where_it_marks_a_name(tmp_path):
    birds = HEAD + "turkey,,,,\nhen,,,,\n"
    assert '"Turkey" is "turkey"' in merged(tmp_path, birds, HEAD + "Turkey,,,,\nrivers,,,,\n").summary
    assert "capitals" not in merged(tmp_path, birds, HEAD + "Turkey,,,,\nRivers,,,,\n").summary


def test_the_first_input_wins_a_translation(tmp_path):
    result = merged(tmp_path, *(f"prefLabel@en,prefLabel@fr\nRivers,{french}\n" for french in ("Fleuves", "Rivières")))
    assert result.about("+rivers", "skos:prefLabel") == ['"Fleuves"@fr', '"Rivers"@en']
    assert result.about("+rivers", "skos:altLabel") == ['"Rivières"@fr']
    assert 'b.csv:2  "Rivières" is "Fleuves" in a.csv' in result.summary


def test_only_a_concept_without_the_main_language_is_matched_by_a_translation(tmp_path):
    first = "prefLabel@en,prefLabel@fr\nWood,Bois\nPoison,Poison\nBread,Pain\n"
    second = scheme("s", "Pain", "Forest") + ':s1 skos:prefLabel "Bois"@fr . '
    second += ':x a skos:Concept ; skos:inScheme :s ; skos:prefLabel "Poison"@fr, "Gift"@nl .'
    result = merged(tmp_path, first, second)
    assert result.concepts == {"wood", "poison", "bread", "pain", "forest"}
    assert '"Gift"@nl' in result.about("+poison", "skos:prefLabel")


def test_homonyms_of_one_thesaurus_stay_apart(tmp_path):
    result = merged(tmp_path, "ID,Term\n1,Mercury\n2,Mercury\n3,Turkey\n4,turkey\n", HEAD + "Mercury,,,,\nturkey,,,,\n")
    assert result.concepts == {"Mercury~a~1", "Mercury~a~2", "Mercury", "Turkey", "turkey"}
    assert len(result.about("+turkey", "dcterms:source")) == 2
    assert '"Mercury" names 2 concepts here' in result.summary


def test_skos_inputs_keep_notes_mappings_and_notations(tmp_path):
    first = scheme("s", "Rivers", "Lakes") + ':s0 skos:notation "1" ; skos:scopeNote "Flowing water."@en ;'
    first += "skos:exactMatch :t0, <http://www.wikidata.org/entity/Q4022> ; owl:deprecated true ; skos:related :t0 ."
    result = merged(tmp_path, first + ":s1 skos:exactMatch :t1 .", scheme("t", "Rivers", "Meres"))
    assert result.about("+rivers", "skos:notation") == ['"1"^^+notations/a']
    assert result.about("+rivers", "skos:scopeNote") == ['"Flowing water."@en']
    assert result.about("+rivers", "skos:exactMatch") == ["<http://www.wikidata.org/entity/Q4022>"]
    assert result.about("+rivers", "dcterms:source") == [":s", ":t"]
    assert result.about("+rivers", "owl:deprecated") == result.about("+rivers", "skos:related") == []
    assert [line for line in result.lines if line.startswith(":s ")] == [':s dcterms:title "S"']
    for remark in ('"Rivers" is in use in b.ttl', "became one: left out (1)", '"Lakes" exactMatch "Meres"'):
        assert remark in result.summary
    assert re.search("Wikidata +1", result.summary)


def test_the_schemes_of_a_single_file_are_merged_but_files_of_one_scheme_are_one_thesaurus(tmp_path):
    assert converted(tmp_path, {"a.ttl": scheme("s", "Sea") + scheme("t", "Sea")}, "--merge").concepts == {"sea"}
    parts = {
        "a.ttl": scheme("s", "Bank"),
        "b.ttl": scheme("s", "Bank").replace(":s0", ":s1"),
        "c.ttl": scheme("t", "X"),
    }
    assert len(converted(tmp_path, parts, "--merge").concepts) == 3


def test_xl_labels_follow_their_plain_form(tmp_path):
    def with_french(name, text):
        return (
            scheme(name, "Rivers") + f':{name}0 skosxl:prefLabel :{name}l . :{name}l skosxl:literalForm "{text}"@fr .'
        )

    result = merged(tmp_path, with_french("s", "Fleuves"), with_french("t", "Rivières"))
    assert (result.about("+rivers", "skosxl:prefLabel"), result.about("+rivers", "skosxl:altLabel")) == (
        [":sl"],
        [":tl"],
    )


def test_a_later_merge_keeps_the_published_iris_and_sources(tmp_path):
    merged(tmp_path, RADIO, TV, out="first.ttl")
    edited = (tmp_path / "first.ttl").read_text("utf-8").replace('"Stadiums"', '"Arenas"')
    files = {"first.ttl": edited, "c.csv": HEAD + "Arenas,,,,\nStadiums,,,,\n"}
    result = converted(tmp_path, files, "--merge", "--title", "Topics")
    assert result.about("+", "dcterms:title") == ['"Topics"@en']
    assert result.concepts == {"sport", "football", "tennis", "stadiums", "stadiums~c"}
    assert result.about("+stadiums", "dcterms:source") == ["+sources/a/", "+sources/c/"]
    assert result.about("+", "rdf:type") == ["skos:ConceptScheme"]


_TERMS = st.lists(st.sampled_from(["Ant", "Bee", "Cod", "Doe", "Eel", "Fox"]), min_size=2, unique=True)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.lists(_TERMS, min_size=2, max_size=3))
def test_a_merge_is_the_union_in_any_order(tmp_path_factory, chains):
    folder, links = tmp_path_factory.mktemp("union"), [list(zip(c, ["", *c], strict=False)) for c in chains]
    files = {f"{n}.csv": HEAD + "".join(f"{a},{b},,,\n" for a, b in rows) for n, rows in enumerate(links)}
    result = converted(folder, files, "--merge")
    assert result.concepts == {term.lower() for chain in chains for term in chain}
    expected = {f"+{a.lower()} skos:broader +{b.lower()}" for rows in links for a, b in rows if b}
    assert {line for line in result.lines if ns.curie(ns.BROADER) in line} == expected
    assert converted(folder, dict(reversed(files.items())), "--merge").statements == result.statements


def test_the_sheets_of_a_packed_workbook_are_one_source(tmp_path):
    (book := tmp_path / "a.xlsx.gz").write_bytes(
        gzip.compress(xlsx(One=[["Term"], ["Sport"]], Two=[["Term"], ["Art"]]))
    )
    other = saved(tmp_path, {"b.ttl": ':x a skos:Concept ; skos:prefLabel "Sport"@en .'})
    result = skosqa("convert", book, *other, "--merge", "--base-iri", BASE, "--language", "en", "-o", tmp_path / "o.nt")
    assert "a.xlsx.gz  2 concepts, 1 shared" in result.stdout
    assert f"<{BASE}sources/a/Sport>" in (tmp_path / "o.nt").read_text()
