from skosqa.lexical.spelling.context import ConceptWords, Place
from skosqa.lexical.spelling.prose import Use
from tests.support.findings import EX, vocabulary_of


def test_a_word_is_a_variant_only_beside_the_same_label_with_the_word_meant():
    vocabulary = vocabulary_of("""
        :c skos:prefLabel "Goverment bonds"@en, "Garment bonds"@de ;
            skos:altLabel "Government Bonds"@en, "Movement of bonds"@en ; skos:note "Pavement bonds"@en .
    """)
    label = vocabulary.best_label(EX + "c")
    place = Place(ConceptWords(vocabulary, "en", EX + "c"), label, Use(label.text, 0, len("Goverment")))
    assert list(filter(place.is_variant_of, ["government", "movement", "garment", "pavement"])) == ["government"]
