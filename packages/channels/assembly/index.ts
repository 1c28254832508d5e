export { configureNoise, transmitAwgn } from "./awgn";
export { transmitDiscrete } from "./discrete";
export { configureSignal, drawFades, layOutModem, transmitSymbols } from "./modem";
