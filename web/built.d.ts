// What the bundler (tools/bundle.js) supplies from the WebAssembly build.

declare module "built:engine.js" {
  const factory: import("./wasm").Factory<import("./engine/module").EngineModule>;
  export default factory;
}

declare module "built:app.js" {
  const factory: import("./wasm").Factory<import("./page/module").AppModule>;
  export default factory;
}

declare module "built:*.wasm" {
  /** Packed by xz, then in base 64. */
  const packed: string;
  export default packed;
}

declare module "built:worker" {
  /** engine/worker.ts as one script. */
  const source: string;
  export default source;
}

declare module "*.css" {
  const text: string;
  export default text;
}
