import { replace } from "../state/setup.js";

/** The button that was pressed goes too, so the focus moves to where the removal can be undone. */
export function remove(rest: Parameters<typeof replace>[0]): void {
  replace(rest);
  document.getElementById("set-up-heading")?.focus({ preventScroll: true });
}
