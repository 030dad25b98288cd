//! What a test rig has measured: the files of PCS Instruments' rigs, and plain tables of friction.

mod columns;
mod friction;
mod groups;
mod pcs;
mod step;

pub use friction::{FrictionOptions, read_friction};
pub use pcs::{MAX_BYTES, read_rig_file};
pub use step::{RigFile, RigStep, StepKind};

pub(super) use columns::{Column, Quantity};
pub(super) use groups::{Setting, by_conditions};
pub(super) use pcs::{is_rig_text, read_rig_text};
