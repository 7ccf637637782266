"""Saving, undoing and the history, through the requests that the page makes."""

# ruff: noqa: F811

import csv
import errno
import gzip
import io
from contextlib import closing
from pathlib import Path
from unittest.mock import Mock

import pytest

from skosqa.core.errors import SkosqaError
from skosqa.gate.configuration import options_of
from skosqa.review import journal
from skosqa.review.workspace import Workspace
from tests.support.findings import skosqa
from tests.support.reviews import FRUIT, decision, project, reported, review  # noqa: F401

FILE = Path("fruit.ttl")
TRIMMED = FRUIT.replace('"Apples "', '"Apples"')


def waiting(client):
    return [entry["decision"] for entry in client.get("decisions").json["decisions"]]


def test_a_draft_shows_the_change_and_a_save_makes_just_that(review):
    client = review("fruit.ttl")
    draft = client.draft(decision(reported(FILE), "Apples"))
    assert [line[0] + line[-14:] for line in draft["diff"][2:] if line[0] in "+-"] == [
        '-"Apples "@en .',
        '+ "Apples"@en .',
    ]
    assert FILE.read_text() == FRUIT
    assert client.do("save", {"draft": draft["draft"], "note": ""})["outcome"] == "Saved 1 decision to fruit.ttl."
    assert (FILE.read_text(), waiting(client)) == (TRIMMED, [])
    assert "out of date" in client.attempt("save", {"draft": draft["draft"], "note": ""})["error"]


def test_undo_goes_back_save_by_save_to_the_same_bytes_even_after_a_restart(review):
    packed = Path("fruit.ttl.gz")
    packed.write_bytes(original := gzip.compress(FRUIT.replace("\n", "\r\n").encode(), compresslevel=1))
    client, findings = review(str(packed)), reported(packed)
    first = client.save(decision(findings, "Apples"))["undo"]
    between = packed.read_bytes()
    second = client.save(decision(findings, "Pears"), decision(findings, "ORCHARD", "reject"))["undo"]
    client = review(str(packed))
    assert "Only the last save" in client.attempt("undo", {"save": first})["error"]
    client.do("undo", {"save": second})
    assert (packed.read_bytes(), Path("skosqa.toml").exists(), waiting(client)) == (
        between,
        False,
        ["accept", "reject"],
    )
    client.do("undo", {"save": first})
    assert (packed.read_bytes(), client.get("history").json["undoable"]) == (original, None)


def test_a_file_that_changed_on_disk_is_not_saved_over_and_both_versions_stay(review):
    client, entry = review("fruit.ttl"), decision(reported(FILE), "Apples")
    draft = client.draft(entry)["draft"]
    FILE.write_text(FRUIT + "# A colleague was here.\n")
    assert client.get("status").json["changed"] == ["fruit.ttl"]
    assert "fruit.ttl changed on disk" in client.attempt("save", {"draft": draft, "note": ""})["error"]
    assert client.get(f"draft/{draft}/0").body.decode() == TRIMMED
    client.do("check", {})
    assert waiting(client) == ["accept"]
    client.save(entry)
    assert FILE.read_text() == TRIMMED + "# A colleague was here.\n"


def test_undo_spares_a_later_edit_and_offers_the_earlier_version(review):
    client = review("fruit.ttl")
    number = client.save(decision(reported(FILE), "Apples"))["undo"]
    FILE.write_text(TRIMMED + "# Later.\n")
    assert "has changed on disk" in client.attempt("undo", {"save": number})["error"]
    assert (FILE.read_text(), client.get(f"history/{number}/0").body.decode()) == (TRIMMED + "# Later.\n", FRUIT)


def test_a_decision_that_would_make_an_error_is_refused_with_its_reason_and_waits(review):
    FILE.write_text(FRUIT.replace('"ORCHARD FRUIT"@en', '"ORCHARD FRUIT"@en ; skos:altLabel "Tree fruit"@en'))
    client, findings = review("fruit.ttl"), reported(FILE)
    harmful = decision(findings, "ORCHARD", edit={"from": "Orchard fruit", "to": "Tree fruit"})
    draft = client.draft(harmful, decision(findings, "Apples"))
    assert "it would cause a new error" in draft["refused"][0][1]
    client.do("save", {"draft": draft["draft"], "note": ""})
    assert [entry["fingerprint"] for entry in client.get("decisions").json["decisions"]] == [harmful["fingerprint"]]


