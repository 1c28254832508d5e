# yaml-language-server: $schema=../../apps/cli/schemas/experiment.schema.json
title: Does CBI afford a higher rate, or a simpler outer decoder?
esn0: -4.5:0.25:-2
targetBer: 1e-4
links:
  - { label: "No interleaver, k = 64", interleaver: none }
  - { label: "CBI, k = 72", interleaver: cbi, inner: "polar:n=256,k=72,construction=tal-vardy,design=-3" }
  - { label: "CBI, k = 80", interleaver: cbi, inner: "polar:n=256,k=80,construction=tal-vardy,design=-3" }
  - { label: "CBI, k = 88", interleaver: cbi, inner: "polar:n=256,k=88,construction=tal-vardy,design=-3" }
  - { label: "CBI, k = 64, 3 outer iterations", interleaver: cbi, outer: "tanner:iterations=3", esn0: "-4.5:0.25:-2.5" }
