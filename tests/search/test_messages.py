from skosqa.search.messages import lines
from skosqa.search.results import Hit, Results


def test_a_long_title_without_spaces_is_cut_and_not_lost():
    hit = Hit("films:1", "films", "渡し船" * 60, "", "films.csv", 2, (), (), 1, ())
    first, *_ = lines(Results(1, (hit,), {"films": 1}, {}, (), ()), 0)
    assert first == f"1. {'渡し船' * 53}…  [films:1]"
