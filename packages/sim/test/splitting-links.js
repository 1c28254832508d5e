// Short links of every kind, each where its FER is near 1e-4.
const rsc = (k, polynomials = "feedback=13,poly=15") => `conv:k=${k},${polynomials}`;
const twice = (join, code) => ({ join, outer: code, inner: code });

export const LINKS = {
  list: { code: "polar:n=64,k=24,decoder=scl,list=4,crc=crc8", ebn0: 5 },
  viterbi: { code: "conv:k=40,poly=15/17", ebn0: 5.5 },
  "soft hand-over": {
    outer: "bch:n=15,k=11,decoder=chase,flips=2",
    interleaver: "block:depth=2",
    inner: "conv:k=30,poly=7/5,decoder=bcjr",
    ebn0: 6,
  },
  feedback: { outer: "bch:n=31,k=21", interleaver: "block:depth=3", inner: "polar:n=64,k=31", rounds: 4, ebn0: 7.2 },
  "serial turbo": {
    outer: "conv:k=10,poly=7/5",
    interleaver: "random:depth=1",
    inner: rsc(24, "feedback=7,poly=5"),
    receiver: "turbo",
    rounds: 2,
    ebn0: 6.8,
  },
  parallel: { ...twice("parallel", rsc(40)), interleaver: "qpp:f1=3,f2=10", steps: "maxlog", ebn0: 4.2 },
  product: { ...twice("product", "bch:n=7,k=4,extended=true,flips=2"), rounds: 3, ebn0: 5 },
  fading: { code: "polar:n=64,k=32", channel: "fading:modulation=16qam,doppler=0.2", ebn0: 16 },
};
