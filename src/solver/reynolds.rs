//! The Reynolds equation on a grid, R = ∂(ρH)/∂X − div(H³ ∇q)/λ over each control volume, and its
//! derivatives. A real oil changes the flow through each [`Face`]. The first term is
//! the [`Transport`]'s.

use super::faces::{Face, Faces, cubed_gap};
use super::grid::Grid;
use super::problem::Problem;
use super::rheology::Oil;
use super::transport::Transport;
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
    /// The share of each diagonal that is the flow of the reduced pressure.
    pub flow_shares: Vec<f32>,
    /// The share that is no flow at all, in the columns of the core; else 0.
    pub elastic_shares: Vec<f32>,
    pub transport: Transport,
    oil: Vec<Oil>,
    /// 1/λ over the distance to the next node, along x and along y.
    conductances: [Vec<f64>; 2],
}

/// What the equation is linearised about.
#[derive(Clone, Copy)]
pub(super) struct Point<'a> {
    pub pressure: &'a [f64],
    pub film: &'a [f64],
    /// None for the ideal oil.
    pub faces: Option<&'a Faces>,
}

/// One node and its neighbours, in the order of [`Stencil::set`]. Off the grid, itself.
struct Neighbourhood {
    nodes: [usize; 6],
    /// The weights of the wedge term, times the area.
    wedge: [f64; 4],
    /// For each neighbour, the [`cubed_gap`] of the face between, times that face's conductance.
    flows: [(f64, [f64; 2]); 6],
    /// The faces between, seen from the node outward.
    faces: [Face; 6],
    /// For each neighbour, what drives the oil in from it.
    drives: [f64; 6],
}

/// The places of the west, east, south and north neighbours.
const SIDES: [usize; 4] = [1, 3, 4, 5];
const NO_FLOW: (f64, [f64; 2]) = (0.0, [0.0; 2]);

/// For the preconditioner: the share of the oil that a node at the meniscus pushes upstream, and
/// sideways, which the surfaces bring back to it.
const RETURNING_UPSTREAM: f64 = 1.0;
const RETURNING_SIDEWAYS: f64 = 0.7;

/// Smaller coefficients, relative to their diagonal, would breed slow denormal numbers.
const NEGLIGIBLE: f64 = 1e-9;

/// Far from the contact, a pressure below this would be lost in the rounding of its q.
const FAINT: f64 = 1e-7;

impl Linearisation {
    pub fn new(problem: &Problem, grid: &Grid, transport: Transport) -> Self {
        let (x, size) = (&grid.x.nodes, grid.node_count());
        let conductances = [x, &grid.y.nodes].map(|nodes| {
            let faces = nodes
                .windows(2)
                .map(|pair| 1.0 / (problem.operation.speed_number * (pair[1] - pair[0])));
            faces.chain([0.0]).collect()
        });
        Self {
            rhs: vec![0.0; size],
            by_pressure: Stencil::new(grid.nx(), grid.ny()),
            by_film: Stencil::new(grid.nx(), grid.ny()),
            row_sizes: vec![0.0; size],
            flow_shares: vec![0.0; size],
            elastic_shares: vec![0.0; size],
            transport,
            oil: vec![Oil::default(); size],
            conductances,
        }
    }

    /// Linearises about a state. `approximate` gets the unscaled Jacobian with the elastic integral
    /// cut down to each row's `local_compliances`, which is sparse.
    pub fn update(
        &mut self,
        problem: &Problem,
        grid: &Grid,
        point: Point,
        local_compliances: &[f64],
        approximate: &mut Stencil,
    ) {
        match self.transport.supply {
            Some(_) => self.find_voids(problem, grid, point),
            None => problem.rheology.tabulate(point.pressure, &mut self.oil),
        }
        if point.faces.is_some() || self.transport.supply.is_some() {
            self.assemble::<true>(problem, grid, point, local_compliances, approximate);
        } else {
            self.assemble::<false>(problem, grid, point, local_compliances, approximate);
        }
        if let Transport { supply: Some(supply), cavities: Some(cavities), .. } = &self.transport {
            for (j, width) in grid.y.widths.iter().enumerate() {
                let (node, [own, west]) =
                    (j * grid.nx() + supply.inlet, supply.inlet_slopes(*width));
                if cavities.voids[node] > 0.0 && !grid.is_on_boundary(1, j) {
                    self.by_film.set(node, [own, west, 0.0, 0.0, 0.0, 0.0]);
                }
            }
        }
        self.detach_dry_nodes(approximate);
    }

