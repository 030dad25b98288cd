//! The makers' own formats. Expected heights are exact: they are those that were written.

use super::fixture::{assert_noted, assert_refused, open, open_with};
use crate::files::makers::{GAP, STEPS, Sample, UNIT, pack, pack_big, patched};
use crate::support::assert_close;
use oilfilm::read_surface;
use oilfilm::surface::read::{FileKind, SurfaceFile, SurfaceFormat};
use serde_json::json;

const AREA: Sample = Sample::AREA;
const PROFILE: Sample = Sample::PROFILE;
const POSITIVE: Sample = Sample { low: 20.0, ..AREA };

#[track_caller]
fn assert_is(file: &SurfaceFile, sample: Sample, dy: f64, gaps: &[usize]) {
    assert_eq!((file.nx, file.ny, file.missing), (sample.nx, sample.ny, gaps.len()));
    assert_close(file.dx, STEPS[0], 1e-6);
    assert_close(file.dy, if sample.ny == 1 { STEPS[0] } else { dy }, 1e-6);
    for (index, z) in file.heights.iter().enumerate().filter(|point| point.0 != GAP) {
        assert!((z / UNIT - sample.count(index)).abs() < 1e-4, "height {index} is {z:e}");
    }
}

#[track_caller]
fn assert_reads(file: Vec<u8>, sample: Sample) {
    let file = open(file);
    assert_is(&file, sample, STEPS[1], &[GAP]);
    assert!(file.notes.is_empty(), "{:?}", file.notes);
}

fn replaced(file: &[u8], old: &[u8], new: &[u8]) -> Vec<u8> {
    patched(file.to_vec(), memchr::memmem::find(file, old).unwrap(), new)
}

#[test]
fn a_format_is_known_by_its_content_whatever_its_name() {
    use FileKind::*;
    let options = crate::support::read(&json!({ "name": "trace.x3p" })).unwrap();
    let kinds = AREA.in_every_format().into_iter();
    let kinds = kinds.map(|(_, file)| read_surface(&file, &options).unwrap().kind);
    assert_eq!(Vec::from_iter(kinds), [Sur, Sur, Opd, Opdx, Plu, MetroPro, Al3d, Bcr, Sdf]);
    // Only a zero byte tells Sensofar's date from that of a text.
    let text = "Mon Jan  5 09:30:00 2026\nx (µm),z (nm)\n0,1\n1,5\n2,3\n";
    assert_eq!(open(text).format, SurfaceFormat::Profile);
}

#[test]
fn a_file_that_is_cut_anywhere_is_refused() {
    for (name, file) in [AREA, PROFILE].into_iter().flat_map(Sample::in_every_format) {
        // Alicona's last row may lack its padding.
        for length in 0..file.len() - if name == "al3d" { 7 } else { 0 } {
            let read = read_surface(&file[..length], &Default::default());
            assert!(read.is_err(), "{name} at {length} of {}", file.len());
        }
    }
}

#[test]
fn a_wrong_number_of_columns_is_noticed() {
    let fewer = |at, kind| move |file| patched(file, at, &pack(kind, 10.0));
    let files = [
        fewer(108, 'I')(AREA.sur('h', 0)),
        fewer(2 + 240 + 4 + 7, 'H')(AREA.opd('h')),
        fewer(504, 'I')(AREA.plu(1)),
        fewer(42, 'H')(AREA.sdf(1, 3, &[], "")),
        patched(AREA.metropro(1, 0), 68, &pack_big('H', 10.0)),
        replaced(&AREA.opdx(|_| 0.0), &[6, 0, 0, 0, 11], &[6, 0, 0, 0, 10]),
        replaced(
            &AREA.al3d(None),
            b"11\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\r\nRows",
            b"9\0",
        ),
        AREA.bcr('h', false, "xpixels = 10"),
    ];
    for file in files {
        assert_refused(file, "file", "damaged");
    }
    let vast = [pack('I', 1e5), pack('I', 1e5)].concat();
    assert_refused(patched(AREA.sur('h', 1), 108, &vast), "file", "The limit is");
}

#[test]
fn digital_surf() {
    for sample in [AREA, PROFILE] {
        for (kind, streams) in [('h', 0), ('i', 0), ('h', 1), ('i', 3)] {
            assert_reads(sample.sur(kind, streams), sample);
        }
    }
    let with = |at, value| patched(AREA.sur('h', 0), at, &pack('H', value));
    assert_reads([with(18, 11.0), POSITIVE.sur('h', 1)].concat(), AREA);
    assert_refused(with(18, 11.0), "file", "cut short");
    for (at, value, words) in [
        (18, 5.0, "a series"),
        (18, 8.0, "several layers"),
        (18, 12.0, "a picture"),
        (18, 20.0, "spectra"),
        (14, 2.0, "several objects"),
        (12, 257.0, "Macintosh"),
        (98, 8.0, "8 bits"),
    ] {
        assert_refused(with(at, value), "file", words);
    }
    assert_refused(patched(AREA.sur('h', 0), 212, b"V "), "file", "“V”, not a length");
    assert_noted(&open(with(520, 9000.0)), "outside the range");
}

