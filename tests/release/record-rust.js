// Turns rustdoc's JSON into Rust that compiles only while the public API stands as it is.

import { readFileSync } from "node:fs";

const { index, paths, root } = JSON.parse(readFileSync(process.argv[2], "utf8"));

/** Rustdoc names where these are defined, which is private or not at hand. */
const PUBLIC_NAMES = {
  Cow: "std::borrow::Cow",
  Debug: "std::fmt::Debug",
  Deref: "std::ops::Deref",
  Deserialize: "serde::Deserialize",
  Display: "std::fmt::Display",
  DrawingBackend: "plotters_backend::DrawingBackend",
  DrawingErrorKind: "plotters_backend::DrawingErrorKind",
  Error: "std::error::Error",
  BTreeMap: "std::collections::BTreeMap",
  Complex64: "num_complex::Complex64",
  LazyLock: "std::sync::LazyLock",
  RangeInclusive: "std::ops::RangeInclusive",
  Hash: "std::hash::Hash",
  Serialize: "serde::Serialize",
};
const UNCHECKED_TRAITS = /^(Freeze|StructuralPartialEq|TrivialClone|\w*Unpin|\w*UnwindSafe)$/;

/** Every public path of each item. */
const pathsOf = new Map();
function visit(module, prefix) {
  for (const item of module.inner.module.items.map((id) => index[id])) {
    const { id = item.id, name = item.name, is_glob } = item.inner.use ?? {};
    if (index[id].inner.module) visit(index[id], is_glob ? prefix : `${prefix}::${name}`);
    else pathsOf.set(id, [...(pathsOf.get(id) ?? []), `${prefix}::${name}`]);
  }
}
visit(index[root], "oilfilm");

const list = (items, open, close) => (items.length ? `${open}${items.join(", ")}${close}` : "");
const only = (object) => Object.entries(object)[0];

/** `scope` says what `Self` and an elided lifetime stand for. */
function named({ id, args }, scope) {
  const last = paths[id].path.at(-1);
  const name = pathsOf.get(id)?.[0] ?? PUBLIC_NAMES[last] ?? last;
  if (args?.parenthesized) {
    const { inputs, output } = args.parenthesized;
    const inner = { self: scope.self };
    return `${name}(${inputs.map((one) => type(one, inner)).join(", ")})${returns(output, inner)}`;
  }
  const { args: given = [], constraints = [] } = args?.angle_bracketed ?? {};
  const all = [
    ...given.map((arg) => (arg.type ? type(arg.type, scope) : lifetime(arg.lifetime, scope))),
    ...constraints.map(({ name, binding }) => `${name} = ${type(binding.equality.type, scope)}`),
  ];
  return name + list(all, "<", ">");
}

const lifetime = (name, { elided = "'_" }) => (!name || name === "'_" ? elided : name);
const returns = (output, scope) => (output ? ` -> ${type(output, scope)}` : "");
const bounds = (all, scope) =>
  all
    .map(({ trait_bound, use }) =>
      use ? `use<${use.map((one) => one.lifetime)}>` : named(trait_bound.trait, scope),
    )
    .join(" + ");

function type(described, scope) {
  const [kind, it] = only(described);
  const writers = {
    primitive: () => it,
    generic: () => (it === "Self" ? scope.self : it),
    resolved_path: () => named(it, scope),
    slice: () => `[${type(it, scope)}]`,
    array: () => `[${type(it.type, scope)}; ${it.len}]`,
    tuple: () => `(${it.map((one) => `${type(one, scope)},`).join(" ")})`,
    borrowed_ref: () =>
      `&${lifetime(it.lifetime, scope)} ${it.is_mutable ? "mut " : ""}${type(it.type, scope)}`,
    dyn_trait: () => `dyn ${named(it.traits[0].trait, scope)}`,
    impl_trait: () => `impl ${bounds(it, scope)}`,
    qualified_path: () => `${type(it.self_type, scope)}::${it.name}`,
  };
  return writers[kind]().replace("&'_ ", "&");
}

const generics = ({ params }, scope) =>
  params
    .filter(({ kind }) => !kind.type?.is_synthetic)
    .map(({ name, kind }) => (kind.type ? `${name}: ${bounds(kind.type.bounds, scope)}` : name));

const lines = [];
const define = (parameters, rest) =>
  lines.push(`const _: () = { fn f${list(parameters, "<", ">")}${rest} };`);

