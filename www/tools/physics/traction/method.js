// The equations, their sources, and where they depart from print.

import { equations, tex } from "../../../ui/math.js";
import { aside, card, fold } from "../../../ui/parts.js";
import { THESIS } from "../../papers.js";

/** @type {[title: string, equations: string[], text: string][]} */
const TOPICS = [
  [
    "Shear laws",
    [
      tex`σ = \frac{η(p) U_s}{h}`,
      tex`\text{Newtonian:} τ = σ`,
      tex`\text{Eyring:} σ = τ_0 \text{sinh}(τ/τ_0)`,
      tex`\text{Carreau:} τ = σ (r + (1 - r)[1 + (σ/G_C)^a]^{(n-1)/a})`,
      tex`\text{Habchi:} τ = σ [1 + (τ/G_H)^a]^{(1-1/n)/a}`,
      tex`\text{Bair-Winer:} σ = -τ_L \text{ln}(1 - τ/τ_L)`,
      tex`\text{Elsharkawy-Hamrock:} σ = τ [1 - (τ/τ_L)^n]^{-1/n}`,
      tex`τ_L = τ_{L0} + ζ p`,
    ],
    `The stress is summed over the Hertz area and divided by the load. Carreau's relaxation time is taken as the viscosity over a fixed stress, so that it grows with pressure. Roelands' law gives too low a viscosity above about 0.4 GPa; use Yasutomi's if you have its constants. Sources: Greenwood (2020), §7.2; ${THESIS}, eqs. 2.3–2.5.`,
  ],
  [
    "Heating",
    [
      tex`X^2 = \frac{β η U_s^2}{8K} \frac{τ}{τ_∗}`,
      tex`τ_∗ = σ \frac{\text{asinh} X}{X \sqrt{1 + X^2}}`,
      tex`β ΔT = \text{ln}(1 + X^2)`,
    ],
    "Crook's film conducts its heat to the surfaces, which warm by Blok's flash temperature as they pass. τ∗ is the σ at which the shear law gives τ: Johnson and Greenwood's step for an Eyring oil, used here for every law. Greenwood (2020), §7.1–7.2, prints the stress integral with 2K where K belongs; the closed form used here is not affected.",
  ],
  [
    "Elasticity",
    [tex`\frac{U_s}{h} = \frac{u}{G} \frac{dτ}{dx} + \frac{τ_∗}{η}`, tex`D = \frac{η u}{2 a G}`],
    `Well below D = 1 the oil flows; well above, it strains like a solid until it yields. D takes η and G at the mean pressure. Heating enters as the viscosity of steady flow. The bodies' own give, which in a disc machine outweighs the oil's, is left out. Source: ${THESIS}, eqs. 2.1, 2.2, 2.7 and 2.8.`,
  ],
  [
    "Jacod's master curve",
    [tex`μ = \frac{τ_0}{p_H} \text{asinh}(τ_c/5)`, tex`τ_c = \frac{2 η(p_H) U_s}{h τ_0}`],
    "Jacod, Venner and Lugt (2001), as given by Greenwood (2020), §7.2. Their curve for a limiting stress is left out: it needs a pressure that he does not define.",
  ],
];

export function method() {
  return card(
    "The quick model's equations and sources",
    ...TOPICS.map(([title, sources, text]) => fold(title, equations(title, sources), aside(text))),
  );
}
