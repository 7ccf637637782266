"""skosqa init: looks at a folder, and drafts the files that put a gate on it."""

import json
import os
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from importlib import metadata
from importlib.resources import files
from pathlib import Path, PurePosixPath
from typing import Any

from skosqa.core.errors import SkosqaError
from skosqa.core.options import ReadOptions, RuleOptions
from skosqa.core.repository import file_of, is_file_name, relative, within_repository
from skosqa.engine.runner import Progress
from skosqa.gate.baseline_file import BASELINE
from skosqa.gate.house_rules.constraints import SH
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, Term, is_blank
from skosqa.readers.reader import Reading, read
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.inputs import gather

_GLOB_CHARACTERS = str.maketrans({character: f"[{character}]" for character in "*?["})


@dataclass
class Survey:
    """What a folder holds."""

    files: list[str] = field(default_factory=list)  # of the vocabulary, those that cannot be read included
    unreadable: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)  # the first of each of those
    shapes: list[str] = field(default_factory=list)
    others: list[str] = field(default_factory=list)  # RDF with no SKOS in it
    concepts: set[Resource] = field(default_factory=set)
    schemes: set[Resource] = field(default_factory=set)
    labels: set[tuple[Resource, Term]] = field(default_factory=set)
    languages: Counter[str] = field(default_factory=Counter)
    has_copies: bool = False  # as where a vocabulary is kept in several syntaxes or releases

    def add(self, name: str, reading: Reading) -> None:
        vocabulary, predicates = Vocabulary(reading.store), reading.store.tables
        if not vocabulary.own and any(predicate.startswith(SH) for predicate in predicates):
            self.shapes.append(name)
        elif reading.failed or vocabulary.concepts or vocabulary.schemes or _uses_skos(predicates):
            self.files.append(name)
            self.unreadable += [name] if reading.failed else []
            self.errors += reading.errors[:1]
            labels = set(vocabulary.table(ns.PREF_LABEL))
            self.has_copies |= len(labels & self.labels) > len(labels) / 2 and len(vocabulary.own) > 1
            self.labels |= labels
            self.concepts |= vocabulary.own
            self.schemes |= vocabulary.typed_schemes
            self.languages += vocabulary.language_counts
        else:
            self.others.append(name)

    @property
    def folders(self) -> list[str]:
        """Folders and not files, so that a file which is added or converted is checked too."""
        by_top: dict[str, list[PurePosixPath]] = {}
        for folder in (PurePosixPath(name).parent for name in self.files):
            by_top.setdefault(next(iter(folder.parts), "."), []).append(folder)
        return ["."] if "." in by_top else [Path(os.path.commonpath(group)).as_posix() for group in by_top.values()]

    @property
    def namespace(self) -> str:
        iris = [concept for concept in self.concepts if not is_blank(concept)]
        shared = os.path.commonprefix(iris)  # noqa: RUF071 (these are no paths)
        namespace = shared[: max(shared.rfind("/"), shared.rfind("#")) + 1]
        return namespace if namespace.count("/") > 2 else ""


def _uses_skos(predicates: Iterable[str]) -> bool:
    return any(predicate.startswith((ns.SKOS, ns.XL)) for predicate in predicates)


def survey(inputs: Sequence[str], progress: Progress) -> Survey:
    if remote := [name for name in inputs if not is_file_name(name)]:
        raise SkosqaError(f"{remote[0]}: a configuration can name only files and folders")
    for name in inputs:
        within_repository(name, ".")
    found, options = Survey(), ReadOptions()
    documents = gather(inputs or ["."], options)
    by_file: dict[str, list[Document]] = {}
    for document in documents:
        by_file.setdefault(relative(file_of(document.name)), []).append(document)
    for name, members in by_file.items():
        found.add(name, read(members, options, progress))
    if not found.files:
        raise SkosqaError("no file here holds SKOS; run this in the vocabulary's folder, or name its files")
    return found


def configuration(found: Survey, inputs: Sequence[str], with_baseline: bool) -> str:
    if with_baseline and found.unreadable:
        errors = "\n".join(found.errors)
        raise SkosqaError(
            f"{errors}\nA baseline needs files that can be read. Nothing was written; mend them and run this again."
        )
    inputs = [relative(name) for name in inputs] or found.folders
    strays = [name for name in (*found.shapes, *found.others) if any(_holds(folder, name) for folder in inputs)]
    return _render(
        "skosqa.toml.j2",
        found=found,
        inputs=inputs,
        exclude=["/" + name.translate(_GLOB_CHARACTERS) for name in sorted(strays)],
        languages=[tag for tag, _ in found.languages.most_common(4) if tag] or ["en"],
        scheme=min((s for s in found.schemes if not is_blank(s)), default="https://example.org/scheme"),
        baseline=BASELINE,
        with_baseline=with_baseline,
    )


def _holds(folder: str, name: str) -> bool:
    return PurePosixPath(folder) in PurePosixPath(name).parents


def workflow(host: str, source: str | None, folder: str, options: RuleOptions) -> str:
    """`folder` is the configuration's, from the top of the repository."""
    return _render(f"{host}.yml.j2", source=source, folder=folder, shapes=bool(options.shapes))


def installed_from() -> str | None:
    """The repository and commit, or the archive, that this skosqa was installed from, if CI could reach it too."""
    try:
        origin = json.loads(metadata.distribution("skosqa").read_text("direct_url.json") or "{}")
    except (metadata.PackageNotFoundError, ValueError):
        return None
    url: str = origin.get("url", "")
    if not url.startswith("https://") or "@" in url:
        return None
    checkout = origin.get("vcs_info")
    return f"{checkout['vcs']}+{url}@{checkout['commit_id']}" if checkout else url


def create(path: Path, text: str) -> bool:
    """Writes a file that does not exist yet, and says whether it did."""
    if os.path.lexists(path):
        return False
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8", errors="backslashreplace", newline="\n") as stream:
            stream.write(text)
    except OSError as error:
        raise SkosqaError(f"{path}: cannot be written: {error.strerror}") from error
    return True


def _render(name: str, **facts: Any) -> str:
    import jinja2

    # GitHub's expressions use Jinja's usual braces.
    environment = jinja2.Environment(
        variable_start_string="<<",
        variable_end_string=">>",
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    # JSON's strings and lists are also TOML's and YAML's.
    environment.filters["quoted"] = lambda value: json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    template = (files("skosqa.templates") / "init" / name).read_text(encoding="utf-8")
    return environment.from_string(template).render(**facts)
