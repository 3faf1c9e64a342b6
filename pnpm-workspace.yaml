packages:
  - packages/*
  - internal/*
  - apps/*

allowBuilds:
  node: true
nodeVersion: 24.21.0
engineStrict: true
# The entry scripts install explicitly: the automatic install only warns when it fails.
verifyDepsBeforeRun: false
