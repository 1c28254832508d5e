import { messageOf } from "@polarweave/core/internal";
import {
  type Executor,
  type PackedBlueprint,
  type PluginSet,
  type PluginStamp,
  shareBytes,
  unpack,
} from "@polarweave/sim/internal";
import type { Redis } from "ioredis";
import { type JobData, type Outcome, RELEASE, runKey } from "./protocol.js";

const KEPT_BLUEPRINTS = 32;

interface Vetted {
  blueprint: PackedBlueprint;
  refusal?: string;
}

/** Runs the jobs whose plugins are exactly this worker's own, and refuses the rest. */
export class JobRunner {
  readonly #vetted = new Map<string, Vetted>();

  constructor(
    private readonly redis: Redis,
    private readonly plugins: PluginSet,
    private readonly executor: Executor,
  ) {}

  /** Returns nothing if the job's run is gone. */
  async run({ release, run, task: _, blueprint: id, ...batches }: JobData): Promise<Outcome | undefined> {
    if (release !== RELEASE) return { refusal: `it has @polarweave/cluster ${RELEASE}, and the run has ${release}.` };
    const vetted = await this.#fetch(run, id);
    if (!vetted) return undefined;
    if (vetted.refusal) return { refusal: vetted.refusal };
    return this.executor.run({ ...batches, blueprint: vetted.blueprint }).then(
      (result) => ({ result }),
      (error) => ({ failure: messageOf(error) }),
    );
  }

  async #fetch(run: string, id: string): Promise<Vetted | undefined> {
    const known = this.#vetted.get(id);
    if (known) return (await this.redis.exists(runKey(run))) ? known : undefined;
    const bytes = await this.redis.hgetBuffer(runKey(run), id);
    if (!bytes) return undefined;
    const blueprint = shareBytes(bytes);
    const vetted = {
      blueprint,
      refusal: unpack(blueprint)
        .plugins.map((stamp) => this.#objectTo(stamp))
        .find(Boolean),
    };
    if (this.#vetted.size === KEPT_BLUEPRINTS) this.#vetted.clear();
    this.#vetted.set(id, vetted);
    return vetted;
  }

  #objectTo({ kind, name, source }: PluginStamp): string | undefined {
    const own = this.plugins.find(kind, name);
    if (!own) return `it has no ${kind} "${name}". Start it with the same --plugin.`;
    return this.plugins.stampOf(own).source === source ? undefined : `its ${kind} "${name}" is a different version.`;
  }
}
