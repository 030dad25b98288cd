//! The Eyring stress at which the quick model meets a measured traction curve.

use super::sheared_film::ShearedFilm;
use super::{Sliding, TractionCurve, TractionOptions, traction_curve};
use crate::base::Severity::{Caution, Warning};
use crate::base::numerics::roots::find_root;
use crate::base::numerics::student::t_95;
use crate::base::units::measure::{FILM, NUMBER};
use crate::base::{
    Error, ErrorCode, Note, Noted, Notes, Result, Samples, apply, has_notes, input, output,
};
use crate::physics::contact::Contact;
use crate::physics::lubricant::ShearLaw;
use crate::physics::real_oil::Shear;

/// The stresses that are searched, Pa.
const SEARCHED: [f64; 2] = [1e5, 1e8];
const MAX_POINTS: usize = 5000;
const LEAST_POINTS: usize = 3;
/// The step in ln τ₀ for a slope.
const DIFFERENCE: f64 = 1e-4;
/// Below this d ln μ / d ln τ₀ the oil is all but Newtonian, and says nothing of τ₀.
const LEAST_SENSITIVITY: f64 = 0.05;
/// A misfit counts from this share of the friction, if it is also this many times the scatter
/// between neighbours.
const MISFIT: (f64, f64) = (0.03, 2.0);
/// Under this film, even polished surfaces touch. With a roughness, it is three times that.
const THIN_FILM: f64 = 30e-9;

/// Up to 5000 points at one mean speed, load and temperature. Signs do not matter, and NaN is a gap.
#[apply(input!)]
#[derive(Debug, Clone, PartialEq)]
pub struct MeasuredTraction {
    /// The sliding speed over the mean speed.
    #[input(accepts = "ArrayLike<number | null>")]
    pub slide_roll_ratio: Samples,
    /// The friction coefficient at each.
    #[input(accepts = "ArrayLike<number | null>")]
    pub friction: Samples,
}

impl MeasuredTraction {
    /// From a friction coefficient for each slide-roll ratio.
    pub fn new(slide_roll_ratio: Samples, friction: Samples) -> Self {
        Self { slide_roll_ratio, friction }
    }

    /// Those that slide, by rising ratio.
    fn points(&self) -> Result<Vec<[f64; 2]>> {
        let (ratios, friction) = (&self.slide_roll_ratio, &self.friction);
        if ratios.len() != friction.len() {
            let reason =
                format!("There are {} values for {} ratios.", friction.len(), ratios.len());
            return Err(Error::conflict("friction", reason));
        } else if ratios.len() > MAX_POINTS {
            let reason = format!("A curve may have {MAX_POINTS} points.");
            return Err(Error::new(ErrorCode::TooLarge, "friction", reason));
        }
        let pairs = ratios.iter().zip(friction.iter()).map(|(ratio, mu)| [ratio.abs(), mu.abs()]);
        let mut points = Vec::from_iter(pairs.filter(|[ratio, mu]| *ratio > 0.0 && !mu.is_nan()));
        for &[ratio, mu] in &points {
            NUMBER.within("slideRollRatio", ratio, 0.0, 1e3)?;
            NUMBER.within("friction", mu, 0.0, 10.0)?;
        }
        if points.len() < LEAST_POINTS {
            let reason = format!("A fit takes at least {LEAST_POINTS} points with sliding.");
            return Err(Error::new(ErrorCode::Missing, "friction", reason));
        }
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        Ok(points)
    }
}

/// What a traction curve says of an oil, in SI.
#[apply(output!)]
pub struct EyringFit {
    /// τ₀. A note says why there is none.
    pub eyring_stress: Option<f64>,
    /// The stress's 95 % confidence interval, from the scatter alone.
    pub interval: Option<[f64; 2]>,
    /// The standard deviation of the friction coefficient about the fitted curve.
    pub scatter: Option<f64>,
    /// How many points were fitted.
    pub points: usize,
    /// The quick model with that stress.
    pub curve: Option<TractionCurve>,
    /// What to know about the fit.
    pub notes: Notes,
}

has_notes!(EyringFit);

