use oilfilm::chart::*;
use plotters_svg::SVGBackend;

fn render(chart: &Chart) -> (Frame, String) {
    let mut svg = String::new();
    let frame = draw_chart(&mut SVGBackend::with_string(&mut svg, (400, 300)), chart).unwrap();
    (frame, svg)
}

fn curve(y: &[f64], log: bool, style: SeriesStyle) -> Chart {
    let x = (1..=y.len()).map(|i| i as f64).collect();
    Chart {
        y: Axis { title: "Film (nm)".into(), log, ..Axis::default() },
        series: vec![Series { x, y: y.to_vec(), color: [0, 0, 255], style, ..Series::default() }],
        ..Chart::default()
    }
}

fn labels(min: f64, max: f64, log: bool) -> Vec<String> {
    Scale { min, max, log }.ticks(6).into_iter().map(|tick| tick.1).collect()
}

#[test]
fn ticks_are_round_and_readable() {
    assert_eq!(labels(-0.1, 0.35, false), ["−0.1", "0", "0.1", "0.2", "0.3"]);
    assert_eq!(labels(0.1, 10.0, true), ["0.1", "0.2", "0.5", "1", "2", "5", "10"]);
    assert_eq!(labels(210.0, 390.0, true), ["250", "300", "350"]);
    assert_eq!(labels(1e-7, 1e-3, true), ["1e−7", "1e−6", "1e−5", "0.0001", "0.001"]);
}

#[test]
fn any_data_gives_a_usable_range() {
    let data: [&[f64]; 7] = [
        &[],
        &[0.0, 0.0],
        &[5.0],
        &[f64::NAN, f64::INFINITY],
        &[-1e308, 1e308],
        &[1e-90, 1e90],
        &[1.0, 1.0 + 1e-15],
    ];
    for (y, log) in data.iter().flat_map(|y| [(y, false), (y, true)]) {
        let (frame, svg) = render(&curve(y, log, SeriesStyle::Dashed));
        assert!(frame.y.min < frame.y.max && (frame.y.max - frame.y.min).is_finite(), "{y:?}");
        assert!(!frame.y.ticks(6).is_empty() && svg.contains("Film (nm)"));
    }
}

#[test]
fn curves_are_clipped_to_the_frame_and_broken_at_gaps() {
    let mut chart = curve(&[0.0, 100.0, 0.0, f64::NAN, 0.5, 0.5], false, SeriesStyle::Solid);
    (chart.y.min, chart.y.max) = (Some(0.0), Some(1.0));
    let (frame, svg) = render(&chart);
    let lines: Vec<&str> = svg.lines().filter(|line| line.contains("#0000FF")).collect();
    assert_eq!(lines.len(), 3);
    // The first flank leaves through the top, a hundredth of the way to its peak.
    let exit = frame.left + 0.01 * (frame.right - frame.left) / 5.0;
    assert!(lines[0].contains(&format!("{},{} ", exit.round(), frame.top)), "{}", lines[0]);
}
