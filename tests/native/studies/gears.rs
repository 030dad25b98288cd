use super::machine::fzg_input;
use crate::support::{
    assert_close, assert_refused, assert_rounds_to, changed, log_uniform, read, span,
};
use oilfilm::machine::{GearPairFilm, MachineContact};
use oilfilm::{Result, gears, hertz};
use serde_json::{Value, json};

fn pair(changes: Value) -> Result<GearPairFilm> {
    Ok(gears(&read(&fzg_input(changes))?)?.result)
}

fn at<'a>(found: &'a GearPairFilm, id: &str) -> &'a MachineContact {
    found.film.contacts.iter().find(|one| one.id == id).unwrap()
}

fn standard(teeth: [u32; 2], changes: Value) -> Value {
    changed(json!({ "pinion": { "teeth": teeth[0] }, "wheel": { "teeth": teeth[1] } }), changes)
}

/// Published: the third stage of NREL's 5 MW gearbox, from a KISSsoft report in
/// gfsReboucas/Drivetrain.
#[test]
fn the_nrel_helical_stage_has_its_published_geometry() {
    // Each is moved by so many units of its last printed digit.
    let stage = |[pinion, wheel, speed]: [f64; 3]| {
        pair(json!({
            "module": "14 mm", "helixAngle": "10°", "width": "360 mm", "centreDistance": "861 mm",
            "pinion": { "teeth": 24, "tipDiameter": 0.380_747 + 1e-6 * pinion },
            "wheel": { "teeth": 95, "tipDiameter": 1.395_376 + 1e-6 * wheel },
            "torque": 40953, "speed": format!("{} r/min", 1165.9 + 0.1 * speed),
        }))
        .unwrap()
    };
    let found = stage([0.0; 3]);
    let mesh = found.mesh;
    let angles = [mesh.working_pressure_angle, mesh.base_helix_angle].map(f64::to_degrees);
    assert_rounds_to(angles, ["22.856", "9.391"]);
    assert_rounds_to([1e3 * mesh.line_of_action, 1e3 * mesh.start], ["334.426", "41.865"]);
    assert_rounds_to([mesh.contact_ratio, mesh.overlap_ratio], ["1.463", "1.421"]);
    assert_close(found.normal_load, 259_412.0, 1e-4);
    assert_close(at(&found, "A").load_per_length.unwrap(), 259_412.0 / 0.483_685, 1e-4);

    // The report rounds its inputs too, which decides the last digit of these.
    let sensitive = |found: GearPairFilm| {
        let (mesh, a) = (found.mesh, at(&found, "A"));
        let lengths =
            [mesh.start + mesh.path_length, mesh.contact_lines[0], a.contact.geometry.rx()];
        [1e3 * lengths[0], 1e3 * lengths[1], 1e3 * lengths[2], a.sliding_speed]
    };
    let published = ["103.141", "483.685", "37.122", "3.912"];
    assert_rounds_to(sensitive(stage([0.4, -0.1, -0.3])), published);
    for (own, text) in sensitive(found).into_iter().zip(published) {
        assert!((own - text.parse::<f64>().unwrap()).abs() < 0.0015, "{own} is not {text}");
    }
}

/// Published: a planet and the ring of the same gearbox.
#[test]
fn the_nrel_ring_has_its_published_geometry_and_pressure() {
    let base_radius = 0.5 * 0.045 * 17.0 * 20_f64.to_radians().cos();
    let found = pair(json!({
        "module": "45 mm", "width": "491 mm", "centreDistance": "863 mm",
        "pinion": { "teeth": 17, "tipDiameter": "905.470 mm" },
        "wheel": { "teeth": 56, "tipDiameter": "2475.118 mm", "internal": true },
        "torque": 829_479.0 * base_radius, "speed": "40 r/min",
    }))
    .unwrap();
    let (mesh, c) = (found.mesh, at(&found, "C"));
    assert_rounds_to(
        [mesh.working_pressure_angle.to_degrees(), mesh.contact_ratio],
        ["17.161", "1.278"],
    );
    let lengths = [mesh.start, mesh.start + mesh.path_length, c.contact.geometry.rx()];
    assert_rounds_to(lengths.map(|m| 1e3 * m), ["105.462", "275.277", "159.37"]);
    // Two pairs share the load at C, and the figure is for the whole of it.
    let whole = oilfilm::Contact { load: found.normal_load, ..c.contact };
    assert_rounds_to([1e-6 * hertz(&whole).unwrap().max_pressure], ["618.0"]);
}

