//! What makes a height map fit to analyse.

use super::HeightMap;
use crate::base::units::measure::FILM;
use crate::base::{Error, ErrorCode, Result};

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
