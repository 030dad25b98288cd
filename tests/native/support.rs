use oilfilm::film::ModelFilm;
use oilfilm::input::{FromInput, Value};
use oilfilm::lubricant::{AlphaKind, Yasutomi};
use oilfilm::{Contact, Geometry, Lubricant, Note, film};
use std::collections::HashMap;

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    let error = actual / expected - 1.0;
    assert!(error.abs() <= tolerance, "{actual:e} is {:+.3} % from {expected:e}", 100.0 * error);
}

/// Holds values to figures as they are printed, in the manual or a source: to the last digit.
#[track_caller]
pub fn assert_rounds_to<const N: usize>(values: [f64; N], figures: [&str; N]) {
    let agrees = |(value, figure): (&f64, &str)| {
        let decimals = figure.split_once('.').map_or(0, |(_, digits)| digits.len());
        (value - figure.parse::<f64>().unwrap()).abs() <= 0.5 / 10f64.powi(decimals as i32)
    };
    assert!(values.iter().zip(figures).all(agrees), "{values:?} do not round to {figures:?}");
}

/// The least and the greatest value. None may be NaN.
pub fn span(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    values.into_iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], value| {
        assert!(!value.is_nan());
        [least.min(value), most.max(value)]
    })
}

pub fn texts(notes: &[Note]) -> Vec<String> {
    notes.iter().map(Note::to_string).collect()
}

pub struct Row(HashMap<&'static str, &'static str>);

impl Row {
    pub fn text(&self, column: &str) -> &str {
        self.0[column]
    }

    pub fn number(&self, column: &str) -> f64 {
        self.0[column].parse().unwrap()
    }
}

pub fn rows(csv: &'static str) -> Vec<Row> {
    let mut lines = csv.lines();
    let header = lines.next().unwrap();
    lines.map(|line| Row(header.split(',').zip(line.split(',')).collect())).collect()
}

pub fn read<T: FromInput>(json: &serde_json::Value) -> oilfilm::Result<T> {
    serde_json::from_value::<Value>(json.clone()).unwrap().read("input")
}

pub fn changed(mut base: serde_json::Value, changes: serde_json::Value) -> serde_json::Value {
    base.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    base
}

/// Turns off heat and shear thinning, unless the options name them.
pub fn only(mut options: serde_json::Value) -> serde_json::Value {
    for effect in ["heat", "shear"] {
        if options[effect].is_null() {
            options[effect] = false.into();
        }
    }
    options
}

#[track_caller]
pub fn assert_refused<T: std::fmt::Debug>(result: oilfilm::Result<T>, field: &str, cause: &str) {
    let error = result.unwrap_err();
    assert!(error.field == field && error.reason.contains(cause), "{error}");
}

pub fn log_uniform(random: &mut fastrand::Rng, low: f64, high: f64) -> f64 {
    low * (high / low).powf(random.f64())
}

/// Made-up constants of a realistic size.
pub const YASUTOMI: Yasutomi = Yasutomi {
    temperature: 313.15,
    glass_viscosity: 1e12,
    glass_temperature: 200.0,
    a1: 200.0,
    a2: 0.7e-9,
    b1: 0.2,
    b2: 15e-9,
    c1: 16.0,
    c2: 22.0,
    glass_alpha: None,
};

pub fn ball() -> Contact {
    Contact {
        geometry: Geometry::Point { rx: 0.0125, ry: 0.0125 },
        modulus: 226e9,
        load: 50.0,
        u1: 1.0,
        u2: 1.0,
        lubricant: Lubricant::new(0.04, 22e-9),
        roughness: None,
    }
}

/// The oil of Sperka's Table A2, or its like with another α₀.
pub fn sperka_oil(alpha: f64) -> Lubricant {
    Lubricant { alpha_kind: AlphaKind::Initial, ..Lubricant::new(0.04, alpha) }
}

/// A contact with Moes' numbers, at D = Rx/Ry; a line if D is 0. L = 0 makes the oil isoviscous.
pub fn moes_contact(m: f64, l: f64, d: f64, mut lubricant: Lubricant) -> Contact {
    let (rx, modulus, length) = (0.0125, 226e9, 0.01);
    let two_u = if l > 0.0 { (l / (lubricant.alpha * modulus)).powi(4) } else { 1e-11 };
    if l == 0.0 {
        lubricant.alpha = 0.0;
    }
    let speed = 0.5 * two_u * modulus * rx / lubricant.viscosity;
    let (geometry, load) = match d {
        0.0 => (Geometry::Line { rx, length }, m * two_u.sqrt() * modulus * rx * length),
        _ => (Geometry::Point { rx, ry: rx / d }, m * two_u.powf(0.75) * modulus * rx * rx),
    };
    Contact { geometry, modulus, load, u1: speed, u2: speed, lubricant, roughness: None }
}

/// The same contact measured with other units of length, time and force.
pub fn rescaled(contact: &Contact, length: f64, time: f64, force: f64) -> Contact {
    let pressure = force / (length * length);
    let mut other = *contact;
    other.geometry = match contact.geometry {
        Geometry::Point { rx, ry } => Geometry::Point { rx: rx * length, ry: ry * length },
        Geometry::Line { rx, length: l } => Geometry::Line { rx: rx * length, length: l * length },
    };
    other.modulus *= pressure;
    other.load *= force;
    other.u1 *= length / time;
    other.u2 *= length / time;
    other.lubricant.viscosity *= pressure * time;
    other.lubricant.alpha /= pressure;
    other
}

pub fn model(contact: &Contact, id: &str) -> ModelFilm {
    film(contact).unwrap().result.models.into_iter().find(|model| model.id == id).unwrap()
}

/// A job's result for each case, in their order. For tests that would else outlast the rest.
pub fn on_two_threads<T: Sync, U: Send>(cases: Vec<T>, job: impl Fn(&T) -> U + Sync) -> Vec<U> {
    std::thread::scope(|scope| {
        let halves = cases.chunks(cases.len().div_ceil(2));
        let threads: Vec<_> =
            halves.map(|half| scope.spawn(|| Vec::from_iter(half.iter().map(&job)))).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    })
}
