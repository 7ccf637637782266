"""The user's own SPARQL endpoint: SELECT queries read to their very end, with a login and without the cache."""

import json
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from http import HTTPStatus
from typing import Any, TypeAlias
from urllib.parse import urlencode

from skosqa.core.errors import SkosqaError
from skosqa.rdf.terms import escape, ntriples
from skosqa.web.addresses import target_of, with_query
from skosqa.web.client import Client, Manners, Reply, basic_login
from skosqa.web.failures import BadAddressError, WebError
from skosqa.web.progress import show_bar
from skosqa.web.service import MALFORMED, excerpt, text
from skosqa.web.sparql import RESULTS_JSON, ran_out_of_time

# Terms as N-Triples writes them, but blank nodes with the server's own labels. Unbound is empty.
Row: TypeAlias = tuple[str, ...]

USER, PASSWORD, TOKEN = "SKOSQA_SPARQL_USER", "SKOSQA_SPARQL_PASSWORD", "SKOSQA_SPARQL_TOKEN"
_HOW_TO_LOG_IN = f"set {USER} and {PASSWORD}, or {TOKEN}"
# A server works its way past all earlier rows for each page, so pages are few and large.
PAGE_ROWS = 50_000
_MANNERS = Manners(timeout=300, attempts=4, interval=0)


class Endpoint:
    def __init__(self, url: str, client: Client, max_bytes: int) -> None:
        self.name = name_of(url)
        self._url, self._client, self._max_bytes = url, client, max_bytes
        self._authorization = _authorization()
        self._method = "POST"

    def count(self, variables: str, pattern: str) -> int:
        query = f"SELECT (COUNT(*) AS ?n) WHERE {{ SELECT DISTINCT {variables} WHERE {{ {pattern} }} }}"
        counts: list[int] = self._ask(query, lambda row: int(row["n"]["value"]))
        if len(counts) != 1:
            raise WebError(self.name, "the endpoint gives no count, so a partial read could not be told from a whole")
        return counts[0]

    def has(self, pattern: str) -> bool:
        return bool(self._ask(f"SELECT * WHERE {{ {pattern} }} LIMIT 1", bool))

    def rows(self, variables: str, pattern: str, total: int, what: str) -> list[Row]:
        """Exactly `total` different rows, or an error. Servers cut results short and still answer 200."""
        query = f"SELECT DISTINCT {variables} WHERE {{ {pattern} }}"
        # Sorting is slow, and is only needed where a server changes its order from page to page.
        for attempt in (query, f"SELECT {variables} WHERE {{ {query} ORDER BY {variables} }}"):
            rows, pages = self._paged(attempt, variables, total, what)
            if len(rows) == total:
                if pages > 1 and not self._has_lasting_labels(attempt, variables, rows):
                    raise WebError(
                        self.name,
                        f"the endpoint cuts its replies short and renames blank nodes in each, so the {total:,} {what} "
                        "cannot be joined up; raise its limit on results, or check an export",
                    )
                return rows
        raise WebError(
            self.name,
            f"the endpoint counts {total:,} {what} but gave {len(rows):,}, so nothing was checked. "
            "It may limit its results, or the data may have changed meanwhile",
        )

    def _paged(self, query: str, variables: str, total: int, what: str) -> tuple[list[Row], int]:
        rows: dict[Row, None] = {}
        pages, size = 0, PAGE_ROWS
        # It asks on past the count, as that may have been cut short too.
        while len(rows) <= total:
            show_bar(f"Reading {what}", len(rows), total)
            before = len(rows)
            try:
                page = self._page(query, variables, before, size)
                if not pages and total > size == len(page) and any(map(_blank_in, page)):
                    # A blank node's label holds within one reply only.
                    page = self._page(query, variables, 0, total)
            except WebError as error:
                stopped = f"; reading stopped at {before:,} of {total:,} {what}, so nothing was checked"
                raise WebError(self.name, error.cause + stopped) from None
            rows.update(dict.fromkeys(page))
            pages += bool(page)
            if not page or len(rows) < before + len(page):
                break
        return list(rows), pages

    def _has_lasting_labels(self, query: str, variables: str, rows: list[Row]) -> bool:
        """Asked for alone, two different nodes get one label from a server that numbers them anew in each reply."""
        places = list({blank: place for place, row in enumerate(rows) if (blank := _blank_in(row))}.values())
        probes = (self._page(query, variables, place, 1) == [rows[place]] for place in places[:1] + places[-1:])
        return len(places) != 1 and all(probes)

    def _page(self, query: str, variables: str, offset: int, size: int) -> list[Row]:
        names = variables.replace("?", "").split()
        return self._ask(
            f"{query} LIMIT {size} OFFSET {offset}",
            lambda row: tuple([_written(row[name]) if name in row else "" for name in names]),
        )

    def _ask(self, query: str, digest: Callable[[Any], Any]) -> list[Any]:
        reply = self._send(query)
        if reply.status == HTTPStatus.METHOD_NOT_ALLOWED and self._method == "POST":
            self._method = "GET"
            reply = self._send(query)
        # An error page may repeat the request, login and all.
        detail = "" if self._authorization or "?" in self._url else excerpt(reply)
        if reply.status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
            raise WebError(self.name, f"the server answers {reply.status_line}; {self._login_advice(reply)}")
        if not reply.ok:
            raise WebError(self.name, f"the server answers {reply.status_line}{detail}")
        if ran_out_of_time(reply):
            raise WebError(self.name, "the endpoint ran out of time and gave partial results")
        try:
            return list(map(digest, json.loads(reply.body)["results"]["bindings"]))
        except MALFORMED:
            cause = "is cut off" if reply.body.lstrip().startswith(b"{") else f"is no SPARQL result{detail}"
            raise WebError(self.name, f"the reply {cause}") from None

    def _login_advice(self, reply: Reply) -> str:
        if not self._authorization:
            return f"to log in, {_HOW_TO_LOG_IN}"
        if not target_of(reply.url).is_same_resource(target_of(self._url)):
            return "it redirects to another address, to which the login is not sent; give that one to --sparql"
        return "it does not accept the login"

    def _send(self, query: str) -> Reply:
        form, is_post = {"query": query}, self._method == "POST"
        try:
            return self._client.ask(
                self._url if is_post else with_query(self._url, urlencode(form)),
                method=self._method,
                accept=RESULTS_JSON,
                form=form if is_post else None,
                max_bytes=self._max_bytes,
                typed=True,
                authorization=self._authorization,
            )
        except WebError as error:
            raise WebError(self.name, error.cause) from None


