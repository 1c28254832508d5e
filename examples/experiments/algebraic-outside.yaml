# yaml-language-server: $schema=../../apps/cli/schemas/experiment.schema.json
title: BCH and Reed-Solomon outside the paper's polar code
ebn0: 3.5:0.5:8
minErrors: 50
links:
  - { label: "BCH (255,191), none", outer: &bch "bch:n=255,k=191", interleaver: none }
  - { label: "BCH, CBI", outer: *bch, interleaver: cbi }
  - { label: "BCH, block of 64", outer: *bch, interleaver: "block:depth=64" }
  - { label: "RS (255,223), none", outer: &rs "rs:n=255,k=223", interleaver: none }
  - { label: "RS, CBI", outer: *rs, interleaver: cbi }
  - { label: "RS, block of 8, in bits", outer: *rs, interleaver: "block:depth=8,unit=1" }
  - { label: "RS, block of 8", outer: *rs, interleaver: "block:depth=8" }
