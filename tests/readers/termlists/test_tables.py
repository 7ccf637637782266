import datetime

import pytest

from skosqa.core.errors import SkosqaError
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import local_name
from tests.support.printed_thesauri import facts, flaws, ods, opened, placed, refusal, xlsx

ROWS = [["Term", "BT", "UF"], ["Boats", "", "Small craft"], ["Canoes", "Boats", ""]]
BOATS = {"Boats", "Canoes", "Canoes BT Boats", "Boats UF Small craft"}
TREE = {"Boats", "Canoes", "Kayaks", "Yachts", "Canoes BT Boats", "Kayaks BT Canoes", "Yachts BT Boats"}


def table(rows=ROWS, delimiter=",", end="\n"):
    return "".join(delimiter.join(row) + end for row in rows)


@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|", ", ", " | "])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("name", ["list.csv", "list.tsv", "list.txt", "list"])
def test_any_usual_delimiter_line_end_and_name(delimiter, end, name):
    assert facts(table(ROWS, delimiter, end), name) == BOATS


@pytest.mark.parametrize("content", [xlsx(Terms=ROWS), ods(ROWS)], ids=["xlsx", "ods"])
def test_a_workbook_is_known_by_its_content_and_its_rows_are_lines(content):
    assert placed(opened(content, "download")) == {
        "Boats": 2,
        "Boats UF Small craft": 2,
        "Canoes": 3,
        "Canoes BT Boats": 3,
    }


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_in_any_form(encoding):
    assert facts("Term\tBT\nRíos\t\nEbro\tRíos\n".encode(encoding)) == {"Ríos", "Ebro", "Ebro BT Ríos"}


def test_a_guessed_code_page_is_a_warning_that_the_setting_ends():
    content = "Term;BT\nRíos;\nMiño;Ríos\n".encode("cp1252")
    reading = opened(content)
    assert set(placed(reading)) == {"Ríos", "Miño", "Miño BT Ríos"}
    assert "read as Windows-1252" in flaws(reading)[0]
    assert facts(content, terms={"encoding": "cp1252"}) == set(placed(reading))


@pytest.mark.parametrize(
    "top",
    [
        "sep=,\n",
        "Boat terms\n\n",
        "Boat terms,,\nExported 2024-01-02,,\n,,\n",
        "# a comment, with a comma\n",
        "Subject,Boats\n",
    ],
)
def test_what_stands_above_the_header_moves_the_lines_only(top):
    reading = opened(top + table())
    assert set(placed(reading)) == BOATS
    assert placed(reading)["Boats"] == top.count("\n") + 2


def test_empty_rows_and_columns_and_a_repeated_header():
    assert facts(",,,\n,Term,BT,UF,\n\n,Boats,,Small craft,\n,,,\n,Term,BT,UF,\n,Canoes,Boats\n\n") == BOATS


def test_a_cell_over_several_lines_does_not_shift_the_lines_after_it():
    assert placed(opened('Term,SN\nBoats,"One.\nTwo."\nCanoes,\n'))["Canoes"] == 4


@pytest.mark.parametrize("separator", ["; ", ";", "|", "||", "\n", ", ", "§§"])
def test_several_values_in_a_cell(separator):
    text = f'Term,RT,UF\nBoats,"Oars{separator}Sails","Craft{separator}Vessels"\nOars,,\nSails,,\n'
    assert facts(text) >= {"Boats RT Oars", "Boats RT Sails", "Boats UF Craft", "Boats UF Vessels"}


def test_a_comma_within_a_term_separates_nothing():
    text = 'Term,RT,UF\n"Cook, James",,"Cook, Captain"\nCook,,\nJames,,\nCharts,"Cook, James",\n'
    assert facts(text) >= {"Charts RT Cook, James", "Cook, James UF Cook, Captain"}


def test_the_separator_can_be_set():
    assert facts("Term,UF\nBoats,Craft / Small; open\n", terms={"separator": "/"}) == {
        "Boats",
        "Boats UF Craft",
        "Boats UF Small; open",
    }


def test_several_values_in_repeated_or_numbered_columns():
    text = "Term,UF,UF,BT1,BT2\nYachts,a,b,Boats,Toys\nBoats,,,,\nToys,,,,\n"
    assert facts(text) >= {"Yachts UF a", "Yachts UF b", "Yachts BT Boats", "Yachts BT Toys"}