/// Published: the H501 gears of GEARpie.
#[test]
fn the_h501_has_its_published_contact_lines_and_pressure() {
    let found = pair(json!({
        "module": "3.5 mm", "helixAngle": "15°", "width": "23 mm", "centreDistance": "91.5 mm",
        "pinion": { "teeth": 20, "tipDiameter": "80.672 mm" },
        "wheel": { "teeth": 30, "tipDiameter": "116.264 mm" }, "torque": 100,
    }))
    .unwrap();
    let mesh = found.mesh;
    let lengths =
        [mesh.line_of_action, mesh.path_length, mesh.contact_lines[0], mesh.contact_lines[1]];
    assert_rounds_to(lengths.map(|m| 1e3 * m), ["34.45", "15.55", "23.77", "43.86"]);
    let pressure = 1e-6 * found.film.contacts[found.film.highest_pressure].max_pressure;
    assert_rounds_to(
        [mesh.contact_ratio, mesh.overlap_ratio, found.normal_load, pressure],
        ["1.46", "0.54", "3040.5", "932"],
    );
}

/// Exact: Blok's formula by hand, with steel's constants.
#[test]
fn the_flash_temperature_is_bloks() {
    let found = pair(json!({ "friction": 0.08 })).unwrap();
    let (a, steel) = (at(&found, "A"), oilfilm::contact::Solid::STEEL);
    let effusivity = (steel.conductivity * steel.density * steel.heat_capacity).sqrt();
    let taken = effusivity * (a.contact.u1.sqrt() + a.contact.u2.sqrt());
    let band = (2.0 * hertz(&a.contact).unwrap().a).sqrt();
    let expected = 1.11 * 0.08 * a.load_per_length.unwrap() * a.sliding_speed / (taken * band);
    assert_close(a.flash_temperature.unwrap(), expected, 1e-12);
    assert_eq!(at(&found, "C").flash_temperature.unwrap(), 0.0);
    assert_eq!(found.path.flash_temperature[0], a.flash_temperature.unwrap());
}

/// Exact limits: no helix is a spur gear, and a whole overlap keeps the contact lines constant.
#[test]
fn the_helix_has_its_limits() {
    let [spur, nearly] = [0.0, 1e-7].map(|angle| pair(json!({ "helixAngle": angle })).unwrap());
    for (one, other) in spur.path.minimum.iter().zip(nearly.path.minimum.iter()) {
        assert_close(*one, *other, 1e-5);
    }
    let width = 2.0 * std::f64::consts::PI * 4.5e-3 / 0.3_f64.sin();
    let found = pair(json!({ "helixAngle": 0.3, "width": width })).unwrap();
    let mean = width * found.mesh.contact_ratio / found.mesh.base_helix_angle.cos();
    for load in span(found.path.load_per_length.iter().copied()) {
        assert_close(load, found.normal_load / mean, 1e-9);
    }
}

