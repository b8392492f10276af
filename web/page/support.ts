const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** A type section with one function that takes a 128-bit vector. */
const USES_SIMD = [...HEADER, 1, 5, 1, 0x60, 1, 0x7b, 0];
/** An empty section of exception tags. */
const USES_EXCEPTIONS = [...HEADER, 13, 1, 0];

const ADVICE = "A current Chrome, Edge, Firefox or Safari has it.";

export const NO_WEBGL =
  "Dubins Bounds draws with WebGL 2, which this browser lacks or has turned off. " +
  `${ADVICE} If yours is current, turn on hardware acceleration in its settings.`;

/** What this browser lacks for running the modules, in plain words. */
export function missingFeature(): string | undefined {
  const lacks = (feature: string) =>
    `Dubins Bounds needs ${feature}, which this browser lacks or has turned off. ${ADVICE}`;
  if (typeof WebAssembly === "undefined") return lacks("WebAssembly");
  if (!WebAssembly.validate(new Uint8Array(USES_SIMD))) return lacks("WebAssembly SIMD");
  if (!WebAssembly.validate(new Uint8Array(USES_EXCEPTIONS))) {
    return lacks("WebAssembly exceptions");
  }
  if (typeof Worker === "undefined") return lacks("web workers");
  return undefined;
}
