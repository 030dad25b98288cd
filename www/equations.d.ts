// The build writes equations.js.

export type MathNode = string | [tag: string, attributes: Record<string, string>, ...MathNode[]];

/** By their TeX. */
export const EQUATIONS: Record<string, MathNode | undefined>;
