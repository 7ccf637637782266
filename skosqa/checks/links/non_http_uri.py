"""Identifier that is not a web address."""

from collections.abc import Iterator

from skosqa.checks import Defect, Resource, Vocabulary, check
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.sites import site_of
from skosqa.rdf.terms import is_blank, is_web

_LOCAL_HOST = lazy_regex(r"(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])(?::\d+)?")


@check("non-http-uri")
def non_http_uri(vocabulary: Vocabulary, *, allow_localhost: bool) -> Iterator[Defect]:
    groups = (vocabulary.schemes | vocabulary.collections) & vocabulary.described
    for resource in vocabulary.own | groups:
        if is_blank(resource):
            # Nobody needs to cite an array, but a concept or a scheme must be citable.
            if resource not in vocabulary.collections:
                yield Defect(f"{vocabulary.name(resource)} has no IRI", [resource])
        elif not is_web(resource):
            yield Defect(f"{_iri_of(vocabulary, resource)} is not http(s)", [resource])
        elif not allow_localhost and _LOCAL_HOST.fullmatch(site_of(resource)):
            yield Defect(f"{_iri_of(vocabulary, resource)} only works locally", [resource])


def _iri_of(vocabulary: Vocabulary, resource: Resource) -> str:
    return f"The IRI <{resource}>" + (f" of {vocabulary.name(resource)}" if vocabulary.best_label(resource) else "")
