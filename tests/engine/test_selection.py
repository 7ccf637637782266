import pytest

from skosqa.core.errors import SkosqaError
from skosqa.core.options import RuleOptions
from skosqa.engine.catalogue import catalogue
from skosqa.engine.selection import choose


def test_of_several_unknown_rules_the_same_one_is_named_in_every_run():
    with pytest.raises(SkosqaError, match='unknown rule "mine-00"'):
        choose(RuleOptions(rules={f"mine-{number:02}": {} for number in range(50)}), catalogue())
