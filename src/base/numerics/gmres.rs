//! Flexible GMRES, without restarts. It keeps the preconditioned vectors, and so needs no further
//! call of the preconditioner for the solution.

use super::stencil::{add_multiple, dot};

/// The most steps of one solve, which bounds the memory of the basis.
const MAX_STEPS: usize = 32;
/// A rough residual can fall in one step that leaves a smooth error untouched.
const MIN_STEPS: usize = 2;

/// A linear system A x = b, and an approximate inverse of A.
pub trait LinearSystem {
    fn multiply(&mut self, x: &[f32], product: &mut [f32]);
    fn precondition(&mut self, residual: &[f32], x: &mut [f32]);
}

/// The basis, kept between solves so that they do not allocate.
#[derive(Default)]
pub struct Gmres {
    basis: Vec<Vec<f32>>,
    preconditioned: Vec<Vec<f32>>,
}

/// How a solve went.
#[derive(Clone, Copy)]
pub struct Effort {
    pub steps: usize,
    /// The residual, over that of `x = 0`.
    pub left: f64,
}

impl Gmres {
    /// Cuts the residual of `x = 0` by `reduction`, or as far as the step limit allows.
    pub fn solve(
        &mut self,
        system: &mut impl LinearSystem,
        rhs: &[f32],
        x: &mut [f32],
        reduction: f64,
    ) -> Effort {
        let norm = dot(rhs, rhs).sqrt();
        if norm == 0.0 {
            x.fill(0.0);
            return Effort { steps: 0, left: 0.0 };
        }
        reserve(&mut self.basis, 1, rhs.len());
        self.basis[0].iter_mut().zip(rhs).for_each(|(v, b)| *v = b / norm);

        // Givens rotations keep the Hessenberg matrix triangular, column by column.
        let mut columns = [[0.0; MAX_STEPS + 1]; MAX_STEPS];
        let mut rotations = [(0.0, 0.0); MAX_STEPS];
        let mut target = [0.0_f64; MAX_STEPS + 1];
        target[0] = 1.0;
        let mut steps = 0;
        let wanted = |steps: usize| if steps < MIN_STEPS { 1e-4 * reduction } else { reduction };
        while steps < MAX_STEPS && target[steps].abs() > wanted(steps) {
            let column = &mut columns[steps];
            self.extend(system, steps, column);
            for (i, (cos, sin)) in rotations[..steps].iter().enumerate() {
                let (upper, lower) = (column[i], column[i + 1]);
                (column[i], column[i + 1]) = (cos * upper + sin * lower, cos * lower - sin * upper);
            }
            let length = column[steps].hypot(column[steps + 1]);
            let (cos, sin) = (column[steps] / length, column[steps + 1] / length);
            (rotations[steps], column[steps]) = ((cos, sin), length);
            (target[steps], target[steps + 1]) = (cos * target[steps], -sin * target[steps]);
            steps += 1;
        }

        x.fill(0.0);
        for k in (0..steps).rev() {
            let weight = target[k] / columns[k][k];
            (0..k).for_each(|i| target[i] -= weight * columns[k][i]);
            add_multiple(weight as f32 * norm, &self.preconditioned[k], x);
        }
        Effort { steps, left: target[steps].abs() }
    }

    /// One Arnoldi step: the next basis vector, and its column of the Hessenberg matrix.
    fn extend(&mut self, system: &mut impl LinearSystem, step: usize, column: &mut [f64]) {
        let size = self.basis[0].len();
        reserve(&mut self.basis, step + 2, size);
        reserve(&mut self.preconditioned, step + 1, size);
        let (known, rest) = self.basis.split_at_mut(step + 1);
        let (next, direction) = (&mut rest[0], &mut self.preconditioned[step]);
        system.precondition(&known[step], direction);
        system.multiply(direction, next);
        for (vector, entry) in known.iter().zip(column.iter_mut()) {
            let overlap = dot(vector, next);
            add_multiple(-overlap, vector, next);
            *entry = overlap.into();
        }
        let length = dot(next, next).sqrt();
        column[step + 1] = length.into();
        let inverse = 1.0 / length.max(1e-30);
        next.iter_mut().for_each(|value| *value *= inverse);
    }
}

fn reserve(vectors: &mut Vec<Vec<f32>>, count: usize, size: usize) {
    vectors.resize_with(count.max(vectors.len()), || vec![0.0; size]);
}
