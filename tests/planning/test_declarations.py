import pytest

import notchwork
from support import item_rules, overlay, refusal_of

FACTS = """
facts:
  size: {type: money}
  share: {type: percent}
  twice: {type: money}
decisions:
  twice: {formula: size + size}
"""


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("figures: {twise: {}}", ':10:11: unknown fact "twise". Did you mean "twice"?'),
        ("figures: {twice: {shown_if: size}}", ":10:29:"),
        ("limits: {cap: {title: Cap}}", 'a limit needs "holds"'),
        ("limits: {cap: {title: Cap, keeps: [size]}}", "Name a fact of type scale"),
        ("transactions: {items: {size: size}}", 'unknown subject "items"'),
        ("transactions: {item: {size: twice}}", '"twice" is derived'),
        ("transactions: {item: {size: size, reaches: [owner]}}", 'unknown link "owner"'),
        ("transactions: {item: {size: size, booked: {size: 1}}}", "Write LINK.INPUT"),
        ("transactions: {item: {size: size, new: {size: share}}}", ":10:47:"),
        ("levers: {item: {raises: share, fixed: [twice]}}", '"twice" is derived'),
        ("exposures: {e: {title: E, subject: item, share: size, amount: size}}", "type percent"),
    ],
)
def test_mistakes_are_placed(text, message):
    assert message in str(refusal_of(item_rules, FACTS + text))


def test_watched_facts_are_all_that_the_declarations_read():
    rules = item_rules(
        FACTS + "exposures: {e: {title: E, subject: item, share: share, amount: twice}}"
    )
    assert rules.studies.facts_read() == {"item.share", "item.twice"}
    assert rules.digest != item_rules(FACTS).digest


def test_an_overlay_replaces_by_name(tmp_path):
    rules = "subject: entity\nlimits: {leverage_cap: {title: Ours, holds: equity > 0}}"
    limits = notchwork.load_methodology(overlay(tmp_path, rules)).studies.limits
    assert [it.title for it in limits if it.name == "leverage_cap"] == ["Ours"]
