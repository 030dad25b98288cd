//! Seeded contacts over the range of the fits. `scripts/fit` learns from some, and the tests try others.

use crate::support::{YASUTOMI, ball, log_uniform, moes_contact};
use fastrand::Rng;
use oilfilm::contact::Conditions;
use oilfilm::contact::fit::{FilmInputs, HeatInputs};
use oilfilm::lubricant::{AlphaKind, DensityLaw, FLUIDS, PressureLaw, Yasutomi};
use oilfilm::real_oil::{Heat, RealOil, Shear};
use oilfilm::{Contact, Geometry, Lubricant, SimulateOptions, simulate};

/// The ends of M, L and D, and the oils.
#[derive(Clone, Copy)]
pub struct Span {
    pub m: [f64; 2],
    pub most_l: f64,
    pub d: [f64; 2],
    pub oil: fn(&mut Rng) -> Option<Lubricant>,
    /// See [`FilmInputs::oddness`].
    pub oddest: f64,
}

pub const STATED: Span =
    Span { m: [3.0, 20_000.0], most_l: 30.0, d: [0.01, 10.0], oil: any_oil, oddest: 1.0 };

/// Half follow Roelands' law, a quarter are named fluids, and the rest follow Barus' or Yasutomi's.
fn any_oil(random: &mut Rng) -> Option<Lubricant> {
    let alpha = if random.u8(0..4) == 0 { [2e-9, 50e-9] } else { [8e-9, 35e-9] };
    let plain = Lubricant {
        alpha_kind: if random.bool() { AlphaKind::Initial } else { AlphaKind::Asymptotic },
        ..Lubricant::new(log_uniform(random, 5e-4, 5.0), log_uniform(random, alpha[0], alpha[1]))
    };
    let oil = match random.u8(0..8) {
        0 | 1 => return random.choice(FLUIDS)?.at(283.0 + 120.0 * random.f64()).ok(),
        2 => Lubricant { pressure_law: PressureLaw::Barus, ..plain },
        3 => {
            let law = Yasutomi { temperature: 283.0 + 120.0 * random.f64(), ..YASUTOMI };
            Lubricant::from_yasutomi(law, plain.alpha_kind).ok()?
        }
        _ => plain,
    };
    let density_law = match random.u8(0..6) {
        0 => DensityLaw::Incompressible,
        1 => DensityLaw::Murnaghan {
            bulk_modulus: log_uniform(random, 0.8e9, 2.5e9),
            bulk_modulus_slope: 7.0 + 6.0 * random.f64(),
        },
        _ => DensityLaw::DowsonHigginson,
    };
    Some(Lubricant { density_law, ..oil })
}

/// Lines, or points of which every sixth is a circle. M and D are even in their logarithms, L leans
/// to small values, and one oil in twelve is isoviscous.
pub fn ideal_contacts(seed: u64, span: Span, are_lines: bool) -> impl Iterator<Item = Contact> {
    let mut random = Rng::with_seed(seed);
    let draw = move || {
        let m = log_uniform(&mut random, span.m[0], span.m[1]);
        let l = if random.u8(0..12) == 0 { 0.0 } else { span.most_l * random.f64().powf(1.5) };
        let d = match random.u8(0..6) {
            _ if are_lines => 0.0,
            0 => 1.0,
            _ => log_uniform(&mut random, span.d[0], span.d[1]),
        };
        let mut contact = moes_contact(m, l, d, (span.oil)(&mut random)?);
        if l == 0.0 {
            // Softer bodies, at the same M, so that the pressure and the density vary.
            let softening = log_uniform(&mut random, 0.003, 1.0);
            for value in [&mut contact.modulus, &mut contact.load, &mut contact.u1, &mut contact.u2]
            {
                *value *= softening;
            }
        }
        (FilmInputs::of(&Conditions::new(&contact).ok()?).oddness() <= span.oddest)
            .then_some(contact)
    };
    std::iter::repeat_with(draw).flatten()
}

/// A contact between steel bodies, with its oil's β and conductivity.
#[derive(Debug, Clone, Copy)]
pub struct HotContact {
    pub contact: Contact,
    pub beta: f64,
    pub conductivity: f64,
}

/// 0.2 to 3.5 GPa, 0.05 to 60 m/s, Rx from 1 to 200 mm, and 2 to 1000 mPa·s, within the factor's range.
/// A fifth roll; the rest slide by up to twice the mean speed.
pub fn hot_contacts(seed: u64, are_lines: bool) -> impl Iterator<Item = HotContact> {
    let mut random = Rng::with_seed(seed);
    let draw = move || {
        let mut between = |low: f64, high: f64| log_uniform(&mut random, low, high);
        let (rx, speed, pressure) =
            (between(0.001, 0.2), between(0.05, 60.0), between(0.2e9, 3.5e9));
        let (modulus, d, slight) =
            (between(100e9, 330e9), between(0.01, 10.0), between(0.005, 0.3));
        let lubricant = Lubricant::new(between(0.002, 1.0), between(6e-9, 35e-9));
        let (beta, conductivity) = (between(0.012, 0.09), between(0.09, 0.18));
        let slide_roll = [0.0, slight, 2.0 * random.f64()][[0, 1, 2, 2, 2][random.usize(0..5)]];
        let (geometry, power) = match random.u8(0..4) {
            _ if are_lines => (Geometry::Line { rx, length: 0.01 }, 2),
            0 => (Geometry::Point { rx, ry: rx }, 3),
            _ => (Geometry::Point { rx, ry: rx / d }, 3),
        };
        let [u1, u2] = [0.5, -0.5].map(|half| speed * (1.0 + half * slide_roll));
        let light = Contact { geometry, modulus, u1, u2, lubricant, ..ball() };
        let load = light.load * (pressure / oilfilm::hertz(&light).ok()?.max_pressure).powi(power);
        let conditions = Conditions::new(&Contact { load, ..light }).ok()?;
        let is_inside = HeatInputs::of(&conditions, beta, conductivity).is_covered;
        is_inside.then_some(HotContact { contact: conditions.contact, beta, conductivity })
    };
    std::iter::repeat_with(draw).flatten()
}

impl HotContact {
    /// With heat alone.
    pub fn oil(&self) -> RealOil {
        let mut heat = Heat::default();
        (heat.beta, heat.conductivity) = (Some(self.beta), Some(self.conductivity));
        RealOil::IDEAL.heated(heat)
    }

    /// The solver's central and minimum film with heat, over those without, for an Eyring oil. None
    /// unless all four are within 3 % on grids that are quick to solve.
    pub fn solved_factors(&self) -> Option<[f64; 2]> {
        let films = |oil: RealOil| {
            let mut options = SimulateOptions::from(oil.sheared(Shear::default()));
            options.tolerance = 0.015;
            options.max_grid = Some(if matches!(self.contact.geometry, Geometry::Line { .. }) {
                4096
            } else {
                256
            });
            let found = simulate(&self.contact, &options).ok()?;
            let error = found.central_error?.max(found.minimum_error?);
            (error < 0.03).then_some([found.central?, found.minimum?])
        };
        let (cold, hot) = (films(RealOil::IDEAL)?, films(self.oil())?);
        Some([hot[0] / cold[0], hot[1] / cold[1]])
    }
}

/// The distance that half, 19 in 20 and all are within, in per cent.
pub fn quantiles(mut distances: Vec<f64>) -> [f64; 3] {
    distances.sort_by(f64::total_cmp);
    [10, 19, 20].map(|part| 100.0 * distances[(distances.len() * part).div_ceil(20) - 1])
}