#[test]
fn an_inverted_surface_is_turned_over_and_mirrored() {
    let (nx, last) = (AREA.nx, AREA.nx * AREA.ny - 1);
    for (inversion, first) in [(1.0, 0), (2.0, nx - 1), (3.0, last + 1 - nx)] {
        let file = open(patched(AREA.sur('h', 0), 290, &pack('H', inversion)));
        assert_close(file.heights[first], -UNIT * AREA.count(0), 1e-6);
        assert_noted(&file, "turned over");
    }
    let file = open(patched(AREA.metropro(1, 0), 232, &[0, 1]));
    assert_close(file.heights[0], -UNIT * AREA.count(0), 1e-6);
    assert_noted(&file, "turned over");
}

#[test]
fn wyko() {
    assert_reads(AREA.opd('h'), AREA);
    assert_reads(AREA.opd('f'), AREA);
    assert_is(&open(POSITIVE.opd('B')), POSITIVE, STEPS[1], &[]);
    assert_refused(AREA.opd('d'), "file", "8 bytes a point");
    assert_refused(replaced(&AREA.opd('h'), b"RAW DATA", b"SecArr_0"), "file", "no heights");
}

#[test]
fn dektak() {
    for sample in [AREA, PROFILE] {
        assert_reads(sample.opdx(|index| index as f64), sample);
    }
    // The second half has twice the step.
    let uneven = open(PROFILE.opdx(|index| (index + index.saturating_sub(20)) as f64));
    assert_eq!(uneven.nx, 61);
    assert_close(uneven.dx, STEPS[0], 1e-9);
    assert_close(uneven.heights[58], UNIT * PROFILE.count(39), 1e-9);
    assert_noted(&uneven, "resampled");
    assert_refused(replaced(&AREA.opdx(|_| 0.0), b"Level\x01", b"Level\x33"), "file", "type 51");
}

#[test]
fn sensofar() {
    assert_reads(AREA.plu(1), AREA);
    assert_reads(PROFILE.plu(1), PROFILE);
    let layered = open(AREA.plu(2));
    assert_is(&layered, AREA, STEPS[1], &[GAP]);
    assert_noted(&layered, "2 layers");
    for (kind, words) in [(0, "a picture"), (2, "several profiles"), (5, "thickness")] {
        assert_refused(patched(AREA.plu(1), 428, &[kind]), "file", words);
    }
}

#[test]
fn zygo() {
    for (version, resolution) in [(1, 0), (2, 1), (3, 2)] {
        assert_is(&open(AREA.metropro(version, resolution)), AREA, STEPS[0], &[GAP]);
    }
    assert_refused(patched(AREA.metropro(1, 0), 218, &[0, 3]), "file", "phase resolution 3");
    assert_refused(patched(AREA.metropro(1, 0), 3, &[0x72]), "file", "kind of header");
}

#[test]
fn a_step_that_was_not_calibrated_is_asked_for() {
    let file = patched(AREA.metropro(1, 0), 184, &[0; 4]);
    assert_refused(&file, "step", "not calibrated");
    let given = json!({ "step": "2 µm", "stepY": "3 µm" });
    assert_is(&open_with(&file, &given), AREA, STEPS[1], &[GAP]);
    assert_noted(&open_with(AREA.plu(1), &given), "replaces the file's");
}

#[test]
fn alicona() {
    for sample in [AREA, Sample { nx: 12, ..AREA }] {
        for mark in [3e15, -1e10, f64::NAN] {
            assert_reads(sample.al3d(Some(mark)), sample);
        }
    }
    let filtered = open(AREA.al3d(None));
    assert_is(&filtered, AREA, STEPS[1], &[GAP]);
    assert_noted(&filtered, "less repeatable");
    assert_refused(replaced(&AREA.al3d(None), b"1000\0", b"0\0\0\0"), "file", "a picture");
}

#[test]
fn bcr() {
    for first in ["", "intelmode = 0", "headersize = 4096"] {
        for (kind, is_wide) in [('h', false), ('h', true), ('f', false), ('f', true)] {
            assert_reads(AREA.bcr(kind, is_wide, first), AREA);
        }
    }
    assert_refused(AREA.bcr('h', false, "forcecurve = 1"), "file", "force curves");
    assert_refused(AREA.bcr('f', true, "zunit = V"), "file", "“V”, not a length");
}

#[test]
fn binary_sdf() {
    for data_type in 1..8 {
        let sample = if data_type < 3 { POSITIVE } else { AREA };
        assert_reads(sample.sdf(1, data_type, &[], ""), sample);
        assert_reads(sample.sdf(2, data_type, &[], "Operator = Müller\r\n"), sample);
    }
    assert_is(&open(POSITIVE.sdf(1, 0, &[], "")), POSITIVE, STEPS[1], &[]);
    assert_reads(AREA.sdf(1, 5, &[5, 0, 0, 0, 1, 0, 0, 0], ""), AREA);
    assert_refused(patched(AREA.sdf(1, 5, &[], ""), 78, &[1]), "file", "compressed");
    assert_refused(patched(AREA.sdf(1, 5, &[], ""), 79, &[9]), "file", "DataType 9");
}
