export { configureNoise, transmitAwgn } from "./awgn";
export { configureDfe, layOutDfe, transmitDfe } from "./dfe";
export { transmitDiscrete } from "./discrete";
export { configureSignal, drawFades, layOutModem, transmitSymbols } from "./modem";
