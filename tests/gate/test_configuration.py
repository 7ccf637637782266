"""skosqa.toml: where it is found, what it can say, and what it cannot."""

import re
from pathlib import Path

import pytest

import skosqa as api
from skosqa.cli.options import options_from
from skosqa.core.options import Options, ReadOptions
from skosqa.gate.configuration_file import ConfigurationFile
from tests.support.findings import EX, skosqa
from tests.support.paths import ROOT
from tests.support.repository import SOUND, refusal, reported, unlabelled, write

pytestmark = pytest.mark.usefixtures("repository")
QUICK = 'select = ["missing-pref-label"]\n'


def test_a_bare_check_reads_the_configured_inputs_from_any_folder_below(monkeypatch):
    write("data/a.ttl", SOUND + unlabelled("x"))
    write("skosqa.toml", 'inputs = ["data/*.ttl"]')
    monkeypatch.chdir(write("docs/deep/note.txt", "").parent)
    assert [f["location"] for f in reported()["findings"]] == [{"file": "../../data/a.ttl", "line": 6}]


def test_pyproject_counts_only_with_our_table():
    write("skosqa.toml", 'profile = "skos"')
    write("sub/pyproject.toml", "[tool.other]\nbroken =")
    write("ours/pyproject.toml", '[tool.skosqa]\nprofile = "publish"')
    for folder, profile in (("sub", "skos"), ("ours", "publish")):
        with pytest.MonkeyPatch.context() as patch:
            patch.chdir(folder)
            assert options_from({}).selection.profile == profile


def test_the_search_ends_at_the_top_of_the_repository():
    write("../skosqa.toml", 'profile = "skos"')
    assert options_from({}).selection.profile == "default"


def test_every_key_reaches_the_settings():
    write(
        "skosqa.toml",
        f"""\ufeff
        version = 1
        languages = ["EN", "de"]
        namespaces = "{EX}"
        hierarchy-properties = ["{EX}inFacet"]
        retirement-properties = ["dcterms:isReplacedBy"]
        accept = ["Trinidad, Tobago"]
        nlp = true
        base-iri = "{EX}t/"
        kinds."{EX}s" = "persons"
        rules.all-caps-label = {{ severity = "error", min-confidence = 0.9 }}
        """,
    )
    assert options_from({}) == Options.of(
        folder=".",
        languages=("en", "de"),
        namespaces=(EX,),
        hierarchy_properties=(EX + "inFacet",),
        retirement_properties=("http://purl.org/dc/terms/isReplacedBy",),
        accept=("Trinidad, Tobago",),
        nlp=True,
        base_iri=EX + "t/",
        kinds={EX + "s": "persons"},
        rules={"all-caps-label": {"severity": "error", "min-confidence": 0.9}},
    )


def test_flags_win_over_the_file():
    write("a.ttl", SOUND + unlabelled("x"))
    write("skosqa.toml", QUICK + 'inputs = ["gone.ttl"]\nfail-on = "never"\nignore = ["labels"]')
    assert skosqa("check", "a.ttl", "--select", "missing-pref-label").exit_code == 0
    assert skosqa("check", "a.ttl", "--select", "missing-pref-label", "--fail-on", "error").exit_code == 1
    assert skosqa("check", "a.ttl", "--select", "missing-pref-label", "--config", "").exit_code == 1
    assert options_from({"ignore": ("oc",)}).selection.ignore == ("labels", "oc")


def test_the_api_reads_only_a_configuration_that_it_is_given():
    write("a.ttl", SOUND + unlabelled("x"))
    write("skosqa.toml", QUICK + 'rules.missing-pref-label.severity = "info"')
    assert not api.check("a.ttl", select="missing-pref-label").passed
    assert api.check("a.ttl", config="skosqa.toml").passed
    assert not api.check("a.ttl", config=Path("skosqa.toml"), fail_on="info").passed


