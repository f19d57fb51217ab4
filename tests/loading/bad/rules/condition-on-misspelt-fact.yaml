#! rules.yaml:6:27: unknown fact "days_lat". Did you mean "days_late"? [unknown-fact]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {days_lat: over 30}, then: 5}
