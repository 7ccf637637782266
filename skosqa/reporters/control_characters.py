"""Keeps a user's text harmless where it is shown as a line."""

from skosqa.core.lazy_regex import lazy_regex

# Control characters, which a terminal would obey, and those that hide or reorder text. Joiners are part of spelling.
_HIDDEN = lazy_regex(
    "[\x00-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ud800-\udfff\ufeff\ufff9-\ufffb\ufffe\uffff]"
    # What makes a line of a job's log a command to the CI runner.
    r"|(?<=##)\[|(?<=##vso)\["
)
_SHORT = {"\n": "\\n", "\r": "\\r", "\t": "\\t"}


def visible(text: str) -> str:
    """The text on one line, with control and invisible characters spelt out."""
    return _HIDDEN.sub(lambda match: _SHORT.get(match[0]) or f"\\u{ord(match[0]):04X}", text)


def inert(line: str) -> str:
    """A whole line, made visible. In a log of GitHub Actions, one that begins with :: would be obeyed."""
    line = visible(line)
    return line.replace("::", ":\\u003A", 1) if line.lstrip().startswith("::") else line
