"""The failures that a user can cause, and so must be told about in plain words."""

from collections.abc import Iterable


class SkosqaError(Exception):
    """The job could not be done. The message names the input or setting, and the cause."""


def unknown(kind: str, name: str, known: Iterable[str], where: str = "") -> SkosqaError:
    """The error for a mistyped name, with the name that was probably meant."""
    import difflib

    names = sorted(known)
    close = difflib.get_close_matches(name.lower(), names, n=1) or [n for n in names if name.lower() in n][:1]
    if close:
        hint = f' Did you mean "{close[0]}"?'
    else:
        hint = f" Choose from: {', '.join(names)}." if 0 < len(names) <= 20 else ""
    return SkosqaError(f'{where + ": " if where else ""}unknown {kind} "{name}".{hint}')


def explained(error: OSError) -> str:
    cause = error.strerror or str(error)
    return f"{error.filename}: {cause}" if error.filename else cause
