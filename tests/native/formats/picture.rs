//! Image files. Each is written from a known film, and must give it back.

use crate::support::{assert_close, read};
use oilfilm::optics::*;
use serde_json::{Value, json};
use std::f64::consts::TAU;

const SIDE: usize = 240;
const CENTRAL: f64 = 39.1e-9;

/// The share of light at a pixel, over a flat film inside a parabolic gap, in oil of index 1.5.
fn light(pixel: usize, wavelength: f64) -> f64 {
    let radius = ((pixel % SIDE) as f64 - 119.5).hypot((pixel / SIDE) as f64 - 119.5);
    let film = CENTRAL + 0.07e-9 * (radius * radius - 900.0).max(0.0);
    0.47 - 0.4 * (TAU * 3.0 * film / wavelength).cos()
}

/// IEC 61966-2-1.
fn srgb(light: f64) -> f64 {
    if light <= 0.003_130_8 { 12.92 * light } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 }
}

fn png(bits: u8, chunks: &[(&[u8; 4], &[u8])], pixel: impl Fn(usize) -> Vec<f64>) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, SIDE as u32, SIDE as u32);
    encoder.set_color(if pixel(0).len() == 1 {
        png::ColorType::Grayscale
    } else {
        png::ColorType::Rgb
    });
    encoder.set_depth(png::BitDepth::from_u8(bits).unwrap());
    let mut writer = encoder.write_header().unwrap();
    for (name, data) in chunks {
        writer.write_chunk(png::chunk::ChunkType(**name), data).unwrap();
    }
    let stored = |value: f64| match bits {
        16 => ((65_535.0 * value).round() as u16).to_be_bytes().to_vec(),
        _ => vec![(255.0 * value).round() as u8],
    };
    writer
        .write_image_data(&(0..SIDE * SIDE).flat_map(pixel).flat_map(stored).collect::<Vec<_>>())
        .unwrap();
    writer.finish().unwrap();
    bytes
}

fn grey_png(chunks: &[(&[u8; 4], &[u8])], curve: fn(f64) -> f64) -> Vec<u8> {
    png(8, chunks, |pixel| vec![curve(light(pixel, 600e-9))])
}

/// A colour profile that holds one curve.
fn profile(curve: &[&[u8]]) -> Vec<u8> {
    [&[0; 131][..], b"\x01kTRC\0\0\0\x90\0\0\0\0", &curve.concat()].concat()
}

fn srgb_profile() -> Vec<u8> {
    let parameters = [2.4, 1.0 / 1.055, 0.055 / 1.055, 1.0 / 12.92, 0.04045];
    profile(&[
        b"para\0\0\0\0\0\x03\0\0",
        parameters.map(|p| ((p * 65_536.0) as u32).to_be_bytes()).as_flattened(),
    ])
}

fn open(bytes: &[u8], options: &Value) -> PictureFile {
    read_picture(bytes, &read(options).unwrap(), None).unwrap().result
}

fn central(file: &PictureFile) -> f64 {
    let light = Light { wavelength: 600e-9, refractive_index: 1.5, zero_film_level: -1.0 };
    let options =
        FringeOptions { grey_range: file.grey_range, ..FringeOptions::new(light, 1e-6, CENTRAL) };
    analyse_fringes(&file.picture, &options).unwrap().central
}

