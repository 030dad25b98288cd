// Holds figures from public files to known ones, each to as many digits as its source prints.

import { readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {number} value
 * @param {string} printed
 */
function roundsTo(value, printed) {
  const [digits, exponent = "0"] = printed.split("e");
  const lastPlace = Number(exponent) - (digits.split(".")[1] ?? "").length;
  return Math.abs(value - Number(printed)) <= 0.5 * 10 ** lastPlace;
}

/**
 * The files are in the folder that the command line names.
 * @template {{ name: string, expected: Record<string, string> }} Sample
 * @param {string} script
 * @param {Sample[]} samples
 * @param {(bytesOf: (name: string) => Uint8Array, sample: Sample) => Record<string, number>} measure
 */
export function checkFigures(script, samples, measure) {
  const folder = process.argv[2];
  if (!folder) {
    console.error(`Usage: scripts/${script} FOLDER`);
    process.exit(2);
  }
  for (const sample of samples) {
    try {
      const figures = measure((name) => readFileSync(join(folder, name)), sample);
      for (const [key, printed] of Object.entries(sample.expected)) {
        const isRight = roundsTo(figures[key], printed);
        if (!isRight) process.exitCode = 1;
        const found = Number(figures[key].toPrecision(7));
        console.log(`${isRight ? "ok  " : "FAIL"} ${sample.name}: ${key} ${found} (${printed})`);
      }
    } catch (error) {
      process.exitCode = 1;
      console.log(`FAIL ${sample.name}: ${error}`);
    }
  }
}
