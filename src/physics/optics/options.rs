//! What the user says about a picture. Places are in pixels, from the top left.

use super::two_beam::Light;
use crate::base::units::measure::PLAIN;
use crate::base::{Declared, Error, Result, apply, input};
use crate::physics::contact::Contact;

/// The part of a picture to read.
#[apply(input!)]
#[derive(Debug, Clone, Copy)]
pub enum Region {
    /// A profile between two places: the paper's LINE mode.
    Line(#[input(line)] [[f64; 2]; 2]),
    /// A map between two corners: its SLIM mode.
    #[input(else = "Give a line or a rectangle, not both.")]
    Rectangle(#[input(rectangle)] [[f64; 2]; 2]),
}

/// The user's word on the extreme nearest to a place.
#[apply(input!)]
#[derive(Debug, Clone, Copy)]
pub struct Correction {
    /// The place.
    pub at: [f64; 2],
    /// Whether the film turns back there, or goes on into the next order.
    pub turns: bool,
}

/// How to read a picture.
#[apply(input!)]
#[derive(Debug, Clone)]
pub struct FringeOptions {
    /// The light.
    #[input(flatten)]
    pub light: Light,
    /// The size of a pixel on the contact, m.
    #[input(FEATURE_SIZE > 0)]
    pub pixel_size: f64,
    /// The contact's centre; the picture's by default.
    pub centre: Option<[f64; 2]>,
    /// The whole picture by default.
    #[input(flatten)]
    pub region: Option<Region>,
    /// The order at the starting point: the region's point nearest to the centre.
    #[input(ANY_NUMBER in 0..=1000)]
    pub order: Option<usize>,
    /// Without an order, the one that comes nearest to this film there is taken, m.
    #[input(FILM in 0..=1e-3)]
    pub predicted_film: Option<f64>,
    /// The greys of a dark and a bright fringe, in place of a fit to the picture.
    #[input(ANY_NUMBER)]
    pub grey_range: Option<[f64; 2]>,
    /// The direction of the oil's flow, in degrees anticlockwise from the right.
    #[input(ANY_NUMBER in -360..=360, default = 0.0)]
    pub flow_angle: f64,
    /// The contact whose Hertz pressure raises the refractive index.
    pub compressed_by: Option<Contact>,
    /// Whether the film turns back at the extreme nearest to a place; at most 100.
    #[input(default = Vec::new())]
    pub corrections: Vec<Correction>,
}

impl FringeOptions {
    /// For the whole picture, with the oil flowing to the right.
    pub fn new(light: Light, pixel_size: f64, predicted_film: f64) -> Self {
        Self {
            light,
            pixel_size,
            centre: None,
            region: None,
            order: None,
            predicted_film: Some(predicted_film),
            grey_range: None,
            flow_angle: 0.0,
            compressed_by: None,
            corrections: Vec::new(),
        }
    }

    pub(super) fn validate(&self) -> Result<()> {
        // The contact is checked where it is used, under its own keys.
        Self { compressed_by: None, ..self.clone() }.check_limits()?;
        PLAIN.within("corrections", self.corrections.len() as f64, 0.0, 100.0)?;
        if self.order.is_none() && self.predicted_film.is_none() {
            return Err(Error::conflict(
                "order",
                "Give the order, or a predicted film to choose it by.",
            ));
        }
        if self
            .grey_range
            .is_some_and(|[dark, bright]| !(bright - dark).is_normal() || bright < dark)
        {
            return Err(Error::conflict(
                "greyRange",
                "A bright fringe must be brighter than a dark one.",
            ));
        }
        Ok(())
    }
}
