packages:
  - packages/*
  - apps/*
  - benchmarks
  - examples
  - tools/*

# It falls back on JavaScript.
ignoredBuiltDependencies:
  - msgpackr-extract
