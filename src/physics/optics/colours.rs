//! Film thickness from the colours of a white-light interferogram, by a calibration table.

use super::calibration::{ColourCalibration, Match, Matcher};
use super::picture::{Pixel, check_size};
use crate::base::Severity::{Caution, Warning};
use crate::base::numerics::quantile::quantile;
use crate::base::{
    Declared, Error, Note, Noted, Notes, Result, Samples, apply, has_notes, input, output,
};

/// A wider circle is read at every second pixel, or more sparsely still.
const MAX_SIDE: f64 = 512.0;
const LEAST_RADIUS: f64 = 4.0;
/// The central film is the median within this share of the radius.
const CENTRE: f64 = 0.1;
/// The minimum is the film that this share of the pixels is under, since single ones are noise.
const THINNEST: f64 = 0.01;
/// From these mean distances, of 255, the colours match fairly and poorly.
const FAIR: f64 = 20.0;
const POOR: f64 = 50.0;
/// A note is given from this share of the pixels.
const NOTABLE: f64 = 0.05;

/// Red, green and blue for each pixel, row by row from the top, as the camera stored them.
#[derive(Debug, Clone, PartialEq)]
pub struct ColourPicture {
    /// The pixels in a row.
    pub width: usize,
    /// The pixels' colours.
    pub pixels: Vec<[u8; 3]>,
}

impl ColourPicture {
    /// From whole rows of pixels.
    pub fn new(width: usize, pixels: Vec<[u8; 3]>) -> Self {
        Self { width, pixels }
    }
}

/// The circle to read. Places are in pixels, from the top left.
#[apply(input!)]
#[input(usual(radius: f64, pixel_size: f64))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ColourOptions {
    /// The circle's radius, in pixels.
    #[input(ANY_NUMBER in 4..=20_000)]
    pub radius: f64,
    /// The size of a pixel on the contact, m.
    #[input(FEATURE_SIZE > 0)]
    pub pixel_size: f64,
    /// The circle's centre; the picture's by default.
    #[input(ANY_NUMBER, default = None)]
    pub centre: Option<[f64; 2]>,
    /// The direction of the oil's flow, in degrees anticlockwise from the right.
    #[input(ANY_NUMBER in -360..=360, default = 0.0)]
    pub flow_angle: f64,
}

impl ColourOptions {
    /// For a circle in the middle of the picture, with the oil flowing to the right.
    pub fn new(radius: f64, pixel_size: f64) -> Self {
        Self::usual(radius, pixel_size)
    }
}

/// The film within a circle, in SI. A mismatch is the distance in red, green and blue from a pixel's
/// colour to the nearest calibrated one, where each of those runs from 0 to 255.
#[apply(output!)]
pub struct ColourFilm {
    /// The mean film.
    pub mean: f64,
    /// The median within a tenth of the radius.
    pub central: f64,
    /// The film that 1 % of the pixels are under.
    pub minimum: f64,
    /// The mean mismatch.
    pub mismatch: f64,
    /// What that amounts to.
    pub quality: MatchQuality,
    /// Pixel by pixel.
    pub map: ColourMap,
    /// Through the centre, along the flow.
    pub profile: ColourProfile,
    /// What to beware of.
    pub notes: Notes,
}

has_notes!(ColourFilm);

/// How well a picture's colours are those of its calibration.
#[apply(output!)]
pub enum MatchQuality {
    /// A mean mismatch under 20.
    Good,
    /// Under 50.
    Fair,
    /// Any more.
    Poor,
}

/// Values are at `[iy * x.len() + ix]`, and NaN outside the circle.
#[apply(output!)]
pub struct ColourMap {
    /// The distances to the right of the centre.
    pub x: Samples,
    /// The distances above the centre.
    pub y: Samples,
    /// The film. It is below zero where the calibration is.
    pub film: Samples,
    /// The mismatch.
    pub mismatch: Samples,
}

/// Values are NaN outside the picture.
#[apply(output!)]
pub struct ColourProfile {
    /// Downstream of the centre.
    pub position: Samples,
    /// The film.
    pub film: Samples,
    /// The mismatch.
    pub mismatch: Samples,
}

