//! The fluids, with their constants as the sources print them.

use super::laws::ViscosityLaw;
use super::{NamedFluid, OwnHeat, OwnShear};
use crate::physics::lubricant::density::DensityCurve;
use crate::physics::lubricant::free_volume::FreeVolume;
use crate::physics::lubricant::oil::ZERO_CELSIUS;
use crate::physics::lubricant::{DensityLaw, Thinning, Yasutomi};
use std::f64::consts::LN_10;

/// The fluids known by name.
pub const FLUIDS: &[NamedFluid] = &[SQUALANE, HVI650, PAO_B, NAPHTHENIC, PARAFFINIC, PAO];

const fn celsius(coldest: f64, hottest: f64) -> [f64; 2] {
    [ZERO_CELSIUS + coldest, ZERO_CELSIUS + hottest]
}

/// With the conductivity of Larsson's paraffinic oil.
const LIKE_A_MINERAL_OIL: OwnHeat = OwnHeat {
    density15: None,
    heat_capacity: None,
    expansivity: None,
    conductivity: [0.137, 1.72e-9, 0.54e-9],
    is_conductivity_borrowed: true,
};
const PAO_CONDUCTIVITY: [f64; 3] = [0.154, 1.40e-9, 0.34e-9];
const USUAL_DENSITY: DensityCurve = DensityCurve::Law(DensityLaw::DowsonHigginson);

const SQUALANE: NamedFluid = {
    let law =
        FreeVolume { bulk_modulus: 1.312e9, bulk_modulus_slope: 11.74, b: 5.258, occupied: 0.6633 };
    NamedFluid {
        id: "squalane",
        name: "Squalane",
        laws: "Doolittle's viscosity on Tait's density, and Carreau's thinning",
        source: "Bair, from a later use of it",
        temperatures: celsius(25.0, 25.0),
        max_pressure: None,
        viscosity: ViscosityLaw::Doolittle {
            temperature: ZERO_CELSIUS + 25.0,
            viscosity: 0.0276,
            law,
        },
        density: DensityCurve::Tait(law),
        heat: LIKE_A_MINERAL_OIL,
        shear: OwnShear::Carreau(Thinning { stress: 6e6, a: 2.0, n: 0.42 }),
    }
};

const HVI650: NamedFluid = NamedFluid {
    id: "hvi650",
    name: "HVI650",
    laws: "Yasutomi's viscosity, and Eyring's thinning",
    source: "Ehret, Dowson and Taylor (1998)",
    temperatures: celsius(40.0, 80.0),
    max_pressure: Some(1e9),
    viscosity: ViscosityLaw::Yasutomi(Yasutomi {
        temperature: ZERO_CELSIUS,
        glass_viscosity: 1e7,
        glass_temperature: ZERO_CELSIUS - 30.4,
        a1: 309.1,
        a2: 0.3064e-9,
        b1: 0.2186,
        b2: 29.99e-9,
        // The source's law is in log₁₀, for which `Yasutomi` writes 2.3.
        c1: 10.264 * LN_10 / 2.3,
        c2: 27.04,
        glass_alpha: Some(40e-9),
    }),
    density: USUAL_DENSITY,
    heat: LIKE_A_MINERAL_OIL,
    shear: OwnShear::Eyring(3.5e6),
};

const PAO_B: NamedFluid = NamedFluid {
    id: "pao-b",
    name: "PAO B",
    laws: "Roelands' viscosity, and its own density, conductivity and heat capacity",
    source: "Larsson et al. (2000), from a later use of it",
    temperatures: celsius(40.0, 80.0),
    max_pressure: None,
    viscosity: ViscosityLaw::Roelands { g0: 4.57, s0: 1.25, z: [0.5, -0.071], pressure: 1e9 / 5.1 },
    density: DensityCurve::Saturating([0.69e-9, 2.55e-9]),
    heat: OwnHeat {
        // 853 at 40 °C.
        density15: Some(853.0 * (1.0 + 25.0 * 6.8e-4)),
        heat_capacity: Some(2080.0),
        expansivity: Some([6.8e-4, 1.5e-9]),
        conductivity: PAO_CONDUCTIVITY,
        is_conductivity_borrowed: false,
    },
    shear: OwnShear::Unknown,
};

const NAPHTHENIC: NamedFluid = NamedFluid {
    id: "naphthenic-vg100",
    name: "Naphthenic VG 100",
    laws: "Vogel's viscosity with a rational pressure term, a limiting stress, and Eyring's thinning",
    source: "Arana et al. (2019)",
    temperatures: celsius(40.0, 100.0),
    max_pressure: None,
    viscosity: ViscosityLaw::Arana {
        k: 161.60e-6,
        c: 650.0,
        d: -206.0,
        a: [-7.23e7, 3.48e5],
        b: [5.00e-3, -1.83e-5],
    },
    density: USUAL_DENSITY,
    heat: OwnHeat { density15: Some(900.0), ..LIKE_A_MINERAL_OIL },
    shear: OwnShear::Limited(0.053),
};

const PARAFFINIC: NamedFluid = NamedFluid {
    id: "paraffinic-vg100",
    name: "Paraffinic VG 100",
    viscosity: ViscosityLaw::Arana {
        k: 86.86e-6,
        c: 890.0,
        d: -182.0,
        a: [-2.28e7, 2.26e5],
        b: [-68.20e-3, 27.68e-5],
    },
    heat: OwnHeat { density15: Some(882.0), ..LIKE_A_MINERAL_OIL },
    shear: OwnShear::Limited(0.047),
    ..NAPHTHENIC
};

const PAO: NamedFluid = NamedFluid {
    id: "pao-vg100",
    name: "PAO VG 100",
    viscosity: ViscosityLaw::Arana {
        k: 12.26e-6,
        c: 1740.0,
        d: -116.0,
        a: [-5.73e7, 3.90e5],
        b: [-39.50e-3, 23.54e-5],
    },
    heat: OwnHeat { density15: Some(840.0), conductivity: PAO_CONDUCTIVITY, ..LIKE_A_MINERAL_OIL },
    shear: OwnShear::Limited(0.035),
    ..NAPHTHENIC
};
