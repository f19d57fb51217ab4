name: One household
as_of: 2026-03-11
readers:
  - {id: card-1}
  - {id: card-2, guardian: card-1}
loans:
  - {id: atlas, borrower: card-1, due: 2026-03-01}
  - {id: cartoon, borrower: card-2, due: 2026-03-03, medium: film}