def test_several_values_in_further_rows():
    assert facts("Term,UF\nBoats,a\n,b\nOars,c\n") >= {"Boats UF a", "Boats UF b", "Oars UF c"}
    assert facts("Term,UF\nBoats,a\nBoats,b\nBoats,c\nOars,d\nOars,e\n") >= {"Boats UF c", "Oars UF e"}


def test_a_table_pasted_from_markdown():
    assert facts(f"```csv\n{table()}```\n") == BOATS
    assert facts("| Term | BT | UF |\n|---|:---|---|\n| Boats | | Small craft |\n| Canoes | Boats | |\n") == BOATS


def test_one_column_of_terms():
    assert facts("Term\nCook, James\nBanks, Joseph\n") == {"Cook, James", "Banks, Joseph"}


def test_terms_that_are_also_tags_or_placeholders_are_terms():
    text = "Term,BT\nHistory,\nNote,History\nName,Source\nSource,\nUS,\nNULL,\n"
    assert facts(text) == {"History", "Note", "Name", "Source", "US", "NULL", "Note BT History", "Name BT Source"}


def test_a_broader_term_that_is_also_a_tag_makes_no_table_of_relations():
    assert facts("Term,BT\nChildren,\nInfants,Children\n") == {"Children", "Infants", "Infants BT Children"}
    assert facts("Term,BT,RT,UF\nTa,,,\nTaa,Ta,,\nx,Taa,,\n") == {"Ta", "Taa", "x", "Taa BT Ta", "x BT Taa"}


def test_placeholders_are_empty_cells():
    assert facts("Term,BT,UF,USE\nBoats,-,Small craft,N/A\nCanoes,Boats,NULL,-\n") == BOATS


@pytest.mark.parametrize(
    "header",
    [
        "Preferred term,Broader terms,Used for",
        "TERM,BROADER_TERM,NON-PREFERRED TERMS",
        "prefLabel,broader,altLabel",
        "Name,Parent,Synonyms",
        "Descriptor,Broader Term (BT),Use For (UF)",
        "Término,TG,UP",
        "Descripteur,Terme générique,Employé pour",
        "Deskriptor,Oberbegriff,BF",
        "Voorkeursterm,Bredere term,Gebruikt voor",
    ],
)
def test_headers_in_five_languages(header):
    assert facts(f"{header}\n{table(ROWS[1:])}") == BOATS


def test_ids_and_parent_ids_tell_homonyms_apart():
    reading = opened("ID,Name,Parent ID\n1,Boats,0\n2,Parts,1\n3,Ships,0\n4,Parts,3\n5,Oars,2\n")
    base = "https://thesaurus.invalid/"
    links = {(s.removeprefix(base), o.removeprefix(base)) for s, p, o in reading.store if p.endswith("broader")}
    assert links == {("2", "1"), ("4", "3"), ("5", "2")}
    assert reading.defects == []


def test_a_workbooks_numbers_and_dates_are_read_as_shown():
    rows = [["ID", "Term", "Parent", "Created"], [1, "Years", ""], [2.0, 1984, 1, datetime.date(2024, 1, 2)]]
    assert facts(xlsx(Terms=rows)) == {"Years", "1984", "1984 BT Years", "1984 created 2024-01-02"}


def test_the_sheets_of_a_workbook_are_one_thesaurus_and_a_stray_sheet_is_named():
    content = xlsx(Top=ROWS[:2], Lower=[ROWS[0], ROWS[2]], Notes=[["Ask Accounts about the budget"]], Empty=[])
    reading = opened(content, "list.xlsx")
    assert set(placed(reading)) == BOATS
    assert [(name, flaw.fatal) for name, flaw in reading.flaws] == [("list.xlsx/Notes", False)]


def test_skos_headers_with_languages_prefixes_and_iris():
    text = (
        "ConceptScheme URI,https://example.org/s\nPREFIX,ex,https://example.org/\n\n"
        "URI,skos:prefLabel@en,skos:prefLabel@de,skos:broader,skos:exactMatch\n"
        "ex:1,Boats,Boote,,https://example.com/9\nex:2,Canoes,,ex:1,\n"
    )
    assert facts(text) == {
        "Boats@en",
        "Boats prefLabel Boote@de",
        "Boats exactMatch https://example.com/9",
        "Canoes@en",
        "Canoes BT Boats",
    }
    assert "https://example.org/2" in opened(text).store.subjects


