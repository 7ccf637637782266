import pytest

from skosqa.rdf.namespaces import SKOS
from tests.support.findings import EX, edits, found, report_of
from tests.support.label_lists import mended, rules_broken, scheme

RULE = "pre-coordinated-label"
TIDY = ("duplicate-pref-label", "top-concept-has-broader", "concept-without-scheme", "redundant-broader")
HEADINGS = [
    f"Pottery -- {kind}"
    for kind in ["Bowls", "Jugs", "Cups", "Lamps", "Tiles", "Urns", "Vases", "Pipes", "Plates", "Toys"]
]


def joined(turtle, kind="topics", **settings):
    return found(RULE, turtle, kinds={EX + "s": kind}, **settings)


def split_all(turtle):
    """As `fix` does: the first suggestions, round after round."""
    for _ in range(4):
        turtle = mended(turtle, *(finding.fixes[0] for finding in joined(turtle)))
    assert not joined(turtle)
    assert not rules_broken(turtle)
    assert not rules_broken(turtle, *TIDY)
    return turtle


@pytest.mark.parametrize("separator", [" - ", " – ", "—", " -- ", "--"])
def test_a_dash_after_a_label(separator):
    (finding,) = joined(scheme("s", f"Railways{separator}History", "Railways"))
    assert finding.message.endswith('joins two concepts, "Railways" and "History"')


@pytest.mark.parametrize("separator", ["; ", " / ", "/", ": ", ". ", ", ", "- ", " -"])
def test_weak_separators_need_parts_that_are_labels(separator):
    label = f"RAILWAYS{separator}HISTORY"
    assert not joined(scheme("s", label, language=""))
    (finding,) = joined(scheme("s", label, "RAILWAYS", "HISTORY", language=""))
    assert '"HISTORY" is a label too' in finding.evidence


@pytest.mark.parametrize(
    ("kind", "labels"),
    [
        ("persons", ["Franko, Ivan", "Franko", "Ivan"]),
        ("persons", ["Salinger, J. D.", "Salinger"]),
        ("places", ["San Juan, Puerto Rico", "San Juan", "Puerto Rico"]),
        ("places", ["Castilla-La Mancha", "Castilla", "La Mancha"]),
        ("names", ["Fam. Smith", "FAM"]),
        ("names", ["Acme/Zenith", "Acme", "Zenith"]),
        ("titles", ["Night Train - The Return", "Night Train"]),
        ("topics", ["World War, 1914 - 1918", "World War"]),
        ("topics", ["Art, 15th - 17th century"]),
        ("topics", ["Iron Age 800 BC - 43 AD"]),
        ("topics", ["arts, culture and media", "arts", "media"]),
        ("topics", ["arts, culture, media", "arts", "culture", "media"]),
        ("topics", ["Files (input - output)", "Files"]),
        ("topics", ["Franko, Ivan", "Franko", "Ivan"]),
        ("topics", ["Law, international", "Law", "International"]),
        ("topics", ["Input/output", "Input", "Output"]),
        ("topics", ["HIV/AIDS", "HIV", "AIDS"]),
        ("topics", ["Middle Ages, ca. 500 - ca. 1500"]),
        ("topics", ["Kings, 3rd century BC - 2nd century AD"]),
        ("topics", ["Occupation, May 1940 - November 1944"]),
        ("topics", ["Cost-benefit analysis", "Cost", "Benefit analysis"]),
        ("topics", ["Cost - benefit analysis"]),
        ("topics", ["Pre- and postnatal care", "Pre", "And postnatal care"]),
        ("topics", ["Agriculture - general", "Agriculture - other", "Agriculture"]),
        ("topics", ["AGR - Agriculture", "FIS - FISHERIES", "Class 3 - Flammable liquids"]),
        ("topics", ["N,N-dimethylformamide", "Benzene, 1,2-dichloro-", "Benzene"]),
        ("topics", ["1,2-dichloroethane"]),
        ("topics", ["B.04 - Marketing", "Marketing"]),
        ("topics", ["IV - Marketing", "Marketing"]),
        ("topics", ["GDP - Gross domestic product"]),
        ("topics", ["Day in - Day out"]),
        ("topics", ["St. Petersburg paradox"]),
        ("topics", ["Fish &amp; chips", "Fish"]),
        ("topics", ["--", " - ", "a -- ...", "http://example.org/a"]),
    ],
)
def test_left_alone(kind, labels):
    assert not joined(scheme("s", *labels), kind)


