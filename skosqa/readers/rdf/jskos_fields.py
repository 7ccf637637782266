"""What the fields of JSKOS mean in RDF, for its reader and its editor."""

from typing import NamedTuple

from skosqa.rdf import namespaces as ns

TEXT, IRI, OBJECT, LANGUAGES = "text", "IRI", "object", "languages"
# The key of a language map for a text whose language is not known.
UNTAGGED = "und"
_SCHEMA, _VOID = "http://schema.org/", "http://rdfs.org/ns/void#"
_XKOS = "http://rdf-vocabulary.ddialliance.org/xkos#"


class Field(NamedTuple):
    predicate: str
    form: str
    is_list: bool = True  # in a language map: under each language
    kind: str = ""  # of its objects, where they have no "type"
    is_reverse: bool = False
    is_date: bool = False


_TEXTS = "altLabel hiddenLabel note scopeNote definition example historyNote editorialNote changeNote"
FIELDS = {
    "type": Field(ns.TYPE, IRI),
    "prefLabel": Field(ns.PREF_LABEL, LANGUAGES, is_list=False),
    **{name: Field(ns.SKOS + name, LANGUAGES) for name in _TEXTS.split()},
    "notation": Field(ns.NOTATION, TEXT),
    **{name: Field(ns.SKOS + name, OBJECT, kind=ns.CONCEPT) for name in ("broader", "narrower", "related")},
    "ancestors": Field(ns.BROADER_TRANSITIVE, OBJECT, kind=ns.CONCEPT),
    **{name: Field(ns.SKOS + name, OBJECT, kind=ns.CONCEPT_SCHEME) for name in ("inScheme", "topConceptOf")},
    "topConcepts": Field(ns.HAS_TOP_CONCEPT, OBJECT, kind=ns.CONCEPT),
    "concepts": Field(ns.IN_SCHEME, OBJECT, kind=ns.CONCEPT, is_reverse=True),
    **{name: Field(ns.MEMBER, OBJECT) for name in ("memberSet", "memberChoice")},
    **{name: Field(_XKOS + name, OBJECT) for name in ("previous", "next")},
    "deprecated": Field(ns.DEPRECATED, TEXT, is_list=False),
    "replacedBy": Field(ns.IS_REPLACED_BY, OBJECT),
    **{name: Field(ns.DCTERMS + name, TEXT, False, is_date=True) for name in ("created", "issued", "modified")},
    **{name: Field(ns.DCTERMS + name, OBJECT) for name in ("creator", "contributor", "publisher", "source")},
    **{name: Field(ns.DCTERMS + name, OBJECT) for name in ("subject", "license")},
    "subjectOf": Field(ns.DCTERMS + "subject", OBJECT, is_reverse=True),
    "partOf": Field(ns.DCTERMS + "isPartOf", OBJECT),
    "versionOf": Field(ns.DCTERMS + "isVersionOf", OBJECT),
    "version": Field(ns.OWL + "versionInfo", TEXT, is_list=False),
    "identifier": Field(ns.DCTERMS + "identifier", TEXT),
    "languages": Field(ns.DCTERMS + "language", TEXT),
    "extent": Field(ns.DCTERMS + "extent", TEXT, is_list=False),
    "url": Field(ns.FOAF + "page", IRI, is_list=False),
    "depiction": Field(ns.FOAF + "depiction", IRI),
    **{name: Field(_SCHEMA + name, TEXT, is_list=False) for name in ("startDate", "endDate")},
    "place": Field(_SCHEMA + "location", OBJECT),
    "startPlace": Field(_SCHEMA + "fromLocation", OBJECT),
    "endPlace": Field(_SCHEMA + "toLocation", OBJECT),
    "namespace": Field(_VOID + "uriSpace", TEXT, is_list=False),
    "uriPattern": Field(_VOID + "uriRegexPattern", TEXT, is_list=False),
}


def is_placeholder(tag: str, text: str) -> bool:
    """A range of languages, such as "-" or "en-", only says that there are more texts than those given."""
    return tag.endswith("-") and not text
