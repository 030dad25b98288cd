// What JavaScript and the page offer, as one line for each fact. A release may only add lines.

import { readdirSync } from "node:fs";
import ts from "typescript";
import { oilfilm } from "../../scripts/lib/engine.js";
import { DIST } from "../../scripts/lib/static-server.js";
import { releasedCalls } from "./calls.js";

const sorted = (lines) => [...new Set(lines)].sort();

/** The path and type of each part of a value. What is null, and notes, come and go. */
function shapeOf(value, path) {
  if (value === null || value === undefined || /\.(notes?|warnings)$/.test(path)) return [path];
  if (ArrayBuffer.isView(value)) return [`${path}: ${value.constructor.name}`];
  if (Array.isArray(value)) return value.flatMap((one) => shapeOf(one, `${path}[]`));
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, one]) => shapeOf(one, `${path}.${key}`));
}

export function describeEngine() {
  const calls = Object.entries(releasedCalls(oilfilm));
  return sorted([
    ...Object.keys(oilfilm).map((name) => `export ${name}`),
    ...calls.flatMap(([name, [args]]) => shapeOf(oilfilm[name](...args), `${name}()`)),
    ...oilfilm.models().map(({ id }) => `model ${id}`),
    ...oilfilm
      .materials()
      .map(({ id, modulus, poisson }) => `material ${id} ${modulus} ${poisson}`),
  ]);
}

/** Inputs that many functions share are listed once, under their own name. */
const SHARED_TYPES = ["Contact", "Lubricant"];

export function describeTypes() {
  const file = `${DIST}/oilfilm.d.ts`;
  const program = ts.createProgram([file], {
    strict: true,
    types: [],
    lib: ["lib.es2022.full.d.ts"],
  });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);

  function parts(given, path, isRoot) {
    const type = checker.getNonNullableType(given);
    const name = type.aliasSymbol?.name;
    if (!isRoot && SHARED_TYPES.includes(name)) return [`${path}: ${name}`];
    if (type.isUnion()) return type.types.flatMap((one) => parts(one, path));
    const isOurs = type.isIntersection() || type.symbol?.declarations[0].getSourceFile() === source;
    if (isOurs && type.getCallSignatures().length === 0) {
      const properties = checker.getPropertiesOfType(type);
      return properties.flatMap((one) =>
        parts(checker.getTypeOfSymbol(one), `${path}.${one.name}`),
      );
    }
    const item = type.flags & ts.TypeFlags.Object && type.getNumberIndexType();
    if (item) return parts(item, `${path}[]`);
    return [
      `${path}: ${type.getCallSignatures().length ? "function" : checker.typeToString(type)}`,
    ];
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  return sorted(
    exported.flatMap((symbol) => {
      const { name } = symbol;
      if (SHARED_TYPES.includes(name))
        return parts(checker.getDeclaredTypeOfSymbol(symbol), name, true);
      const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
      if (!signature || ["default", "initSync"].includes(name)) return `export ${name}`;
      return [
        ...signature.parameters.flatMap((one, i) =>
          parts(checker.getTypeOfSymbol(one), `${name}(${i})`),
        ),
        ...parts(signature.getReturnType(), `${name}()`),
      ];
    }),
  );
}

/** Runs in the page. A field's key is both a link key and a widget attribute. */
async function toolsInPage() {
  const from = (path) => import(new URL(path, location.href));
  const [{ TOOLS }, { loadEngine }] = await Promise.all(
    ["tools/index.js", "engine/load.js"].map(from),
  );
  const engine = await loadEngine();
  const tools = {};
  for (const { id, load } of TOOLS) {
    const { groups, views = [] } = (await load()).default;
    const fields = groups(engine).flatMap((group) => group.fields);
    tools[id] = [...fields, ...(Array.isArray(views) ? views : views(engine))].map(
      ({ key, value, measure, options = [] }) => ({ key, value, measure, options }),
    );
  }
  return tools;
}

async function resultsOf(page, tool) {
  return page.evaluate(async (tool) => {
    const widget = document.createElement("oilfilm-widget");
    widget.setAttribute("tool", tool);
    widget.toggleAttribute("eager");
    await new Promise((resolve) => {
      widget.addEventListener("results", ({ detail }) => detail?.isFinal && resolve());
      document.body.append(widget);
    });
    const { results, values } = widget;
    widget.remove();
    return { results, values };
  }, tool);
}

/** Runs in the page. */
function elementInPage() {
  const widget = document.querySelector("oilfilm-widget");
  const styles = widget.shadowRoot.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]);
  const properties = styles.flatMap(({ cssText }) => cssText.match(/--oilfilm-[\w-]+/g) ?? []);
  const members = [widget, Object.getPrototypeOf(widget)].flatMap(Object.getOwnPropertyNames);
  return [...properties.map((name) => `style ${name}`), ...members.map((name) => `widget.${name}`)];
}

/** @param page With the app open. */
export async function describePage(page) {
  await page.locator(".tile").first().waitFor();
  const lines = await page.evaluate(elementInPage);
  for (const [tool, fields] of Object.entries(await page.evaluate(toolsInPage))) {
    const { results, values } = await resultsOf(page, tool);
    lines.push(...shapeOf(results, `${tool} results`));
    for (const { key, value, measure = "choice", options } of fields) {
      lines.push(`${tool} ${key} (${measure}) = ${values[key] ?? value}`.trimEnd());
      lines.push(...options.map(([one]) => `${key} may be ${one}`));
    }
  }
  const entries = readdirSync(DIST).filter((name) =>
    /\.html$|^(embed\.|frame-host|sw\.|oilfilm)/.test(name),
  );
  return sorted([...lines, ...entries.map((name) => `file ${name}`)]);
}
