packages:
  - packages/*
  - apps/*
  - benchmarks
  - examples
  - tools/*

# Neither needs its script: esbuild finds its binary, and msgpackr falls back on JavaScript.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