def test_a_list_that_inverts_its_headings():
    inverted = [f"Art, Style {letter}" for letter in "abcdefghijklmnopqrst"]
    assert joined(scheme("s", "Art, Baroque", "Art", "Baroque"))
    assert not joined(scheme("s", "Art, Baroque", "Art", "Baroque", *inverted))


def test_a_heading_that_lists_its_narrower_concepts():
    assert not joined(scheme("s", "Physics / Astronomy", "Physics", "Astronomy") + ":s1 skos:broader :s0 .")


def test_a_dash_in_one_translation_only():
    turtle = scheme("s", "Canoe slalom") + ':s0 skos:prefLabel "Canoë - Slalom"@fr, "Kanuslalom"@de .'
    assert not joined(turtle)


def test_accepted_words_and_labels():
    turtle = scheme("s", "TCP/IP networks", "TCP", "IP networks")
    assert joined(turtle)
    assert not joined(turtle, accept=("tcp/ip",))
    assert not joined(turtle, accept=("TCP/IP networks",))


def test_the_concept_keeps_its_iri_and_goes_under_the_one_that_has_the_label():
    turtle = scheme("s", "TENNESSEE - OAK RIDGE", "Tennessee", "USA") + ":s2 skos:narrower :s0, :s1 ."
    (finding,) = joined(turtle, "places")
    assert edits(finding) == [
        '- :s0 skos:prefLabel "TENNESSEE - OAK RIDGE"@en',
        "- :s2 skos:narrower :s0",
        "+ :s0 skos:broader :s1",
        '+ :s0 skos:hiddenLabel "TENNESSEE - OAK RIDGE"@en',
        '+ :s0 skos:prefLabel "OAK RIDGE"@en',
    ]


def test_splits_that_need_one_new_parent_make_the_same():
    turtle = split_all(scheme("s", "MINING - Strikes", "Mining -- Safety") + ":s skos:hasTopConcept :s0, :s1 .")
    assert turtle.count('prefLabel> "Mining"@en') == 1
    assert turtle.count("#Concept>") == 3


def test_a_part_that_is_taken_gets_a_qualifier():
    turtle = split_all(scheme("s", "Railways -- History", "Canals -- History"))
    assert '"History (Railways)"' in turtle
    assert '"History (Canals)"' in turtle


def test_a_long_heading_becomes_a_chain():
    turtle = split_all(scheme("s", "Railways -- Spain -- History", "Railways -- Spain -- Maps", "Railways"))
    assert turtle.count("#Concept>") == 4
    assert turtle.count("#broader>") == 3


@pytest.mark.parametrize("others", [(), ("Music",)], ids=["new parent", "existing parent"])
def test_a_heading_under_another_with_its_first_part_stays_there(others):
    turtle = split_all(scheme("s", "Music -- Asia", "Music -- Japan", *others) + ":s1 skos:broader :s0 .")
    assert turtle.count("#broader>") == 2


def test_a_new_parent_takes_over_no_dangling_link():
    (finding,) = joined(scheme("s", "Mining -- Safety") + ":s0 skos:broader :gone .")
    assert not any(":gone" in edit for edit in edits(finding))


def test_all_languages_are_split_by_one_fix():
    turtle = scheme("s", "Mining -- Safety") + ':s0 skos:prefLabel "Bergbau -- Sicherheit"@de .'
    assert len(joined(turtle)) == 1
    assert all(f'prefLabel> "{text}"@de' in split_all(turtle) for text in ("Bergbau", "Sicherheit (Bergbau)"))


