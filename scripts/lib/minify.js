// Minifies the scripts and styles of dist/ in place, so that their relative addresses still hold.

import { build } from "esbuild";
import { DIST } from "./static-server.js";

await build({
  absWorkingDir: DIST,
  entryPoints: ["**/*.js", "**/*.css"],
  outbase: ".",
  outdir: ".",
  allowOverwrite: true,
  // The syntax stays as written: browsers that are too old must still parse embed.js.
  minifyIdentifiers: true,
  minifyWhitespace: true,
  charset: "utf8",
  tsconfigRaw: {},
});
