//! The legend of an exported picture. In the page, the legend is HTML.

use super::painter::{Align, Drawn, Painter, text_width};
use super::path::Point;
use super::{Chart, Series, Theme};
use plotters_backend::DrawingBackend;

const ROW: f64 = 20.0;
const SWATCH: f64 = 24.0;
const MARGIN: f64 = 12.0;

/// The named series in rows, each with its offset from the legend's corner.
pub(super) struct Legend<'a>(Vec<(Point, &'a Series)>);

impl<'a> Legend<'a> {
    pub fn new(chart: &'a Chart, width: f64) -> Self {
        let is_wanted = chart.has_legend || chart.caption.is_some();
        let mut next = [MARGIN, 0.5 * ROW];
        let all = chart.outlines.iter().map(|outline| &outline.look).chain(&chart.series);
        let named = all.chain(chart.second_series()).filter(|s| is_wanted && !s.name.is_empty());
        let place = |series: &'a Series| {
            let length = SWATCH + text_width(&series.name) + 2.0 * MARGIN;
            if next[0] + length > width && next[0] > MARGIN {
                next = [MARGIN, next[1] + ROW];
            }
            let here = next;
            next[0] += length;
            (here, series)
        };
        Self(named.map(place).collect())
    }

    pub fn height(&self) -> f64 {
        self.0.last().map_or(0.0, |(offset, _)| offset[1] + ROW)
    }

    pub fn draw<B: DrawingBackend>(&self, painter: &mut Painter<B>, theme: &Theme) -> Drawn<B> {
        let top = painter.size()[1] - self.height();
        for &([x, offset], series) in &self.0 {
            let y = top + offset;
            let swatch: &[Point] = if series.is_line() {
                &[[x, y], [x + SWATCH, y]]
            } else {
                &[[x + 0.5 * SWATCH, y]]
            };
            series.stroke(painter, swatch, theme)?;
            painter.text(&series.name, [x + SWATCH + 6.0, y], Align::Left, theme.text)?;
        }
        Ok(())
    }
}
