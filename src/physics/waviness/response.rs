//! The answer for one feature in one contact, in SI.

use super::bump::Bump;
use super::passage::{Motion, Passage};
use super::wave::Wave;
use super::{
    AmplitudeReduction, Channel, Feature, FeatureShape, ReductionCurves, Rheology, WavinessProfile,
};
use crate::base::Severity::{Caution, Warning};
use crate::base::{Note, Noted, Notes, Result, apply, has_notes, output};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::lubricant::ShearConstants;
use crate::physics::real_oil::Effects;

/// A feature inside a contact. Extremes are over the whole contact and all time.
#[apply(output!)]
pub struct Waviness {
    /// The undeformed amplitude, as given.
    pub amplitude: f64,
    /// The wavelength or width, as given.
    pub length: f64,
    /// The largest deformed amplitude, height or depth over the undeformed one.
    pub remaining: f64,
    /// The largest change of pressure, either way.
    pub pressure_ripple: f64,
    /// The film h̄ between smooth surfaces.
    pub smooth_film: f64,
    /// The smooth contact's minimum film, at its exit; h̄ itself if that was given.
    pub smooth_minimum: f64,
    /// The pressure p̄ between smooth surfaces.
    pub smooth_pressure: f64,
    /// The thinnest film: the smooth minimum, less the share that the feature takes from h̄. It is 0
    /// where the theory closes the gap.
    pub min_film: f64,
    /// The thickest film.
    pub max_film: f64,
    /// The lowest pressure; 0 where the theory takes it below that.
    pub min_pressure: f64,
    /// The highest pressure.
    pub max_pressure: f64,
    /// The rough surface's speed over the mean speed: 0 if stationary, 1 in pure rolling.
    pub speed_ratio: f64,
    /// Greenwood's C = p̄/B.
    pub compressibility: f64,
    /// Greenwood's A = 2λp̄/(πh̄E′), for a wave.
    pub elasticity: Option<f64>,
    /// ∇, for a moving wave.
    pub nabla: Option<f64>,
    /// The fit's Ad/Ai, for a moving wave.
    pub reduction: Option<f64>,
    /// The wavelength λ′ of the carried part, for a moving wave.
    pub carried_wavelength: Option<f64>,
    /// The steady part by each rheology, for a wave with sliding.
    pub steady_forms: Vec<SteadyForm>,
    /// How the oil was taken to yield.
    pub rheology: Rheology,
    /// The film and pressure at the chosen time.
    pub profile: WavinessProfile,
    /// What is left of other wavelengths.
    pub curves: ReductionCurves,
    /// Where the theory stops holding.
    pub notes: Notes,
}

has_notes!(Waviness);

/// The part of a wave's response that travels with the rough surface.
#[apply(output!)]
#[derive(Copy)]
pub struct SteadyForm {
    /// The model of the oil.
    pub rheology: Rheology,
    /// The size of Hooke's Q; there is none without flow.
    pub flow_number: Option<f64>,
    /// Deformed over initial amplitude.
    pub remaining: f64,
    /// The pressure's amplitude.
    pub pressure_ripple: f64,
}

