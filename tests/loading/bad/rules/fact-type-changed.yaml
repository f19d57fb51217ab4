#! rules.yaml:4:17: "price" has type money at base/library.yaml:19. Keep that, or give your fact another name. [type-changed]
subject: loan
facts:
  price: {type: number}