def test_a_draft_runs_only_the_rules_that_were_decided_on_and_those_that_find_errors(project):
    workspace = Workspace([str(FILE)], lambda path: options_of(path, {}), None, project.parent / "journal")
    check, draft = [], []
    with closing(workspace.journal):
        workspace.check(check.append)
        entry = decision(reported(FILE), "Apples")
        assert workspace.prepare([entry], draft.append)["files"] == ["fruit.ttl"]
    assert {f"Checking {entry['rule']}", "Checking hierarchy-cycle"} <= set(draft)
    assert "Checking misspelling" in set(check) - set(draft)


def test_the_history_is_in_words_and_exports_as_a_safe_spreadsheet(review):
    client, findings = review("fruit.ttl"), reported(FILE)
    entries = decision(findings, "Apples", reason="=1+1"), decision(findings, "ORCHARD", "reject", reason="A brand")
    client.do("undo", {"save": client.save(*entries, note="Spring audit")["undo"]})
    mended, fine, undone = csv.DictReader(io.StringIO(client.get("history.csv").body.decode("utf-8-sig")))
    assert mended["change"] == 'Changed the preferred label "Apples " (en) to "Apples" (en)'
    assert (mended["action"], mended["reason"], mended["note"]) == ("Mended (undone later)", "'=1+1", "Spring audit")
    assert (fine["concept"], fine["reason"], fine["files"]) == ("ORCHARD FRUIT", "A brand", "fruit.ttl, skosqa.toml")
    assert undone["change"] == f"Undid the save of {mended['date']}"


def test_only_the_files_of_recent_saves_are_kept(review, monkeypatch):
    monkeypatch.setattr(journal, "MOST_UNDOABLE", 1)
    client, findings = review("fruit.ttl"), reported(FILE)
    client.save(decision(findings, "Apples"))
    client.do("undo", {"save": client.save(decision(findings, "Pears"))["undo"]})
    history = client.get("history").json
    assert (history["undoable"], [save["kept"] for save in history["saves"]]) == (None, [[True], [True], [False]])


def test_an_input_that_cannot_be_edited_is_given_back_as_a_download(review):
    skosqa("convert", FILE, "-o", "fruit.sqlite")
    client = review("fruit.sqlite")
    draft = client.draft(decision(reported("fruit.sqlite"), "Apples"))
    assert (draft["files"], draft["downloads"]) == ([], ["mended.ttl"])
    assert "cannot be edited in place" in draft["notices"][0]
    assert b'"Apples"@en' in client.get(f"draft/{draft['draft']}/0").body


def test_a_dropped_file_is_mended_as_a_copy_and_taken_up_again_later(review, project):
    client, findings = review(), reported(FILE)
    client.do("upload", FRUIT.encode(), name="fruit.ttl")
    client.save(decision(findings, "Apples"), decision(findings, "ORCHARD", "reject"))
    client = review()
    assert "where you left off" in client.do("upload", FRUIT.encode(), name="fruit.ttl")["outcome"]
    assert client.get("decisions").json["downloads"] == ["fruit.ttl", "skosqa.toml"]
    assert client.get("files/0").body.decode() == TRIMMED
    assert (FILE.read_text(), sorted(path.name for path in project.iterdir())) == (FRUIT, [".git", "fruit.ttl"])


def test_a_fault_of_the_disk_is_told_in_words(review, monkeypatch):
    client = review("fruit.ttl")
    monkeypatch.setattr(journal.Journal, "saves", Mock(side_effect=OSError(errno.EIO, "Input/output error")))
    assert client.get("history").json == {"error": "Input/output error"}


def test_one_vocabulary_is_in_one_review_at_a_time(tmp_path):
    first = journal.Journal(tmp_path)
    with pytest.raises(SkosqaError, match="open in another `skosqa review`"):
        journal.Journal(tmp_path)
    first.close()
    journal.Journal(tmp_path).close()
