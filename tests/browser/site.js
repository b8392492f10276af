import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { ROOT } from "./harness.js";

/**
 * Serves dist/, and `html` as /host.html, for the length of the test `t`. Returns the address and
 * the paths that have been asked for.
 */
export async function serveSite(t, { html = "", headers = {} } = {}) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, ...headers });
    if (url === "/host.html") response.end(`<!doctype html><title>A course</title>${html}`);
    else response.end(url === "/favicon.ico" ? "" : readFileSync(join(ROOT, "dist", url)));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  return { address: `http://127.0.0.1:${server.address().port}`, requests };
}
