//! The eigenvalues and eigenvectors of a symmetric tridiagonal matrix, by QL with implicit shifts.

/// Two or three are usual.
const MAX_SWEEPS: usize = 60;

/// `coupling[i]` stands between rows `i` and `i + 1`. Returns each eigenvalue with its unit vector.
pub fn eigenpairs(mut diagonal: Vec<f64>, mut coupling: Vec<f64>) -> Vec<(f64, Vec<f64>)> {
    let size = diagonal.len();
    coupling.resize(size, 0.0);
    let unit = |i: usize| (0..size).map(|j| f64::from(i == j)).collect();
    let mut vectors: Vec<Vec<f64>> = (0..size).map(unit).collect();
    for first in 0..size {
        for _ in 0..MAX_SWEEPS {
            let is_split = |i: &usize| {
                coupling[*i].abs() <= f64::EPSILON * (diagonal[*i].abs() + diagonal[i + 1].abs())
            };
            let last = (first..size - 1).find(is_split).unwrap_or(size - 1);
            if last == first {
                break;
            }
            let block = first..=last;
            sweep(&mut diagonal[block.clone()], &mut coupling[block.clone()], &mut vectors[block]);
        }
    }
    diagonal.into_iter().zip(vectors).collect()
}

/// Chases Wilkinson's shift up a block whose couplings are not zero, rotating the vectors with it.
fn sweep(diagonal: &mut [f64], coupling: &mut [f64], vectors: &mut [Vec<f64>]) {
    let last = diagonal.len() - 1;
    let slope = (diagonal[1] - diagonal[0]) / (2.0 * coupling[0]);
    let shift = diagonal[0] - coupling[0] / (slope + slope.hypot(1.0).copysign(slope));
    let (mut sin, mut cos, mut moved, mut pivot) = (1.0, 1.0, 0.0, diagonal[last] - shift);
    for i in (0..last).rev() {
        let (bulge, kept): (f64, f64) = (sin * coupling[i], cos * coupling[i]);
        let length = (bulge * bulge + pivot * pivot).sqrt();
        coupling[i + 1] = length;
        (sin, cos) = if length > 0.0 { (bulge / length, pivot / length) } else { (0.0, 1.0) };
        let lower = diagonal[i + 1] - moved;
        let mixed = (diagonal[i] - lower) * sin + 2.0 * cos * kept;
        moved = sin * mixed;
        (diagonal[i + 1], pivot) = (lower + moved, cos * mixed - kept);
        let (before, after) = vectors.split_at_mut(i + 1);
        for (a, b) in before[i].iter_mut().zip(&mut after[0]) {
            (*a, *b) = (cos * *a - sin * *b, sin * *a + cos * *b);
        }
    }
    diagonal[0] -= moved;
    (coupling[0], coupling[last]) = (pivot, 0.0);
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Exact: the definition, on a matrix that is graded over twelve decades as a stretched axis is.
    #[test]
    fn the_vectors_are_orthonormal_and_keep_their_direction() {
        let coupling: Vec<f64> = (0..40).map(|i| -0.5_f64.powi(i)).collect();
        let diagonal: Vec<f64> = (0..41).map(|i| 3.1 * 0.5_f64.powi(i)).collect();
        let pairs = eigenpairs(diagonal.clone(), coupling.clone());
        for (m, (value, vector)) in pairs.iter().enumerate() {
            for i in 0..41 {
                let above = if i > 0 { coupling[i - 1] * vector[i - 1] } else { 0.0 };
                let below = if i < 40 { coupling[i] * vector[i + 1] } else { 0.0 };
                let miss = above + (diagonal[i] - value) * vector[i] + below;
                assert!(miss.abs() < 1e-14, "{miss:e}");
            }
            for (n, (_, other)) in pairs.iter().enumerate() {
                let overlap: f64 = vector.iter().zip(other).map(|(a, b)| a * b).sum();
                assert!((overlap - f64::from(m == n)).abs() < 1e-13);
            }
        }
    }
}
