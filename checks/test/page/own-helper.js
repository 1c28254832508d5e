export const flipped = (bit, isFlipped) => (bit === Number(isFlipped) ? 2 : -2);
