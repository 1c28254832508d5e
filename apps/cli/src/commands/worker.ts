import { loadCluster, redisAddress } from "../cluster.js";
import { interruption } from "../interrupt.js";
import { say } from "../output/terminal.js";
import { pluginModules } from "../plugin-modules.js";

export async function runWorker(flags: { redis?: string | true; threads?: number; plugin?: string[] }): Promise<void> {
  const address = redisAddress(flags.redis);
  const [cluster, plugins] = await Promise.all([loadCluster(), pluginModules(flags.plugin)]);
  const { signal, arm } = interruption();
  arm();
  await cluster.runWorker({ ...address, plugins, threads: flags.threads, signal, onNotice: say });
}