function call(path, { sig, generics: own }, self, outer = []) {
  const borrows = sig.inputs[0]?.[0] === "self" && sig.inputs[0][1].borrowed_ref;
  const ofSelf = borrows ? { self, elided: "'s" } : { self };
  const inputs = sig.inputs.map(([, one], i) => `a${i}: ${type(one, i ? { self } : ofSelf)}`);
  const body = `${path}(${inputs.map((_, i) => `a${i}`).join(", ")})`;
  define([
    ...(borrows ? ["'s"] : []),
    ...outer,
    ...generics(own, { self }),
  ], `(${inputs.join(", ")})${returns(sig.output, ofSelf)} { ${body} }`);
}

/** A pattern that names each field, and a statement that holds each to its type. */
function fieldsOf(shape, isOpen, self) {
  const ids = shape.tuple ?? (shape.plain ?? shape.struct)?.fields ?? [];
  const fields = ids.filter((id) => id !== null).map((id) => index[id]);
  const hasPrivate = fields.length < ids.length || shape.plain?.has_stripped_fields;
  const parts = fields.map(({ name }, i) => `${name}: a${i}`);
  const types = fields.map(({ inner }) => type(inner.struct_field, { self }));
  return [
    `{ ${[...parts, ...(isOpen || hasPrivate ? [".."] : [])].join(", ")} }`,
    types.map((one, i) => `let _: &${one} = a${i};`).join(" "),
  ];
}

function members(impl, path) {
  const self = type(impl.for, {});
  const outer = generics(impl.generics, { self });
  for (const { name, inner } of impl.items.map((id) => index[id])) {
    if (inner.function) call(`${path}::${name}`, inner.function, self, outer);
    else
      define(outer, `() { let _: ${type(inner.assoc_const.type, { self })} = ${path}::${name}; }`);
  }
}

function dataType(path, { inner, attrs }) {
  const it = inner.struct ?? inner.enum;
  const lifetimes = generics(it.generics, {});
  const self = path + list(lifetimes, "<", ">");
  const isOpen = attrs.includes("non_exhaustive");
  const arms = inner.struct
    ? [[path, ...fieldsOf(it.kind, isOpen, self)]]
    : it.variants
        .map((id) => index[id])
        .map(({ name, inner }) => [
          `${path}::${name}`,
          ...fieldsOf(inner.variant.kind, false, self),
        ]);
  const cases = arms.map(([name, pattern, checks]) => `${name} ${pattern} => { ${checks} }`);
  if (inner.enum && isOpen) cases.push("_ => {}");
  define(lifetimes, `(it: &${self}) { match it { ${cases.join(" ")} } }`);

  const impls = it.impls.map((id) => index[id].inner.impl);
  const traits = impls
    .filter((impl) => impl.trait && !impl.blanket_impl && !impl.is_negative)
    .filter(
      (impl) => impl.for.resolved_path && pathsOf.get(impl.for.resolved_path.id)?.[0] === path,
    )
    .map((impl) => named(impl.trait, { self }).replace(/'\w+/g, "'static"))
    .filter((name) => !UNCHECKED_TRAITS.test(name));
  define([], `() where ${self.replace(/'\w+/g, "'static")}: ${traits.join(" + ")} {}`);
  for (const impl of impls.filter(({ trait }) => !trait)) members(impl, path);
}

function traitOf(path, { items }) {
  const methods = items.map((id) => {
    const { name, inner } = index[id];
    const { inputs, output } = inner.function.sig;
    const given = inputs.map(([, one]) => `_: ${type(one, { self: "Self" })}`).join(", ");
    return `fn ${name}(${given})${returns(output, { self: "Self" })} { unreachable!() }`;
  });
  lines.push(`const _: () = { struct Own; impl ${path} for Own { ${methods.join(" ")} } };`);
}

for (const [id, [path, ...others]] of [...pathsOf].sort((a, b) => (a[1][0] < b[1][0] ? -1 : 1))) {
  const { inner } = index[id];
  const value = inner.constant ?? inner.static;
  lines.push(...new Set([path, ...others].map((one) => `use ${one} as _;`)));
  if (inner.function) call(path, inner.function);
  else if (value) define([], `() { let _: &${type(value.type, {})} = &${path}; }`);
  else if (inner.trait) traitOf(path, inner.trait);
  else if (!inner.type_alias) dataType(path, index[id]);
}

console.log("// Written by scripts/record-release. Never edit it to make a change compile.");
console.log(lines.join("\n"));
