"""Where the result goes: back into the inputs, to another file or folder, into a patch, or to the screen as a diff."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from skosqa.core.atomic_writes import NewFile, is_among
from skosqa.core.errors import SkosqaError
from skosqa.editors.editor import EDITORS
from skosqa.editors.proof import differences
from skosqa.editors.source_file import SourceFile, packed
from skosqa.findings.finding import Change
from skosqa.fix import sparql_update
from skosqa.fix.fixed_vocabulary import FixedVocabulary
from skosqa.rdf import serialiser as writing
from skosqa.rdf import syntaxes
from skosqa.rdf.relative_iris import is_relative
from skosqa.readers.reader import read
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.inputs import gather
from skosqa.readers.syntax_detection import is_term_list

STDOUT = "-"
_STAND_INS = "its concepts get stand-in IRIs; give --base-iri before you publish them"
_NO_BASE = "relative IRIs are written in full, as in <{}>; declare a base in the input to give them their real address"
_NO_CONVERSION = (
    "the output lacks the references to terms that are not in the list, which count as left below, and has no title "
    "or top concepts; `skosqa convert` makes a complete vocabulary"
)


@dataclass(frozen=True)
class Destination:
    output: str | None = None  # a file, a folder, or STDOUT
    patch: Path | None = None
    diff: bool = False

    @property
    def is_in_place(self) -> bool:
        return not (self.output or self.patch or self.diff)

    @property
    def is_only_patch(self) -> bool:
        return bool(self.patch and not self.output)

    @property
    def is_folder(self) -> bool:
        return bool(self.output and (self.output.endswith(("/", os.sep)) or Path(self.output).is_dir()))


class Output:
    def __init__(self, destination: Destination, sources: Sequence[SourceFile]) -> None:
        self._to, self._sources = destination, _one_for_each_file(sources)
        # The syntax in which everything is written afresh; None where each file keeps its text.
        self._fresh_syntax = self._syntax_to_write()
        self._refuse_overwriting()
        self._refuse_uneditable()

    @property
    def can_go_on_in_output(self) -> bool:
        """Whether the next run can take the output as its input."""
        return self._to.output not in (None, STDOUT) and self._fresh_syntax in (None, *EDITORS)

    @property
    def has_editable_input(self) -> bool:
        return any(not source.obstacle for source in self._sources)

    def notices(self, vocabularies: Sequence[FixedVocabulary]) -> list[str]:
        written = self._sources if self._fresh_syntax or self._to.patch else ()
        lists = [source for source in written if is_term_list(source.syntax)]
        return [
            *(f"{source.document.name}: {_NO_CONVERSION}" for source in lists if self._fresh_syntax),
            *(f"{source.document.name}: {_STAND_INS}" for source in filter(_lacks_iris, lists)),
            *(_NO_BASE.format(iri) for iri in map(self._completed_iri, vocabularies if written else ()) if iri),
        ]

    def _completed_iri(self, vocabulary: FixedVocabulary) -> str:
        """One that is relative in the input, and that the output gives with the reader's stand-in for a base."""
        net = vocabulary.plan.net
        changed = (term for statement in (*net.change.outgoing, *net.change.incoming) for term in statement)
        terms = net.store.resources if self._fresh_syntax else changed
        return min((iri for iri in terms if isinstance(iri, str) and is_relative(iri, net.original)), default="")

    def change_obstacle(self, change: Change) -> str:
        return sparql_update.obstacle(change) if self._to.patch else ""

    def files(self, vocabularies: Sequence[FixedVocabulary]) -> list[NewFile]:
        """The one for standard output has STDOUT as its path."""
        contents = {s: new.document.content for vocabulary in vocabularies for s, new in vocabulary.edited.items()}
        if self._to.is_in_place:
            return [_replacement(source, content) for source, content in contents.items() if source in self._sources]
        edits = [list(vocabulary.edits.items()) for vocabulary in vocabularies]
        files = [NewFile(self._to.patch, sparql_update.patch(edits).encode())] if self._to.patch else []
        if not self._to.output:
            return files
        output = Path(self._to.output)
        if self._fresh_syntax:
            return [*files, self._elsewhere(output, self._written_afresh(vocabularies[0], self._fresh_syntax, output))]
        paths = _paths_in(output, self._sources) if self._to.is_folder else [output]
        texts = (contents.get(source, source.document.content) for source in self._sources)
        return [*files, *map(self._elsewhere, paths, texts)]

    def file_obstacle(self, source: SourceFile) -> str:
        if self._to.is_in_place:
            return source.obstacle
        return source.text_obstacle if self._to.is_folder else ""

    def _refuse_uneditable(self) -> None:
        first = self._sources[0]
        if all(map(self.file_obstacle, self._sources)):
            raise SkosqaError(f"{first.document.name}: {self.file_obstacle(first)}. {first.way_out}")

    def uses_editor(self, source: SourceFile) -> bool:
        return not (self._to.is_only_patch or self._fresh_syntax or source.text_obstacle)

    def _syntax_to_write(self) -> str | None:
        if not self._to.output or self._to.is_folder:
            return None
        path, (first, *others) = Path(self._to.output), self._sources
        suffix = (path.with_suffix("") if _compression_of(path) else path).suffix.lower()
        # As v.ttl.new and /dev/stdout do, a name may say nothing new about the syntax.
        is_silent = not suffix or first.document.suffix in map(str.lower, path.suffixes)
        is_same = syntaxes.SYNTAX_BY_SUFFIX.get(suffix, first.syntax if is_silent else "") == first.syntax
        is_same |= suffix == first.document.suffix
        if is_same and not others and not first.text_obstacle:
            return None
        if others and first.options.each:
            raise SkosqaError(f"{path}: each file is a vocabulary of its own here, so give -o a folder")
        if named := next((source for source in self._sources if source.graphs), None):
            way = "--patch FILE.ru" if named.text_obstacle else "-o FOLDER/ or --patch FILE.ru"
            raise SkosqaError(f"{named.document.name}: its named graphs would be lost in {path}. Use {way}")
        return syntaxes.TURTLE if self._to.output == STDOUT else writing.syntax_of(path)

    def _refuse_overwriting(self) -> None:
        inputs = [source.document.path for source in self._sources if source.document.path]
        outputs = [Path(self._to.output)] if self._to.output else []
        if self._to.patch and is_among(self._to.patch, (*inputs, *outputs)):
            raise SkosqaError(f"{self._to.patch}: the patch would overwrite the vocabulary")
        is_input = any(is_among(output, inputs) for output in outputs)
        if is_input and self._fresh_syntax and len(self._sources) == 1:
            raise SkosqaError(f"{self._to.output}: writing it afresh would lose its layout; give -o another name")
        if is_input and (len(self._sources) > 1 or self._sources[0].is_in_archive):
            raise SkosqaError(f"{self._to.output}: -o would overwrite this input with all of them")

    def _written_afresh(self, vocabulary: FixedVocabulary, syntax: str, path: Path) -> bytes:
        store = vocabulary.plan.net.store
        content = writing.serialise(store, syntax).encode()
        again = read([Document(path.name, content, path.name)], self._sources[0].options)
        if wrong := differences(store, again.store):
            raise SkosqaError(f"{path}: {syntax} would not keep {min(map(str, wrong))[:300]}; nothing was written")
        return content

    def _elsewhere(self, path: Path, content: bytes) -> NewFile:
        same = (s for s in self._sources if path.exists() and s.document.path and path.samefile(s.document.path))
        source = next(same, None)
        return _replacement(source, content) if source else NewFile(path, packed(content, _compression_of(path)))


