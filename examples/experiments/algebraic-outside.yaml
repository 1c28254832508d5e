# yaml-language-server: $schema=../../apps/cli/schemas/experiment.schema.json
title: BCH and Reed-Solomon outside the paper's polar code
ebn0: 2.5:0.1:3.9
minErrors: 50
links:
  - { label: "BCH, none", outer: &bch "bch:n=255,k=191", interleaver: none, ebn0: "3.5:0.5:6.5" }
  - { label: "BCH, CBI", outer: *bch, interleaver: cbi, ebn0: "3.5:0.5:6" }
  - { label: "BCH, block of 37", outer: *bch, interleaver: "block:depth=37", ebn0: "2.9:0.2:4.1" }
  - { label: "RS, none", outer: &rs "rs:n=255,k=223", interleaver: none, ebn0: "2.8:0.25:3.8" }
  - { label: "RS, CBI", outer: *rs, interleaver: cbi }
  - { label: "RS, block of 8, in bits", outer: *rs, interleaver: "block:depth=8,unit=1" }
  - { label: "RS, block of 8", outer: *rs, interleaver: "block:depth=8" }
