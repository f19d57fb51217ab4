# What a case is made of, and the scales its ratings stand on.

subjects:
  entity:
    plural: entities
    title: Company
    description: A holding company, an insurer or a branch.
    aliases: [companies, issuers]
    id_aliases: [Company, Company name, Entity, Entity name, Name]
  instrument:
    plural: instruments
    title: Instrument
    description: A bond, hybrid, preferred share or surplus note.
    aliases: [securities, bonds, hybrids, debt]
    id_aliases: [ID_ISIN, ISIN, CUSIP, Instrument, Security, Name, Description, C0270]
  facility:
    plural: facilities
    title: Contingent capital facility
    description: An agreement under which a company can issue securities on terms fixed in advance.
    id_aliases: [Facility, Name]

scales:
  icr:
    title: Issuer and issue credit ratings
    levels: [aaa, aa+, aa, aa-, a+, a, a-, bbb+, bbb, bbb-, bb+, bb, bb-, b+, b, b-, ccc+, ccc, ccc-, cc, c]
  fsr:
    title: Financial strength ratings
    levels: [A++, A+, A, A-, B++, B+, B, B-, C++, C+, C, C-, D]
  rating_category:
    title: Rating categories of the holding company guidelines
    levels: [aaa, aa, a, bbb, bb, b]
  assessment:
    title: Effect on balance sheet strength
    levels: [positive, neutral, negative, very_negative]
