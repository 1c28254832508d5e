# DVB-S2's short frame at rate 8/9. Save table C.10 of ETSI EN 302 307-1 beside this file, as dvb-s2-short-8-9.txt.
title: DVB-S2, short frames at rate 8/9, on QPSK
channel: awgn:modulation=qpsk
ebn0: 3.5:0.1:3.8
maxFrames: 3e4
links:
  - label: LDPC alone
    code: ldpc:file=dvb-s2-short-8-9.txt,n=16200,schedule=layered
  - label: BCH outside LDPC
    outer: bch:n=14400,t=12,m=14,poly=0x402b
    interleaver: none
    inner: ldpc:file=dvb-s2-short-8-9.txt,n=16200,schedule=layered
    handover: hard
