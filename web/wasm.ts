/** What Emscripten's script exports. The module is the settings object, filled in. */
export type Factory<Module> = (settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
}) => Promise<Module>;

async function compile(packed: string): Promise<WebAssembly.Module> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** Compiles embedded code when it is first wanted, and only once for all who want it. */
export function compiler(packed: string): () => Promise<WebAssembly.Module> {
  let code: Promise<WebAssembly.Module> | undefined;
  return () => (code ??= compile(packed));
}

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
