//! The fields that a real oil adds to a solution's details, in SI.

use super::column::Column;
use super::flow::LAYERS;
use super::interior::Interior;
use super::model::Model;
use crate::base::{Samples, apply, output};
use crate::solver::details::Window;
use crate::solver::problem::Problem;
use crate::solver::state::State;

/// Values on the nodes of `details.field`.
#[apply(output!)]
pub struct RealFields {
    /// The shear stress at mid-film, with any cap. It is positive where it resists the sliding.
    pub shear_stress: Samples,
    /// The share of the gap that is oil, with a given supply.
    pub fullness: Option<Samples>,
    /// The temperatures, if heat is on.
    pub temperature: Option<HeatFields>,
}

/// Temperatures in K.
#[apply(output!)]
pub struct HeatFields {
    /// The highest temperature across the film, at each node.
    pub film: Samples,
    /// The temperatures of surfaces 1 and 2, at each node.
    pub surfaces: [Samples; 2],
    /// Heights in the film, from 0 at surface 1 to 1 at surface 2.
    pub heights: Samples,
    /// The temperature through the film along the centre line, at `[height * x.len() + ix]`.
    pub section: Samples,
}

/// The edge of the pool at a starved inlet.
#[apply(output!)]
pub struct Meniscus {
    /// How far upstream of the centre the meniscus crosses the centre line.
    pub distance: f64,
    /// The meniscus's distance over Hertz's half-width along the motion.
    pub relative_distance: f64,
    /// The x of each point of the meniscus's outline.
    pub x: Samples,
    /// The y of each point of the meniscus's outline.
    pub y: Samples,
}

impl RealFields {
    pub(in crate::solver) fn new(
        model: &Model,
        problem: &Problem,
        state: &State,
        interior: &Interior,
    ) -> Self {
        let window = Window::new(problem, &state.grid);
        let nx = state.grid.nx();
        // A node lies between its own column and the one before. The last has only that.
        let at_node = |node: usize, value: &dyn Fn(&Column) -> f64| {
            let own = if node % nx + 1 < nx { node } else { node - 1 };
            let before = if node.is_multiple_of(nx) { node } else { node - 1 };
            0.5 * (value(&interior.places[before].column) + value(&interior.places[own].column))
        };
        let resisting = (problem.operation.speeds[1] - problem.operation.speeds[0]).signum();
        let shear_stress = window.sample(|node| {
            let pressure = state.pressure[node] * problem.scales.pressure;
            let stress = model.capped(at_node(node, &|column| column.stress[0]), pressure);
            if pressure > 0.0 { resisting * stress } else { 0.0 }
        });
        let temperature = model.heat.as_ref().map(|(thermal, _)| {
            let layer = |k: usize, node: usize| {
                thermal.temperature + at_node(node, &|column| column.rises[k])
            };
            let section =
                (0..LAYERS).flat_map(|k| window.columns.iter().map(move |i| layer(k, *i)));
            HeatFields {
                film: window.sample(|node| {
                    thermal.temperature + at_node(node, &|column| column.hottest(model.layers))
                }),
                surfaces: [0, LAYERS - 1].map(|k| window.sample(|node| layer(k, node))),
                heights: model.layers.points.iter().map(|s| s + 0.5).collect(),
                section: section.collect(),
            }
        });
        let fullness = state
            .supply
            .as_ref()
            .map(|supply| window.sample(|node| supply.fullness[node].max(0.0)));
        Self { shear_stress, fullness, temperature }
    }
}

impl Meniscus {
    /// None if the pool reaches the end of the domain.
    pub(in crate::solver) fn of(problem: &Problem, state: &State) -> Option<Self> {
        let (fullness, layer, grid) =
            (&state.supply.as_ref()?.fullness, problem.operation.oil_layer?, &state.grid);
        let (x, nx) = (&grid.x.nodes, grid.nx());
        let in_row = |j: usize| {
            let first = (2..nx)
                .find(|i| fullness[j * nx + i] == 1.0)
                .filter(|_| fullness[j * nx + 1] < 1.0)?;
            // The last cell holds more than the layer by as much as the pool reaches into it.
            let node = j * nx + first - 1;
            let bare = (2.0 * layer / (state.film[node] + state.film[node + 1])).min(0.999);
            let filled = ((fullness[node] - bare) / (1.0 - bare)).clamp(0.0, 1.0);
            Some((x[first] - filled * (x[first] - x[first - 1])) * problem.scales.length)
        };
        let half: Vec<[f64; 2]> = (0..grid.ny())
            .map_while(|j| Some([in_row(j)?, grid.y.nodes[j] * problem.scales.length]))
            .collect();
        let distance = -half.first()?[0];
        let outline = || half[1..].iter().rev().map(|[x, y]| [*x, -y]).chain(half.iter().copied());
        Some(Self {
            distance,
            relative_distance: distance / (problem.gap.a * problem.scales.length),
            x: outline().map(|point| point[0]).collect(),
            y: outline().map(|point| point[1]).collect(),
        })
    }
}
