// The boundary with WebAssembly, whose side of it is `host.rs`.

import { binary } from "./binary.js";

/**
 * @typedef {"tokenize" | "scan_module" | "strip_literals" | "decode" | "number"} Name
 * @typedef {Record<Name, (units: number, bits: number) => void> & { memory: WebAssembly.Memory }} Exports
 */

/** A memory cannot shrink, so one that has grown past this many bytes is given up. */
const MOST_KEPT = 2 ** 27;

const encoder = new TextEncoder();

/** @type {WebAssembly.Module | undefined} */
let compiled;

/** @type {Instance | undefined} */
let idle;

/**
 * Runs one of the module's functions on `text`. The arrays that it answers with are the caller's to keep.
 * @param {Name} name
 * @param {string} text
 * @param {number} bits
 * @returns {Uint8Array[]}
 */
export function call(name, text, bits) {
  const instance = idle ?? new Instance();
  /** @type {Uint8Array[]} */
  const arrays = [];
  // A call that fails leaves its instance half way, so the next one makes another.
  idle = undefined;
  instance.current = { text, arrays };
  try {
    instance.exports[name](text.length, bits);
  } catch (cause) {
    throw new RangeError(`there is not enough memory for a source of ${text.length} UTF-16 units`, { cause });
  }
  instance.current = NO_CALL;
  idle = instance.exports.memory.buffer.byteLength <= MOST_KEPT ? instance : undefined;
  return arrays;
}

/** @type {{ text: string, arrays: Uint8Array[] }} */
const NO_CALL = { text: "", arrays: [] };

/** The module, and the two functions that it imports. A pointer comes signed, and `>>> 0` reads it as unsigned. */
class Instance {
  current = NO_CALL;

  constructor() {
    compiled ??= new WebAssembly.Module(bytes());
    const host = { read: this.read.bind(this), write: this.write.bind(this) };
    this.exports = /** @type {Exports} */ (new WebAssembly.Instance(compiled, { host }).exports);
  }

  /**
   * @param {number} to
   * @param {number} capacity
   */
  read(to, capacity) {
    const room = new Uint8Array(this.exports.memory.buffer, to >>> 0, capacity);
    return encoder.encodeInto(this.current.text, room).written;
  }

  /**
   * The copies share one buffer, since making one takes as long as lexing some lines.
   * @param {number} arrays
   * @param {number} count
   */
  write(arrays, count) {
    const { buffer } = this.exports.memory;
    const table = new Uint32Array(buffer, arrays >>> 0, 2 * count);
    let total = 0;
    for (let index = 0; index < count; index++) {
      total += table[2 * index + 1];
    }
    const shared = new ArrayBuffer(total);
    for (let index = 0, offset = 0; index < count; index++) {
      const copy = new Uint8Array(shared, offset, table[2 * index + 1]);
      copy.set(new Uint8Array(buffer, table[2 * index], copy.length));
      this.current.arrays.push(copy);
      offset += copy.length;
    }
  }
}

/**
 * The same bytes, read as numbers of 32 bits.
 * @param {Uint8Array} bytes
 */
export function words({ buffer, byteOffset, length }) {
  return new Uint32Array(buffer, byteOffset, length / 4);
}

function bytes() {
  // In Node.js, this saves the first call some milliseconds.
  if (typeof Buffer === "function") {
    return Buffer.from(binary, "latin1");
  }
  const array = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) {
    array[index] = binary.charCodeAt(index);
  }
  return array;
}