def _one_for_each_file(sources: Sequence[SourceFile]) -> list[SourceFile]:
    """The sheets of a workbook are sources of their own. One that holds terms stands for them all."""
    sheets = sorted((s for s in sources if s.document.sheet), key=lambda s: (not s.text_obstacle, bool(s.syntax)))
    books = {sheet.document.file_name: sheet for sheet in sheets}
    return [source for source in sources if not source.document.sheet or books[source.document.file_name] is source]


def _lacks_iris(source: SourceFile) -> bool:
    from skosqa.readers.termlists.statements import DEFAULT_BASE

    return any(subject.startswith(DEFAULT_BASE) for subject in source.store.subjects)


def _replacement(source: SourceFile, content: bytes) -> NewFile:
    document = source.document
    path = document.path or Path(document.name)
    try:
        model = path.read_bytes() if document.compression == "gz" else b""
    except OSError as error:
        raise SkosqaError(f"{path}: {error.strerror}") from error
    return NewFile(path, packed(content, document.compression, model), partial(_is_unchanged, path, source))


def _is_unchanged(path: Path, source: SourceFile) -> bool:
    return {document.content for document in gather([path], source.options)} == {source.document.content}


def _compression_of(path: Path) -> str:
    return path.suffix.lower()[1:] if path.suffix.lower()[1:] in syntaxes.CODECS else ""


def _paths_in(folder: Path, sources: Sequence[SourceFile]) -> list[Path]:
    """The files keep their places relative to each other. An archive's members are unpacked."""
    names = (s.document.file_name if s.document.path else Path(s.document.inner_name).name for s in sources)
    places = [Path(os.path.abspath(name)) for name in names]  # noqa: PTH100
    if len(set(places)) < len(places):
        raise SkosqaError(f"{folder}: two of the inputs would get the same name there")
    common = os.path.commonpath([place.parent for place in places])
    return [folder / place.relative_to(common) for place in places]
