from hypothesis import given, settings
from hypothesis import strategies as st

from skosqa.checks.merging import merge
from skosqa.engine.stated_changes import Changes
from tests.support.findings import EX, short, vocabulary_of
from tests.support.label_lists import mended, rules_broken, scheme

LIST = scheme("s", "Kept", "Retired", "Two", "Three", "Four", "Five")


def merged(statements):
    """The lines that the merge of :s1 into :s0 removes and adds, and the result."""
    vocabulary = vocabulary_of(LIST + statements)
    fix = vocabulary.view(Changes).fix(merge(vocabulary, EX + "s0", EX + "s1"))
    return set(short(fix.remove)), set(short(fix.add)), mended(LIST + statements, fix)


def test_labels_notes_and_relations_move_and_the_iri_stays():
    removed, added, _ = merged(
        ':s1 skos:prefLabel "Alt"@de ; skos:altLabel "kept"@en, "Old"@en ; skos:scopeNote "Note"@en ; '
        "skos:broader :s2 ; owl:sameAs <https://x.example/1> . :s3 skos:broader :s1 . :group skos:member :s1 ."
    )
    assert added == {
        ':s0 skos:prefLabel "Alt"@de',
        ':s0 skos:altLabel "Retired"@en',
        ':s0 skos:altLabel "Old"@en',
        ':s0 skos:scopeNote "Note"@en',
        ":s0 skos:broader :s2",
        ":s0 owl:sameAs <https://x.example/1>",
        ":s3 skos:broader :s0",
        ":group skos:member :s0",
        ':s1 owl:deprecated "true"^^xsd:boolean',
        ":s1 dcterms:isReplacedBy :s0",
    }
    assert len(removed) == 7
    assert not any("prefLabel" in line for line in removed)


def test_an_association_gives_way_to_the_hierarchy():
    removed, added, _ = merged(":s1 skos:broader :s2 . :s3 skos:broader :s0 ; skos:related :s2 .")
    assert ":s3 skos:related :s2" in removed
    assert ":s0 skos:broader :s2" in added


def test_a_top_concept_that_gains_a_parent_is_one_no_more():
    assert ":s skos:hasTopConcept :s0" in merged(":s skos:hasTopConcept :s0, :s2 . :s1 skos:broader :s2 .")[0]


def test_earlier_replacements_follow_and_a_false_flag_goes():
    removed, added, _ = merged(":s1 owl:deprecated false . :old dcterms:isReplacedBy :s1 .")
    assert ':s1 owl:deprecated "false"^^xsd:boolean' in removed
    assert ":old dcterms:isReplacedBy :s0" in added


def test_a_mapping_that_would_clash_stays_behind():
    removed, _, result = merged(
        ":s0 skos:exactMatch <https://x.example/1> . :s1 skos:broadMatch <https://x.example/1> ."
    )
    assert not removed
    assert not rules_broken(result)


RELATIONS = ("broader", "narrower", "related", "exactMatch", "broadMatch", "relatedMatch", "broaderTransitive")
LINKS = st.tuples(st.integers(0, 1) | st.integers(0, 5), st.sampled_from(RELATIONS), st.integers(0, 5))


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(LINKS.filter(lambda link: link[0] != link[2]), min_size=2, max_size=6))
def test_a_merge_makes_no_error_in_a_sound_vocabulary(links):
    statements = "".join(f":s{first} skos:{relation} :s{second} . " for first, relation, second in links)
    if not rules_broken(LIST + statements):
        assert not rules_broken(merged(statements)[2])
