//! The term ∂(ρH)/∂T, differenced along the path of the oil.
//!
//! Inside the contact ρH is only carried along, and separate differences in X and T would smear it
//! out. With the share c = ΔX/ΔT ≤ 1, the sum of both derivatives is instead c times the backward
//! difference along the diagonal (i, k), (i−1, k−1), (i−2, k−2), and 1 − c times the steady ∂/∂X.
//! The diagonal acts on the change from the smooth contact, which so stays exactly the steady one.
//!
//! A void travels the same way: the share c of it reaches the next node a moment later.

use crate::solver::grid::Grid;
use crate::solver::transport::{Cavities, Transport};
use std::ops::Range;

/// The second-order backward difference, from the present to two steps ago.
const BACKWARD: [f64; 3] = [1.5, -2.0, 0.5];

pub(super) struct Transit {
    /// c.
    share: f64,
    /// 1/ΔT.
    rate: f64,
    /// The columns that have a diagonal of even cells behind them. The skirts are too coarse for
    /// the relief, so elsewhere it is left out of ρH.
    diagonal: Range<usize>,
    /// The smooth contact's ρH.
    smooth: Vec<f64>,
    /// One and two steps ago: the change of ρH, less the relief's own share of it; and that share.
    before: [[Vec<f64>; 2]; 2],
    /// The weights of the steady ∂/∂X in each column, times its width.
    steady: Vec<[f64; 4]>,
    /// The part of the last moment's voids that has come to each node.
    arrived: Vec<f64>,
}

impl Transit {
    /// At rest, until it is started.
    pub fn new(grid: &Grid) -> Self {
        let zeros = vec![0.0; grid.node_count()];
        Self {
            share: 0.0,
            rate: 0.0,
            diagonal: grid.x.core.start + 2..grid.x.core.end,
            smooth: zeros.clone(),
            before: [[zeros.clone(), zeros.clone()], [zeros.clone(), zeros.clone()]],
            steady: Transport::flooded(grid).weights,
            arrived: zeros,
        }
    }

    /// From the smooth contact's ρH, in steps of ΔT = ΔX/`share`.
    pub fn start(&mut self, grid: &Grid, transport: &mut Transport, smooth: Vec<f64>, share: f64) {
        (self.share, self.rate, self.smooth) = (share, share / grid.step(), smooth);
        for (i, weights) in transport.weights.iter_mut().enumerate() {
            let kept = if self.diagonal.contains(&i) { 1.0 - share } else { 1.0 };
            *weights = weights.map(|weight| kept * weight);
            weights[0] += BACKWARD[0] * self.rate * grid.x.widths[i];
        }
        transport.cavities.iter_mut().for_each(|cavities| cavities.passed_on = 1.0 - share);
    }

    /// Sets up the next moment, at which the relief widens the gap by this much.
    pub fn begin(&mut self, grid: &Grid, transport: &mut Transport, relief: &[f64]) {
        let Some(Cavities { voids, sources, .. }) = &mut transport.cavities else { return };
        let Self { share, rate, smooth, before, arrived, .. } = self;
        for i in 1..grid.nx() - 1 {
            let (steady, is_diagonal) = (
                self.steady[i].map(|weight| weight / grid.x.widths[i]),
                self.diagonal.contains(&i),
            );
            for j in 0..grid.ny() {
                let n = j * grid.nx() + i;
                let slope = |of: &[f64]| {
                    let nodes = [n, n - 1, n - i.min(2), n + 1];
                    steady.iter().zip(nodes).map(|(weight, n)| weight * of[n]).sum::<f64>()
                };
                let earlier = |ago: usize| {
                    let [rest, own] = &before[ago - 1];
                    BACKWARD[ago] * if is_diagonal { rest[n - ago] + own[n - ago] } else { rest[n] }
                };
                let change = *rate * (earlier(1) + earlier(2) - BACKWARD[0] * smooth[n]);
                arrived[n] = *share * voids[n - 1];
                sources[n] = arrived[n]
                    + grid.area(i, j)
                        * if is_diagonal {
                            change + *share * slope(smooth)
                        } else {
                            change - *rate * BACKWARD[0] * relief[n] - slope(relief)
                        };
            }
        }
    }

    /// Keeps the ρH and the relief of the moment that has been solved.
    pub fn end(&mut self, contents: &[f64], relief: &[f64]) {
        self.before.swap(0, 1);
        let [rest, own] = &mut self.before[0];
        own.copy_from_slice(relief);
        for (n, rest) in rest.iter_mut().enumerate() {
            *rest = contents[n] - self.smooth[n] - relief[n];
        }
    }

    /// The void at a node, between the one that comes to it and the one that leaves it.
    pub fn void_at(&self, transport: &Transport, node: usize) -> f64 {
        let cavities = transport.cavities.as_ref().filter(|cavities| cavities.voids[node] > 0.0);
        cavities.map_or(0.0, |Cavities { voids, passed_on, .. }| {
            0.5 * (self.arrived[node] + passed_on * voids[node - 1] + voids[node])
        })
    }
}
