//! The native tests. Each says whether its expected numbers are published, exact or invariants.

mod batch;
mod chart;
mod color_map;
mod film;
mod hertz;
mod inlet;
mod input;
mod lubricant;
mod machine;
mod maps;
mod measurement;
mod measurement_file;
mod micro;
mod oil;
mod optics;
mod registry;
mod roughness;
mod solver;
mod solver_cases;
mod stribeck;
mod support;
mod surface_files;
mod traction;
mod units;
mod validation;
mod waviness;
