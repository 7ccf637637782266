"""Runs skosqa, Skosify and semanticlint side by side, and prints the ratios.

python benchmarks/compare.py [FILE...]

Files must be plain Turtle or RDF/XML. Without any, a small and a large vocabulary are generated.
The two peers are installed from PyPI into an environment of their own.
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import PARSER, check, checking, generated, measure, shared_memory

PEERS = Path(__file__).resolve().parent.parent / "build" / "peers"


def install_peers(environment: Path) -> None:
    if not (environment / "bin" / "semanticlint").exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
        subprocess.run([environment / "bin" / "pip", "install", "--quiet", "skosify", "semanticlint"], check=True)


def compare(path: Path, peers: Path, folder: Path, runs: int, peer_runs: int) -> None:
    os.environ["SKOSQA_CACHE_DIR"] = tempfile.mkdtemp(dir=folder)
    cold, ours = check(path, folder), check(path, folder, runs)
    costs = {
        "parser alone": measure(*PARSER, path, runs=runs),
        "skosqa": ours,
        "skosqa, empty cache": cold,
        "skosqa --jobs 1": measure(*checking(path, folder), "--jobs", "1", runs=runs, quiet=True),
        "Skosify": measure(peers / "bin/skosify", path, "-o", folder / "out.nt", runs=peer_runs, quiet=True),
        "semanticlint": measure(peers / "bin/semanticlint", "check", path, runs=peer_runs, quiet=True),
    }
    print(f"\n| {path.name} | seconds | MB | × parser | × skosqa |\n|---|---|---|---|---|")
    for name, (seconds, megabytes) in costs.items():
        ratios = f"{seconds / costs['parser alone'].seconds:.1f} | {seconds / ours.seconds:.1f}"
        print(f"| {name} | {seconds:.2f} | {megabytes:,.0f} | {ratios} |", flush=True)
    if sys.platform == "linux":
        print(f"\nskosqa's processes together: {shared_memory(*checking(path, folder)):,.0f} MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE")
    parser.add_argument("--runs", type=int, default=3, help="the best of this many runs counts")
    parser.add_argument("--peer-runs", type=int, help="fewer runs for the peers, which take minutes on a large file")
    parser.add_argument("--peers", type=Path, default=PEERS, help="the peers' environment")
    arguments = parser.parse_args()
    install_peers(arguments.peers)
    with tempfile.TemporaryDirectory() as scratch:
        for path in arguments.files or [generated("archive", size, Path(scratch)) for size in (100, 20_000)]:
            compare(path, arguments.peers, Path(scratch), arguments.runs, arguments.peer_runs or arguments.runs)
