import { serveFolder } from "./static-server.js";

const port = Number(process.env.PORT ?? 8080);
try {
  const { url } = await serveFolder({ port });
  console.log(`==> Oilfilm is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`==> Cannot serve on port ${port}; set PORT to another. ${error}`);
  process.exitCode = 1;
}
