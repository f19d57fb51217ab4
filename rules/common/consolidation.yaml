# What a company's figures take in: all that it and the companies below it have issued, but for what
# they hold among themselves.
subject: instrument

facts:
  lender: {type: link, to: entity, title: Company within the case that holds it}
  held_within_issuer: {type: boolean, title: Held by its issuer or a company below it}

decisions:
  lender:
    formula: otherwise(held_by, if(holder = affiliate, issuer.parent, not_applicable))
    note: An affiliate that is not named is taken to be the issuer's parent.
  held_within_issuer:
    formula: given(held_by) and held_by in issuer.group
    note: Every consolidation that holds its issuer then holds its lender, so it counts in none.

---
subject: entity

sets:
  group: {tree: subsidiaries, title: The company and all below it}
  group_instruments:
    tree: subsidiaries
    of: instruments
    unless_inside: lender
    title: Instruments of the company and all below it, but for those that they hold
  group_facilities: {tree: subsidiaries, of: facilities, title: Facilities of the company and all below it}
