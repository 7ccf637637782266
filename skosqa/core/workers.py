"""Shares batches of work between this process and others."""

import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

Batch = TypeVar("Batch")
Result = TypeVar("Result")


def start_method() -> str:
    """A fork shares the data for nothing, but a library's native threads would be missing from it."""
    with suppress(OSError):
        if sys.platform == "linux" and len(list(Path("/proc/self/task").iterdir())) == threading.active_count():
            return "fork"
    return "spawn"


def pays(size: int, least: Mapping[str, int]) -> bool:
    """Whether work of this size is worth a worker. `least` is by the way of starting one."""
    return size >= min(least.values()) and size >= least[start_method()]


def shared_out(
    work: Callable[[Batch], Result],
    batches: Sequence[Batch],
    jobs: int,
    meanwhile: Callable[[], object] = lambda: None,
) -> list[Result | None]:
    """The results in the order of the batches, which are taken in turn. None where a worker has died.

    This process does `meanwhile` before its first turn.
    """
    results: dict[int, Result] = {}
    with _workers(work, batches, jobs - 1) as (turns, pipes):
        meanwhile()
        results.update((number, work(batches[number])) for number in turns)
        for pipe in pipes:
            with suppress(EOFError, OSError):
                results.update(pipe.recv())
    return [results.get(number) for number in range(len(batches))]


@contextmanager
def _workers(
    work: Callable[[Batch], Any], batches: Sequence[Batch], number: int
) -> Iterator[tuple[Iterator[int], list[Any]]]:
    """Gives this process's turns, and a pipe from each worker. Where none can be started, it has all the turns."""
    import multiprocessing
    import pickle

    method = start_method()
    context: Any = multiprocessing.get_context(method)
    turns: Iterator[int] = iter(range(len(batches)))
    processes, pipes = [], []
    try:
        with suppress(OSError, ImportError, AssertionError, pickle.PicklingError, AttributeError, TypeError):
            claims = [context.Semaphore() for _ in batches]
            turns = _turns(claims)
            for _ in range(number):
                ours, theirs = context.Pipe()
                inherited = (work, batches) if method == "fork" else None
                process = context.Process(target=_serve, args=(inherited, claims, ours, theirs), daemon=True)
                with _interrupts_held():
                    process.start()
                    processes.append(process)
                theirs.close()
                if not inherited:
                    # Sent as an argument, it would leave us waiting for ever on a worker that dies at its start.
                    ours.send((work, batches))
                pipes.append(ours)
        yield turns, pipes
    except BaseException:
        for process in processes:
            process.kill()
            process.join()
        raise
    # Each has answered and is ending, which for a large one takes a while. Python waits for them on its way out.


def _turns(claims: Sequence[Any]) -> Iterator[int]:
    """A batch goes to the process that takes its semaphore first."""
    return (number for number, claim in enumerate(claims) if claim.acquire(block=False))


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A new worker inherits this, so Ctrl-C cannot catch it before it is ready."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(inherited: Any, claims: Sequence[Any], unused: Any, pipe: Any) -> None:
    # Ctrl-C reaches the whole group. The parent answers it, and ends its workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()
    unused.close()
    try:
        work, batches = inherited or pipe.recv()
        pipe.send({number: work(batches[number]) for number in _turns(claims)})
    finally:
        os._exit(0)  # with no traceback, and without sweeping a large vocabulary