#[test]
fn a_pngs_own_curve_is_undone() {
    let embedded = |profile: Vec<u8>| {
        [&b"p\0\0"[..], &miniz_oxide::deflate::compress_to_vec_zlib(&profile, 6)].concat()
    };
    let squares: Vec<u8> = (0..=255u16).flat_map(|i| (i * i).to_be_bytes()).collect();
    let gamma = 45_455u32.to_be_bytes();
    let files = [
        (grey_png(&[(b"gAMA", &gamma), (b"sRGB", &[0])], srgb), "sRGB"),
        (grey_png(&[(b"gAMA", &gamma)], |l| l.powf(0.45455)), "gamma 2.2"),
        (grey_png(&[(b"gAMA", &100_000u32.to_be_bytes())], |l| l), "linear"),
        (grey_png(&[(b"cICP", &[1, 8, 0, 1]), (b"sRGB", &[0])], |l| l), "linear"),
        (grey_png(&[(b"cICP", &[1, 1, 0, 1])], |l| 1.099 * l.powf(0.45) - 0.099), "BT.709"),
        (grey_png(&[(b"iCCP", &embedded(srgb_profile()))], srgb), "sRGB"),
        (
            grey_png(&[(b"iCCP", &embedded(profile(&[b"curv\0\0\0\0\0\0\0\x01\x01\xcd"])))], |l| {
                l.powf(1.0 / 1.8)
            }),
            "gamma 1.8",
        ),
        (
            grey_png(
                &[(b"iCCP", &embedded(profile(&[b"curv\0\0\0\0\0\0\x01\0", &squares])))],
                f64::sqrt,
            ),
            "its colour profile's",
        ),
    ];
    for (bytes, curve) in files {
        let file = open(&bytes, &json!({}));
        assert_eq!((file.curve.as_str(), file.curve_origin), (curve, CurveOrigin::File));
        assert!((central(&file) - CENTRAL).abs() < 0.5e-9, "{curve}: {}", central(&file));
    }
}

#[test]
fn a_silent_file_is_marked_and_the_user_overrules_any() {
    let silent = grey_png(&[], srgb);
    let assumed = open(&silent, &json!({}));
    assert_eq!((assumed.curve.as_str(), assumed.curve_origin), ("linear", CurveOrigin::Assumed));
    assert!(central(&assumed) > 1.15 * CENTRAL);
    // Typed greys are those of a viewer, and go through the curve too.
    let typed = json!({"transfer": "sRGB", "greyRange": [255.0 * srgb(0.07), 255.0 * srgb(0.87)]});
    let mislabelled = grey_png(&[(b"sRGB", &[0])], |l| l);
    for file in [open(&silent, &typed), open(&mislabelled, &json!({"transfer": "linear"}))] {
        assert_eq!(file.curve_origin, CurveOrigin::Given);
        assert!((central(&file) - CENTRAL).abs() < 0.5e-9);
    }
}

/// At 8 bits this dim picture would have two greys.
#[test]
fn all_16_bits_are_kept() {
    let file = open(&png(16, &[], |pixel| vec![light(pixel, 600e-9) / 200.0]), &json!({}));
    assert_eq!(file.bits, Some(16));
    assert_close(central(&file), CENTRAL, 0.01);
}

#[test]
fn other_formats_give_their_curve_and_their_pixels_apart() {
    let curve = |bytes: &[u8]| {
        let file =
            read_picture(bytes, &Default::default(), Some(Rgba::new(1, &[128, 128, 128, 255])))
                .unwrap();
        (file.curve.clone(), file.curve_origin, file.picture.grey[0].round())
    };
    let linear = profile(&[b"curv\0\0\0\0\0\0\0\0"]);
    let segment = |part: &[u8]| {
        [&[0xff, 0xe2, 0, 16 + part.len() as u8][..], b"ICC_PROFILE\0\x01\x02", part].concat()
    };
    let jpeg = [&b"\xff\xd8\xff\xe0\0\x02"[..], &segment(&linear[..100]), &segment(&linear[100..])]
        .concat();
    let bmp = |size: u8, space: &[u8]| {
        [&b"BM"[..], &[0; 12], &[size], &[0; 55], space, &[0; 64]].concat()
    };
    // Published: sRGB's grey 128 is 21.6 % of the light.
    assert_eq!(curve(b"\xff\xd8\xff\xda"), ("sRGB".into(), CurveOrigin::Assumed, 55.0));
    assert_eq!(curve(&jpeg), ("linear".into(), CurveOrigin::File, 128.0));
    assert_eq!(curve(&bmp(124, b"BGRs")), ("sRGB".into(), CurveOrigin::File, 55.0));
    assert_eq!(curve(&bmp(40, b"BGRs")), ("linear".into(), CurveOrigin::Assumed, 128.0));
}

