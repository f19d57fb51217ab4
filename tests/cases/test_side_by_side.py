"""Each methodology gives the same answers in company as it gives alone."""

import itertools
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import notchwork
from notchwork.api.reading import case_from_bytes
from notchwork.audit import make_record, replay
from notchwork.cases.draft import CaseVocabulary, headings_of
from notchwork.loading.build import build
from notchwork.model.methodology import Layer, SourceFile
from support import methodology_of, overlay, write

BASE = methodology_of(
    """
    subjects: {item: {plural: items}}
    subject: item
    facts:
      price: {type: number, default: 1, aliases: [Cost]}
      count: {type: number, default: 1, aliases: [Units]}
      kind: {type: choice, choices: [new, used], default: new, value_aliases: {used: [Old]}}
      total: {type: number}
    decisions:
      total: {formula: "price * 100 + count + if(kind = new, 0, 1000)"}
    """
)
HEADINGS = ["Cost", "Units", "Worth", "Number"]


def with_aliases(name, aliases, old_means):
    facts = {fact: {"type": "number", "aliases": [alias]} for alias, fact in aliases.items()}
    facts["kind"] = {"type": "choice", "value_aliases": {old_means: ["Old"]}}
    rules = SourceFile(f"{name}.yaml", json.dumps({"subject": "item", "facts": facts}))
    return build((*BASE.bundle, Layer(SourceFile(name, f"format: 1\nname: {name}"), (rules,))))


ALIASES = st.dictionaries(st.sampled_from(HEADINGS), st.sampled_from(["price", "count", "extra"]))
VIEWS = st.lists(st.tuples(ALIASES, st.sampled_from(["new", "used"])), min_size=1, max_size=2)


@given(VIEWS, st.lists(st.sampled_from(HEADINGS), min_size=1, unique=True), st.randoms())
def test_each_gives_beside_the_others_what_it_gives_alone(views, headings, random):
    every = [BASE, *(with_aliases(f"m{n}", *view) for n, view in enumerate(views))]
    random.shuffle(every)
    cells = ",".join(str(2 + HEADINGS.index(it)) for it in headings)
    content = f"id,kind,{','.join(headings)}\na,Old,{cells}\n".encode()

    def totals(methodologies):
        try:
            case = case_from_bytes(content, "list.csv", methodologies, as_of="2025-12-31")
        except notchwork.NotchworkError as error:  # two columns for one input
            assert {it.code for it in error.diagnostics} == {"values-disagree"}
            return {}
        results = notchwork.compare(case, methodologies, engine="compiled")
        assert len(methodologies) == 1 or replay(make_record(case, methodologies)).ok
        return {name: result["a.total"].value for name, result in results.items()}

    together = totals(every)
    for methodology in every if together else ():
        assert totals([methodology]).items() <= together.items()


@pytest.fixture
def mine():
    facts = "facts: {first_call: {type: date, aliases: [Par call]}}"
    return overlay("mine", f"subject: instrument\n{facts}")


def first_calls(heading, *methodologies):
    write("list.csv", f"id,ranking,{heading}\na,senior,2031-03-25\n")
    case = notchwork.read_case("list.csv", methodologies, as_of="2025-12-31")
    results = notchwork.compare(case, methodologies, facts=["first_call"])
    return [it["a.first_call"].text for it in results.values()], [it.code for it in case.warnings]


def test_an_overlays_aliases_add_to_the_editions(mine):
    assert first_calls("NXT_CALL_DT", "2025", mine) == (["2031-03-25"] * 2, [])
    assert first_calls("NXT_CALL_DT", mine) == (["2031-03-25"], [])


def test_an_edition_does_not_read_a_column_by_an_overlays_alias(mine):
    assert first_calls("Par call", "2025", mine) == (["never", "2031-03-25"], ["read-otherwise"])


def test_the_editions_never_give_one_heading_two_meanings():
    """So a file is read once for all of them."""
    editions = [CaseVocabulary([notchwork.load_methodology(it)]) for it in notchwork.editions()]
    for one, other in itertools.permutations(editions, 2):
        for subject, inputs in one.inputs.items():
            theirs = other.inputs[subject]
            headings = {heading for fact in theirs.values() for heading in headings_of(fact)}
            for name, fact in inputs.items():
                if name in theirs:
                    assert (fact.aliases, fact.type) == (theirs[name].aliases, theirs[name].type)
                else:
                    assert not headings_of(fact) & headings


def test_a_case_from_before_its_edition_names_the_one_then_in_force(cli):
    write("case.yaml", "as_of: 2010-12-31\ninstruments: [{id: a, amount: 1}]\n")
    assert cli("evaluate", "case.yaml").stderr == (
        "case.yaml:1:8: warning: the case is as of 2010-12-31, and the 2025 edition took effect "
        "on 2025-09-18. The 2005 edition was in force then: for that, use -m 2005.\n"
    )
    assert cli("evaluate", "case.yaml", "-m", "2005").stderr == ""
    assert cli("compare", "case.yaml").stderr == ""
    assert "No edition here" in cli("evaluate", "case.yaml", "--as-of", "2001-01-01").stderr
    [warning] = notchwork.evaluate(notchwork.read_case("case.yaml"), overlay("mine", "")).warnings
    assert warning.code == "edition-not-in-force"
