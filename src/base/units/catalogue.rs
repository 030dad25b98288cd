//! The measures, each with its units and limits.

use super::Measure;
use super::dimension as of;

const ANY: [f64; 2] = [0.0, f64::INFINITY];

/// A pure number.
pub const NUMBER: Measure = Measure {
    id: "number",
    dimension: &of::NUMBER,
    menu: &[""],
    si: &[""],
    us: &[""],
    limits: [1e-12, 1e12],
    plausible: ANY,
};

/// A pure number that may be as small or as large as it likes.
pub(crate) const ANY_NUMBER: Measure = Measure { limits: ANY, ..NUMBER };

/// The same, where TypeScript offers no text.
pub(crate) const PLAIN: Measure = Measure { id: "", ..ANY_NUMBER };

/// A share that people state in per cent, such as sliding.
pub const PERCENTAGE: Measure = Measure {
    id: "percentage",
    menu: &["%"],
    si: &["%"],
    us: &["%"],
    plausible: [0.0, 4.0],
    ..NUMBER
};

/// The size of a body or of its contact.
pub const SIZE: Measure = Measure {
    id: "size",
    dimension: &of::LENGTH,
    menu: &["mm", "m", "µm", "in"],
    si: &["µm", "mm"],
    us: &["mil", "in"],
    limits: [1e-10, 1e7],
    plausible: [1e-5, 10.0],
};

/// The wavelength or width of a feature on a surface.
pub const FEATURE_SIZE: Measure =
    Measure { id: "featureSize", menu: &["µm", "mm", "mil"], plausible: [1e-7, 1e-2], ..SIZE };

/// A film thickness or a roughness height.
pub const FILM: Measure = Measure {
    id: "film",
    dimension: &of::LENGTH,
    menu: &["nm", "µm", "µin"],
    si: &["nm", "µm", "mm"],
    us: &["µin"],
    limits: [1e-15, 10.0],
    plausible: [2e-10, 5e-5],
};

/// A normal load.
pub const FORCE: Measure = Measure {
    id: "force",
    dimension: &of::FORCE,
    menu: &["N", "kN", "kgf", "lbf"],
    si: &["µN", "mN", "N", "kN"],
    us: &["lbf"],
    limits: [1e-15, 1e15],
    plausible: ANY,
};

/// The load of a line contact, for each length of it.
pub const LINE_LOAD: Measure = Measure {
    id: "lineLoad",
    dimension: &of::FORCE_PER_LENGTH,
    menu: &["N/mm", "lbf/in"],
    si: &["N/mm"],
    us: &["lbf/in"],
    limits: [1e-12, 1e15],
    plausible: ANY,
};

/// A surface speed.
pub const SPEED: Measure = Measure {
    id: "speed",
    dimension: &of::SPEED,
    menu: &["m/s", "mm/s", "in/s", "ft/min"],
    si: &["m/s"],
    us: &["in/s"],
    limits: [1e-15, 1e8],
    plausible: [0.0, 200.0],
};

/// The speed of a shaft.
pub const ROTATION: Measure = Measure {
    id: "rotation",
    dimension: &of::ROTATION,
    menu: &["r/min", "r/s", "rad/s"],
    si: &["r/min"],
    us: &["r/min"],
    limits: [1e-9, 1e7],
    plausible: ANY,
};

/// A torque.
pub const TORQUE: Measure = Measure {
    id: "torque",
    dimension: &of::TORQUE,
    menu: &["N·m", "kN·m", "N·mm", "lbf·ft", "lbf·in"],
    si: &["N·mm", "N·m", "kN·m"],
    us: &["lbf·in", "lbf·ft"],
    limits: [1e-12, 1e12],
    plausible: ANY,
};

/// An angle.
pub const ANGLE: Measure = Measure {
    id: "angle",
    dimension: &of::ANGLE,
    menu: &["°", "rad"],
    si: &["°"],
    us: &["°"],
    limits: [1e-12, 1e6],
    plausible: [0.0, 1.6],
};

/// An elastic modulus.
pub const MODULUS: Measure = Measure {
    id: "modulus",
    dimension: &of::PRESSURE,
    menu: &["GPa", "MPa", "Pa", "Mpsi", "psi"],
    si: &["MPa", "GPa"],
    us: &["psi", "Mpsi"],
    limits: [1e-3, 1e18],
    plausible: [1e6, 1.5e12],
};

/// A pressure or a stress.
pub const PRESSURE: Measure = Measure {
    id: "pressure",
    dimension: &of::PRESSURE,
    menu: &["GPa", "MPa", "Pa", "ksi", "psi"],
    si: &["kPa", "MPa", "GPa"],
    us: &["psi", "ksi"],
    limits: [1e-6, 1e15],
    plausible: [1e4, 5e10],
};

/// A dynamic viscosity.
pub const VISCOSITY: Measure = Measure {
    id: "viscosity",
    dimension: &of::VISCOSITY,
    menu: &["mPa·s", "Pa·s", "cP", "µreyn"],
    si: &["mPa·s", "Pa·s"],
    us: &["cP"],
    limits: [1e-9, 1e16],
    plausible: [2e-4, 10.0],
};

