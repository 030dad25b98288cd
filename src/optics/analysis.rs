//! From a picture to a film profile and map.

use super::lighting::Lighting;
use super::orders::{BLIND_LEVEL, Decision, Follower, Track};
use super::picture::{Pixel, quantile};
use super::ray::Ray;
use super::sweep::Sweep;
use super::two_beam::phase;
use super::{FringeMap, FringeOptions, Picture, Region};
use crate::Samples;
use crate::contact::Conditions;
use crate::error::{Error, Result};
use crate::numerics::spacing;
use serde::Serialize;
use std::f64::consts::PI;

/// The film behind a picture, in SI.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Fringes {
    /// The film at the starting point.
    pub central: f64,
    /// The thinnest film in the region.
    pub minimum: f64,
    /// Whether the central film lies on a fringe, where grey says little about it.
    pub central_is_doubtful: bool,
    /// The same for the minimum.
    pub minimum_is_doubtful: bool,
    /// The order at the starting point, given or chosen.
    pub order: usize,
    /// The central films that the order below, if there is one, and the order above would give.
    pub alternatives: [Option<f64>; 2],
    /// The greys of a dark and a bright fringe at the starting point.
    pub grey_range: [f64; 2],
    /// Along the line, or through the starting point along the flow.
    pub profile: FringeProfile,
    /// For a rectangle.
    pub map: Option<FringeMap>,
    /// What to beware of.
    pub notes: Vec<String>,
}

/// A film profile.
#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FringeProfile {
    /// The distance from the starting point.
    pub position: Samples,
    /// The same places from the contact's centre, along the flow.
    pub along: Samples,
    /// And across it.
    pub across: Samples,
    /// The relative intensity.
    pub level: Samples,
    /// The film.
    pub film: Samples,
    /// 1 where the film is doubtful, else 0.
    pub doubtful: Samples,
    /// What was taken to happen at each extreme of the grey that could go either way.
    pub extremes: Vec<FringeExtreme>,
}

/// A bright or dark fringe on a profile.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct FringeExtreme {
    /// Its place in pixels, for a correction.
    pub at: [f64; 2],
    /// Its place on the profile.
    pub position: f64,
    /// The film there.
    pub film: f64,
    /// Bright or dark.
    pub is_bright: bool,
    /// Whether the film was taken to turn back, and not to go on into the next order.
    pub turns: bool,
}

const MAP_SIDE: usize = 300;

/// Turns places and phases into metres.
struct Scale<'a> {
    options: &'a FringeOptions,
    centre: Pixel,
    compressing: Option<Conditions>,
}

impl Scale<'_> {
    /// Along and across the flow, from the centre.
    fn in_contact(&self, [x, y]: Pixel) -> [f64; 2] {
        let [right, up] =
            [x - self.centre[0], self.centre[1] - y].map(|p| p * self.options.pixel_size);
        let (sin, cos) = self.options.flow_angle.to_radians().sin_cos();
        [right * cos + up * sin, up * cos - right * sin]
    }

    /// Negative for an order that is too low.
    fn signed_film(&self, place: Pixel, phase: f64) -> f64 {
        let density = self.compressing.map_or(1.0, |Conditions { hertz, fluid, .. }| {
            let [along, across] = self.in_contact(place);
            let sideways = if hertz.ry.is_some() { across / hertz.b } else { 0.0 };
            let height = (1.0 - (along / hertz.a).powi(2) - sideways.powi(2)).max(0.0).sqrt();
            fluid.density.ratio(height * hertz.max_pressure)
        });
        self.options.light.film(phase, density)
    }

    fn film(&self, place: Pixel, phase: f64) -> f64 {
        self.signed_film(place, phase).max(0.0)
    }
}

