//! The unit tables: one for each physical dimension.

use super::saybolt;
use crate::base::error::{Error, ErrorCode, Result, quoted};
use crate::base::output::output;
use macro_rules_attribute::apply;
use std::f64::consts::TAU;

/// A unit: an SI value is `number * factor + offset`. Saybolt seconds have no one factor: in a
/// reading, it is that of the number which was read.
#[apply(output!)]
#[derive(Copy, PartialEq)]
pub struct Unit {
    /// How the unit is printed.
    pub symbol: &'static str,
    /// The size of the unit in SI.
    pub factor: f64,
    /// Where its zero lies in SI; only temperatures have one.
    pub offset: f64,
    #[serde(skip)]
    aliases: &'static [&'static str],
}

impl Unit {
    /// The SI value of a number in this unit.
    pub fn to_si(&self, number: f64) -> f64 {
        if self.is_saybolt() {
            saybolt::viscosity(number)
        } else {
            number * self.factor + self.offset
        }
    }

    /// The number that an SI value has in this unit.
    pub fn express(&self, si: f64) -> f64 {
        if self.is_saybolt() { saybolt::seconds(si) } else { (si - self.offset) / self.factor }
    }

    pub(super) fn is_saybolt(&self) -> bool {
        self.symbol == "SUS"
    }

    pub(super) fn with_factor(self, factor: f64) -> Self {
        Self { factor, ..self }
    }

    fn spellings(&self) -> impl Iterator<Item = String> {
        std::iter::once(&self.symbol).chain(self.aliases).map(|text| normalised(text))
    }
}

/// A physical dimension and its units, the SI unit first.
#[derive(Debug)]
pub(super) struct Dimension {
    pub name: &'static str,
    pub units: &'static [Unit],
}

impl Dimension {
    /// Finds a unit however it is spelt. Letter case counts only where it tells units apart.
    pub fn find(&self, field: &str, text: &str, examples: &[&str]) -> Result<&'static Unit> {
        if let Some(unit) = self.units.iter().find(|unit| unit.symbol == text) {
            return Ok(unit);
        }
        let wanted = normalised(text);
        let is_alike = |unit: &&Unit| unit.spellings().any(|s| s.eq_ignore_ascii_case(&wanted));
        let alike = Vec::from_iter(self.units.iter().filter(is_alike));
        let exact = || alike.iter().copied().find(|unit| unit.spellings().any(|s| s == wanted));
        match alike[..] {
            [unit] => Ok(unit),
            [one, other, ..] => exact().ok_or_else(|| {
                Error::new(
                    ErrorCode::Ambiguous,
                    field,
                    format!("{} could be {} or {}.", quoted(text), one.symbol, other.symbol),
                )
            }),
            [] => {
                let advice = match examples {
                    [] | [""] => "Give the number alone.".to_owned(),
                    _ => format!("Use one of: {}.", examples.join(", ")),
                };
                let reason = format!("{} is not a unit of {}. {advice}", quoted(text), self.name);
                Err(Error::new(ErrorCode::WrongUnit, field, reason))
            }
        }
    }
}

/// One spelling for the many ways to write micro, seconds, products, powers and reciprocals.
fn normalised(text: &str) -> String {
    let mut plain = String::new();
    for character in text.chars() {
        match character {
            'µ' | 'μ' => plain.push('u'),
            '²' => plain.push('2'),
            '³' => plain.push('3'),
            '¹' => plain.push('1'),
            '⁻' | '−' => plain.push('-'),
            '·' | '⋅' | '*' | '.' | '^' | '(' | ')' | '°' | 'º' => {}
            other if other.is_whitespace() => {}
            other => plain.push(other),
        }
    }
    if let Some(at) = plain.as_bytes().windows(3).position(|run| run.eq_ignore_ascii_case(b"sec")) {
        let is_whole = plain.get(at..at + 6).is_some_and(|w| w.eq_ignore_ascii_case("second"));
        plain.replace_range(at + 1..at + if is_whole { 6 } else { 3 }, "");
    }
    if let Some(rest) = plain.strip_prefix("1/") {
        return format!("/{rest}");
    }
    match plain.strip_suffix("-1") {
        Some(base) => format!("/{base}"),
        None => plain,
    }
}

