"""Slips in typing or pasting a web address that can be told from the address alone."""

import re
from collections.abc import Sequence

from skosqa.checks import Repair, Resource, Statement
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.plurals import counted

_BETWEEN = lazy_regex(r"(?:[\s,;|]|%20|%0A|%7C)+(?=https?://)|(?<=[^\W_])(?=https?://)")
_START = lazy_regex(r"((?:https?:/*)*)([a-z]{2,7})([:;]/*|//)(?=[\w-]+(?:\.[\w-]+)+(?:[/:#]|$))", re.I)
_OTHER_PROTOCOLS = frozenset(("ftp", "ftps", "sftp", "tftp", "smtp", "nntp", "rtsp", "httpu", "sips", "ntp", "stp"))


def addresses_in(iri: str) -> list[str]:
    """Several, if they were pasted into one IRI. An address may carry another, as archives and resolvers do."""
    parts = _BETWEEN.split(iri.strip()) if iri.count("://") > 1 else []
    if len(parts) < 2 or not all(re.fullmatch(r"https?://[\w-]+\.\S+", part) for part in parts):
        return []
    return [] if re.search(r"[=/]https?://", parts[0]) else list(dict.fromkeys(parts))


def splitting(iri: Resource, addresses: Sequence[str], uses: Sequence[Statement]) -> list[Repair]:
    if any(iri in use[:2] for use in uses):
        return []
    return [
        Repair(
            f"Make it {counted(len(addresses), 'link')}",
            replace=[(use, use._replace(object=addresses[0])) for use in uses],
            add=[use._replace(object=address) for use in uses for address in addresses[1:]],
        )
    ]


def with_protocol(iri: str) -> str | None:
    """The address that was meant, if its beginning is mistyped: ttps://, http:/, https://https://, http//."""
    from rapidfuzz.distance import OSA

    start = _START.match(iri)
    if not start or (written := start[2].lower()) in _OTHER_PROTOCOLS:
        return None
    protocol = "https" if "s" in written[-2:] else "http"
    if OSA.distance(written, protocol) > 1 or start[0].lower() == f"{protocol}://":
        return None
    return f"{protocol}://{iri[start.end() :]}"
