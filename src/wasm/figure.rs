//! Charts as files for a paper or a talk.

use super::convert::{read, read_bytes};
use crate::chart;
use wasm_bindgen::prelude::*;
use web_sys::ImageData;

/// A chart as the text of an SVG file. Its size is in layout pixels, 96 to the inch.
#[wasm_bindgen(js_name = chartSvg)]
pub fn chart_svg(
    #[wasm_bindgen(unchecked_param_type = "Figure")] chart: &JsValue,
    width: f64,
    height: f64,
) -> Result<String, JsValue> {
    Ok(chart::figure_svg(&read(chart, "chart")?, [width, height])?)
}

/// A canvas's pixels as a PNG file that opens at its size on paper, which `toBlob`'s do not.
#[wasm_bindgen(js_name = pngForPrint)]
pub fn png_for_print(
    picture: &ImageData,
    #[wasm_bindgen(js_name = dotsPerInch)] dots_per_inch: f64,
) -> Result<Vec<u8>, JsValue> {
    let rgb: Vec<u8> =
        picture.data().chunks_exact(4).flat_map(|rgba| &rgba[..3]).copied().collect();
    Ok(chart::png_for_print(&rgb, picture.width(), dots_per_inch)?)
}

/// 256 colours that suit the `data` of a canvas, for `gifPiece`.
#[wasm_bindgen(js_name = gifPalette)]
pub fn gif_palette(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | Uint8ClampedArray")] pixels: &JsValue,
) -> Result<Vec<u8>, JsValue> {
    Ok(chart::gif_palette(&read_bytes(pixels)?)?)
}

/// One picture of a looping GIF. The pieces of all, in their order, are the file.
#[wasm_bindgen(js_name = gifPiece)]
pub fn gif_piece(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | Uint8ClampedArray")] pixels: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] palette: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "GifPiece")] piece: &JsValue,
) -> Result<Vec<u8>, JsValue> {
    Ok(chart::gif_piece(&read_bytes(pixels)?, &read_bytes(palette)?, &read(piece, "piece")?)?)
}
