import assert from "node:assert/strict";
import { test } from "node:test";
import { readFragment, writeFragment } from "../../www/state/link.js";
import { toCsv } from "../../www/ui/download.js";
import { formatDeviation, formatNumber } from "../../www/ui/format.js";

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
    toCsv([["=1+1", " @x", "-2+3", "-2.5", 'a,"b"', -1, NaN]]),
    `'=1+1,' @x,'-2+3,-2.5,"a,""b""",-1,\r\n`,
  );
});
