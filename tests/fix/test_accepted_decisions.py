"""The decisions file, as the HTML report writes it and docs/formats.md describes it."""

import json
from pathlib import Path

import pytest

from skosqa.core.errors import SkosqaError
from skosqa.findings.decisions import read_decisions
from tests.support.decisions import D, apply
from tests.support.edits import body_of, turtle_file
from tests.support.findings import skosqa
from tests.support.flawed_files import CAPITALS, FLAWED, RECASED, V, folder  # noqa: F401


def accepted(rule="all-caps-label", *flags):
    findings = json.loads(skosqa("check", V, "--select", rule, "--format", "json", *flags).stdout)["findings"]
    return [
        {key: finding[key] for key in ("fingerprint", "rule", "message")}
        | {"decision": "accept"}
        | {key: finding["fixes"][0][key] for key in ("title", "remove", "add")}
        for finding in findings
    ]


def test_what_was_accepted_is_done_and_nothing_else():
    apply(accepted())
    assert body_of(V) == RECASED


def test_a_reviewers_wording_replaces_the_suggestion():
    apply([accepted()[0] | {"edit": {"from": "Mountain rivers", "to": "Upland rivers"}}])
    assert body_of(V) == FLAWED.replace("MOUNTAIN RIVERS", "Upland rivers")


def test_a_rejection_holds_against_unsafe():
    apply([accepted()[0] | {"decision": "reject"}], "--unsafe", *CAPITALS)
    assert body_of(V) == FLAWED.replace("FROZEN PONDS", "Frozen ponds")


def test_a_decision_that_no_longer_matches_is_reported_and_left():
    entries = accepted()
    turtle_file(Path(), FLAWED.replace("MOUNTAIN RIVERS", "Becks"))
    result = apply(entries)
    assert body_of(V) == RECASED.replace("Mountain rivers", "Becks")
    assert "Did not apply 1 decision, no longer matching the vocabulary:\n  all-caps-label" in result.stdout


def test_decisions_outlive_reformatting_and_can_be_applied_twice():
    entries = accepted()
    turtle_file(Path(), FLAWED.replace(" ; ", " ;\n\t"))
    apply(entries)
    assert "2 decisions needed no change." in apply(entries).stdout
    assert body_of(V) == RECASED.replace(" ; ", " ;\n\t")


@pytest.mark.parametrize("step", [1, -1])
def test_several_decisions_on_one_label_are_all_made(step):
    turtle_file(Path(), FLAWED.replace('RIVERS"@en', 'RIVERS "'))
    result = apply(accepted("label-whitespace,all-caps-label,missing-language-tag")[::step])
    assert body_of(V) == RECASED.replace('waters "', 'waters"')
    assert "Did not apply" not in result.stdout


def test_a_reviewers_wording_overtakes_a_suggestion_for_the_same_label():
    turtle_file(Path(), FLAWED.replace('RIVERS"', 'RIVERS "'))
    recasing = accepted()[0]
    edit = {"from": recasing["add"][0].split('"')[1], "to": "Becks"}
    result = apply([*accepted("label-whitespace"), recasing | {"edit": edit}])
    assert body_of(V) == FLAWED.replace('waters "', 'waters"').replace("MOUNTAIN RIVERS", "Becks")
    assert "Did not apply 1 decision, overtaken by another fix" in result.stdout


def test_a_split_is_not_lost_to_a_recasing_of_the_same_label():
    turtle_file(Path(), FLAWED.replace("MOUNTAIN RIVERS", "INLAND WATERS -- POLLUTION"))
    apply([*accepted(), *accepted("pre-coordinated-label")])
    assert 'skos:prefLabel "Pollution' in body_of(V)


def test_an_addition_does_not_bring_back_a_deleted_concept():
    kept = ":a a skos:Concept ; skos:narrower :b, :c .\n:b skos:broader :a .\n:c skos:broader :a .\n"
    turtle_file(Path(), kept + ":d a skos:Concept .\n:a skos:narrower :d .\n")
    entries = accepted("missing-reciprocal")
    turtle_file(Path(), kept)
    assert "no longer matching" in apply(entries).stdout
    assert body_of(V) == kept


