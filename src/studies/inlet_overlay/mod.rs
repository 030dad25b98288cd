//! The line solver's answers in the terms of the [inlet theories](crate::physics::inlet), to lay over them.

mod shapes;
mod sweep;

pub use shapes::{
    InletOverlay, SolvedRoller, inlet_overlay, inlet_overlay as inlet_overlay_with_notes,
};
pub use sweep::{InletSweep, inlet_sweep};
