/** The WebAssembly module, with one character for each byte. `cargo xtask npm` writes `binary.js`. */
export const binary: string;
