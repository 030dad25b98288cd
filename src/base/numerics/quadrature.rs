//! Gauss-Legendre quadrature.

/// The positive nodes of the eight-point rule on −1..1, with their weights.
const RULE: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];

/// The nodes and weights of the eight-point rule on `panels` equal parts of `from..to`.
pub fn nodes(from: f64, to: f64, panels: usize) -> impl Iterator<Item = (f64, f64)> {
    let half = 0.5 * (to - from) / panels as f64;
    (0..panels).flat_map(move |panel| {
        let middle = from + (2 * panel + 1) as f64 * half;
        RULE.into_iter()
            .flat_map(move |(x, w)| [(middle - half * x, half * w), (middle + half * x, half * w)])
    })
}

/// The integral of a smooth function. It is never evaluated at the ends.
pub fn integrate(from: f64, to: f64, panels: usize, f: impl Fn(f64) -> f64) -> f64 {
    nodes(from, to, panels).map(|(x, weight)| weight * f(x)).sum()
}
