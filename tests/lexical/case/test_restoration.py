"""all-caps-label: the case that each language and kind of list gets back."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from skosqa.lexical.keys import plain
from tests.support.findings import EX, found
from tests.support.recased_labels import RULE, scheme_of, suggestions


def capitals(text, language):
    return (text.replace("i", "İ") if language == "tr" else text).upper()


# Each label is put in capitals, in a list of its kind that is wholly in capitals, and must come back as it was.
RESTORED = {
    ("en", "topics"): [
        "History of country houses",
        "Trade with the United Kingdom",
        "Women's rights in Kenya",
        "Ancient Egyptian art",
        "Teaching of French",
        "Songs of World War II",
        "Vitamin A deficiency",
        "Rise of a nation",
        "DNA sequencing",
        "AIDS prevention",
        "Teaching aids",
        "Music of the 1960s",
        "Art of the 20th century",
        "3D printing",
        "Soil pH",
        "Painting en plein air",
        "Poems of Mary Webb",
        "Boats under 50kg",
        "Law of the sea",
        "Rivers of North Asia",
        "Agriculture - Subsidies",
        "B.02 Public finance",
        "Feature film(s)",
        "Socially responsible investment (SRI)",
        "Stimulated Raman scattering",
    ],
    ("en", "persons"): [
        "McCarthy, Mary",
        "O'Connor, Flannery",
        "Salinger, J.D.",
        "J D Salinger",
        "Ludwig van Beethoven",
        "Beethoven, Ludwig van",
        "Morrison, Toni (novelist)",
        "King, Martin Luther, Jr.",
        "Henry VIII",
        "Xi Jinping",
        "Sadat, Anwar al-",
        "Bank of England",
        "Nasa, Peter",
    ],
    ("en", "places"): [
        "Stratford-upon-Avon",
        "Newcastle-under-Lyme",
        "Palau, Republic of",
        "Isle of Man",
        "St. John's",
        "Rio de Janeiro",
        "Côte d'Ivoire",
        "Victoria (state)",
        "Perth (Scotland)",
        "The Hague",
    ],
    ("en", "names"): [
        "BBC Symphony Orchestra",
        "Museum of Modern Art",
        "FC Porto",
        "Boeing 747",
        "Friends of UNESCO",
        "Rolling Stones",
    ],
    ("en", "titles"): [
        "The Secret Life of the Rivers",
        "A House by the Sea",
        "Morning News",
        "Cooking for Two",
        "Letters From",
    ],
    ("es", "topics"): [
        "Ríos de España",
        "Historia de China",
        "Cocina china",
        "Literatura francesa",
        "Mantenimiento de la paz",
        "Arte del siglo XIX",
        "Derechos y deberes",
        "Países de la OTAN",
        "Puerto de Málaga",
        "Obras de Picasso",
        "Cultivo de flores",
        "Red de telecomunicaciones",
        "Congreso del PSOE",
        "Fiestas de San Isidro",
    ],
    ("es", "persons"): [
        "Ortega y Gasset, José",
        "Pedro Calderón de la Barca",
        "Falla, Manuel de",
        "Alfonso X el Sabio",
        "Alfredo Di Stéfano",
    ],
    ("es", "places"): [
        "Jerez de la Frontera",
        "Castilla-La Mancha",
        "Castilla y León",
        "A Coruña",
        "Madrid (capital)",
        "Córdoba (Argentina)",
        "Georgia del Sur y Sandwich",
    ],
    ("es", "titles"): [
        "La semana en siete minutos",
        "¿Quién da la vez?",
        "Paseos por Madrid",
        "La casa del molino II",
        "Domingo en la grada",
    ],
    ("fr", "topics"): [
        "L'eau potable",
        "Histoire de l'art",
        "Cuisine suisse",
        "Travail à mi-temps",
        "Coût de la main-d'oeuvre",
        "Bords de la Garonne",
        "Ver à soie thaï",
        "Rivières de France",
        "Culture de paix",
        "Art d'Afrique du Nord",
    ],
    ("fr", "places"): [
        "Boulogne-sur-Mer",
        "Europe occidentale",
        "Le Havre",
        "Saint-Denis",
        "Villeneuve-d'Ascq",
        "Aube (l')",
    ],
    ("de", "topics"): [
        "Soziale Sicherheit",
        "Geschichte der deutschen Sprache",
        "Kunst und Kultur",
        "Erneuerbare Energien",
        "Theorie externer Effekte",
        "IT-Sicherheit",
        "Kosten-Nutzen-Analyse",
        "Stadtplanung und -entwicklung",
        "Lebenslanges Lernen",
        "Bauplanung/-leitung",
        "Wörterbuch Englisch",
        "Obst, Gemüse usw.",
    ],
    ("nl", "places"): [
        "IJmuiden",
        "'s-Hertogenbosch",
        "Alphen aan den Rijn",
        "Capelle aan den IJssel",
        "Noord-Brabant",
    ],
    ("nl", "names"): ["Erasmus-prijs", "Rooms-Katholieke Kerk", "KLM-gebouw", "Raad van State", "Koninklijke Marine"],
    ("nl", "topics"): [
        "Moderne Franse kunst",
        "Oude Duitse munten",
        "Reizen naar Zweden",
        "Ziekte van Lyme",
        "Tuinbouw",
    ],
    ("nl", "persons"): ["Berg, Anna van den", "Vries, J.Th. de", "Linden, P. v.d.", "Hooft, Gerard 't", "Van Gogh"],
    ("tr", "places"): ["İstanbul", "Diyarbakır", "Isparta", "Şanlıurfa", "Kırıkkale"],
    ("el", "topics"): ["Αρχαίος κόσμος", "Δημόσιος χώρος", "Φυσικός πλούτος", "Λαϊκός πολιτισμός", "Γραπτός λόγος"],
    ("ru", "topics"): ["История России", "Наука и техника", "Сельское хозяйство", "Страны СНГ", "Высшее образование"],
}


@pytest.mark.parametrize(("language", "kind"), RESTORED)
def test_restores(language, kind):
    labels = RESTORED[language, kind]
    upper = [capitals(label, language) for label in labels]
    suggested = suggestions(scheme_of(*upper, language=language), kind)
    assert [suggested.get(label, [label])[0] for label in upper] == labels


PIECES = [
    "HISTORY",
    "OF",
    "VAN",
    "D",
    "L",
    "MC",
    "IJ",
    "É",
    "İ",
    "ß",
    "Σ",
    "Ǆ",
    "XIV",
    "3",
    "中",
    "\u0301",
    *" ,.-'()/_¿",
]


@settings(derandomize=True, max_examples=80, deadline=None)
@given(
    st.lists(st.sampled_from(PIECES), max_size=9).map("".join),
    st.sampled_from(["en", "nl", "fr", "tr", "x-none"]),
    st.sampled_from(["topics", "persons", "places", "names", "titles"]),
)
def test_first_suggestion_changes_nothing_but_case(text, language, kind):
    label = f"{text} NATIONAL INSTITUTIONS {text}"
    for finding in found(RULE, scheme_of(label, language=language), kinds={EX + "s": kind}):
        first = (*finding.fixes, *finding.choices)[0].title.removeprefix('Change to "')[:-1]
        assert first != label
        assert plain(first) == plain(label) or first.endswith("…")


@pytest.mark.parametrize(
    ("language", "kind", "label"),
    [
        ("en", "topics", "Tennessee - Oak Ridge National Laboratory"),
        ("en", "topics", "France - Hotel trade"),
        ("en", "topics", "J D Salinger"),
        ("es", "topics", "Cine. Festivales"),
        ("es", "titles", "Los misterios de Laura"),
        ("es", "topics", "Día de la victoria"),
        ("es", "persons", "Instituto de Estudios de la UGT"),
        ("es", "persons", "Josep Tarradellas i Joan"),
        ("es", "persons", "Juan Carlos I de Borbón"),
        ("es", "places", "Vilanova i la Geltrú"),
        ("fr", "names", "Saint-Jean-de-Luz"),
        ("fr", "topics", "1,2-dichloroéthane"),
        ("it", "topics", "Storia d'Italia"),
        ("de", "places", "Frankfurt (Oder)"),
        ("de", "topics", "Fontane, Th."),
        ("sv", "places", "Lilla Edet"),
        ("sv", "topics", "EU:s jordbrukspolitik"),
        ("pl", "topics", "Malarstwo polskie XIX w."),
    ],
)
def test_label_on_its_own(language, kind, label):
    assert suggestions(scheme_of(label.upper(), language=language), kind)[label.upper()][0] == label


def test_a_letter_that_is_only_a_mark_is_no_word_of_an_expansion():
    turtle = scheme_of("HISTORY OF THE LETTER ʻ IN PRINT", "ʼ AS PUNCTUATION IN WRITING")
    assert suggestions(turtle, "topics") == {
        "HISTORY OF THE LETTER ʻ IN PRINT": ["History of the letter ʻ in print"],
        "ʼ AS PUNCTUATION IN WRITING": ["ʼ as punctuation in writing"],
    }
