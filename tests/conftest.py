import pkgutil
from importlib import import_module

import pytest

import skosqa.checks
from tests.support.internet import internet  # noqa: F401
from tests.support.repository import listener, repository  # noqa: F401

# A run imports a check when it needs it. Tests list them all, and stand in for some.
for module in pkgutil.walk_packages(skosqa.checks.__path__, "skosqa.checks."):
    import_module(module.name)


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="Fail a test that is skipped for want of a tool.")


def _refuse_skip(report, config):
    if report.skipped and config.getoption("--no-skips"):
        report.outcome = "failed"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    return _refuse_skip((yield), item.config)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _refuse_skip((yield), collector.config)
