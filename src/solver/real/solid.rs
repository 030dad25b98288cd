//! The temperature of a body's surface along one row, from the heat that it takes. All is in SI.
//!
//! For a half-space that moves at u, with V = u/κ, the temperature's transform along x is the heat
//! flux's over k √(ξ² + iξV + m²). Here m stands for conduction across the motion, as one
//! wavenumber. That is (2/π) ∫ ds/(ξ² + iξV + m² + s²), and each s is a pair of exponentials: one
//! trails a source, and one runs ahead of it. So a row costs as much as its length. A fast surface
//! keeps only the trailing ones, which sum to Abel's kernel of conduction in depth.

use super::energy::Wall;
use crate::physics::contact::Solid;
use std::array::from_fn;
use std::f64::consts::FRAC_2_PI;

/// m times the half-width across. Each gives a body at rest its temperature at
/// the centre: of a strip, and of a circle that is heated as Hertz's pressure.
pub(super) const SIDEWAYS: [f64; 2] = [0.56, 0.84];

const MODES: usize = 16;
/// The modes that are too brief to reach the next cell, and are summed into its own share.
const BRIEF_MODES: usize = 24;

type Modes = [f64; MODES];

/// What a cell does to each mode of a kernel.
struct Cell {
    /// The mode's decay over half the cell.
    decay: Modes,
    /// What a unit source leaves in it at the cell's end.
    gain: Modes,
    /// What that source gives at the cell's own middle.
    own: f64,
}

/// The convolution with a sum of exponentials, on cells of given lengths.
struct Kernel {
    cells: Vec<Cell>,
}

impl Kernel {
    /// `mode` gives each one's rate of decay and its integral.
    fn new(lengths: &[f64], mode: impl Fn(usize) -> (f64, f64)) -> Self {
        let modes: [(f64, f64); MODES] = from_fn(&mode);
        let brief: f64 = (MODES..MODES + BRIEF_MODES).map(|m| mode(m).1).sum();
        let cell = |length: &f64| {
            let lost = modes.map(|(rate, _)| -(-0.5 * rate * length).exp_m1());
            Cell {
                decay: lost.map(|lost| 1.0 - lost),
                gain: from_fn(|m| modes[m].1 * lost[m] * (2.0 - lost[m])),
                own: brief + (0..MODES).map(|m| modes[m].1 * lost[m]).sum::<f64>(),
            }
        };
        Self { cells: lengths.iter().map(cell).collect() }
    }

    /// Adds the convolution of `sources` to `sums`, in the order of `places`.
    fn apply(&self, sources: &[f64], sums: &mut [f64], places: impl Iterator<Item = usize>) {
        let mut trail = Trail::default();
        for i in places {
            let cell = &self.cells[i];
            sums[i] += trail.enter(cell) + cell.own * sources[i];
            trail.leave(cell, sources[i]);
        }
    }
}

/// What the cells so far have left in each mode.
#[derive(Default)]
struct Trail(Modes);

impl Trail {
    /// Goes to the middle of a cell, and returns the sum there.
    fn enter(&mut self, cell: &Cell) -> f64 {
        self.0 = from_fn(|m| self.0[m] * cell.decay[m]);
        self.0.iter().sum()
    }

    fn leave(&mut self, cell: &Cell, source: f64) {
        self.0 = from_fn(|m| self.0[m] * cell.decay[m] + source * cell.gain[m]);
    }
}

/// One of the two bodies.
pub(super) struct Body {
    /// Whether it moves towards +x, or is at rest.
    pub is_forward: bool,
    behind: Kernel,
    ahead: Kernel,
    /// As if all the heat trailed. It stands in for the other two while a flux is being found, and
    /// never falls short of them, which keeps the rounds stable.
    trailing: Kernel,
}

impl Body {
    /// `sideways` is m, and `reach` the length over which heat is worth following.
    pub fn new(solid: &Solid, speed: f64, sideways: f64, reach: f64, lengths: &[f64]) -> Self {
        let drift = speed.abs() / solid.diffusivity();
        let briefest = 40.0 / lengths.iter().copied().fold(f64::INFINITY, f64::min);
        // The midpoint rule in t, with s = least · sinh t.
        let least = sideways.hypot((0.1 * drift / reach).sqrt());
        let step = ((briefest * (briefest + drift)).sqrt() / least).asinh().max(8.0) / MODES as f64;
        // The rates behind and ahead, and the height where the two meet.
        let mode = |m: usize| {
            let t = (m as f64 + 0.5) * step;
            let wavenumber = sideways.hypot(least * t.sinh());
            let ahead = wavenumber.hypot(0.5 * drift) + 0.5 * drift;
            let behind = wavenumber * wavenumber / ahead;
            (
                behind,
                ahead,
                FRAC_2_PI * least * t.cosh() * step / (solid.conductivity * (behind + ahead)),
            )
        };
        let kernel =
            |pick: fn((f64, f64, f64)) -> (f64, f64)| Kernel::new(lengths, |m| pick(mode(m)));
        Self {
            is_forward: speed >= 0.0,
            behind: kernel(|(behind, _, height)| (behind, height / behind)),
            ahead: kernel(|(_, ahead, height)| (ahead, height / ahead)),
            trailing: kernel(|(behind, ahead, height)| (behind, height / behind + height / ahead)),
        }
    }

