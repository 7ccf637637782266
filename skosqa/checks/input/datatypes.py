"""What XML Schema allows in dates, booleans and numbers, and what a value that it refuses may have meant."""

import re
from collections.abc import Callable
from datetime import date
from math import inf
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.rdf.namespaces import XSD
from skosqa.rdf.terms import Literal

_YEAR, _MONTH = r"-?(?:[1-9]\d{4,}|\d{4})", r"(?:0[1-9]|1[0-2])"
_DAY = rf"(?P<year>{_YEAR})-(?P<month>{_MONTH})-(?P<day>0[1-9]|[12]\d|3[01])"
_TIME = r"(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)"
_ZONE = r"(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))"
_DECIMAL = r"[+-]?(?:\d+\.?\d*|\.\d+)"
_FLOAT = rf"{_DECIMAL}(?:[eE][+-]?\d+)?|[+-]?INF|NaN"
_INTEGERS: dict[str, tuple[float, float]] = {
    "integer": (-inf, inf),
    "nonNegativeInteger": (0, inf),
    "positiveInteger": (1, inf),
    "nonPositiveInteger": (-inf, 0),
    "negativeInteger": (-inf, -1),
    **{name: (-(2**bits), 2**bits - 1) for name, bits in (("byte", 7), ("short", 15), ("int", 31), ("long", 63))},
    **{"unsigned" + name: (0, 2**bits - 1) for name, bits in (("Byte", 8), ("Short", 16), ("Int", 32), ("Long", 64))},
}
DATES = ("date", "dateTime", "dateTimeStamp", "gYearMonth", "gYear")
# For each datatype: its form, and that form in words.
_FORMS = {
    "date": (f"{_DAY}{_ZONE}?", "a date like 2024-03-09"),
    "dateTime": (f"{_DAY}T{_TIME}{_ZONE}?", "a date and time like 2024-03-09T08:05:00"),
    "dateTimeStamp": (f"{_DAY}T{_TIME}{_ZONE}", "a date, time and zone like 2024-03-09T08:05:00Z"),
    "gYearMonth": (f"{_YEAR}-{_MONTH}{_ZONE}?", "a month like 2024-03"),
    "gYear": (f"{_YEAR}{_ZONE}?", "a year like 2024"),
    "time": (f"{_TIME}{_ZONE}?", "a time like 08:05:00"),
    "duration": (r"-?P(?=.)(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?", "a duration like P1Y6M"),
    "boolean": ("true|false|1|0", "true or false"),
    "decimal": (_DECIMAL, "a number like 1234.5"),
    **dict.fromkeys(("double", "float"), (_FLOAT, "a number like 1234.5")),
    **dict.fromkeys(_INTEGERS, (r"[+-]?\d+", "a whole number")),
}
_PATTERNS = {name: lazy_regex(form, re.ASCII) for name, (form, _) in _FORMS.items()}
CHECKED = {XSD + name: name for name in _FORMS}

_TRUTH = {
    **dict.fromkeys(("true", "1", "yes", "y", "t", "ja", "oui", "sí", "si", "sim", "wahr", "waar", "vrai"), "true"),
    **dict.fromkeys(("false", "0", "no", "n", "f", "nein", "nee", "non", "não", "falsch", "onwaar", "faux"), "false"),
}
_MONTHS = "january february march april may june july august september october november december"
_MOMENT = lazy_regex(
    r"(?P<day>.+?)(?:[Tt ,]+(?P<hour>\d\d?):(?P<minute>\d\d?)(?::(?P<second>\d\d?)(?P<part>[.,]\d+)?)?"
    r" ?(?P<zone>[Zz]|UTC|GMT|[+-]\d\d(?::?\d\d)?)?)?",
    re.ASCII,
)
# No real number is this long, and Python refuses to read one that is far longer.
_LONGEST = 100


class Verdict(NamedTuple):
    """Why a value is refused."""

    fault: str  # to follow "which"
    meant: tuple[Literal, ...] = ()
    certain: bool = False  # whether the first of them is the only reading


def is_valid(text: str, kind: str) -> bool:
    match = _PATTERNS[kind].fullmatch(text)
    if match and len(text) < _LONGEST:
        if kind in _INTEGERS:
            return _INTEGERS[kind][0] <= int(text) <= _INTEGERS[kind][1]
        if "day" in match.re.groupindex and match["day"] > "28":
            # The calendar repeats itself every 400 years.
            return _exists(2000 + int(match["year"]) % 400, int(match["month"]), int(match["day"]))
    return bool(match)


