// The equations, with their sources.

import { equations, tex } from "../../../ui/math.js";
import { aside, fold } from "../../../ui/parts.js";
import { THESIS } from "../../papers.js";

/** @typedef {{ subject: string, formulas: string[], text: string }} Method */

/** @type {Method} */
export const FILM_METHOD = {
  subject: "the film under a tip",
  formulas: [
    tex`δ = h_0 - h_{sm} + A`,
    tex`\text{round:} h_0 f^{28/27} (δ/h_0)^{1/9} = C (η α^* u_d)^{2/3} β^{1/3}`,
    tex`\text{sharp:} h_0 f^{14/9} (δ/h_0)^{-1/3} = \frac{C η α^* u_d}{S}`,
    tex`f = 1 + (\frac{27 \sqrt{3}}{10 π})^{-9/14} (\frac{h_{sm}}{h_0} - 1)^{-15/14}`,
  ],
  text: `C is 1.4114 for a cylinder, 1.2677 for a sphere, 1.9492 for a wedge and 1.4425 for a cone; f is 1 when flooded. η and α* are the oil's from the surrounding pressure upward. The oil is Newtonian, incompressible and isothermal. Source: ${THESIS}, eqs. 3.79, 3.117, 4.16 and 4.34, with the limits of eqs. 3.41, 6.18 and 6.19. Its eq. 4.36 prints 1.0453 for the cone, but the cone's own gap, eq. 4.27, gives 1.4425.`,
};

/** @type {Method} */
export const EYRING_METHOD = {
  subject: "the Eyring film",
  formulas: [
    tex`h_E = 2^{14/5} 3^{7/5} π^{7/15} \frac{τ_0^{4/3} (η u)^{1/15} β^{7/5}}{w^{7/15} {E′}^{14/15}}`,
    tex`h_N = \frac{2^{17/5} 5^{3/10} π^{1/2}}{3^{37/20}} \frac{(η u β)^{3/5}}{w^{1/5} {E′}^{2/5}}`,
    tex`\frac{1}{h_0} = \frac{1}{h_N} + \frac{1}{h_E}`,
    tex`h_0 = h_{sm} - A + \frac{8 w}{π E′}`,
  ],
  text: `u is half the sliding speed. Source: ${THESIS}, eqs. 5.52, 5.53 and 5.60, for a line contact in pure sliding. Closing them with its eq. 3.17, to find the ridge's load w, is this tool's step.`,
};

/** @type {Method} */
export const BUMP_METHOD = {
  subject: "the flattened bump",
  formulas: [
    tex`z = A · 10^{-10 (x/ω)^2} \text{cos} (2 π x/ω)`,
    tex`Δ p = \frac{A E′}{2 ω} \sqrt{π^2 + 5 \text{ln} 10}`,
  ],
  text: `Source: ${THESIS}, eqs. 3.47 and 3.51.`,
};

/** @param {Method} method */
export function method({ subject, formulas, text }) {
  return fold("Equations", equations(`Equations of ${subject}`, formulas), aside(text));
}
