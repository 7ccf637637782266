import bz2
import gzip
import json

import openpyxl
import pymarc
import pytest

from skosqa.core.errors import SkosqaError
from skosqa.core.options import ReadOptions
from skosqa.readers.records.collection import collection_names, read_records
from skosqa.readers.records.record import Record, Subject, subjects_in

IRI = "https://example.org/tugs"
DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"'
RDF = f'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" {DC}>'


def marc(title="Fähre", *fields):
    record = pymarc.Record()
    for tag, *subfields in (("245", ("a", title + " /")), *(fields or [("650", ("0", IRI)), ("651", ("a", "Kiel"))])):
        record.add_field(pymarc.Field(tag, pymarc.Indicators(" ", "4"), [pymarc.Subfield(*s) for s in subfields]))
    return record


def read(folder, name, content):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return list(read_records(str(folder / name), ReadOptions()))


def outline(records):
    return [(r.title, [s.iri or s.text for s in r.subjects]) if isinstance(r, Record) else r.line for r in records]


FORMS = {
    "a.csv": f"Title,Subjects\nFähre,{IRI}; Kiel\n",
    "wide.csv": f"Name,Title,subject_uris,Subject source,Keywords\nA. Maker,Fähre,<{IRI}>,yso,Kiel\n",
    "b.csv": f"sep=;\r\ndc.title;dc.subject[de];Keyword 2\r\nFähre;{IRI};Kiel\r\n".encode("cp1252"),
    "c.tsv": f"title\tsubject\nFähre\t{IRI}|Kiel\n".encode("utf-16"),
    "annif.tsv.gz": gzip.compress(f"Fähre\t<{IRI}>\tKiel\n".encode()),
    "export": bz2.compress(f"Title,Subjects\nFähre,{IRI}; Kiel\n".encode(), 1),
    "annif.jsonl": json.dumps({"text": "Fähre", "subjects": [{"uri": IRI}, {"label": "Kiel"}]}),
    "a.mrc": marc().as_marc(),
    "marc.xml": pymarc.record_to_xml(marc(), namespace=True),
    "dc.xml": f'<?xml version="1.0" encoding="ISO-8859-1"?><list {DC}><record><dc:title>Fähre</dc:title>'
    f"<dc:subject>{IRI}</dc:subject><dc:subject>Kiel</dc:subject></record></list>".encode("latin-1"),
    "a.rdf": f'<?xml version="1.0" encoding="ISO-8859-1"?>{RDF}<rdf:Description><dc:title>Fähre</dc:title>'
    f'<dc:subject rdf:resource="{IRI}"/><dc:subject>Kiel</dc:subject></rdf:Description></rdf:RDF>'.encode("latin-1"),
    "a.ttl": f'@prefix : <http://schema.org/> . <r> :about <{IRI}> . <x> :name "Other" .\n'
    '<r> :name "Fähre" ; :about [ :name "Kiel" ] .',
    "a.jsonld": json.dumps(
        {"@context": {"@vocab": "http://purl.org/dc/terms/"}, "title": "Fähre", "subject": [{"@id": IRI}, "Kiel"]}
    ),
}


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_same_record(tmp_path, name):
    assert outline(read(tmp_path, name, FORMS[name])) == [("Fähre", [IRI, "Kiel"])]


def test_a_workbook_gives_numbers_as_notations_and_names_the_sheet_that_it_passes_over(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Export of May"], ["Title", "Subject"], ["Fähre", 629]):
        book.active.append(row)
    book.create_sheet("Notes").append(["By hand"])
    book.save(tmp_path / "a.xlsx")
    record, remark = read_records(str(tmp_path / "a.xlsx"), ReadOptions())
    assert (outline([record]), record.line) == ([("Fähre", ["629"])], 3)
    assert '"Notes"' in remark.cause


def test_a_folder_of_full_texts(tmp_path):
    for name, text in {"a.txt": "Fähre\nA long text", "a.tsv": f"<{IRI}>\tTugs\n", "b.txt": "Alone"}.items():
        (tmp_path / name).write_text(text, "utf-8")
    record, flaw = read_records(str(tmp_path), ReadOptions())
    assert (record.subjects, record.description) == ((Subject(IRI, "Tugs"),), "A long text")
    assert flaw.cause.startswith("b.txt has no")


def test_a_marc_heading_has_its_subdivisions_and_source_but_no_control_number(tmp_path):
    heading = ("650", ("a", "Tugs"), ("z", "Kiel."), ("2", "yso/eng"), ("0", "(DE-588)41"))
    [record] = read(tmp_path, "a.mrc", marc("A", heading, ("653", ("a", "free"))).as_marc())
    assert record.subjects == (Subject("", "Tugs -- Kiel.", "", "yso"),)


@pytest.mark.parametrize(
    ("name", "content", "place"),
    [
        ("a.csv", 'title,subject\n"A\nB",x\n"open,y\nC,z\n', 4),
        ("b.csv", "title,subject\nA,x\nB, and more,y\nC,z\n", 3),
        ("a.tsv", f'"A\t<{IRI}>\nno tab\nC\t<{IRI}>\n', 2),
        ("a.jsonl", '{"text": "A", "subjects": [{"label": "x"}]}\n{"text":\n{"text": "C"}\n', 2),
        ("a.mrc", marc().as_marc() + b"00099nonsense\x1d" + marc().as_marc(), 2),
        ("b.mrc", marc().as_marc() * 2 + marc().as_marc()[:40], 3),
        (
            "a.nt",
            "".join(f"<urn:r:{n}> <http://schema.org/about> {o} .\n" for n, o in enumerate(('"x"', "?", '"z"'))),
            2,
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 9 else "",
)
def test_an_unreadable_record_has_its_place_and_costs_no_other(tmp_path, name, content, place):
    records = outline(read(tmp_path, name, content))
    assert ([r for r in records if isinstance(r, int)], len(records)) == ([place], 3)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", "", "the file is empty"),
        ("b.csv", "title,author\nA,B\n", "b.csv:1: no column holds the subjects"),
        ("a.xml", f"<list {DC}>\n<r><dc:subject>x</dc:subject></r>", "a.xml:2: the file ends before its closing tag"),
        ("a.rdf", RDF + "<rdf:Description><dc:subject>x</dc:subject></rdf:Description>", "may be cut off"),
        ("b.xml", '<!DOCTYPE r [<!ENTITY e SYSTEM "other.txt">]><r>&e;</r>', 'the entity "e"'),
        ("a.ttl", '@prefix : <urn:x:> . :a :b "c" .', "holds no records with subjects"),
        ("a.tsv.gz", FORMS["annif.tsv.gz"][:-9], "damaged or cut off"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 9 else "",
)
def test_a_file_that_cannot_be_read_to_its_end_is_refused(tmp_path, name, content, cause):
    with pytest.raises(SkosqaError, match=cause):
        read(tmp_path, name, content)


def test_the_subjects_of_a_cell():
    assert subjects_in(f"{IRI}, {IRI}2") == [Subject(IRI), Subject(IRI + "2")]
    assert subjects_in(f"Tugs <{IRI}>") == [Subject(IRI, "Tugs")]
    assert [subject.text for subject in subjects_in("Mining; quarrying | Falla, Manuel de")] == [
        "Mining; quarrying",
        "Falla, Manuel de",
    ]


def test_collections_have_distinct_names_and_are_read_once():
    names = collection_names(["a/x.csv", "b/x.tsv", "y.tsv.gz", "./y.tsv.gz"])
    assert names == {"a/x.csv": "a/x.csv", "b/x.tsv": "b/x.tsv", "y.tsv.gz": "y"}
