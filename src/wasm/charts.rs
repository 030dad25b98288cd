//! Charts on a canvas, and as files for a paper or a talk.

use super::canvas::Canvas;
use super::convert::write;
use crate::chart;
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::ImageData;

export! {
    /// Draws a chart over the whole canvas, and returns where its data lies.
    fn draw_chart(canvas: "HTMLCanvasElement", chart: "Chart") -> "Frame" {
        let chart = chart.read()?;
        let mut backend = Canvas::new(canvas.value.unchecked_into())
            .ok_or_else(|| JsError::new("The canvas has no 2D context."))?;
        write(&chart::draw_chart(&mut backend, &chart).map_err(JsError::from)?)
    }

    /// A chart as the text of an SVG file. Its size is in layout pixels, 96 to the inch.
    fn chart_svg(chart: "Chart", width: "number", height: "number") -> "string" {
        write(&chart::chart_svg(&chart.read()?, [width.number(), height.number()])?)
    }

    /// A canvas's pixels as a PNG file that opens at its size on paper, which `toBlob`'s do not.
    fn png_for_print(picture: "ImageData", dots_per_inch: "number") -> "Uint8Array" {
        let picture: ImageData = picture.value.unchecked_into();
        let rgba = picture.data();
        let rgb = Vec::from_iter(rgba.chunks_exact(4).flat_map(|pixel| &pixel[..3]).copied());
        Ok(file(chart::png_for_print(&rgb, picture.width(), dots_per_inch.number())?))
    }

    /// 256 colours that suit the `data` of a canvas, for `gifPiece`.
    fn gif_palette(pixels: "Uint8Array | Uint8ClampedArray") -> "Uint8Array" {
        Ok(file(chart::gif_palette(&pixels.bytes()?)?))
    }

    /// One picture of a looping GIF. The pieces of all, in their order, are the file.
    fn gif_piece(
        pixels: "Uint8Array | Uint8ClampedArray", palette: "Uint8Array", piece: "GifPiece"
    ) -> "Uint8Array" {
        Ok(file(chart::gif_piece(&pixels.bytes()?, &palette.bytes()?, &piece.read()?)?))
    }
}

fn file(bytes: Vec<u8>) -> JsValue {
    Uint8Array::from(&bytes[..]).into()
}
