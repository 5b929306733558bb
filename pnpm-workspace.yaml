packages:
  - packages/*
  - codemods/*
  - test
  - test/example-app
# Its binary comes as a package of its own, so its install script is not needed.
allowBuilds:
  esbuild: false
