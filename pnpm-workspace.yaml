packages:
  - packages/*
  - apps/*
  - benchmarks
  - examples
  - tools/*
