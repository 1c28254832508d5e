import { signal } from "@preact/signals";

/** What went wrong in the user's last action. */
export const errors = signal<string[]>([]);
export const notices = signal<string[]>([]);

export function complain(message: string): void {
  errors.value = [...new Set([...errors.value, message])];
}

export function notify(message: string): void {
  notices.value = [...new Set([...notices.value, message])];
}

export function clearMessages(): void {
  [errors.value, notices.value] = [[], []];
}
