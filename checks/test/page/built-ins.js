import channels from "@polarweave/channels";
import core from "@polarweave/core";
import interleavers from "@polarweave/interleavers";
import ldpc from "@polarweave/ldpc";
import polar from "@polarweave/polar";

export default [...core, ...polar, ...ldpc, ...interleavers, ...channels];
