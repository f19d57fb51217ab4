#! rules.yaml:4:33: there is no such date as 2025-02-30. Write it as year-month-day. [impossible-date]
subject: loan
facts:
  opened: {type: date, default: 2025-02-30}