@pytest.mark.parametrize(
    "statements",
    [
        ":s0 skos:related :s1 .",
        ":s1 skos:broader :s2 . :s0 skos:related :s2 .",
        ":s2 skos:broader :s0 ; skos:related :s1 .",
        ':s0 skos:altLabel "Safety"@en, "Mining -- Safety"@en .',
        ":s skos:hasTopConcept :s0, :s1 .",
    ],
)
def test_a_split_leaves_no_clash(statements):
    assert "hiddenLabel" in split_all(scheme("s", "Mining -- Safety", "Mining", "Industry") + statements)


def test_where_both_parts_exist_the_heading_can_be_retired():
    turtle = scheme("s", "Railways -- History", "Railways", "History")
    assert "+ :s0 dcterms:isReplacedBy :s2" in edits(joined(turtle)[0], 1)
    (finding,) = joined(turtle + ":s2 skos:broader :s1 .")
    assert finding.fixes[0].title == 'Merge "Railways -- History" into "History"'


@pytest.mark.parametrize("first", ["USA - History", "Apollo 11 - Crew"])
def test_a_doubtful_first_part_counts_if_it_is_a_label_or_heads_others(first):
    head = first.partition(" - ")[0]
    assert not joined(scheme("s", first))
    assert joined(scheme("s", first, head))
    assert len(joined(scheme("s", first, f"{head} - Maps", f"{head} - Songs"))) == 3


def test_a_concept_s_own_notation_before_its_label():
    turtle = scheme("s", "FARM - AGRICULTURE")
    assert joined(turtle)
    assert not joined(turtle + ':s0 skos:notation "FARM" .')


@pytest.mark.parametrize("others", [(), ("TENNESSEE",)], ids=["new parent", "existing parent"])
def test_a_list_in_capitals_without_tags_or_a_stated_kind(others):
    turtle = scheme("s", "TENNESSEE - OAK RIDGE NATIONAL LABORATORY", *others, language="")
    (finding,) = found(RULE, turtle)
    after = mended(turtle, finding.fixes[0])
    assert f'<{EX}s0> <{SKOS}prefLabel> "OAK RIDGE NATIONAL LABORATORY"' in after
    assert f'<{EX}s0> <{SKOS}hiddenLabel> "TENNESSEE - OAK RIDGE NATIONAL LABORATORY"' in after
    (parent,) = (line.split()[0] for line in after.splitlines() if 'prefLabel> "TENNESSEE"' in line)
    assert f"<{EX}s0> <{SKOS}broader> {parent}" in after


@pytest.mark.parametrize(
    ("kind", "label", "is_found"),
    [
        ("places", "GUINEA - BISSAU", False),
        ("persons", "LUIS CALVO - SOTELO", False),
        ("persons", "BANCO DE ESPAÑA - ARCHIVO", True),
    ],
)
def test_a_hyphen_typed_as_a_dash(kind, label, is_found):
    assert bool(found(RULE, scheme("s", label, language="es"), kinds={EX + "s": kind})) is is_found


@pytest.mark.parametrize(
    "labels",
    [
        ["Volcanoes - Why do they erupt?", "Volcanoes"],
        ["Salt - The white gold", "Salt"],
        ["Bees - Keepers of orchards"],
        ["Rivers: Their role in trade and farming", "Rivers"],
        ["East - West Trade"],
        ["Parent - Child Relations", "Parent"],
        ["Soil - Water Balance", "Soil-water potential"],
        ["Fairs, Markets and auctions", "Fairs", "Markets and auctions"],
        ["coral reef - mature"],
    ],
)
def test_one_idea_in_two_parts(labels):
    assert not joined(scheme("s", *labels))


def test_a_gloss_is_another_name_of_the_concept():
    turtle = scheme("s", "AVES - BIRDS")
    assert joined(turtle)
    assert not joined(turtle + ':s0 skos:altLabel "Birds"@en .')


