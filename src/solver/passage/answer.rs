//! What a passage returns. All is SI, x runs with the oil, and y lies across.

use crate::base::numerics::interpolation::{lerp, locate};
use crate::base::{Notes, Samples, apply, has_notes, output};
use crate::solver::Field;

/// A feature's way through the contact, on the finest grid that was solved. The arrays have a value
/// for each step, or one in all for a feature at rest.
#[apply(output!)]
#[derive(Default)]
pub struct Passage {
    /// Whether it was followed to its end. If not, the arrays stop early and a note says why.
    pub converged: bool,
    /// Whether the errors of the films and of `amplitudeRatio` are within the tolerance.
    pub tolerance_met: bool,
    /// The time since the feature was just outside the contact.
    pub time: Samples,
    /// The place of the feature's centre, from the contact's.
    pub position: Samples,
    /// The film at the contact's centre.
    pub centre_film: Samples,
    /// The least film anywhere.
    pub minimum_film: Samples,
    /// The highest pressure anywhere. Where that is a spike's, it depends on the grid.
    pub max_pressure: Samples,
    /// For a wave: half the swing of the central film in the last period, over the amplitude. At
    /// rest, the swing is along the wave in the middle, if one fits into the contact.
    pub amplitude_ratio: Option<f64>,
    /// The thinnest film of the whole passage.
    pub thinnest: Option<Moment>,
    /// The highest pressure of the whole passage.
    pub highest: Option<Moment>,
    /// The contact without the feature.
    pub smooth: Option<SmoothContact>,
    /// Where the film closed, if it did.
    pub touch: Option<Touch>,
    /// The errors, from the next coarser grid; none if only one was solved.
    pub errors: Option<PassageErrors>,
    /// At most 97 moments, evenly apart.
    pub frames: Vec<PassageFrame>,
    /// The cells along the contact.
    pub grid: usize,
    /// The length of a cell along the contact.
    pub cell: f64,
    /// What to know about this answer.
    pub notes: Notes,
}

has_notes!(Passage);

/// The steady contact on the same grid.
#[apply(output!)]
pub struct SmoothContact {
    /// The smooth contact's central film.
    pub central: f64,
    /// The smooth contact's minimum film.
    pub minimum: f64,
    /// The smooth contact's highest pressure.
    pub max_pressure: f64,
    /// The smooth contact's centre line.
    pub along: CentreLine,
}

/// The contact at one moment.
#[apply(output!)]
pub struct PassageFrame {
    /// The time since the feature was just outside the contact.
    pub time: f64,
    /// Where the feature's centre is.
    pub position: f64,
    /// The centre line.
    pub along: CentreLine,
    /// The whole contact. In `frames` it leaves nodes out, to keep at most 300 × 101.
    pub field: Field,
}

/// Every node of the centre line.
#[apply(output!)]
pub struct CentreLine {
    /// The places.
    pub x: Samples,
    /// The gap.
    pub film: Samples,
    /// The pressure.
    pub pressure: Samples,
    /// The feature's height before it deforms.
    pub relief: Samples,
    /// The oil in the gap. It is less than the film in a cavity, and past the exit.
    pub oil: Samples,
}

impl CentreLine {
    /// Values on its nodes, interpolated to a place.
    pub(crate) fn at(&self, values: &[f64], x: f64) -> f64 {
        let (node, along) = locate(&self.x, x);
        lerp(values[node], values[node + 1], along)
    }
}

/// An extreme of the whole passage.
#[apply(output!)]
pub struct Moment {
    /// The film or the pressure.
    pub value: f64,
    /// The extreme's place along the flow.
    pub x: f64,
    /// The extreme's place across the flow; not negative, if both sides are alike.
    pub y: f64,
    /// The contact then, with every node. `subsurfaceStress` takes its field.
    pub frame: PassageFrame,
}

/// Where and when the surfaces meet.
#[apply(output!)]
#[derive(Copy)]
pub struct Touch {
    /// Where the surfaces meet, along the flow.
    pub x: f64,
    /// Where the surfaces meet, across the flow.
    pub y: f64,
    /// Where the feature's centre is.
    pub position: f64,
    /// The film that counts as closed.
    pub film: f64,
    /// For a feature at rest: the share of its height at which the surfaces meet. The answer is
    /// that of a slightly lower one.
    pub share: Option<f64>,
}

/// A passage's relative errors, which are numerical only.
#[apply(output!)]
#[derive(Copy)]
pub struct PassageErrors {
    /// The error of the least or the greatest central film; at rest, of that or of the film under the
    /// feature.
    pub centre_film: f64,
    /// The error of the thinnest film.
    pub thinnest: f64,
    /// The error of the highest pressure.
    pub highest: f64,
    /// The error of a wave's amplitude ratio.
    pub amplitude_ratio: Option<f64>,
}

/// A frame that has just been solved. Each finer grid goes through the same frames again.
#[apply(output!)]
pub struct PassageProgress {
    /// The frame.
    pub frame: PassageFrame,
    /// The frame's place among all frames, from 0.
    pub index: usize,
    /// How many frames there will be.
    pub count: usize,
    /// The cells along the contact.
    pub grid: usize,
    /// The smooth contact on that grid.
    pub smooth: SmoothContact,
    /// The share of the work that is done, if no further grid turns out to be needed.
    pub progress: f64,
}
