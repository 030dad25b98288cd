//! The Reynolds equation on a grid, R = ∂(ρH)/∂X − div(H³ ∇q)/λ over each control volume, and its
//! derivatives. A real oil changes the flow through each [`Face`]. In a starved contact, the
//! first term has the fullness θ of its [`Supply`]; in a changing one, it has a [`Past`].

use super::faces::{Face, Faces, opening};
use super::grid::{Grid, wedge_weights};
use super::past::Past;
use super::problem::Problem;
use super::rheology::Oil;
use super::starvation::Supply;
use crate::base::numerics::stencil::Stencil;

/// The equation linearised about one pressure and film. Rows are scaled to units of pressure.
pub(super) struct Linearisation<T> {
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
    /// None in a flooded contact.
    pub supply: Option<Supply>,
    pub past: T,
    oil: Vec<Oil>,
    /// The weights of ∂/∂X in each column: itself, west, far west and east.
    wedge: Vec<[f64; 4]>,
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
    /// For each neighbour, the [`opening`] of the face between, times that face's conductance.
    flows: [(f64, [f64; 2]); 6],
    /// The faces between, seen from the node outward.
    faces: [Face; 6],
    /// For each neighbour, what drives the oil in from it.
    drives: [f64; 6],
}

/// The places of the west, east, south and north neighbours.
const SIDES: [usize; 4] = [1, 3, 4, 5];

/// For the preconditioner: the share of the oil that a node at the meniscus pushes upstream, and
/// sideways, which the surfaces bring back to it.
const RETURNING: [f64; 2] = [1.0, 0.7];

/// Smaller coefficients, relative to their diagonal, would breed slow denormal numbers.
const NEGLIGIBLE: f64 = 1e-9;

/// Far from the contact, a pressure below this would be lost in the rounding of its q.
const FAINT: f64 = 1e-7;

