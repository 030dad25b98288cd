//! The viscosity index of ASTM D2270, and the ISO grades. Viscosities here are in mm²/s.

use crate::base::numerics::roots::find_root;

/// From each ν₁₀₀ upward, the quadratics in it for ν₄₀ of the oils of index 0 and 100.
#[rustfmt::skip]
const REFERENCE_OILS: [(f64, [f64; 3], [f64; 3]); 16] = [
    (2.0, [1.14673, 1.7576, -0.109], [0.84155, 1.5521, -0.077]),
    (3.8, [3.38095, -15.4952, 33.196], [0.78571, 1.7929, -0.183]),
    (4.4, [2.5, -7.2143, 13.812], [0.82143, 1.5679, 0.119]),
    (5.0, [0.101, 16.635, -45.469], [0.04985, 9.1613, -18.557]),
    (6.4, [3.35714, -23.5643, 78.466], [0.22619, 7.7369, -16.656]),
    (7.0, [0.01191, 21.475, -72.870], [0.79762, -0.7321, 14.61]),
    (7.7, [0.41858, 16.1558, -56.040], [0.05794, 10.5156, -28.240]),
    (9.0, [0.88779, 7.5527, -16.600], [0.26665, 6.7015, -10.810]),
    (12.0, [0.7672, 10.7972, -38.180], [0.20073, 8.4658, -22.490]),
    (15.0, [0.97305, 5.3135, -2.200], [0.28889, 5.9741, -4.930]),
    (18.0, [0.97256, 5.25, -0.980], [0.24504, 7.416, -16.730]),
    (22.0, [0.91413, 7.4759, -21.820], [0.20323, 9.1267, -34.230]),
    (28.0, [0.87031, 9.7157, -50.770], [0.18411, 10.1015, -46.750]),
    (40.0, [0.84703, 12.6752, -133.310], [0.17029, 11.4866, -80.620]),
    (55.0, [0.85921, 11.1009, -83.19], [0.1713, 11.368, -76.940]),
    (70.0, [0.83531, 14.6731, -216.246], [0.16841, 11.8493, -96.947]),
];

/// The viscosity grades of ISO 3448.
pub const GRADES: [usize; 20] =
    [2, 3, 5, 7, 10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500, 2200, 3200];

/// ν₄₀ of a grade: its number, but for the four thinnest, whose numbers are rounded.
pub(super) fn grade_viscosity(grade: usize) -> Option<f64> {
    let place = GRADES.iter().position(|known| *known == grade)?;
    Some([2.2, 3.2, 4.6, 6.8].get(place).copied().unwrap_or(grade as f64))
}

/// None below ν₁₀₀ = 2, where the standard defines no index.
pub(super) fn viscosity_index(nu40: f64, nu100: f64) -> Option<f64> {
    let (_, low, high) = REFERENCE_OILS.iter().rfind(|row| nu100 >= row.0)?;
    let [low, high] = [low, high].map(|[a, b, c]| (a * nu100 + b) * nu100 + c);
    Some(if nu40 >= high {
        100.0 * (low - nu40) / (low - high)
    } else {
        100.0 + (10f64.powf((high / nu40).log(nu100)) - 1.0) / 0.00715
    })
}

/// ν₁₀₀ of an oil with this index. For one too thin to have an index, its line in Walther's chart
/// is taken as parallel to that of the thinnest grade that has this one.
pub(super) fn hot_viscosity(nu40: f64, index: f64) -> Option<f64> {
    by_the_standard(nu40, index).or_else(|| {
        let mut thicker = GRADES.into_iter().filter_map(grade_viscosity).filter(|nu| *nu > nu40);
        let (warm, hot) = thicker.find_map(|nu| Some((nu, by_the_standard(nu, index)?)))?;
        Some((nu40 + 0.7).powf((hot + 0.7).log(warm + 0.7)) - 0.7)
    })
}

fn by_the_standard(nu40: f64, index: f64) -> Option<f64> {
    let excess = |nu100| viscosity_index(nu40, nu100).unwrap_or(f64::NAN) - index;
    find_root(2.0, nu40.max(2.0), 1e-10, excess)
}
