import { serveFolder } from "./static-server.js";

const port = Number(process.env.PORT ?? 8080);
try {
  // The header tells the service worker to prefer this server to its stored copy.
  const { url } = await serveFolder({ port, headers: { "oilfilm-development": "1" } });
  console.log(`==> Oilfilm is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`==> Cannot serve on port ${port}; set PORT to another. ${error}`);
  process.exitCode = 1;
}
