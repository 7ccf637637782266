"""Mapping to a web page instead of a concept."""

import re
from collections.abc import Iterator

from skosqa.checks import Blank, Defect, Pattern, Repair, Vocabulary, check, ns
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.sites import site_of

# The address of a page about an entity, after its scheme, and the entity's own IRI.
_PAGES = {
    r"(?:www\.|m\.)?wikidata\.org/wiki/(?:Property:|Lexeme:|Special:EntityData/)?([LPQ]\d+).*": r"http://www.wikidata.org/entity/\1",
    r"((?:\w+\.)?dbpedia\.org)/page/(.+)": r"http://\1/resource/\2",
    r"vocab\.getty\.edu/page/(\w+/\d+)/?": r"http://vocab.getty.edu/\1",
    **{
        rf"www\.getty\.edu/vow/{name.upper()}FullDisplay\?.*subjectid=(\d+).*": rf"http://vocab.getty.edu/{name}/\1"
        for name in ("aat", "tgn", "ulan")
    },
    r"id\.loc\.gov/((?:authorities|vocabulary)/.+)\.html": r"http://id.loc.gov/\1",
    r"(?:www\.)?geonames\.org/(\d+)(?:/.*)?": r"https://sws.geonames.org/\1/",
}
_PAGE_PATTERNS = {lazy_regex("https?://" + page): entity for page, entity in _PAGES.items()}
# These publishers' sites answer to https, but their identifiers have stayed http.
_HTTP_ONLY = lazy_regex(
    r"https://((?:www\.)?wikidata\.org/entity/[LPQ]\d+|vocab\.getty\.edu/(?:aat|tgn|ulan)/\d+"
    r"|(?:\w+\.)?dbpedia\.org/resource/.+|id\.loc\.gov/(?:authorities|vocabulary)/.+|viaf\.org/viaf/\d+"
    r"|eurovoc\.europa\.eu/\w+|publications\.europa\.eu/resource/authority/.+|aims\.fao\.org/aos/agrovoc/.+"
    r"|vocabularies\.unesco\.org/thesaurus/\w+|www\.eionet\.europa\.eu/gemet/concept/\d+|id\.nlm\.nih\.gov/mesh/\w+"
    r"|purl\.obolibrary\.org/obo/\w+|www\.yso\.fi/onto/\w+/\w+|zbw\.eu/stw/descriptor/[\d-]+|id\.worldcat\.org/fast/\d+)"
)


@check("malformed-external-link")
def malformed_external_link(vocabulary: Vocabulary) -> Iterator[Defect]:
    for link in vocabulary.links(*ns.MAPPINGS, ns.SAME_AS):
        target = str(link.object)
        is_page = bool(entity := _entity_of_page(target))
        if not (entity := entity or _http_form(target)) or (not is_page and target in vocabulary.own):
            continue
        if is_page:
            fault = f"the web page <{target}>, not to the entity"
            common = f"mappings lead to web pages on {site_of(target)}, not to the entities"
        else:
            fault = f"<{target}>, but that publisher's identifiers begin with http, not https"
            common = f"mappings to {site_of(target)} have https, where its identifiers have http"
        yield Defect(
            f"{vocabulary.name(link.subject)} is mapped to {fault}",
            [link.subject, target],
            at=link,
            blanks=[Blank("iri", [link], link.object)] if isinstance(link.object, str) else (),
            fixes=[Repair(f"Change to <{entity}>", replace=[(link, link._replace(object=entity))])],
            key=link.predicate,
            pattern=Pattern(common, "Addresses were copied from a browser", fix="Map to the identifiers", fewest=5),
            edition=1 if is_page else 2,
        )


def entity_for(address: str) -> str | None:
    """The identifier, if this is only the address at which a browser shows it."""
    return _entity_of_page(address) or _http_form(address)


def _entity_of_page(address: str) -> str | None:
    pages = ((pattern.fullmatch(address), template) for pattern, template in _PAGE_PATTERNS.items())
    return next((page.expand(template) for page, template in pages if page), None)


def _http_form(address: str) -> str | None:
    secure = _HTTP_ONLY.fullmatch(address)
    return "http://" + re.sub(r"^wikidata", "www.wikidata", secure[1]) if secure else None
