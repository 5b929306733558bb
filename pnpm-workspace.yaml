packages:
  - packages/*
  - codemods/*
  - test
  - test/example-app
