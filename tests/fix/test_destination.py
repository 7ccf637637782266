"""Nothing is lost: not by a faulty edit, a kill, a full disk, or another program's change."""

import bz2
import codecs
import errno
import gzip
import lzma
import os
import signal
import subprocess
import sys

import pytest

from skosqa.core import atomic_writes as saving
from skosqa.editors.rdf_editor import RdfEditor
from tests.support.edits import body_of, turtle_file
from tests.support.findings import PREAMBLE, skosqa

FLAWED = ':a a skos:Concept ;\n  skos:prefLabel "Ríos y montañas "@es ;\n  :q [ :p 1 ] .\n'
MENDED = FLAWED.replace('as "', 'as"')
SELECT = ("--select", "label-whitespace")
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files and signals")


def two_files(folder):
    return turtle_file(folder, FLAWED, "1.ttl"), turtle_file(folder, FLAWED.replace(":a ", ":b ") + "#" * 5000, "2.ttl")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def fix_in_child(prelude, folder):
    code = f"{prelude}\nfrom skosqa.cli import main\nmain()"
    return subprocess.run([sys.executable, "-B", "-c", code, "fix", folder, *SELECT], capture_output=True, text=True)


@pytest.mark.parametrize(
    ("mark", "encoding", "newline"),
    [
        (b"", "utf-8", "\r\n"),
        (b"", "utf-8", "\r"),
        (codecs.BOM_UTF8, "utf-8", "\n"),
        (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n"),
        (codecs.BOM_UTF16_BE, "utf-16-be", "\n"),
        (b"", "cp1252", "\n"),
    ],
)
def test_encoding_mark_and_line_ends_stay(tmp_path, mark, encoding, newline):
    def saved(body):
        return mark + f"{PREAMBLE}\n{body}".replace("\n", newline).encode(encoding)

    (path := tmp_path / "v.ttl").write_bytes(saved(FLAWED))
    skosqa("fix", path, *SELECT)
    assert path.read_bytes() == saved(MENDED)


@pytest.mark.parametrize(("suffix", "codec"), [("gz", gzip), ("bz2", bz2), ("xz", lzma)])
def test_compression_stays(tmp_path, suffix, codec):
    (path := tmp_path / f"v.ttl.{suffix}").write_bytes(codec.compress((PREAMBLE + FLAWED).encode()))
    skosqa("fix", path, *SELECT)
    assert codec.decompress(path.read_bytes()).decode() == PREAMBLE + MENDED


def test_a_file_of_mixed_encodings_is_refused(tmp_path):
    (path := tmp_path / "v.ttl").write_bytes(content := (PREAMBLE + FLAWED).encode() + b"# caf\xe9\n")
    result = skosqa("fix", path, *SELECT)
    assert (result.exit_code, path.read_bytes()) == (2, content)
    assert "its encoding is damaged or mixed" in result.stderr


@posix
def test_permissions_stay_and_a_link_is_followed(tmp_path):
    path = turtle_file(tmp_path, FLAWED)
    path.chmod(0o640)
    os.utime(path, (0, 0))
    (link := tmp_path / "link.ttl").symlink_to(path)
    skosqa("fix", link, *SELECT)
    assert (link.is_symlink(), body_of(path), path.stat().st_mode & 0o777) == (True, MENDED, 0o640)
    assert path.stat().st_mtime > 0


def test_a_file_with_nothing_to_fix_is_not_touched(tmp_path):
    os.utime(path := turtle_file(tmp_path, MENDED), (0, 0))
    skosqa("fix", path, *SELECT)
    assert path.stat().st_mtime == 0


def test_one_read_only_file_stops_all(tmp_path, monkeypatch):
    _, second = two_files(tmp_path)
    before = contents(tmp_path)
    # A mode would not stop root.
    monkeypatch.setattr(saving.os, "access", lambda path, mode: path != second)
    result = skosqa("fix", tmp_path, *SELECT)
    assert (result.exit_code, contents(tmp_path)) == (2, before)
    assert "2.ttl: cannot write: the file is read-only; nothing was changed" in result.stderr


def test_a_file_that_changed_meanwhile_stops_all(tmp_path, monkeypatch):
    first, second = two_files(tmp_path)
    monkeypatch.setattr(saving.os, "fsync", lambda _: second.write_bytes(b"# saved by an editor"))
    result = skosqa("fix", tmp_path, *SELECT)
    assert (result.exit_code, body_of(first), second.read_bytes()) == (2, FLAWED, b"# saved by an editor")
    assert "2.ttl: the file changed while it was being fixed; nothing was written" in result.stderr


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b" a skos:Concept ;", b""),
        (b'"@es', b'"@es, "extra"'),
        (b'"@es', b'"@gl'),
        (b"[ :p 1 ]", b"[ :p 2 ]"),
        (b"[ :p 1 ]", b"[ :p 1 ], [ :p 1 ]"),
        (b"] .", b"] ;"),
    ],
)
def test_the_proof_stops_a_faulty_editor(tmp_path, monkeypatch, old, new):
    path, edit = turtle_file(tmp_path, FLAWED), RdfEditor.apply
    monkeypatch.setattr(RdfEditor, "apply", lambda *arguments: edit(*arguments).replace(old, new))
    result = skosqa("fix", path, *SELECT)
    assert body_of(path) == FLAWED
    assert "cannot be edited safely" in result.output


