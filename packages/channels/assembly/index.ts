export { configureNoise, fillNormal, transmitAwgn } from "./awgn";
export { configureDfe, layOutDfe, transmitDfe } from "./dfe";
export { transmitDiscrete } from "./discrete";
export { extendNodes, interpolateGains } from "./doppler";
export { gainsFromNumbers } from "./gains";
export { configureSignal, drawFades, layOutModem, transmitGiven, transmitSymbols } from "./modem";
