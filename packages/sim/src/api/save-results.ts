import type { Results } from "../generated/result-types.js";
import type { Host } from "./host.js";

export async function saveResultsOn(
  host: Host,
  name: string,
  results: Results,
  onNotice: (message: string) => void = () => {},
): Promise<Results> {
  const store = await host.openResults(name, onNotice);
  try {
    return store.save(results);
  } finally {
    store.close();
  }
}
