//! Contours against exact shapes and invariants, and the pixels of colour maps.

use oilfilm::chart::*;
use plotters_backend::{BackendColor, BackendCoord, DrawingBackend, DrawingErrorKind};
use std::collections::HashMap;
use std::convert::Infallible;

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

#[derive(Default)]
struct Pixels(HashMap<BackendCoord, Color>);

impl DrawingBackend for Pixels {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (400, 300)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, color: BackendColor) -> Drawn {
        self.0.insert(at, color.rgb.into());
        Ok(())
    }
}

fn linear(from: f64, to: f64, count: u32) -> impl Iterator<Item = f64> {
    (0..count).map(move |i| from + (to - from) * f64::from(i) / f64::from(count - 1))
}

/// Unevenly spaced from −2 to 2 each way.
fn sampled(mut value: impl FnMut(f64, f64) -> f64) -> Grid {
    let nodes: Vec<f64> = linear(-1.0, 1.0, 41).map(|t| t + t.powi(3)).collect();
    let values = (0..41 * 41).map(|i| value(nodes[i % 41], nodes[i / 41])).collect();
    Grid::new(nodes.clone(), nodes, values).unwrap()
}

fn field(grid: Grid, palette: Palette) -> Field {
    Field { grid, axis: Axis::default(), palette, contours: Contours::None, is_stepped: false }
}

/// Draws a chart, and gives the colour at any data point.
fn colors(chart: &Chart) -> (Frame, impl Fn(f64, f64) -> Color + use<>) {
    let mut pixels = Pixels::default();
    let frame = draw_chart(&mut pixels, chart).unwrap();
    (frame, move |x, y| {
        let across = frame.left + frame.x.fraction(x).unwrap() * (frame.right - frame.left);
        let down = frame.bottom - frame.y.fraction(y).unwrap() * (frame.bottom - frame.top);
        pixels.0[&(across as i32, down as i32)]
    })
}

#[test]
fn a_cone_has_one_closed_circular_contour() {
    let lines = sampled(f64::hypot).level_lines(1.0);
    assert_eq!(lines.len(), 1);
    assert_eq!(lines[0].first(), lines[0].last());
    assert!(lines[0].iter().all(|[x, y]| (x.hypot(*y) - 1.0).abs() < 0.003));
}

#[test]
fn contours_stop_at_missing_cells() {
    let grid = sampled(|x, y| if x == 0.0 { f64::NAN } else { x.hypot(y) });
    let lines = grid.level_lines(1.0);
    assert_eq!(lines.len(), 2);
    assert!(lines.iter().flatten().all(|[x, _]| x.abs() > 0.05));
}

#[test]
fn contours_of_noise_cross_each_edge_once_and_end_only_on_the_border() {
    let mut random = fastrand::Rng::with_seed(1);
    let values: Vec<f64> = (0..41 * 41).map(|_| random.f64()).collect();
    let mut next = values.iter();
    let lines = sampled(|_, _| *next.next().unwrap()).level_lines(0.5);
    let edges = (0..41 * 40).flat_map(|i| [(i, i + 41), (i + i / 40, i + i / 40 + 1)]);
    let crossed = edges.filter(|&(a, b)| (values[a] < 0.5) != (values[b] < 0.5)).count();
    let visits = lines.iter().map(|line| line.len() - usize::from(line.first() == line.last()));
    assert_eq!(visits.sum::<usize>(), crossed);
    for line in lines {
        let ends = [line[0], line[line.len() - 1]];
        assert!(ends[0] == ends[1] || ends.iter().all(|[x, y]| x.abs().max(y.abs()) == 2.0));
    }
}

#[test]
fn missing_cells_are_hatched_and_never_blended() {
    let values = [0.0, 1.0, f64::NAN, 0.5].repeat(2);
    let grid = Grid::new(vec![0.0, 1.0, 2.0, 3.0], vec![0.0, 1.0], values).unwrap();
    let field = Some(field(grid, Palette::Sequential));
    let (_, color) = colors(&Chart { field, ..Chart::default() });
    assert_eq!(color(1.4, 0.5), Palette::Sequential.color(1.0));
    let gap: Vec<Color> = linear(1.55, 2.45, 80).map(|x| color(x, 0.5)).collect();
    assert!(gap.iter().all(|[red, green, blue]| red == green && green == blue));
    assert!(gap.iter().any(|shade| *shade != gap[0]));
}

#[test]
fn colours_follow_logarithmic_axes_with_equal_decades() {
    let grid = Grid::new(vec![1.0, 100.0], vec![1.0, 10.0], vec![0.0, 2.0, 1.0, 3.0]).unwrap();
    let log = Axis { log: true, ..Axis::default() };
    let field = Some(field(grid, Palette::Grey));
    let chart = Chart { x: log.clone(), y: log, field, equal_aspect: true, ..Chart::default() };
    let (frame, color) = colors(&chart);
    assert!(((frame.right - frame.left) / (frame.bottom - frame.top) - 2.0).abs() < 1e-9);
    assert!((f64::from(color(10.0, 2.0)[0]) - 255.0 * 20f64.log10() / 3.0).abs() < 2.0);
}

#[test]
fn a_diverging_range_is_centred_on_zero() {
    let scale = field(sampled(|x, _| x + 1.0), Palette::Diverging).scale();
    assert_eq!((scale.min, scale.max), (-3.0, 3.0));
}

#[test]
fn a_malformed_grid_is_refused() {
    let fault = |x: &[f64], count| Grid::new(x.to_vec(), vec![0.0, 1.0], vec![0.0; count]);
    assert_eq!(fault(&[1.0, 1.0], 4).unwrap_err().field, "x");
    assert_eq!(fault(&[0.0, f64::NAN], 4).unwrap_err().field, "x");
    assert_eq!(fault(&[0.0, 1.0], 3).unwrap_err().reason, "Expected 4 values, one a node, not 3.");
}
