"""The HTML report as a file: what it says, what it escapes, what it may load, and how large it is."""

import os
import re
import subprocess
import sys
from base64 import b64encode
from dataclasses import replace
from hashlib import sha256

import pytest

from skosqa.core.options import Options
from skosqa.engine.report import Outcome
from skosqa.reporters.html import filters as prose
from skosqa.reporters.html.commands import commands
from skosqa.reporters.html.mappings import MappingReport
from tests.support.findings import EX, report_of, skosqa, vocabulary_of
from tests.support.html_pages import AWKWARD, MARKUP, Page, page_of
from tests.support.paths import SAMPLES
from tests.support.repository import RULES, SOUND, reported, unlabelled, without, write

pytestmark = pytest.mark.usefixtures("in_folder")


@pytest.fixture
def in_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def page_on(*arguments, select=RULES):
    return Page(skosqa("check", *arguments, *(("--select", select) if select else ()), "--format", "html").stdout)


def test_labels_iris_and_file_names_are_text():
    name = "a&amp;b'.ttl" if os.name == "nt" else '<img src=x>".ttl'
    page = page_on(write(name, AWKWARD), select="hierarchy,label-whitespace")
    assert MARKUP in page.text
    assert name in page.text
    assert [tag for tag, _ in page.elements if tag in ("img", "script")] == ["script", "script"]
    assert not re.search("[\0\u202e]", page.source)
    assert f"{MARKUP} " in page.data["texts"][0]["texts"]


def test_the_policy_allows_only_the_page_s_own_style_and_script():
    page = page_on(write("a.ttl", AWKWARD))
    style, _, script = (f"'sha256-{b64encode(sha256(code.encode()).digest()).decode()}'" for code in page.code)
    [policy] = [a["content"] for _, a in page.elements if a.get("http-equiv") == "Content-Security-Policy"]
    assert dict(directive.split(" ", 1) for directive in policy.split("; ")) == {
        "default-src": "'none'",
        "style-src": style,
        "script-src": script,
        "img-src": "data:",
        "base-uri": "'none'",
        "form-action": "'none'",
    }
    assert page.values("src") == page.values("style") == []
    assert not re.search(r"innerHTML|outerHTML|insertAdjacentHTML|document\.write|eval\(|url\(|@import", page.source)


def test_a_house_rule_s_page_brings_no_markup_and_links_only_to_the_web():
    page = Page(prose.markdown("<b>x</b> ![a](https://a.example/i) [b](javascript:void(0)) [c](https://c.example/)"))
    assert {tag for tag, _ in page.elements} == {"p", "a"}
    assert all(link.startswith("https://") for link in page.values("href"))


@pytest.mark.parametrize(("share", "shown"), [(0, "0%"), (0.001, "<1%"), (0.5, "50%"), (0.999, "99%"), (1, "100%")])
def test_a_share_is_never_rounded_to_all_or_none(share, shown):
    assert prose.percent(share) == shown


def test_the_clean_sample_s_report_is_small():
    page = page_on(SAMPLES / "clean-thesaurus.ttl", select=None)
    assert "No errors or warnings found" in page.text
    assert len(page.source.encode()) < 300_000


def test_thousands_of_findings_are_all_there_and_cost_little_room():
    source = write("a.ttl", SOUND + "".join(unlabelled(f"c{number}") for number in range(4_500)))
    page = page_on(source)
    embedded = [fingerprint for batch in page.data["findings"] for fingerprint in batch[0]]
    assert embedded == [f["fingerprint"] for f in reported(source)["findings"]]
    assert len(page.source) - len(page_on(write("b.ttl", SOUND)).source) < 60 * 4_500


def test_the_same_input_gives_the_same_bytes():
    command = [sys.executable, "-m", "skosqa", "check", SAMPLES / "xl-iso-thesaurus.ttl", SAMPLES / "broadcast-archive"]
    first, second = (
        subprocess.run(
            [*command, "--select", "integrity,hierarchy,schemes", "--format", "html"],
            env=os.environ | {"PYTHONHASHSEED": seed},
            capture_output=True,
        ).stdout
        for seed in "12"
    )
    assert first.startswith(b"<!DOCTYPE html>")
    assert first == second


