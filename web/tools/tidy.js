// Runs clang-tidy on the given sources: node tidy.js JOBS FILE...
// A file that passed is not checked again until it, a header or the configuration changes.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const passed = join(process.env.DUBINS_BOUNDS_CACHE ?? "build/cache", "tidy");

/** Adds `file` and the project's headers that it includes, directly or not, to `found`. */
function addWithHeaders(file, found) {
  if (found.has(file)) return found;
  const text = readFileSync(file, "utf8");
  found.set(file, text);
  for (const [, name] of text.matchAll(/^#include "(.+)"/gm)) {
    const candidates = [dirname(file), "engine", "ui", "tests"].map((folder) => join(folder, name));
    const header = candidates.find(existsSync);
    if (header) addWithHeaders(header, found);
  }
  return found;
}

function compiledFiles(build) {
  const commands = JSON.parse(readFileSync(`${build}/compile_commands.json`, "utf8"));
  return new Set(commands.map((command) => command.file));
}

/** What em++ adds to the compiler's flags, and clang-tidy cannot know. */
async function emscriptenArguments() {
  const { stdout } = await run("em++", ["--cflags"]);
  const flags = stdout.trim().split(/\s+/);
  const sysroot = flags.find((flag) => flag.startsWith("--sysroot=")).split("=")[1];
  return [...flags, `-isystem${sysroot}/include/c++/v1`].map((flag) => `--extra-arg=${flag}`);
}

const [jobs, ...files] = process.argv.slice(2);
const queue = files.filter((file) => file.endsWith(".cpp"));
const wasmFiles = compiledFiles("build/wasm");
const nativeFiles = compiledFiles("build/native");
const wasmArguments = ["-p", "build/wasm", ...(await emscriptenArguments())];
const setup = (await run("clang-tidy", ["--version"])).stdout + readFileSync(".clang-tidy");

async function check(file) {
  const texts = [setup, ...addWithHeaders(file, new Map()).values()];
  const stamp = join(passed, createHash("sha256").update(texts.join("\0")).digest("hex"));
  if (existsSync(stamp)) return;
  const onlyWasm = wasmFiles.has(resolve(file)) && !nativeFiles.has(resolve(file));
  try {
    const build = onlyWasm ? wasmArguments : ["-p", "build/native"];
    await run("clang-tidy", ["--quiet", ...build, file], { maxBuffer: Infinity });
    writeFileSync(stamp, "");
  } catch (error) {
    console.error(error.stdout || error.message);
    process.exitCode = 1;
  }
}

mkdirSync(passed, { recursive: true });
await Promise.all(
  Array.from({ length: Number(jobs) }, async () => {
    while (queue.length > 0) await check(queue.shift());
  }),
);
