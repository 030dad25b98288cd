//! Bytes to a picture, and what was assumed on the way.

use super::clipping::clipping;
use super::colour::is_white_light;
use super::raster::Raster;
use super::statement::Statement;
use super::{Channel, PictureOptions, Rgba, Transfer};
use crate::base::Severity::Warning;
use crate::base::units::measure::NUMBER;
use crate::base::{Error, ErrorCode, Note, Noted, Notes, Result, apply, has_notes, output};
use crate::physics::optics::{ColourPicture, Picture};

/// The grey of white, however many bits the file has.
const WHITE: f64 = 255.0;
const MAX_TEXT_BYTES: usize = 2_000_000;
const NO_IMAGE: &str = "It is not a PNG, JPEG or BMP image, or it is damaged.";
const WHITE_LIGHT: &str = "The fringes change colour, so this picture looks as if it was taken in \
    white light. Read as light of one wavelength, its films are not to be trusted: it takes a \
    calibration of its colours.";

/// Where a picture's transfer curve came from.
#[apply(output!)]
pub enum CurveOrigin {
    /// The file states it.
    File,
    /// The options overrule the file.
    Given,
    /// The file states none, so it is the usual one for its format.
    Assumed,
}

/// A picture as it was read.
#[apply(output!)]
pub struct PictureFile {
    /// The greys, proportional to the light, with white at 255. They are not rounded.
    pub picture: Picture,
    /// The bits of each value; none for text.
    pub bits: Option<usize>,
    /// The name of the transfer curve that was undone, such as `linear` or `sRGB`.
    pub curve: String,
    /// Where that came from.
    pub curve_origin: CurveOrigin,
    /// The options' two greys, on the scale of the picture.
    pub grey_range: Option<[f64; 2]>,
    /// Whether its colours are those of white light, which cannot be read as two-beam fringes.
    pub is_white_light: bool,
    /// What to beware of.
    pub notes: Notes,
}

has_notes!(PictureFile);

/// Reads a PNG, or text with a grey value a line. Any other image comes with its `decoded` pixels,
/// and its bytes give only the transfer curve.
pub fn read_picture(
    bytes: &[u8],
    options: &PictureOptions,
    decoded: Option<Rgba>,
) -> Result<Noted<PictureFile>> {
    if let Some(Transfer::Gamma(power)) = options.transfer {
        NUMBER.within("transfer", power, 0.2, 5.0)?;
    }
    let (raster, statement) = match decoded {
        _ if bytes.starts_with(b"\x89PNG") => {
            Raster::of_png(bytes).map(|(r, said)| (Some(r), said))?
        }
        Some(pixels) => (Some(Raster::of_rgba(pixels)?), Statement::of_other(bytes)),
        None => (None, Statement::Usually(Transfer::Linear)),
    };
    let (transfer, curve_origin) = match (options.transfer.clone(), statement) {
        (Some(given), _) => (given, CurveOrigin::Given),
        (None, Statement::Says(stated)) => (stated, CurveOrigin::File),
        (None, Statement::Usually(usual)) => (usual, CurveOrigin::Assumed),
    };
    let picture = match &raster {
        Some(raster) => greys(raster, options.channel, &transfer),
        None => column(bytes, &transfer)?,
    };
    let converted = |index: usize, grey: f64| match transfer {
        Transfer::Linear => Ok(grey),
        _ => NUMBER
            .within(&format!("greyRange[{index}]"), grey, 0.0, WHITE)
            .map(|grey| light(&transfer, grey)),
    };
    let grey_range =
        options.grey_range.map(|[dark, bright]| Ok([converted(0, dark)?, converted(1, bright)?]));
    let is_white_light = raster.as_ref().is_some_and(is_white_light);
    let clipped = raster.as_ref().and_then(|raster| clipping(raster, options.channel));
    let grey_range = grey_range.transpose()?;
    let white = is_white_light.then(|| Note::new(Warning, "white-light", WHITE_LIGHT));
    Ok(Noted::new(PictureFile {
        picture,
        bits: raster.map(|raster| raster.bits),
        curve: transfer.name(),
        curve_origin,
        grey_range,
        is_white_light,
        notes: white.into_iter().chain(clipped).collect(),
    }))
}

/// The colours of a PNG, or the `decoded` pixels of any other image, as they are stored.
pub fn read_colours(bytes: &[u8], decoded: Option<Rgba>) -> Result<ColourPicture> {
    let raster = match decoded {
        _ if bytes.starts_with(b"\x89PNG") => Raster::of_png(bytes)?.0,
        Some(pixels) => Raster::of_rgba(pixels)?,
        None => return Err(Error::new(ErrorCode::WrongType, "file", NO_IMAGE)),
    };
    let colour = |pixel| raster.colour(pixel).map(|value| (value >> (raster.bits - 8)) as u8);
    let pixels = Vec::from_iter((0..raster.width * raster.height).map(colour));
    if pixels.iter().all(|[red, green, blue]| red == green && green == blue) {
        let reason = "It is grey, so it has no colours to read. Choose light of one wavelength.";
        return Err(Error::new(ErrorCode::WrongType, "file", reason));
    }
    Ok(ColourPicture::new(raster.width, pixels))
}

/// White stays exactly white, so that a saturated picture is known.
fn light(transfer: &Transfer, grey: f64) -> f64 {
    if grey == WHITE { WHITE } else { WHITE * transfer.light(grey / WHITE) }
}

fn greys(raster: &Raster, channel: Channel, transfer: &Transfer) -> Picture {
    let full = raster.full();
    let lights: Vec<f64> =
        (0..=full).map(|value| light(transfer, WHITE * value as f64 / full as f64)).collect();
    let grey = |pixel: usize| {
        let values = &raster.colour(pixel)[channel.places()];
        values.iter().map(|value| lights[*value]).sum::<f64>() / values.len() as f64
    };
    let Raster { width, height, .. } = *raster;
    Picture { width, height, grey: (0..width * height).map(grey).collect() }
}

fn column(bytes: &[u8], transfer: &Transfer) -> Result<Picture> {
    let is_foreign = bytes.len() > MAX_TEXT_BYTES || bytes.starts_with(b"%PDF");
    if is_foreign || crate::formats::table::decode("file", bytes).is_err() {
        return Err(Error::new(ErrorCode::WrongType, "file", NO_IMAGE));
    }
    let mut picture = Picture::from_column(bytes).map_err(|error| Error {
        reason: format!("It is neither an image nor a column of grey values. {}", error.reason),
        ..error
    })?;
    if *transfer != Transfer::Linear {
        if !picture.grey.iter().all(|grey| (0.0..=WHITE).contains(grey)) {
            return Err(Error::conflict("transfer", "A curve needs greys from 0 to 255."));
        }
        picture.grey.0.iter_mut().for_each(|grey| *grey = light(transfer, *grey));
    }
    Ok(picture)
}
