from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from skosqa.core.errors import SkosqaError
from skosqa.core.options import Options
from skosqa.search.results import Query
from skosqa.search.run import open_index
from tests.support.findings import EX
from tests.support.paths import SAMPLES
from tests.support.records import SHIPS, written

FOLDER = SAMPLES / "collections"
OPTIONS = Options.of(records=(str(FOLDER / "photographs.csv"), str(FOLDER / "newsreels.xml")))


def opened(folder, *names):
    return open_index([str(FOLDER / f"{name}.ttl") for name in names], OPTIONS, path=folder / "index")


def small(folder, subjects, turtle=SHIPS):
    vocabulary, records = written(folder, subjects, turtle)
    return open_index([str(vocabulary)], Options.of(records=(str(records),)), path=folder / "index")


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with opened(tmp_path_factory.mktemp("search"), "museum", "films", "links") as index:
        yield index


def ids(index, *words, **query):
    return [hit.id.partition(":")[2] for hit in index.search(Query(*words, **query)).hits]


def test_a_match_by_concept_comes_before_one_by_words_and_each_says_why(index):
    assert [(hit.id, *hit.why) for hit in index.search(Query("ferries")).hits] == [
        ("photographs:P1", 'concept "Ferries"'),
        ("photographs:P2", 'concept "Ferries"'),
        ("photographs:P6", 'concept "Ferries" → replaces "Packet boats"'),
        ("newsreels:F1", 'concept "Ferries" → exact match "veerboten"'),
        ("newsreels:F2", 'concept "Ferries" → exact match "veerboten" → narrower "autoveren"'),
        ("photographs:P8", '"ferries" in the title'),
    ]


def test_words_find_concepts_by_any_label_in_any_language(index):
    assert set(ids(index, "FERRYBOATS")) == set(ids(index, "veerboten")) == {"P1", "P2", "P6", "F1", "F2"}


def test_only_the_links_lead_into_the_other_collection(index, tmp_path):
    assert ids(index, concepts=("Tugs",)) == ["P5", "F3"]
    with opened(tmp_path, "museum", "films") as unlinked:
        assert ids(unlinked, concepts=("Tugs",)) == ["P5"]


def test_links_serve_without_the_other_vocabulary(tmp_path):
    with opened(tmp_path, "museum", "links") as index:
        assert [hit.concepts[0].label for hit in index.search(Query("tugs")).hits] == ["Tugs", "Tugs"]


def test_a_search_goes_down_and_never_up(index):
    assert ids(index, concepts=("Storms",)) == ["P3", "P9", "F4"]
    assert ids(index, concepts=("stormvloeden",)) == ["F4"]


def test_all_words_must_fit_unless_no_record_has_them_all(index):
    assert ids(index, "ostend crossing") == ["P2"]
    assert ids(index, "ropework") == ["P10"]
    results = index.search(Query("herring zeppelin"))
    assert (results.total, bool(results.note)) == (1, True)


def test_words_concepts_and_an_example_mix(index):
    assert ids(index, "queue", concepts=("Harwich",), like="P1")[0] == "P8"


def test_related_records_are_ranked_by_what_they_share_across_vocabularies(index):
    first, *others = index.search(Query(like="photographs:P2")).hits
    assert (first.id, first.why) == (
        "newsreels:F1",
        ('shares "Ferries" → exact match "veerboten"', 'shares "Ostend" → exact match "Oostende"'),
    )
    assert {len(hit.why) for hit in others} == {1}


def test_weights_order_the_collections_and_nought_leaves_one_out(index):
    assert ids(index, concepts=("Tugs",), weights={"photographs": 0.5}) == ["F3", "P5"]
    assert ids(index, concepts=("Tugs",), weights={"newsreels": 0}) == ["P5"]


def test_a_facet_counts_what_choosing_it_leaves(index):
    facets = index.search(Query("ships")).facets
    assert list(facets) == ["persons", "places", "topics"]
    for concept in (concept for concepts in facets.values() for concept in concepts):
        assert index.search(Query("ships", within=(concept.iri,))).total == concept.records


def test_places_have_the_coordinates_of_what_they_are_linked_to(index):
    [place] = index.search(Query("garnalen", language="en")).places
    assert (place.label, place.latitude, place.longitude, place.records) == ("Ostend", 51.23, 2.92, 1)