/// Gives each pixel in a circle the film of the nearest calibrated colour.
pub fn analyse_colours(
    picture: &ColourPicture,
    calibration: &ColourCalibration,
    options: &ColourOptions,
) -> Result<Noted<ColourFilm>> {
    let (width, height) = (picture.width, picture.pixels.len() / picture.width.max(1));
    check_size(width, height)?;
    options.check_limits()?;
    let matcher = Matcher::new(calibration).map_err(|error| error.under("calibration"))?;
    let ColourOptions { radius, pixel_size, centre, flow_angle } = *options;
    let centre = centre.unwrap_or([width, height].map(|side| 0.5 * (side as f64 - 1.0)));
    let at = |[right, up]: Pixel| {
        let [x, y] = [centre[0] + right, centre[1] - up].map(f64::round);
        let is_inside = (0.0..width as f64).contains(&x) && (0.0..height as f64).contains(&y);
        is_inside.then(|| matcher.nearest(picture.pixels[y as usize * width + x as usize]))
    };
    if at([0.0; 2]).is_none() {
        return Err(Error::out_of_range("centre", "It must lie inside the picture."));
    }

    let stride = (2.0 * radius / MAX_SIDE).ceil();
    let reach = (radius / stride) as i32;
    let offsets = Vec::from_iter((-reach..=reach).map(|step| f64::from(step) * stride));
    let places = || offsets.iter().flat_map(|&up| offsets.iter().map(move |&right| [right, up]));
    let distance = |[right, up]: Pixel| right.hypot(up);
    let grid =
        Vec::from_iter(places().map(|place| (distance(place) <= radius).then(|| at(place))?));
    let (sin, cos) = flow_angle.to_radians().sin_cos();
    let line = Vec::from_iter(offsets.iter().map(|along| at([along * cos, along * sin])));

    let read = || grid.iter().flatten();
    let mean = |of: fn(&Match) -> f64| read().map(of).sum::<f64>() / read().count() as f64;
    let is_central = |place| distance(place) <= (CENTRE * radius).max(0.5 * LEAST_RADIUS);
    let central = places().zip(&grid).filter_map(|(place, one)| one.filter(|_| is_central(place)));
    let mismatch = mean(|one| one.distance);
    let quality = match mismatch {
        ..FAIR => MatchQuality::Good,
        ..POOR => MatchQuality::Fair,
        _ => MatchQuality::Poor,
    };
    let notes = notes(
        quality,
        mismatch,
        [mean(|one| one.is_at_end.into()), mean(|one| one.is_ambiguous.into())],
    );
    let column = |all: &[Option<Match>], of: fn(&Match) -> f64| -> Samples {
        all.iter().map(|one| one.as_ref().map_or(f64::NAN, of)).collect()
    };
    let lengths: Samples = offsets.iter().map(|offset| offset * pixel_size).collect();
    Ok(Noted::new(ColourFilm {
        mean: mean(|one| one.film).max(0.0),
        central: quantile(&mut Vec::from_iter(central.map(|one| one.film)), 0.5).max(0.0),
        minimum: quantile(&mut Vec::from_iter(read().map(|one| one.film)), THINNEST).max(0.0),
        mismatch,
        quality,
        map: ColourMap {
            x: lengths.clone(),
            y: lengths.clone(),
            film: column(&grid, |one| one.film),
            mismatch: column(&grid, |one| one.distance),
        },
        profile: ColourProfile {
            position: lengths,
            film: column(&line, |one| one.film),
            mismatch: column(&line, |one| one.distance),
        },
        notes,
    }))
}

/// The shares are those of the pixels at the table's ends, and of those that fit two films.
fn notes(quality: MatchQuality, mismatch: f64, [at_ends, ambiguous]: [f64; 2]) -> Vec<Note> {
    let far = format!("The colours lie {mismatch:.0} of 255 from the calibration's, on average.");
    let on_match = match quality {
        MatchQuality::Good => None,
        MatchQuality::Fair => Some((Caution, "The films are approximate.")),
        MatchQuality::Poor => Some((
            Warning,
            "Do not trust the films. Calibrate with the same lamp, exposure and disc as the picture's.",
        )),
    };
    let on_match = on_match.map(|(severity, advice)| {
        Note::new(severity, "colour-mismatch", format!("{far} {advice}"))
            .number("mismatch", mismatch)
    });
    let shares = [
        (
            at_ends,
            "beyond-calibration",
            "are nearest to an end of the calibration, so their films may lie beyond it. Keep the circle within the contact.",
        ),
        (
            ambiguous,
            "colour-ambiguous",
            "match two distant films almost equally well, so they may have the wrong one.",
        ),
    ];
    let on_shares = shares.into_iter().filter(|one| one.0 >= NOTABLE).map(|(share, code, text)| {
        let text = format!("{:.0}\u{a0}% of the pixels {text}", 100.0 * share);
        Note::new(Caution, code, text).number("share", share)
    });
    on_match.into_iter().chain(on_shares).collect()
}