def test_exclusions_apply_to_searches_but_not_to_a_named_file():
    for name in ("v/a.ttl", "v/drafts/b.ttl", "v/c.old.ttl"):
        write(name, SOUND)
    write("skosqa.toml", 'inputs = ["v"]\nexclude = ["drafts/", "*.old.ttl"]')
    assert reported()["inputs"] == ["v/a.ttl"]
    assert reported("v/c.old.ttl")["inputs"] == ["v/c.old.ttl"]


@pytest.mark.parametrize(
    ("pattern", "fitting"),
    [
        ("a.ttl", ["a.ttl", "v/a.ttl", "v/w/a.ttl"]),
        ("/a.ttl", ["a.ttl"]),
        ("v/*.ttl", ["v/a.ttl"]),
        ("v/**/a.*", ["v/a.ttl", "v/w/a.ttl"]),
        ("w/", ["v/w/a.ttl"]),
        ("./v/w", ["v/w/a.ttl"]),
    ],
)
def test_file_patterns(pattern, fitting):
    assert [name for name in ("a.ttl", "v/a.ttl", "v/w/a.ttl") if ReadOptions().matches(name, [pattern])] == fitting


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ('\nprofil = "skos"', 'skosqa.toml:2: unknown key "profil". Did you mean "profile"?'),
        ('fail_on = "info"', 'Did you mean "fail-on"?'),
        ('\n\nprofile = "publsh"', 'skosqa.toml:3: unknown profile "publsh". Did you mean "publish"?'),
        ('select = [\n"labels",\n"orphan-concpt"]', 'skosqa.toml:3: unknown rule "orphan-concpt"'),
        ("[rules.orphan-concept]\n\nmin-shar = 1", 'skosqa.toml:3: rule orphan-concept: unknown option "min-shar"'),
        ("rules.orphan-concept.min-share = 50", "min-share must be a number from 0 to 1"),
        ('rules.orphan-concept = "off"', "enabled = false"),
        ('kinds.x = "person"', 'Did you mean "persons"?'),
        ('languages = ["en", "en_GB"]', 'skosqa.toml:1: languages: "en_gb" is not a language tag'),
        ("each = 1", "skosqa.toml:1: each: expected true or false"),
        ("inputs = [1]", "expected a text"),
        ("fail-on = []", "unknown level"),
        ('retirement-properties = ["iptc:retired"]', "is not a full IRI"),
        ("limits.anything = -1", "above 0"),
        ("[limits]\nnestng = 9", 'skosqa.toml:2: limits: unknown limit "nestng". Did you mean "nesting"?'),
        ('[terms]\ndelimeter = ";"', 'skosqa.toml:2: terms: unknown setting "delimeter". Did you mean "delimiter"?'),
        ("version = 2\nfuture = 1", "upgrade skosqa"),
        ("profile = skos", "not valid TOML: Invalid value (at line 1"),
        ('[[ignore]]\nrule = "oc"', "[[ignores]]"),
        ('[[ignores]]\nrule = "oc"', "needs a reason"),
        ('[[ignores]]\nreason = "all fine"', "would ignore everything"),
        ('[[ignores]]\nreason = "x"\nrules = "oc"', 'skosqa.toml:3: ignores: unknown key "rules"'),
        ('[[ignores]]\nreason = "x"\nrule = "syntax-error"', "cannot be ignored"),
        ('inputs = ["*.rdf"]', "matches no file"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, complaint):
    write("skosqa.toml", text)
    assert complaint in refusal()


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("online = true", "give --online"),
        ("allow-private = true", "give --allow-private"),
        ('nlp-models = "models"', "give --nlp-models"),
        ('inputs = ["http://HOST/a.ttl"]', "would use the network"),
        ('previous = "http://HOST/a.ttl"', "would use the network"),
        ('shapes = ["HTTP://HOST/a.ttl"]', "would use the network"),
        ('previous = "--output=x"', "no git ref"),
        ('inputs = ["../private.ttl"]', "outside the repository"),
        ('inputs = ["link.ttl"]', "outside the repository"),
        ('inputs = ["l*.ttl"]', "outside the repository"),
        ('baseline = "../private.ttl"', "outside the repository"),
    ],
)
def test_a_pull_request_cannot_reach_beyond_its_repository(text, complaint, listener):
    Path("link.ttl").symlink_to(write("../private.ttl", SOUND))
    write("skosqa.toml", text.replace("HOST", listener.split("/")[2]))
    assert complaint in refusal()


