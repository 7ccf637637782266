"""Reading in pieces gives what reading at once gives, or steps aside."""

import pickle

import pytest

from skosqa.core import workers
from skosqa.readers import syntax_detection as syntaxes
from skosqa.readers.rdf import pieces, turtle
from tests.support.random_documents import WRITERS

PREFIX = "@prefix : <http://example.org/> .\n"
FILLER = "".join(f':c{n} :label "Concept {n}"@en .\n' for n in range(40))


@pytest.fixture
def pieces_read(monkeypatch):
    """In this process, but through pickle as a worker's would come."""
    results = []

    def shared_out(work, batches, jobs):
        results[:] = [pickle.loads(pickle.dumps(work(batch))) for batch in batches]
        return results

    monkeypatch.setattr(pieces, "shared_out", shared_out)
    monkeypatch.setattr(turtle, "FEWEST_BYTES", {"fork": 0, "spawn": 0})
    return results


def read(text, jobs, syntax=syntaxes.TURTLE):
    parsed = turtle.read_turtle(text.encode(), syntax, "file:///v.ttl", 0, jobs=jobs)
    return parsed.flaws, [(p, list(table), table.positions) for p, table in parsed.tables.items()]


@pytest.mark.parametrize("suffix", ["ttl", "trig", "nt", "nq"])
def test_random_documents(pieces_read, suffix):
    syntax, cut = syntaxes.SYNTAX_BY_SUFFIX[f".{suffix}"], 0
    for seed in range(60):
        text = WRITERS[suffix](seed)
        text = text if isinstance(text, str) else text.decode()
        assert read(text, 3, syntax) == read(text, 1, syntax)
        cut += len(pieces_read) > 1 and all(pieces_read)
    assert cut


@pytest.mark.parametrize(
    "text",
    [
        f"_:a :p [ :q 1 ] .\n_:ab12 :p :o .\n{FILLER}[] :p _:ab12, _:b, _:a, ( 1 2 ) .\n",
        f"@base <http://example.org/a/> .\n{FILLER}<b> :p <../c> .\n",
        f"{FILLER}<relative> :p <> .\n",
        FILLER + f":c :member {', '.join(f':m{n}' for n in range(20))} .\n" * 2,
        f":a :note '''{FILLER}''' .\n",
        f":a :p :o .\n@prefix : <http://example.org/other/> .\n{FILLER}",
        f":a :p :o .\n@base <http://example.org/late/> .\n{FILLER}<b> :p :o .\n",
        ":a :p :o ;\n" + "# A comment that ends as a statement does .\n" * 40 + " :q :o .\n",
        f"{FILLER}:a :p .\n{FILLER}:b unknown:p :o .\n",
        f'{FILLER}:a :p "two\nlines" .\n',
    ],
    ids=[
        "blanks",
        "base",
        "relative",
        "repeats",
        "long-text",
        "prefix",
        "late-base",
        "comment",
        "errors",
        "line-break",
    ],
)
def test_what_a_cut_could_spoil(pieces_read, text):
    assert read(PREFIX + text, 2) == read(PREFIX + text, 1)
    assert len(pieces_read) == 2


def test_offsets_in_a_long_line_do_not_depend_on_what_came_before(pieces_read):
    line = f":c :member {', '.join(f':m{n}' for n in range(2000))} .\n"
    text = PREFIX + f':a :note "{"x" * 30_000}" .\n' + FILLER * 30 + line
    assert read(text, 2) == read(text, 1)
    assert all(pieces_read)


def test_a_piece_whose_worker_died_is_read_again(pieces_read, monkeypatch):
    monkeypatch.setattr(pieces, "shared_out", lambda work, batches, jobs: [work(batches[0]), None])
    assert read(PREFIX + FILLER, 2) == read(PREFIX + FILLER, 1)


def test_a_spawned_worker_reads_its_piece(monkeypatch):
    monkeypatch.setattr(workers, "start_method", lambda: "spawn")
    monkeypatch.setattr(workers, "_turns", lambda claims: iter(()))
    tables = pieces.read_in_pieces((PREFIX + FILLER).encode(), syntaxes.TURTLE, "file:///v.ttl", 0, 2, bool)
    assert [(p, list(table), table.positions) for p, table in tables.items()] == read(PREFIX + FILLER, 1)[1]
