use crate::support::{YASUTOMI, assert_close, log_uniform, sperka_oil};
use oilfilm::Lubricant;
use oilfilm::lubricant::*;

/// Published: Sperka et al. (2018), Table 3.
#[test]
fn sperkas_film_coefficients() {
    for (initial, film) in [(11e-9, 8.7e-9), (22e-9, 20.6e-9), (33e-9, 32.7e-9)] {
        for viscosity in [0.04, 0.05] {
            let fluid = Fluid::new(&Lubricant { viscosity, ..sperka_oil(initial) }).unwrap();
            assert_close(fluid.alpha_film, film, 0.015);
        }
    }
}

/// Exact: with z = 1/2 the integral is elementary (thesis, eqs. 3.54 and 3.58).
#[test]
fn roelands_alpha_star_matches_its_closed_form() {
    let sigma = 0.04_f64.ln() + 9.67;
    let fluid = Fluid::new(&sperka_oil(0.5 * sigma / 196e6)).unwrap();
    for pressure in [0.0, 3e8, 3e9] {
        let b = sigma * (1.0 + pressure / 196e6_f64).sqrt();
        assert_close(
            fluid.alpha_star_from(pressure),
            sigma * sigma / (2.0 * 196e6 * (b + 1.0)),
            1e-9,
        );
    }
}

#[test]
fn every_law_is_fitted_to_the_alpha_that_was_given() {
    let mut random = fastrand::Rng::with_seed(4);
    let laws = [
        PressureLaw::Barus,
        PressureLaw::Roelands(Roelands::default()),
        PressureLaw::Yasutomi(YASUTOMI),
    ];
    for pressure_law in laws.into_iter().cycle().take(300) {
        let alpha = log_uniform(&mut random, 1e-11, 1e-6);
        let oil = Lubricant {
            pressure_law,
            ..Lubricant::new(log_uniform(&mut random, 2e-4, 1e3), alpha)
        };
        assert_close(Fluid::new(&oil).unwrap().alpha_star, alpha, 1e-7);

        let fluid = Fluid::new(&Lubricant { alpha_kind: AlphaKind::Initial, ..oil }).unwrap();
        assert_close(fluid.log_viscosity_ratio(1.0), alpha, 1e-3);
        assert!(fluid.alpha_star.is_finite() && fluid.alpha_film.is_finite());
    }
}

/// Exact: eq. 2.11 by hand, and a plain trapezoid sum for α*.
#[test]
fn yasutomi_follows_its_equation() {
    let fluid =
        Fluid::new(&Lubricant::from_yasutomi(YASUTOMI, AlphaKind::Asymptotic).unwrap()).unwrap();
    assert_close(fluid.viscosity, 1e12 * (-2.3 * 16.0 * 113.15 / 135.15_f64).exp(), 1e-12);
    let free = (113.15 - 200.0 * 1.35_f64.ln()) * (1.0 - 0.2 * 8.5_f64.ln());
    let viscosity = fluid.viscosity * fluid.log_viscosity_ratio(5e8).exp();
    assert_close(viscosity, 1e12 * (-2.3 * 16.0 * free / (22.0 + free)).exp(), 1e-9);

    let fluidity = |i: i32| (-fluid.log_viscosity_ratio(1e4 * (f64::from(i) + 0.5))).exp();
    assert_close(fluid.alpha_star, 1.0 / (1e4 * (0..200_000).map(fluidity).sum::<f64>()), 1e-6);
    assert!(fluid.log_viscosity_ratio(5e9) > fluid.log_viscosity_ratio(2e9));
}

/// Exact: eq. 2.10 of the thesis by hand.
#[test]
fn roelands_temperature_term() {
    let temperature = Some(RoelandsTemperature { reference: 313.15, inlet: 353.15, s0: 1.1 });
    let pressure_law = PressureLaw::Roelands(Roelands { temperature, ..Roelands::default() });
    let fluid = Fluid::new(&Lubricant { pressure_law, ..Lubricant::new(0.04, 2e-8) }).unwrap();
    let exponent = (0.04_f64 / 6.315e-5).ln() * ((175.0 / 215.0_f64).powf(1.1) - 1.0);
    assert_close(fluid.viscosity, 0.04 * exponent.exp(), 1e-4);
}

#[test]
fn compressibility_is_the_slope_of_density() {
    let murnaghan = DensityLaw::Murnaghan { bulk_modulus: 1.5e9, bulk_modulus_slope: 10.0 };
    for law in [DensityLaw::DowsonHigginson, murnaghan] {
        assert_eq!(law.ratio(0.0), 1.0);
        let slope = (law.ratio(1e9 + 1e3) / law.ratio(1e9 - 1e3)).ln() / 2e3;
        assert_close(law.compressibility(1e9), slope, 1e-6);
    }
    assert_close(murnaghan.compressibility(1e9), 1.0 / 11.5e9, 1e-12);
    assert_close(DensityLaw::DowsonHigginson.ratio(5.9e8), 1.17, 1e-12);
}
