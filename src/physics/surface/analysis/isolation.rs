//! Roughness, parted from form and waviness.

use super::filter::apply_cutoffs;
use super::form::remove_form;
use super::{AnalysisOptions, Form};
use crate::base::Severity::Info;
use crate::base::units::measure::FEATURE_SIZE;
use crate::base::{Note, Result};
use crate::physics::surface::HeightMap;

/// From this share of the instrument's cut-off, another would add nothing.
const SAME: f64 = 0.99;
/// What is left below this share of the measured heights is the fit's rounding, not roughness.
const ROUNDING: f64 = 1e-11;
/// The same as a height, m.
const FLAT: f64 = 1e-15;

/// What was taken off the heights.
pub(super) struct Removed {
    pub form_radius: Option<f64>,
    /// The shorter of the instrument's cut-off and ours.
    pub cutoff: Option<f64>,
    /// Its mean line, as a height above the mean.
    pub mean_line: f64,
}

/// Leaves the roughness alone, about its mean.
pub(super) fn remove_form_and_waviness(
    map: &mut HeightMap,
    &options: &AnalysisOptions,
    notes: &mut Vec<Note>,
) -> Result<Removed> {
    let (filtered_at, rounding) = (options.filtered_at, ROUNDING * map.reach());
    let zero = -map.centre();
    let repeated = filtered_at.filter(|done| options.cutoff.is_some_and(|new| new >= SAME * done));
    notes.extend(repeated.map(|done| {
        let text = "The heights were filtered at <cutoff> already, so the cut-off is not applied.";
        Note::new(Info, "already-filtered", text).with("cutoff", &FEATURE_SIZE, done)
    }));
    let own_cutoff = options.cutoff.filter(|_| repeated.is_none());
    let cutoff = own_cutoff.or(filtered_at);
    // The cut-off takes a tilt off too. Levelling first would shear an arc out of its shape.
    let form =
        if options.form == Form::Plane && cutoff.is_some() { Form::None } else { options.form };
    let form_radius = remove_form(map, form);
    let own_line = apply_cutoffs(map, &AnalysisOptions { cutoff: own_cutoff, ..options })?;
    if map.reach() <= rounding.max(FLAT) {
        map.heights.0.iter_mut().filter(|z| !z.is_nan()).for_each(|z| *z = 0.0);
    }
    let keeps_zero = filtered_at.is_some() && own_cutoff.is_none() && form == Form::None;
    Ok(Removed { form_radius, cutoff, mean_line: if keeps_zero { zero } else { own_line } })
}
