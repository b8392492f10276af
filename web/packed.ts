import { XzReadableStream } from "xz-decompress";

async function compile(packed: string): Promise<WebAssembly.Module> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const unpacked = new XzReadableStream(new Blob([bytes]).stream());
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** Compiles embedded code when it is first wanted, and only once for all who want it. */
export function compiler(packed: string): () => Promise<WebAssembly.Module> {
  let code: Promise<WebAssembly.Module> | undefined;
  return () => (code ??= compile(packed));
}
