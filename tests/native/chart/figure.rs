//! Expected places follow from the frame that is returned: they are exact, but for rounding.

use base64::prelude::{BASE64_STANDARD, Engine};
use oilfilm::chart::*;
use quick_xml::{Reader, events::Event};
use std::io::Cursor;

const SIZE: [f64; 2] = [384.0, 288.0];

fn dots(x: &[f64], y: &[f64], color: Color) -> Series {
    Series { x: x.to_vec(), y: y.to_vec(), color, style: SeriesStyle::Points, ..Series::default() }
}

fn axis(title: &str, min: f64, max: f64) -> Axis {
    Axis { title: title.into(), min: Some(min), max: Some(max), ..Axis::default() }
}

fn figure(series: Series) -> Chart {
    let (x, y) = (axis("x", 0.0, 1.0), axis("y", 0.0, 1.0));
    Chart { x, y, series: vec![series], ..Chart::default() }
}

fn frame_of(figure: &Chart) -> Frame {
    let mut text = String::new();
    let mut backend = plotters_svg::SVGBackend::with_string(&mut text, (384, 288));
    draw_chart(&mut backend, figure).unwrap()
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap()
}

fn number(svg: &str, holding: &str, name: &str) -> f64 {
    attribute(svg.lines().find(|line| line.contains(holding)).unwrap(), name).parse().unwrap()
}

#[test]
fn a_second_series_is_read_on_its_own_axis() {
    let mut figure = figure(dots(&[0.5], &[0.25], [0, 0, 255]));
    let pressures = vec![dots(&[0.5], &[600.0], [255, 0, 0])];
    figure.second =
        Some(SecondAxis { axis: axis("Pressure (MPa)", 0.0, 800.0), series: pressures });
    let (frame, svg) = (frame_of(&figure), chart_svg(&figure, SIZE).unwrap());
    let height = |share: f64| (frame.bottom + share * (frame.top - frame.bottom)).round();
    assert_eq!(number(&svg, "#0000ff", "cy"), height(0.25));
    assert_eq!(number(&svg, "#ff0000", "cy"), height(0.75));
    assert!(number(&svg, ">800<", "x") > frame.right);
    assert!(number(&svg, ">Pressure (MPa)<", "x") < SIZE[0]);
}

#[test]
fn rows_are_counted_from_the_top() {
    let mut figure = figure(dots(&[0.5], &[0.0], [0, 0, 255]));
    figure.rows = vec!["First".into(), "Second".into()];
    let (frame, svg) = (frame_of(&figure), chart_svg(&figure, SIZE).unwrap());
    assert_eq!(number(&svg, "#0000ff", "cy"), (0.75 * frame.top + 0.25 * frame.bottom).round());
    assert!(number(&svg, ">First<", "y") < number(&svg, ">Second<", "y"));
    assert!(!svg.contains(">y<"));
}

#[test]
fn an_svg_has_its_size_on_paper_and_keeps_text_as_text() {
    let mut figure = figure(Series { name: "<b> & \u{1}".into(), ..dots(&[0.5], &[0.5], [0; 3]) });
    figure.has_legend = true;
    let svg = chart_svg(&figure, SIZE).unwrap();
    // Four inches by three.
    assert_eq!([attribute(&svg, "width"), attribute(&svg, "height")], ["101.6mm", "76.2mm"]);
    assert!(svg.contains("&lt;b&gt; &amp;") && !svg.contains('\u{1}'));
    let mut reader = Reader::from_str(&svg);
    while reader.read_event().unwrap() != Event::Eof {}
    for size in [[0.0, 1.0], [f64::NAN, 1.0], [-9.0, -9.0], [1e5, 1e5]] {
        assert_eq!(chart_svg(&figure, size).unwrap_err().field, "size");
    }
}

#[test]
fn a_map_is_one_picture_at_the_resolution_asked_for() {
    let mut figure = figure(Series::default());
    let grid = Grid::new(vec![0.0, 1.0], vec![0.0, 1.0], vec![0.0, 1.0, 0.0, 1.0]).unwrap();
    let (palette, contours) = (Palette::Grey, Contours::None);
    figure.field =
        Some(Field { grid, axis: Axis::default(), palette, contours, is_stepped: false });
    figure.pixel_ratio = 2.0;
    let svg = chart_svg(&figure, SIZE).unwrap();
    let image = svg.lines().find(|line| line.starts_with("<image")).unwrap();
    let file = BASE64_STANDARD.decode(attribute(image, "xlink:href").split(',').nth(1).unwrap());
    let mut reader = png::Decoder::new(Cursor::new(file.unwrap())).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    assert_eq!(reader.info().width.to_string(), attribute(image, "width"));
    // 192 dots an inch.
    assert_eq!(reader.info().pixel_dims.unwrap().xppu, 7559);
    assert!(pixels[0] < 5 && pixels[pixels.len() - 1] > 250);
    assert_eq!(png_for_print(&[0; 7], 2, 96.0).unwrap_err().field, "picture");
}

#[test]
fn labels_of_a_logarithmic_axis_never_touch() {
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..200 {
        let low = 10f64.powf(4.0 * random.f64() - 2.0);
        let mut figure = figure(Series::default());
        figure.x = Axis { log: true, ..axis("", low, low * (1.5 + 8.0 * random.f64())) };
        let svg = chart_svg(&figure, [300.0 + 600.0 * random.f64(), 288.0]).unwrap();
        let labels: Vec<(f64, f64)> = (svg.lines())
            .filter(|line| line.contains(r#" y="264""#))
            .map(|line| {
                let letters = line.split(['>', '<']).nth(2).unwrap().chars().count();
                (attribute(line, "x").parse().unwrap(), 3.4 * letters as f64)
            })
            .collect();
        assert!(!labels.is_empty());
        assert!(
            labels.windows(2).all(|two| two[0].0 + two[0].1 < two[1].0 - two[1].1),
            "{labels:?}"
        );
    }
}
