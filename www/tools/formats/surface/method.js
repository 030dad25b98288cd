// The equations, with their sources and where they depart from the print.

import { equations, tex } from "../../../ui/math.js";
import { aside, fold } from "../../../ui/parts.js";
import { THESIS } from "../../papers.js";

export function method() {
  return fold(
    "Equations",
    equations("A summit's radius", [
      tex`ρ_x = \frac{2z_{i,j} - z_{i-1,j} - z_{i+1,j}}{d_x^2}`,
      tex`ρ_y = \frac{2z_{i,j} - z_{i,j-1} - z_{i,j+1}}{d_y^2}`,
      tex`β = \frac{1}{\sqrt{ρ_x ρ_y}}`,
    ]),
    aside(
      `A summit is higher than its eight neighbours, and d is the step. Source: ${THESIS}, eqs. 6.7–6.10, after Greenwood and Williamson. It prints both curvatures with the other sign, which gives the same β.`,
    ),
    equations("The share of a wave that is kept", [
      tex`g = 2^{-(λ_s/λ)^2} [1 - 2^{-(λ_c/λ)^2}]`,
      tex`r_{point} = \frac{1}{1 + 0.15f∇ + 0.015(f∇)^2}`,
      tex`Λ = \frac{h_{min}}{\sqrt{R_{q1}^2 + R_{q2}^2}}`,
    ]),
    aside(
      "The cut-offs keep a share g of a wave of length λ. The contact then keeps a share r, by the fit of Venner and Lubrecht (2000), or that of Lubrecht et al. (1998) for a line; “Waviness and dents” defines ∇ and f. Each wave is flattened as if it were alone, which holds while the roughness is small beside the film. The film is that of the recommended formula. Source: Greenwood (2020), §6.1 and §6.2.",
    ),
  );
}
