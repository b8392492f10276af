/** What Emscripten's script exports. The module is the settings object, filled in. */
export type Factory<Module> = (settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
}) => Promise<Module>;

/** Starts a module without Emscripten's loader, which would make a request. */
export function instantiate<Module>(
  factory: Factory<Module>,
  code: WebAssembly.Module,
): Promise<Module> {
  return new Promise((resolve, reject) => {
    factory({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(code, imports).then(done, reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
