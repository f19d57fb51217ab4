#! rules.yaml:6:47: a chart needs two money facts or more. List the parts, and then their total. [chart-without-parts]
topics:
  fines:
    title: Fines
    sections:
      - {subject: loan, facts: [fine], chart: stack}
