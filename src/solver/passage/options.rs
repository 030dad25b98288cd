//! What passes through the contact, and how closely it is followed.

use crate::base::{apply, input};
use crate::physics::real_oil::RealOil;
use crate::physics::surface::{AnalysisOptions, HeightMap};
use crate::physics::waviness::{Carrier, RoughSurface};

const OTHER_SHAPE: &str = "It belongs to another shape.";

/// A surface's departure from its smooth form, in m. Unless it says otherwise, it is the same all
/// the way across the motion.
#[apply(input!)]
#[input(tag = Tag::Required("shape"))]
#[derive(Debug, Clone, PartialEq)]
#[expect(clippy::large_enum_variant, reason = "a passage has only one")]
pub enum PassingFeature {
    /// A cosine. Its position is that of a crest, ahead of which it fades out within a wavelength.
    #[input(is = "wave", else = OTHER_SHAPE)]
    Wave {
        /// Half the height from crest to trough.
        #[input(FILM >= 0)]
        amplitude: f64,
        /// The wavelength along the motion.
        #[input(FEATURE_SIZE > 0)]
        wavelength: f64,
        /// The wavelength of a second cosine across the motion, by which it is multiplied.
        #[input(FEATURE_SIZE > 0)]
        wavelength_y: Option<f64>,
    },
    /// A Gaussian ridge or hill.
    #[input(is = "bump", else = OTHER_SHAPE)]
    Bump {
        /// The bump's height.
        #[input(FILM >= 0)]
        amplitude: f64,
        /// The bump's width at half its height.
        #[input(FEATURE_SIZE > 0)]
        width: f64,
        /// Whether it is as wide across, on the centre line.
        #[input(default = false)]
        round: bool,
    },
    /// A Gaussian groove or hollow.
    #[input(is = "dent", else = OTHER_SHAPE)]
    Dent {
        /// The dent's depth.
        #[input(FILM >= 0)]
        amplitude: f64,
        /// The dent's width at half its depth.
        #[input(FEATURE_SIZE > 0)]
        width: f64,
        /// Whether it is as wide across, on the centre line.
        #[input(default = false)]
        round: bool,
    },
    /// A round pit with a low rim, on the centre line: d cos(πs/2) exp(−2s²), with s the distance
    /// over 1.2 radii (Mourier et al. 2006).
    #[input(is = "dimple", else = OTHER_SHAPE)]
    Dimple {
        /// The dimple's depth d.
        #[input(FILM >= 0)]
        amplitude: f64,
        /// The dimple's radius.
        #[input(FEATURE_SIZE > 0)]
        radius: f64,
    },
    /// The middle of a measured surface. A profile stands for ridges.
    #[input(is = "surface", else = OTHER_SHAPE)]
    Surface {
        /// The surface's heights.
        surface: HeightMap,
        /// The surface's crop, form, cut-offs and axis of motion.
        #[input(default = AnalysisOptions::default())]
        analysis: AnalysisOptions,
        /// The wavelength that is halved to fit the grid: by default the shortest that the usual
        /// grids resolve. A longer `analysis.shortCutoff` holds instead.
        #[input(FEATURE_SIZE > 0)]
        cutoff: Option<f64>,
    },
}

/// The feature, the oil and the accuracy.
#[apply(input!)]
#[input(with(carrier: Carrier), usual(feature: PassingFeature))]
#[derive(Debug, Clone, PartialEq)]
pub struct PassageOptions {
    /// What passes.
    pub feature: PassingFeature,
    /// The surface that carries the feature.
    #[input(from = carrier.into(), default = RoughSurface::First)]
    pub surface: RoughSurface,
    /// Where the feature stands if its surface is at rest, m from the contact's centre along the flow.
    #[input(FEATURE_SIZE, default = 0.0)]
    pub position: f64,
    /// The effects. Heat enters through the smooth film alone, and the inlet must be flooded.
    #[input(flatten, default = RealOil::default())]
    pub oil: RealOil,
    /// The relative error to reach in the films, and in a wave's amplitude.
    #[input(NUMBER in 0.001..=0.5, default = 0.03)]
    pub tolerance: f64,
    /// The most cells along the contact to try, unless the feature itself needs more.
    #[input(ANY_NUMBER, default = None)]
    pub max_grid: Option<usize>,
    /// The fewest cells to end on, whatever the error: up to 512 for a point, and 8192 for a line.
    #[input(ANY_NUMBER, default = None)]
    pub min_grid: Option<usize>,
}

impl PassageOptions {
    /// The feature on surface 1, in the real oil.
    pub fn new(feature: PassingFeature) -> Self {
        Self::usual(feature)
    }
}
