"""Records as context for `skosqa link`."""

from tests.support.findings import skosqa
from tests.support.mappings import concepts, saved


def test_the_subjects_that_occur_with_a_concept_tell_its_namesakes_apart(tmp_path):
    ours = saved(tmp_path / "ours.ttl", concepts("", {"a": "Mercury", "b": "Planets", "c": "Metals"}))
    labels = {"x": '"Mercury"@en ; skos:definition "One of the planets"@en'}
    labels["y"] = '"Mercury"@en ; skos:definition "One of the metals"@en'
    theirs = saved(tmp_path / "theirs.ttl", concepts("o", labels))
    records = tmp_path / "records.csv"
    records.write_text("title,subjects\n" + "Orbits,Mercury|Planets\n" * 4 + "Cores,Mercury|Metals\n")
    assert "In doubt" in skosqa("link", ours, "--to", theirs).stdout
    linked = skosqa("link", ours, "--to", theirs, "--records", records).stdout
    assert 'exactMatch "Mercury" <https://other.example/x>' in linked


def test_the_links_never_overwrite_the_records(tmp_path):
    ours = saved(tmp_path / "ours.ttl", concepts("", {"a": "Rivers"}))
    theirs = saved(tmp_path / "theirs.ttl", concepts("o", {"x": "Rivers"}))
    records = tmp_path / "records.tsv"
    records.write_text(text := "title\tsubjects\nDeltas\tRivers\n")
    result = skosqa("link", ours, "--to", theirs, "--records", records, "-o", records)
    assert (result.exit_code, records.read_text()) == (2, text)
    assert "the links would overwrite this input" in result.stderr
