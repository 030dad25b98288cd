//! What the user says about a picture. Places are in pixels, from the top left.

use super::two_beam::{Light, check_between};
use crate::base::error::{Error, Result};
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{FEATURE_SIZE, FILM, NUMBER};
use crate::physics::contact::Contact;

/// The part of a picture to read.
#[derive(Debug, Clone, Copy)]
pub enum Region {
    /// A profile between two places: the paper's LINE mode.
    Line([[f64; 2]; 2]),
    /// A map between two corners: its SLIM mode.
    Rectangle([[f64; 2]; 2]),
}

/// The user's word on the extreme nearest to a place.
#[derive(Debug, Clone, Copy)]
pub struct Correction {
    /// The place.
    pub at: [f64; 2],
    /// Whether the film turns back there, or goes on into the next order.
    pub turns: bool,
}

/// How to read a picture.
#[derive(Debug, Clone)]
pub struct FringeOptions {
    /// The light.
    pub light: Light,
    /// The size of a pixel on the contact, m.
    pub pixel_size: f64,
    /// The contact's centre; the picture's by default.
    pub centre: Option<[f64; 2]>,
    /// The whole picture by default.
    pub region: Option<Region>,
    /// The order at the starting point: the region's point nearest to the centre.
    pub order: Option<usize>,
    /// Without an order, the one that comes nearest to this film there is taken, m.
    pub predicted_film: Option<f64>,
    /// The greys of a dark and a bright fringe, in place of a fit to the picture.
    pub grey_range: Option<[f64; 2]>,
    /// The direction of the oil's flow, in degrees anticlockwise from the right.
    pub flow_angle: f64,
    /// The contact whose Hertz pressure raises the refractive index.
    pub compressed_by: Option<Contact>,
    /// At most 100.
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

    pub(super) fn check(&self) -> Result<()> {
        self.light.check()?;
        FEATURE_SIZE.positive("pixelSize", self.pixel_size)?;
        check_between("flowAngle", self.flow_angle, -360.0, 360.0)?;
        check_between("order", self.order.unwrap_or(0) as f64, 0.0, 1000.0)?;
        check_between("corrections", self.corrections.len() as f64, 0.0, 100.0)?;
        FILM.within("predictedFilm", self.predicted_film.unwrap_or(0.0), 0.0, 1e-3)?;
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

fn two_numbers(input: &Input) -> Result<[f64; 2]> {
    input.pair(|part| part.quantity(&NUMBER))
}

impl FromInput for Correction {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["at", "turns"])?;
        Ok(Self { at: two_numbers(&fields.require("at")?)?, turns: fields.read("turns")? })
    }
}

impl FromInput for FringeOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let own = [
            "pixelSize",
            "centre",
            "line",
            "rectangle",
            "order",
            "predictedFilm",
            "greyRange",
            "flowAngle",
            "compressedBy",
            "corrections",
        ];
        let fields = input.record(&[&Light::KEYS[..], &own].concat())?;
        let ends = |key| fields.get(key).map(|pair| pair.pair(two_numbers)).transpose();
        let line = ends("line")?.map(Region::Line);
        if line.is_some() {
            fields.forbid(&["rectangle"], "Give a line or a rectangle, not both.")?;
        }
        Ok(Self {
            light: Light::read(&fields)?,
            pixel_size: fields.quantity("pixelSize", &FEATURE_SIZE)?,
            centre: fields.get("centre").as_ref().map(two_numbers).transpose()?,
            region: line.or(ends("rectangle")?.map(Region::Rectangle)),
            order: fields.optional("order")?,
            predicted_film: fields.optional_quantity("predictedFilm", &FILM)?,
            grey_range: fields.get("greyRange").as_ref().map(two_numbers).transpose()?,
            flow_angle: fields.optional_quantity("flowAngle", &NUMBER)?.unwrap_or(0.0),
            compressed_by: fields.optional("compressedBy")?,
            corrections: fields.optional("corrections")?.unwrap_or_default(),
        })
    }
}
