packages:
  - packages/*
  - internal/*
  - apps/*

allowBuilds:
  node: true
  node-datachannel: false
  msgpackr-extract: false
  esbuild: false
  workerd: false
  sharp: false
  bufferutil: false
  utf-8-validate: false
nodeVersion: 24.21.0
engineStrict: true
# The entry scripts install explicitly: the automatic install only warns when it fails.
verifyDepsBeforeRun: false
