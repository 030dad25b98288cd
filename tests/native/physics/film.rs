use crate::support::{texts, *};
use oilfilm::contact::Regime;
use oilfilm::film::{LambdaBand, SweepOptions, SweepVariable, Trust};
use oilfilm::lubricant::DensityLaw;
use oilfilm::maps::{MapOptions, kapitza_map};
use oilfilm::{Contact, Geometry, Lubricant, Source, Theory, film, film_sweep, hertz, parameters};

/// A contact with Dowson's groups; a line if it has no ellipticity.
fn dowson_contact(ellipticity: Option<f64>, [u, g, w]: [f64; 3]) -> Contact {
    let (rx, modulus, viscosity) = (0.01, 220e9, 0.04);
    let speed = u * modulus * rx / viscosity;
    let mut contact = Contact {
        geometry: Geometry::Line { rx, length: rx },
        modulus,
        load: w * modulus * rx * rx,
        u1: speed,
        u2: speed,
        lubricant: Lubricant::new(viscosity, g / modulus),
        roughness: None,
    };
    if let Some(k) = ellipticity {
        let mut ry = rx;
        for _ in 0..40 {
            contact.geometry = Geometry::Point { rx, ry };
            ry *= (k / hertz(&contact).unwrap().ellipticity.unwrap()).powf(1.5);
        }
    }
    contact
}

/// Published: the formula columns of Hamrock and Dowson's 34 cases. Greenwood (§4.4) puts his fit
/// within 6 % of their solutions, and their formula within 10 %.
#[test]
fn hamrock_and_dowsons_cases() {
    for row in rows(include_str!("../../data/hamrock-dowson-1977.csv")) {
        let contact = dowson_contact(Some(row.number("k")), ["U", "G", "W"].map(|c| row.number(c)));
        let result = model(&contact, "hamrock-dowson-1977");
        assert_close(result.central.unwrap() / 0.01, row.number("hc_over_rx_formula"), 0.002);
        assert_close(result.minimum.unwrap() / 0.01, row.number("hmin_over_rx_formula"), 0.002);
        assert_eq!(result.in_range, Some(true));

        let greenwood = model(&contact, "greenwood-2020");
        assert_close(greenwood.central.unwrap(), result.central.unwrap(), 0.16);
        assert_eq!(greenwood.in_range, Some(true));
    }
}

/// Published: Greenwood (2020), §5.2, as 3.76 % and 3.52 %. Sperka's Table 5 has 0.038.
#[test]
fn ratio_formulas_fit_sperkas_table() {
    let table = rows(include_str!("../../data/sperka-2018-table-a2.csv"));
    for (id, published, own) in
        [("sperka-2018", 0.0376, "0.0368"), ("greenwood-2020-ratio", 0.0352, "0.0352")]
    {
        let squares = table.iter().map(|row| {
            let contact = moes_contact(row.number("M"), row.number("L"), 1.0, sperka_oil(22e-9));
            (model(&contact, id).ratio.unwrap() - row.number("hc_over_hmin")).powi(2)
        });
        let error = (squares.sum::<f64>() / table.len() as f64).sqrt();
        assert_rounds_to([error], [own]);
        assert!((error - published).abs() <= 0.001, "{id}: {error}");
    }
}

/// Published: Greenwood (2020), §1.1, where 4.895 η u R / w is 0.027 µm, printed as 0.03.
#[test]
fn greenwoods_martin_example() {
    let geometry = Geometry::Line { rx: 0.02, length: 1.0 };
    let lubricant = Lubricant::new(0.07, 2e-8);
    let contact = Contact { geometry, load: 5e5, u1: 2.0, u2: 2.0, lubricant, ..ball() };
    let minimum = model(&contact, "martin-1916").minimum.unwrap();
    assert_eq!((minimum * 1e8).round(), 3.0);
    assert_close(minimum, 4.895 * 0.07 * 2.0 * 0.02 / 5e5, 1e-4);
}

/// Published: the smooth row of the table in Masjedi and Khonsari (2012).
#[test]
fn masjedi_and_khonsaris_line_case() {
    let result = model(&dowson_contact(None, [1e-11, 4500.0, 1e-4]), "masjedi-khonsari-2012");
    assert_close(result.central.unwrap() / 0.01, 1.76e-5, 0.02);
    assert_close(result.minimum.unwrap() / 0.01, 1.55e-5, 0.02);
}

/// Published: Lugt, Grease Lubrication in Rolling Bearings (2013), §9.3.1.
#[test]
fn nijenbanning_on_a_6204_bearing() {
    let contact = Contact {
        geometry: Geometry::Point { rx: 0.00303, ry: 0.179 },
        load: 185.0,
        u1: 8.29,
        u2: 8.29,
        lubricant: Lubricant::new(0.0267, 16e-9),
        ..ball()
    };
    let groups = parameters(&contact).unwrap();
    assert_close(groups.m.unwrap(), 696.0, 0.005);
    assert_close(groups.l, 18.3, 0.005);
    assert_close(model(&contact, "nijenbanning-1994").central.unwrap(), 0.665e-6, 0.005);
}

