//! The Reynolds equation on a grid, R = ∂(ρH)/∂X − div(H³ ∇q)/λ over each control volume, and its
//! derivatives.

use super::grid::Grid;
use super::problem::Problem;
use super::rheology::Oil;
use crate::base::numerics::stencil::Stencil;

/// The equation linearised about one pressure and film. Rows are scaled to units of pressure.
pub(super) struct Linearisation {
    /// −R.
    pub rhs: Vec<f32>,
    /// ∂R/∂P at a fixed film.
    pub by_pressure: Stencil,
    /// ∂R/∂H.
    pub by_film: Stencil,
    /// What each row was divided by; 0 for a node that is dry or on the boundary.
    pub row_sizes: Vec<f32>,
    /// The pressure flow's share of each diagonal.
    pub flow_shares: Vec<f32>,
    oil: Vec<Oil>,
    /// Second-order upwind weights of ∂/∂X in each column: itself, west and far west.
    wedge: Vec<[f64; 3]>,
    /// 1/λ over the distance to the next node, along x and along y.
    conductances: [Vec<f64>; 2],
}

/// One node and its neighbours, in the order of [`Stencil::set`]. Off the grid, itself.
struct Neighbourhood {
    nodes: [usize; 6],
    /// The weights of the wedge term, times the area.
    wedge: [f64; 3],
    /// For each neighbour, the H³ and H² of the face between, times that face's conductance.
    flows: [(f64, f64); 6],
}

/// Smaller coefficients, relative to their diagonal, would breed slow denormal numbers.
const NEGLIGIBLE: f64 = 1e-9;

impl Linearisation {
    pub fn new(problem: &Problem, grid: &Grid) -> Self {
        let (x, size) = (&grid.x.nodes, grid.node_count());
        let upwind = |i: usize| match i {
            0 => [0.0; 3],
            1 => [1.0, -1.0, 0.0].map(|weight| weight / (x[1] - x[0])),
            _ => {
                let (near, far) = (x[i] - x[i - 1], x[i] - x[i - 2]);
                [1.0 / near + 1.0 / far, -far / (near * (far - near)), near / (far * (far - near))]
            }
        };
        let conductances = [x, &grid.y.nodes].map(|nodes| {
            let faces = nodes.windows(2).map(|pair| 1.0 / (problem.speed * (pair[1] - pair[0])));
            faces.chain([0.0]).collect()
        });
        Self {
            rhs: vec![0.0; size],
            by_pressure: Stencil::new(grid.nx(), grid.ny()),
            by_film: Stencil::new(grid.nx(), grid.ny()),
            row_sizes: vec![0.0; size],
            flow_shares: vec![0.0; size],
            oil: vec![Oil::default(); size],
            wedge: (0..grid.nx()).map(upwind).collect(),
            conductances,
        }
    }

    /// Linearises about a state. `approximate` gets the unscaled Jacobian with the elastic integral
    /// cut down to `local_compliance`, which is sparse.
    pub fn update(
        &mut self,
        problem: &Problem,
        grid: &Grid,
        (pressure, film): (&[f64], &[f64]),
        local_compliance: f64,
        approximate: &mut Stencil,
    ) {
        let (floor, ambient) = (problem.film_floor(), problem.rheology.at(0.0));
        for (oil, &p) in self.oil.iter_mut().zip(pressure) {
            *oil = if p == 0.0 { ambient } else { problem.rheology.at(p) };
        }
        let core_area = grid.x.step * grid.y.step;
        for j in 0..grid.ny() {
            for i in 0..grid.nx() {
                let node = j * grid.nx() + i;
                let wet = (!grid.is_on_boundary(i, j))
                    .then(|| self.neighbourhood(grid, film, floor, i, j))
                    .map(|around| (self.residual(&around, film), around))
                    // Cavitation: a node at ambient pressure that would go below it stays dry.
                    .filter(|(residual, _)| pressure[node] > 0.0 || *residual < 0.0);
                let Some((residual, around)) = wet else {
                    (self.rhs[node], self.row_sizes[node]) = (0.0, 0.0);
                    for stencil in [&mut self.by_pressure, &mut self.by_film, &mut *approximate] {
                        stencil.set(node, [0.0; 6]);
                    }
                    continue;
                };
                let compliance = if grid.is_in_core(i, j) { local_compliance } else { 0.0 };
                // A large cell's pressure is small, but counts for more in the load.
                let weight = (grid.area(i, j) / core_area).max(1.0).sqrt();
                let row = self.differentiate(&around, film, floor, compliance, weight);
                self.rhs[node] = -residual as f32 / self.row_sizes[node];
                approximate.set(node, row);
            }
        }
        self.detach_dry_nodes(approximate);
    }