def test_two_of_a_kind():
    turtle = scheme("s", "Radio / Television", "Radio", "Television", "Media")
    assert joined(turtle)
    assert not joined(turtle + ":s3 skos:narrower :s1, :s2 .")


def test_a_phrase_that_several_labels_end_in_is_a_subdivision():
    assert len(joined(scheme("s", "Mining - Law and legislation", "Fishing - Law and legislation"))) == 2


def test_among_captions_only_the_double_hyphen_counts():
    turtle = scheme("s", "Mining - Safety", "Mining -- History", "Mining")
    report = report_of(turtle, select=(RULE,), conventions={"captions": {"*": True}})
    assert [finding.label.text for finding in report.findings] == ["Mining -- History"]
    assert [convention.name for convention in report.conventions] == ["captions"]


@pytest.mark.parametrize(
    ("kind", "label", "text"),
    [
        ("topics", "Mining -- Safety", "Safety (Mining)"),
        ("topics", "Mining -- Chile", "Mining (Chile)"),
        ("topics", "Mining -- 19th century", "Mining (19th century)"),
        ("places", "Brazil - North", "Brazil (North)"),
        ("places", "Canada - Crater Lake", "Crater Lake"),
    ],
)
def test_a_split_keeps_the_subject(kind, label, text):
    (finding,) = joined(scheme("s", label), kind)
    assert finding.fixes[0].title.startswith(f'Make it "{text}" under')


@pytest.mark.parametrize("labels", [["Mining / Safety", "Mining", "Safety"], ["Mining -- [Places]"]])
def test_a_split_without_support_is_only_a_choice(labels):
    (finding,) = joined(scheme("s", *labels))
    assert finding.choices
    assert not finding.fixes


def test_a_house_style_is_one_cause_and_hides_no_other_pattern():
    report = report_of(scheme("s", *HEADINGS, "Glass - Beads", "Glass"), select=(RULE,))
    (cause,) = report.causes
    assert cause.message == '"S" has a house style: 10 labels join two concepts with a double hyphen'
    assert len(cause.fixes) == 1
    assert len(report.findings) == 11


def test_labels_that_an_old_baseline_holds_as_one_finding_are_of_the_second_edition():
    assert {finding.edition for finding in found(RULE, scheme("s", *HEADINGS), {"max-listed": 9})} == {2}
    assert {finding.edition for finding in found(RULE, scheme("s", *HEADINGS), {"max-listed": 10})} == {1}


def test_one_acronym_for_both_parts_shows_one_name():
    turtle = scheme("s", "HARBOUR WORKERS UNION - NORTHERN BRANCH", "Pottery")
    assert len(joined(turtle, "names")) == 1
    assert joined(turtle + ':s0 skos:altLabel "HWU-NB"@en .', "names") == []


@pytest.mark.parametrize(
    ("labels", "is_fix"),
    [
        (["WEAVING - LOOMS"], False),
        (["Weaving -- Looms"], True),
        (["Portugal - Railways"], True),
        (["Weaving - Looms", "Weaving - Yarns", "Weaving - Patterns"], False),
        (["WEAVING - LOOMS", "WEAVING - YARNS"], True),
    ],
)
def test_a_new_parent_needs_evidence(labels, is_fix):
    finding = joined(scheme("s", *labels))[0]
    assert (bool(finding.fixes), bool(finding.choices)) == (is_fix, not is_fix)


@pytest.mark.parametrize(
    "labels",
    [
        ["Alder Marsh – Heron Point"],
        ["Alder Reserve – North Bank", "Alder Reserve – South Bank"],
        ["Heat yield - shallow wells", "Heat yield - deep wells", "Heat yield"],
    ],
)
def test_a_dash_alone_shows_nothing(labels):
    assert not joined(scheme("s", *labels))


@pytest.mark.parametrize("label", ["・ - 陶器", "・: 陶器", "・・ — 陶器"])
def test_a_bullet_is_no_first_part(label):
    assert joined(scheme("s", label, language="ja")) == []
