export { configureNoise, transmitAwgn } from "./awgn";
export { configureDfe, layOutDfe, transmitDfe } from "./dfe";
export { transmitDiscrete } from "./discrete";
export { extendNodes, interpolateGains } from "./doppler";
export { configureSignal, drawFades, layOutModem, transmitSymbols } from "./modem";
