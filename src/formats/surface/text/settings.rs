//! What the lines above the data say of its units, steps and size.

use crate::base::units::measure::SIZE;
use crate::formats::table::{Heading, Line, Separator, unit_factor};

const MAX_LINE_BYTES: usize = 200;
const STEP_NAMES: [&str; 14] = [
    "step",
    "stepsize",
    "spacing",
    "pointspacing",
    "pitch",
    "samplingpitch",
    "sampling",
    "samplinginterval",
    "samplingdistance",
    "interval",
    "increment",
    "pixelsize",
    "calibration",
    "lateralresolution",
];
const SIZE_NAMES: [&str; 6] = ["size", "length", "amplitude", "range", "scansize", "real"];
const COUNT_NAMES: [[&str; 5]; 2] = [
    ["horizontal", "xpixels", "sampsline", "ncols", "numberofcolumns"],
    ["vertical", "ypixels", "numberoflines", "nrows", "numberofrows"],
];
const FACTOR_NAMES: [&str; 5] = ["zscale", "zfactor", "zcalibration", "scalefactor", "heightscale"];
const CONVERSION_NAMES: [&str; 3] =
    ["heightconversionfactor", "zconversionfactor", "conversionfactor"];

/// Lengths are in m, and pairs are for x and y.
#[derive(Debug, Default)]
pub(super) struct Settings {
    pub step: [Option<f64>; 2],
    pub size: [Option<f64>; 2],
    /// Whether one size stands for both sides, which holds only for a square.
    pub is_square: bool,
    pub points: [Option<usize>; 2],
    /// For x, y and z, as written.
    pub unit: [Option<String>; 3],
    /// The line of a factor that the heights may or may not include.
    pub height_factor: Option<usize>,
    /// The line and the value of a factor that takes the numbers, of whatever unit, to metres.
    pub conversion: Option<(usize, f64)>,
    /// The line and the value of a profile's length that has no name and no unit.
    pub bare_length: Option<(usize, f64)>,
}

/// A line such as `Width: 10 µm`, `"Pitch (mm)",0.5` or `Z unit = nm`.
struct Entry {
    line: usize,
    key: String,
    value: String,
    length: Option<f64>,
    /// What stands in brackets after the key.
    unit: Option<String>,
    is_comment: bool,
}

impl Settings {
    pub fn read(lines: &[Line], separator: Separator) -> Self {
        let entries: Vec<Entry> = lines.iter().filter_map(|l| Entry::read(l, separator)).collect();
        let mut settings = Self::default();
        for entry in &entries {
            settings.learn(entry);
        }
        // Gwyddion translates its keys, but always ends with the width, height and unit of values.
        if let [.., width, height, unit] = &entries[..]
            && [width, height, unit].iter().all(|entry| entry.is_comment)
            && [width, height].iter().all(|e| e.length.is_some() && !is_step(axes(&e.key).1))
            && settings.size.contains(&None)
            && settings.step == [None; 2]
            && !unit.value.contains(|c: char| c.is_ascii_digit() || c == ' ')
        {
            settings.size = [width.length, height.length];
            settings.unit[2] = Some(unit.value.clone());
        }
        if let [.., last] = &entries[..]
            && !settings.size.contains(&None)
            && settings.unit[2].is_none()
            && last.length.is_none()
            && unit_factor(&SIZE, &last.value).is_some()
        {
            settings.unit[2] = Some(last.value.clone());
        }
        settings
    }

