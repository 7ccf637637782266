"""Where a URL leads, and whether that is on the public internet."""

import ipaddress
import re
import socket
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import quote, unquote, urlsplit

from skosqa.web.failures import BadAddressError, NoSuchHostError, UnreachableError

_PORTS = {"http": 80, "https": 443}
_HOST_NAME = re.compile(r"[a-z0-9_-]{1,63}(?:\.[a-z0-9_-]{1,63})*")
_KEPT_IN_PATH = "%/:?@!$&'()*+,;=~"
_LOCAL_DOMAINS = (".localhost", ".local", ".internal", ".lan", ".home.arpa")
# IPv6 addresses that are only a way to write the IPv4 address in their last 32 bits: mapped, and NAT64.
_IPV4_CARRIERS = tuple(map(ipaddress.IPv6Network, ("::ffff:0:0/96", "64:ff9b::/96")))
_GLOBAL_UNICAST = ipaddress.IPv6Network("2000::/3")
# Not public, though some releases of Python say so.
_PROTOCOL_ASSIGNMENTS = ipaddress.IPv4Network("192.0.0.0/24")
_NO_SUCH_NAME = {socket.EAI_NONAME, getattr(socket, "EAI_NODATA", socket.EAI_NONAME)}


class Target(NamedTuple):
    """A URL taken apart, in the ASCII that goes on the wire. It is parsed once, so what is checked is what is asked."""

    scheme: str
    host: str
    port: int
    path: str  # with the query, without the fragment
    login: str = ""  # "user:password"

    @property
    def authority(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return host if self.port == _PORTS[self.scheme] else f"{host}:{self.port}"

    @property
    def url(self) -> str:
        """Without the login, so that it can be shown and stored."""
        return f"{self.scheme}://{self.authority}{self.path}"

    @property
    def name(self) -> str:
        """Without the query too, which may hold a key."""
        return self.url.partition("?")[0]

    def is_same_resource(self, other: "Target") -> bool:
        """But for the query and a closing slash."""
        return self.name.rstrip("/") == other.name.rstrip("/")


def target_of(url: str) -> Target:
    try:
        parts = urlsplit(url)
        if parts.scheme not in _PORTS:
            raise ValueError("it is not http or https")
        path = quote((parts.path or "/") + (f"?{parts.query}" if parts.query else ""), _KEPT_IN_PATH)
        login = unquote(parts.netloc.rpartition("@")[0])
        return Target(parts.scheme, _host(parts.hostname or ""), parts.port or _PORTS[parts.scheme], path, login)
    except ValueError as error:
        raise BadAddressError(url, f"not a usable web address ({error})") from None


def with_query(url: str, query: str) -> str:
    return f"{url}{'&' if '?' in url else '?'}{query}"


def _host(written: str) -> str:
    """One spelling for each host: 0x7f.1, 2130706433 and full-width digits all give 127.0.0.1."""
    host = unquote(written).lower()
    if ":" in host:
        return str(ipaddress.IPv6Address(host))
    if not host.isascii():
        import idna

        host = idna.encode(host, uts46=True).decode()
    host = host.removesuffix(".")
    if not _HOST_NAME.fullmatch(host):
        raise ValueError("it has no valid host name")
    with suppress(OSError):
        return socket.inet_ntoa(socket.inet_aton(host))
    return host


def is_numeric(host: str) -> bool:
    with suppress(ValueError):
        return bool(str(ipaddress.ip_address(host)))
    return False


def is_local_name(host: str) -> bool:
    """Whether the name can only mean something inside one network."""
    return not is_numeric(host) and ("." not in host or host.endswith(_LOCAL_DOMAINS))


def is_public(address: str) -> bool:
    ip = ipaddress.ip_address(address)
    if isinstance(ip, ipaddress.IPv6Address):
        if any(ip in carrier for carrier in _IPV4_CARRIERS):
            ip = ipaddress.IPv4Address(ip.packed[-4:])
        elif ip.sixtofour:
            ip = ip.sixtofour
        else:
            return ip in _GLOBAL_UNICAST and ip.is_global and not ip.teredo
    return ip.is_global and not ip.is_multicast and ip not in _PROTOCOL_ASSIGNMENTS


def resolve(host: str) -> list[str]:
    """The host's addresses, in the order in which to try them."""
    if is_numeric(host):
        return [host]
    try:
        records = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    except OSError as error:
        if error.errno in _NO_SUCH_NAME:
            raise NoSuchHostError(host, "the host name was not found") from None
        raise UnreachableError(host, "the host name could not be looked up") from None
    return list(dict.fromkeys(str(record[4][0]) for record in records))
