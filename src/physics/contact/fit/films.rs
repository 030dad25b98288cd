//! The ideal films, as factors on the blend of the four regimes.

use super::coefficients::{LINES, POINTS};
use crate::physics::contact::asymptotes::Asymptotes;
use crate::physics::contact::{Conditions, Shape};

/// The most that an oil's viscosity law may bend either way, and its density rise, in the terms of
/// the inputs. A density may so rise by 43 %. The fit learns up to these times [`LEARNT`].
const BENDS: [f64; 2] = [-0.1 / LEARNT, 0.4];
const DENSEST: f64 = 0.4 / LEARNT;
const LEARNT: f64 = 1.125;

/// All that the ideal films depend on, for a contact that moves.
#[derive(Debug, Clone, Copy)]
pub struct FilmInputs {
    /// The central film by Nijenbanning or Moes, with L built on α_film and over the
    /// compression at the centre, in m.
    pub blend: f64,
    /// ln of the film's share in the film plus the flattening. It is 0 for rigid bodies.
    pub(super) rigidity: f64,
    /// The piezoviscous film's share in the blend.
    piezoviscous: f64,
    /// ln(1 + L).
    pub(super) material: f64,
    /// ln(α₀/α*) and ln(α_film/α*), as far as the pressure feels them. They are 0 for Barus' law.
    bends: [f64; 2],
    /// ln(ρ/ρ₀) at the end of the inlet, and at Hertz's pressure.
    densities: [f64; 2],
    /// D, which is 0 for a line.
    radius_ratio: f64,
}

impl FilmInputs {
    /// The oil enters by what it does and not by the name of its law, so one fit serves them all.
    pub fn of(conditions: &Conditions) -> Self {
        let Conditions { fluid, hertz, groups, .. } = conditions;
        let (l, bends) = if fluid.alpha == 0.0 {
            (0.0, [0.0; 2])
        } else {
            let felt = 1.0 / (1.0 + 1.0 / (fluid.alpha_initial * hertz.max_pressure));
            let bend = |alpha: f64| felt * (alpha / fluid.alpha_star).ln();
            (
                groups.l * fluid.alpha_film / fluid.alpha,
                [fluid.alpha_initial, fluid.alpha_film].map(bend),
            )
        };
        let asymptotes = Asymptotes::with_l(conditions, l);
        let central = asymptotes.central();
        let film = central * groups.moes_scale;
        let share = 1.0 / (1.0 + hertz.a * hertz.a / (hertz.rx * film));
        let inlet = 1.0 / (0.5 * fluid.alpha_film + 1.0 / (hertz.max_pressure * share.cbrt()));
        let densities = [inlet, hertz.max_pressure].map(|p| fluid.density_ratio(p).ln());
        Self {
            blend: film * ((1.0 - share) * (0.5 * densities[0] - densities[1])).exp(),
            rigidity: share.ln(),
            piezoviscous: asymptotes.piezoviscous / central,
            material: l.ln_1p(),
            bends,
            densities,
            radius_ratio: if conditions.shape() == Shape::Line {
                0.0
            } else {
                conditions.radius_ratio()
            },
        }
    }

    /// How unusually the oil thickens or compresses. The fit covers up to 1.
    pub fn oddness(&self) -> f64 {
        let bend = self.bends[0];
        (bend / BENDS[0]).max(bend / BENDS[1]).max(self.densities[1] / DENSEST)
    }

    /// Calls a function with the network's inputs. A line has one fewer.
    pub fn with_values<T>(&self, take: impl FnOnce(&[f64]) -> T) -> T {
        let Self {
            rigidity,
            piezoviscous,
            material,
            bends: [bend, tail],
            densities: [inlet, peak],
            ..
        } = *self;
        let all =
            [rigidity, piezoviscous, material, bend, tail, inlet, peak, self.radius_ratio.ln()];
        take(if self.radius_ratio == 0.0 { &all[..7] } else { &all })
    }

    /// The central and the minimum film. The second output is the root of ln(hc/hmin), so the
    /// minimum is never the thicker.
    pub(crate) fn films(&self) -> [f64; 2] {
        let network = if self.radius_ratio == 0.0 { &LINES } else { &POINTS };
        let [central, narrowing] = self.with_values(|values| network.at(values));
        [central, central - narrowing * narrowing].map(|log| self.blend * log.exp())
    }
}
