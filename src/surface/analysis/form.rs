//! Removing a plane, a sphere or a cylinder by least squares.
//!
//! A sphere or cylinder is z − κz²/2 = p(x, y), with p a quadratic of curvature κ. That is exact
//! where a parabola would leave hundreds of nanometres on a small ball, and it is linear for a given
//! κ, so one pass over the points serves every κ.

use super::Form;
use crate::surface::HeightMap;
use std::array::from_fn;

const TERMS: usize = 6;
/// The factors of 1, x, y, x², xy and y².
type Quadratic = [f64; TERMS];

/// Removes the form from heights about their mean. Returns its radius, positive if it is convex.
pub(super) fn remove_form(map: &mut HeightMap, form: Form) -> Option<f64> {
    if form == Form::None {
        return None;
    }
    // Positions are from the centroid, which keeps the fit well conditioned on a small patch.
    let [mut count, mut sum_x, mut sum_y] = [0.0; 3];
    map.for_each_measured(|ix, iy, _| {
        [count, sum_x, sum_y] = [count + 1.0, sum_x + ix, sum_y + iy]
    });
    let (centre, dx, dy) = ([sum_x / count, sum_y / count], map.dx, map.dy);
    let terms = |ix: f64, iy: f64| -> Quadratic {
        let (x, y) = ((ix - centre[0]) * dx, (iy - centre[1]) * dy);
        match form {
            Form::Roller => [1.0, x, y, x * x, x * y, y * y],
            Form::Ball => [1.0, x, y, x * x + y * y, 0.0, 0.0],
            _ => [1.0, x, y, 0.0, 0.0, 0.0],
        }
    };

    let mut equations = [[0.0; TERMS + 2]; TERMS];
    map.for_each_measured(|ix, iy, z| {
        let t = terms(ix, iy);
        let all = [t[0], t[1], t[2], t[3], t[4], t[5], z, 0.5 * z * z];
        for (equation, term) in equations.iter_mut().zip(t) {
            equation.iter_mut().zip(all).for_each(|(sum, other)| *sum += term * other);
        }
    });
    let [of_height, of_square] = solve(equations);
    let quadratic = |kappa: f64| -> Quadratic { from_fn(|i| of_height[i] - kappa * of_square[i]) };
    let settled = (0..50).fold(0.0, |kappa, _| curvature(&quadratic(kappa)));
    // Heights as large as the radius are no cap of a sphere: they get a parabola.
    let is_cap = settled.abs() * map.reach() < 0.5;
    let kappa = if is_cap { settled } else { 0.0 };
    let p = quadratic(kappa);
    // Over the length of its gradient, the equation's residual is the distance from the form.
    let square = 1.0 - 2.0 * kappa * p[0] + p[1] * p[1] + p[2] * p[2];
    let gradient = if kappa != 0.0 && square > 0.0 { square.sqrt() } else { 1.0 };

    for (iy, row) in map.heights.0.chunks_mut(map.nx).enumerate() {
        for (ix, z) in row.iter_mut().enumerate() {
            let fitted: f64 = terms(ix as f64, iy as f64).iter().zip(p).map(|(t, c)| t * c).sum();
            *z = (*z - 0.5 * kappa * *z * *z - fitted) / gradient;
        }
    }
    Some(-gradient / curvature(&p)).filter(|radius| radius.abs() < MAX_RADIUS)
}

/// In m. Anything flatter is a plane with rounding errors.
const MAX_RADIUS: f64 = 1e6;

/// The principal curvature of greater size.
fn curvature(&[.., xx, xy, yy]: &Quadratic) -> f64 {
    (xx + yy) + (xx - yy).hypot(xy).copysign(xx + yy)
}

/// Solves normal equations with two right-hand sides. A term that the points cannot tell from
/// earlier ones, such as y on a profile, gets a factor of zero.
fn solve(mut equations: [[f64; TERMS + 2]; TERMS]) -> [Quadratic; 2] {
    let sizes: Quadratic = from_fn(|i| equations[i][i]);
    for (i, size) in sizes.into_iter().enumerate() {
        let pivot = equations[i][i];
        let unit = equations[i].map(|sum| if pivot > 1e-10 * size { sum / pivot } else { 0.0 });
        for equation in &mut equations {
            let factor = equation[i];
            equation.iter_mut().zip(unit).for_each(|(sum, part)| *sum -= factor * part);
        }
        equations[i] = unit;
    }
    [TERMS, TERMS + 1].map(|side| equations.map(|equation| equation[side]))
}
