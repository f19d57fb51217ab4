# What a case is made of, and the scales its ratings stand on.

subjects:
  entity:
    plural: entities
    title: Company
    description: A holding company, an insurer or a branch.
    aliases: [companies, issuers, issuer]
    id_aliases: [Company, Company name, Entity, Entity name, Name, Issuer, Issuer name, Legal entity]
  instrument:
    plural: instruments
    title: Instrument
    description: A bond, hybrid, preferred share or surplus note.
    aliases: [securities, bonds, hybrids, debt]
    id_aliases:   # the most telling first
      [ID_ISIN, ISIN, ISIN code, ID_CUSIP, CUSIP, Identifier, Security ID, Instrument, Instrument name, Security,
       Security name, SECURITY_DES, Bond, Name, Description, C0270, Description of subordinated liabilities,
       C0190, Description of preference shares, Description of subordinated mutual members' accounts,
       Description of subordinated mutual member accounts]
  facility:
    plural: facilities
    title: Contingent capital facility
    description: An agreement under which a company can issue securities on terms fixed in advance.
    id_aliases: [Facility, Name]

scales:
  icr:
    title: Issuer and issue credit ratings
    levels: [aaa, aa+, aa, aa-, a+, a, a-, bbb+, bbb, bbb-, bb+, bb, bb-, b+, b, b-, ccc+, ccc, ccc-, cc, c]
    value_aliases:
      aaa: [aaa (Exceptional)]
      aa+: [aa+ (Superior)]
      aa: [aa (Superior)]
      aa-: [aa- (Superior)]
      a+: [a+ (Excellent)]
      a: [a (Excellent)]
      a-: [a- (Excellent)]
      bbb+: [bbb+ (Good)]
      bbb: [bbb (Good)]
      bbb-: [bbb- (Good)]
      bb+: [bb+ (Fair)]
      bb: [bb (Fair)]
      bb-: [bb- (Fair)]
      b+: [b+ (Marginal)]
      b: [b (Marginal)]
      b-: [b- (Marginal)]
      ccc+: [ccc+ (Weak)]
      ccc: [ccc (Weak)]
      ccc-: [ccc- (Weak)]
      cc: [cc (Very Weak)]
      c: [c (Poor)]
  fsr:
    title: Financial strength ratings
    levels: [A++, A+, A, A-, B++, B+, B, B-, C++, C+, C, C-, D]
    value_aliases:
      A++: [A++ (Superior)]
      A+: [A+ (Superior)]
      A: [A (Excellent)]
      A-: [A- (Excellent)]
      B++: [B++ (Good), B++ (Very Good)]
      B+: [B+ (Good), B+ (Very Good)]
      B: [B (Fair)]
      B-: [B- (Fair)]
      C++: [C++ (Marginal)]
      C+: [C+ (Marginal)]
      C: [C (Weak)]
      C-: [C- (Weak)]
      D: [D (Poor)]
  rating_category:
    title: Rating categories of the holding company guidelines
    levels: [aaa, aa, a, bbb, bb, b]
  assessment:
    title: Effect on balance sheet strength
    levels: [positive, neutral, negative, very_negative]
