"""Which statements change, in which file, and when a fix is held back."""

from types import SimpleNamespace

from skosqa.findings.finding import Fix
from skosqa.fix.batches import Proposal
from skosqa.fix.rounds import ENDLESS, UNDONE, CheckResult, plan
from skosqa.rdf.terms import Literal
from tests.support.edits import body_of, change_of, turtle_file
from tests.support.findings import reading_of, skosqa


def fixed(folder, body, *flags):
    path = turtle_file(folder, body)
    result = skosqa("fix", path, *flags)
    return body_of(path), result.stdout


def test_a_skos_xl_label_changes_at_its_literal_form(tmp_path):
    text = ':a a skos:Concept ; skosxl:prefLabel :l .\n:l a skosxl:Label ; skosxl:literalForm "Rivers "@en .\n'
    assert fixed(tmp_path, text)[0] == text.replace('Rivers "', 'Rivers"')


def test_a_sub_property_stays_that_sub_property(tmp_path):
    text = ':name rdfs:subPropertyOf skos:prefLabel .\n:a a skos:Concept ; :name "Rivers "@en .\n'
    assert fixed(tmp_path, text)[0] == text.replace('Rivers "', 'Rivers"')


def test_a_new_statement_goes_into_its_subjects_file(tmp_path):
    parent = ":a a skos:Concept ;\n  skos:narrower :b, :c .\n"
    children = "".join(f":{name} a skos:Concept ; skos:broader :a .\n" for name in "bcd")
    paths = turtle_file(tmp_path, children, "1.ttl"), turtle_file(tmp_path, parent, "2.ttl")
    skosqa("fix", tmp_path, "--select", "missing-reciprocal")
    assert list(map(body_of, paths)) == [children, parent.replace(":c", ":c, :d")]


def test_a_statement_that_two_files_hold_changes_in_both(tmp_path):
    paths = [turtle_file(tmp_path, ':a a skos:Concept ; skos:prefLabel "Rivers "@en .', f"{n}.ttl") for n in "12"]
    skosqa("fix", tmp_path)
    assert {body_of(path) for path in paths} == {':a a skos:Concept ; skos:prefLabel "Rivers"@en .'}


def test_fixes_to_one_label_are_made_one_after_the_other(tmp_path):
    text = ':a a skos:Concept ; skos:prefLabel " MOUNTAIN  RIVERS"@en .'
    new, _ = fixed(tmp_path, text, "--unsafe", "--select", "label-whitespace,all-caps-label")
    assert new.lower() == ':a a skos:concept ; skos:preflabel "mountain rivers"@en .'
    assert "Mountain" in new


def test_two_ways_to_give_a_concept_its_label_are_not_both_taken(tmp_path):
    text = ':a a skos:Concept ; rdfs:label "Rivers"@en ; skosxl:prefLabel "Rivers"@en .'
    new, _ = fixed(tmp_path, text, "--unsafe", "--select", "wrong-value-kind,missing-pref-label")
    assert new == text.replace("skosxl:", "skos:")


def test_a_fix_that_would_make_an_error_is_held_back_even_if_that_rule_is_not_selected(tmp_path):
    text = ':a a skos:Concept ; skos:prefLabel "Åer"@da ; skos:altLabel "Åer"@dk, "Rivers "@en .'
    new, report = fixed(tmp_path, text, "--unsafe", "--select", "invalid-language-tag,label-whitespace")
    assert new == text.replace('Rivers "', 'Rivers"')
    assert "it would cause a new error, label-type-clash" in report


def test_of_two_fixes_that_do_harm_only_together_one_is_made(tmp_path):
    text = (
        ':a a skos:Concept ; skos:prefLabel "Ay"@en ; skos:broader "Bee"@en .\n'
        ':b a skos:Concept ; skos:prefLabel "Bee"@en ; skos:broader "Sea"@en .\n'
        ':c a skos:Concept ; skos:prefLabel "Sea"@en ; skos:broader "Ay"@en .\n'
    )
    new, report = fixed(tmp_path, text, "--unsafe", "--select", "wrong-value-kind")
    assert new.count("skos:broader :") == 2
    assert "it would cause a new error, hierarchy-cycle" in report


def test_a_fix_that_is_made_after_its_concept_was_renamed_is_not_listed_as_unmade(tmp_path):
    text = (
        '<https://example.org/tug boats> a skos:Concept ; skos:prefLabel "Tugs"@en .\n'
        '<https://example.org/all boats> a skos:Concept ; skos:prefLabel "Boats"@en ; skos:narrower "Tugs" .\n'
    )
    new, report = fixed(tmp_path, text, "--unsafe", "--select", "invalid-iri,wrong-value-kind")
    assert "skos:narrower <https://example.org/tug%20boats>" in new
    assert "Did not apply" not in report


def test_an_ignored_finding_is_not_fixed(tmp_path):
    text = ':a a skos:Concept ; skos:prefLabel "Rivers "@en .'
    assert fixed(tmp_path, text, "--ignore", "label-whitespace")[0] == text


def planned(rewrite):
    """The outcome of a rule that always wants its one text rewritten."""

    def fill(batch, report, net, is_open):
        ((_, _, old),) = report
        change = change_of(replace={f':a :p "{old.text}"': f':a :p "{rewrite(old.text)}"'})
        if is_open(proposal := Proposal("rule", old.text, "", Fix("", "safe", change))):
            batch.offer(proposal)

    def judge(store):
        return CheckResult(list(store), [])

    store = reading_of(':a :p "x" .').store
    result = plan(store, judge(store), judge, SimpleNamespace(fill=fill), lambda change: "")
    return [s.object for s in result.net.store], result.applied, [reason for _, reason in result.refused]


def test_fixes_that_undo_each_other_leave_things_as_they_were():
    assert planned(str.swapcase) == ([Literal("x")], [], [UNDONE])


def test_a_fix_that_never_ends_is_not_begun():
    assert planned(lambda text: text + "!") == ([Literal("x")], [], [ENDLESS])