/// The film and pressure as a wave, bump or dent passes through a contact.
pub fn waviness(contact: &Contact, feature: &Feature) -> Result<Noted<Waviness>> {
    let conditions = Conditions::new(contact)?;
    feature.validate()?;
    let Feature { shape, amplitude, length, .. } = *feature;
    let speed_ratio = feature.surface.speed_ratio(contact);
    let reduction = AmplitudeReduction::new(&conditions)?.moving_at(speed_ratio);
    let running = feature.surface.in_contact(&conditions);
    let effects = Effects::new(&running, &feature.oil)?;
    let smooth = effects.estimate(&running);
    let own =
        if effects.thinning().is_some() { Rheology::ShearLimited } else { Rheology::Newtonian };
    let rheology = feature.rheology.unwrap_or(own);
    let threshold =
        effects.thinner.map_or(ShearConstants::default().eyring_stress, |oil| oil.threshold());
    let film = feature.film.unwrap_or(smooth.real.central);
    let smooth_minimum = feature.film.unwrap_or(smooth.real.minimum);
    let pressure = feature.pressure.unwrap_or(conditions.hertz.mean_pressure);
    let channel = Channel::new(&conditions, film, pressure, speed_ratio, threshold);

    let half_width = conditions.hertz.a;
    let motion = Motion { half_width, speed_ratio };
    let ripples = |wavelength| channel.parts(wavelength, rheology, &reduction);
    let is_wave = shape == FeatureShape::Wave;
    let passage: &dyn Passage = if is_wave {
        &Wave { motion, wavelength: length, ripples: ripples(length) }
    } else {
        &Bump::new(motion, length, ripples)
    };
    let height = if shape == FeatureShape::Dent { -amplitude } else { amplitude };
    let extremes = passage.extremes();
    let films = extremes.height.map(|change| film - height * change);
    let pressures = extremes.pressure.map(|change| pressure + height * change);
    let is_moving_wave = is_wave && speed_ratio != 0.0;
    let has_forms = is_wave && speed_ratio != 1.0;
    let span = [length.min(0.01 * half_width), length.max(10.0 * half_width)];

    let answer = Waviness {
        amplitude,
        length,
        remaining: extremes.height[1],
        pressure_ripple: amplitude * extremes.pressure[1].max(-extremes.pressure[0]),
        smooth_film: film,
        smooth_minimum,
        smooth_pressure: pressure,
        min_film: smooth_minimum * (films[0].min(films[1]) / film).clamp(0.0, 1.0),
        max_film: films[0].max(films[1]),
        min_pressure: pressures[0].min(pressures[1]).max(0.0),
        max_pressure: pressures[0].max(pressures[1]),
        speed_ratio,
        compressibility: pressure * channel.compressibility,
        elasticity: is_wave.then(|| pressure / (film * channel.stiffness(length))),
        nabla: is_moving_wave.then(|| reduction.nabla(length, f64::INFINITY)),
        reduction: is_moving_wave.then(|| reduction.ratio(length, f64::INFINITY)),
        carried_wavelength: is_moving_wave.then(|| length / speed_ratio.abs()),
        steady_forms: if has_forms { steady_forms(&channel, feature) } else { Vec::new() },
        rheology,
        profile: WavinessProfile::new(passage, feature.time, height, film, pressure),
        curves: ReductionCurves::new(span, &reduction, &channel, rheology),
        notes: Vec::new(),
    };
    let notes = [
        warnings(&answer, rheology, half_width),
        Vec::from_iter(smooth.caution()),
        effects.film_warnings(&running, smooth.real.minimum),
        reduction.notes(),
    ];
    Ok(Noted::new(Waviness { notes: notes.concat(), ..answer }))
}

fn steady_forms(channel: &Channel, feature: &Feature) -> Vec<SteadyForm> {
    let form = |rheology| {
        let ripple = channel.steady(feature.length, rheology);
        let flow_number = channel.flow_number(feature.length, rheology).abs();
        SteadyForm {
            rheology,
            flow_number: (rheology != Rheology::NoFlow).then_some(flow_number),
            remaining: ripple.height.norm(),
            pressure_ripple: feature.amplitude * ripple.pressure.norm(),
        }
    };
    [Rheology::NoFlow, Rheology::Newtonian, Rheology::ShearLimited].map(form).to_vec()
}

fn warnings(answer: &Waviness, rheology: Rheology, half_width: f64) -> Vec<Note> {
    let has_two_parts = answer.speed_ratio != 0.0 && answer.speed_ratio != 1.0;
    let checks = [
        (
            answer.min_pressure == 0.0,
            Warning,
            "cavitation",
            "The ripple would take the pressure below zero. The oil would cavitate there, and \
            this linear theory no longer holds.",
        ),
        (
            answer.min_film == 0.0,
            Warning,
            "gap-closed",
            "What is left of the feature closes the gap. This linear theory no longer holds, \
            and the surfaces may touch.",
        ),
        (
            answer.length > 2.0 * half_width,
            Caution,
            "long-feature",
            "The feature is longer than the contact, which the theory takes to be endless.",
        ),
        (
            answer.length < 10.0 * answer.smooth_film.max(answer.amplitude),
            Caution,
            "short-feature",
            "The feature is not long beside the film and its own height, as the Reynolds \
            equation needs.",
        ),
        (
            has_two_parts && rheology == Rheology::ShearLimited,
            Caution,
            "undamped-wave",
            "A shear-limited oil also damps the part that it carries. That is left out, so that \
            part is too large away from the inlet.",
        ),
    ];
    Note::among(&checks)
}