/// The film profile and map behind an interferogram, or behind one row of grey values.
pub fn analyse_fringes(picture: &Picture, options: &FringeOptions) -> Result<Fringes> {
    picture.check()?;
    options.check()?;
    let corner = [picture.width, picture.height].map(|side| (side - 1) as f64);
    let centre = options.centre.unwrap_or(corner.map(|side| 0.5 * side));
    if !picture.contains(centre) {
        return Err(Error::out_of_range("centre", "It must lie inside the picture."));
    }
    let whole = if picture.height == 1 { Region::Line } else { Region::Rectangle };
    let region = options.region.unwrap_or(whole([[0.0; 2], corner]));
    let Layout { start, angle, bounds } = Layout::new(region, picture, centre, options.flow_angle)?;
    let is_inside =
        |p: Pixel| (0..2).all(|i| (bounds[0][i] - 1e-6..=bounds[1][i] + 1e-6).contains(&p[i]));

    let image = picture.smoothed();
    let lighting = options
        .grey_range
        .map_or_else(|| Lighting::fit(&image, centre), |r| Ok(Lighting::even(r)))?;
    let zero_phase = options.light.zero_phase();
    let follower = Follower {
        image: &image,
        lighting: &lighting,
        zero_phase,
        corrections: &options.corrections,
    };
    let compressing = options.compressed_by.as_ref().map(Conditions::new).transpose()?;
    let scale = Scale { options, centre, compressing };

    // The film is flat at the centre, so its neighbourhood averages the noise away.
    let reach = 0.015 * corner[0].max(corner[1]);
    let near = spacing::linear(-reach, reach, 7);
    let patch = near.clone().flat_map(|x| near.clone().map(move |y| [start[0] + x, start[1] + y]));
    let level = quantile(&mut patch.map(|place| follower.level(place)).collect::<Vec<_>>(), 0.5);
    let film_in = |order: usize| scale.signed_film(start, phase(level, order));
    let order = options.order.unwrap_or_else(|| {
        let miss = |order: &usize| (film_in(*order) - options.predicted_film.unwrap_or(0.0)).abs();
        (0..=1000)
            .filter(|order| film_in(*order) >= 0.0)
            .min_by(|a, b| miss(a).total_cmp(&miss(b)))
            .unwrap_or(1)
    });
    if film_in(order) < 0.0 {
        return Err(Error::conflict(
            "order",
            "With this order the film would be negative. Take a higher one.",
        ));
    }

    let is_map = matches!(region, Region::Rectangle(_));
    // A line is guided by the rest of the picture too.
    let is_swept = |place| if is_map { is_inside(place) } else { picture.contains(place) };
    let sweep = (picture.height > 1).then(|| Sweep::new(&follower, start, order, is_swept));
    let halves = [angle + PI, angle].map(|angle| {
        let ray = Ray::new(start, angle, image.spacing(), is_inside);
        let guide = sweep.as_ref().map_or(&[][..], |sweep| sweep.phases_towards(angle));
        (ray, follower.follow(&ray, order, guide))
    });
    let profile = profile(&follower, &scale, halves);
    let map = sweep.filter(|_| is_map).map(|sweep| map(&sweep, &scale, bounds));
    let (films, doubts) =
        map.as_ref().map_or((&profile.film, &profile.doubtful), |m| (&m.film, &m.doubtful));
    let thinnest = films
        .iter()
        .zip(doubts.iter())
        .filter(|(h, _)| h.is_finite())
        .min_by(|a, b| a.0.total_cmp(b.0));
    let Some((&minimum, &doubt)) = thinnest else {
        return Err(Error::out_of_range(
            "centre",
            "The grey there is far outside that of the fringes.",
        ));
    };

    let is_clipped = picture.grey.iter().filter(|grey| **grey == 255.0 || **grey == 0.0).count()
        * 50
        > picture.grey.len();
    let (central_is_doubtful, minimum_is_doubtful) = (level.abs() > BLIND_LEVEL, doubt > 0.0);
    let checks = [
        (
            !lighting.is_fitted,
            "No whole fringes were found, so the picture's darkest and brightest greys stand in for them. Give the true ones if you know them.",
        ),
        (
            is_clipped,
            "Some pixels are pure white or black. If fringes are cut off there, the films are wrong.",
        ),
        (
            central_is_doubtful,
            "The centre lies on a bright or dark fringe, where grey hardly changes with film. It may be off by a twentieth of a fringe.",
        ),
        (
            minimum_is_doubtful,
            "The minimum lies on a bright or dark fringe, or where the order is unsure. Check the profile through it.",
        ),
    ];
    let possible = |order: usize| Some(film_in(order)).filter(|film| *film >= 0.0);
    Ok(Fringes {
        central: film_in(order),
        minimum: minimum.min(film_in(order)),
        central_is_doubtful,
        minimum_is_doubtful,
        order,
        alternatives: [order.checked_sub(1).and_then(possible), possible(order + 1)],
        grey_range: lighting.range(start),
        profile,
        map,
        notes: checks.iter().filter(|check| check.0).map(|check| check.1.to_owned()).collect(),
    })
}