@pytest.mark.parametrize("header", ["en,fi", "English,Finnish", "Term (en),Term (fi)", "label_en,label_fi"])
def test_a_column_for_each_language(header):
    assert facts(f"{header}\nBoats,Veneet\n") == {"Boats@en", "Boats prefLabel Veneet@fi"}


@pytest.mark.parametrize("tag", ["pt-BR", "ko", "zh-Hant", "no", "sl"])
def test_any_language_tag_after_a_columns_name(tag):
    for header in (f"Term@{tag}", f"Term ({tag})", f"Term [{tag}]", f"prefLabel_{tag}"):
        assert facts(f"Term@en,{header}\nBoats,x\n") == {"Boats@en", f"Boats prefLabel x@{tag.lower()}"}, header


def test_non_preferred_terms_by_use_or_by_status():
    assert facts("Term,BT,USE\nBoats,,\nCanoes,Boats,\nSmall craft,,Boats\n") == BOATS
    assert facts("ID,Term,Type,BT\n1,Boats,term,\n1,Small craft,synonym,\n2,Canoes,term,1\n") == BOATS
    assert facts("ID,Term,Type,BT\n1,Boats,PT,\n1,Small craft,ND,\n2,Canoes,PT,1\n") == BOATS


def test_a_column_of_variants_beside_one_of_preferred_terms():
    text = "Non-preferred term,Preferred term\nCraft,Boats\nVessels,Boats\nWharves,Quays\n"
    assert facts(text) == {"Boats", "Quays", "Boats UF Craft", "Boats UF Vessels", "Quays UF Wharves"}


def test_a_column_of_terms_beside_one_of_their_preferred_terms():
    text = "Term,Preferred term,BT\nBoats,Boats,\nSmall craft,Boats,\nCanoes,,Boats\n"
    assert facts(text) == BOATS


def test_categories_are_collections():
    assert facts("Term,Category\nBoats,Vessels; Toys\n") == {"Boats", "Vessels member Boats", "Toys member Boats"}


@pytest.mark.parametrize(
    "text",
    [
        "Level 1,Level 2,Level 3\nBoats,,\n,Canoes,\n,,Kayaks\n,Yachts,\n",
        "Tier 1,Tier 2,Tier 3\nBoats,Canoes,Kayaks\nBoats,Yachts,\n",
        "Nivel 1,Nivel 2,Nivel 3\nBoats,Canoes,Kayaks\n,Yachts,\n",
        "L1,L2,\nBoats,,\n,Canoes,\n,,Kayaks\n,Yachts,\n",
        "Boats,,\n,Canoes,\n,,Kayaks\n,Yachts,\n",
        "Level,Term\n1,Boats\n2,Canoes\n3,Kayaks\n2,Yachts\n",
        "Category,Subcategory,Sub-subcategory\nBoats,Canoes,Kayaks\nBoats,Yachts,\n",
    ],
)
def test_a_column_for_each_level(text):
    assert facts(text) == TREE


def test_a_term_under_two_parents_is_one_concept_and_other_columns_belong_to_the_deepest():
    text = "Level 1,Level 2,SN\nBoats,Kayaks,Paddled.\nSports,Kayaks,\n"
    assert facts(text) == {"Boats", "Sports", "Kayaks", "Kayaks BT Boats", "Kayaks BT Sports", "Kayaks SN Paddled."}


def test_a_skipped_level_is_reported():
    assert flaws(opened("Level 1,Level 2,Level 3\nBoats,,\n,,Kayaks\n")) == ['3: "Kayaks" skips a level']


@pytest.mark.parametrize(
    "text",
    [
        "Term,Relation,Related term\nCanoes,BT,Boats\nBoats,UF,Small craft\n",
        "Canoes,BT,Boats\nSmall craft,USE,Boats\n",
        "Subject,Predicate,Object\nCanoes,skos:broader,Boats\nBoats,skos:altLabel,Small craft\n",
        "Term 1,Term 2,Relationship\nCanoes,Boats,BT\nBoats,Small craft,UF\n",
        "Relation,Term,Target\nBT,Canoes,Boats\nUF,Boats,Small craft\n",
        '"Key UID,""Key Descriptor"",""Relationship Type"",""Related UID"",""Related Descriptor"""\n'
        '"2,""Canoes"",""BT"",""1"",""Boats"""\n"3,""Small craft"",""Use"",""1"",""Boats"""\n',
    ],
)
def test_a_row_for_each_relation(text):
    assert facts(text) == BOATS


