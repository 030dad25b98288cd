//! One pass over every column, with the pressure and film held.

use super::column::Settled;
use super::energy::{Energy, Upwind, Wall};
use super::flow::{Demand, LAYERS, Material};
use super::interior::{Interior, Place};
use super::model::Model;
use super::solid::{Body, Surface};
use crate::solver::faces::{Face, cubed_gap};
use crate::solver::grid::Grid;
use crate::solver::problem::Problem;
use crate::solver::rheology::Oil;
use std::array::from_fn;

/// A column follows its flux, and not its pressure gradient, where a typical gradient would move
/// more than about this share of the oil. Fast contacts converge best with a small one.
const BLEND: f64 = 0.007;
/// The greatest factor on the reduced pressure's flow. More than that is a hot film in sliding,
/// whose viscosity hardly follows the pressure.
const GREATEST_FACTOR: f64 = 10.0;

pub(super) struct Sweep<'a> {
    pub model: &'a Model,
    pub problem: &'a Problem,
    pub grid: &'a Grid,
    pub bodies: Option<&'a [Body; 2]>,
    pub pressure: &'a [f64],
    pub film: &'a [f64],
    pub oil: &'a [Oil],
}

/// Where a column stands, in SI.
struct Site {
    place: [usize; 2],
    node: usize,
    film: f64,
    pressure: f64,
    /// Over that at ambient pressure, at the inlet's temperature.
    density: f64,
    /// ρ/η there, over the same.
    fluidity: f64,
    /// From the node to the next.
    length: f64,
    gradient: [f64; 2],
    /// The flux beyond ρh times the mean speed.
    excess: [f64; 2],
}

