# yaml-language-server: $schema=../../apps/cli/schemas/experiment.schema.json
title: The paper's links, and two that it does not try
targetBer: 1e-4
minErrors: 400
links:
  - { label: "No interleaver, SC", interleaver: none, esn0: "-5.5:0.25:-2.25" }
  - { label: "BI, SC", interleaver: bi, esn0: "-5.5:0.25:-4.25" }
  - { label: "CBI, SC", interleaver: cbi, esn0: "-5.5:0.25:-3.25" }
  - label: No interleaver, BP, soft hand-over
    inner: &bp polar:n=256,k=64,construction=tal-vardy,design=-3,decoder=bp
    esn0: -5.5:0.25:-2.75
  - { label: "No interleaver, BP, hard hand-over", inner: *bp, handover: hard, esn0: "-5.5:0.25:-2.75" }
  - { label: "Block 16, SC", interleaver: "block:depth=16", esn0: "-5.5:0.25:-4" }
  - { label: The Tanner code alone, code: tanner, ebn0: "3:0.25:4.25" }
