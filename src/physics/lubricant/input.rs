//! The ways to give a lubricant from outside.

use super::density::Murnaghan;
use super::oil::DataSheet;
use super::{AlphaKind, DensityLaw, FluidAt, Lubricant, OilData, PressureLaw, Roelands, Yasutomi};
use crate::base::input::Record;
use crate::base::{Result, apply, custom_input, input};

custom_input!(Lubricant, like Described, |input| Described::from_input(input)?.lubricant());

/// An oil at the inlet of a contact.
#[apply(input!)]
#[input(rules = say_nothing_twice)]
struct Described {
    #[input(flatten)]
    viscosity: Viscosity,
    /// Whether `alpha` is α* or α₀ of the pressure law.
    #[input(default = AlphaKind::Asymptotic)]
    alpha_kind: AlphaKind,
    #[input(flatten)]
    density: Density,
}

const NEEDS_ROELANDS: &str = "These constants need pressureLaw “roelands”.";
const FROM_FLUID: &str = "The named fluid already gives it.";
const FROM_SHEET: &str = "The data sheet already gives it.";

#[apply(input!)]
#[input(tag = Tag::Optional("pressureLaw"))]
enum Viscosity {
    #[input(is = "roelands" | "barus", else = NEEDS_ROELANDS)]
    Fitted {
        #[input(flatten)]
        oil: Oil,
        #[input(flatten)]
        law: FittedLaw,
    },
    #[input(is = "yasutomi", else = "These constants need pressureLaw “yasutomi”.")]
    Yasutomi {
        yasutomi: Yasutomi,
        /// The viscosity follows from the constants. If it is given, the law is scaled to it.
        #[input(VISCOSITY)]
        viscosity: Option<f64>,
        /// α follows from the constants. If it is given, the law is scaled to it.
        #[input(ALPHA)]
        alpha: Option<f64>,
    },
}

#[apply(input!)]
enum Oil {
    /// A named fluid, which has its own laws.
    #[input(else = "It belongs to a named fluid. Another oil takes it in its data sheet.")]
    Named(#[input(named: flatten)] FluidAt),
    /// A data sheet, from which the viscosity and α follow.
    Sheet(#[input(data_sheet)] DataSheet),
    #[input(else = FROM_SHEET)]
    Numbers {
        /// The dynamic viscosity at the inlet; or at `roelands.referenceTemperature`, if that is given.
        #[input(VISCOSITY)]
        viscosity: f64,
        /// The pressure-viscosity coefficient α, which may be 0.
        #[input(ALPHA)]
        alpha: f64,
    },
}

#[apply(input!)]
#[input(tag = Tag::Optional("pressureLaw"))]
enum FittedLaw {
    #[input(is = "roelands", else = NEEDS_ROELANDS)]
    Roelands(#[input(roelands: default = Roelands::default())] Roelands),
    #[input(is = "barus")]
    Barus,
}

#[apply(input!)]
#[input(tag = Tag::Optional("densityLaw"))]
enum Density {
    #[input(is = "dowson-higginson")]
    DowsonHigginson,
    #[input(is = "murnaghan", else = "These constants need densityLaw “murnaghan”.")]
    Murnaghan(#[input(murnaghan)] Murnaghan),
    #[input(is = "incompressible")]
    Incompressible,
}

fn say_nothing_twice(keys: &Record) -> Result<()> {
    if keys.has("fluid") {
        let own = ["dataSheet", "viscosity", "alpha", "pressureLaw", "roelands", "yasutomi"];
        keys.forbid(&own, FROM_FLUID)?;
        return keys.forbid(&["densityLaw", "murnaghan"], FROM_FLUID);
    }
    if !keys.has("dataSheet") {
        return Ok(());
    }
    keys.forbid(&["yasutomi"], FROM_SHEET)?;
    match keys.optional::<Roelands>("roelands")?.and_then(|law| law.temperature) {
        Some(_) => keys.forbid(&["roelands"], "The data sheet already gives the temperature."),
        None => Ok(()),
    }
}

impl Described {
    fn lubricant(self) -> Result<Lubricant> {
        let Self { alpha_kind, .. } = self;
        let density_law = match self.density {
            Density::DowsonHigginson => DensityLaw::DowsonHigginson,
            Density::Murnaghan(Murnaghan { bulk_modulus, bulk_modulus_slope }) => {
                DensityLaw::Murnaghan { bulk_modulus, bulk_modulus_slope }
            }
            Density::Incompressible => DensityLaw::Incompressible,
        };
        match self.viscosity {
            Viscosity::Fitted { oil, law } => {
                let pressure_law = match law {
                    FittedLaw::Roelands(constants) => PressureLaw::Roelands(constants),
                    FittedLaw::Barus => PressureLaw::Barus,
                };
                let laws =
                    Lubricant { alpha_kind, pressure_law, density_law, ..Lubricant::new(0.0, 0.0) };
                match oil {
                    Oil::Named(named) => laws.with_data(OilData::Named(named)),
                    Oil::Sheet(sheet) => laws.with_data_sheet(sheet),
                    Oil::Numbers { viscosity, alpha } => Ok(Lubricant { viscosity, alpha, ..laws }),
                }
            }
            Viscosity::Yasutomi { yasutomi, viscosity, alpha } => {
                let own = Lubricant::from_yasutomi(yasutomi, alpha_kind)?;
                let (viscosity, alpha) =
                    (viscosity.unwrap_or(own.viscosity), alpha.unwrap_or(own.alpha));
                Ok(Lubricant { viscosity, alpha, density_law, ..own })
            }
        }
    }
}
