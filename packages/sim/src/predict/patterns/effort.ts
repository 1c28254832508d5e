// Which of its two steps a prediction that is not sharp enough should spend more on.

import type { Demand } from "../method.js";
import type { Forecast } from "./forecast.js";

export interface Effort {
  /** Of the sample of blocks. */
  batches: number;
  replays: number;
}

/** With fewer failed blocks than this, replays may be uncertain because they meet the same few again and again. */
const VARIED_SAMPLE = 20000;
const MOST_GROWTH = 8;

const gap = (a: number, b: number): number => (a > 0 && b > 0 ? Math.abs(Math.log(a / b)) : Infinity);

/** A width falls as the root of the effort. Powers of two let links that share a sample ask for the same. */
const growthFor = (width: number, wanted: number): number =>
  Math.min(MOST_GROWTH, 2 ** Math.max(1, Math.ceil(2 * Math.log2(width / wanted)) || Infinity));

/** Returns nothing if the demand is met, or if no effort up to `most` would bring it much nearer. */
export function moreEffort(
  { effort, forecast, failedBlocks }: { effort: Effort; forecast: Forecast; failedBlocks: number },
  { measures, ends, width: allowed }: Demand,
  most: Effort,
): Effort | undefined {
  const widest = (of: (estimate: Forecast["fer"], end: 0 | 1) => number): number =>
    Math.max(...measures.flatMap((measure) => ends.map((end) => of(forecast[measure], end))));
  if (widest(({ rate, interval }, end) => gap(interval[end], rate)) <= allowed) return undefined;
  const ofSample = widest(({ rate, sampleInterval }, end) => gap(sampleInterval[end], rate));
  const ofReplays =
    forecast.replays === 0 ? 0 : widest(({ interval, sampleInterval }, end) => gap(interval[end], sampleInterval[end]));

  const [canSample, canReplay] = [most.batches >= 1.5 * effort.batches, most.replays >= 1.5 * effort.replays];
  const isVaried = failedBlocks >= VARIED_SAMPLE;
  // Until a replay has failed, nothing tells which of the two is short, except the size of the sample.
  const isBlind = forecast.fer.rate === 0;
  const forSample = Math.max(allowed / 2, allowed - ofReplays);
  const forReplays = ofSample < allowed ? Math.min(allowed / 2, allowed - ofSample) : ofSample / 3;
  const samples = canSample && (isBlind ? !isVaried : ofSample > forSample || (!canReplay && !isVaried));
  const replays = canReplay && (isBlind ? ofReplays > 0 : ofReplays > forReplays);
  if (!samples && !replays) return undefined;
  return {
    batches: samples ? Math.min(most.batches, effort.batches * growthFor(ofSample, forSample)) : effort.batches,
    replays: replays ? Math.min(most.replays, effort.replays * growthFor(ofReplays, forReplays)) : effort.replays,
  };
}
