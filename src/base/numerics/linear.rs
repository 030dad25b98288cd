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
