//! Film thickness from interferograms, and the reverse.

use super::convert::{Argument, write};
use crate::Samples;
use crate::optics::{self, Picture, Rgba};
use wasm_bindgen::prelude::*;

export! {
    /// The film behind one grey value, by the relative intensity method.
    fn fringe_film(grey: "GreyValue") -> "FringeFilm" {
        write(&optics::fringe_film(&grey.read()?)?)
    }

    /// The film profile and map behind an interferogram, or behind one row of grey values.
    fn analyse_fringes(picture: "GreyPicture", options: "FringeOptions") -> "Noted<Fringes>" {
        write(&optics::analyse_fringes(&picture.read()?, &options.read()?)?)
    }

    /// A solution's film at places along and across the flow; NaN outside its field.
    fn film_section(
        field: "Field", along: "ArrayLike<number>", across: "ArrayLike<number>"
    ) -> "Samples" {
        let (along, across): (Samples, Samples) = (along.read()?, across.read()?);
        write(&optics::film_section(&field.read()?, &along, &across)?)
    }

    /// The 8-bit picture that a solution's `details.field` would give.
    fn interferogram(field: "Field", camera: "Camera") -> "Interferogram" {
        write(&optics::interferogram(&field.read()?, &camera.read()?)?)
    }

    /// The greys of a PNG, or of text with one a line, proportional to the light. Any other image
    /// comes with its `decoded` pixels, such as a canvas's `ImageData`, and its bytes give only its
    /// curve.
    fn read_picture(
        bytes: "Uint8Array"; options: "PictureOptions", decoded: "DecodedPixels"
    ) -> "Noted<PictureFile>" {
        let pixels = read_decoded(&decoded)?;
        let pixels = pixels.as_ref().map(|(width, data)| Rgba::new(*width, data));
        write(&optics::read_picture(&bytes.bytes()?, &options.read_or_default()?, pixels)?)
    }

    /// A row of grey values from text that has one a line.
    fn read_grey_column(bytes: "Uint8Array") -> "Picture" {
        write(&Picture::from_column(&bytes.bytes()?)?)
    }

    /// A table of films and their colours in white light, for `analyseColours`.
    fn read_calibration(
        bytes: "Uint8Array"; options: "CalibrationOptions"
    ) -> "Noted<CalibrationFile>" {
        write(&optics::read_calibration(&bytes.bytes()?, &options.read_or_default()?)?)
    }

    /// The film behind a circle in a white-light picture, and how well each pixel's colour matches
    /// the calibration. An image that is no PNG comes with its `decoded` pixels.
    fn analyse_colours(
        bytes: "Uint8Array",
        calibration: "Calibration",
        options: "ColourOptions";
        decoded: "DecodedPixels"
    ) -> "Noted<ColourFilm>" {
        let (calibration, options) = (calibration.read()?, options.read()?);
        let pixels = read_decoded(&decoded)?;
        let pixels = pixels.as_ref().map(|(width, data)| Rgba::new(*width, data));
        let picture = optics::read_colours(&bytes.bytes()?, pixels)?;
        write(&optics::analyse_colours(&picture, &calibration, &options)?)
    }
}

/// The width and the bytes, if any are given.
fn read_decoded(decoded: &Argument) -> crate::Result<Option<(usize, Vec<u8>)>> {
    let width = Argument { name: "decoded.width", ..decoded.get("width") };
    decoded.is_given().then(|| Ok((width.read()?, decoded.get("data").bytes()?))).transpose()
}