@pytest.mark.parametrize(
    ("conditions", "left"),
    [
        ('rule = "labels"', ""),
        (f'resource = "{EX}x"', "yz"),
        (f'resource = ["{EX}y*", "{EX}z"]', "x"),
        (f'scheme = "{EX}other"', "xy"),
        ('file = "b.ttl"', "xy"),
        (f'file = "a.ttl"\nresource = ["{EX}y", "{EX}z"]', "xz"),
    ],
)
def test_an_ignore_takes_the_findings_that_meet_all_its_conditions(conditions, left):
    write("a.ttl", SOUND + unlabelled("x") + unlabelled("y"))
    write("b.ttl", ":z a skos:Concept ; skos:inScheme :other .")
    write("skosqa.toml", f'[[ignores]]\nreason = "agreed"\n{conditions}')
    report = reported(".", select="missing-pref-label")
    assert "".join(finding["resources"][0][-1] for finding in report["findings"]) == left
    outcome = next(rule for rule in report["rules"] if rule["id"] == "missing-pref-label")
    assert (outcome["count"], outcome["ignored"], report["notices"]) == (len(left), 3 - len(left), [])
    assert report["verdict"].endswith(f"({3 - len(left)} ignored)")


def test_an_ignore_never_hides_a_syntax_error():
    write("a.ttl", ":a :b")
    write("skosqa.toml", '[[ignores]]\nreason = "generated"\nfile = "a.ttl"')
    report = reported("a.ttl")
    assert (report["exit_code"], [finding["rule"] for finding in report["findings"]]) == (2, ["syntax-error"])


def test_an_ignore_that_is_no_longer_needed_is_pointed_out_once_its_rule_has_run():
    write("a.ttl", SOUND)
    write("skosqa.toml", '[[ignores]]\nreason = "awaiting translation"\nrule = "missing-pref-label"')
    assert reported("a.ttl", select="ml")["notices"] == ['[[ignores]] that match no finding: "awaiting translation"']
    assert reported("a.ttl", select="chr")["notices"] == []


def test_a_rule_that_was_asked_for_and_cannot_run_is_pointed_out():
    write("a.ttl", SOUND)
    result = skosqa("check", "a.ttl", "--select", "removed-concept")
    assert result.stderr == "warning: skipped removed-concept: needs --previous\n"


def test_the_manual_lists_every_key():
    manual = (ROOT / "docs" / "configuration.md").read_text("utf-8")
    listed = re.findall(r"(?m)^\| `\[*([a-z-]+)\]*` \|", manual.partition("## Keys")[2].partition("\n## ")[0])
    assert sorted(listed) == sorted(["version", *ConfigurationFile(write("skosqa.toml", ""))._readers()])


def test_paths_written_on_windows_mean_the_same_everywhere():
    write("data/v/a.ttl", SOUND)
    write("data/v/old/b.ttl", unlabelled("excluded"))
    write("data/v/c.ttl", unlabelled("ignored"))
    ignore = "[[ignores]]\nreason = 'draft'\nfile = 'data\\v\\c.ttl'"
    write("skosqa.toml", f"inputs = 'data\\v'\nexclude = 'data\\v\\old'\n{ignore}")
    assert reported()["findings"] == []


@pytest.mark.parametrize("key", ["previous", "house-rules", "baseline", "--write-baseline"])
def test_a_path_that_the_system_refuses_is_named(key):
    name = "x" * 300
    write("skosqa.toml", "" if key.startswith("-") else f'{key} = "{name}"')
    assert name in refusal(write("a.ttl", SOUND), *([key, name] if key.startswith("-") else []))