def test_a_decision_that_would_make_an_error_is_refused():
    turtle_file(Path(), text := FLAWED.replace("skos:broader :a .", 'skos:broader :a ; skos:altLabel "Becks"@en .'))
    result = apply([accepted()[0] | {"edit": {"from": "Mountain rivers", "to": "Becks"}}])
    assert body_of(V) == text
    assert "it would cause a new error, label-type-clash" in result.stdout


def test_under_each_a_decision_is_for_its_own_file_only():
    twin = turtle_file(Path(), FLAWED, "twin.ttl")
    entries = accepted("all-caps-label", "--each")
    for _ in range(2):
        apply(entries, twin, "--each")
        assert (body_of(V), body_of(twin)) == (RECASED, FLAWED)


def test_a_decision_restores_a_removed_concept_and_is_named_by_a_statement_if_it_cannot():
    turtle_file(Path(), FLAWED + ':d a skos:Concept ; skos:inScheme :s ; skos:prefLabel "Fens"@en .\n', "old.ttl")
    entries = [entry | {"message": "", "title": ""} for entry in accepted("removed-concept", "--previous", "old.ttl")]
    assert "  removed-concept  <https://example.org/d> " in apply(entries).stdout
    apply(entries, "--previous", "old.ttl")
    assert "owl:deprecated true" in body_of(V)


ENTRY = {"fingerprint": "0", "rule": "r", "decision": "accept", "add": ['<a:b> <a:c> "d" .']}


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ([], '"decision" must be "accept" or "reject"'),
        (ENTRY | {"rule": 1}, '"rule" must be a text'),
        (ENTRY | {"add": []}, "it is accepted, but has nothing"),
        (ENTRY | {"add": "x"}, '"add" must be a list of N-Triples lines'),
        (ENTRY | {"add": ["<a:b> <a:c> ."]}, "not a line of N-Triples"),
        (ENTRY | {"add": ['<a:b> <a:c> "\\ud800" .']}, "a bad escape"),
        (ENTRY | {"edit": {"from": "x", "to": "y"}}, '"edit" must go "from"'),
        (ENTRY | {"edit": {"from": "d", "to": " "}}, "the edited text is empty"),
    ],
)
def test_a_malformed_decision_is_named_and_nothing_is_done(entry, cause):
    result = apply([accepted("label-whitespace")[0], entry])
    assert (result.exit_code, body_of(V)) == (2, FLAWED)
    assert f"decisions.json: decision 2: {cause}" in result.stderr


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'{\n"format', "decisions.json:2: not a decisions file"),
        (b"\xff\xfe\xfd", "not a decisions file"),
        (b'{"findings": []}', "download one from the HTML report"),
        (b'{"format": "skosqa-decisions", "version": 2}', "version 2 of the decisions format needs a newer skosqa"),
        (b'{"format": "skosqa-decisions", "decisions": []}', 'needs "version": 1'),
    ],
)
def test_another_kind_of_file_is_refused(content, cause):
    D.write_bytes(content)
    result = skosqa("fix", V, "--decisions", D)
    assert result.exit_code == 2
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ([{"kind": "date", "value": "2021-02-29"}], "day of the calendar"),
        ([{"kind": "label", "value": "Oars"}], "is not in the statements"),
        ([{"kind": "colour", "value": "red"}], "no kind of value"),
        ("2021-02-29", "must be a list"),
    ],
)
def test_a_typed_value_that_cannot_be_used_is_an_error(typed, reason):
    add = ['<https://example.org/a> <http://purl.org/dc/terms/modified> "2021-02-29" .']
    entry = {"fingerprint": "0", "rule": "invalid-literal", "decision": "accept", "add": add, "typed": typed}
    D.write_text(json.dumps({"format": "skosqa-decisions", "version": 1, "decisions": [entry]}))
    with pytest.raises(SkosqaError, match=f"decision 1: .*{reason}"):
        read_decisions(D)
