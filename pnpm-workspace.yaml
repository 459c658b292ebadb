packages:
  - packages/*
  - examples
  - tools/bench

# These ship their binaries as packages, so their install scripts have nothing to do.
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
