"""Builds in a new folder each time; everything else is in pyproject.toml.

setuptools would reuse build/, so `pip install .` after a `git pull` would also install the modules that have since been
moved or deleted. Such a leftover can hide a new module or command of its name.
"""

from tempfile import TemporaryDirectory

from setuptools import setup

with TemporaryDirectory() as folder:
    setup(options={"build": {"build_base": folder}})
