"""Types the dates that sources without datatypes hold."""

import datetime
import re

from skosqa.rdf.namespaces import XSD
from skosqa.rdf.terms import Literal

_DAY_ZERO = datetime.date(1899, 12, 30)
_DATE = re.compile(r"\d{4}-(?:0[1-9]|1[0-2])-[0-3]\d(T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?", re.ASCII)


def dated(text: str) -> Literal | None:
    """Only for the ISO form: 01/02/2024 is another day in each country, and stays text."""
    match = _DATE.fullmatch(text)
    return Literal(text, "", XSD + ("dateTime" if match[1] else "date")) if match else None


def from_serial(text: str) -> str:
    """A date whose cell has lost its format is a count of days."""
    return str(_DAY_ZERO + datetime.timedelta(int(text))) if re.fullmatch("[0-9]{5}", text) else text