/// Fits τ₀ by least squares in the friction coefficient. The contact gives the load, the mean speed
/// and the viscosity under pressure. Of the options, the sliding, the law and τ₀ are not used.
pub fn fit_eyring_stress(
    contact: &Contact,
    measured: &MeasuredTraction,
    options: &TractionOptions,
) -> Result<Noted<EyringFit>> {
    let points = measured.points()?;
    let with = |log_stress: f64| {
        let (law, eyring_stress) = (Some(ShearLaw::Eyring), Some(log_stress.exp()));
        let shear = Shear { law, eyring_stress, ..options.oil.shear.unwrap_or_default() };
        TractionOptions {
            oil: options.oil.sheared(shear),
            sliding: Sliding::Ratio(0.0),
            ..*options
        }
    };
    let (base, _) = ShearedFilm::new(contact, &with(SEARCHED[1].ln()))?;
    let friction_at = |log_stress: f64, ratio: f64| {
        let mut film = base;
        film.thinner.constants.eyring_stress = log_stress.exp();
        film.sliding_at(ratio * base.conditions.speed).friction()
    };
    // For each point, the measured less the model's friction, and the model's slope over ln τ₀.
    let linearised = |log_stress: f64| {
        Vec::from_iter(points.iter().map(|&[ratio, friction]| {
            let [here, nearby] =
                [log_stress, log_stress + DIFFERENCE].map(|at| friction_at(at, ratio));
            [friction - here, (nearby - here) / DIFFERENCE]
        }))
    };
    let gradient = |at| linearised(at).iter().map(|[left, slope]| left * slope).sum();
    let found = find_root(SEARCHED[0].ln(), SEARCHED[1].ln(), 1e-7, gradient);

    let norm = |values: &[[f64; 2]], which: usize| {
        values.iter().map(|one| one[which].powi(2)).sum::<f64>().sqrt()
    };
    let fitted = found.map(|at| (at, linearised(at)));
    let fitted = fitted.filter(|(_, line)| norm(line, 1) > LEAST_SENSITIVITY * norm(&points, 1));
    let mut notes = Vec::from_iter(note_on_thin(base.thickness, contact.roughness));
    let Some((log_stress, line)) = fitted else {
        let text = "No Eyring stress from 0.1 to 100 MPa fits. The friction is about that of this oil \
            without thinning, or above it: check the viscosity, α and the contact.";
        notes.push(Note::new(Warning, "no-eyring-stress", text));
        let (eyring_stress, interval, scatter, curve) = (None, None, None, None);
        return Ok(Noted::new(EyringFit {
            eyring_stress,
            interval,
            scatter,
            points: points.len(),
            curve,
            notes,
        }));
    };
    let freedom = points.len() - 1;
    let scatter = norm(&line, 0) / (freedom as f64).sqrt();
    let margin = t_95(freedom).map(|t| (t * scatter / norm(&line, 1)).min(50.0));
    // Scatter differs between neighbours, and a wrong shape does not.
    let steps = line.windows(2).map(|pair| (pair[1][0] - pair[0][0]).powi(2)).sum::<f64>();
    let is_misfit = norm(&line, 0) > MISFIT.0 * norm(&points, 1)
        && scatter > MISFIT.1 * (0.5 * steps / freedom as f64).sqrt();
    let text = "Eyring's law with this oil does not have the shape of the data, so the interval is too \
        narrow. The viscosity under pressure may be off, or the oil may have reached its limiting stress.";
    notes.extend(Note::among(&[(is_misfit, Caution, "eyring-misfit", text)]));
    let curve = traction_curve(contact, &with(log_stress))?;
    Ok(Noted::new(EyringFit {
        eyring_stress: Some(log_stress.exp()),
        interval: margin.map(|margin| [-margin, margin].map(|end| (log_stress + end).exp())),
        scatter: Some(scatter),
        points: points.len(),
        curve: Some(curve),
        notes,
    }))
}

fn note_on_thin(film: f64, roughness: Option<f64>) -> Option<Note> {
    let text = "The film in this test is only about <film>, so touching peaks may carry some of the \
        friction. The fit counts all of it as the oil's.";
    (film < roughness.map_or(THIN_FILM, |rq| 3.0 * rq))
        .then(|| Note::new(Caution, "thin-for-fit", text).with("film", &FILM, film))
}
