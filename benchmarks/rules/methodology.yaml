format: 1
name: benchmark
title: Three small tables and a sum
include: [scores.yaml]
