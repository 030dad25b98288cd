//! From pixels and phases to metres.

use super::FringeOptions;
use super::picture::Pixel;
use crate::physics::contact::Conditions;

pub(super) struct Scale<'a> {
    pub options: &'a FringeOptions,
    pub centre: Pixel,
    pub compressing: Option<Conditions>,
}

impl Scale<'_> {
    /// Along and across the flow, from the centre.
    pub fn in_contact(&self, [x, y]: Pixel) -> [f64; 2] {
        let [right, up] =
            [x - self.centre[0], self.centre[1] - y].map(|p| p * self.options.pixel_size);
        let (sin, cos) = self.options.flow_angle.to_radians().sin_cos();
        [right * cos + up * sin, up * cos - right * sin]
    }

    /// Negative for an order that is too low.
    pub fn signed_film(&self, place: Pixel, phase: f64) -> f64 {
        let density = self.compressing.map_or(1.0, |Conditions { hertz, fluid, .. }| {
            let [along, across] = self.in_contact(place);
            let sideways = if hertz.ry.is_some() { across / hertz.b } else { 0.0 };
            let height = (1.0 - (along / hertz.a).powi(2) - sideways.powi(2)).max(0.0).sqrt();
            fluid.density_ratio(height * hertz.max_pressure)
        });
        self.options.light.film(phase, density)
    }

    pub fn film(&self, place: Pixel, phase: f64) -> f64 {
        self.signed_film(place, phase).max(0.0)
    }
}
