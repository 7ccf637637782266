import pytest

from skosqa.readers.sources.encodings import decode


@pytest.mark.parametrize("shift", range(3))
def test_a_long_text_is_utf8_wherever_its_characters_fall(shift):
    assert decode(("x" * shift + "€" * 50_000).encode()).flaw is None


@pytest.mark.parametrize("tail", [b"\xe9 ", b"\xe2\x82"])
@pytest.mark.parametrize("lines", [3, 16_383, 16_384, 40_000])
def test_the_line_of_the_first_stray_byte(lines, tail):
    assert decode("é.\n".encode() * lines + b"ab" + tail).flaw.line == lines + 1