    /// The rise in temperature along a row that takes these fluxes.
    pub fn rises(&self, fluxes: &[f64]) -> Vec<f64> {
        let (mut rises, last) = (vec![0.0; fluxes.len()], fluxes.len() - 1);
        let place = |step: usize| if self.is_forward { step } else { last - step };
        self.behind.apply(fluxes, &mut rises, (0..=last).map(place));
        self.ahead.apply(fluxes, &mut rises, (0..=last).rev().map(place));
        rises
    }
}

/// A body during one sweep of a row. If the sweep goes its way, the fluxes are renewed, and their
/// changes trail along; what they spread ahead waits for the next round.
pub(super) struct Surface<'a> {
    body: &'a Body,
    fluxes: &'a mut [f64],
    rises: Vec<f64>,
    changes: Option<Trail>,
}

impl<'a> Surface<'a> {
    pub fn new(body: &'a Body, fluxes: &'a mut [f64], is_sweep_forward: bool) -> Self {
        let changes = (is_sweep_forward == body.is_forward).then(Trail::default);
        Self { body, rises: body.rises(fluxes), fluxes, changes }
    }

    /// Goes on to a cell.
    pub fn enter(&mut self, i: usize) -> Wall {
        let cell = &self.body.trailing.cells[i];
        let trailing = self.changes.as_mut().map_or(0.0, |changes| changes.enter(cell));
        let rise = self.rises[i] + trailing - cell.own * self.fluxes[i];
        Wall { rise, conductance: 1.0 / cell.own }
    }

    /// Leaves it, with the flux that was found.
    pub fn leave(&mut self, i: usize, flux: f64) {
        if let Some(changes) = &mut self.changes {
            changes.leave(&self.body.trailing.cells[i], flux - self.fluxes[i]);
            self.fluxes[i] = flux;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::PI;

    const HALF_WIDTH: f64 = 1e-4;
    const CELLS: usize = 201;

    /// The rises under a unit flux of some shape between ±`HALF_WIDTH`.
    fn rises(speed: f64, sideways: f64, shape: fn(f64) -> f64) -> Vec<f64> {
        let lengths = [2.0 * HALF_WIDTH / CELLS as f64; CELLS];
        let fluxes: [f64; CELLS] = from_fn(|i| shape((2 * i + 1) as f64 / CELLS as f64 - 1.0));
        Body::new(&Solid::STEEL, speed, sideways, 10.0 * HALF_WIDTH, &lengths).rises(&fluxes)
    }

    fn assert_near(found: f64, exact: f64, within: f64) {
        assert!((found / exact - 1.0).abs() < within, "{found:e} is not {exact:e}");
    }

    /// Exact: 2q √(x/πkρcu).
    #[test]
    fn a_fast_surface_conducts_in_depth_alone() {
        let Solid { conductivity, density, heat_capacity } = Solid::STEEL;
        let exact =
            2.0 * (HALF_WIDTH / (PI * conductivity * density * heat_capacity * 100.0)).sqrt();
        assert_near(rises(100.0, 100.0, |_| 1.0)[CELLS / 2], exact, 0.003);
    }

    /// Exact: the centre of a circle under Hertz's flux has πq₀a/4k, and that of a long, evenly
    /// heated strip (2qa/πk)(1 + ln(2b/a)).
    #[test]
    fn a_surface_at_rest_has_the_temperature_of_a_half_space() {
        let unit = HALF_WIDTH / Solid::STEEL.conductivity;
        let hertz = |x: f64| (1.0 - x * x).sqrt();
        assert_near(rises(0.0, SIDEWAYS[1] / HALF_WIDTH, hertz)[CELLS / 2], PI / 4.0 * unit, 0.02);
        let strip = rises(0.0, SIDEWAYS[0] / (50.0 * HALF_WIDTH), |_| 1.0);
        assert_near(strip[CELLS / 2], 2.0 / PI * (1.0 + 100_f64.ln()) * unit, 0.02);
        assert_near(strip[10], strip[CELLS - 11], 0.01);
    }
}