/// Invariants: each pair of spur teeth does the work of one base pitch, whatever the contact ratio
/// or the relief; sliding grows from the pitch point; helical teeth carry from their mean load up.
#[test]
fn random_gears_keep_the_invariants_of_a_mesh() {
    let mut random = fastrand::Rng::with_seed(17);
    let mut seen = [0; 4];
    for _ in 0..300 {
        let (teeth, is_ring) = ([random.u32(25..70), random.u32(80..200)], random.bool());
        let helix = if random.bool() { 0.0 } else { 0.6 * random.f64() };
        let relief = if random.bool() { 0.0 } else { log_uniform(&mut random, 1e-6, 60e-6) };
        let Ok(found) = pair(json!({
            "pinion": { "teeth": teeth[0] }, "wheel": { "teeth": teeth[1], "internal": is_ring },
            "pressureAngle": 0.22 + 0.2 * random.f64(), "helixAngle": helix, "tipRelief": relief,
            "width": log_uniform(&mut random, 0.01, 0.1), "torque": 1000, "speed": 100,
        })) else {
            continue;
        };
        let (mesh, path) = (found.mesh, &found.path);
        for (count, is) in
            seen.iter_mut().zip([true, is_ring, mesh.contact_ratio > 2.0, helix > 0.0])
        {
            *count += usize::from(is);
        }
        assert!(found.path.minimum.iter().all(|film| film.is_finite() && *film > 0.0));
        let ratio = f64::from(teeth[0]) / f64::from(teeth[1]);
        let spin = 100.0 * if is_ring { 1.0 - ratio } else { 1.0 + ratio };
        for (x, sliding) in path.position.iter().zip(path.sliding_speed.iter()) {
            assert!((sliding - spin * (x - mesh.pitch_point).abs()).abs() < 1e-12 * spin);
        }
        let work: f64 = (path.position.windows(2).zip(path.load.windows(2)))
            .map(|(x, load)| 0.5 * (x[1] - x[0]) * (load[0] + load[1]))
            .sum();
        let share = work / (found.normal_load * mesh.base_pitch);
        if helix == 0.0 {
            assert_close(share, 1.0, 0.01);
        } else {
            assert!(share > 0.99, "{share}");
        }
        if relief == 0.0 && mesh.overlap_ratio > 0.25 {
            let highest = span(found.path.load_per_length.iter().copied())[1];
            assert_close(highest, found.normal_load / mesh.contact_lines[0], 1e-9);
        }
    }
    assert!(seen[0] > 200 && seen.iter().all(|count| *count > 40), "{seen:?}");
}

/// Exact: a relief as deep as one pair bends under the whole load takes all of it off the tip.
#[test]
fn tip_relief_moves_the_load_off_the_tips() {
    let plain = pair(json!({})).unwrap();
    let bend = plain.normal_load / 0.014 / 14e9;
    let relieved = |depth: f64, helix: f64| {
        gears(&read(&fzg_input(json!({ "tipRelief": depth, "helixAngle": helix }))).unwrap())
            .unwrap()
    };
    let half = relieved(0.5 * bend, 0.0);
    assert_close(at(&half, "A").contact.load, plain.normal_load / 6.0, 1e-3);
    assert!(at(&half, "A").flash_temperature.unwrap() < at(&plain, "A").flash_temperature.unwrap());
    for helix in [0.0, 0.3] {
        let deep = relieved(2.0 * bend, helix);
        assert!(deep.film.contacts.iter().all(|one| one.id != "A" && one.id != "E"));
        assert!(deep.coded_notes.iter().any(|note| note.code == "tips-unloaded"));
    }
    // What the tips of helical teeth lose, their middle gains.
    let wide = |depth: f64| json!({ "tipRelief": depth, "helixAngle": 0.3, "width": "60 mm" });
    let [rigid, eased] = [0.0, 0.05 * bend].map(|depth| pair(wide(depth)).unwrap());
    assert!(at(&eased, "A").load_per_length.unwrap() < at(&rigid, "A").load_per_length.unwrap());
    assert!(at(&eased, "C").load_per_length.unwrap() > at(&rigid, "C").load_per_length.unwrap());
}

#[test]
fn impossible_gears_are_refused_with_their_cause() {
    let ring = |teeth: u32| json!({ "wheel": { "teeth": teeth, "internal": true } });
    for (changes, field, cause) in [
        (ring(16), "wheel.teeth", "more teeth"),
        (ring(30), "wheel.profileShift", "base circle"),
        (standard([14, 0], ring(60)), "pinion.teeth", "interfere"),
        (
            changed(standard([30, 0], ring(90)), json!({ "centreDistance": 0.137 })),
            "centreDistance",
            "jam",
        ),
        (
            json!({ "pinion": { "teeth": 16, "internal": true } }),
            "pinion.internal",
            "Only the wheel",
        ),
        (json!({ "helixAngle": 15 }), "helixAngle", "to 60"),
        (standard([20, 30], json!({ "helixAngle": "55°" })), "helixAngle", "Below 1"),
        (json!({ "tipRelief": "20 mm" }), "tipRelief", "tenth of the module"),
        (json!({ "reliefLength": "12 mm" }), "reliefLength", "half the path"),
    ] {
        assert_refused(pair(changes), field, cause);
    }
}
