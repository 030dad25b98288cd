//! The oil under shear, with every constant known.

use super::Shear;
use super::constants::Ledger;
use crate::base::error::{Error, Result};
use crate::base::input::Declared;
use crate::base::units::measure::{NUMBER, PRESSURE};
use crate::physics::contact::Conditions;
use crate::physics::lubricant::{
    LinearInPressure, OwnShear, PartialThinning, ShearConstants, ShearLaw, Thinning,
};

/// A law without a limit, and the limit that caps its friction.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Thinner {
    pub law: ShearLaw,
    pub constants: ShearConstants,
    pub limit: Option<LinearInPressure>,
}

/// What a named fluid knows of its shear, in this contact.
pub(crate) fn own_shear_constants(conditions: &Conditions) -> Shear {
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
    pub(super) fn new(conditions: &Conditions, shear: Shear, ledger: &mut Ledger) -> Result<Self> {
        let own = own_shear_constants(conditions);
        let law = shear.law.or(own.law).unwrap_or(ShearLaw::Eyring);
        let mut constants = ShearConstants::default();
        match law {
            ShearLaw::Newtonian => {}
            ShearLaw::Eyring => {
                constants.eyring_stress = ledger.choose(
                    ("shear.eyringStress", "the Eyring stress", &PRESSURE),
                    [shear.eyring_stress, own.eyring_stress],
                    constants.eyring_stress,
                );
            }
            ShearLaw::Carreau => {
                let known = [shear.carreau, own.carreau];
                constants.carreau = choose_bend(ledger, CARREAU_IDS, known, constants.carreau);
                constants.carreau_plateau = shear.carreau_plateau.unwrap_or_default();
            }
            ShearLaw::Habchi => {
                let known = [shear.habchi, own.habchi];
                constants.habchi = choose_bend(ledger, HABCHI_IDS, known, constants.habchi);
            }
            ShearLaw::BairWiner | ShearLaw::ElsharkawyHamrock => {
                let reason = "With a limit inside the flow, Reynolds' equation has no solution \
                    at high pressure. Choose newtonian, eyring, carreau or habchi, and give \
                    limitingStress.";
                return Err(Error::out_of_range("law", reason));
            }
        }
        let is_capped = shear.capped.unwrap_or(shear.limiting_stress.is_some());
        if is_capped {
            let slope = ledger.choose(
                ("shear.limitingStress.slope", "the limiting stress", &NUMBER),
                [shear.limiting_stress, own.limiting_stress].map(|limit| Some(limit?.slope)),
                constants.limiting_stress.slope,
            );
            let ambient = shear.limiting_stress.map_or(0.0, |limit| limit.ambient);
            constants.limiting_stress = LinearInPressure { ambient, slope };
        }
        constants.check_limits()?;
        constants.validate()?;
        Ok(Self { law, constants, limit: is_capped.then_some(constants.limiting_stress) })
    }

    /// Whether the flow differs from a Newtonian one.
    pub fn thins(&self) -> bool {
        self.law != ShearLaw::Newtonian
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
