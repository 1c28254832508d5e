// Constellations, demapping and error rates from their definitions.

export const MODULATIONS = { bpsk: 1, qpsk: 2, "8psk": 3, pam4: 2, "16qam": 4, "64qam": 6, "256qam": 8 };

const levelOf = ([first, ...rest]) =>
  rest.reduce((level, bit, j) => (1 - 2 * bit) * (2 ** (j + 1) - level), 1 - 2 * first);

function placeOf(modulation, bits) {
  const angle = ((levelOf(bits) + 1) * Math.PI) / 8;
  if (modulation === "8psk") return [Math.cos(angle), Math.sin(angle)];
  if (modulation === "bpsk" || modulation === "pam4") return [levelOf(bits), 0];
  return [levelOf(bits.slice(0, bits.length / 2)), levelOf(bits.slice(bits.length / 2))];
}

/** Every symbol, with a mean energy of 1. */
export function constellation(modulation) {
  const m = MODULATIONS[modulation];
  const labels = Array.from({ length: 2 ** m }, (_, value) => Array.from({ length: m }, (_, j) => (value >> j) & 1));
  const places = labels.map((bits) => placeOf(modulation, bits));
  const size = Math.sqrt(places.reduce((sum, [x, y]) => sum + x * x + y * y, 0) / places.length);
  return labels.map((bits, i) => ({ bits, place: places[i].map((value) => value / size) }));
}

/** The LLRs of a symbol's bits. */
export function demap(symbols, [x, y], gain, n0, demapper) {
  const scores = symbols.map(({ place }) => -((x - gain * place[0]) ** 2 + (y - gain * place[1]) ** 2) / n0);
  const weigh = (j, value) => {
    const own = scores.filter((_, i) => symbols[i].bits[j] === value);
    const best = Math.max(...own);
    return demapper === "maxlog" ? best : best + Math.log(own.reduce((sum, score) => sum + Math.exp(score - best), 0));
  };
  return symbols[0].bits.map((_, j) => weigh(j, 0) - weigh(j, 1));
}

function integral(f, to, steps = 2000) {
  let sum = 0;
  for (let i = 0.5; i < steps; i++) sum += f((i * to) / steps);
  return (sum * to) / steps;
}

/**
 * The bit error rate of nearest-point decisions, by Craig's form of the Gaussian tail. `average(s)` is the mean of
 * exp(-s Es/N0) over the fading.
 */
export function bitErrorRate(modulation, average) {
  const wedge = (angle, distance) =>
    integral((theta) => average(distance ** 2 / Math.sin(theta) ** 2), angle) / (2 * Math.PI);
  if (modulation === "8psk") {
    const [past1, past3] = [1, 3].map((eighths) =>
      wedge(Math.PI * (1 - eighths / 8), Math.sin((eighths * Math.PI) / 8)),
    );
    // Lee, "Computation of the Bit Error Rate of Coherent M-ary PSK with Gray Code Bit Mapping": steps 3 to 5 cost 2 bits on average.
    return (2 * past1 + 2 * past3) / 3;
  }
  // Cho and Yoon, "On the General BER Expression of One- and Two-Dimensional Amplitude Modulations".
  const axes = modulation === "bpsk" || modulation === "pam4" ? 1 : 2;
  const [width, levels] = [MODULATIONS[modulation] / axes, 2 ** (MODULATIONS[modulation] / axes)];
  const unit = Math.sqrt(3 / (axes * (levels ** 2 - 1)));
  let sum = 0;
  for (let k = 1; k <= width; k++) {
    for (let i = 0; i < (1 - 2 ** -k) * levels; i++) {
      const turn = (i * 2 ** (k - 1)) / levels;
      sum +=
        (-1) ** Math.floor(turn) * (2 ** (k - 1) - Math.floor(turn + 0.5)) * 4 * wedge(Math.PI / 2, (2 * i + 1) * unit);
    }
  }
  return sum / levels / width;
}

export const riceAverage = (esn0, rice) => (s) => {
  const x = s * 10 ** (esn0 / 10);
  return rice === undefined ? Math.exp(-x) : ((1 + rice) / (1 + rice + x)) * Math.exp((-rice * x) / (1 + rice + x));
};
