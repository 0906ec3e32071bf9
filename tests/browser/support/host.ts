import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const SITE = new URL("../../../dist/site/", import.meta.url);
const SUB_PATH = "/~teacher/scheduling/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
/** An empty page beside the site. */
export const COURSE_PAGE = "course.html";

/** A careless static host: the site is below a sub-path, with no special headers, and .wasm is plain text. */
export async function startHost() {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    const file = pathname.slice(SUB_PATH.length) || "index.html";
    if (file === COURSE_PAGE) return response.writeHead(200, { "content-type": "text/html" }).end("<!doctype html>");
    const body = pathname.startsWith(SUB_PATH) && (await readFile(new URL(`./${file}`, SITE)).catch(() => null));
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(body || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    address: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
