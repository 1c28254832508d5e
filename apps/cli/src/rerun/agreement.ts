// Whether a run gave again what a results file holds.
import { nameOfPlace, type Results, type RunRecord, runsOf } from "@polarweave/sim";

/** By curve and place, the counts of each point and the rates of each prediction. */
function figuresOf({ curves }: Results): Map<string, string> {
  return new Map(
    curves.flatMap(({ id, points, predictions = [] }) => [
      ...points.map((at): [string, string] => [
        `${id} ${nameOfPlace(at)}`,
        `${at.frames} ${at.frameErrors} ${at.bitErrors}`,
      ]),
      ...predictions.map((at): [string, string] => [`${id} ${nameOfPlace(at)} predicted`, at.ber.toPrecision(6)]),
    ]),
  );
}

function causesOf(stored: Results, results: Results): string[] {
  const [runs, now] = [runsOf(stored), results.made?.versions ?? {}];
  const others = runs.flatMap(({ versions }) =>
    Object.entries(versions).flatMap(([name, version]) =>
      name !== "node" && (now[name] ?? version) !== version ? `${name} ${version}` : [],
    ),
  );
  const wasCutShort = stored.curves.some(({ unfinished, search }) => unfinished || (search && !search.outcome));
  return [
    stored.made?.partial && "Some of its work is from an earlier release, which did not say what made it.",
    runs.some(({ command }) => command === "design") && "Some of its work is that of a design.",
    runs.some(({ experiment }) => experiment.maxTime) && "With a time limit, counts depend on speed.",
    wasCutShort && "It holds a run that had not ended.",
    others.length > 0 && `It was made with ${[...new Set(others)].join(", ")}.`,
  ].flatMap((cause) => cause || []);
}

/** It speaks only of the curves of the runs that were `repeated`. */
export function describeAgreement(file: string, stored: Results, repeated: RunRecord[], results: Results): string {
  const ids = new Set(repeated.flatMap((run) => run.ids));
  const curves = stored.curves.filter(({ id }) => ids.has(id));
  const [before, after] = [figuresOf({ ...stored, curves }), figuresOf(results)];
  const whose = curves.length < stored.curves.length ? "the curves that were run again" : file;
  const differing = [...before].filter(([place, figures]) => after.get(place) !== figures).length;
  if (differing === 0) return `Every point of ${whose} came out the same.`;
  return [
    `${differing} of the ${before.size} points of ${whose} did not come out the same.`,
    ...causesOf(stored, results),
  ].join(" ");
}
