//! From a picture to a film profile and map.

use super::layout::Layout;
use super::lighting::Lighting;
use super::orders::{BLIND_LEVEL, Follower};
use super::picture::Pixel;
use super::profile::{FringeProfile, profile};
use super::ray::Ray;
use super::scale::Scale;
use super::sweep::{Sweep, map};
use super::two_beam::phase;
use super::{FringeMap, FringeOptions, Picture, Region};
use crate::base::Severity::{Caution, Warning};
use crate::base::numerics::quantile::quantile;
use crate::base::numerics::spacing;
use crate::base::{Error, Note, Noted, Notes, Result, apply, has_notes, output};
use crate::physics::contact::Conditions;
use std::f64::consts::PI;

/// The film behind a picture, in SI.
#[apply(output!)]
pub struct Fringes {
    /// The film at the starting point.
    pub central: f64,
    /// The thinnest film in the region.
    pub minimum: f64,
    /// Whether the central film lies on a fringe, where grey says little about it.
    pub central_is_doubtful: bool,
    /// Whether the minimum lies on a fringe, where grey says little about it.
    pub minimum_is_doubtful: bool,
    /// The order at the starting point, given or chosen.
    pub order: usize,
    /// The central films that the order below, if there is one, and the order above would give.
    pub alternatives: [Option<f64>; 2],
    /// The greys of a dark and a bright fringe at the starting point.
    pub grey_range: [f64; 2],
    /// The film along the line, or through the starting point along the flow.
    pub profile: FringeProfile,
    /// The film at every place, if the region is a rectangle.
    pub map: Option<FringeMap>,
    /// What to beware of.
    pub notes: Notes,
}

has_notes!(Fringes);

/// The film profile and map behind an interferogram, or behind one row of grey values.
pub fn analyse_fringes(picture: &Picture, options: &FringeOptions) -> Result<Noted<Fringes>> {
    picture.check()?;
    options.validate()?;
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
            Caution,
            "no-whole-fringes",
            "No whole fringes were found, so the picture's darkest and brightest greys stand in for them. Give the true ones if you know them.",
        ),
        (
            is_clipped,
            Warning,
            "clipped-pixels",
            "Some pixels are pure white or black. If fringes are cut off there, the films are wrong.",
        ),
        (
            central_is_doubtful,
            Caution,
            "centre-on-fringe",
            "The centre lies on a bright or dark fringe, where grey hardly changes with film. It may be off by a twentieth of a fringe.",
        ),
        (
            minimum_is_doubtful,
            Caution,
            "minimum-on-fringe",
            "The minimum lies on a bright or dark fringe, or where the order is unsure. Check the profile through it.",
        ),
    ];
    let possible = |order: usize| Some(film_in(order)).filter(|film| *film >= 0.0);
    Ok(Noted::new(Fringes {
        central: film_in(order),
        minimum: minimum.min(film_in(order)),
        central_is_doubtful,
        minimum_is_doubtful,
        order,
        alternatives: [order.checked_sub(1).and_then(possible), possible(order + 1)],
        grey_range: lighting.range(start),
        profile,
        map,
        notes: Note::among(&checks),
    }))
}
