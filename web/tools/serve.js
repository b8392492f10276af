// Serves dist/ on this machine only. PORT chooses the port.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

const USUAL_PORT = 8080;
const TYPES = { html: "text/html", js: "text/javascript" };

const server = createServer(async (request, response) => {
  const path = request.url.split("?")[0];
  const [, name, extension] =
    /^\/([\w-]+\.(html|js))$/.exec(path === "/" ? "/index.html" : path) ?? [];
  const content = name && (await readFile(`dist/${name}`).catch(() => undefined));
  response.writeHead(content ? 200 : 404, {
    "Content-Type": `${content ? TYPES[extension] : "text/plain"}; charset=utf-8`,
    "Cache-Control": "no-cache",
  });
  response.end(content ?? "Not found\n");
});

server.on("listening", () => {
  console.log(`\nDubins Bounds is at http://127.0.0.1:${server.address().port}/ (Ctrl-C stops it)`);
});
server.on("error", (error) => {
  if (error.code === "EADDRINUSE" && !process.env.PORT) {
    server.listen(0, "127.0.0.1");
  } else {
    console.error(`The page cannot be served: ${error.message}`);
    process.exitCode = 1;
  }
});
server.listen(Number(process.env.PORT ?? USUAL_PORT), "127.0.0.1");
