format: 1
name: library
sources:
  handbook: {title: The library handbook}
include: [library.yaml]
