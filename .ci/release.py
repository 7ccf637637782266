"""Installs skosqa as a new user would, outside the checkout, and runs every example of the README and the docs.

python .ci/release.py [--python PYTHON] [wheel] [sdist] [git]

Each page starts in a new git repository that holds `sample_vocabs/`. A block with `title="NAME"` is saved under that
name; `sh` and `python` blocks are run. What needs the network or the reader's own files goes in `console` blocks.
Of those, only `skosqa review` on files that are there is run: it must serve its page, and stop on Ctrl-C.
"""

import argparse
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import textwrap
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO
from urllib.request import ProxyHandler, build_opener

ROOT = Path(__file__).resolve().parent.parent
FORMS = ("wheel", "sdist", "git")
BLOCK = re.compile(r"^( *)```(\w*)([^\n]*)\n(.*?)^\1```$", re.M | re.S)
TITLE = re.compile(r'title="([^"]+)"')
REVIEW = re.compile(r"^\$ (skosqa review (\S+)(?:\\\n|[^#\n])*)", re.M)
# From skosqa, status 1 only says that there are findings. From any other program it is a failure.
SHELL = 'set -e; skosqa() { command skosqa "$@" || { status=$?; [ $status = 1 ] || return $status; }; }\n'
PATIENCE_SECONDS = 120
AUTHOR = {
    f"GIT_{role}_{key}": value
    for role in ("AUTHOR", "COMMITTER")
    for key, value in (("NAME", "Example"), ("EMAIL", "example@example.org"))
}


def build(folder: Path) -> dict[str, str]:
    """What to give pip for each form. The wheel is built from the sdist, so a file missing from either shows."""
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True, stdout=subprocess.DEVNULL)
    (wheel,), (sdist,) = folder.glob("*.whl"), folder.glob("*.tar.gz")
    # The pip of Python 3.11 refuses a git URL without a host.
    repository = ROOT.as_uri().replace("file://", "git+file://localhost", 1)
    return {"wheel": wheel.as_uri(), "sdist": sdist.as_uri(), "git": repository}


def send(stream: IO[bytes], **message: object) -> None:
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    stream.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
    stream.flush()


def receive(stream: IO[bytes], wanted: bytes) -> None:
    """Reads the language server's messages up to one that holds this text."""
    while length := re.search(rb"Content-Length: (\d+)", b"".join(iter(lambda: stream.readline().strip(), b""))):
        if wanted in stream.read(int(length[1])):
            return
    raise ValueError(f"no message with {wanted.decode()}")


