//! How thick is the oil film in a bearing, a gear or a test rig?
//!
//! Oilfilm gives the film of elastohydrodynamic lubrication with heat and shear thinning: at once,
//! beside every published formula ([`film()`]), and solved numerically ([`simulate`]). [`solve`] is
//! the ideal contact without them. All quantities are SI `f64`s; [`units`] and [`input`] read them
//! from text.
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
//! println!("{:.0} nm, of an ideal {:.0}", film.minimum * 1e9, film.ideal.minimum * 1e9);
//! # Ok::<(), oilfilm::Error>(())
//! ```

// The layers, from the ground up. Each uses only those before it.
mod base;

mod physics;

pub mod solver;

mod formats;

mod studies;

pub mod chart;

#[cfg(feature = "wasm")]
mod wasm;

// Users import by subject, whichever layer it is in.
pub use base::{input, units};
pub use formats::table::{Decimal, PreviewRow};
pub use formats::{rig, workbook};
pub use physics::{contact, corrections, inlet, lubricant, real_oil, traction, waviness};
pub use studies::{batch, design, grades, inlet_overlay, machine, maps, stribeck};

/// The instant film of a contact, and the published formulas.
pub mod film {
    pub use crate::physics::film::*;
    pub use crate::physics::instant::*;
}

/// Films measured against speed: reading them, and holding them against theory.
pub mod measurement {
    pub use crate::formats::films::*;
    pub use crate::studies::measurement::*;
}

/// Micro-EHL: a roughness peak that slides inside a contact flattens, and carries a film of its own.
pub mod micro {
    pub use crate::physics::micro::*;
    pub use crate::studies::ridge::*;
}

/// Film thickness from the grey values of an interferogram, and the reverse.
pub mod optics {
    pub use crate::formats::picture::*;
    pub use crate::physics::optics::*;
    pub use crate::solver::interferogram::*;
}

/// The stress below the surface of a contact.
pub mod stress {
    pub use crate::physics::stress::*;
    pub use crate::studies::subsurface::*;
}

/// Measured and generated surfaces: reading them, and what their roughness is like.
pub mod surface {
    pub use crate::physics::surface::*;

    /// Instruments' files, read into heights on an even grid.
    pub mod read {
        pub use crate::formats::surface::*;
    }
}

pub use base::{Error, ErrorCode, HasNotes, Note, NoteQuantity, Noted, Notes, OnProgress, Result};
pub use base::{Samples, Severity};
pub use contact::{Contact, Geometry, hertz, parameters};
pub use film::{film, film_sweep, film_with};
pub use grades::which_oil;
pub use inlet::{inlet_curves, inlet_theory};
pub use inlet_overlay::{inlet_overlay, inlet_sweep};
pub use lubricant::Lubricant;
pub use lubricant::oil::oil;
pub use machine::{bearing, gears, rolling_bearing, spur_gears};
pub use maps::kapitza_map;
pub use measurement::{compare_measurements, read_measurements};
pub use micro::asperity_film;
pub use optics::fringe_film;
pub use rig::read_rig_file;
pub use solver::{SimulateOptions, SolveOptions, simulate, simulate_passage, solve};
pub use stress::subsurface_stress;
pub use studies::{Source, Theory};
pub use surface::read::read_surface;
pub use surface::{analyse_surface, gaussian_surface};
pub use traction::{traction, traction_curve};
pub use waviness::waviness;
