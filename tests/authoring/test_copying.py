import json
import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

import notchwork
from notchwork.authoring import copy_decision
from notchwork.authoring.copying import decisions_of
from notchwork.authoring.yaml_writer import entry_text
from notchwork.base.diagnostics import Problems
from notchwork.documents.nodes import plain
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.build import build
from notchwork.model.methodology import Layer, SourceFile
from support import item_rules, methodology_of, refusal_of


def meaning(decision):
    rules = [
        (it.name, it.conditions, it.outcome, it.basis, it.written_basis, it.citation, it.note)
        for it in decision.rules
    ]
    return rules, decision.hit, decision.carried, decision.note, decision.measure, decision.like


def with_copies(base, keys):
    copies = [copy_decision(base, key) for key in keys]
    files = tuple(SourceFile(f"{it.subject}.{it.name}", it.text, it.carried) for it in copies)
    return build((*base.bundle, Layer(SourceFile("copy.yaml", "format: 1\nname: copy"), files)))


@pytest.mark.parametrize("edition", notchwork.editions())
def test_every_shipped_decision_means_the_same_once_copied(edition):
    base = notchwork.load_methodology(edition)
    overlay = with_copies(base, [decision.fact.key for decision in decisions_of(base)])
    for key, decision in base.decisions.items():
        assert meaning(overlay.decisions[key]) == meaning(decision)


def test_comments_are_kept_and_anchors_resolved():
    rules = item_rules("""
        facts: {size: {type: number}, ripe: {type: boolean}, a: {type: text}, b: {type: text}}
        decisions:
          a:
            cite: &page {source: book, at: "Page 1, top"}
            rules:
              - {id: one, when: &small {size: under 3}, then: x}
              # Of a.

          # Why b.
          b:  # Beside b.
            cite: *page
            rules:
              # Why the row.
              - {id: 010, when: {<<: *small, ripe: true}, then: "no # comment"}  # Beside the row.
              - id: other
                then: "12"
                # Last.
          # Of nothing.
    """)
    assert copy_decision(rules, "b").text.partition("decisions:\n")[2] == textwrap.indent(
        textwrap.dedent("""\
        # Why b.
        b:  # Beside b.
          cite: {source: book, at: "Page 1, top"}
          rules:
            # Why the row.
            - {id: 010, when: {ripe: true, size: under 3}, then: "no # comment"}  # Beside the row.
            - id: other
              then: "12"
          # Last.
        """),
        "  ",
    )


def test_a_formula_that_replaced_a_stated_one_stays_assumed():
    base = item_rules("facts: {a: {type: number}}\ndecisions: {a: {formula: 7, basis: stated}}")
    edit = SourceFile("edit.yaml", "subject: item\ndecisions: {a: {formula: 1}}")
    edited = build((*base.bundle, Layer(SourceFile("m.yaml", "format: 1\nname: m"), (edit,))))
    assert with_copies(edited, ["a"]).decisions["item.a"].rules[0].basis == "assumed"


TEXTS = st.text(" \n\t#:,'\"[]{}&*-|>%\\aé1.\x85\u2028", max_size=8) | st.just(
    "long words " * 20 + "end"
)


@given(st.recursive(TEXTS, lambda it: st.lists(it) | st.dictionaries(TEXTS, it), max_leaves=6))
def test_any_content_reads_back_the_same(content):
    source = json.dumps({"key": content}, indent=2)
    [parsed] = read_yaml(source, "", Problems())
    [again] = read_yaml(entry_text(parsed, "key", source, 0), "", Problems())
    assert plain(again) == {"key": content}


def test_a_name_must_lead_to_one_decision():
    subject = "subjects: {%s: {plural: %ss}}\nsubject: %s\n"
    facts = "facts: {size: {type: number}, cost: {type: money}}\ndecisions: {cost: {formula: 1}}"
    rules = methodology_of(*(subject % (name, name, name) + facts for name in ("box", "bag")))
    assert copy_decision(rules, "bag.cost").subject == "bag"
    assert "Write box.cost or bag.cost." in str(refusal_of(copy_decision, rules, "cost"))
    assert "It is an input." in str(refusal_of(copy_decision, rules, "size"))
    assert 'Did you mean "cost"?' in str(refusal_of(copy_decision, rules, "costs"))
