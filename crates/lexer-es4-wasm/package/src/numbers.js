// The values of numeric literals, written as the `lexkit` command writes them.

import { call } from "./wasm.js";

/**
 * @typedef {object} Numeric
 * @property {"f64" | "f32" | "long" | "ulong"} type
 * @property {string} bits
 * @property {string} value
 */

/** @type {Numeric["type"][]} */
const TYPES = ["f64", "f32", "long", "ulong"];

/**
 * @param {string} written
 * @param {number} options
 * @returns {Numeric}
 */
export function number(written, options) {
  const [{ buffer }] = call("number", written, options);
  const [bits, index] = new BigUint64Array(buffer);
  const type = TYPES[Number(index)];
  const value =
    type === "f64" ? layOut(new Float64Array(buffer)[0], -5, 15)
    : type === "f32" ? layOut(shortest(new Float32Array(buffer)[0]), -6, 12)
    : String(bits);
  return { type, bits: bits.toString(16).toUpperCase().padStart(type === "f32" ? 8 : 16, "0"), value };
}

/**
 * The number with the fewest digits that rounds to the same `f32`.
 * @param {number} single
 */
function shortest(single) {
  for (let digits = 1; ; digits++) {
    const rounded = Number(single.toPrecision(digits));
    if (Math.fround(rounded) === single) {
      return rounded;
    }
  }
}

/**
 * It has an exponent unless that would be from `least` to `most`.
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function layOut(value, least, most) {
  const [digits, exponent] = value.toExponential().split("e");
  const power = Number(exponent);
  return value === Infinity ? "inf" : least <= power && power <= most ? String(value) : `${digits}e${power}`;
}

/**
 * In decimal. Changing radix takes more than linear time, so a huge one stays in hex.
 * @param {string} written
 */
export function bigInteger(written) {
  const digits = written.slice(0, -1).replaceAll("_", "");
  if (!/^0[box]/i.test(digits)) {
    return digits;
  }
  const value = BigInt(digits);
  return value >> 16384n === 0n ? String(value) : `0x${value.toString(16)}`;
}
