import { messageOf } from "@polarweave/core/internal";
import type { Blueprint, Executor, PluginSet, PluginStamp } from "@polarweave/sim/internal";
import type { Redis } from "ioredis";
import { unpack } from "./parcel.js";
import { type JobData, type Outcome, RELEASE, runKey } from "./protocol.js";

const KEPT_BLUEPRINTS = 32;

interface Vetted {
  blueprint: Blueprint;
  refusal?: string;
}

/** Runs the jobs whose plugins are exactly this worker's own, and refuses the rest. */
export class JobRunner {
  readonly #vetted = new Map<string, Vetted>();
  /** The runs from which this worker has stepped aside, with the cause. */
  readonly #failures = new Map<string, string>();

  constructor(
    private readonly redis: Redis,
    private readonly plugins: PluginSet,
    private readonly executor: Executor,
  ) {}

  /** Returns nothing if the job's run is gone. */
  async run({ release, run, task: _, blueprint: id, ...batches }: JobData): Promise<Outcome | undefined> {
    // Redis may have evicted the job's data.
    if (run === undefined) return undefined;
    if (release !== RELEASE) return { refusal: `it has @polarweave/cluster ${RELEASE}, and the run has ${release}.` };
    const earlier = this.#failures.get(run);
    if (earlier) return { refusal: `it has failed before: ${earlier}` };
    const found = await this.#fetch(run, id);
    if (!found) return undefined;
    try {
      const { blueprint, refusal } = "blueprint" in found ? found : this.#vet(id, found);
      return refusal ? { refusal } : { result: await this.executor.run({ ...batches, blueprint }) };
    } catch (error) {
      this.#failures.set(run, messageOf(error));
      return { failure: messageOf(error) };
    }
  }

  async #fetch(run: string, id: string): Promise<Vetted | Buffer | null> {
    const known = this.#vetted.get(id);
    if (!known) return this.redis.hgetBuffer(runKey(run), id);
    return (await this.redis.exists(runKey(run))) ? known : null;
  }

  #vet(id: string, bytes: Buffer): Vetted {
    const blueprint = unpack(bytes);
    const vetted = { blueprint, refusal: blueprint.plugins.map((stamp) => this.#objectTo(stamp)).find(Boolean) };
    if (this.#vetted.size === KEPT_BLUEPRINTS) this.#vetted.clear();
    this.#vetted.set(id, vetted);
    return vetted;
  }

  #objectTo({ kind, name, source }: PluginStamp): string | undefined {
    const own = this.plugins.find(kind, name);
    if (!own) return `it has no ${kind} "${name}". Start it with the same --plugin.`;
    return this.plugins.stampOf(own).source === source
      ? undefined
      : `its ${kind} "${name}" is a different version. Start it with the same --plugin.`;
  }
}
