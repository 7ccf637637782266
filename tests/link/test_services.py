"""`skosqa link` to Wikidata and DBpedia, each played by a server on loopback."""

import re

import pyoxigraph
import pytest

from skosqa.link import duration, wikidata_api
from skosqa.link.linked_vocabulary import side_of
from skosqa.link.remote import languages_of, searches
from skosqa.rdf import namespaces as ns
from tests.support.findings import EX, skosqa, vocabulary_of
from tests.support.internet import sparql_endpoint
from tests.support.mappings import brief, concepts, saved
from tests.support.wikibase import JSON, MAXLAG, api, item

ITEMS = {
    "Q1": item("Mercury", "Wikimedia disambiguation page", P31="Q4167410"),
    "Q2": item("mercury", "chemical element, a liquid metal", P279="Q90"),
    "Q3": item("Mercury", "closest to the Sun", P31="Q91"),
    "Q4": item("river", "natural watercourse", P279="Q92"),
    "Q5001": item("Rivers", "2011 album", P577=2011),
    "Q6": item("Riverside", "city", P625=None),
    "Q7": item("Johann Strauss", "composer", P31="Q5", P569=1825, P570=1899),
    "Q8": item("Johann Strauss", "composer", P31="Q5", P569=1804, P570=1849, P106=None),
    "Q9": item("Sevilla", language="mul", P625=None),
    "Q10": item("automobile", aliases=["motorcar"], P279="Q93"),
    "Q90": item("metal"),
    "Q91": item("inner planet"),
}
PAGES = """
@prefix r: <http://dbpedia.org/resource/> . @prefix dbo: <http://dbpedia.org/ontology/> .
r:Mercury rdfs:label "Mercury"@en ;
    dbo:wikiPageDisambiguates r:Mercury_\\(planet\\), r:Mercury_\\(element\\), r:Freddie_Mercury .
r:Mercury_\\(planet\\) rdfs:label "Mercury (planet)"@en ; dcterms:subject r:Category:Planets .
r:Mercury_\\(element\\) rdfs:label "Mercury (element)"@en ; rdfs:comment "A liquid metal"@en .
r:River rdfs:label "River"@en, "Fluss"@de .
r:Category:Rivers a skos:Concept ; rdfs:label "Rivers"@en .
dbo:River rdfs:label "River"@en .
r:Motorcar rdfs:label "Motorcar"@en ; dbo:wikiPageRedirects r:Automobile .
r:Automobile rdfs:label "Automobile"@en ; dbo:wikiPageRedirects r:Car .
r:Car rdfs:label "Car"@en .
r:Loop rdfs:label "Loop"@en ; dbo:wikiPageRedirects r:Loop .
r:Manuel_de_Falla a dbo:Person ; rdfs:label "Manuel de Falla"@en .
r:Paris a dbo:Place ; rdfs:label "Paris"@en .
r:Paris_\\(disambiguation\\) rdfs:label "Paris (disambiguation)"@en ; dbo:wikiPageDisambiguates r:Paris\\,_Texas .
r:Paris\\,_Texas a dbo:Place ; rdfs:label "Paris, Texas"@en .
r:Lakes_\\(disambiguation\\) rdfs:label "Lakes (disambiguation)"@en .
"""
MERCURY = {"a": '"Mercury"@en ; skos:broader :b', "b": "Planets"}
WORKING = {"wikidata": api(ITEMS), "dbpedia": sparql_endpoint(PAGES)}
RIVER = {"wikidata": ["a exactMatch Q4"], "dbpedia": ["a exactMatch River"]}
each_service = pytest.mark.parametrize("service", WORKING)