    #[inline(always)]
    fn neighbourhood(
        &self,
        grid: &Grid,
        film: &[f64],
        floor: f64,
        i: usize,
        j: usize,
    ) -> Neighbourhood {
        let (nx, [along, across]) = (grid.nx(), &self.conductances);
        let n = j * nx + i;
        let (south, south_face) = if j > 0 { (n - nx, across[j - 1]) } else { (n, 0.0) };
        let north = if grid.ny() > 1 { n + nx } else { n };
        let nodes = [n, n - 1, n - i.min(2), n + 1, south, north];
        let (width, height) = (grid.x.widths[i], grid.y.widths[j]);
        let flow = |k: usize, conductance: f64| {
            let face = 0.5 * (film[n] + film[nodes[k]]);
            let (open, slope) = if face > floor { (face, 1.0) } else { (floor, 0.0) };
            let squared = conductance * open * open;
            (squared * open, squared * slope)
        };
        let flows = [
            (0.0, 0.0),
            flow(1, along[i - 1] * height),
            (0.0, 0.0),
            flow(3, along[i] * height),
            flow(4, south_face * width),
            flow(5, across[j] * width),
        ];
        Neighbourhood {
            nodes,
            wedge: std::array::from_fn(|k| self.wedge[i][k] * width * height),
            flows,
        }
    }

    #[inline(always)]
    fn residual(&self, around: &Neighbourhood, film: &[f64]) -> f64 {
        let Neighbourhood { nodes, wedge, flows } = around;
        let q = |k: usize| self.oil[nodes[k]].reduced_pressure;
        let carried = |k: usize| wedge[k] * self.oil[nodes[k]].density * film[nodes[k]];
        let pushed = |k: usize| flows[k].0 * (q(k) - q(0));
        carried(0) + carried(1) + carried(2) - pushed(1) - pushed(3) - pushed(4) - pushed(5)
    }

    /// Stores the exact row of a node, and returns the approximate one.
    #[inline(always)]
    fn differentiate(
        &mut self,
        around: &Neighbourhood,
        film: &[f64],
        floor: f64,
        compliance: f64,
        weight: f64,
    ) -> [f32; 6] {
        let Neighbourhood { nodes, wedge, flows } = around;
        let own = self.oil[nodes[0]];
        let (mut by_pressure, mut by_film) = ([0.0; 6], [0.0; 6]);
        for k in [1, 3, 4, 5] {
            let (other, (cubed, squared)) = (self.oil[nodes[k]], flows[k]);
            by_pressure[k] = -cubed * f64::from(other.fluidity);
            by_pressure[0] += cubed * f64::from(own.fluidity);
            by_film[k] = -1.5 * squared * (other.reduced_pressure - own.reduced_pressure);
            by_film[0] += by_film[k];
        }
        let flow_diagonal = by_pressure[0];
        let mut approximate = by_pressure;
        for k in 0..3 {
            let (oil, film) = (self.oil[nodes[k]], film[nodes[k]]);
            let density_slope = f64::from(oil.density_slope);
            by_pressure[k] += wedge[k] * film * density_slope;
            by_film[k] += wedge[k] * oil.density;
            approximate[k] +=
                wedge[k] * (film.max(floor) * density_slope + compliance * oil.density);
        }

        let diagonal = approximate[0];
        let scale = weight / diagonal;
        let single = |row: [f64; 6], scale: f64, least: f64| -> [f32; 6] {
            std::array::from_fn(
                |k| if row[k].abs() < least { 0.0 } else { (row[k] * scale) as f32 },
            )
        };
        self.by_pressure.set(nodes[0], single(by_pressure, scale, NEGLIGIBLE * diagonal));
        self.by_film.set(nodes[0], single(by_film, scale, NEGLIGIBLE * NEGLIGIBLE * diagonal));
        self.row_sizes[nodes[0]] = (diagonal / weight) as f32;
        self.flow_shares[nodes[0]] = (flow_diagonal * scale / weight) as f32;
        single(approximate, 1.0, NEGLIGIBLE * diagonal)
    }

    /// Zeroes the columns of nodes that are no unknowns, as the multigrid needs.
    fn detach_dry_nodes(&self, matrix: &mut Stencil) {
        let detach = |coefficients: &mut [f32], neighbours: &[f32]| {
            for (coefficient, size) in coefficients.iter_mut().zip(neighbours) {
                *coefficient = if *size == 0.0 { 0.0 } else { *coefficient };
            }
        };
        let (sizes, nx) = (&self.row_sizes, matrix.nx);
        detach(&mut matrix.west[1..], sizes);
        detach(&mut matrix.far_west[2..], sizes);
        detach(&mut matrix.south[nx..], sizes);
        detach(&mut matrix.east, &sizes[1..]);
        detach(&mut matrix.north, &sizes[nx..]);
    }
}
