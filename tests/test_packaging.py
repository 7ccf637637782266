"""What a build leaves out. test_layout.py tests that the wheel has every file."""

import shutil
import subprocess
import sys
import tarfile
import zipfile

from tests.support.paths import ROOT


def built(hook, folder, files):
    """Builds a project with our settings and these empty files."""
    for name in (*files, "skosqa/__init__.py", "skosqa/core/__init__.py", "rules/__init__.py", "reports/templates/a"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()
    for name in ("pyproject.toml", "setup.py", "MANIFEST.in", "README.md", "LICENSE", "skosqa/core/version.py"):
        shutil.copy(ROOT / name, folder / name)
    code = f"from setuptools import build_meta; build_meta.{hook}('dist')"
    subprocess.run([sys.executable, "-c", code], cwd=folder, check=True, capture_output=True)
    (archive,) = (folder / "dist").iterdir()
    return archive


def test_an_upgrade_does_not_install_what_an_earlier_build_left(tmp_path):
    with zipfile.ZipFile(built("build_wheel", tmp_path, ["skosqa/new.py", "build/lib/skosqa/old.py"])) as wheel:
        assert "skosqa/new.py" in wheel.namelist()
        assert "skosqa/old.py" not in wheel.namelist()


def test_the_sdist_has_the_manual_and_the_samples_but_no_tests(tmp_path):
    files = ["docs/install.md", "sample_vocabs/garden.csv", "tests/test_api.py"]
    with tarfile.open(built("build_sdist", tmp_path, files)) as sdist:
        names = {name.partition("/")[2] for name in sdist.getnames()}
    assert names & set(files) == {"docs/install.md", "sample_vocabs/garden.csv"}
