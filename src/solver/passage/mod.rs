//! Roughness on its way through the contact. The smooth contact is solved first. The roughness then
//! moves on in steps, each a few of the steady solver's Newton steps with a [`transit`] term.

// What is asked.
mod options;
mod relief;

// On one grid.
mod course;
mod heat;
mod march;
mod plan;
mod record;
mod rows;
mod transit;

// The answer.
mod accuracy;
mod answer;
mod notes;
mod run;

pub use answer::{
    CentreLine, Moment, Passage, PassageErrors, PassageFrame, PassageProgress, SmoothContact, Touch,
};
pub use options::{PassageOptions, PassingFeature};
pub use run::{simulate_passage, simulate_passage_with_progress};

pub(crate) use relief::{Relief, Size};
pub(crate) use run::{Settings, pass};