/// Where the following starts, the direction of the profile, and the box that holds the region.
struct Layout {
    start: Pixel,
    angle: f64,
    bounds: [Pixel; 2],
}

impl Layout {
    fn new(region: Region, picture: &Picture, centre: Pixel, flow_angle: f64) -> Result<Self> {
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

fn profile(follower: &Follower, scale: &Scale, halves: [(Ray, Track); 2]) -> FringeProfile {
    let step = follower.image.spacing() * scale.options.pixel_size;
    let (mut rows, mut extremes) = (Vec::new(), Vec::new());
    for ((ray, track), sign) in halves.iter().zip([-1.0, 1.0]) {
        let film = |i: usize| scale.film(ray.at(i), track.phases[i]);
        // Both rays begin with the starting point.
        for i in usize::from(sign < 0.0)..track.phases.len() {
            let [along, across] = scale.in_contact(ray.at(i));
            let (level, doubt) = (follower.level(ray.at(i)), f64::from(track.is_doubtful[i]));
            rows.push([sign * step * i as f64, along, across, level, film(i), doubt]);
        }
        let is_open =
            |d: &&Decision| d.is_assumed || follower.level(ray.at(d.extreme.index)).abs() > 0.7;
        extremes.extend(track.decisions.iter().filter(is_open).map(|decision| {
            let i = decision.extreme.index;
            let (is_bright, turns) = (decision.extreme.is_bright, decision.turns);
            FringeExtreme {
                at: ray.at(i),
                position: sign * step * i as f64,
                film: film(i),
                is_bright,
                turns,
            }
        }));
    }
    rows.sort_by(|a, b| a[0].total_cmp(&b[0]));
    extremes.sort_by(|a, b| a.position.total_cmp(&b.position));
    let [position, along, across, level, film, doubtful] =
        std::array::from_fn(|i| rows.iter().map(|row| row[i]).collect());
    FringeProfile { position, along, across, level, film, doubtful, extremes }
}

fn map(sweep: &Sweep, scale: &Scale, [low, high]: [Pixel; 2]) -> FringeMap {
    let count = |axis: usize| ((high[axis] - low[axis]) as usize + 1).min(MAP_SIDE);
    let (columns, rows) =
        (spacing::linear(low[0], high[0], count(0)), spacing::linear(high[1], low[1], count(1)));
    let places = rows.clone().flat_map(|y| columns.clone().map(move |x| [x, y]));
    let read = |place| {
        sweep
            .at(place)
            .map_or((f64::NAN, 0.0), |(phase, doubt)| (scale.film(place, phase), f64::from(doubt)))
    };
    let (film, doubtful) = places.map(read).unzip();
    let size = scale.options.pixel_size;
    FringeMap {
        x: columns.map(|x| (x - scale.centre[0]) * size).collect(),
        y: rows.map(|y| (scale.centre[1] - y) * size).collect(),
        film: Samples(film),
        doubtful: Samples(doubtful),
    }
}
