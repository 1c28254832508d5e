plugins: [own.js]
esn0: -5,-4.5
seed: 4
links:
  - interleaver: cbi
  - { interleaver: "block:depth=16", rounds: 4, esn0: -5.2 }
  - { inner: "polar:n=256,k=64,decoder=bp" }
  - { outer: "ldpc:file=hamming.txt", interleaver: random, inner: "uncoded:n=16", channel: bsc, p: 0.03 }
  - { code: "polar:n=64,k=24,design=track", channel: own, p: 0.08 }