def test_suggestions_are_marked_with_the_vocabularies_that_have_them(index):
    assert [(s.concept.label, s.concept.vocabularies) for s in index.suggest("har")] == [
        ("Harbours", ("Museum topics", "Onderwerpen")),
        ("Harwich", ("Museum places",)),
    ]


def test_what_is_said_of_linked_things_suggests_another_concept(tmp_path):
    turtle = """:a a skos:Concept ; skos:prefLabel "Marsh"@en ; skos:exactMatch <urn:x:a> .
    :b a skos:Concept ; skos:prefLabel "Okafor"@en ; skos:exactMatch <urn:x:b> . <urn:x:a> :firstMate <urn:x:b> ."""
    with small(tmp_path, ["Okafor"], turtle) as index:
        [suggestion] = index.search(Query("first mate marsh")).suggestions
    assert (suggestion.concept.label, suggestion.reason) == ("Okafor", '"first mate" of "Marsh"')


def test_a_cycle_ends_and_close_matches_do_not_chain_far(tmp_path):
    turtle = ":a skos:broader :b ; skos:narrower :b ; skos:closeMatch :c . :d skos:closeMatch :c, :e ."
    with small(tmp_path, [EX + name for name in "bde"], turtle) as index:
        assert ids(index, concepts=(EX + "a",)) == ["#1", "#2"]
        assert index.record("r:#3").line == 4


def test_a_word_is_found_in_a_script_without_spaces(tmp_path):
    with small(tmp_path, ["东京港的渡轮", "京都东"]) as index:
        assert ids(index, "东京") == ["#1"]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.text() | st.text(' "*^:(){}+-,\0ANDORNEt'))
@example("\ud800 NEAR( title: " + "a " * 5000)
def test_any_text_is_a_query(index, text):
    results = index.search(Query(text))
    assert results.total == sum(results.by_collection.values()) <= 16
    assert len(index.suggest(text)) <= 10


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        (Query(concepts=("Lightho",)), 'Did you mean "Lighthouses"'),
        (Query(like="photographs:#99"), "no record is named"),
        (Query(weights={"newsreel": 1}), 'Did you mean "newsreels"'),
        (Query(weights={"newsreels": float("nan")}), "from 0 up"),
    ],
)
def test_an_unknown_name_is_refused(index, query, cause):
    with pytest.raises(SkosqaError, match=cause):
        index.search(query)


def test_any_thread_may_ask(index):
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(lambda words: ids(index, words), ["tugs"] * 3)) == [["P5", "F3"]] * 3


def test_the_index_is_kept_until_an_input_changes_or_it_is_damaged(tmp_path):
    vocabulary, records = written(tmp_path, ["Tugs"])

    def state():
        with open_index([str(vocabulary)], Options.of(records=(str(records),)), path=tmp_path / "index") as index:
            return index.was_built, index.search(Query("ships")).total

    assert [state(), state()] == [(True, 1), (False, 1)]
    records.write_text(records.read_text() + "More,Ferries\n")
    assert state() == (True, 2)
    vocabulary.write_bytes(vocabulary.read_bytes().replace(b"Ships", b"Boats"))
    assert state() == (True, 0)
    (tmp_path / "index").write_bytes((tmp_path / "index").read_bytes()[:200])
    assert state() == (True, 0)


def test_another_file_is_not_overwritten_by_the_index(tmp_path):
    (tmp_path / "index").write_text("notes")
    with pytest.raises(SkosqaError, match="is no search index"):
        small(tmp_path, ["Tugs"])


def test_a_common_word_is_found_like_any_other(tmp_path):
    with small(tmp_path, ["Tugs"] * 1000 + ["Workboats"]) as index:
        results = index.search(Query("work", offset=1000))
    assert (results.total, [hit.why for hit in results.hits]) == (1001, [('"work" in the title',)])


def test_a_record_about_everything_comes_last_among_equals(tmp_path):
    with small(tmp_path, ["; ".join(["Tugs", *(f"urn:x:{n}" for n in range(10))]), "Tugs"]) as index:
        assert ids(index, "tugs") == ["#2", "#1"]
