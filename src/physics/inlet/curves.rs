//! The curves that are the same for every contact: Greenwood's Figs. 2 to 6.

use super::extension::{self, OffsetFlat};
use super::profile::{FlatProfile, Scales};
use super::{ertel, rigid};
use crate::base::numerics::spacing;
use crate::base::{Samples, apply, output};

const SATURATIONS: [f64; 4] = [0.0, 0.6, 0.9, 1.0];
const OFFSETS: [f64; 4] = [0.02, 0.1, 0.5, 2.0];

/// The inlet theories in dimensionless form.
#[apply(output!)]
pub struct InletCurves {
    /// x/√(2Rh₀) under a rigid roller.
    pub position: Samples,
    /// Martin's pressure there with Sommerfeld's exit, in units of η₀u √R / h₀^(3/2).
    pub sommerfeld: Samples,
    /// The pressure with Reynolds' exit, from constant viscosity to Gatcombe's limit.
    pub reynolds: Vec<RigidPressure>,
    /// The film against the load.
    pub films: FilmCurves,
    /// Off-centre flats at a few offsets.
    pub flats: Vec<FlatShape>,
}

/// A Barus oil under a rigid roller.
#[apply(output!)]
pub struct RigidPressure {
    /// α times the peak of the reduced pressure, 0 to 1.
    pub saturation: f64,
    /// The load per length, in units of η₀uR/h₀.
    pub load: f64,
    /// The pressure at each position.
    pub pressure: Samples,
}

/// H_K by each theory.
#[apply(output!)]
pub struct FilmCurves {
    /// Ertel's G_E, on the Hertz half-width.
    pub load_number: Samples,
    /// H_K of a rigid roller, at any load.
    pub gatcombe: Samples,
    /// Ertel's H_K, with the exact Hertz gap.
    pub ertel: Samples,
    /// H_K with Crook's asymptote of the Hertz gap.
    pub crook: Samples,
    /// H_K with Cameron's fit to the Hertz gap.
    pub cameron: Samples,
    /// H_K with Greenwood's off-centre flat.
    pub extension: Samples,
    /// The minimum film of that.
    pub extension_minimum: Samples,
}

/// One off-centre flat.
#[apply(output!)]
pub struct FlatShape {
    /// μ = d/b.
    pub offset: f64,
    /// The film and pressures in units of a, h* and p_H; the oil's pressure is αp.
    pub profile: FlatProfile,
}

/// The dimensionless curves of every inlet theory.
pub fn inlet_curves() -> InletCurves {
    let position: Samples = spacing::linear(-4.0, 3.0, 561).collect();
    let reynolds = SATURATIONS.map(|saturation| RigidPressure {
        saturation,
        load: rigid::load(saturation),
        pressure: tabulate(&position, |x| rigid::barus_pressure(x, saturation)),
    });
    let scales = Scales { half_width: 1.0, film: 1.0, hertz_pressure: 1.0, oil_pressure: 1.0 };
    let shape = |flat: OffsetFlat| FlatShape {
        offset: flat.offset,
        profile: FlatProfile::new(&flat, &scales),
    };
    InletCurves {
        sommerfeld: tabulate(&position, |x| rigid::pressure(x, rigid::SOMMERFELD_RATIO)),
        position,
        reynolds: reynolds.into(),
        films: film_curves(),
        flats: OFFSETS.into_iter().filter_map(OffsetFlat::new).map(shape).collect(),
    }
}

fn film_curves() -> FilmCurves {
    let loads: Samples = spacing::logarithmic(1e-4, 1e4, 81).collect();
    FilmCurves {
        gatcombe: tabulate(&loads, |_| rigid::gatcombe_film() * *rigid::REYNOLDS_RATIO),
        ertel: tabulate(&loads, ertel::kapitza_film),
        crook: tabulate(&loads, |g| ertel::CROOK.kapitza_film(g)),
        cameron: tabulate(&loads, |g| ertel::CAMERON.kapitza_film(g)),
        extension: tabulate(&loads, extension::kapitza_film),
        extension_minimum: tabulate(&loads, |g| {
            extension::kapitza_film(g) * extension::minimum_ratio(g)
        }),
        load_number: loads,
    }
}

fn tabulate(arguments: &[f64], function: impl Fn(f64) -> f64) -> Samples {
    arguments.iter().copied().map(function).collect()
}