/// A kinematic viscosity.
pub const KINEMATIC_VISCOSITY: Measure = Measure {
    id: "kinematicViscosity",
    dimension: &of::KINEMATIC_VISCOSITY,
    menu: &["mm²/s", "cSt", "m²/s", "SUS"],
    si: &["mm²/s"],
    us: &["cSt"],
    limits: [1e-12, 1e9],
    plausible: [5e-7, 0.02],
};

/// A density.
pub const DENSITY: Measure = Measure {
    id: "density",
    dimension: &of::DENSITY,
    menu: &["kg/m³", "g/cm³", "lb/gal", "lb/ft³"],
    si: &["kg/m³"],
    us: &["lb/gal"],
    limits: [1e-3, 1e9],
    plausible: [600.0, 2200.0],
};

/// A pressure-viscosity coefficient.
pub const ALPHA: Measure = Measure {
    id: "alpha",
    dimension: &of::PER_PRESSURE,
    menu: &["/GPa", "/Pa", "/ksi"],
    si: &["/GPa"],
    us: &["/ksi"],
    limits: [1e-15, 1e-3],
    plausible: [1e-9, 1e-7],
};

/// The inverse of any other pressure, as in the constants of a viscosity law.
pub const PER_PRESSURE: Measure =
    Measure { id: "perPressure", limits: [1e-18, 1.0], plausible: ANY, ..ALPHA };

/// A temperature.
pub const TEMPERATURE: Measure = Measure {
    id: "temperature",
    dimension: &of::TEMPERATURE,
    menu: &["°C", "°F", "K"],
    si: &["°C"],
    us: &["°F"],
    limits: [100.0, 1273.15],
    plausible: [150.0, 573.15],
};

/// A difference of temperatures.
pub const TEMPERATURE_STEP: Measure = Measure {
    id: "temperatureStep",
    dimension: &of::TEMPERATURE_STEP,
    menu: &["K", "°F"],
    si: &["K"],
    us: &["°F"],
    limits: [1e-6, 1e5],
    plausible: ANY,
};

/// A relative change for each degree, such as the fall of viscosity.
pub const PER_TEMPERATURE: Measure = Measure {
    id: "perTemperature",
    dimension: &of::PER_TEMPERATURE,
    menu: &["/K", "/°F"],
    si: &["/K"],
    us: &["/°F"],
    limits: [1e-9, 10.0],
    plausible: [2e-3, 0.3],
};

/// A thermal conductivity.
pub const CONDUCTIVITY: Measure = Measure {
    id: "conductivity",
    dimension: &of::CONDUCTIVITY,
    menu: &["W/(m·K)", "Btu/(h·ft·°F)"],
    si: &["W/(m·K)"],
    us: &["Btu/(h·ft·°F)"],
    limits: [1e-6, 1e6],
    plausible: [0.03, 2.0],
};

/// The conductivity of a body.
pub const SOLID_CONDUCTIVITY: Measure =
    Measure { id: "solidConductivity", plausible: [0.1, 2500.0], ..CONDUCTIVITY };

/// The density of a body.
pub const SOLID_DENSITY: Measure = Measure {
    id: "solidDensity",
    menu: &["kg/m³", "g/cm³", "lb/ft³"],
    us: &["lb/ft³"],
    plausible: [800.0, 23_000.0],
    ..DENSITY
};

/// A specific heat capacity.
pub const HEAT_CAPACITY: Measure = Measure {
    id: "heatCapacity",
    dimension: &of::HEAT_CAPACITY,
    menu: &["J/(kg·K)", "kJ/(kg·K)", "Btu/(lb·°F)"],
    si: &["J/(kg·K)"],
    us: &["Btu/(lb·°F)"],
    limits: [1e-3, 1e9],
    plausible: [100.0, 5000.0],
};

/// The relative growth of a volume for each degree.
pub const EXPANSIVITY: Measure =
    Measure { id: "expansivity", plausible: [1e-4, 2e-3], ..PER_TEMPERATURE };

/// A span of time.
pub const TIME: Measure = Measure {
    id: "time",
    dimension: &of::TIME,
    menu: &["s", "min", "h"],
    si: &["ms", "s", "min", "h"],
    us: &["ms", "s", "min", "h"],
    limits: [1e-12, 1e12],
    plausible: ANY,
};

/// A power.
pub const POWER: Measure = Measure {
    id: "power",
    dimension: &of::POWER,
    menu: &["W", "kW", "ft·lbf/s", "hp"],
    si: &["µW", "mW", "W", "kW"],
    us: &["ft·lbf/s", "hp"],
    limits: [1e-18, 1e15],
    plausible: ANY,
};

/// Every measure.
pub const ALL: &[&Measure] = &[
    &NUMBER,
    &SIZE,
    &FEATURE_SIZE,
    &FILM,
    &FORCE,
    &LINE_LOAD,
    &SPEED,
    &ROTATION,
    &TORQUE,
    &ANGLE,
    &MODULUS,
    &PRESSURE,
    &VISCOSITY,
    &KINEMATIC_VISCOSITY,
    &DENSITY,
    &ALPHA,
    &PER_PRESSURE,
    &TEMPERATURE,
    &TEMPERATURE_STEP,
    &PER_TEMPERATURE,
    &CONDUCTIVITY,
    &POWER,
    &SOLID_CONDUCTIVITY,
    &SOLID_DENSITY,
    &HEAT_CAPACITY,
    &EXPANSIVITY,
    &TIME,
    &PERCENTAGE,
];