/// Computed from the printed inputs: figures where `docs/reference/papers.md` departs from a paper.
#[test]
fn misprinted_groups_and_constants() {
    // Wheeler's Table 1.
    for (load, speed, printed) in [
        (120.0, 2.0, 51.0),
        (800.0, 0.5, 962.0),
        (800.0, 2.0, 340.0),
        (800.0, 10.0, 102.0),
        (2500.0, 2.0, 1062.0),
    ] {
        let contact = Contact {
            geometry: Geometry::Point { rx: 0.08, ry: 0.08 },
            modulus: 210e9 / 0.91,
            load,
            u1: speed,
            u2: speed,
            lubricant: Lubricant::new(0.008, 20e-9),
            roughness: None,
        };
        let m = parameters(&contact).unwrap().m.unwrap();
        assert_rounds_to([100.0 * (1.0 - printed / m)], ["5"]);
    }
    // Greenwood's §4.4 and §4.2.
    let at = |k| parameters(&dowson_contact(Some(k), [0.1683e-11, 4522.0, 0.1106e-6])).unwrap().p;
    assert_rounds_to([at(1.0), at(8.0)], ["7.9", "3.4"]);
    let roller = moes_contact(1.0, 2.0, 0.0, sperka_oil(22e-9));
    let groups = parameters(&roller).unwrap();
    let martin = model(&roller, "martin-1916").minimum.unwrap() / groups.kapitza_scale;
    assert_rounds_to([martin * groups.p.powi(2) / groups.s.powf(4.0 / 3.0)], ["0.779"]);
}

/// Published: a soft circle tends to H = 2.42 M^(−2/15), as in Lugt (2013), eq. 9.53. Wheeler's
/// misprint gives 2.02.
#[test]
fn nijenbannings_elastic_isoviscous_asymptote() {
    let contact = moes_contact(1e9, 0.0, 1.0, sperka_oil(22e-9));
    let central = model(&contact, "nijenbanning-1994").central.unwrap();
    let scaled = central / parameters(&contact).unwrap().moes_scale;
    assert_close(scaled, 2.42 * 1e9f64.powf(-2.0 / 15.0), 0.002);
}

/// Published: nodes of the three tables in Wheeler's appendix.
#[test]
fn nijenbannings_ratio_tables() {
    let ratio =
        |m, l, d| model(&moes_contact(m, l, d, sperka_oil(22e-9)), "nijenbanning-1994").ratio;
    for (m, l, d, expected) in [
        (1000.0, 5.0, 1.0, 3.43),
        (1.0, 0.0, 1.0, 1.2645),
        (200.0, 2.5, 0.4, 1.6),
        (10.0, 25.0, 0.2, 1.3),
    ] {
        assert_close(ratio(m, l, d).unwrap(), expected, 1e-9);
    }
    assert_eq!([ratio(1100.0, 5.0, 1.0), ratio(5.0, 25.0, 0.2), ratio(50.0, 5.0, 0.1)], [None; 3]);
}

/// Exact limits: the blends end in Martin's and Gatcombe's films, and Kapitza's sphere has
/// h/R = 2 (12π/5)² (U/W)².
#[test]
fn rigid_limits() {
    let oil = sperka_oil(22e-9);
    let central = |contact: &Contact, id| model(contact, id).central.unwrap();
    let rigid = moes_contact(1e-3, 0.0, 0.0, oil);
    assert_close(central(&rigid, "moes-1992"), central(&rigid, "martin-1916"), 1e-3);
    let stiffened = moes_contact(0.1, 1e4, 0.0, Lubricant::new(0.04, 1e-5));
    assert_close(central(&stiffened, "moes-1992"), central(&stiffened, "gatcombe-1945"), 0.01);

    let sphere = moes_contact(0.1, 0.0, 1.0, oil);
    let groups = parameters(&sphere).unwrap();
    assert_close(
        central(&sphere, "kapitza-1955"),
        0.0125 * 113.698 * (groups.u / groups.w).powi(2),
        1e-5,
    );
}

/// Exact: the relations between the three sets of groups.
#[test]
fn groups_agree_with_each_other() {
    use std::f64::consts::PI;
    for (d, p) in [(0.0, 8.0 * (50.0 / (2.0 * PI)).sqrt()), (1.0, 8.0 / PI * 75_f64.cbrt())] {
        let groups = parameters(&moes_contact(50.0, 8.0, d, sperka_oil(22e-9))).unwrap();
        assert_close(groups.p, p, 1e-12);
        assert_close(groups.s, 8.0 / 2_f64.powf(0.25), 1e-12);
        assert_close(groups.kapitza_scale / groups.moes_scale, 4_f64.powf(2.0 / 3.0), 1e-12);
    }
}

