//! A feature as heights, and the sizes that a grid has to resolve. All is in m.

use super::PassingFeature;
use crate::base::{Error, Note, Result};
use crate::physics::surface::Patch;
use std::f64::consts::{FRAC_PI_2, LN_2, TAU};

/// The shortest wave that a filtered surface has much of. Three quarters of it are left.
const WAVE_PER_CUTOFF: f64 = 1.5;

/// Positive heights narrow the gap.
pub(crate) struct Relief {
    /// At a distance along the flow and one across it, from its centre.
    pub height: Box<dyn Fn(f64, f64) -> f64>,
    /// The greatest height, and the input that sets it.
    pub peak: f64,
    pub height_key: &'static str,
    /// The greatest depth, if that is more.
    pub depth: f64,
    pub along: Size,
    /// None for ridges.
    pub across: Option<Size>,
    /// Whether it is the same on both sides of the centre line.
    pub is_even: bool,
    /// The amplitude of a wave, which repeats behind its front.
    pub wave_amplitude: Option<f64>,
    pub notes: Vec<Note>,
}

/// A relief's extent in one direction.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    /// The input that sets it, and that input's value.
    pub input: (&'static str, f64),
    /// The shortest wave that it has much of.
    pub wave: f64,
    /// How far from its centre it ends.
    pub reach: f64,
}

/// What a measured surface is cut and filtered to.
pub(crate) struct Room {
    /// The shortest wave that the usual grids resolve.
    pub wave: f64,
    /// The greatest length and width; a line has no width.
    pub size: (f64, Option<f64>),
    /// The greatest width, in such waves.
    pub waves_across: f64,
}

impl Relief {
    /// One ridge or groove across the motion, highest or deepest in its middle.
    pub fn ridge(along: Size, section: impl Fn(f64) -> f64 + 'static) -> Self {
        let (middle, height) = (section(0.0), Box::new(move |x, _| section(x)));
        Self {
            height,
            peak: middle.max(0.0),
            height_key: "amplitude",
            depth: (-middle).max(0.0),
            along,
            across: None,
            is_even: true,
            wave_amplitude: None,
            notes: Vec::new(),
        }
    }

    /// The same section turned about its middle.
    fn round(size: Size, section: impl Fn(f64) -> f64 + 'static) -> Self {
        let middle = section(0.0);
        let height = move |x: f64, y: f64| {
            let distance = (x * x + y * y).sqrt();
            if distance < 2.0 * size.reach { section(distance) } else { 0.0 }
        };
        Self { height: Box::new(height), across: Some(size), ..Self::ridge(size, move |_| middle) }
    }

    /// `heading` is 1 if it moves with the oil, −1 if against it, and else 0.
    pub(super) fn new(feature: &PassingFeature, heading: f64, room: &Room) -> Result<Self> {
        let (relief, key) = match *feature {
            PassingFeature::Wave { amplitude, wavelength, wavelength_y } => {
                (Self::wave(amplitude, wavelength, wavelength_y, heading), "wavelengthY")
            }
            PassingFeature::Bump { amplitude, width, round } => {
                (Self::gaussian(amplitude, width, round), "round")
            }
            PassingFeature::Dent { amplitude, width, round } => {
                (Self::gaussian(-amplitude, width, round), "round")
            }
            PassingFeature::Dimple { amplitude, radius } => {
                (Self::dimple(amplitude, radius), "shape")
            }
            PassingFeature::Surface { ref surface, ref analysis, cutoff } => {
                let patch =
                    Patch::new(surface, analysis, cutoff, room.wave / WAVE_PER_CUTOFF, |cutoff| {
                        let widest = room.waves_across * WAVE_PER_CUTOFF * cutoff;
                        (room.size.0, room.size.1.map(|width| width.min(widest)))
                    });
                return Ok(Self::measured(patch?));
            }
        };
        if relief.across.is_some() && room.size.1.is_none() {
            let reason = "A line contact is solved along the motion only, so its feature must be \
                a ridge or groove right across. Use a point contact, or such a feature.";
            return Err(Error::conflict(key, reason));
        }
        Ok(relief)
    }

    fn wave(amplitude: f64, wavelength: f64, wavelength_y: Option<f64>, heading: f64) -> Self {
        let size = |key, wave| Size { input: (key, wave), wave, reach: 1.25 * wave };
        let height = move |x: f64, y: f64| {
            let ahead = (heading * x / wavelength).max(0.0);
            let fade = if ahead > 0.0 { (-4.6 * ahead * ahead).exp() } else { 1.0 };
            let across = wavelength_y.map_or(1.0, |length| (TAU * y / length).cos());
            amplitude * fade * (TAU * x / wavelength).cos() * across
        };
        Self {
            height: Box::new(height),
            across: wavelength_y
                .map(|wave| Size { reach: f64::INFINITY, ..size("wavelengthY", wave) }),
            wave_amplitude: Some(amplitude),
            ..Self::ridge(size("wavelength", wavelength), move |_| amplitude)
        }
    }

    fn gaussian(height: f64, width: f64, is_round: bool) -> Self {
        let size = Size { input: ("width", width), wave: 2.0 * width, reach: 1.5 * width };
        let section = move |x: f64| height * (-4.0 * LN_2 * (x / width).powi(2)).exp();
        if is_round { Self::round(size, section) } else { Self::ridge(size, section) }
    }

    fn dimple(depth: f64, radius: f64) -> Self {
        let size = Size { input: ("radius", radius), wave: 2.2 * radius, reach: 2.2 * radius };
        Self::round(size, move |distance| {
            let s = distance / (1.2 * radius);
            -depth * (FRAC_PI_2 * s).cos() * (-2.0 * s * s).exp()
        })
    }

    fn measured(mut patch: Patch) -> Self {
        let size = |extent: f64| Size {
            input: patch.limiting,
            wave: WAVE_PER_CUTOFF * patch.cutoff,
            reach: 0.5 * extent,
        };
        Self {
            peak: patch.peak(),
            height_key: "surface",
            depth: 0.0,
            along: size(patch.length),
            across: patch.width.map(size),
            is_even: patch.width.is_none(),
            wave_amplitude: None,
            notes: std::mem::take(&mut patch.notes),
            height: Box::new(move |x, y| patch.height(x, y)),
        }
    }
}
