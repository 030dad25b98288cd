//! How thick is the oil film in a bearing, a gear or a test rig?
//!
//! Oilfilm answers with every published formula of elastohydrodynamic lubrication ([`film()`]) and
//! with a numerical solution ([`solve`]), and says which to trust. All quantities are SI `f64`s; [`units`] and [`input`] read them from text.
//!
//! ```
//! use oilfilm::{Contact, Geometry, Lubricant};
//!
//! let ball_on_flat = Contact {
//!     geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
//!     modulus: 231e9,
//!     load: 50.0,
//!     u1: 1.0,
//!     u2: 1.0,
//!     lubricant: Lubricant::new(0.04, 20e-9),
//!     roughness: Some(50e-9),
//! };
//! let film = oilfilm::film(&ball_on_flat)?;
//! assert!(film.minimum < film.central);
//! println!("{:.0} nm. {}", film.minimum * 1e9, film.recommendation.reason);
//! # Ok::<(), oilfilm::Error>(())
//! ```

pub mod batch;
pub mod chart;
pub mod contact;
pub mod corrections;
pub mod design;
mod error;
pub mod film;
pub mod inlet;
pub mod inlet_overlay;
pub mod input;
pub mod lubricant;
pub mod machine;
pub mod maps;
pub mod measurement;
pub mod micro;
mod numerics;
pub mod optics;
mod samples;
pub mod solver;
pub mod stribeck;
pub mod surface;
pub mod table;
pub mod traction;
pub mod units;
#[cfg(feature = "wasm-core")]
mod wasm;
pub mod waviness;

pub use contact::{Contact, Geometry, hertz, parameters};
pub use error::{Error, ErrorCode, Result};
pub use film::{film, film_sweep};
pub use inlet::{inlet_curves, inlet_theory};
pub use inlet_overlay::{inlet_overlay, inlet_sweep};
pub use lubricant::Lubricant;
pub use lubricant::oil::oil;
pub use machine::{bearing, spur_gears};
pub use maps::kapitza_map;
pub use measurement::{compare_measurements, read_measurements};
pub use micro::asperity_film;
pub use optics::fringe_film;
pub use samples::Samples;
pub use solver::{SolveOptions, solve};
pub use surface::read::read_surface;
pub use surface::{analyse_surface, gaussian_surface};
pub use traction::{traction, traction_curve};
pub use waviness::waviness;