class Runs:
    """One server, whose replies can be changed between runs."""

    def __init__(self, internet, folder):
        self.site, self.folder = internet.local({}), folder

    def __call__(self, service, labels=None, replies=None, kind="topics", more=""):
        self.site.pages["/api"] = replies or WORKING[service]
        ours, output = self.folder / "ours.ttl", self.folder / "links.nt"
        saved(ours, concepts("", labels or {"a": "Rivers"}, more))
        (config := self.folder / "skosqa.toml").write_text(f'[kinds]\n"https://example.org/scheme" = "{kind}"\n')
        endpoint = self.site.url + "/api"
        self.result = skosqa("link", ours, "--to", service, "--endpoint", endpoint, "-o", output, "--config", config)
        if self.result.exit_code:
            assert (self.result.exit_code, output.exists()) == (2, False)
            return self.result.stderr
        return sorted(brief([term.value for term in quad.triple]) for quad in pyoxigraph.parse(path=output))

    def sent(self, name):
        return [asked.parameters[name] for asked in self.site.asked if name in asked.parameters]


@pytest.fixture
def run(internet, tmp_path):
    return Runs(internet, tmp_path)


@each_service
def test_a_plural_finds_the_subject_and_not_a_work_or_category(run, service):
    assert run(service) == RIVER[service]
    assert all(asked.headers["User-Agent"].startswith("skosqa/") for asked in run.site.asked)


@pytest.mark.parametrize(("service", "planet"), [("wikidata", "Q3"), ("dbpedia", "Mercury_(planet)")])
def test_context_chooses_and_a_disambiguation_page_is_no_candidate(run, service, planet):
    assert run(service, MERCURY) == [f"a exactMatch {planet}"]
    assert run(service, {"a": "Mercury"}) == []
    assert len([line for line in run.result.stdout.splitlines() if line.startswith("  0.")]) == 2


@each_service
def test_an_empty_reply_links_nothing(run, service):
    assert run(service, {"a": "Lakes", "b": "Loop", "c": r'"\" } \\u0022 & | %"@en'}) == []
    assert "0 in doubt, 3 without a candidate" in run.result.stdout


@pytest.mark.parametrize(("service", "iri"), [("wikidata", "www.wikidata.org/entity"), ("dbpedia", "dbpedia.org")])
def test_a_concept_that_is_mapped_is_not_searched(run, service, iri):
    assert run(service, more=f":a skos:closeMatch <http://{iri}/1> .") == []
    assert (run.site.asked, "1 mapped already" in run.result.stdout) == ([], True)


def test_wikidata_tells_persons_by_their_years(run):
    assert run("wikidata", {"a": "Strauss, Johann, 1804-1849"}, kind="persons") == ["a exactMatch Q8"]
    assert run.sent("search") == ["Johann Strauss"]
    assert "Classes found: 1 person, 0 place, 0 other" in run.result.stdout


def test_wikidata_has_names_that_are_in_all_languages(run):
    assert run("wikidata", {"a": '"SEVILLA"@es'}, kind="places") == ["a exactMatch Q9"]
    assert "Linked 1 of 1 concept (100%)" in run.result.stdout
    assert "Classes found: 0 person, 1 place, 0 other" in run.result.stdout


def test_entry_terms_and_aliases_make_close_matches(run):
    assert run("wikidata", {"a": '"Road vehicles"@en ; skos:altLabel "Automobiles"@en'}) == ["a closeMatch Q10"]
    assert run("wikidata", {"a": "Motorcar"}) == ["a closeMatch Q10"]


def test_a_merged_item_is_followed_and_a_deleted_one_dropped(run):
    items = {"Q20": item("river"), "Q21": item("river"), "Q4": item("river")}
    assert run("wikidata", replies=api(items, merged={"Q20": "Q4"}, deleted=["Q21"])) == RIVER["wikidata"]


def test_a_search_is_paged_and_items_come_fifty_at_a_time(run):
    items = {f"Q{100 + n}": item("river", "song", P577=1990) for n in range(30)} | {"Q4": ITEMS["Q4"]}
    items |= {f"Q{200 + n}": item("lake", "song", P577=1990) for n in range(30)}
    assert run("wikidata", {"a": "River", "b": "Lake"}, api(items)) == RIVER["wikidata"]
    assert run.sent("continue") == ["0", "25"] * 2
    assert [ids.count("Q") for ids in run.sent("ids")] == [50, 11, 1]


