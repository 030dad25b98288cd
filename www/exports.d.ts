/** The functions that each engine has. The build reads them from the engines themselves. */
export const EXPORTS: { solver: string[]; tools: string[] };