def test_without_scripts_every_link_has_its_target():
    page = page_on(SAMPLES / "broadcast-archive", select="integrity,hierarchy,missing-pref-label,label-whitespace")
    ids = page.values("id")
    links = {link[1:] for link in page.values("href") if link.startswith("#findings")}
    assert len(links) > 10
    assert links <= set(ids)
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize(
    ("turtle", "arguments", "words"),
    [
        (SOUND, (), "Passed the selected rules"),
        (SOUND + unlabelled("x"), (), "Not ready to publish 1 error must be mended first."),
        (SOUND + unlabelled("x"), ("--fail-on", "never"), "Passed, but has errors"),
        (SOUND + ":a :b .", (), "Could not be checked The input has 1 syntax error."),
        ("", (), "Not ready to publish"),
    ],
)
def test_the_verdict_gives_its_reason(turtle, arguments, words):
    assert words in page_on(write("a.ttl", turtle), *arguments).text


def test_conformance_alone_is_not_called_ready_to_publish():
    assert "Conforms to SKOS" in page_on(write("a.ttl", SOUND), "--profile", "skos", select=None).text


@pytest.mark.parametrize(
    ("added", "arguments", "headline"),
    [
        ("", (), "Ready to publish"),
        ("", ("--ignore", "hierarchy"), "No errors or warnings found"),
        (':lace skos:altLabel " Bobbin  work"@en .', (), "Passed, with warnings"),
    ],
)
def test_only_a_whole_and_clean_check_for_it_is_called_ready_to_publish(added, arguments, headline):
    metadata = """@prefix dct: <http://purl.org/dc/terms/> .
        :s dct:title "Crafts"@en ; dct:description "Crafts of all kinds."@en ; dct:issued "2020-01-01" ;
            dct:license <https://example.org/licence> ; dct:publisher <https://example.org/museum> ."""
    page = page_on(write("a.ttl", SOUND + metadata + added), "--profile", "publish", *arguments, select=None)
    assert page.text.startswith(f"Crafts: {headline}")


def test_a_crashed_rule_leaves_no_verdict():
    report = report_of(SOUND, select=("hierarchy-cycle",))
    rules = [Outcome(o.rule, "failed", reason=MARKUP) if o.id == "hierarchy-cycle" else o for o in report.rules]
    text = page_of(replace(report, rules=tuple(rules))).text
    assert "The check is incomplete The rule hierarchy-cycle failed to run" in text
    assert MARKUP in text


def test_under_each_a_broken_file_does_not_hide_the_findings_of_the_others():
    for name, text in {"sound": SOUND, "faulty": SOUND + unlabelled("x"), "broken": ":a :b ."}.items():
        write(f"lists/{name}.ttl", text)
    text = page_on("lists", "--each").text
    assert text.startswith("lists: The check is incomplete")
    assert "1 of 3 files could not be read. The check of the rest found 1 error." in text
    assert re.search("Findings by file broken.ttl 1 error 1 faulty.ttl 1 error 1 sound.ttl No findings 0", text)
    assert "Concept with no preferred label (1)" in text


def test_a_baseline_sets_new_known_and_resolved_findings_apart():
    known = "".join(unlabelled(f"known{number}") for number in range(6))
    skosqa(
        "check", write("a.ttl", SOUND + known + unlabelled("mended")), "--select", RULES, "--write-baseline", "b.json"
    )
    text = page_on(write("a.ttl", SOUND + known + unlabelled("fresh")), "--baseline", "b.json").text
    assert "1 new error must be mended first. Known from before: 6 errors." in text
    assert re.search(r"1 new finding 6 known 1 resolved 1 finding resolved \S*mended", text)
    assert re.search(r"New \S*fresh", text)
    assert "--write-baseline b.json" in text


def test_a_previous_release_shows_what_became_of_the_concepts():
    now = write("a.ttl", without("felt").replace('"Lace"', '"Lacework"'))
    text = page_on(now, "--previous", write("old.ttl", SOUND)).text
    assert "1 concept removed Felt" in text
    assert re.search("1 concept relabelled Lacework from .*Lace.* to .*Lacework", text)


