"""What kind of list a scheme or a branch is taken for."""

import random

import pytest

from skosqa.core.errors import SkosqaError
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.model.membership import NO_SCHEME
from tests.support.findings import EX, vocabulary_of

LISTS = {
    "persons": ["Woolf, Virginia", "Achebe, Chinua", "Salinger, J.D.", "Neruda, Pablo", "Soyinka, Wole"],
    "places": ["Kenya", "Peru", "Lisbon", "Oxford", "San Remo", "Perth (Australia)"],
    "names": ["Royal Society", "Leeds University", "Acme Ltd", "Labour Party", "Oxfam"],
    "titles": ["The Long Road", "A Day Out", "Nightwatch", "The Last Ferry", "Open Door"],
    "topics": ["Education", "Water mills", "Trade union rights", "Acids, fatty", "Housing", "France"],
}
UNTELLING = ["Zorba", "Quill", "Amble", "Tarn", "Brisk"]


def concepts(labels, said="skos:inScheme :s", name="c"):
    return "".join(f':{name}{n} a skos:Concept ; skos:prefLabel "{x}"@en ; {said} .\n' for n, x in enumerate(labels))


def kinds_of(turtle, **stated):
    return vocabulary_of(turtle, kinds={EX + name: kind for name, kind in stated.items()}).view(Kinds)


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize("kind", LISTS)
def test_labels_tell_the_kind(kind, case):
    assert kinds_of(concepts(map(case, LISTS[kind]))).by_scheme == {EX + "s": kind}


def test_names_in_direct_order_and_without_a_scheme():
    labels = ["Virginia Woolf", "Pablo Neruda", "Maria Callas", "J. D. Salinger", "Chinua Achebe"]
    assert kinds_of(concepts(labels, said="")).by_scheme == {NO_SCHEME: Kind.persons}


@pytest.mark.parametrize(
    ("title", "kind"),
    [
        ("Lugares", "places"),
        ("Geographic names", "places"),
        ("Personas y entidades", "persons"),
        ("Körperschaften", "names"),
        ("Series y programas", "titles"),
        ("Types of organisations", "topics"),
        ("A thesaurus of the crafts and trades of the Low Countries", "topics"),
    ],
)
def test_title_tells_the_kind(title, kind):
    assert kinds_of(concepts(UNTELLING) + f':s dcterms:title "{title}" .').of(EX + "c0") == kind


def test_labels_overrule_a_misleading_title():
    turtle = concepts(["savings", "pensions", "loans"]) + ':s dcterms:title "Personal finance" .'
    assert kinds_of(turtle).of(EX + "c0") is Kind.topics


@pytest.mark.parametrize(
    ("said", "kind"),
    [
        ("a <http://xmlns.com/foaf/0.1/Person>", "persons"),
        ("<http://xmlns.com/foaf/0.1/focus> [ a <https://schema.org/Organization> ]", "names"),
        ("skos:exactMatch <https://sws.geonames.org/1/>", "places"),
        ("skos:relatedMatch <https://sws.geonames.org/1/>", "topics"),
    ],
)
def test_classes_and_mappings_tell_the_kind_of_a_scheme_or_a_branch(said, kind):
    assert kinds_of(concepts(UNTELLING, f"skos:inScheme :s ; {said}")).of(EX + "c0") == kind
    assert kinds_of(thesaurus(UNTELLING, said)).of(EX + "b0") == kind


def thesaurus(branch, said=""):
    topics = concepts([f"Education {n}" for n in range(40)], "skos:inScheme :s ; skos:broader :top")
    heads = ":top skos:inScheme :s . :head skos:inScheme :s ; skos:broader :top .\n"
    return topics + heads + concepts(branch, f"skos:inScheme :s ; skos:broader :head ; {said}", "b")


@pytest.mark.parametrize("kind", ["persons", "places"])
def test_branch_of_names_among_topics(kind):
    kinds = kinds_of(thesaurus(LISTS[kind]))
    assert kinds.by_scheme == {EX + "s": Kind.topics}
    assert kinds.by_branch == {EX + "head": kind}
    assert (kinds.of(EX + "b1"), kinds.of(EX + "c1")) == (kind, Kind.topics)


def test_head_over_both_places_and_subjects_is_no_branch_of_places():
    countries = "Kenya Peru Chile Spain France Italy Japan India Ghana Egypt Nepal Cuba Mali Chad Iraq Iran Oman Laos"
    turtle = thesaurus([]) + ":lands skos:broader :head . :folk skos:broader :head .\n"
    turtle += "".join(f":{head} skos:inScheme :s .\n" for head in ("lands", "folk"))
    turtle += concepts(countries.split(), "skos:inScheme :s ; skos:broader :lands", "b")
    turtle += concepts([f"Population {n}" for n in range(12)], "skos:inScheme :s ; skos:broader :folk", "d")
    assert kinds_of(turtle).by_branch == {EX + "lands": Kind.places}


