//! What a map shows, and over what.

use super::plane::{Axes, MapPoint, ONE_PAIR, Plane};
use crate::base::numerics::spacing;
use crate::base::units::measure::NUMBER;
use crate::base::units::significant;
use crate::base::{Error, ErrorCode, Result, Samples, apply, choices, input};
use crate::physics::contact::{Contact, Geometry};
use crate::physics::lubricant::{AlphaKind, Lubricant};
use crate::physics::real_oil::RealOil;
use crate::solver::SolveOptions;
use crate::studies::source::{FilmSource, Source, Theory};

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

choices!(MapQuantity: "central" => Central, "minimum" => Minimum, "ratio" => Ratio);

/// How a map's films are made dimensionless.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FilmScale {
    /// H_K.
    Kapitza,
    /// H_M.
    Moes,
}

choices!(FilmScale: "kapitza" => Kapitza, "moes" => Moes);

/// The description of a map.
#[apply(input!)]
#[input(with(kind: Kind, plane: Ranges), usual())]
#[derive(Debug, Clone)]
pub struct MapOptions {
    /// D = Rx/Ry of a point contact; none for a line.
    #[input(from = kind.radius_ratio(), default = Some(1.0))]
    pub radius_ratio: Option<f64>,
    /// Where the ideal contact's films come from: "solver", "recommended" (the default) or a model's id.
    #[input(default = Theory::Own(Source::Estimate))]
    pub source: Theory,
    /// What `values` holds.
    #[input(default = MapQuantity::Central)]
    pub quantity: MapQuantity,
    /// H_K or H_M.
    #[input(default = FilmScale::Kapitza)]
    pub scale: FilmScale,
    /// The groups along the two axes.
    #[input(from = plane.parts().0, default = Axes::Greenwood)]
    pub axes: Axes,
    /// The least and greatest value on each axis.
    #[input(from = plane.parts().1, default = [[3.0, 40.0], [2.0, 20.0]])]
    pub ranges: [[f64; 2]; 2],
    /// The points along each axis: at most 1,000,000 in all, or 2500 for the solver.
    #[input(default = [13, 11])]
    pub size: [usize; 2],
    /// The oil: by default Roelands with 0.04 Pa·s and α₀ = 22/GPa, and Dowson-Higginson density.
    #[input(default = Lubricant { alpha_kind: AlphaKind::Initial, ..Lubricant::new(0.04, 22e-9) })]
    pub lubricant: Lubricant,
    /// E′, Pa. Only fits whose exponents are not quite consistent depend on it.
    #[input(MODULUS, default = 226e9)]
    pub modulus: f64,
    /// The solver's accuracy, where it is the source.
    #[input(default = SolveOptions::default())]
    pub solver: SolveOptions,
    /// The indices of the only points to compute, so that several threads can share a map.
    #[input(default = None)]
    pub only: Option<Vec<usize>>,
}

#[apply(input!)]
#[input(tag = Tag::Required("kind"))]
enum Kind {
    /// Rx/Ry of a point contact.
    #[input(is = "point", else = "A line contact has no ratio of radii.")]
    Point(#[input(ratio: NUMBER, key = "D", default = 1.0)] f64),
    #[input(is = "line")]
    Line,
}

impl Kind {
    fn radius_ratio(&self) -> Option<f64> {
        if let Self::Point(ratio) = *self { Some(ratio) } else { None }
    }
}

/// The least and the greatest value on each axis.
#[apply(input!)]
enum Ranges {
    #[input(else = ONE_PAIR)]
    Moes(#[input(ends: keys = ["M", "L"], NUMBER)] [[f64; 2]; 2]),
    #[input(else = ONE_PAIR)]
    Greenwood(#[input(ends: keys = ["P", "S"], NUMBER)] [[f64; 2]; 2]),
}

impl Ranges {
    fn parts(&self) -> (Axes, [[f64; 2]; 2]) {
        match *self {
            Self::Moes(ends) => (Axes::Moes, ends),
            Self::Greenwood(ends) => (Axes::Greenwood, ends),
        }
    }
}

const MAX_FORMULA_POINTS: usize = 1_000_000;
const MAX_SOLVER_POINTS: usize = 2500;
/// No dimensionless film depends on these.
const RADIUS: f64 = 0.0125;
const LENGTH: f64 = 0.01;

impl Default for MapOptions {
    /// The recommended central H_K of a steel circle, with the oil of Sperka's Table A2.
    fn default() -> Self {
        Self::usual()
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
    pub(super) fn film_source(&self) -> FilmSource {
        match self.source {
            Theory::Own(Source::Solver) => FilmSource::IdealSolver(self.solver),
            theory => theory.with(RealOil::IDEAL),
        }
    }

    /// Checks the options and lays out the points.
    pub(super) fn lattice(&self, source: FilmSource) -> Result<Lattice> {
        let most = if source.is_numerical() { MAX_SOLVER_POINTS } else { MAX_FORMULA_POINTS };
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
