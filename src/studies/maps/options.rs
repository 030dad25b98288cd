//! What a map shows, and over what.

use super::plane::{Axes, MapPoint, Plane};
use crate::base::Samples;
use crate::base::error::{Error, ErrorCode, Result};
use crate::base::input::{FromInput, Input};
use crate::base::numerics::spacing;
use crate::base::units::measure::{MODULUS, NUMBER};
use crate::base::units::significant;
use crate::physics::contact::{Contact, Geometry};
use crate::physics::film::{MODELS, Model};
use crate::physics::lubricant::{AlphaKind, Lubricant};
use crate::solver::SolveOptions;

/// Where a map's films come from.
#[derive(Debug, Clone, Copy)]
pub enum MapSource {
    /// The numerical solution.
    Solver,
    /// Whichever formula is recommended at each point.
    Recommended,
    /// One formula.
    Formula(&'static Model),
}

/// What a map's `values` are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MapQuantity {
    /// The central film.
    Central,
    /// The minimum film.
    Minimum,
    /// The first over the second.
    Ratio,
}

/// How a map's films are made dimensionless.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FilmScale {
    /// H_K.
    Kapitza,
    /// H_M.
    Moes,
}

/// The description of a map.
#[derive(Debug, Clone)]
pub struct MapOptions {
    /// D = Rx/Ry of a point contact; none for a line.
    pub radius_ratio: Option<f64>,
    /// Where the films come from.
    pub source: MapSource,
    /// What `values` holds.
    pub quantity: MapQuantity,
    /// H_K or H_M.
    pub scale: FilmScale,
    /// The groups along the two axes.
    pub axes: Axes,
    /// The least and greatest value on each axis.
    pub ranges: [[f64; 2]; 2],
    /// The points along each axis.
    pub size: [usize; 2],
    /// The oil.
    pub lubricant: Lubricant,
    /// E′, Pa. Only fits whose exponents are not quite consistent depend on it.
    pub modulus: f64,
    /// For [`MapSource::Solver`].
    pub solver: SolveOptions,
    /// The indices of the only points to compute, so that several threads can share a map.
    pub only: Option<Vec<usize>>,
}

const MAX_FORMULA_POINTS: usize = 1_000_000;
const MAX_SOLVER_POINTS: usize = 2500;
/// No dimensionless film depends on these.
const RADIUS: f64 = 0.0125;
const LENGTH: f64 = 0.01;

impl Default for MapOptions {
    /// The recommended central H_K of a steel circle, with the oil of Sperka's Table A2.
    fn default() -> Self {
        Self {
            radius_ratio: Some(1.0),
            source: MapSource::Recommended,
            quantity: MapQuantity::Central,
            scale: FilmScale::Kapitza,
            axes: Axes::Greenwood,
            ranges: [[3.0, 40.0], [2.0, 20.0]],
            size: [13, 11],
            lubricant: Lubricant { alpha_kind: AlphaKind::Initial, ..Lubricant::new(0.04, 22e-9) },
            modulus: 226e9,
            solver: SolveOptions::default(),
            only: None,
        }
    }
}

/// The points of a map.
pub(super) struct Lattice {
    pub plane: Plane,
    pub axes: Axes,
    pub x: Samples,
    pub y: Samples,
}

impl Lattice {
    pub fn point_count(&self) -> usize {
        self.x.len() * self.y.len()
    }

    pub fn point(&self, index: usize) -> MapPoint {
        let at = [self.x[index % self.x.len()], self.y[index / self.x.len()]];
        MapPoint { axes: self.axes, at }
    }
}

impl MapOptions {
    /// Checks the options and lays out the points.
    pub(super) fn lattice(&self, source: MapSource) -> Result<Lattice> {
        let most = match source {
            MapSource::Solver => MAX_SOLVER_POINTS,
            _ => MAX_FORMULA_POINTS,
        };
        if self.size.iter().any(|count| *count < 2) {
            return Err(Error::out_of_range("size", "Each axis needs at least 2 points."));
        }
        if self.size[0].saturating_mul(self.size[1]) > most {
            let reason = format!("A map from this source may have at most {most} points.");
            return Err(Error::new(ErrorCode::TooLarge, "size", reason));
        }
        let (x, y) = (self.axis(0)?, self.axis(1)?);
        let geometry = match self.radius_ratio {
            Some(d) => {
                Geometry::Point { rx: RADIUS, ry: RADIUS / NUMBER.within("D", d, 1e-5, 1e5)? }
            }
            None => Geometry::Line { rx: RADIUS, length: LENGTH },
        };
        let Self { modulus, lubricant, .. } = *self;
        let contact =
            Contact { geometry, modulus, load: 1.0, u1: 1.0, u2: 1.0, lubricant, roughness: None };
        Ok(Lattice { plane: Plane::new(&contact)?, axes: self.axes, x, y })
    }

    fn axis(&self, axis: usize) -> Result<Samples> {
        let [low, high] = self.ranges[axis];
        if self.axes.check(axis, low)? >= self.axes.check(axis, high)? {
            let [low, high] = [low, high].map(|end| significant(end, 4));
            let reason = format!("The range must rise, but runs from {low} to {high}.");
            return Err(Error::out_of_range(self.axes.names()[axis], reason));
        }
        Ok(spacing::logarithmic(low, high, self.size[axis]).collect())
    }
}

impl FromInput for MapSource {
    fn from_input(input: &Input) -> Result<Self> {
        let mut choices = vec![("solver", Self::Solver), ("recommended", Self::Recommended)];
        choices.extend(MODELS.iter().map(|model| (model.id, Self::Formula(model))));
        input.choice(&choices)
    }
}

impl FromInput for MapQuantity {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[
            ("central", Self::Central),
            ("minimum", Self::Minimum),
            ("ratio", Self::Ratio),
        ])
    }
}

impl FromInput for FilmScale {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[("kapitza", Self::Kapitza), ("moes", Self::Moes)])
    }
}

impl FromInput for MapOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "kind",
            "D",
            "source",
            "quantity",
            "scale",
            "P",
            "S",
            "M",
            "L",
            "size",
            "lubricant",
            "modulus",
            "solver",
            "only",
        ])?;
        let default = Self::default();
        let is_line = fields.require("kind")?.choice(&[("point", false), ("line", true)])?;
        if is_line {
            fields.forbid(&["D"], "A line contact has no ratio of radii.")?;
        }
        let axes = Axes::given_in(&fields)?;
        let [x, y] = axes.names().map(|name| fields.require(name)?.pair(|e| e.quantity(&NUMBER)));
        Ok(Self {
            radius_ratio: (fields.optional_quantity("D", &NUMBER)?).or((!is_line).then_some(1.0)),
            source: fields.optional("source")?.unwrap_or(default.source),
            quantity: fields.optional("quantity")?.unwrap_or(default.quantity),
            scale: fields.optional("scale")?.unwrap_or(default.scale),
            axes,
            ranges: [x?, y?],
            size: fields.get("size").map_or(Ok(default.size), |size| size.pair(|n| n.count()))?,
            lubricant: fields.optional("lubricant")?.unwrap_or(default.lubricant),
            modulus: fields.optional_quantity("modulus", &MODULUS)?.unwrap_or(default.modulus),
            solver: fields.optional("solver")?.unwrap_or_default(),
            only: fields.optional("only")?,
        })
    }
}
