//! Where the film went: the same contact with its effects added one by one.

use super::{SimulateOptions, Solution, simulate};
use crate::base::{apply, output};
use crate::physics::contact::Contact;
use crate::physics::real_oil::{Effects, RealOil};

/// What has been added last.
#[apply(output!)]
pub enum Effect {
    /// Nothing: the ideal oil.
    Ideal,
    /// Heat.
    Heat,
    /// Shear thinning.
    Thinning,
    /// Starvation.
    Starvation,
}

/// The films that are left after an effect and those before it, in m.
#[apply(output!)]
#[derive(Copy)]
pub struct Loss {
    /// The effect.
    pub effect: Effect,
    /// The central film.
    pub central: f64,
    /// The minimum film.
    pub minimum: f64,
}

/// `whole` is the solution with every effect.
pub(super) fn losses(
    contact: &Contact,
    options: &SimulateOptions,
    effects: &Effects,
    whole: &Solution,
) -> Vec<Loss> {
    let oil = options.oil;
    let stages = [
        (Effect::Ideal, true, RealOil::IDEAL),
        (Effect::Heat, oil.heat.is_some(), RealOil { shear: None, supply: None, ..oil }),
        (Effect::Thinning, effects.thinning().is_some(), RealOil { supply: None, ..oil }),
        (Effect::Starvation, oil.supply.is_some(), oil),
    ];
    let last = stages.iter().rposition(|stage| stage.1);
    let loss = |(at, (effect, _, oil)): (usize, (Effect, bool, RealOil))| {
        let films = |solution: &Solution| solution.central.zip(solution.minimum);
        let (central, minimum) = match Some(at) == last {
            true => films(whole),
            false => films(
                &simulate(contact, &SimulateOptions { oil, explain: None, ..*options })
                    .ok()?
                    .result,
            ),
        }?;
        Some(Loss { effect, central, minimum })
    };
    stages.into_iter().enumerate().filter(|(_, stage)| stage.1).filter_map(loss).collect()
}
