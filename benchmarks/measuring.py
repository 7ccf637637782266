"""Measures a command from outside, on Linux and macOS."""

import os
import re
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

SKOSQA = (sys.executable, "-m", "skosqa")
# The floor: what it costs only to pull every statement out of the parser.
PARSER = (
    sys.executable,
    "-c",
    "import sys, pyoxigraph\nfor _ in pyoxigraph.parse(path=sys.argv[1], lenient=True): pass",
)


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def measure(*command: str | Path, runs: int = 1, quiet: bool = False) -> Cost:
    """The best of some runs. A child starts from its parent's peak memory, so keep the caller small."""
    costs = []
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL if quiet else None)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):
            sys.exit(f"{' '.join(map(str, command))} ended with status {process.returncode}")
        costs.append(
            Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
        )
    return min(costs)


def checking(path: Path, folder: Path) -> tuple[str | Path, ...]:
    """The whole default profile, with the JSON report written."""
    return *SKOSQA, "check", path, "--fail-on", "never", "-o", folder / "report.json"


def check(path: Path, folder: Path, runs: int = 1) -> Cost:
    return measure(*checking(path, folder), runs=runs, quiet=True)


def shared_memory(*command: str | Path) -> float:
    """The peak, in megabytes, of the proportional set sizes of a process and its children together. Linux only."""
    peak = 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(OSError):  # one has just ended
                children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
                accounts = "".join(Path(f"/proc/{pid}/smaps_rollup").read_text() for pid in (process.pid, *children))
                peak = max(peak, sum(map(int, re.findall(r"^Pss: +(\d+)", accounts, re.M))))
            time.sleep(0.02)
    return peak / 2**10


def generated(shape: str, size: int, folder: Path) -> Path:
    path = folder / f"{shape}-{size}.ttl"
    subprocess.run([sys.executable, Path(__file__).with_name("generator.py"), shape, str(size), path], check=True)
    return path
