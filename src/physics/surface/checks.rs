//! A height map from outside, and what makes one fit to analyse.

use super::HeightMap;
use crate::base::Samples;
use crate::base::error::{Error, ErrorCode, Result};
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{FEATURE_SIZE, FILM};

const MAX_POINTS: usize = 1 << 25;
/// In m. It keeps the fourth powers of heights finite.
const MAX_HEIGHT: f64 = 1e7;

/// The number of points in a grid that is neither empty nor too large.
pub(super) fn point_count(nx: usize, ny: usize) -> Result<usize> {
    match nx.checked_mul(ny).filter(|count| *count <= MAX_POINTS) {
        Some(0) => {
            Err(Error::out_of_range(if nx == 0 { "nx" } else { "ny" }, "It must be at least 1."))
        }
        Some(count) => Ok(count),
        None => {
            let reason = format!("A surface can have at most {MAX_POINTS} points.");
            Err(Error::new(ErrorCode::TooLarge, "nx", reason))
        }
    }
}

pub(super) fn validate(map: &HeightMap) -> Result<()> {
    let (expected, found) = (point_count(map.nx, map.ny)?, map.heights.len());
    if found != expected {
        let reason = format!("Expected nx × ny = {expected} heights, but there are {found}.");
        return Err(Error::conflict("heights", reason));
    }
    FILM.positive("dx", map.dx)?;
    FILM.positive("dy", map.dy)?;
    match map.heights.iter().position(|height| height.abs() > MAX_HEIGHT) {
        Some(index) => Err(Error::out_of_range(
            &format!("heights[{index}]"),
            "It is too large for a height in metres. A missing point is NaN.",
        )),
        None => Ok(()),
    }
}

impl FromInput for HeightMap {
    fn from_input(input: &Input) -> Result<Self> {
        // The keys after the heights describe a file that was read, and are of no use here.
        let fields = input.record(&[
            "nx", "ny", "dx", "dy", "heights", "rq", "missing", "format", "notes", "name",
        ])?;
        let dx = fields.quantity("dx", &FEATURE_SIZE)?;
        Ok(Self {
            nx: fields.read("nx")?,
            ny: fields.optional("ny")?.unwrap_or(1),
            dx,
            dy: fields.optional_quantity("dy", &FEATURE_SIZE)?.unwrap_or(dx),
            heights: Samples(fields.require("heights")?.samples()?),
        })
    }
}
