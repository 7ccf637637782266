from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Statement
from tests.support.findings import EX, short, vocabulary_of


def test_the_xl_labels_behind_a_text_are_those_of_its_resource_role_and_language():
    entailment = vocabulary_of("""
        :c skosxl:altLabel :a, :b, :de, "Arks"@en ; skosxl:prefLabel :p . :d skosxl:altLabel :other .
        :form rdfs:subPropertyOf skosxl:literalForm .
        :a skosxl:literalForm "Arks"@en, "Boats"@en . :b :form "Arks"@en . :de skosxl:literalForm "Arks"@de .
        :p skosxl:literalForm "Arks"@en . :other skosxl:literalForm "Arks"@en .
    """).entailment

    def forms(text):
        labels = entailment.xl_labels(Statement(EX + "c", ns.ALT_LABEL, Literal(text, "en")))
        return [short(str(label.form)) for label in labels]

    assert forms("Arks") == [':a skosxl:literalForm "Arks"@en', ':b :form "Arks"@en']
    assert forms("Boats") == [':a skosxl:literalForm "Boats"@en']
    assert forms("Ships") == []