def test_the_charts_give_shares_by_scheme():
    extra = ':lace skos:prefLabel "Spitze"@de ; skos:definition "Open."@en ; skos:closeMatch <https://b.example/1> .'
    text = page_on(write("a.ttl", SOUND + extra + ':felt skos:note "Matted."@en .')).text
    assert re.search(r"Crafts 3 concepts.*English ?100% ?German ?33% 67% 33%", text)


def test_candidates_of_another_vocabulary_come_with_their_labels_and_parents():
    report = report_of(SOUND + ":lace skos:exactMatch :x ; skos:broadMatch :x .", select=("mapping-clash",))
    target = vocabulary_of(':x skos:prefLabel "Kant"@nl ; skos:broader :y . :y skos:prefLabel "Textiel"@nl .')
    data = page_of(MappingReport(**vars(report), target=target)).data
    assert {"Kant", "Textiel"} < set(data["texts"][0]["texts"])
    assert EX + "y" in data["thesaurus"]["iris"]


@pytest.mark.parametrize(
    ("name", "settings", "arguments"),
    [
        ("a.ttl", {}, "a.ttl --decisions skosqa-decisions.json"),
        ("my terms.ttl", {"each": True}, '"my terms.ttl" --each --decisions skosqa-decisions.json'),
        ("$a.ttl", {"profile": "skos"}, "'$a.ttl' --profile skos --decisions skosqa-decisions.json"),
        ("all.zip/a.ttl", {}, "all.zip --decisions skosqa-decisions.json -o mended.ttl"),
    ],
)
def test_the_command_fits_the_input(name, settings, arguments):
    report = report_of(SOUND, name, select=("hierarchy-cycle",), **settings)
    assert commands(report).fix.replace(" --select hierarchy-cycle", "") == f"skosqa fix {arguments}"


def test_the_commands_repeat_the_records_and_the_network_without_which_findings_would_not_be_met():
    report = report_of(SOUND, "a.ttl", select=("hierarchy-cycle",))
    offered = commands(replace(report, options=Options.of(records=("loans.csv",), online=True)))
    assert offered.fix == "skosqa fix a.ttl --online --records loans.csv --decisions skosqa-decisions.json"
    assert offered.remember.startswith("skosqa check a.ttl --online --records loans.csv --decisions")


def test_an_error_that_is_newer_than_the_baseline_is_not_put_down_to_fail_on():
    report = report_of(SOUND + unlabelled("x"), select=("missing-pref-label",))
    report = replace(report, unadopted=frozenset(finding.fingerprint for finding in report.findings))
    reason = "This check does not yet fail on rules that are newer than the baseline. It found 1 error."
    assert f"Passed, but has errors {reason}" in page_of(report).text


def test_the_command_repeats_the_previous_release():
    assert (
        "--previous old.ttl --decisions" in page_on(write("new.ttl", SOUND), "--previous", write("old.ttl", SOUND)).text
    )


def test_many_files_are_named_by_their_folder():
    for number in range(12):
        write(f"lists/{number}.ttl", SOUND)
    assert "skosqa fix lists --select" in page_on("lists").text


def test_the_language_chart_shows_what_a_scheme_lacks_and_what_a_wrong_tag_stands_for():
    subjects = [
        *("brott och rättsväsende", "olyckor och katastrofer", "ekonomi och näringsliv", "hälsa och sjukvård"),
        *("vetenskap och teknik", "livsstil och fritid", "konflikter och krig", "väder och klimat"),
        *("skolor och utbildning", "arbete och arbetsmarknad", "konst och underhållning", "religion och tro"),
    ]
    turtle = ":news a skos:ConceptScheme . :places a skos:ConceptScheme ."
    turtle += ':oslo a skos:Concept ; skos:inScheme :places ; skos:prefLabel "Oslo"@en .'
    for number, label in enumerate(subjects):
        turtle += f':c{number} a skos:Concept ; skos:inScheme :news ; skos:prefLabel "{label}"@se .'
    text = page_on(write("a.ttl", turtle), select="language-mismatch").text
    assert re.findall(r"Swedish, tagged se ?(\d+)%", text) == ["100", "0"]
    assert re.findall(r"English ?(\d+)%", text) == ["0", "100"]