@contextmanager
def endpoint_at(url: str, allow_private: bool, max_bytes: int) -> Iterator[Endpoint]:
    with Client(allow_private, _MANNERS) as client:
        yield Endpoint(url, client, max_bytes)


def name_of(url: str) -> str:
    """The address as reports show it."""
    try:
        target = target_of(url)
    except BadAddressError:
        raise SkosqaError("--sparql needs the endpoint's address, which begins with http:// or https://") from None
    if target.login:
        raise SkosqaError(f"--sparql takes no login in the address, where logs would show it; {_HOW_TO_LOG_IN}")
    return target.name


def _authorization() -> str:
    user, password, token = (os.environ.get(name, "") for name in (USER, PASSWORD, TOKEN))
    if token and (user or password):
        raise SkosqaError(f"there are two logins for the endpoint; {_HOW_TO_LOG_IN}")
    if password and not user:
        raise SkosqaError(f"{PASSWORD} is set, but {USER} is not")
    if token and not re.fullmatch(r"[!-~]+", token.strip()):
        raise SkosqaError(f"{TOKEN} must hold the token alone, without spaces")
    return f"Bearer {token.strip()}" if token else basic_login(user and f"{user}:{password}")


def _blank_in(row: Row) -> str:
    return next((term for term in row if term.startswith("_:")), "")


def _written(term: Any) -> str:
    kind, value = term["type"], term["value"]
    if kind == "uri":
        return ntriples(text(value))
    if kind == "bnode":
        return "_:" + text(value).encode().hex()
    if kind == "triple":
        return f"<<( {' '.join(_written(value[part]) for part in ('subject', 'predicate', 'object'))} )>>"
    if language := term.get("xml:lang"):
        direction = f"--{term['its:dir']}" if "its:dir" in term else ""
        return f'"{escape(value)}"@{escape(language + direction)}'
    return f'"{escape(value)}"' + (f"^^{ntriples(text(term['datatype']))}" if "datatype" in term else "")
