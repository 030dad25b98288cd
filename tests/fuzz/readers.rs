//! Each reader, with what must hold of its result. They return whether the file was read.

use oilfilm::measurement::{preview_measurements, read_measurements};
use oilfilm::optics::{Rgba, read_calibration, read_colours, read_picture};
use oilfilm::surface::read::{Layout, ReadOptions, preview_surface};
use oilfilm::{Contact, Geometry, Lubricant, Result, Samples, batch, read_surface, rig};

fn is_sound<T>(result: Result<T>, check: impl Fn(&T)) -> bool {
    result.inspect(check).inspect_err(|error| assert!(error.reason.len() > 10)).is_ok()
}

fn has_no_infinity(values: &Samples) -> bool {
    !values.iter().any(|value| value.is_infinite())
}

pub fn surface(bytes: &[u8]) -> bool {
    preview_surface(bytes);
    let scaled = ReadOptions { step: Some(1e-6), height_unit: Some(1e-9), ..Default::default() };
    let others = [
        ReadOptions { layout: Some(Layout::LabelledMatrix), ..scaled.clone() },
        ReadOptions { x_column: Some(2), z_column: Some(1), ..scaled.clone() },
        scaled,
    ];
    let read = |options: &ReadOptions| {
        is_sound(read_surface(bytes, options), |file| {
            assert_eq!(file.heights.len(), file.nx * file.ny);
            assert!(file.rq.is_finite() && file.dx > 0.0 && file.dy > 0.0);
            assert_eq!(file.heights.iter().filter(|z| !z.is_finite()).count(), file.missing);
        })
    };
    read(&others[bytes.len() % others.len()]);
    read(&ReadOptions::default())
}

pub fn films(bytes: &[u8]) -> bool {
    preview_measurements(bytes);
    is_sound(read_measurements(bytes, &Default::default()), |table| {
        for sweep in &table.sweeps {
            assert!(sweep.speed.iter().all(|speed| speed.is_normal() && *speed > 0.0));
            assert!(
                sweep
                    .load
                    .iter()
                    .chain(&sweep.temperature)
                    .all(|one| one.is_finite() && *one > 0.0)
            );
            for films in sweep.central.iter().chain(&sweep.minimum) {
                assert!(
                    films.len() == sweep.speed.len()
                        && films.iter().all(|h| h.is_nan() || *h > 0.0)
                );
            }
        }
    })
}

pub fn cases(bytes: &[u8]) -> bool {
    let geometry = Geometry::Point { rx: 0.01, ry: 0.01 };
    let lubricant = Lubricant::new(0.04, 20e-9);
    let base = Contact {
        geometry,
        modulus: 2e11,
        load: 50.0,
        u1: 1.0,
        u2: 1.0,
        lubricant,
        roughness: None,
    };
    is_sound(batch::batch(bytes, &base, &Default::default()), |table| {
        for row in &table.rows {
            assert!(
                row.minimum.map_or(row.error.is_some(), |film| film.is_finite() && film >= 0.0)
            );
        }
    })
}

pub fn friction(bytes: &[u8]) -> bool {
    let check = |file: &oilfilm::Noted<rig::RigFile>| {
        for step in &file.steps {
            let columns =
                [&step.speed, &step.film, &step.friction, &step.slide_roll_ratio, &step.load];
            let columns = Vec::from_iter(columns.into_iter().flatten());
            assert!(
                columns.iter().all(|one| one.len() == columns[0].len() && has_no_infinity(one))
            );
        }
    };
    is_sound(rig::read_rig_file(bytes), check);
    is_sound(rig::read_friction(bytes, &Default::default()), check)
}

pub fn calibration(bytes: &[u8]) -> bool {
    is_sound(read_calibration(bytes, &Default::default()), |file| {
        assert!(file.calibration.film.iter().all(|film| film.is_finite()));
    })
}

pub fn picture(bytes: &[u8]) -> bool {
    let pixels = Vec::from_iter((0..=255).cycle().take(4 * 16 * 16));
    let decoded = [b"BM", b"\xff\xd8"].iter().any(|start| bytes.starts_with(*start));
    let decoded = decoded.then(|| Rgba::new(16, &pixels));
    is_sound(read_colours(bytes, decoded), |picture| {
        assert_eq!(picture.pixels.len() % picture.width, 0)
    });
    is_sound(read_picture(bytes, &Default::default(), decoded), |file| {
        assert!(file.picture.grey.iter().all(|grey| grey.is_finite()));
    })
}
