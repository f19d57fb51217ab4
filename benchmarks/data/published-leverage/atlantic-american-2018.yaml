# In millions of dollars, model-transcribed. ../published-leverage.csv has AM Best's figure and what we suppose.
# Equity and AOCI: the SEC's XBRL company facts for CIK 8177.
# The trusts: https://www.sec.gov/Archives/edgar/data/8177/000114036122018619/R24.htm
name: Atlantic American 2018
as_of: 2018-12-31

entities:
  - {id: aame, type: holding_company, equity: 101.372, aoci: -7.535}

instruments:
  - {id: trust-1, issuer: aame, amount: 18.042, ranking: trust_preferred, issue_date: 2002-12-04,
     maturity: 2032-12-04, first_call: 2007-12-04, deferral: optional, max_deferral_years: 5}
  - {id: trust-2, issuer: aame, amount: 15.696, ranking: trust_preferred, issue_date: 2003-05-15,
     maturity: 2033-05-15, first_call: 2008-05-15, deferral: optional, max_deferral_years: 5}
