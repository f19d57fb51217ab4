"""The 2025 equity credit of the benchmark's bonds, with the rules written in Python."""

from bond_list import WITHOUT_END, read_bonds, write_answers, years_until

SERVICING = {"none": (0, 0), "optional": (15, 5), "mandatory": (20, 10)}  # cancelled, cumulative


def credit(bond: dict[str, str]) -> tuple[float, str]:
    if bond["ranking"] == "senior":
        return 0, "senior"
    maturity, call = years_until(bond["maturity"]), years_until(bond["first_call"])
    is_cumulative, period = bond["cumulative"] == "true", min(maturity, call)
    if (
        bond["ranking"] == "preferred"
        and period == WITHOUT_END
        and bond["deferral"] != "none"
        and not is_cumulative
        and bond["regulatory_capital"] == "true"
    ):
        return 1, "equity"
    if maturity < 5:
        return 0, "too_short"
    permanence = 30 if period > 30 else 20 if period >= 15 else 10
    subordination = 25 if bond["ranking"] == "subordinated" else 30
    return (permanence + SERVICING[bond["deferral"]][is_cumulative] + subordination) / 100, "scored"


write_answers((bond["id"], *credit(bond)) for bond in read_bonds())