def test_a_language_that_wikidata_lacks_is_asked_for_once(run):
    assert run("wikidata", {"a": '"Rivers"@en, "bIQtIq"@tlh', "b": '"Lakes"@en, "ngeng"@tlh'}) == RIVER["wikidata"]
    assert run.sent("language").count("tlh") == run.result.stderr.count('does not know the language "tlh"') == 1


def test_a_configured_language_is_searched_under_any_of_its_tags():
    vocabulary = vocabulary_of(':a a skos:Concept ; skos:prefLabel "Elv"@nb .', languages=("nb",))
    side = side_of(vocabulary)
    assert searches(side, EX + "a", languages_of(side), ns.PREF_LABEL) == [("Elv", "no")]


def test_maxlag_is_sent_and_waited_out(run, internet):
    assert run("wikidata", replies=[MAXLAG] * 4 + [WORKING["wikidata"]]) == RIVER["wikidata"]
    assert internet.pauses[1:5] == [5, 5, 5, 8]
    assert run.sent("maxlag") == ["5"] * len(run.site.asked)


def test_hours_of_lag_do_not_end_a_run(run, internet):
    assert run("wikidata", replies=[MAXLAG] * 130 + [WORKING["wikidata"]]) == RIVER["wikidata"]
    assert sum(internet.pauses) > 2 * 3600


def test_a_reply_that_was_cut_is_asked_for_in_smaller_batches(run):
    assert run("wikidata", MERCURY, api(ITEMS, most_sent=1)) == ["a exactMatch Q3"]
    assert run.sent("ids")[:4] == ["Q1|Q2|Q3", "Q1", "Q2|Q3", "Q2"]


def test_an_entity_that_never_comes_is_named_and_its_loss_not_remembered(run):
    assert run("wikidata", replies=api(ITEMS, most_sent=0)) == []
    assert "Wikidata did not send Q4" in run.result.stderr
    assert run("wikidata") == RIVER["wikidata"]


@pytest.mark.parametrize(("contact", "pause"), [("", 6), ("someone", 6), ("ann@example.org", 0.3)])
def test_wikimedias_rates_are_kept(run, internet, monkeypatch, contact, pause):
    monkeypatch.setattr(wikidata_api, "_WIKIMEDIA", re.compile(".*"))
    monkeypatch.setenv("SKOSQA_CONTACT", contact)
    assert run("wikidata") == RIVER["wikidata"]
    assert max(internet.pauses) == pause


def test_a_long_run_says_how_long_it_takes_and_asks_for_a_contact(run, monkeypatch):
    monkeypatch.setattr(wikidata_api, "_WIKIMEDIA", re.compile(".*"))
    monkeypatch.delenv("SKOSQA_CONTACT", raising=False)
    run("wikidata", {f"c{n}": f"Route {n}" for n in range(30)})
    assert "will take 3 minutes" in run.result.stderr
    assert "in SKOSQA_CONTACT, they take 1 minute" in run.result.stderr
    with pytest.raises(duration.ContactWantedError, match="will take 10 hours"):
        duration.announcement(6000, run.site.url, may_ask=True)


def test_a_name_for_all_languages_does_not_speak_against_a_translation(run):
    assert run("wikidata", {"a": '"Seville"@en, "Sevilla"@es'}, kind="places") == ["a exactMatch Q9"]


def test_the_summary_has_the_main_classes(run):
    run("wikidata", MERCURY)
    table = re.sub(" +", " ", run.result.stdout)
    assert "Recognised entities 1 50.0%\n inner planet (Q91) 1 100.0%" in table


def test_errors_of_the_api_stop_the_run(run):
    refusal = '{"error": {"code": "readapidenied", "info": "You need read permission"}}'
    assert "readapidenied (You need read permission)" in run("wikidata", replies=(200, JSON, refusal))


