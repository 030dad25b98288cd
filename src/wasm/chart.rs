//! Charts on a canvas.

use super::canvas::Canvas;
use super::convert::{Answer, read, write};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

/// Draws a chart over the whole canvas, and returns where its data lies.
#[wasm_bindgen(js_name = drawChart, unchecked_return_type = "FigureFrame")]
pub fn draw_chart(
    canvas: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Figure")] chart: &JsValue,
) -> Answer {
    let chart = read(chart, "chart")?;
    let mut backend =
        Canvas::new(canvas).ok_or_else(|| JsError::new("The canvas has no 2D context."))?;
    write(&crate::chart::draw_figure(&mut backend, &chart).map_err(JsError::from)?)
}
