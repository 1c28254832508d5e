export const PROGRESS_SECONDS = 0.25;
/** No task is handed out during a chore, so a slow one, such as saving a large file, is followed by a longer rest. */
const REST_PER_CHORE = 20;

/** Returns a function that runs `action` if it has rested long enough since it last ended. */
export function paced(leastSeconds: number, action: () => void): () => void {
  let due = performance.now() + 1000 * leastSeconds;
  return () => {
    const start = performance.now();
    if (start < due) return;
    action();
    const end = performance.now();
    due = end + Math.max(1000 * leastSeconds, REST_PER_CHORE * (end - start));
  };
}
