import random
import re

import pytest

from notchwork.values.spellings import unlike


@pytest.mark.parametrize("odd", ["", "12x", "x12", "1.", " 1", "1\n2", "1\r", "1\u2028"])
def test_a_long_column_is_sifted_as_each_text_would_be(odd):
    chance = random.Random(0)
    texts = [str(chance.randrange(10**6)) for _ in range(1500)]
    for at in (0, 700, 701, 1499):
        texts[at] = odd
    assert unlike(re.compile(r"[0-9]+|none"), texts) == [odd] * 4


def test_a_single_cell_of_two_sound_lines_is_not_sound():
    assert unlike(re.compile("[0-9]+"), ["1"] * 1500 + ["1\n2"]) == ["1\n2"]