    /// Without `REAL`, all that the ideal contact lacks is compiled away.
    fn assemble<const REAL: bool>(
        &mut self,
        problem: &Problem,
        grid: &Grid,
        point: Point,
        local_compliances: &[f64],
        approximate: &mut Stencil,
    ) {
        let Point { pressure, film, .. } = point;
        self.elastic_shares.fill(0.0);
        let passes_voids_on = self.transport.passed_on() > 0.0;
        let second_row = (grid.middle()[1] + 1).min(grid.ny() - 1);
        let (floor, core_area) = (problem.film_floor, grid.step() * grid.y.widths[second_row]);
        for (j, &local_compliance) in local_compliances.iter().enumerate() {
            for i in 0..grid.nx() {
                let node = j * grid.nx() + i;
                let supply = self.transport.supply.as_ref().filter(|_| REAL);
                if grid.is_on_boundary(i, j) || supply.is_some_and(|s| !s.is_feeding[node]) {
                    self.set_dry_row(node, [0.0; 6], [0.0; 6], approximate);
                    continue;
                }
                let around = self.neighbourhood::<REAL>(grid, point, floor, [i, j]);
                let own = self.residual::<REAL>(&around, film);
                let (residual, is_dry) = self.transport.balance(node, pressure[node], own);
                if is_dry {
                    let (by_pressure, by_film, _) = if passes_voids_on {
                        self.slopes::<REAL>(&around, film)
                    } else {
                        Default::default()
                    };
                    self.set_dry_row(node, by_pressure, by_film, approximate);
                    continue;
                }
                let compliance = if grid.x.core.contains(&i) { local_compliance } else { 0.0 };
                // A large cell's pressure is small, but counts for more in the load.
                let weight = (grid.area(i, j) / core_area).max(1.0).sqrt();
                let row = self.differentiate::<REAL>(&around, film, floor, compliance, weight);
                self.rhs[node] = -residual as f32 / self.row_sizes[node];
                approximate.set(node, row);
            }
        }
    }

    /// For a node that is no unknown. Its slopes are those of the void that it passes on.
    #[inline(always)]
    fn set_dry_row(
        &mut self,
        node: usize,
        by_pressure: [f64; 6],
        by_film: [f64; 6],
        approximate: &mut Stencil,
    ) {
        (self.rhs[node], self.row_sizes[node]) = (0.0, 0.0);
        self.by_pressure.set(node, by_pressure.map(|slope| slope as f32));
        self.by_film.set(node, by_film.map(|slope| slope as f32));
        approximate.set(node, [0.0; 6]);
    }

    /// Finds the voids of a state, and no derivative.
    pub fn find_voids(&mut self, problem: &Problem, grid: &Grid, point: Point) {
        let Point { pressure, film, .. } = point;
        problem.rheology.tabulate(pressure, &mut self.oil);
        let mut first = 1;
        if let Transport { supply: Some(supply), cavities: Some(cavities), .. } =
            &mut self.transport
        {
            supply.feed(grid, pressure, |n| self.oil[n].density * film[n], &mut cavities.voids);
            first += supply.inlet;
        }
        for j in 0..grid.ny() {
            for i in (first..grid.nx()).filter(|i| !grid.is_on_boundary(*i, j)) {
                let node = j * grid.nx() + i;
                let around = || self.neighbourhood::<true>(grid, point, problem.film_floor, [i, j]);
                let own =
                    if pressure[node] > 0.0 { 0.0 } else { self.residual::<true>(&around(), film) };
                self.transport.balance(node, pressure[node], own);
            }
        }
        if let Transport { supply: Some(supply), cavities: Some(cavities), .. } =
            &mut self.transport
        {
            supply.survey(grid, |n| self.oil[n].density * film[n], &cavities.voids);
        }
    }

    /// ρH at every node, with the density of the last state that it was shown.
    pub fn contents(&self, film: &[f64]) -> Vec<f64> {
        self.oil.iter().zip(film).map(|(oil, film)| oil.density * film).collect()
    }

    /// Lets dry nodes pass changes of their residuals on.
    pub fn carry(&self, changes: &mut [f32]) {
        self.transport.carry(changes, &self.row_sizes);
    }

    #[inline(always)]
    fn neighbourhood<const REAL: bool>(
        &self,
        grid: &Grid,
        Point { pressure, film, faces }: Point,
        floor: f64,
        [i, j]: [usize; 2],
    ) -> Neighbourhood {
        let (nx, [along, across]) = (grid.nx(), &self.conductances);
        let n = j * nx + i;
        let south = if j > 0 { n - nx } else { n };
        let north = if grid.ny() > 1 { n + nx } else { n };
        let nodes = [n, n - 1, n - i.min(2), n + 1, south, north];
        let (width, height) = (grid.x.widths[i], grid.y.widths[j]);
        let flow = |k: usize, conductance: f64| {
            let (cubed, slopes) = cubed_gap([film[n], film[nodes[k]]], floor);
            (conductance * cubed, [conductance * slopes[0], conductance * slopes[1]])
        };
        let flows = [
            NO_FLOW,
            flow(1, along[i - 1] * height),
            NO_FLOW,
            flow(3, along[i] * height),
            if south == n { NO_FLOW } else { flow(4, across[j - 1] * width) },
            if north == n { NO_FLOW } else { flow(5, across[j] * width) },
        ];
        let faces = faces.filter(|_| REAL).map_or([Face::IDEAL; 6], |faces| {
            let outward = |face: Face, sign: f64| Face {
                offset: sign * face.offset,
                remainder: sign * height * face.remainder,
                ..face
            };
            let (west, east) = (outward(faces[n - 1][0], -1.0), outward(faces[n][0], 1.0));
            [Face::IDEAL, west, Face::IDEAL, east, faces[south][1], faces[n][1]]
        });
        let mut drives = [0.0; 6];
        for k in SIDES {
            let (here, there) = (pressure[n], pressure[nodes[k]]);
            let rise = if here + there < FAINT {
                there - here
            } else {
                self.oil[nodes[k]].reduced_pressure - self.oil[n].reduced_pressure
            };
            drives[k] = if REAL { faces[k].drive(rise, there - here) } else { rise };
        }
        let wedge = self.transport.weights[i].map(|weight| weight * height);
        Neighbourhood { nodes, wedge, flows, faces, drives }
    }

