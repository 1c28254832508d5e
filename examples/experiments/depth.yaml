# yaml-language-server: $schema=../../apps/cli/schemas/experiment.schema.json
title: How deep must a block interleaver be?
esn0: -5.5:0.5:-3.5
maxFrames: 3e5
targetBer: 1e-3
links:
  - interleaver: cbi
  - interleaver: block:depth=4
  - interleaver: block:depth=8
  - interleaver: block:depth=16
  - interleaver: random:depth=16