class Installation:
    def __init__(self, python: str, folder: Path) -> None:
        self.folder = folder
        subprocess.run([python, "-m", "venv", folder / "environment"], check=True)
        self.programs = folder / "environment" / "bin"
        self.variables = {**os.environ, **AUTHOR, "PATH": f"{self.programs}{os.pathsep}{os.environ['PATH']}"}
        self.variables |= {"SKOSQA_CACHE_DIR": str(folder / "cache"), "XDG_DATA_HOME": str(folder / "data")}
        self.variables.pop("PYTHONPATH", None)
        self.failures = 0

    def install(self, requirement: str) -> None:
        subprocess.run([self.programs / "pip", "install", "--quiet", requirement], check=True, cwd=self.folder)

    def run(self, language: str, code: str, folder: Path) -> str:
        command = ["bash", "-c", SHELL + code] if language == "sh" else [str(self.programs / "python"), "-c", code]
        done = subprocess.run(
            command, cwd=folder, env=self.variables, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8"
        )
        if done.returncode or "Traceback" in done.stderr:
            self.failures += 1
            print(f"FAILED with status {done.returncode}:\n{code}\n{done.stdout[-2000:]}\n{done.stderr[-2000:]}")
        return done.stdout

    @contextmanager
    def server(self, command: str, folder: Path) -> Iterator[subprocess.Popen[bytes]]:
        """A command that answers while the block lasts, and must then end with status 0."""
        print(f"    {command}", flush=True)
        with subprocess.Popen(
            ["bash", "-c", f"exec {command}"],
            cwd=folder,
            env=self.variables,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            # A script that runs in the background ignores Ctrl-C, and would pass that on.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process:
            watchdog = threading.Timer(PATIENCE_SECONDS, process.kill)
            watchdog.start()
            try:
                yield process
                if process.wait():
                    raise ValueError(f"status {process.returncode}")
            except (OSError, ValueError) as error:
                process.kill()
                self.failures += 1
                print(f"FAILED with {error}:\n{command}\n{process.stderr.read().decode()[-2000:]}")
            finally:
                watchdog.cancel()
                process.kill()

    def try_review(self, command: str, folder: Path) -> None:
        get = build_opener(ProxyHandler({})).open
        with self.server(f"{command} --no-browser", folder) as process:
            address = process.stdout.readline().decode().strip()
            while not json.load(get(f"{address}status"))["check"]:
                time.sleep(0.2)
            if b"Marked as fine" not in get(address).read():
                raise ValueError("a page that is not the review")
            process.send_signal(signal.SIGINT)

    def try_language_server(self) -> None:
        file = Path(shutil.copy(ROOT / "sample_vocabs" / "xl-iso-thesaurus.ttl", self.folder))
        document = {"uri": file.as_uri(), "languageId": "turtle", "version": 1, "text": file.read_text("utf-8")}
        with self.server("skosqa lsp", self.folder) as process:
            send(process.stdin, id=1, method="initialize", params={"capabilities": {}})
            receive(process.stdout, b"capabilities")
            send(process.stdin, method="textDocument/didOpen", params={"textDocument": document})
            receive(process.stdout, b"xl-literal-form")
            send(process.stdin, id="last", method="shutdown")
            receive(process.stdout, b'"last"')
            send(process.stdin, method="exit")
            process.stdin.close()

    def try_commands(self) -> None:
        listed = self.run("sh", "skosqa --help", self.folder).partition("Commands:")[2]
        for command in re.findall(r"^  (\w+)", listed, re.M):
            self.run("sh", f"skosqa {command} --help", self.folder)
        # The pages run all the others. Without its extra, `models` can only say how to install that.
        self.run("sh", "skosqa models en 2>&1 | grep 'stanza is not installed'", self.folder)
        self.try_language_server()

    def try_page(self, page: Path) -> None:
        print(f"  {page.relative_to(ROOT)}", flush=True)
        folder = self.folder / "pages" / page.stem
        shutil.copytree(ROOT / "sample_vocabs", folder / "sample_vocabs")
        self.run("sh", "git init -q -b main && git add . && git commit -qm Samples", folder)
        for _, language, attributes, text in BLOCK.findall(page.read_text("utf-8")):
            if title := TITLE.search(attributes):
                (folder / title[1]).parent.mkdir(parents=True, exist_ok=True)
                (folder / title[1]).write_text(textwrap.dedent(text), "utf-8")
            elif language in ("sh", "python"):
                self.run(language, textwrap.dedent(text), folder)
            elif language == "console":
                for command, first_input in REVIEW.findall(text):
                    if any(folder.glob(first_input)):
                        self.try_review(command, folder)


def try_release(url: str, python: str, folder: Path) -> int:
    installation = Installation(python, folder)
    # Without extras first, so that a dependency missing from the plain install shows.
    installation.install(f"skosqa @ {url}")
    installation.try_commands()
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    with_shapes = [page for page in pages if re.search(r"^skosqa .*--shapes", page.read_text("utf-8"), re.M)]
    for page in pages:
        if page not in with_shapes:
            installation.try_page(page)
    installation.install(f"skosqa[shacl] @ {url}")
    for page in with_shapes:
        installation.try_page(page)
    return installation.failures


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("forms", nargs="*", default=["wheel"], metavar="FORM", help=", ".join(FORMS))
    parser.add_argument("--python", default=sys.executable, help="the interpreter to install for")
    arguments = parser.parse_args()
    failures = 0
    with tempfile.TemporaryDirectory() as scratch:
        urls = build(Path(scratch) / "dist")
        for form in arguments.forms:
            print(f"Trying the {form} with {arguments.python}", flush=True)
            started = time.monotonic()
            failed = try_release(urls[form], arguments.python, Path(scratch) / form)
            print(f"The {form}: {failed} failed, in {time.monotonic() - started:.0f} s", flush=True)
            failures += failed
    sys.exit(f"{failures} examples failed" if failures else 0)
