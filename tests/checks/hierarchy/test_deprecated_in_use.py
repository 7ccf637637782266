from skosqa.engine.causes import causes_of
from tests.support.findings import edits, found


def test_deprecated_in_use_points_to_the_last_replacement():
    turtle = """:a skos:broader :old . :old owl:deprecated true ; dcterms:isReplacedBy :newer .
        :newer owl:deprecated true ; dcterms:isReplacedBy :newest . :newest a skos:Concept ."""
    (finding,) = found("deprecated-in-use", turtle)
    assert edits(finding) == ["- :a skos:broader :old", "+ :a skos:broader :newest"]


def test_the_concepts_under_one_deprecated_concept_move_together():
    turtle = ":old owl:deprecated true ; dcterms:isReplacedBy :new . :new a skos:Concept . "
    [cause] = causes_of(found("deprecated-in-use", turtle + "".join(f":c{n} skos:broader :old . " for n in range(4))))
    assert len(cause.findings) == len(cause.fixes[0].add) == 4


def test_a_publisher_may_say_deprecated_in_its_own_way():
    for said in (":deprecated true", 'skos:prefLabel "Corn (deprecated)"@en'):
        turtle = f":old a skos:Concept ; {said} . :new skos:broader :old ."
        assert [finding.edition for finding in found("deprecated-in-use", turtle)] == [2]
        assert found("deprecated-in-use", turtle, profile="qskos") == []


def test_every_link_into_a_long_chain_moves_to_its_end():
    step = ":c{0} skos:related :old{0} . :old{0} owl:deprecated true ; dcterms:isReplacedBy :old{1} . "
    turtle = "".join(step.format(n, n + 1) for n in range(300)) + ":old300 a skos:Concept ."
    assert [edits(f)[1].split()[-1] for f in found("deprecated-in-use", turtle)] == [":old300"] * 300