impl<T: Past> Linearisation<T> {
    pub fn new(problem: &Problem, grid: &Grid, supply: Option<Supply>, past: T) -> Self {
        let (x, size) = (&grid.x.nodes, grid.node_count());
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
            elastic_shares: vec![0.0; size],
            supply,
            past,
            oil: vec![Oil::default(); size],
            wedge: (0..grid.nx()).map(|i| wedge_weights(x, i)).collect(),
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
        problem.rheology.tabulate(point.pressure, &mut self.oil);
        self.supply = self.supply.take().map(|supply| self.refilled(supply, problem, grid, point));
        if point.faces.is_some() || self.supply.is_some() {
            self.assemble::<true>(problem, grid, point, local_compliances, approximate);
        } else {
            self.assemble::<false>(problem, grid, point, local_compliances, approximate);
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
        let second_row = (grid.middle()[1] + 1).min(grid.ny() - 1);
        let (floor, core_area) = (problem.film_floor, grid.step() * grid.y.widths[second_row]);
        for (j, &local_compliance) in local_compliances.iter().enumerate() {
            for i in 0..grid.nx() {
                let node = j * grid.nx() + i;
                let supply = self.supply.as_ref().filter(|_| REAL);
                let (is_starved, is_partial) =
                    (supply.is_some(), supply.is_some_and(|s| s.is_partial(node)));
                let inside = (!grid.is_on_boundary(i, j)
                    && supply.is_none_or(|s| s.is_feeding[node]))
                .then(|| self.neighbourhood::<REAL>(grid, point, supply, floor, [i, j]))
                .map(|around| (self.residual::<REAL>(&around, film), around));
                let is_dry = inside.as_ref().is_some_and(|(residual, _)| {
                    !is_starved && self.cavitates(node, pressure[node], *residual)
                });
                let counts = !is_dry || self.past.passed_on() > 0.0;
                let Some((residual, around)) = inside.filter(|_| counts) else {
                    (self.rhs[node], self.row_sizes[node]) = (0.0, 0.0);
                    for stencil in [&mut self.by_pressure, &mut self.by_film, &mut *approximate] {
                        stencil.set(node, [0.0; 6]);
                    }
                    continue;
                };
                if is_partial || is_dry {
                    let (by_pressure, by_film, _) = self.slopes::<REAL>(&around, film);
                    self.by_pressure.set(node, by_pressure.map(|slope| slope as f32));
                    self.by_film.set(node, by_film.map(|slope| slope as f32));
                    (self.rhs[node], self.row_sizes[node]) = (0.0, 0.0);
                    approximate.set(node, [0.0; 6]);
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

    /// A node at ambient pressure that would go below it stays dry.
    #[inline(always)]
    fn cavitates(&mut self, node: usize, pressure: f64, residual: f64) -> bool {
        let is_dry = !(pressure > 0.0 || residual < 0.0);
        self.past.note(node, residual, is_dry);
        is_dry
    }

    /// Shows the past every residual of a state, and finds no derivative.
    pub fn balance(&mut self, problem: &Problem, grid: &Grid, point: Point) {
        problem.rheology.tabulate(point.pressure, &mut self.oil);
        for j in 0..grid.ny() {
            for i in (0..grid.nx()).filter(|i| !grid.is_on_boundary(*i, j)) {
                let around =
                    self.neighbourhood::<true>(grid, point, None, problem.film_floor, [i, j]);
                let (node, residual) =
                    (around.nodes[0], self.residual::<true>(&around, point.film));
                self.cavitates(node, point.pressure[node], residual);
            }
        }
    }

    /// ρH at every node, with the density of the last state that it was shown.
    pub fn contents(&self, film: &[f64]) -> Vec<f64> {
        self.oil.iter().zip(film).map(|(oil, film)| oil.density * film).collect()
    }

    /// The supply with the fullness that balances the flows at every node without pressure.
    fn refilled(&self, mut supply: Supply, problem: &Problem, grid: &Grid, point: Point) -> Supply {
        let content = |node: usize| self.oil[node].density * point.film[node];
        for j in 0..grid.ny() {
            supply.fill_row(grid, j, content, |supply, i| {
                (point.pressure[j * grid.nx() + i] == 0.0).then(|| {
                    let around = self.neighbourhood::<true>(
                        grid,
                        point,
                        Some(supply),
                        problem.film_floor,
                        [i, j],
                    );
                    -self.residual::<true>(&around, point.film) / grid.y.widths[j]
                })
            });
        }
        supply
    }

    /// Lets partly full nodes pass changes of their residuals on.
    pub fn carry(&self, changes: &mut [f32]) {
        self.supply
            .iter()
            .for_each(|supply| supply.carry(self.by_film.nx, changes, &self.row_sizes));
        let (share, mut carried) = (self.past.passed_on(), 0.0_f32);
        if share > 0.0 {
            let nx = self.by_film.nx;
            for (changes, sizes) in changes.chunks_exact_mut(nx).zip(self.row_sizes.chunks(nx)) {
                for (change, size) in changes.iter_mut().zip(sizes) {
                    if *size == 0.0 {
                        carried = share * (carried + std::mem::take(change));
                    } else if carried != 0.0 {
                        *change += std::mem::take(&mut carried) / size;
                    }
                }
                carried = 0.0;
            }
        }
    }

    #[inline(always)]
    fn neighbourhood<const REAL: bool>(
        &self,
        grid: &Grid,
        Point { pressure, film, faces }: Point,
        supply: Option<&Supply>,
        floor: f64,
        [i, j]: [usize; 2],
    ) -> Neighbourhood {
        let (nx, [along, across]) = (grid.nx(), &self.conductances);
        let n = j * nx + i;
        let (south, south_face) = if j > 0 { (n - nx, across[j - 1]) } else { (n, 0.0) };
        let north = if grid.ny() > 1 { n + nx } else { n };
        let nodes = [n, n - 1, n - i.min(2), n + 1, south, north];
        let (width, height) = (grid.x.widths[i], grid.y.widths[j]);
        let flow = |k: usize, conductance: f64| {
            let (cubed, slopes) = opening([film[n], film[nodes[k]]], floor);
            (conductance * cubed, [conductance * slopes[0], conductance * slopes[1]])
        };
        let flows = [
            (0.0, [0.0; 2]),
            flow(1, along[i - 1] * height),
            (0.0, [0.0; 2]),
            flow(3, along[i] * height),
            flow(4, south_face * width),
            flow(5, across[j] * width),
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
        let wedge = match supply {
            Some(supply) => supply.wedge(n, i).map(|weight| weight * height),
            None => self.past.weights(i, self.wedge[i]).map(|weight| weight * width * height),
        };
        Neighbourhood { nodes, wedge, flows, faces, drives }
    }

    #[inline(always)]
    fn residual<const REAL: bool>(&self, around: &Neighbourhood, film: &[f64]) -> f64 {
        let Neighbourhood { nodes, wedge, flows, faces, drives } = around;
        let carried = |k: usize| wedge[k] * self.oil[nodes[k]].density * film[nodes[k]];
        let pushed = |k: usize| flows[k].0 * drives[k];
        let ideal =
            self.past.addition(nodes[0]) + carried(0) + carried(1) + carried(2) + carried(3)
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
        if let Some(supply) = self.supply.as_ref().filter(|_| REAL) {
            let returning = SIDES
                .iter()
                .filter(|k| supply.is_partial(nodes[**k]) && supply.is_feeding[nodes[**k]]);
            approximate[0] -=
                returning.map(|k| outflows[*k] * RETURNING[usize::from(*k != 1)]).sum::<f64>();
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
