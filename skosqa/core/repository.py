"""Where the files stand: the repository around them, and whether a name is a file's at all."""

import os
import re
from pathlib import Path

from skosqa.core.errors import SkosqaError
from skosqa.core.lazy_regex import lazy_regex

PYPROJECT = "pyproject.toml"
_URL = lazy_regex(r"[a-z][a-z0-9+.-]+://", re.I)
_CONTAINER = lazy_regex(r"(.*?\.(?:zip|xls[xmb]|ods)(?:\.(?:gz|bz2|xz))?)/", re.I)


def is_url(name: str) -> bool:
    return bool(_URL.match(name))


def repository_root(start: str | os.PathLike[str] = ".") -> Path | None:
    """The top folder of the git repository that holds this path. git itself need not be installed."""
    path = Path(start).resolve()
    return next((folder for folder in (path, *path.parents) if os.path.lexists(folder / ".git")), None)


def within_repository(path: str, folder: str) -> str:
    """A path that the configuration in this folder gives, unless it leads out of the repository."""
    top = repository_root(folder)
    if top and not Path(os.path.realpath(path)).is_relative_to(top):
        raise SkosqaError(f'"{path}" is outside the repository; only the command line may name such a file')
    return path


def relative(path: str | os.PathLike[str], start: str | os.PathLike[str] = ".") -> str:
    """With forward slashes on every system."""
    try:
        return Path(os.path.relpath(path, start)).as_posix()
    except ValueError:  # Windows has no way from one drive to another.
        return Path(path).as_posix()


def is_file_name(name: str) -> bool:
    """Whether the name of an input or a document is a path."""
    return name not in ("", "-", "<stdin>") and not is_url(name)


def file_of(name: str) -> str:
    """The file that holds a document: the archive or workbook, if the document is a member or a sheet of one."""
    archive = _CONTAINER.match(name)
    return archive[1] if archive and not Path(archive[1]).is_dir() else name