    fn learn(&mut self, Entry { line, key, value, length, unit, .. }: &Entry) {
        if let Some(axis) = COUNT_NAMES.iter().position(|names| names.contains(&key.as_str())) {
            self.points[axis] = value.parse().ok().filter(|count| *count > 0);
        }
        // Wyko's phase maps have `h=305 w=75`, and `height conversion factor (-> m)=2.9e-8`.
        if let ("h", Some((rows, columns))) = (key.as_str(), value.split_once("w=")) {
            self.points = [columns, rows].map(|n| n.trim().parse().ok().filter(|count| *count > 0));
        }
        if CONVERSION_NAMES.contains(&key.as_str()) {
            let unit = unit.as_deref().unwrap_or_default().trim_start_matches(['-', '>', '→', ' ']);
            self.conversion =
                unit_factor(&SIZE, &format!("{value} {unit}")).map(|size| (*line, size));
            self.height_factor = self.conversion.is_none().then_some(*line);
        }
        if FACTOR_NAMES.contains(&key.as_str()) && value.parse() != Ok(1.0) {
            self.height_factor = Some(*line);
        }
        let stem = key.strip_suffix("units").or(key.strip_suffix("unit"));
        if let Some(stem) = stem.or(key.strip_prefix("units")).or(key.strip_prefix("unit")) {
            let axes = match stem {
                "" => 0..3,
                "x" => 0..1,
                "y" => 1..2,
                "xy" | "lateral" => 0..2,
                "z" | "height" | "value" | "data" | "vertical" => 2..3,
                _ => 0..0,
            };
            // A unit for everything yields to one for an axis.
            for unit in self.unit[axes].iter_mut().filter(|u| !stem.is_empty() || u.is_none()) {
                *unit = Some(value.clone());
            }
        }
        let Some(length) = *length else { return };
        match (key.as_str(), axes(key)) {
            ("width" | "breite", _) => self.size[0] = Some(length),
            ("height" | "höhe", _) => self.size[1] = Some(length),
            // WSxM gives its heights in the unit of their range.
            ("zamplitude", _) => self.unit[2] = value.rsplit(' ').next().map(Into::into),
            (_, (axes, name)) if is_step(name) => self.step[axes].fill(Some(length)),
            (_, (axes, name))
                if SIZE_NAMES.contains(&name) && (name != key || key == "scansize") =>
            {
                self.is_square = axes.len() == 2;
                self.size[axes].fill(Some(length));
            }
            _ => {}
        }
    }
}

fn is_step(name: &str) -> bool {
    name == "d" || STEP_NAMES.contains(&name)
}

/// The axes that a key is about, and the rest of it.
fn axes(key: &str) -> (std::ops::Range<usize>, &str) {
    let without = |axis| key.strip_prefix(axis).or(key.strip_suffix(axis));
    let named = [("xy", 0..2), ("x", 0..1), ("y", 1..2)];
    let found = named.into_iter().find_map(|(axis, range)| Some((range, without(axis)?)));
    // Alone, these could be about the heights or the specimen.
    found.unwrap_or((0..2, if matches!(key, "d" | "calibration") { "" } else { key }))
}

impl Entry {
    fn read(line: &Line, separator: Separator) -> Option<Self> {
        let text = line.comment().unwrap_or(line.text).trim_end_matches([',', ';', '\t', ' ', '"']);
        if text.len() > MAX_LINE_BYTES {
            return None;
        }
        let text = text.replace('"', "");
        let text = text.trim_start_matches([',', ';', '\t', ' ', '#']);
        let at =
            text.find([':', '=', ',', ';', '\t']).or(text.find(|c: char| c.is_ascii_digit()))?;
        let Heading { name, unit } = Heading::read(&text[..at]);
        let value = text[at..].trim_start_matches([':', '=', ',', ';', '\t', ' ']);
        let value = value.replace([';', '\t', '[', ']', '(', ')'], " ");
        // A comma before a digit is a decimal mark.
        let value = match value.rsplit_once(',') {
            Some((number, unit))
                if separator == Separator::Comma && !unit.starts_with(char::is_numeric) =>
            {
                format!("{number} {unit}")
            }
            _ => value,
        };
        let per_point = ["/pixel", "/px", "/sample", "/point"].iter();
        let step = per_point.filter_map(|end| value.trim().strip_suffix(end)).next();
        let quantity = step.unwrap_or(value.trim());
        let length = (quantity.starts_with(|c: char| c.is_ascii_digit() || c == '.'))
            .then(|| {
                let with_unit = || unit_factor(&SIZE, &format!("{quantity} {}", unit.as_ref()?));
                unit_factor(&SIZE, quantity).or_else(with_unit)
            })
            .flatten();
        let key = match name.replace(' ', "") {
            key if step.is_some() && key.contains("resolution") => {
                key.replace("resolution", "step")
            }
            key => key,
        };
        let is_comment = line.comment().is_some();
        Some(Self { line: line.number, key, value: value.trim().into(), length, unit, is_comment })
    }
}