def test_an_item_id_that_is_none_is_not_believed(run):
    reply = '{"search": [{"id": "Q1> <x", "label": "Rivers"}]}'
    assert "not the JSON that was asked for" in run("wikidata", replies=(200, JSON, reply))


def test_dbpedia_follows_a_chain_of_redirects(run):
    assert run("dbpedia", {"a": "Motorcars"}) == ["a closeMatch Car"]


def test_dbpedia_is_asked_for_the_uninverted_name_in_its_own_case(run):
    assert run("dbpedia", {"a": "FALLA, MANUEL DE"}, kind="persons") == ["a closeMatch Manuel_de_Falla"]
    assert "Classes found: 1 person" in run.result.stdout


def test_dbpedia_has_other_meanings_behind_the_main_one(run):
    ours = {"a": "Paris (Texas)", "b": "Paris"}
    assert run("dbpedia", ours, kind="places") == ["a exactMatch Paris,_Texas", "b exactMatch Paris"]


def test_dbpedia_is_searched_in_other_languages(run):
    assert run("dbpedia", {"a": '"Fluss"@de'}) == RIVER["dbpedia"]


def test_only_namesakes_are_fetched_from_a_disambiguation_page(run):
    run("dbpedia", MERCURY)
    assert "Mercury_(element)" in "".join(run.sent("query"))
    assert "Freddie" not in "".join(run.sent("query"))


def test_results_that_were_cut_short_are_asked_for_in_parts(run):
    ours = MERCURY | {"c": "Rivers", "d": "Motorcars"}
    links = ["a exactMatch Mercury_(planet)", "c exactMatch River", "d closeMatch Car"]
    assert run("dbpedia", ours, sparql_endpoint(PAGES, cap=4)) == links


def test_a_query_that_ran_out_of_time_is_not_taken_for_an_empty_one(run):
    partial = 200, {"X-SQL-State": "S1TAT"}, '{"head": {"vars": ["page"]}, "results": {"bindings": []}}'
    assert "ran out of time" in run("dbpedia", replies=partial)
    assert run("dbpedia", replies=[partial, WORKING["dbpedia"]]) == RIVER["dbpedia"]


@each_service
@pytest.mark.parametrize(("trouble", "pause"), [((429, {"Retry-After": 7}), 7), (500, 1), (502, 1), (503, 1)])
def test_passing_trouble_is_waited_out(run, internet, service, trouble, pause):
    assert run(service, replies=[trouble, WORKING[service]]) == RIVER[service]
    assert internet.pauses[1] == pause


@each_service
@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (503, "503 Service Unavailable"),
        ((429, {"Retry-After": 3600}), "asks for a pause of over 300 s"),
        ((403, {}, "Blocked"), "403 Forbidden (Blocked)"),
        ((200, {"Content-Type": "text/html"}, "<html>"), "it is a web page"),
        *(((200, JSON, body), "not the JSON") for body in ("", '{"search": [', "[]", "null", "{}", b"\xff\xfe\xfd")),
        ((200, JSON, '{"search": [7], "head": {"vars": ["page"]}, "results": {"bindings": [7]}}'), "not the JSON"),
    ],
)
def test_a_bad_reply_stops_the_run_and_is_not_remembered(run, service, reply, cause):
    assert cause in run(service, replies=reply)
    assert run(service) == RIVER[service]


@each_service
def test_an_interrupted_run_goes_on_where_it_stopped(run, service):
    assert "the same command goes on from here" in run(service, replies=[WORKING[service], 404])
    first = run.site.asked[0].parameters
    assert run(service) == RIVER[service]
    assert [asked.parameters for asked in run.site.asked].count(first) == 1


@each_service
def test_no_network_is_said_once_and_soon(run, internet, service):
    internet.ports.clear()
    assert run(service).count("Is there a network?") == 1
    assert len(internet.connections) == 3