const fn unit(symbol: &'static str, factor: f64, aliases: &'static [&'static str]) -> Unit {
    Unit { symbol, factor, offset: 0.0, aliases }
}

// Exact by definition: the international inch and pound, and standard gravity.
const INCH: f64 = 0.0254;
const FOOT: f64 = 12.0 * INCH;
const GRAVITY: f64 = 9.80665;
const POUND_FORCE: f64 = 0.453_592_37 * GRAVITY;
const PSI: f64 = POUND_FORCE / (INCH * INCH);
/// The International Table Btu, J.
const BTU: f64 = 1_055.055_852_62;

pub(super) const NUMBER: Dimension =
    Dimension { name: "a pure number", units: &[unit("", 1.0, &["-"]), unit("%", 0.01, &[])] };

pub(super) const LENGTH: Dimension = Dimension {
    name: "length",
    units: &[
        unit("m", 1.0, &["meter", "meters", "metre", "metres"]),
        unit("cm", 1e-2, &[]),
        unit("mm", 1e-3, &["millimeter", "millimeters", "millimetre", "millimetres"]),
        unit("µm", 1e-6, &["micron", "microns", "micrometer", "micrometers", "micrometre"]),
        unit("nm", 1e-9, &["nanometer", "nanometers", "nanometre", "nanometres"]),
        unit("Å", 1e-10, &["A", "\u{212b}", "angstrom", "angstroms"]),
        unit("pm", 1e-12, &[]),
        unit("ft", FOOT, &["foot", "feet"]),
        unit("in", INCH, &["inch", "inches", "\"", "″"]),
        unit("mil", 1e-3 * INCH, &["mils", "thou"]),
        unit("µin", 1e-6 * INCH, &["microinch", "uinch"]),
    ],
};

pub(super) const FORCE: Dimension = Dimension {
    name: "force",
    units: &[
        unit("N", 1.0, &["newton", "newtons"]),
        unit("µN", 1e-6, &[]),
        unit("mN", 1e-3, &[]),
        unit("daN", 10.0, &[]),
        unit("kN", 1e3, &[]),
        unit("MN", 1e6, &[]),
        unit("kgf", GRAVITY, &["kp"]),
        unit("lbf", POUND_FORCE, &["lb", "lbs"]),
        unit("kip", 1e3 * POUND_FORCE, &["kips", "klbf"]),
    ],
};

pub(super) const FORCE_PER_LENGTH: Dimension = Dimension {
    name: "force per length",
    units: &[
        unit("N/m", 1.0, &[]),
        unit("N/cm", 1e2, &[]),
        unit("N/mm", 1e3, &["kN/m", "/Nmm"]),
        unit("kN/mm", 1e6, &["MN/m"]),
        unit("kgf/mm", 1e3 * GRAVITY, &["kp/mm"]),
        unit("kgf/cm", 1e2 * GRAVITY, &["kp/cm"]),
        unit("lbf/in", POUND_FORCE / INCH, &["lb/in", "lbs/in"]),
    ],
};

pub(super) const PRESSURE: Dimension = Dimension {
    name: "pressure",
    units: &[
        unit("Pa", 1.0, &["N/m2"]),
        unit("kPa", 1e3, &[]),
        unit("MPa", 1e6, &["N/mm2", "MN/m2"]),
        unit("GPa", 1e9, &["kN/mm2", "GN/m2"]),
        unit("bar", 1e5, &[]),
        unit("kgf/cm²", 1e4 * GRAVITY, &["kp/cm2", "kg/cm2"]),
        unit("kgf/mm²", 1e6 * GRAVITY, &["kp/mm2", "kg/mm2"]),
        unit("psi", PSI, &["lbf/in2", "lb/in2"]),
        unit("ksi", 1e3 * PSI, &["kpsi"]),
        unit("Mpsi", 1e6 * PSI, &["Msi"]),
    ],
};

pub(super) const PER_PRESSURE: Dimension = Dimension {
    name: "inverse pressure",
    units: &[
        unit("/Pa", 1.0, &["m2/N"]),
        unit("/MPa", 1e-6, &["mm2/N"]),
        unit("/GPa", 1e-9, &["m2/GN"]),
        unit("/bar", 1e-5, &[]),
        unit("cm²/kgf", 1e-4 / GRAVITY, &["cm2/kp", "cm2/kg"]),
        unit("mm²/kgf", 1e-6 / GRAVITY, &["mm2/kp", "mm2/kg"]),
        unit("/psi", 1.0 / PSI, &["in2/lbf", "in2/lb"]),
        unit("/ksi", 1e-3 / PSI, &["/kpsi"]),
    ],
};

pub(super) const SPEED: Dimension = Dimension {
    name: "speed",
    units: &[
        unit("m/s", 1.0, &["/ms"]),
        unit("cm/s", 1e-2, &[]),
        unit("mm/s", 1e-3, &["/mms"]),
        unit("µm/s", 1e-6, &[]),
        unit("m/min", 1.0 / 60.0, &[]),
        unit("mm/min", 1e-3 / 60.0, &[]),
        unit("km/h", 1.0 / 3.6, &[]),
        unit("in/s", INCH, &["ips", "inch/s", "inches/s"]),
        unit("in/min", INCH / 60.0, &["ipm"]),
        unit("ft/s", FOOT, &["fps", "feet/s"]),
        unit("ft/min", FOOT / 60.0, &["fpm", "feet/min"]),
        unit("mph", 5280.0 * FOOT / 3600.0, &[]),
    ],
};

pub(super) const ROTATION: Dimension = Dimension {
    name: "rotational speed",
    units: &[
        unit("rad/s", 1.0, &[]),
        unit("r/min", TAU / 60.0, &["rpm", "rev/min", "/min", "U/min", "tr/min"]),
        unit("r/s", TAU, &["rps", "rev/s", "Hz"]),
    ],
};

pub(super) const TORQUE: Dimension = Dimension {
    name: "torque",
    units: &[
        unit("N·m", 1.0, &["N-m"]),
        unit("N·mm", 1e-3, &["N-mm"]),
        unit("kN·m", 1e3, &["kN-m"]),
        unit("kgf·m", GRAVITY, &["kgf-m", "kpm"]),
        unit(
            "lbf·in",
            POUND_FORCE * INCH,
            &["lbf-in", "lb-in", "lb in", "in-lb", "in lb", "in lbf"],
        ),
        unit(
            "lbf·ft",
            POUND_FORCE * FOOT,
            &["lbf-ft", "lb-ft", "lb ft", "ft-lb", "ft lb", "ft lbf"],
        ),
    ],
};

pub(super) const ANGLE: Dimension = Dimension {
    name: "angle",
    units: &[
        unit("rad", 1.0, &["radian", "radians"]),
        unit("°", TAU / 360.0, &["deg", "degree", "degrees"]),
    ],
};

pub(super) const VISCOSITY: Dimension = Dimension {
    name: "dynamic viscosity",
    units: &[
        unit("Pa·s", 1.0, &["Pa-s", "Ns/m2"]),
        unit("mPa·s", 1e-3, &["mPa-s"]),
        unit("P", 0.1, &["poise"]),
        unit("cP", 1e-3, &["cps", "centipoise", "centipoises"]),
        unit("reyn", PSI, &["reyns", "lbfs/in2"]),
        unit("µreyn", 1e-6 * PSI, &["microreyn", "microreyns"]),
    ],
};

pub(super) const KINEMATIC_VISCOSITY: Dimension = Dimension {
    name: "kinematic viscosity",
    units: &[
        unit("m²/s", 1.0, &[]),
        unit("mm²/s", 1e-6, &[]),
        unit("cSt", 1e-6, &["cs", "centistoke", "centistokes"]),
        unit("St", 1e-4, &["stokes", "cm2/s"]),
        unit("SUS", 1e-6 / 4.6324, &["SSU", "SUV"]),
    ],
};

pub(super) const DENSITY: Dimension = Dimension {
    name: "density",
    units: &[
        unit("kg/m³", 1.0, &["kg/m3", "g/l"]),
        unit("g/cm³", 1e3, &["g/cm3", "g/ml", "g/cc", "kg/l", "kg/dm³", "kg/dm3"]),
        unit("lb/ft³", POUND_FORCE / GRAVITY / (FOOT * FOOT * FOOT), &["lb/ft3"]),
        unit("lb/gal", POUND_FORCE / GRAVITY / (231.0 * INCH * INCH * INCH), &[]),
    ],
};

pub(super) const TEMPERATURE: Dimension = Dimension {
    name: "temperature",
    units: &[
        unit("K", 1.0, &["kelvin"]),
        Unit { offset: 273.15, ..unit("°C", 1.0, &["degC", "℃", "celsius"]) },
        Unit { offset: 459.67 / 1.8, ..unit("°F", 1.0 / 1.8, &["degF", "℉", "fahrenheit"]) },
    ],
};

pub(super) const TEMPERATURE_STEP: Dimension = Dimension {
    name: "temperature difference",
    units: &[unit("K", 1.0, &["°C", "degC"]), unit("°F", 1.0 / 1.8, &["degF"])],
};

pub(super) const PER_TEMPERATURE: Dimension = Dimension {
    name: "inverse temperature",
    units: &[unit("/K", 1.0, &["/°C", "/degC"]), unit("/°F", 1.8, &["/degF"])],
};

pub(super) const CONDUCTIVITY: Dimension = Dimension {
    name: "thermal conductivity",
    units: &[
        unit("W/(m·K)", 1.0, &["W/m/K", "W/m-K", "W/m°C", "Wm-1K-1"]),
        unit("Btu/(h·ft·°F)", 1.8 * BTU / (3600.0 * FOOT), &["Btu/hr ft F", "Btu/h/ft/F"]),
    ],
};

pub(super) const HEAT_CAPACITY: Dimension = Dimension {
    name: "specific heat capacity",
    units: &[
        unit("J/(kg·K)", 1.0, &["J/kg/K", "J/kg-K", "J/kg°C", "Jkg-1K-1"]),
        unit("kJ/(kg·K)", 1e3, &["kJ/kg/K", "kJ/kg-K", "kJ/kg°C", "J/(g·K)", "J/g/K", "J/g°C"]),
        unit("Btu/(lb·°F)", 1.8 * BTU * GRAVITY / POUND_FORCE, &["Btu/lb/F", "Btu/lb-F"]),
    ],
};

pub(super) const TIME: Dimension = Dimension {
    name: "time",
    units: &[
        unit("s", 1.0, &[]),
        unit("ms", 1e-3, &[]),
        unit("min", 60.0, &["minute", "minutes"]),
        unit("h", 3600.0, &["hr", "hour", "hours"]),
    ],
};

pub(super) const POWER: Dimension = Dimension {
    name: "power",
    units: &[
        unit("W", 1.0, &["watt", "watts"]),
        unit("µW", 1e-6, &[]),
        unit("mW", 1e-3, &[]),
        unit("kW", 1e3, &[]),
        unit("MW", 1e6, &[]),
        unit("ft·lbf/s", FOOT * POUND_FORCE, &["ft-lbf/s"]),
        unit("hp", 550.0 * FOOT * POUND_FORCE, &[]),
    ],
};