def judge(text: str, kind: str) -> Verdict:
    """For a text that is not valid as that kind of value."""
    fault, bare = f"is not {_FORMS[kind][1]}", text.strip().strip("\"'")
    if not bare:
        return Verdict("is empty")
    if is_valid(bare, kind):
        return Verdict("has spaces or quotation marks around it", (_typed(bare, kind),), True)
    if len(bare) > _LONGEST:
        return Verdict(fault)
    if kind == "boolean":
        truth = _TRUTH.get(bare.lower())
        return Verdict(
            fault, tuple(_typed(word, kind) for word in ([truth] if truth else ("true", "false"))), bool(truth)
        )
    return _date(bare, kind, fault) if kind in DATES else _number(bare, kind, fault)


def _date(text: str, kind: str, fault: str) -> Verdict:
    for other in DATES:
        if is_valid(text, other) and not (other == "gYear" and len(text) > len("-2024")):
            return Verdict(f"is an xsd:{other}, but is typed xsd:{kind}", (_typed(text, other),), True)
    moment = _MOMENT.fullmatch(text)
    if not moment:
        return Verdict(fault)
    days, certain = _days(moment["day"].removesuffix("Z"))
    time = _time(moment) if moment["hour"] else ""
    if re.fullmatch(r"\d{4}-\d\d-\d\d", moment["day"]) and not certain:
        fault = "is no day of the calendar"
    kinds = (kind, "dateTime" if time else "date")
    meant = [_typed(day + time, k) for day in days if (k := next((k for k in kinds if is_valid(day + time, k)), ""))]
    return Verdict(fault, tuple(meant), certain and len(meant) == 1)


def _days(text: str) -> tuple[list[str], bool]:
    """The days that a text can be read as, and whether that takes no guessing."""
    parts = re.findall(r"\d+|[^\W\d]{3,}", re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", text))
    names = [n for part in parts for n, month in enumerate(_MONTHS.split(), 1) if month.startswith(part.lower())]
    numbers = [part for part in parts if part.isdecimal()]
    years = [number for number in numbers if len(number) == 4]
    if len(parts) != 3 or len(years) != 1 or len(numbers) + len(names) != 3 or len(names) > 1:
        return [], False
    year, rest = int(years[0]), [*names, *(int(number) for number in numbers if len(number) != 4)]
    orders = [(rest[0], rest[1])] if names else [(rest[0], rest[1]), (rest[1], rest[0])]
    possible = [(month, day) for month, day in dict.fromkeys(orders) if _exists(year, month, day)]
    certain = True
    if parts[0] == years[0]:  # Nobody puts the day between year and month on purpose.
        certain = orders[0] in possible
        possible = possible[:1]
    return [f"{year:04}-{month:02}-{day:02}" for month, day in possible], certain


def _time(moment: re.Match[str]) -> str:
    zone = (moment["zone"] or "").replace(":", "")
    zone = "Z" if zone.isalpha() else zone and f"{zone[:3]}:{zone[3:] or '00'}"
    clock = ":".join((moment[part] or "").zfill(2) for part in ("hour", "minute", "second"))
    return f"T{clock}{(moment['part'] or '').replace(',', '.')}{zone}"


def _number(text: str, kind: str, fault: str) -> Verdict:
    if kind in ("time", "duration"):
        moment = _MOMENT.fullmatch(f"0 {text}")
        readings = [_time(moment)[1:] if moment and moment["hour"] else text.upper()]
    else:
        readings = [reading for form, read in _NUMBER_FORMS if re.fullmatch(form, text) and (reading := read(text))]
    if meant := tuple(_typed(reading, kind) for reading in readings if is_valid(reading, kind)):
        return Verdict(fault, meant, len(meant) == 1)
    if kind in _INTEGERS and is_valid(text, "integer"):
        fault = f"is out of the range of xsd:{kind}"
    # The value may be right and the datatype wrong, as with the code 1.2.3.
    wider = next((other for other in ("integer", "decimal", "double") if is_valid(text, other)), "")
    return Verdict(fault, (_typed(text, wider) if wider else Literal(text),))


_NUMBER_FORMS: tuple[tuple[str, Callable[[str], str]], ...] = (
    (r"[+-]?\d+\.0{1,2}", lambda text: text.partition(".")[0]),
    (r"[+-]?\d+,\d+", lambda text: text.replace(",", ".")),
    (r"[+-]?[1-9]\d{0,2}(?:[,\s']\d{3})+(?:\.\d+)?", lambda text: re.sub(r"[,\s']", "", text)),
    (r"[+-]?[1-9]\d{0,2}(?:[.\s]\d{3})+,\d+", lambda text: re.sub(r"[.\s]", "", text).replace(",", ".")),
    (r"[−–][\d.]+", lambda text: "-" + text[1:]),
)


def _exists(year: int, month: int, day: int) -> bool:
    try:
        date(year, month, day)
    except (ValueError, OverflowError):
        return False
    return True


def _typed(text: str, kind: str) -> Literal:
    return Literal(text, "", XSD + kind)
