import js from "@eslint/js";
import globals from "globals";

// The tools stand in the layers of the crate, lowest first, and import only from those below.
const LAYERS = ["physics", "solver", "formats", "studies"];
const layerRules = LAYERS.slice(0, -1).map((layer, at) => ({
  files: [`www/tools/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      { patterns: LAYERS.slice(at + 1).map((above) => `**/${above}/**`) },
    ],
  },
}));

export default [
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["www/**"], languageOptions: { globals: globals.browser } },
  ...layerRules,
  // Tests and benchmarks run in Node, and send functions to the page.
  {
    files: ["examples/**", "npm/**", "scripts/**", "tests/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
