"""A web service that answers in JSON, asked through the client and the cache."""

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any
from urllib.parse import urlencode

from skosqa.web.addresses import target_of, with_query
from skosqa.web.cache import Cache
from skosqa.web.client import Client, Manners, Reply
from skosqa.web.connection import Answer
from skosqa.web.failures import WebError

# What reading JSON of an unexpected shape raises.
MALFORMED = (ValueError, LookupError, TypeError, AttributeError, RecursionError)
_MAX_BYTES = 100_000_000
_LONGEST_EXCERPT = 200
# DBpedia works on a query for up to two minutes, and Wikidata can stay behind for several.
_MANNERS = Manners(timeout=130, attempts=8, interval=0.1, longest_wait=300)


@dataclass(frozen=True)
class Service:
    url: str
    typed: bool  # whether it comes from the command line, and so may be private
    client: Client
    cache: Cache
    cache_hours: float

    def ask(
        self,
        parameters: Mapping[str, str],
        digest: Callable[[Any, Reply], Any],
        *,
        accept: str = "application/json",
        post: bool = False,
        is_busy: Callable[[Answer], bool] = lambda answer: False,
    ) -> Any:
        """What `digest` makes of the reply. Only that is stored, so a reply that it cannot read is never kept."""
        query = urlencode(parameters)
        key = f"service {self.typed} {self.url} {query}"
        if (stored := self.cache.get(key, self.cache_hours)) is not None:
            return stored
        url = self.url if post else with_query(self.url, query)
        try:
            reply = self.client.ask(
                url,
                method="POST" if post else "GET",
                accept=accept,
                form=parameters if post else None,
                max_bytes=_MAX_BYTES,
                typed=self.typed,
                is_busy=is_busy,
            )
        except WebError as error:
            raise type(error)(self.name, error.cause) from None
        if not reply.ok:
            raise WebError(self.name, f"the server answers {reply.status_line}{excerpt(reply)}")
        try:
            value = digest(json.loads(reply.body), reply)
        except MALFORMED:
            raise WebError(self.name, f"the reply is not the JSON that was asked for{excerpt(reply)}") from None
        self.cache.put(key, value)
        return value

    @property
    def name(self) -> str:
        return target_of(self.url).name


@contextmanager
def service_at(
    url: str, allow_private: bool, cache_hours: float, *, typed: bool = False, interval: float = 0
) -> Iterator[Service]:
    target_of(url)
    manners = replace(_MANNERS, interval=max(_MANNERS.interval, interval))
    with Client(allow_private, manners) as client, Cache() as cache:
        yield Service(url, typed or allow_private, client, cache, cache_hours)


def text(value: object) -> str:
    """For digests: a value that must be a string."""
    if not isinstance(value, str):
        raise TypeError(value)
    return value


def excerpt(reply: Reply) -> str:
    if "html" in reply.content_type:
        return " (it is a web page)"
    start = " ".join(reply.body[:_LONGEST_EXCERPT].decode(errors="replace").split())
    return f" ({start})" if start else ""
