//! Invariants: whatever the bytes, there is an error or a sound surface, and never a panic.

use super::fixture::*;
use super::instruments::{keyence, zygo};
use oilfilm::read_surface;
use oilfilm::surface::read::preview_surface;
use serde_json::json;

const INSERTS: [&str; 12] =
    ["\n", "\r", ",", ";", "\t", " ", "\"", "#", "-", "e308", "NaN", "99999999999"];

fn samples() -> Vec<Vec<u8>> {
    let profile = "x (mm);z (µm)\n".to_owned() + &profile(|x, z| format!("{x};{z}"));
    let utf16 = profile.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let points = "x_um y_um z_nm\n".to_owned() + &points(|x, y, z| format!("{x} {y} {z}"));
    let texts = [profile, points, gwyddion(), keyence(&[3]), zygo("1e-6"), sdf()];
    texts.map(String::into_bytes).into_iter().chain([utf16, x3p(inline_xml().as_bytes())]).collect()
}

fn x3p(xml: &[u8]) -> Vec<u8> {
    zip(&[("main.xml", xml)], true)
}

fn assert_survives(bytes: &[u8], choice: usize) {
    let given = match choice % 4 {
        0 => json!({}),
        1 => json!({ "lateralUnit": "µm", "heightUnit": "nm" }),
        2 => json!({ "step": "1 µm", "heightUnit": "nm", "layout": "labelled-matrix" }),
        _ => json!({ "step": "1 µm", "heightUnit": "nm", "xColumn": 2, "zColumn": 1 }),
    };
    preview_surface(bytes);
    if let Ok(file) = read_surface(bytes, &options(&given)) {
        assert_eq!(file.heights.len(), file.nx * file.ny);
        assert!(file.rq.is_finite() && file.dx > 0.0 && file.dy > 0.0);
        assert_eq!(file.heights.iter().filter(|z| !z.is_finite()).count(), file.missing);
    }
}

fn altered(bytes: &[u8], random: &mut fastrand::Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..random.usize(1..6) {
        let at = random.usize(..bytes.len());
        match random.u8(..3) {
            0 => bytes[at] = random.u8(..),
            1 => drop(bytes.drain(at..bytes.len().min(at + random.usize(..20)))),
            _ => drop(bytes.splice(at..at, INSERTS[random.usize(..INSERTS.len())].bytes())),
        }
    }
    bytes
}

#[test]
fn truncated_files() {
    for sample in samples() {
        for length in (0..sample.len()).step_by(7) {
            assert_survives(&sample[..length], length);
        }
    }
}

#[test]
fn a_file_that_states_its_size_is_refused_when_cut() {
    let (sdf, archive) = (sdf(), x3p(inline_xml().as_bytes()));
    for whole in [&sdf.as_bytes()[..sdf.find("\n*\nOp").unwrap()], &archive[..archive.len() - 2]] {
        for length in 0..whole.len() {
            assert!(read_surface(&whole[..length], &Default::default()).is_err(), "{length}");
        }
    }
}

#[test]
fn altered_files() {
    let (samples, xml, mut random) = (samples(), inline_xml(), fastrand::Rng::with_seed(7));
    for round in 0..200 {
        for sample in &samples {
            assert_survives(&altered(sample, &mut random), round);
        }
        // Altered before it is packed, so that the checksum lets it through.
        assert_survives(&x3p(&altered(xml.as_bytes(), &mut random)), round);
    }
}