#[test]
fn white_light_is_told_from_coloured_light_of_one_wavelength() {
    let noise = |seed: usize| 0.04 * (fastrand::Rng::with_seed(seed as u64).f64() - 0.5);
    let red = png(8, &[], |pixel| {
        let seen = |(c, share): (usize, &f64)| {
            srgb(share * light(pixel, 630e-9) + 0.01) + noise(3 * pixel + c)
        };
        [1.0, 0.2, 0.03].iter().enumerate().map(seen).collect()
    });
    let white =
        png(8, &[], |pixel| [620e-9, 540e-9, 460e-9].map(|length| light(pixel, length)).to_vec());
    assert_eq!([&red, &white].map(|bytes| open(bytes, &json!({})).notes.len()), [0, 1]);
    assert!(open(&white, &json!({"channel": "red"})).is_white_light);
}

#[test]
fn a_bare_count_above_a_column_of_greys_is_named() {
    let greys: String =
        (0..SIDE).map(|x| format!("{:.1}\n", light(120 * SIDE + x, 600e-9))).collect();
    let error =
        read_picture(format!("240\n{greys}").as_bytes(), &Default::default(), None).unwrap_err();
    assert!(error.reason.contains("Line 1: 240 lies far outside"), "{error}");
}

#[test]
fn damaged_files_give_an_error_or_finite_greys() {
    let whole = grey_png(&[(b"sRGB", &[0])], srgb);
    let jpeg = [&b"\xff\xd8\xff\xe2\0\xc0ICC_PROFILE\0\x01\x01"[..], &srgb_profile()].concat();
    let mut random = fastrand::Rng::with_seed(7);
    for round in 0..3000 {
        let mut bytes = if round % 20 == 0 { whole.clone() } else { jpeg.clone() };
        let at = random.usize(bytes.len().saturating_sub(50).min(140)..bytes.len());
        bytes[at] = random.u8(..);
        bytes.truncate(bytes.len() - random.usize(..2) * random.usize(..bytes.len()));
        if let Ok(file) = read_picture(
            &bytes,
            &Default::default(),
            Some(Rgba::new(2, &[0, 0, 0, 0, 9, 200, 255, 0])),
        ) {
            assert!(file.picture.grey.iter().all(|grey| (0.0..=255.0).contains(grey)), "{bytes:?}");
        }
    }
}

#[test]
fn a_scale_bar_is_no_white_light_and_leaves_the_film() {
    for (tint, bar) in
        [([1.0; 3], [1.0, 1.0, 0.0]), ([1.0, 0.0, 0.0], [1.0; 3]), ([0.25; 3], [1.0; 3])]
    {
        let bytes = png(8, &[], |pixel| {
            let is_bar = pixel % SIDE > 170 && (228..233).contains(&(pixel / SIDE));
            if is_bar { bar } else { tint.map(|part| part * light(pixel, 600e-9)) }.to_vec()
        });
        let file = open(&bytes, &json!({}));
        assert!(file.notes.is_empty(), "{tint:?}: {:?}", file.notes);
        assert_close(central(&file), CENTRAL, 0.03);
    }
}

#[test]
fn clipping_is_told_at_any_depth_and_in_any_channel() {
    let is_clipped = |bits, tint: [f64; 3], full: f64, channel: &str| {
        let bytes = png(bits, &[], |pixel| {
            tint.map(|part| full * (part * light(pixel, 600e-9)).min(1.0)).to_vec()
        });
        let notes = open(&bytes, &json!({"channel": channel})).notes;
        notes.iter().any(|note| note.text.contains("Use less light"))
    };
    for full in [4095.0, 65_520.0, 65_535.0].map(|top| top / 65_535.0) {
        assert!(is_clipped(16, [1.4; 3], full, "mean"));
        assert!(!is_clipped(16, [1.0 / 0.87; 3], full, "mean"));
    }
    assert!(is_clipped(8, [1.5, 0.3, 0.1], 1.0, "mean"));
    assert!(!is_clipped(8, [1.5, 0.3, 0.1], 1.0, "green"));
    assert!(!is_clipped(8, [1.0 / 0.87; 3], 1.0, "mean"));
}
