#! methodology.yaml:4:12: cannot read "1 January 2026". Write a date, such as 2041-07-01. [bad-value]
format: 1
name: house
effective: 1 January 2026
