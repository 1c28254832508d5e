export { configureNoise, fillNormal, transmitAwgn } from "./awgn";
export { configureDfe, layOutDfe, transmitDfe } from "./dfe";
export { transmitDiscrete } from "./discrete";
export { gainsFromNumbers } from "./gains";
export { extendNodes, interpolateGains } from "./doppler";
export { configureSignal, drawFades, layOutModem, transmitGiven, transmitSymbols } from "./modem";
