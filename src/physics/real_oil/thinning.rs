//! The oil under shear, with every constant known.

use super::Shear;
use super::constants::Ledger;
use crate::base::Result;
use crate::base::units::measure::{NUMBER, PRESSURE};
use crate::physics::contact::Conditions;
use crate::physics::lubricant::{
    LinearInPressure, OwnShear, PartialThinning, ShearConstants, ShearLaw, Thinning,
};

/// A law, and the limit that caps its friction.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Thinner {
    pub law: ShearLaw,
    pub constants: ShearConstants,
    pub limit: Option<LinearInPressure>,
}

/// What a named fluid knows of its shear, in this contact.
fn own_shear_constants(conditions: &Conditions) -> Shear {
    let own = conditions.contact.lubricant.named().map(|(fluid, _)| fluid.shear);
    let none = Shear { law: own.and_then(|own| own.law()), ..Shear::default() };
    match own {
        None | Some(OwnShear::Unknown) => none,
        Some(OwnShear::Eyring(stress)) => Shear { eyring_stress: Some(stress), ..none },
        Some(OwnShear::Carreau(law)) => Shear { carreau: Some(law.into()), ..none },
        Some(OwnShear::Limited(slope)) => {
            let peak = conditions.hertz.max_pressure;
            let secant_alpha = conditions.fluid.log_viscosity_ratio(peak) / peak;
            Shear {
                eyring_stress: (secant_alpha > 0.0).then(|| 2.0 * slope / secant_alpha),
                limiting_stress: Some(LinearInPressure { ambient: 0.0, slope }),
                ..none
            }
        }
    }
}

const CARREAU_IDS: [&str; 3] = ["shear.carreau.stress", "shear.carreau.a", "shear.carreau.n"];
const HABCHI_IDS: [&str; 3] = ["shear.habchi.stress", "shear.habchi.a", "shear.habchi.n"];

impl Thinner {
    pub fn new(conditions: &Conditions, shear: Shear, ledger: &mut Ledger) -> Result<Self> {
        let own = own_shear_constants(conditions);
        let law = shear.law.or(own.law).unwrap_or(ShearLaw::Eyring);
        let guess = ShearConstants::default();
        // Those of the other laws serve for comparison, and stay out of the ledger.
        let mut unlisted = Ledger::default();
        let eyring = |ledger: &mut Ledger| {
            let about = ("shear.eyringStress", "the Eyring stress", &PRESSURE);
            ledger.choose(about, [shear.eyring_stress, own.eyring_stress], guess.eyring_stress)
        };
        let mut constants = ShearConstants {
            eyring_stress: eyring(if law == ShearLaw::Eyring { ledger } else { &mut unlisted }),
            carreau: choose_bend(
                if law == ShearLaw::Carreau { ledger } else { &mut unlisted },
                CARREAU_IDS,
                [shear.carreau, own.carreau],
                guess.carreau,
            ),
            carreau_plateau: shear.carreau_plateau.unwrap_or(guess.carreau_plateau),
            habchi: choose_bend(
                if law == ShearLaw::Habchi { ledger } else { &mut unlisted },
                HABCHI_IDS,
                [shear.habchi, own.habchi],
                guess.habchi,
            ),
            limit_exponent: shear.limit_exponent.unwrap_or(guess.limit_exponent),
            shear_modulus: shear.shear_modulus,
            ..guess
        };
        let is_capped = shear.capped.unwrap_or(shear.limiting_stress.is_some());
        let slope = (if is_capped || law.is_limited() { ledger } else { &mut unlisted }).choose(
            ("shear.limitingStress.slope", "the limiting stress", &NUMBER),
            [shear.limiting_stress, own.limiting_stress].map(|limit| Some(limit?.slope)),
            guess.limiting_stress.slope,
        );
        let ambient = shear.limiting_stress.map_or(0.0, |limit| limit.ambient);
        constants.limiting_stress = LinearInPressure { ambient, slope };
        constants.validate()?;
        Ok(Self { law, constants, limit: is_capped.then_some(constants.limiting_stress) })
    }

    /// Whether the flow differs from a Newtonian one.
    pub fn thins(&self) -> bool {
        self.law != ShearLaw::Newtonian && !self.law.is_limited()
    }

    /// The stress from which the oil thins, in Pa: τ₀, or the bend of Carreau's or Habchi's law.
    pub fn threshold(&self) -> f64 {
        match self.law {
            ShearLaw::Carreau => self.constants.carreau.stress,
            ShearLaw::Habchi => self.constants.habchi.stress,
            _ => self.constants.eyring_stress,
        }
    }

    /// The oil's stress at a pressure where a Newtonian oil would carry `newtonian`.
    pub fn stress(&self, newtonian: f64, pressure: f64) -> f64 {
        let stress = self.law.stress(&self.constants, newtonian, pressure);
        self.limit.map_or(stress, |limit| stress.min(limit.at(pressure)))
    }
}

fn choose_bend(
    ledger: &mut Ledger,
    [stress, a, n]: [&'static str; 3],
    known: [Option<PartialThinning>; 2],
    guess: Thinning,
) -> Thinning {
    let known = known.map(Option::unwrap_or_default);
    Thinning {
        stress: ledger.choose(
            (stress, "the stress at which the oil thins", &PRESSURE),
            known.map(|law| law.stress),
            guess.stress,
        ),
        a: ledger.choose(
            (a, "the sharpness of its bend", &NUMBER),
            known.map(|law| law.a),
            guess.a,
        ),
        n: ledger.choose(
            (n, "the index of its thinning", &NUMBER),
            known.map(|law| law.n),
            guess.n,
        ),
    }
}
