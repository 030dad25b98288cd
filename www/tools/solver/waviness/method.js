// The equations, with their sources and where they depart from the print.

import { equations, tex } from "../../../ui/math.js";
import { aside, fold } from "../../../ui/parts.js";

export const SOLVER_SOURCE =
  "Oilfilm's transient numerical solution, checked against Venner et al. (1997), Venner and Lubrecht (2000) and Mourier et al. (2006).";

export function method() {
  return fold(
    "Equations",
    equations("The solver", [
      tex`\frac{∂(θρh)}{∂t} + u \frac{∂(θρh)}{∂x} = ∇·(\frac{ρh^3}{12η} ∇p)`,
      tex`h = h_0(t) + \frac{x^2}{2R_x} + \frac{y^2}{2R_y} + w(p) - z(x - u_1 t, y)`,
    ]),
    aside(
      "z is the feature, w the elastic deformation, and θ how full the gap is: less than 1 only where the pressure is zero, so that a cavity conserves oil. h₀ balances the load at every step. Two grids give the error.",
    ),
    equations("The part that moves with the surface", [
      tex`s = \frac{1 - iĈQ}{1 - iQ - iĈQ}`,
      tex`Ĉ = \frac{C}{A} = \frac{π E′ h}{2 λ B}`,
      tex`Q = \frac{6}{π^2} \frac{τ}{E′} \frac{λ^2}{h^2}`,
      tex`p_1 = \frac{π E′}{2λ} (1 - s) z_1`,
    ]),
    aside(
      "A share s of the wave moves with the surface. B is the oil's bulk modulus, and τ is ηu/h with u the sliding speed: at most τ₀ if shear-limited, and infinite for compression only. Source: Greenwood, Lubricants 8 (2020) 51, §6, after Greenwood and Johnson (1992) and Hooke (1998, 2000). He prints 12/π² for the Newtonian Q, and E for E′; the linearised Reynolds equation gives the form above.",
    ),
    equations("The part that moves with the oil", [
      tex`r_{line} = \frac{1}{1 + 0.125∇ + 0.04∇^2}`,
      tex`∇_{line} = \frac{λ}{a} \frac{M^{3/4}}{\sqrt{L u_1/u}}`,
      tex`r_{point} = \frac{1}{1 + 0.15f∇ + 0.015(f∇)^2}`,
      tex`∇_{point} = \frac{λ}{a} \sqrt{\frac{M}{L u_1/u}}`,
      tex`z_2 = [r - s \text{min}(1, r/r_{rolling})] z_1`,
      tex`λ′ = λ u/u_1`,
      tex`p_2 = -\frac{π E′}{2λ′} z_2`,
    ]),
    aside(
      "u₁ is the rough surface's speed and u the mean speed; f is 1 for ridges across the motion, and e for ridges along it. Sources: Lubrecht et al. (1998), as in Greenwood's §6.1; Venner and Lubrecht, Proc. IMechE J 214 (2000). Greenwood takes z₂ = r z₁, which counts short waves twice in pure rolling. The term in s is Oilfilm's own: it makes the sum equal the fit there, and vanishes on a stationary surface. His print leaves open whether √(u₁/u) divides ∇; the solver shows that it does.",
    ),
  );
}
