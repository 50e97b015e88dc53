packages:
  - packages/*
  - apps/*
  - benchmarks
  - tools/*