#[test]
fn past_our_fit_the_recommendation_follows_the_regime_and_the_shape() {
    use Regime::*;
    for (m, l, d, regime, source, trust) in [
        (200.0, 10.0, 1.0, ElasticPiezoviscous, "sperka-2018", Trust::Good),
        (3000.0, 10.0, 1.0, ElasticPiezoviscous, "sperka-2018", Trust::Rough),
        (200.0, 10.0, 0.2, ElasticPiezoviscous, "masjedi-khonsari-2015", Trust::Good),
        (200.0, 10.0, 5.0, ElasticPiezoviscous, "chittenden-1985", Trust::Unreliable),
        (30.0, 10.0, 0.0, ElasticPiezoviscous, "masjedi-khonsari-2012", Trust::Good),
        (50.0, 0.0, 1.0, ElasticIsoviscous, "nijenbanning-1994", Trust::Rough),
        (0.5, 1.0, 1.0, RigidIsoviscous, "nijenbanning-1994", Trust::Rough),
        (0.8, 25.0, 0.0, RigidPiezoviscous, "moes-1992", Trust::Rough),
    ] {
        // No formula knows the density, and the fit covers none that rises so far.
        let density_law = DensityLaw::Murnaghan { bulk_modulus: 1e7, bulk_modulus_slope: 2.0 };
        let contact = moes_contact(m, l, d, Lubricant { density_law, ..sperka_oil(22e-9) });
        assert_eq!(parameters(&contact).unwrap().regime, Some(regime));
        let choice = film(&contact).unwrap().recommendation;
        assert_eq!((choice.minimum_model, choice.trust), (Some(source), trust));
        assert_eq!(choice.reason.contains("No formula is reliable"), d > 1.0);
    }
}

/// Measured here: the recommendation against the solver, in per cent, for an ellipse that is too
/// wide for our fit.
#[test]
fn a_very_wide_ellipse_gets_too_thick_a_central_film() {
    let errors = |options: MapOptions| {
        let [formula, solver] = [Source::Estimate, Source::Solver]
            .map(Theory::Own)
            .map(|source| kapitza_map(&MapOptions { source, ..options.clone() }).unwrap());
        [(formula.central, solver.central), (formula.minimum, solver.minimum)].map(|(own, best)| {
            let solved = own.iter().zip(best.iter()).filter(|(_, best)| !best.is_nan());
            solved.map(|(own, best)| 100.0 * (own / best - 1.0)).collect::<Vec<_>>()
        })
    };
    let plane = MapOptions {
        radius_ratio: Some(0.003),
        ranges: [[10.0, 45.0], [5.0, 16.0]],
        size: [3, 3],
        ..MapOptions::default()
    };
    let [central, minimum] = errors(plane.clone());
    assert!(central.len() >= 8 && minimum.len() >= 8);
    assert_rounds_to(span(central), ["18", "33"]);
    assert_rounds_to(span(minimum), ["-6", "-2"]);

    let worst = MapOptions { only: Some(vec![8]), ..plane };
    let lubricant = Lubricant { density_law: DensityLaw::Incompressible, ..worst.lubricant };
    let both = [worst.clone(), MapOptions { lubricant, ..worst }];
    assert_rounds_to(both.map(|options| errors(options)[0][0]), ["33", "8"]);
}

#[test]
fn a_model_says_when_it_is_out_of_range_or_has_none() {
    let contact = moes_contact(2000.0, 10.0, 1.0, sperka_oil(22e-9));
    let sperka = model(&contact, "sperka-2018");
    assert_eq!(sperka.in_range, Some(false));
    assert_eq!(sperka.notes[0].text, "Outside its fitted range: M is 2000, not 2 to 1000.");
    let evans = model(&contact, "evans-snidle-1981");
    assert_eq!(evans.in_range, None);
    assert_eq!(texts(&evans.notes), ["The sources used here give no fitted range for it."]);
}

#[test]
fn lambda_has_its_usual_bands() {
    let minimum = film(&ball()).unwrap().minimum;
    let at = |rq| film(&Contact { roughness: Some(rq), ..ball() }).unwrap().lambda_ratio;
    for (value, band) in
        [(0.9, LambdaBand::Boundary), (2.9, LambdaBand::Mixed), (3.1, LambdaBand::FullFilm)]
    {
        let lambda = at(minimum / value).unwrap();
        assert_close(lambda.value, value, 1e-12);
        assert_eq!(lambda.band, band);
    }
    assert!(at(0.0).is_none());
}

#[test]
fn a_sweep_equals_the_films_of_the_varied_contacts() {
    let thicker = Lubricant::new(0.4, 22e-9);
    for base in [ball(), Contact { geometry: Geometry::Line { rx: 0.01, length: 1e-4 }, ..ball() }]
    {
        for (variable, tenfold) in [
            (SweepVariable::Speed, Contact { u1: 10.0, u2: 10.0, ..base }),
            (SweepVariable::Load, Contact { load: 500.0, ..base }),
            (SweepVariable::Viscosity, Contact { lubricant: thicker, ..base }),
        ] {
            let sweep =
                film_sweep(&base, &SweepOptions { variable, ..SweepOptions::default() }).unwrap();
            for (curve, model) in sweep.curves.iter().zip(film(&tenfold).unwrap().result.models) {
                match model.central {
                    Some(central) => assert_close(curve.central[40], central, 1e-9),
                    None => assert!(curve.central[40].is_nan()),
                }
            }
        }
    }
}
