# The engine knows nothing of insurance. These rules work out a library's late fees.
format: 1
name: library
title: Late fees
sources:
  bylaws: {title: Lending by-laws of a made-up library}
include: [fees.yaml]