def test_products_named_after_people_are_no_persons():
    assert kinds_of(thesaurus([f"Victor {n}" for n in range(40, 46)])).by_branch == {}


def test_kinds_of_people_are_topics():
    turtle = thesaurus(["Teachers", "Nurses", "Farmers", "Pilots", "Cooks"]) + ':head skos:prefLabel "Persons"@en .'
    assert kinds_of(turtle).by_branch == {}


def test_configuration_overrules_and_the_nearest_head_wins():
    turtle = thesaurus(LISTS["places"])
    assert kinds_of(turtle, s="titles").of(EX + "b0") is Kind.titles
    assert kinds_of(turtle, top="topics").of(EX + "b0") is Kind.topics
    kinds = kinds_of(turtle, top="names", head="persons")
    assert (kinds.of(EX + "c0"), kinds.of(EX + "b0")) == (Kind.names, Kind.persons)


def test_kind_stated_for_an_umbrella_holds_below_it():
    turtle = concepts(UNTELLING, "skos:inScheme :s, :all") + concepts(["Other"], "skos:inScheme :all", "d")
    assert kinds_of(turtle, all="places").of(EX + "c0") is Kind.places


def test_unknown_kind_is_refused():
    with pytest.raises(SkosqaError, match=r'unknown kind of list "place"\. Did you mean "places"'):
        kinds_of(concepts(UNTELLING), s="place")


def test_cycle_in_a_branch():
    kinds = kinds_of(thesaurus(LISTS["places"]) + ":head skos:broader :b0 .", head="names")
    assert kinds.of(EX + "b0") is Kind.names


def test_order_of_statements_does_not_matter():
    # So close to the threshold that another sample would tip it.
    lines = concepts(["Kenya"] * 350 + ["Education"] * 650).splitlines()
    shuffled = (random.Random(seed).sample(lines, len(lines)) for seed in range(6))
    assert len({kinds_of("\n".join(order)).of(EX + "c0") for order in shuffled}) == 1


def kind_of_bare(labels):
    """Without scheme or tags."""
    return kinds_of(concepts(labels, said="").replace("@en", "")).by_scheme[NO_SCHEME]


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize(
    "labels",
    [
        "Airasca|Albiano d'Ivrea|Andezeno|Balangero|Baldissero Canavese|Beinasco|Bobbio Pellice|Bollengo|Brandizzo",
        "Alcácer do Sal|Alenquer|Almeirim|Arcos de Valdevez|Cantanhede|Celorico de Basto|Esposende|Estarreja|Lousada",
        "Beynost|Châtillon-sur-Chalaronne|Divonne-les-Bains|Jujurieux|Lagnieu|Meximieux|Oyonnax",
    ],
)
def test_small_towns_are_no_topics(labels, case):
    assert kind_of_bare(case(labels).split("|")) in (Kind.places, Kind.names)


@pytest.mark.parametrize(
    ("kind", "labels"),
    [
        ("topics", "Quercus robur|Fagus sylvatica|Pinus nigra|Betula pendula|Salix caprea|Tilia cordata"),
        ("topics", "Nekazaritza|Arrantza|Hezkuntza|Osasun publikoa|Garraioa|Ingurumena|Giza eskubideak"),
        ("topics", "Avloppsrening|Barnomsorg|Bostadsbidrag|Färdtjänst|Hemtjänst|Ekonomiskt bistånd|Skolskjuts"),
        ("names", "Asociación de la Prensa|Fundación Juan March|Confederación del Ebro|Radio Nacional|Iberia|Repsol"),
        (
            "titles",
            "La barraca|Los gozos y las sombras|Teresa de Jesús|Noche de fiesta|Saber vivir|Gran reserva|Aplauso"
            "|Cine de barrio|Brigada central|Planeta imaginario|Crónicas de un pueblo|Verano azul",
        ),
    ],
)
def test_bare_list_in_capitals(kind, labels):
    assert kind_of_bare(labels.upper().split("|")) == kind


def test_many_concepts_get_the_kinds_that_each_gets_alone():
    places, turtle = [*LISTS["places"], "Chile"], concepts(LISTS["topics"])
    turtle += concepts(places, "skos:inScheme :s ; skos:broader :c0", "p")
    turtle += concepts(LISTS["persons"], "skos:inScheme :s, :people", "w") + concepts(UNTELLING, "", "u")
    kinds = kinds_of(turtle, s="topics", c0="places", people="persons")
    asked = [EX + name for name in random.Random(1).choices(["c0", "c1", "p2", "w3", "u4", "absent"], k=40)]
    assert list(kinds.of_each(asked)) == [kinds.of(concept) for concept in asked]
    assert set(kinds.of_each(asked)) == {Kind.topics, Kind.places, Kind.persons}
