//! Level lines by marching squares.

use super::Grid;
use crate::base::numerics::interpolation::lerp;
use std::mem::replace;

/// Two neighbouring nodes, by their places in the values; the lesser first.
type Edge = [usize; 2];

impl Grid {
    /// The lines along which the values equal `level`. A closed one ends on its first point.
    /// Lines stop at any cell that has a missing corner.
    pub fn level_lines(&self, level: f64) -> Vec<Vec<[f64; 2]>> {
        let mut links = self.links(level);
        links.sort_unstable();
        let leaving = |edge: Edge| links.binary_search_by_key(&edge, |link| link[0]).ok();
        let mut is_head = vec![true; links.len()];
        links.iter().filter_map(|link| leaving(link[1])).for_each(|next| is_head[next] = false);

        // Open lines go first, each from its head. What is left then is loops.
        let starts = (0..links.len()).filter(|&i| is_head[i]).chain(0..links.len());
        let mut is_used = vec![false; links.len()];
        let trace = |start: usize| {
            let mut line = vec![self.crossing(links[start][0], level)];
            let mut next = Some(start);
            while let Some(link) = next.filter(|&link| !replace(&mut is_used[link], true)) {
                line.push(self.crossing(links[link][1], level));
                next = leaving(links[link][1]);
            }
            line
        };
        starts.map(trace).filter(|line| line.len() > 1).collect()
    }

    /// Each crossing of a cell, from the edge where values rise (going round the cell) to one where
    /// they fall. Neighbours go along their shared edge in opposite ways, so links join head to tail.
    fn links(&self, level: f64) -> Vec<[Edge; 2]> {
        let nx = self.x.len();
        let mut links = Vec::new();
        let is_above: Vec<bool> = self.values.iter().map(|value| *value >= level).collect();
        for first in mixed_cells(&is_above, nx) {
            let nodes = [first, first + 1, first + nx + 1, first + nx];
            let corners = nodes.map(|node| self.values[node]);
            if !corners.iter().all(|value| value.is_finite()) {
                continue;
            }
            let above = nodes.map(|node| is_above[node]);
            let edge = |side: usize| {
                let (a, b) = (nodes[side], nodes[(side + 1) % 4]);
                [a.min(b), a.max(b)]
            };
            // At a saddle, the cell's mean says which pair of corners is joined.
            let turns =
                if corners.iter().sum::<f64>() >= 4.0 * level { [3, 2, 1] } else { [1, 2, 3] };
            for rise in (0..4).filter(|&side| !above[side] && above[(side + 1) % 4]) {
                let mut sides = turns.iter().map(|turn| (rise + turn) % 4);
                let fall = sides.find(|&side| above[side] && !above[(side + 1) % 4]);
                links.extend(fall.map(|fall| [edge(rise), edge(fall)]));
            }
        }
        links
    }

    fn crossing(&self, [a, b]: Edge, level: f64) -> [f64; 2] {
        let nx = self.x.len();
        let t = (level - self.values[a]) / (self.values[b] - self.values[a]);
        [lerp(self.x[a % nx], self.x[b % nx], t), lerp(self.y[a / nx], self.y[b / nx], t)]
    }
}

/// The first node of each cell whose corners are not all on one side. Most cells end here.
fn mixed_cells(is_above: &[bool], nx: usize) -> Vec<usize> {
    let mut cells = Vec::new();
    let rows = is_above.chunks_exact(nx);
    for (iy, (lower, upper)) in rows.clone().zip(rows.skip(1)).enumerate() {
        for ix in 0..nx - 1 {
            let side = lower[ix];
            if (lower[ix + 1] != side) | (upper[ix] != side) | (upper[ix + 1] != side) {
                cells.push(iy * nx + ix);
            }
        }
    }
    cells
}
