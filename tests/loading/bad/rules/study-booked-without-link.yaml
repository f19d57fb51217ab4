#! rules.yaml:3:32: "price" does not fit here. Write LINK.INPUT. [unknown-fact]
transactions:
  loan: {size: price, booked: {price: 1}}
