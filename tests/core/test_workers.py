import multiprocessing
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from skosqa.core import workers
from skosqa.engine import runner
from tests.support.findings import skosqa

ARCHIVE = Path(__file__).parents[2] / "sample_vocabs" / "broadcast-archive"


@pytest.fixture
def spawning(monkeypatch):
    """Other tests leave threads behind, so only a process of its own can fork."""
    monkeypatch.setattr(workers, "start_method", lambda: "spawn")
    monkeypatch.setattr(runner, "FEWEST_STATEMENTS", {"spawn": 0})


def report(jobs):
    return skosqa("check", ARCHIVE, "--format", "json", "--jobs", jobs)


def test_spawned_workers_give_the_same_bytes(spawning, monkeypatch):
    alone = report(1).stdout
    # This process takes no batch, so all must come from the workers.
    monkeypatch.setattr(workers, "_turns", lambda claims: iter(()))
    assert report(3).stdout == alone


def test_forked_workers_give_the_same_bytes(tmp_path):
    (tmp_path / "large.ttl").write_text("".join(f'[] <urn:x:p> "{n:0200}" .\n' for n in range(5000)))
    command = [sys.executable, "-m", "skosqa", "check", ARCHIVE, tmp_path / "large.ttl", "--format", "json", "--jobs"]
    alone, shared = (subprocess.run([*command, jobs], capture_output=True, check=False).stdout for jobs in "13")
    assert alone == shared != b""


def dying(batch):
    os._exit(1)


def test_a_worker_that_dies_gives_no_result(spawning, monkeypatch):
    monkeypatch.setattr(workers, "_turns", lambda claims: iter(()))
    assert workers.shared_out(dying, ["a"], 2) == [None]


def test_a_batch_without_a_result_fails_the_run(spawning, monkeypatch):
    monkeypatch.setattr(runner, "shared_out", lambda work, batches, *_: [None, *map(work, batches[1:])])
    result = report(2)
    assert result.exit_code == 2
    assert "try --jobs 1" in result.stdout


def interrupted(batch):
    if multiprocessing.parent_process():
        time.sleep(60)
    raise KeyboardInterrupt


def test_an_interrupt_leaves_no_worker_behind(spawning):
    with pytest.raises(KeyboardInterrupt):
        workers.shared_out(interrupted, "abc", 2)
    assert multiprocessing.active_children() == []


def stillborn(*arguments):
    os._exit(1)


def test_a_spawned_worker_that_dies_at_its_start_leaves_the_work_to_this_process(spawning, monkeypatch):
    monkeypatch.setattr(workers, "_serve", stillborn)
    assert workers.shared_out(len, [b"x" * 5_000_000, b"y"], 2) == [5_000_000, 1]
