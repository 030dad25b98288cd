//! Where the nodes of a contact's grids lie.
//!
//! Along the motion, every row needs fine cells where it crosses the edge of the contact, so the
//! core is even. Across, the rows crowd round the side lobes. Both ways, a skirt of growing cells
//! reaches thousands of contact widths where pressure decays slowly, so the contact is fully flooded.
//! The numbers are those that gave the least work for a given error, over some 200 contacts.

use super::grid::{Axis, Grid};
use super::problem::{Gap, Problem};

/// The fewest cells along the contact.
pub(super) const COARSEST_GRID: usize = 32;

/// Further out, the flow through a cell would overflow `f32`.
const FURTHEST: f64 = 10_000.0;

/// A family of grids, in which doubling the cells halves every one.
pub(super) struct Layout {
    along: Along,
    /// None for a line.
    across: Option<Across>,
    /// The cells along the core of the coarsest.
    pub first: usize,
}

struct Along {
    core: [f64; 2],
    /// How far the skirts reach upstream and downstream.
    skirts: [f64; 2],
    /// ln of the ratio of neighbouring skirt cells, with [`COARSEST_GRID`] cells in the core.
    growth: f64,
}

/// Rows lie at Y = √((w sinh t)² + (Y₀ tanh t)²) for even steps of t. They are as far apart as they
/// are from Y₀, or from −Y₀, but no closer than at a distance w.
struct Across {
    /// Y₀.
    focus: f64,
    /// w.
    width: f64,
    /// The t that is just past the lobes. From there the steps lengthen.
    past: f64,
    /// How many rows of the coarsest grid lie before that.
    rows: f64,
    /// How soon they lengthen; see [`Stretch`].
    growth: f64,
    /// Where the contact's surroundings end.
    core: f64,
    reach: f64,
}

impl Layout {
    /// The coarsest grid resolves the inlet, unless that takes more than `most` cells.
    pub fn new(problem: &Problem, domain_scale: f64, most: usize) -> Self {
        let (Gap { a, b, .. }, film) = (problem.gap, problem.film_guess);
        let inlet = film.sqrt() * domain_scale;
        let reach = ((8.0 + FURTHEST * film.powi(3)) * domain_scale.powi(2)).min(FURTHEST);
        let along = Along {
            core: [-1.15 * a - 2.0 * inlet, 1.1 * a + 0.7 * inlet],
            skirts: [reach, 0.5 * reach * film * film],
            growth: 1.15 - 0.85 * film,
        };
        let needed = along.needed_cells(problem);
        let across = (!problem.is_line()).then(|| {
            let side = inlet / problem.gap.radius_ratio.sqrt();
            let inset = problem.lobe_inset;
            // Narrower, they would miss the edge, which a coarse grid does not place exactly.
            let (focus, width) =
                (b * (1.0 - inset), (0.9 * inset).hypot(0.008) * b.hypot(inset * side));
            Across {
                focus,
                width,
                past: 0.5 * (2.0 + 2.0 * focus / width).asinh() + 0.95,
                // They follow the edge where it slants, but need not be as close as the columns.
                rows: 8.0 * (needed.min(2.0 * most as f64) / 22.0).max(1.0).powf(0.78),
                growth: 0.55 * (1.0 - 0.4 * film),
                core: 1.08 * b + 1.2 * side,
                // The deformation ends there too, and decays more slowly than any pressure.
                reach: (0.6 * reach * b.hypot(side / domain_scale))
                    .max(30.0 * b.max(1.0) * domain_scale),
            }
        });
        Self { first: along.first_cells(problem, most), along, across }
    }

    /// The grid with this many cells along its core: `first` times a power of two.
    pub fn grid(&self, cells: usize) -> Grid {
        self.grid_with_rows(cells, cells / self.first)
    }

    /// A grid with this many cells along its core, and at most twice the rows of the coarsest grid.
    pub fn sketch(&self, cells: usize) -> Grid {
        self.grid_with_rows(cells, (cells / self.first).min(2))
    }

    /// The rows of the grid that is so many times finer than the coarsest, and where their core
    /// ends. None for a line.
    pub fn rows(&self, refinement: usize) -> Option<(Vec<f64>, f64)> {
        self.across.as_ref().map(|across| (across.axis(refinement).nodes, across.core))
    }

