# DVB-S2's short frame at rate 3/5. Save table C.5 of ETSI EN 302 307-1 beside this file, as dvb-s2-short-3-5.txt.
# The first bit of a symbol is the least reliable, here as in the standard, and the order 2/1/0 gives it parity bits.
title: DVB-S2, short frames at rate 3/5, on 8PSK
channel: awgn:modulation=8psk
maxFrames: 1e4
links:
  - &plain
    label: No bit interleaver
    outer: bch:n=9720,t=12,m=14,poly=0x402b
    interleaver: none
    inner: ldpc:file=dvb-s2-short-3-5.txt,n=16200,schedule=layered
    handover: hard
    ebn0: 2.9:0.1:3.3
  - <<: *plain
    label: Three columns
    channelInterleaver: matrix:columns=3,order=2/1/0
    ebn0: 2.7:0.1:3