impl Sweep<'_> {
    /// Solves every column, and moves the faces a share of the way to what it finds.
    pub fn run(&self, interior: &mut Interior, share: f64, is_cold: bool, goes_back: bool) {
        let nx = self.grid.nx();
        for j in 0..self.grid.ny() {
            let mut fluxes = std::mem::take(&mut interior.fluxes);
            // Oil and heat that move backward would else get one column further in each round.
            for is_forward in [false, true].into_iter().skip(usize::from(!goes_back)) {
                let mut rows = fluxes.iter_mut().map(|all| &mut all[j * nx..][..nx - 1]);
                let mut surfaces: Vec<Surface> = (self.bodies.into_iter().flatten().zip(&mut rows))
                    .map(|(body, row)| Surface::new(body, row, is_forward))
                    .collect();
                for i in (0..nx - 1).map(|step| if is_forward { step } else { nx - 2 - step }) {
                    if is_cold && is_forward && i > 0 {
                        interior.places[j * nx + i].column = interior.places[j * nx + i - 1].column;
                    }
                    self.visit(interior, &mut surfaces, [i, j], is_forward.then_some(share));
                }
            }
            interior.fluxes = fluxes;
        }
        interior.join_rows(self.grid, share);
    }

    /// `share` is none on the way back, which renews no face.
    fn visit(
        &self,
        interior: &mut Interior,
        surfaces: &mut [Surface],
        [i, j]: [usize; 2],
        share: Option<f64>,
    ) {
        let node = j * self.grid.nx() + i;
        let walls: [Wall; 2] =
            from_fn(|n| surfaces.get_mut(n).map_or_else(Wall::default, |s| s.enter(i)));
        // One column past the exit too, or its last node would turn wet and dry by turns.
        let is_wet = self.pressure[node - i.min(1)..=node + 1].iter().any(|p| *p > 0.0);
        if !is_wet {
            let [first, second] = walls.map(|wall| wall.rise);
            let place = &mut interior.places[node];
            *place = Place::default();
            place.column.rises =
                self.model.layers.points.map(|s| first + (s + 0.5) * (second - first));
            if let Some(share) = share {
                // Carried on, so that it neither wets nor dries the nodes past the exit.
                let remainder = if i > 0 { interior.faces[node - 1][0].remainder } else { 0.0 };
                interior.faces[node][0].approach(Face::IDEAL, share);
                interior.faces[node][0].remainder = remainder;
            }
        } else if share.is_some() || interior.places[node].is_reversed {
            let site = self.site(interior, [i, j]);
            let face = self.solve(interior, &site, walls);
            share.into_iter().for_each(|share| interior.faces[node][0].approach(face, share));
        }
        let rises = &interior.places[node].column.rises;
        for ((surface, wall), rise) in
            surfaces.iter_mut().zip(walls).zip([rises[0], rises[LAYERS - 1]])
        {
            surface.leave(i, if is_wet { (rise - wall.rise) * wall.conductance } else { 0.0 });
        }
    }

    fn site(&self, interior: &Interior, [i, j]: [usize; 2]) -> Site {
        let Self { problem, grid, pressure, .. } = *self;
        let (nx, slope_unit) = (grid.nx(), problem.scales.pressure / problem.scales.length);
        let ends = [j * nx + i, j * nx + i + 1];
        let mean = |value: &dyn Fn(usize) -> f64| 0.5 * (value(ends[0]) + value(ends[1]));
        let length = grid.x.nodes[i + 1] - grid.x.nodes[i];
        let sideways = |n: usize| interior.places[n].excess[1] + interior.places[n - nx].excess[1];
        let [gradient_y, excess_y] = if j == 0 {
            [0.0; 2]
        } else {
            let span = grid.y.nodes[j + 1] - grid.y.nodes[j - 1];
            [mean(&|n| pressure[n + nx] - pressure[n - nx]) / span, 0.5 * mean(&sideways)]
        };
        Site {
            place: [i, j],
            node: ends[0],
            film: cubed_gap(ends.map(|n| self.film[n]), problem.film_floor).0.cbrt()
                * problem.scales.film,
            pressure: mean(&|n| pressure[n]) * problem.scales.pressure,
            density: mean(&|n| self.oil[n].density),
            fluidity: problem
                .rheology
                .mean_fluidity(ends.map(|n| pressure[n]), ends.map(|n| self.oil[n])),
            length: length * problem.scales.length,
            gradient: [(pressure[ends[1]] - pressure[ends[0]]) / length, gradient_y]
                .map(|g| g * slope_unit),
            excess: [interior.places[ends[0]].excess[0], excess_y]
                .map(|flux| flux * self.flux_unit()),
        }
    }

    fn flux_unit(&self) -> f64 {
        self.problem.operation.mean_speed() * self.problem.scales.film
    }

    /// Solves a column, and returns its face along x.
    fn solve(&self, interior: &mut Interior, site: &Site, walls: [Wall; 2]) -> Face {
        let Self { model, problem, .. } = *self;
        let Site { film, density, .. } = *site;
        let ideal_fluidity = site.fluidity / (density * model.viscosity);
        let material = Material {
            log_fluidity: ideal_fluidity.ln(),
            softening: model.heat.as_ref().map(|(_, table)| table.at(site.pressure)),
            thinning: model.thinning.as_ref(),
        };
        let energy = self.energy(interior, site, walls);
        let expansivity = energy.as_ref().map_or(0.0, |energy| energy.expansivity);
        let place = &mut interior.places[site.node];
        let lightening =
            (1.0 - expansivity * model.layers.mean(|k| place.column.rises[k])).max(0.2);

        // The flux beyond ρhu is −ρh² times the mean of s γ̇, but for the oil's expansion.
        let per_moment = -density * film * film;
        let blend = BLEND * problem.operation.mean_speed() * problem.scales.length
            / (film * film * problem.scales.pressure);
        let along = (site.excess[0] - place.expansion * self.flux_unit()) / per_moment;
        let across = site.excess[1] / (per_moment * lightening);
        let [held_along, held_across] = site.gradient.map(|gradient| blend * film * gradient);
        let sliding = (problem.operation.speeds[1] - problem.operation.speeds[0]) / film;
        let demand =
            Demand { moments: [sliding, along + held_along, 0.0, across + held_across], blend };
        let heat = energy.as_ref().map(|energy| (energy, problem.operation.speeds[0]));
        let Settled { conductances: [secant, tangent], speeds } =
            place.column.solve(model.layers, &material, &demand, heat);

        let [mid_stress, pushed, ..] = place.column.stress;
        let expansion = -expansivity
            * density
            * film
            * model.layers.mean(|k| place.column.rises[k] * speeds[k]);
        let unexplained = demand.moments[1] - (blend + secant) * pushed;
        let [secant, tangent] =
            [secant, tangent].map(|conductance| 12.0 * conductance / ideal_fluidity);
        let by_sliding = material.thinning.map_or(0.0, |law| law.at(mid_stress * mid_stress).0);
        let factor = (secant * (-by_sliding).exp()).clamp(1e-9, GREATEST_FACTOR);
        let linear = |ratio: f64| (ratio - factor).max(0.0) * site.fluidity;
        let rise = pushed * site.length / (film * problem.scales.pressure);

        place.expansion = expansion / self.flux_unit();
        place.across = [factor * lightening, linear(secant) * lightening];
        place.is_reversed = speeds.iter().any(|speed| *speed < 0.0);
        Face {
            factor,
            linear: linear(tangent),
            offset: (linear(secant) - linear(tangent)) * rise,
            remainder: (per_moment * unexplained + expansion) / self.flux_unit(),
        }
    }

    fn energy(&self, interior: &Interior, site: &Site, walls: [Wall; 2]) -> Option<Energy> {
        let (thermal, _) = self.model.heat.as_ref()?;
        let Site { place: [i, j], node, film, density, .. } = *site;
        let (x, y, nx) = (&self.grid.x.nodes, &self.grid.y.nodes, self.grid.nx());
        let along = |step: isize| {
            let other = i.checked_add_signed(step).filter(|other| other + 1 < nx)?;
            Some((j * nx + other, 0.5 * (x[other] + x[other + 1] - x[i] - x[i + 1]).abs()))
        };
        let across = |step: isize| {
            let other = j.checked_add_signed(step).filter(|other| *other < y.len())?;
            Some((other * nx + i, (y[other] - y[j]).abs()))
        };
        let upwind = |near, far| self.upwind(interior, near, far);
        // What the narrowing gap squeezes out, it takes from the layers as a Newtonian oil's would.
        let content = |n: usize| self.oil[n].density * self.film[n] * self.problem.scales.film;
        let narrowing = (content(node + 1) - content(node)) / (site.length * density);
        let (speed, [first, second]) =
            (self.problem.operation.mean_speed(), self.problem.operation.speeds);
        let crossing = self
            .model
            .layers
            .points
            .map(|s| narrowing * (0.25 - s * s) * (2.0 * speed * s + 0.5 * (second - first)));
        Some(Energy {
            film,
            conductivity: thermal.conductivity(site.pressure),
            heat_per_volume: thermal.heat_per_volume * density,
            expansivity: thermal.expansion(site.pressure, density) / density,
            inlet_temperature: thermal.temperature,
            gradient: site.gradient,
            upwind: [
                [upwind(along(-1), along(-2)), upwind(along(1), along(2))],
                [upwind(across(-1), across(-2)), upwind(across(1), across(2))],
            ],
            crossing,
            walls,
        })
    }

    /// To second order, from two columns and their reduced distances. The oil arrives unheated.
    #[inline(always)]
    fn upwind(
        &self,
        interior: &Interior,
        near: Option<(usize, f64)>,
        far: Option<(usize, f64)>,
    ) -> Upwind {
        let Some((near, to_near)) = near else { return Upwind::default() };
        let scale = 1.0 / (to_near * self.problem.scales.length);
        let (far, weights) = match far {
            Some((far, to_far)) => {
                let bend = to_near * to_near / (to_far * (to_far - to_near));
                (far, [to_far / (to_far - to_near), -bend])
            }
            None => (near, [1.0, 0.0]),
        };
        let [near, far] = [near, far].map(|n| &interior.places[n].column.rises);
        Upwind {
            own: scale * (weights[0] + weights[1]),
            others: from_fn(|k| scale * (weights[0] * near[k] + weights[1] * far[k])),
        }
    }
}
