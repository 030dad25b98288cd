//! The region of a picture that is read.

use super::picture::Pixel;
use super::{Picture, Region};
use crate::base::{Error, Result};

/// Where the following starts, the direction of the profile, and the box that holds the region.
pub(super) struct Layout {
    pub start: Pixel,
    pub angle: f64,
    pub bounds: [Pixel; 2],
}

impl Layout {
    pub fn new(region: Region, picture: &Picture, centre: Pixel, flow_angle: f64) -> Result<Self> {
        let (Region::Line([from, to]) | Region::Rectangle([from, to])) = region;
        let [dx, dy] = [to[0] - from[0], to[1] - from[1]];
        let (field, size) = match region {
            Region::Line(_) => ("line", dx.hypot(dy)),
            Region::Rectangle(_) => ("rectangle", dx.abs().min(dy.abs())),
        };
        if !(picture.contains(from) && picture.contains(to) && size >= 8.0) {
            return Err(Error::out_of_range(
                field,
                "It must lie inside the picture, and span at least 8 pixels.",
            ));
        }
        let bounds = [f64::min, f64::max].map(|pick| [pick(from[0], to[0]), pick(from[1], to[1])]);
        Ok(if field == "line" {
            let along = (((centre[0] - from[0]) * dx + (centre[1] - from[1]) * dy) / (size * size))
                .clamp(0.0, 1.0);
            Self {
                start: [from[0] + along * dx, from[1] + along * dy],
                angle: dy.atan2(dx),
                bounds,
            }
        } else {
            let start = [0, 1].map(|i| centre[i].clamp(bounds[0][i], bounds[1][i]));
            Self { start, angle: -flow_angle.to_radians(), bounds }
        })
    }
}
