//! The grey of the bright and dark fringes across an unevenly lit picture.

use super::picture::{Pixel, Smoothed};
use super::ray::{Ray, extremes};
use crate::base::numerics::linear::solve_normal;
use crate::base::numerics::quantile::quantile;
use crate::base::{Error, Result};
use std::f64::consts::TAU;

const RAYS: usize = 120;
/// Fewer fringes than this cannot show a darkening towards the edge.
const FRINGES_FOR_VIGNETTE: usize = 60;

/// The mean grey is a tilted bowl, and the fringes swing about it by a fixed share.
pub(super) struct Lighting {
    centre: Pixel,
    size: f64,
    /// Of 1, x, y and x² + y².
    coefficients: [f64; 4],
    contrast: f64,
    /// Whether it rests on whole fringes, and not just on the range of the greys.
    pub is_fitted: bool,
}

/// Three extremes in a row that look like whole fringes.
struct Fringe {
    place: Pixel,
    mean: f64,
    amplitude: f64,
}

impl Lighting {
    pub fn even([dark, bright]: [f64; 2]) -> Self {
        // A mean of zero has no share to swing by.
        let mean = Some(0.5 * (dark + bright)).filter(|mean| *mean != 0.0).unwrap_or(1e-9 * bright);
        let contrast = 0.5 * (bright - dark) / mean;
        Self {
            centre: [0.0; 2],
            size: 1.0,
            coefficients: [mean, 0.0, 0.0, 0.0],
            contrast,
            is_fitted: true,
        }
    }

    pub fn fit(image: &Smoothed, centre: Pixel) -> Result<Self> {
        let picture = &image.picture;
        let mut greys: Vec<f64> =
            picture.grey.iter().copied().step_by(picture.grey.len() / 50_000 + 1).collect();
        let range = [0.001, 0.999].map(|share| quantile(&mut greys, share));
        let mut span = range[1] - range[0];
        if span <= 14.0 * image.noise || span <= 0.02 * range[1].abs() {
            return Err(Error::out_of_range(
                "grey",
                "The picture is blank: it has no fringes that stand out from its noise.",
            ));
        }
        let mut fringes = whole_fringes(image, centre, span);
        // A white scale bar on a dim picture makes every fringe look slight.
        let without_bar = quantile(&mut greys, 0.97) - range[0];
        if (14.0 * image.noise..0.6 * span).contains(&without_bar) {
            let others = whole_fringes(image, centre, without_bar);
            if others.len() > 2 * fringes.len() {
                (fringes, span) = (others, without_bar);
            }
        }
        if fringes.len() < 2 || range[0] < 0.0 {
            return Ok(Self { is_fitted: false, ..Self::even(range) });
        }
        let mut lighting =
            Self { centre, size: picture.width.max(picture.height) as f64, ..Self::even(range) };
        // A turn of the film among the three extremes shifts their mean, and stands out.
        for _ in 0..4 {
            lighting.coefficients = lighting.least_squares(&fringes);
            let miss = |fringe: &Fringe| (fringe.mean - lighting.mean(fringe.place)).abs();
            let usual = quantile(&mut fringes.iter().map(miss).collect::<Vec<_>>(), 0.5);
            fringes.retain(|fringe| miss(fringe) <= 3.0 * usual + 0.002 * span);
        }
        let mut contrasts: Vec<f64> =
            fringes.iter().map(|f| f.amplitude / lighting.mean(f.place)).collect();
        Ok(Self { contrast: quantile(&mut contrasts, 0.6), ..lighting })
    }

    fn terms(&self, place: Pixel) -> [f64; 4] {
        let [x, y] = [0, 1].map(|axis| (place[axis] - self.centre[axis]) / self.size);
        [1.0, x, y, x * x + y * y]
    }

    fn mean(&self, place: Pixel) -> f64 {
        self.terms(place).iter().zip(self.coefficients).map(|(term, c)| term * c).sum()
    }

    /// Half the difference between a bright and a dark fringe.
    pub fn amplitude(&self, place: Pixel) -> f64 {
        self.contrast * self.mean(place)
    }

    /// The relative intensity of a grey value.
    pub fn level(&self, place: Pixel, grey: f64) -> f64 {
        (grey / self.mean(place) - 1.0) / self.contrast
    }

    /// The greys of a dark and a bright fringe.
    pub fn range(&self, place: Pixel) -> [f64; 2] {
        [-1.0, 1.0].map(|sign| self.mean(place) + sign * self.amplitude(place))
    }

    /// A slight pull towards even light keeps a term that the fringes do not determine at zero.
    fn least_squares(&self, fringes: &[Fringe]) -> [f64; 4] {
        let vignette = if fringes.len() < FRINGES_FOR_VIGNETTE { 1e6 } else { 1e-3 };
        let mut rows = [[0.0; 5]; 4];
        for (i, pull) in [0.0, 1e-3, 1e-3, vignette].into_iter().enumerate() {
            rows[i][i] = pull;
        }
        for fringe in fringes {
            let [a, b, c, d] = self.terms(fringe.place);
            for (row, term) in rows.iter_mut().zip([a, b, c, d]) {
                row.iter_mut()
                    .zip([a, b, c, d, fringe.mean])
                    .for_each(|(sum, other)| *sum += term * other);
            }
        }
        solve_normal(rows).map(|row| row[4])
    }
}

fn whole_fringes(image: &Smoothed, centre: Pixel, span: f64) -> Vec<Fringe> {
    let picture = &image.picture;
    let mut fringes = Vec::new();
    for turn in 0..RAYS {
        let ray = Ray::new(centre, TAU * turn as f64 / RAYS as f64, image.spacing(), |p| {
            picture.contains(p)
        });
        let greys: Vec<f64> = ray.places().map(|place| picture.at(place)).collect();
        for three in extremes(&greys, (0.1 * span).max(8.0 * image.noise)).windows(3) {
            let [before, middle, after] = [0, 1, 2].map(|i| greys[three[i].index]);
            let swing = (middle - 0.5 * (before + after)).abs();
            let kept = image.attenuation(0.5 * (three[2].index - three[0].index) as f64);
            if swing > 0.3 * span && (before - after).abs() < 0.1 * swing && kept > 0.8 {
                let (place, mean) =
                    (ray.at(three[1].index), 0.25 * (before + after) + 0.5 * middle);
                fringes.push(Fringe { place, mean, amplitude: 0.5 * swing / kept });
            }
        }
    }
    fringes
}
