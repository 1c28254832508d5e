// Arithmetic in GF(2^m), by the tables that src/field.ts builds and documents.
import { item } from "../../core/assembly/lanes";

/** 2^m - 1. */
export let order = 0;
let powers: usize = 0;
let logs: usize = 0;
let quadraticRoots: usize = 0;

export function configureField(fieldOrder: i32, powerTable: usize, logTable: usize, rootTable: usize): void {
  order = fieldOrder;
  powers = powerTable;
  logs = logTable;
  quadraticRoots = rootTable;
}

// @inline
export function power(exponent: i32): i32 {
  return item(powers, exponent);
}

// @inline
export function logOf(element: i32): i32 {
  return item(logs, element);
}

// @inline
export function times(a: i32, b: i32): i32 {
  return power(logOf(a) + logOf(b));
}

/** `b` is not 0. */
// @inline
export function over(a: i32, b: i32): i32 {
  return power(logOf(a) + order - logOf(b));
}

/** An exponent below twice the order, brought below the order. */
// @inline
export function reduced(exponent: i32): i32 {
  return <i32>min<u32>(exponent, exponent - order);
}

/** The product of two exponents, brought below the order. */
// @inline
export function exponentTimes(a: i32, b: i32): i32 {
  return <i32>((<u32>a * <u32>b) % <u32>order);
}

/** A y with y^2 + y = c, or 0 if there is none. The other is y + 1. */
// @inline
export function solveQuadratic(c: i32): i32 {
  return item(quadraticRoots, c);
}
