"""What the stored JSON formats have in common: a name, a version and one list of entries."""

import json
from pathlib import Path
from typing import Any, NamedTuple

from skosqa.core.errors import SkosqaError


class StoredFormat(NamedTuple):
    name: str  # the value of "format"
    version: int  # the newest; all before it are read too
    key: str  # of the list
    noun: str  # what users call such a file
    advice: str  # how they get one at {path}

    def read(self, path: Path) -> dict[str, Any]:
        """With a known "version", and a list under `key`."""
        content, noun = self._content(path), self.noun
        if not isinstance(content, dict) or content.get("format") != self.name:
            raise SkosqaError(f"{path}: not a {noun}; {self.advice.format(path='FILE')}")
        version, entries = content.get("version"), content.get(self.key)
        if type(version) is int and version > self.version:
            name = self.name.removeprefix("skosqa-")
            raise SkosqaError(f"{path}: version {version} of the {name} format needs a newer skosqa")
        if type(version) is not int or version < 1 or not isinstance(entries, list):
            raise SkosqaError(f'{path}: a {noun} needs "version": {self.version} and a list of "{self.key}"')
        return content

    def _content(self, path: Path) -> Any:
        try:
            return json.loads(path.read_bytes())
        except FileNotFoundError as error:
            raise SkosqaError(f"{path}: there is no such {self.noun}; {self.advice.format(path=path)}") from error
        except OSError as error:
            raise SkosqaError(f"{path}: cannot read the {self.noun}: {error.strerror}") from error
        except json.JSONDecodeError as error:
            cause = "a merge conflict is left in it" if "\n<<<<<<< " in error.doc else error.msg
            raise SkosqaError(f"{path}:{error.lineno}: not a {self.noun}: {cause}") from error
        except (ValueError, RecursionError) as error:
            raise SkosqaError(f"{path}: not a {self.noun}: it is not JSON text") from error
