export { transmitAwgn } from "./awgn";
export { transmitDiscrete } from "./discrete";
