packages:
  - apps/*
  - packages/*
  - examples
  - bench
  - checks
  - tools

# Newer majors of several of these need Node 22, and TypeScript 7 crashes tsup's declaration build.
catalog:
  "@types/node": ^20.19.0
  fast-check: ^4.11.1
  tsup: ^8.5.1
  typescript: ~5.9.3
  vitest: ^4.1.12
  zod: ^4.6.7

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