@pytest.mark.parametrize("header", ["", "Term,Relation,Value\n"])
def test_a_table_of_relations_without_a_hierarchy(header):
    assert facts(f"{header}Boats,UF,Craft\nOars,SI,Remos\n") == {"Boats", "Oars", "Boats UF Craft", "Oars UF Remos"}


def test_a_row_for_each_parent_and_child():
    assert facts("Parent,Child\nBoats,Canoes\nCanoes,Kayaks\nBoats,Yachts\n") == TREE


def test_an_unknown_column_or_relation_is_named_once_and_can_be_mapped_or_ignored():
    text = "Term,Above,Shelf\nBoats,,1\nCanoes,Boats,2\n"
    assert [flaw.partition(", whose")[0] for flaw in flaws(opened(text))] == [
        '1: left out the column "Above"',
        '1: left out the column "Shelf"',
    ]
    fields = {"Above": "BT", "shelf": "ignore"}
    assert facts(text, terms={"fields": fields}) == {"Boats", "Canoes", "Canoes BT Boats"}
    (flaw,) = flaws(opened("A,BT,B\nB,NT,A\nA,XX,B\nB,XX,A\nB,RT,B\n"))
    assert flaw.startswith('3: left out the relation "XX"')


def test_cells_beyond_the_header_are_named_by_their_column():
    text = "Term,BT\nBoats,\nCanoes,Boats,Paddled.\n"
    assert flaws(opened(text))[0].startswith('3: the row of "Canoes" has more cells than the header has names')
    assert "Canoes SN Paddled." in facts(text, terms={"fields": {"column C": "SN"}})


def test_a_table_without_a_header_is_mapped_by_its_columns():
    fields = {"column A": "term", "column B": "BT", "column C": "UF"}
    assert facts(table(ROWS[1:]), terms={"fields": fields}) == BOATS


def test_a_table_without_a_column_of_terms_is_refused_with_the_way_out():
    flaw = refusal("Wort,Drüber,SN\nBoats,,\nCanoes,Boats,\n")
    assert 'not understood: "Wort", "Drüber"' in flaw
    assert "[terms.fields]" in flaw


@pytest.mark.parametrize(
    ("text", "flaw"),
    [
        ('Term,SN\nBoats,"Small\nCanoes,\n', "2: a quotation mark is not closed"),
        ("Term,BT,UF\nBoats,,\nOars,,\nCanoes,Bo", "4: the last row is incomplete"),
        ("Term\nBoats\nOa\0rs\n", "3: the text is damaged"),
        ("Term,BT\n", "1: no terms were found"),
        ("Dear all,\nthe meeting is off.\n", "1: this is neither RDF nor a term list"),
    ],
)
def test_what_is_cut_off_or_no_thesaurus_is_refused(text, flaw):
    assert refusal(text).startswith(flaw)


def test_quotation_marks_typed_by_hand():
    assert facts('Term,UF\n"Tall" ships,12" masts\n') == {'"Tall" ships', '"Tall" ships UF 12" masts'}


@pytest.mark.parametrize(
    ("terms", "message"),
    [
        ({"fields": {"Above": "braoder"}}, 'unknown meaning "braoder"'),
        ({"seperator": ";"}, 'Did you mean "separator"'),
        ({"encoding": "klingon"}, 'the encoding "klingon" is unknown'),
        ({"delimiter": "::"}, "delimiter must be one character"),
    ],
)
def test_a_mistake_in_the_settings_is_named(terms, message):
    with pytest.raises(SkosqaError, match=message):
        opened(table(), terms=terms)


@pytest.mark.parametrize(
    ("yes", "no"), [("TRUE", "false"), ("WAHR", "FALSCH"), ("VRAI", "FAUX"), ("t", "f"), ("Sim", "Não")]
)
def test_yes_and_no_as_spreadsheets_and_databases_write_them(yes, no):
    stated = opened(f"Term,Deprecated,Top\nBoats,{no},{yes}\nArks,{yes},{no}\nRafts,2020-01-31,\n").store
    retired = {local_name(concept): flag.text for concept, flag in stated.table(ns.DEPRECATED)}
    assert retired == {"Boats": "false", "Arks": "true", "Rafts": "true"}
    assert list(map(local_name, stated.table(ns.TOP_CONCEPT_OF).subjects)) == ["Boats"]
