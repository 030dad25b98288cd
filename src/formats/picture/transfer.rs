//! How a file's numbers stand for light.

use crate::base::numerics::interpolation::lerp;
use crate::base::units::significant;

/// A transfer curve: from a stored value to the light, both from 0 to 1.
#[derive(Debug, Clone, PartialEq)]
pub enum Transfer {
    /// The value is the light, as a measuring camera stores it.
    Linear,
    /// IEC 61966-2-1, as photographs and screenshots have it.
    Srgb,
    /// ITU-R BT.709, as video has it.
    Video,
    /// The value to this power, such as 2.2.
    Gamma(f64),
    /// The light at even steps of the value, from a colour profile.
    Table(Vec<f64>),
}

impl Transfer {
    pub(super) fn light(&self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Srgb if value <= 0.04045 => value / 12.92,
            Self::Srgb => ((value + 0.055) / 1.055).powf(2.4),
            Self::Video if value < 0.081 => value / 4.5,
            Self::Video => ((value + 0.099) / 1.099).powf(1.0 / 0.45),
            Self::Gamma(power) => value.powf(*power),
            Self::Table(lights) => {
                let place = value * lights.len().saturating_sub(1) as f64;
                let at = |index: usize| lights.get(index).or(lights.last()).map_or(value, |l| *l);
                lerp(at(place as usize), at(place as usize + 1), place.fract())
            }
        }
    }

    /// The named curve that this one is, to within a fifth of a grey.
    pub(super) fn named(self) -> Self {
        let is_same = |known: &Self| {
            (0..=64)
                .map(|i| f64::from(i) / 64.0)
                .all(|v| (known.light(v) - self.light(v)).abs() < 8e-4)
        };
        [Self::Linear, Self::Srgb].into_iter().find(is_same).unwrap_or(self)
    }

    pub(super) fn name(&self) -> String {
        match self {
            Self::Linear => "linear".to_owned(),
            Self::Srgb => "sRGB".to_owned(),
            Self::Video => "BT.709".to_owned(),
            Self::Gamma(power) => format!("gamma {}", significant(*power, 3)),
            Self::Table(_) => "its colour profile's".to_owned(),
        }
    }
}
