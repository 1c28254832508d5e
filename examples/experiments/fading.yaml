# yaml-language-server: $schema=../../apps/cli/schemas/experiment.schema.json
title: A Hamming outer code in fades that outlast a block
plugins: [../plugins/hamming.ts, ../plugins/rayleigh.ts]
channel: rayleigh:coherence=100
ebn0: 6:3:18
maxFrames: 5e4
targetBer: 1e-2
links:
  - { label: No interleaver, outer: hamming, inner: "polar:n=64,k=32", interleaver: none }
  - { label: Blind interleaver, outer: hamming, inner: "polar:n=64,k=32", interleaver: bi }