    /// Widens the core until the dry gap at its edges is at least this. Returns whether it had to.
    pub fn clear(&mut self, problem: &Problem, gap: f64, most: usize) -> bool {
        let Gap { a, b, .. } = problem.gap;
        // The gap opens as the power 3/2 beside the contact, and as a parabola far from it.
        let margin = (gap * gap / a).cbrt().min((2.0 * gap).sqrt());
        if let Some(across) = &mut self.across {
            across.core = across.core.max(b + margin / problem.gap.radius_ratio.sqrt());
            across.reach = across.reach.max(10.0 * across.core);
        }
        let [start, end] = self.along.core;
        self.along.core = [start.min(-a - margin), end.max(a + margin)];
        self.first = self.along.first_cells(problem, most);
        self.along.core != [start, end]
    }

    /// The widest gap that it can [clear](Self::clear), while so many cells still resolve the inlet.
    pub fn widest_gap(&self, problem: &Problem, most: usize) -> f64 {
        let growth = (most as f64 / self.along.needed_cells(problem)).max(1.5);
        let margin = 0.5 * growth * (self.along.core[1] - self.along.core[0]) - problem.gap.a;
        (problem.gap.a * margin.powi(3)).sqrt().max(0.5 * margin * margin)
    }

    /// Where the even cells begin and end.
    pub fn core(&self) -> [f64; 2] {
        self.along.core
    }

    pub fn grid_with_rows(&self, cells: usize, refinement: usize) -> Grid {
        let y = match &self.across {
            Some(across) => across.axis(refinement),
            None => Axis { nodes: vec![0.0], widths: vec![1.0], core: 0..1 },
        };
        Grid { x: self.along.axis(cells), y }
    }
}

impl Along {
    /// Those that just resolve the inlet.
    fn needed_cells(&self, problem: &Problem) -> f64 {
        (self.core[1] - self.core[0]) / (1.1 * problem.inlet_length())
    }

    fn first_cells(&self, problem: &Problem, most: usize) -> usize {
        (self.needed_cells(problem).min(most as f64) as usize)
            .next_power_of_two()
            .max(COARSEST_GRID)
    }

    fn axis(&self, cells: usize) -> Axis {
        let (length, refinement) = (self.core[1] - self.core[0], cells / COARSEST_GRID);
        let (step, growth) = (length / cells as f64, self.growth / refinement as f64);
        let skirts = self.skirts.map(|reach| {
            Stretch::new(
                self.growth,
                0.0,
                0.007,
                (reach * self.growth * COARSEST_GRID as f64 / length).ln_1p(),
            )
        });
        let [before, after] = skirts.each_ref().map(|skirt| skirt.steps * refinement);
        let outward =
            |side: usize, cells: usize| step * skirts[side].at(cells, refinement).exp_m1() / growth;
        let core = before..before + cells;
        let position = |i: usize| {
            let inside = self.core[0] + step * (i.clamp(core.start, core.end) - before) as f64;
            inside - outward(0, before.saturating_sub(i)) + outward(1, i.saturating_sub(core.end))
        };
        Axis::new((0..=core.end + after).map(position).collect(), core)
    }
}

impl Across {
    fn axis(&self, refinement: usize) -> Axis {
        let end = (self.reach / self.width).asinh();
        let stretch = Stretch::new(self.past / self.rows, self.past, self.growth, end);
        let position = |row: usize| {
            let t = stretch.at(row, refinement);
            (self.width * t.sinh()).hypot(self.focus * t.tanh())
        };
        let nodes: Vec<f64> = (0..=stretch.steps * refinement).map(position).collect();
        let core = nodes.partition_point(|y| *y <= self.core);
        Axis::new(nodes, 0..core)
    }
}

/// Steps that are even at first, and then lengthen so as to end on a given value.
struct Stretch {
    step: f64,
    even_to: f64,
    /// The factor of the cube by which they then run ahead.
    growth: f64,
    steps: usize,
}

impl Stretch {
    /// Its growth is at most `growth`.
    fn new(step: f64, even_to: f64, growth: f64, end: f64) -> Self {
        let mut stretch = Self { step, even_to, growth, steps: 0 };
        stretch.steps = (0..).take_while(|count| stretch.at(*count, 1) < end).count();
        let even = step * stretch.steps as f64;
        stretch.growth = if even < end { (end - even) / (even - even_to).powi(3) } else { 0.0 };
        stretch
    }

    /// After a number of steps that are each split into `parts`.
    fn at(&self, count: usize, parts: usize) -> f64 {
        let even = self.step * count as f64 / parts as f64;
        even + self.growth * (even - self.even_to).max(0.0).powi(3)
    }
}
