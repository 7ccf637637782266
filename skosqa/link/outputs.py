"""Writes the result to a file, in the format that its extension asks for."""

from pathlib import Path

from skosqa.core.atomic_writes import NewFile, new_file
from skosqa.core.errors import SkosqaError
from skosqa.core.options import Options
from skosqa.link.enrichment import Enrichment
from skosqa.link.matching import Linking
from skosqa.rdf.serialiser import content_for, syntax_of

_TABLE, _PAGES = ".tsv", (".html", ".htm")


def vet_name(path: Path, holds_links: bool = True) -> None:
    """Ask before the long job, so that a typo fails early."""
    if path.suffix.lower() == _TABLE and not holds_links:
        raise SkosqaError(f"{path}: SSSOM holds only links; with --enrich, write .html to review, or RDF")
    try:
        if path.suffix.lower() not in (_TABLE, *_PAGES):
            syntax_of(path)
    except SkosqaError:
        raise SkosqaError(
            f"{path}: cannot tell the format from this name; end it in .ttl, .rdf, .jsonld or .nt for RDF, "
            "in .tsv for SSSOM, or in .html for a page to review"
        ) from None


def as_file(result: Linking | Enrichment, path: Path, options: Options) -> NewFile:
    """The page shows the options in the command that applies its decisions."""
    if path.suffix.lower() == _TABLE and isinstance(result, Linking):
        from skosqa.link.sssom import table

        return NewFile(path, table(result).encode(errors="backslashreplace"))
    if path.suffix.lower() in _PAGES:
        from skosqa.link import enrichment_report, proposal_report
        from skosqa.reporters import formats

        if isinstance(result, Linking):
            return formats.as_file(proposal_report.report_of(result, options), "html", path)
        return formats.as_file(enrichment_report.report_of(result, options), "html", path)
    return new_file(path, lambda: content_for(result.statements, path))
