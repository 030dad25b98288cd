//! Removing a plane, a sphere or a cylinder by least squares.
//!
//! A sphere or cylinder is z − κz²/2 = p(x, y), with p a quadratic of curvature κ. That is exact
//! where a parabola would leave hundreds of nanometres on a small ball, and it is linear for a given
//! κ, so one pass over the points serves every κ.

use super::Form;
use crate::base::numerics::linear::solve_normal;
use crate::physics::surface::HeightMap;

const TERMS: usize = 6;
/// The factors of 1, x, y, x², xy and y².
type Quadratic = [f64; TERMS];

/// A form that has been fitted to a surface.
pub(super) struct Fitted {
    form: Form,
    /// Positions are from the centroid, which keeps the fit well conditioned on a small patch.
    centre: [f64; 2],
    steps: [f64; 2],
    kappa: f64,
    p: Quadratic,
}

impl Fitted {
    /// For heights about their mean.
    pub fn new(map: &HeightMap, form: Form) -> Self {
        let [mut count, mut sum_x, mut sum_y] = [0.0; 3];
        map.for_each_measured(|ix, iy, _| {
            [count, sum_x, sum_y] = [count + 1.0, sum_x + ix, sum_y + iy]
        });
        let (centre, steps) = ([sum_x / count, sum_y / count], [map.dx, map.dy]);
        let flat = Self { form, centre, steps, kappa: 0.0, p: [0.0; TERMS] };

        let mut equations = [[0.0; TERMS + 2]; TERMS];
        map.for_each_measured(|ix, iy, z| {
            let t = flat.terms(ix, iy);
            let all = [t[0], t[1], t[2], t[3], t[4], t[5], z, 0.5 * z * z];
            for (equation, term) in equations.iter_mut().zip(t) {
                equation.iter_mut().zip(all).for_each(|(sum, other)| *sum += term * other);
            }
        });
        let solved = solve_normal(equations);
        let quadratic = |kappa: f64| solved.map(|row| row[TERMS] - kappa * row[TERMS + 1]);
        let settled = (0..50).fold(0.0, |kappa, _| curvature(&quadratic(kappa)));
        // Heights as large as the radius are no cap of a sphere: they get a parabola.
        let is_cap = settled.abs() * map.reach() < 0.5;
        let kappa = if is_cap { settled } else { 0.0 };
        Self { kappa, p: quadratic(kappa), ..flat }
    }

    fn terms(&self, ix: f64, iy: f64) -> Quadratic {
        let (x, y) = ((ix - self.centre[0]) * self.steps[0], (iy - self.centre[1]) * self.steps[1]);
        match self.form {
            Form::Roller => [1.0, x, y, x * x, x * y, y * y],
            Form::Ball => [1.0, x, y, x * x + y * y, 0.0, 0.0],
            _ => [1.0, x, y, 0.0, 0.0, 0.0],
        }
    }

    fn quadratic(&self, ix: f64, iy: f64) -> f64 {
        self.terms(ix, iy).iter().zip(self.p).map(|(term, factor)| term * factor).sum()
    }

    /// The form's own height at a point.
    pub fn height(&self, ix: f64, iy: f64) -> f64 {
        let p = self.quadratic(ix, iy);
        2.0 * p / (1.0 + (1.0 - 2.0 * self.kappa * p).max(0.0).sqrt())
    }
}

/// Removes the form from heights about their mean. Returns its radius, positive if it is convex.
pub(super) fn remove_form(map: &mut HeightMap, form: Form) -> Option<f64> {
    if form == Form::None {
        return None;
    }
    let fitted = Fitted::new(map, form);
    let Fitted { kappa, p, .. } = fitted;
    // Over the length of its gradient, the equation's residual is the distance from the form.
    let square = 1.0 - 2.0 * kappa * p[0] + p[1] * p[1] + p[2] * p[2];
    let gradient = if kappa != 0.0 && square > 0.0 { square.sqrt() } else { 1.0 };
    map.change_each(|ix, iy, z| (z - 0.5 * kappa * z * z - fitted.quadratic(ix, iy)) / gradient);
    Some(-gradient / curvature(&p)).filter(|radius| radius.abs() < MAX_RADIUS)
}

/// In m. Anything flatter is a plane with rounding errors.
const MAX_RADIUS: f64 = 1e6;

/// The principal curvature of greater size.
fn curvature(&[.., xx, xy, yy]: &Quadratic) -> f64 {
    (xx + yy) + (xx - yy).hypot(xy).copysign(xx + yy)
}
