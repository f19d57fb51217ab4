#! methodology.yaml:1:1: expected one mapping. Start it with "format: 1" and a name. [wrong-shape]
