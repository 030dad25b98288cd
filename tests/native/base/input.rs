use crate::support::{assert_close, ball, read};
use oilfilm::{Contact, ErrorCode, Geometry, film, parameters};
use serde_json::{Value, json};

fn reduced() -> Value {
    json!({
        "geometry": { "kind": "point", "rx": "12.7 mm", "ry": "12.7 mm" },
        "modulus": "226 GPa", "load": 20, "u1": 1, "u2": 1, "roughness": "20 nm",
        "lubricant": { "viscosity": "40 cP", "alpha": "22 /GPa" },
    })
}

fn ball_in_groove() -> Value {
    json!({
        "geometry": { "kind": "point" }, "load": 20, "u1": 1, "u2": 1,
        "bodies": [
            { "radius": "4 mm", "material": "Steel" },
            { "rx": "12 mm", "ry": "-4.2 mm", "modulus": "210 GPa", "poisson": 0.3 },
        ],
        "lubricant": { "viscosity": 0.04, "alpha": 2e-8 },
    })
}

fn error_with(mut contact: Value, pointer: &str, value: Value) -> oilfilm::Error {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    contact.pointer_mut(parent).unwrap()[key] = value;
    read::<Contact>(&contact).and_then(|contact| film(&contact)).unwrap_err()
}

#[test]
fn every_bad_value_names_its_field() {
    let positive = ["/geometry/rx", "/geometry/ry", "/modulus", "/load", "/lubricant/viscosity"];
    let non_negative = ["/lubricant/alpha", "/roughness"];
    let check = |pointers: &[&str], values: &[Value]| {
        for (pointer, value) in pointers.iter().flat_map(|p| values.iter().map(move |v| (p, v))) {
            let error = error_with(reduced(), pointer, value.clone());
            // A roughness may be a list of finishes, whose bad item is named.
            let item = if *pointer == "/roughness" && value.is_array() { "[0]" } else { "" };
            assert_eq!(error.field, pointer[1..].replace('/', ".") + item, "{value}");
        }
    };
    let never =
        [json!("NaN"), json!("3 furlongs"), json!(true), json!([1]), json!(1e300), json!("")];
    check(&[&positive[..], &non_negative, &["/u1", "/u2"]].concat(), &never);
    check(&positive, &[json!(0), json!(-1), json!(1e-300), Value::Null]);
    check(&non_negative, &[json!(-1e-9)]);
}

#[test]
fn rust_callers_get_the_same_checks() {
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!(film(&Contact { load: bad, ..ball() }).unwrap_err().field, "load");
        assert_eq!(film(&Contact { u2: bad, ..ball() }).unwrap_err().field, "u2");
    }
}

#[test]
fn messages_are_sentences() {
    for (contact, pointer, value, expected) in [
        (reduced(), "/load", json!("-2 kN"), "load: It must be greater than zero, but is -2 kN."),
        (
            reduced(),
            "/lubricant/viscocity",
            json!(1),
            "lubricant.viscocity: Unknown key. Did you mean “viscosity”?",
        ),
        (
            reduced(),
            "/lubricant/pressureLaw",
            json!("rolands"),
            "lubricant.pressureLaw: “rolands” is unknown. Did you mean “roelands”?",
        ),
        (
            reduced(),
            "/lubricant/densityLaw",
            json!("murnaghan"),
            "lubricant.murnaghan: It is required.",
        ),
        (
            reduced(),
            "/geometry/length",
            json!(1),
            "geometry.length: A point contact has a radius ry instead.",
        ),
        (
            ball_in_groove(),
            "/modulus",
            json!(1e9),
            "modulus: It follows from the bodies. Give one or the other.",
        ),
        (
            ball_in_groove(),
            "/bodies/1/ry",
            json!("-4 mm"),
            "bodies[1].ry: A concave radius must be larger than the other body's convex one, across the motion.",
        ),
        (
            ball_in_groove(),
            "/bodies/1/poisson",
            json!(0.6),
            "bodies[1].poisson: It must be from 0 to 0.5, but is 0.6.",
        ),
    ] {
        assert_eq!(error_with(contact, pointer, value).to_string(), expected);
    }
    assert_eq!(error_with(reduced(), "/speed", json!(1)).code, ErrorCode::UnknownKey);
}

/// Exact: curvatures add, and equal materials have E′ = E/(1 − ν²).
#[test]
fn two_bodies_reduce_to_one() {
    let contact: Contact = read(&ball_in_groove()).unwrap();
    let Geometry::Point { rx, ry } = contact.geometry else { panic!("not a point contact") };
    assert_close(rx, 0.003, 1e-12);
    assert_close(ry, 0.084, 1e-12);
    assert_close(contact.modulus, 210e9 / 0.91, 1e-12);
}

#[test]
fn a_contact_at_rest_has_no_film_and_says_so() {
    for (u1, u2) in [(0.0, 0.0), (1.0, -1.0)] {
        let contact = Contact { u1, u2, roughness: Some(1e-8), ..ball() };
        let result = film(&contact).unwrap();
        assert_eq!((result.central, result.minimum, result.lambda), (0.0, 0.0, Some(0.0)));
        assert!(result.notes[0].text.contains("has no film"));
        assert!(result.models.iter().all(|m| m.central.is_none() && m.minimum.is_none()));
        assert_eq!(parameters(&contact).unwrap().m, None);
    }
}
