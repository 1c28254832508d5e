# yaml-language-server: $schema=../../apps/cli/schemas/experiment.schema.json
title: A Hamming outer code in fading
plugins: [../plugins/hamming.ts, ../plugins/rayleigh.ts]
channel: rayleigh:coherence=8
ebn0: 4:2:10
maxFrames: 5e4
targetBer: 1e-3
links:
  - { label: No interleaver, outer: hamming, inner: "polar:n=64,k=32", interleaver: none }
  - { label: Blind interleaver, outer: hamming, inner: "polar:n=64,k=32", interleaver: bi }
