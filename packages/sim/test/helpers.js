import algebraic from "@polarweave/algebraic";
import channels from "@polarweave/channels";
import convolutional from "@polarweave/convolutional";
import core from "@polarweave/core";
import interleavers from "@polarweave/interleavers";
import ldpc from "@polarweave/ldpc";
import polar from "@polarweave/polar";

/** As objects they run in the calling thread, which spares a short run the start of its threads. */
export const PLUGINS = [...core, ...polar, ...ldpc, ...algebraic, ...convolutional, ...interleavers, ...channels];

export const PAPER_INNER = "polar:n=256,k=64,construction=tal-vardy,design=-3";

export const countsOf = ({ curves }) =>
  curves.map(({ points }) =>
    points.map((point) => [point.periods, point.failedPeriods, point.frameErrors, point.bitErrors, point.berInterval]),
  );