def test_a_full_disk_leaves_every_original_and_no_litter(tmp_path, monkeypatch):
    two_files(tmp_path)
    before, room = contents(tmp_path), iter([True, False])

    def fsync(_):
        if not next(room):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(saving.os, "fsync", fsync)
    result = skosqa("fix", tmp_path, *SELECT)
    assert (result.exit_code, contents(tmp_path)) == (2, before)
    assert "2.ttl: cannot write: No space left on device; nothing was changed" in result.stderr


# The system cuts the second file short at this size: with an error, or with a signal that kills.
SIZE_LIMIT = "import resource as r, signal as s; r.setrlimit(r.RLIMIT_FSIZE, (4000, 4000))\n"
DEADLY = "r.setrlimit(r.RLIMIT_CORE, (0, 0)); s.signal(s.SIGXFSZ, s.SIG_DFL)"


@posix
def test_a_write_that_the_system_cuts_short_leaves_every_original(tmp_path):
    two_files(tmp_path)
    before = contents(tmp_path)
    result = fix_in_child(SIZE_LIMIT, tmp_path)
    assert (result.returncode, contents(tmp_path)) == (2, before)
    assert "2.ttl: cannot write" in result.stderr


@posix
def test_killed_in_the_middle_of_a_write_the_originals_are_whole_and_the_next_run_works(tmp_path):
    first, second = two_files(tmp_path)
    before = contents(tmp_path)
    assert fix_in_child(SIZE_LIMIT + DEADLY, tmp_path).returncode == -signal.SIGXFSZ
    assert contents(tmp_path).items() >= before.items()
    assert 4000 in map(len, contents(tmp_path).values())
    assert skosqa("fix", tmp_path, *SELECT).exit_code == 0
    assert body_of(first) == MENDED
    assert 'as "' not in body_of(second)


@posix
def test_killed_between_two_files_each_is_wholly_old_or_wholly_new(tmp_path):
    first, second = two_files(tmp_path)
    before = second.read_bytes()
    hook = "lambda event, a: event == 'os.rename' and str(a[1]).endswith('2.ttl') and os.kill(os.getpid(), 9)"
    assert fix_in_child(f"import os, sys; sys.addaudithook({hook})", tmp_path).returncode == -signal.SIGKILL
    assert (body_of(first), second.read_bytes()) == (MENDED, before)


@pytest.mark.parametrize(
    ("flag", "name", "warns"), [("--patch", "p.ru", True), ("-o", "w.nt", True), ("-o", "w.ttl", False)]
)
def test_relative_iris_that_have_to_be_written_in_full_are_warned_of(tmp_path, flag, name, warns):
    path = turtle_file(tmp_path, FLAWED.replace(":a ", "<a> "))
    warning = "relative IRIs are written in full, as in <file:///a>"
    assert (warning in skosqa("fix", path, flag, tmp_path / name, *SELECT).stderr) == warns
