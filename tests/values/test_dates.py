from datetime import date, timedelta
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from notchwork.values.dates import years_between


@pytest.mark.parametrize(
    ("start", "end", "years"),
    [
        ("2025-12-31", "2055-12-31", Fraction(30)),
        ("2025-12-31", "2056-01-01", 30 + Fraction(1, 366)),
        ("2025-12-31", "2055-12-30", 29 + Fraction(364, 365)),
        ("2024-02-29", "2025-02-28", Fraction(1)),
        ("2024-02-29", "2028-02-28", 3 + Fraction(365, 366)),
        ("2026-01-01", "2025-01-01", Fraction(-1)),
        ("2025-06-30", "9999-12-31", 7974 + Fraction(184, 366)),
    ],
)
def test_whole_anniversaries_plus_a_share_of_the_next_year(start, end, years):
    assert years_between(date.fromisoformat(start), date.fromisoformat(end)) == years


@given(st.dates(date(1990, 1, 1), date(2100, 1, 1)), st.dates(date(1990, 1, 1), date(2100, 1, 1)))
def test_time_left_never_grows(day, end):
    assert years_between(day + timedelta(1), end) <= years_between(day, end)