    #[inline(always)]
    fn residual<const REAL: bool>(&self, around: &Neighbourhood, film: &[f64]) -> f64 {
        let Neighbourhood { nodes, wedge, flows, faces, drives } = around;
        let carried = |k: usize| wedge[k] * self.oil[nodes[k]].density * film[nodes[k]];
        let pushed = |k: usize| flows[k].0 * drives[k];
        let ideal = carried(0) + carried(1) + carried(2) + carried(3)
            - pushed(1)
            - pushed(3)
            - pushed(4)
            - pushed(5);
        if REAL { ideal + faces[1].remainder + faces[3].remainder } else { ideal }
    }

    /// ∂R/∂P and ∂R/∂H of a node, and the part of ∂R/∂P that flows through each side.
    #[inline(always)]
    fn slopes<const REAL: bool>(
        &self,
        around: &Neighbourhood,
        film: &[f64],
    ) -> ([f64; 6], [f64; 6], [f64; 6]) {
        let Neighbourhood { nodes, wedge, flows, faces, drives } = around;
        let (mut by_pressure, mut by_film, mut outflows) = ([0.0; 6], [0.0; 6], [0.0; 6]);
        for k in SIDES {
            let ((cubed, [by_own, by_other]), face) = (flows[k], faces[k]);
            let slope = |k: usize| {
                let fluidity = f64::from(self.oil[nodes[k]].fluidity);
                cubed * if REAL { face.factor * fluidity + face.linear } else { fluidity }
            };
            (by_pressure[k], outflows[k]) = (-slope(k), slope(0));
            by_pressure[0] += outflows[k];
            by_film[k] = -by_other * drives[k];
            by_film[0] -= by_own * drives[k];
        }
        for k in 0..4 {
            let oil = self.oil[nodes[k]];
            by_pressure[k] += wedge[k] * film[nodes[k]] * f64::from(oil.density_slope);
            by_film[k] += wedge[k] * oil.density;
        }
        (by_pressure, by_film, outflows)
    }

    /// Stores the exact row of a node, and returns the approximate one.
    #[inline(always)]
    fn differentiate<const REAL: bool>(
        &mut self,
        around: &Neighbourhood,
        film: &[f64],
        floor: f64,
        compliance: f64,
        weight: f64,
    ) -> [f32; 6] {
        let Neighbourhood { nodes, wedge, flows, faces, .. } = around;
        let (by_pressure, by_film, outflows) = self.slopes::<REAL>(around, film);
        let viscous: f64 = SIDES.iter().map(|k| flows[*k].0 * faces[*k].factor).sum();
        let flow_diagonal = viscous * f64::from(self.oil[nodes[0]].fluidity);
        let mut approximate = by_pressure;
        // Half the weight downstream is moved upstream, or the incomplete factors are unstable.
        let springs = [wedge[0] + wedge[3], wedge[1] - 0.5 * wedge[3], wedge[2], 0.5 * wedge[3]];
        if !REAL {
            // A wider gap also lets more oil flow, which counts where the inlet is barely resolved.
            let by_flow = by_film[0] - wedge[0] * self.oil[nodes[0]].density;
            approximate[0] += compliance * by_flow.max(0.0);
        }
        for k in 0..4 {
            let (oil, film) = (self.oil[nodes[k]], film[nodes[k]]);
            let opened = (floor - film).max(0.0) * f64::from(oil.density_slope);
            approximate[k] += wedge[k] * opened + springs[k] * compliance * oil.density;
        }
        if let Some(supply) = self.transport.supply.as_ref().filter(|_| REAL) {
            for k in SIDES.into_iter().filter(|k| supply.is_at_meniscus(nodes[*k])) {
                approximate[0] -=
                    outflows[k] * if k == 1 { RETURNING_UPSTREAM } else { RETURNING_SIDEWAYS };
            }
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
        if compliance > 0.0 {
            let flowing = (outflows[1] + outflows[3] + outflows[4] + outflows[5]) * scale / weight;
            self.elastic_shares[nodes[0]] = (1.0 - flowing as f32).clamp(0.0, 1.0);
        }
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
