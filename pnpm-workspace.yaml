packages:
  - packages/*
  - codemods/*
  - test
  - test/example-app
# Their binaries come as packages of their own, so their install scripts are not needed.
allowBuilds:
  "@parcel/watcher": false
  esbuild: false
