//! Small systems of linear equations.

/// Solves `N` normal equations. Each row has its factors, then any right-hand sides, which become
/// the solutions. A term that the data cannot tell from earlier ones gets zero.
pub fn solve_normal<const N: usize, const WIDTH: usize>(
    mut equations: [[f64; WIDTH]; N],
) -> [[f64; WIDTH]; N] {
    let sizes: [f64; N] = std::array::from_fn(|i| equations[i][i]);
    for (i, size) in sizes.into_iter().enumerate() {
        let pivot = equations[i][i];
        let unit = equations[i].map(|sum| if pivot > 1e-10 * size { sum / pivot } else { 0.0 });
        for equation in &mut equations {
            let factor = equation[i];
            equation.iter_mut().zip(unit).for_each(|(sum, part)| *sum -= factor * part);
        }
        equations[i] = unit;
    }
    equations
}

/// Solves a system without pivoting, if every pivot is positive, as a definite matrix's are.
#[inline]
pub fn solve_definite<const N: usize>(
    mut matrix: [[f64; N]; N],
    mut rhs: [f64; N],
) -> Option<[f64; N]> {
    for k in 0..N {
        let inverse = 1.0 / Some(matrix[k][k]).filter(|pivot| *pivot > 0.0)?;
        let (unit, known) = (matrix[k].map(|value| value * inverse), rhs[k] * inverse);
        (matrix[k], rhs[k]) = (unit, known);
        // Whole rows, which vectorise better than their tails.
        for (row, rhs) in matrix[k + 1..].iter_mut().zip(&mut rhs[k + 1..]) {
            let factor = row[k];
            row.iter_mut().zip(unit).for_each(|(value, part)| *value -= factor * part);
            *rhs -= factor * known;
        }
    }
    for k in (0..N).rev() {
        rhs[k] -= (k + 1..N).map(|l| matrix[k][l] * rhs[l]).sum::<f64>();
    }
    Some(rhs)
}
