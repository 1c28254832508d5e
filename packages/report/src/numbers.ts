/** Setting up a locale takes 30 ms, so whole numbers do without. */
export const count = (value: number): string =>
  Number.isSafeInteger(value) ? String(value).replace(/\B(?=(\d{3})+$)/g, ",") : value.toLocaleString("en-US");

export const rate = (value: number): string => (value === 0 ? "0" : value.toExponential(2));

export const interval = ([low, high]: readonly number[]): string => `[${rate(low)}, ${rate(high)}]`;

/** With two digits, rounded outward. */
export function roughInterval([low, high]: readonly number[]): string {
  const rounded = (value: number, round: typeof Math.floor): string => {
    const [digits, power] = value.toExponential(10).split("e");
    return value === 0 ? "0" : Number(`${round(Number(`${digits}e1`))}e${Number(power) - 1}`).toExponential(1);
  };
  return `[${rounded(low, Math.floor)}, ${rounded(high, Math.ceil)}]`;
}

export const decibels = (value: number | undefined): string =>
  value === undefined ? "" : value.toFixed(2).replace(/^-0\.00$/, "0.00");

export const significant = (value: number | undefined, digits = 4): string =>
  value === undefined ? "" : String(Number(value.toPrecision(digits)));

export function duration(seconds: number): string {
  if (seconds < 100) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  return seconds < 172800 ? `${(seconds / 3600).toFixed(1)} h` : `${significant(seconds / 86400, 2)} days`;
}
