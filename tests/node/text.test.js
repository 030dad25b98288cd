import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../scripts/lib/engine.js";
import { readFragment, writeFragment } from "../../www/state/link.js";
import { toCsv } from "../../www/ui/csv.js";
import { Units, formatDeviation, formatNumber } from "../../www/ui/format.js";
import { formatLambda } from "../../www/ui/lambda.js";

test("a link holds any text", () => {
  const values = { load: "1,5 kN", alpha: "<b>&=#+%", empty: "" };
  assert.deepEqual(readFragment(writeFragment("film", values)), { tool: "film", values });
});

test("a link that was cut anywhere loads no wrong value", () => {
  const whole = writeFragment("film", { load: "500 N", u1: "2 m/s" });
  for (let end = 0; end < whole.length; end++) {
    assert.equal(readFragment(whole.slice(0, end)).values, undefined);
  }
  assert.match(readFragment("#tool=film&load=5").problem, /cut short/);
  assert.match(readFragment("#tool=film&load=5&v=99").problem, /newer/);
});

test("numbers keep three significant digits", () => {
  const shown = [0.99996, 1234.5, -0.01234, 1.683e-12, NaN].map((value) => formatNumber(value));
  assert.deepEqual(shown, ["1.00", "1235", "−0.0123", "1.68×10⁻¹²", "–"]);
  assert.equal(formatDeviation(1.8, 1), "+80\u00a0%");
});

test("exported text cannot become a spreadsheet formula", () => {
  assert.equal(
    toCsv([["=1+1", " @x", "-2+3", "-2.5", 'a,"b"', -1, NaN]], "en-US"),
    `'=1+1,' @x,'-2+3,-2.5,"a,""b""",-1,\r\n`,
  );
});

test("a CSV file has one decimal mark, and the separator that goes with it", () => {
  const row = [1.5e-7, { pointed: "12.7 mm" }, "No. 1.2, left"];
  assert.equal(toCsv([row], "en-US"), `1.5e-7,12.7 mm,"No. 1.2, left"\r\n`);
  assert.equal(toCsv([row], "fr"), "1,5e-7;12,7 mm;No. 1.2, left\r\n");
  assert.equal(toCsv([row], "de-CH"), "1.5e-7;12.7 mm;No. 1.2, left\r\n");
});

test("rounding makes no false statement", () => {
  const lambdas = [2.94, 2.96, 2.9999, 3, 3.04, 0.996, 0.99999, 1.96, null];
  assert.deepEqual(
    lambdas.map((value) => formatLambda(value)),
    ["2.9", "2.96", "2.99", "3.0", "3.0", "0.996", "0.999", "2.0", "–"],
  );
  const units = new Units(oilfilm, () => "si");
  assert.equal(units.range([90.01e-9, 90.04e-9], "film"), "90.0\u00a0nm");
  assert.equal(units.range([90e-9, 91e-9], "film"), "90.0\u00a0nm to 91.0\u00a0nm");
  assert.deepEqual([formatDeviation(1, 121684), formatDeviation(640, 1)], ["÷10⁵", "×640"]);
});
