# Every level of each scale, read on the other.
name: ICR to FSR and back
as_of: 2025-12-31
entities:
  - {id: icr-aaa, type: operating_company, published_icr: aaa}
  - {id: icr-aa+, type: operating_company, published_icr: aa+}
  - {id: icr-aa, type: operating_company, published_icr: aa}
  - {id: icr-aa-, type: operating_company, published_icr: aa-}
  - {id: icr-a+, type: operating_company, published_icr: a+}
  - {id: icr-a, type: operating_company, published_icr: a}
  - {id: icr-a-, type: operating_company, published_icr: a-}
  - {id: icr-bbb+, type: operating_company, published_icr: bbb+}
  - {id: icr-bbb, type: operating_company, published_icr: bbb}
  - {id: icr-bbb-, type: operating_company, published_icr: bbb-}
  - {id: icr-bb+, type: operating_company, published_icr: bb+}
  - {id: icr-bb, type: operating_company, published_icr: bb}
  - {id: icr-bb-, type: operating_company, published_icr: bb-}
  - {id: icr-b+, type: operating_company, published_icr: b+}
  - {id: icr-b, type: operating_company, published_icr: b}
  - {id: icr-b-, type: operating_company, published_icr: b-}
  - {id: icr-ccc+, type: operating_company, published_icr: ccc+}
  - {id: icr-ccc, type: operating_company, published_icr: ccc}
  - {id: icr-ccc-, type: operating_company, published_icr: ccc-}
  - {id: icr-cc, type: operating_company, published_icr: cc}
  - {id: icr-c, type: operating_company, published_icr: c}

  - {id: fsr-A++, type: operating_company, published_fsr: A++}
  - {id: fsr-A+, type: operating_company, published_fsr: A+}
  - {id: fsr-A, type: operating_company, published_fsr: A}
  - {id: fsr-A-, type: operating_company, published_fsr: A-}
  - {id: fsr-B++, type: operating_company, published_fsr: B++}
  - {id: fsr-B+, type: operating_company, published_fsr: B+}
  - {id: fsr-B, type: operating_company, published_fsr: B}
  - {id: fsr-B-, type: operating_company, published_fsr: B-}
  - {id: fsr-C++, type: operating_company, published_fsr: C++}
  - {id: fsr-C+, type: operating_company, published_fsr: C+}
  - {id: fsr-C, type: operating_company, published_fsr: C}
  - {id: fsr-C-, type: operating_company, published_fsr: C-}
  - {id: fsr-D, type: operating_company, published_fsr: D}
expect:
  "2005": &in-every-edition
    icr-aaa: {fsr: A++}
    icr-aa+: {fsr: A++}
    icr-aa: {fsr: A+}
    icr-aa-: {fsr: A+}
    icr-a+: {fsr: A}
    icr-a: {fsr: A}
    icr-a-: {fsr: A-}
    icr-bbb+: {fsr: B++}
    icr-bbb: {fsr: B++}
    icr-bbb-: {fsr: B+}
    icr-bb+: {fsr: B}
    icr-bb: {fsr: B}
    icr-bb-: {fsr: B-}
    icr-b+: {fsr: C++}
    icr-b: {fsr: C++}
    icr-b-: {fsr: C+}
    icr-ccc+: {fsr: C}
    icr-ccc: {fsr: C}
    icr-ccc-: {fsr: C-}
    icr-cc: {fsr: C-}
    icr-c: {fsr: D}

    # An FSR alone gives the lower ICR of its band.
    fsr-A++: {icr: aa+, icr_of_fsr_best: aa+, icr_of_fsr_worst: aa+}
    fsr-A+: {icr: aa-, icr_of_fsr_best: aa-, icr_of_fsr_worst: aa-}
    fsr-A: {icr: a, icr_of_fsr_best: a, icr_of_fsr_worst: a}
    fsr-A-: {icr: a-, icr_of_fsr_best: a-, icr_of_fsr_worst: a-}
    fsr-B++: {icr: bbb, icr_of_fsr_best: bbb, icr_of_fsr_worst: bbb}
    fsr-B+: {icr: bbb-, icr_of_fsr_best: bbb-, icr_of_fsr_worst: bbb-}
    fsr-B: {icr: bb, icr_of_fsr_best: bb, icr_of_fsr_worst: bb}
    fsr-B-: {icr: bb-, icr_of_fsr_best: bb-, icr_of_fsr_worst: bb-}
    fsr-C++: {icr: b, icr_of_fsr_best: b, icr_of_fsr_worst: b}
    fsr-C+: {icr: b-, icr_of_fsr_best: b-, icr_of_fsr_worst: b-}
    fsr-C: {icr: ccc, icr_of_fsr_best: ccc, icr_of_fsr_worst: ccc}
    fsr-C-: {icr: cc, icr_of_fsr_best: cc, icr_of_fsr_worst: cc}
    fsr-D: {icr: c, icr_of_fsr_best: c, icr_of_fsr_worst: c}
  "2014": *in-every-edition
  "2025": *in-every-edition
