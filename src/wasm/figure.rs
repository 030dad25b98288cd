//! Charts as files for a paper.

use super::convert::read;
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
