//! Viscosity and density against temperature, in SI.

use crate::base::{apply, output};

pub(crate) const ZERO_CELSIUS: f64 = 273.15;
pub(crate) const CENTISTOKES: f64 = 1e-6;
/// The two temperatures of a data sheet.
pub(super) const WARM_AND_HOT: [f64; 2] = [ZERO_CELSIUS + 40.0, ZERO_CELSIUS + 100.0];

/// The kinematic viscosity by ASTM D341, from those at 40 and 100 °C.
pub(super) fn walther(known: [f64; 2], temperature: f64) -> f64 {
    let [warm, hot] = known.map(|nu| {
        let nu = nu / CENTISTOKES;
        (nu + 0.7 + (-1.47 - 1.84 * nu - 0.51 * nu * nu).exp()).log10().log10()
    });
    let along = (temperature / WARM_AND_HOT[0]).log(WARM_AND_HOT[1] / WARM_AND_HOT[0]);
    let y = 10f64.powf(10f64.powf(warm + along * (hot - warm))) - 0.7;
    CENTISTOKES * (y - (-0.7487 + y * (-3.295 + y * (0.6119 - 0.3193 * y))).exp())
}

/// The density by ASTM D1250, from that at 15 °C.
pub(super) fn density(at_15: f64, temperature: f64) -> f64 {
    let expansion = 0.6278 / at_15 * (temperature - ZERO_CELSIUS - 15.0);
    at_15 * (-expansion * (1.0 + 0.8 * expansion)).exp()
}

/// Vogel's law η = a exp(b/(T − c)): Gyimah et al., eq. 1.
#[apply(output!)]
#[derive(Copy)]
pub struct Vogel {
    /// Pa·s.
    pub a: f64,
    /// K.
    pub b: f64,
    /// K.
    pub c: f64,
}

impl Vogel {
    /// Through three pairs of temperature and dynamic viscosity, if they thin ever more slowly.
    pub(super) fn through(mut points: [[f64; 2]; 3]) -> Option<Self> {
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let [[t1, y1], [t2, y2], [t3, y3]] = points.map(|[t, viscosity]| [t, viscosity.ln()]);
        let [cold_slope, hot_slope] = [(y1 - y2) / (t2 - t1), (y2 - y3) / (t3 - t2)];
        let c = (cold_slope * t1 - hot_slope * t3) / (cold_slope - hot_slope);
        let b = cold_slope * (t1 - c) * (t2 - c);
        let a = (y1 - b / (t1 - c)).exp();
        (hot_slope > 0.0 && cold_slope > hot_slope && a.is_normal()).then_some(Self { a, b, c })
    }

    /// Infinite at c and below.
    pub(super) fn viscosity(&self, temperature: f64) -> f64 {
        self.a * (self.b / (temperature - self.c).max(0.0)).exp()
    }
}
