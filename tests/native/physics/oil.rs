use crate::support::{assert_close, assert_rounds_to, ball, log_uniform, moes_contact, read};
use oilfilm::corrections::*;
use oilfilm::design::{Goal, Question, Unknown, estimate_for, solve_for};
use oilfilm::lubricant::oil::{DataSheet, Oil};
use oilfilm::real_oil::{Heat, RealOil, Supply};
use oilfilm::{Contact, Geometry, Lubricant, film, hertz, oil, simulate};
use serde_json::{Value, json};

fn sheet(changes: Value) -> oilfilm::Result<DataSheet> {
    let mut all = json!({"density15": "870 kg/m3", "temperature": "60 °C"});
    all.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    read(&all)
}

fn properties(changes: Value) -> Oil {
    oil(&sheet(changes).unwrap()).unwrap().result
}

/// Computed from the formulas of ASTM D341 and D1250; not examples of theirs. Invariants: the unit
/// of temperature does not matter, and the curve passes through its data.
#[test]
fn viscosity_and_density_follow_the_standards_formulas() {
    let at = |t| properties(json!({"nu40": "32 cSt", "nu100": "5,4 mm²/s", "temperature": t}));
    assert_rounds_to(
        [1e6 * at("60 °C").kinematic_viscosity, at("80 °C").density],
        ["15.186", "828.7"],
    );
    assert_close(at("140 °F").kinematic_viscosity, at("60 °C").kinematic_viscosity, 1e-12);
    assert_close(at("313.15 K").kinematic_viscosity, 32e-6, 1e-6);
}

/// Published: the examples of ASTM D2270, at second hand.
#[test]
fn the_viscosity_index_gives_the_standards_examples() {
    for (nu40, nu100, index) in
        [(73.3e-6, 8.86e-6, 92.0), (22.83e-6, 5.05e-6, 156.0), (53.47e-6, 7.8e-6, 111.0)]
    {
        assert_eq!(
            properties(json!({"nu40": nu40, "nu100": nu100})).viscosity_index.unwrap().round(),
            index
        );
    }
}

/// Computed from the formula of ISO/TS 6336-22, for η₃₈ = 0.1 Pa·s at 70 °C.
#[test]
fn alpha_follows_the_family() {
    let point = |t: f64, viscosity: f64| json!({"temperature": t + 273.15, "viscosity": viscosity});
    let points = [point(38.0, 0.1), point(70.0, 0.025), point(100.0, 0.01)];
    for (family, alpha) in [("mineral", "16.452"), ("pao", "11.017"), ("PAG", "8.186")] {
        let found = properties(json!({"points": points, "family": family, "temperature": "70 °C"}));
        assert_rounds_to([1e9 * found.alpha], [alpha]);
        assert_close(found.viscosity, 0.025, 1e-12);
        assert!(found.notes[0].text.contains("40 to 50 %"));
    }
}

/// Exact: three points of a Vogel law give it back, in any order.
#[test]
fn vogels_law_is_recovered() {
    let points = [350.0, 290.0, 320.0]
        .map(|t: f64| json!({"temperature": t, "viscosity": 6e-5 * (950.0 / (t - 170.0)).exp()}));
    let found = properties(json!({"points": points}));
    let vogel = found.vogel.unwrap();
    for (value, exact) in [
        (vogel.a, 6e-5),
        (vogel.b, 950.0),
        (vogel.c, 170.0),
        (found.beta, 950.0 / 163.15f64.powi(2)),
    ] {
        assert_close(value, exact, 1e-6);
    }
}

/// Invariants. The 6.8 mm²/s of VG 7 and the 2.2 of VG 2 are published.
#[test]
fn a_grade_and_an_index_give_that_index_and_thin_with_heat() {
    for grade in [json!(15), json!("VG 68"), json!("iso vg1500")] {
        for index in [0.5, 95.0, 140.0, 250.0] {
            let at = |t: f64| {
                properties(json!({"grade": grade, "viscosityIndex": index, "temperature": t}))
            };
            assert!((at(300.0).viscosity_index.unwrap() - index).abs() < 0.5);
            assert!(
                [260.0, 300.0, 400.0, 520.0]
                    .map(at)
                    .is_sorted_by(|a, b| a.viscosity > b.viscosity && a.alpha > b.alpha)
            );
        }
    }
    assert_close(properties(json!({"grade": 7, "nu100": "2 cSt"})).nu40, 6.8e-6, 1e-12);
    assert_close(properties(json!({"grade": 2, "viscosityIndex": 100})).nu40, 2.2e-6, 1e-12);
}

#[test]
fn impossible_sheets_name_their_field_within_a_lubricant_too() {
    for (changes, field) in [
        (json!({"nu40": 32, "nu100": 5.4}), "nu40"),
        (json!({"nu40": "5 cSt", "nu100": "32 cSt"}), "nu100"),
        (json!({"grade": 70, "viscosityIndex": 100}), "grade"),
        (json!({"grade": 68, "viscosityIndex": 5000}), "viscosityIndex"),
        (json!({"grade": 68, "viscosityIndex": 100, "temperature": 70}), "temperature"),
    ] {
        assert_eq!(sheet(changes).and_then(|sheet| oil(&sheet)).unwrap_err().field, field);
    }
    let lubricant = json!({"dataSheet": {"grade": 68, "viscosityIndex": 100, "density15": 0.87, "temperature": 340}});
    let contact = json!({"geometry": {"kind": "point", "rx": 1, "ry": 1}, "modulus": 2e11, "load": 1, "u1": 1, "u2": 1, "lubricant": lubricant});
    assert_eq!(read::<Contact>(&contact).unwrap_err().field, "lubricant.dataSheet.density15");
}

fn factor(contact: &Contact, options: CorrectionOptions, index: usize) -> Factor {
    corrections(contact, &options).unwrap().factors.remove(index)
}

/// Computed from the three formulas, at a thermal load of 1.
#[test]
fn heating_factors_hold() {
    let mut heat = Heat::default();
    (heat.conductivity, heat.beta) = (Some(0.1), Some(0.025));
    let options = CorrectionOptions { heating: Some(heat), ..Default::default() };
    let rolling = Contact { u1: 10.0, u2: 10.0, ..ball() };
    let sliding = Contact { u1: 7.5, u2: 12.5, ..ball() };
    let wilson = [rolling, sliding].map(|contact| factor(&contact, options, 1).central.unwrap());
    assert_rounds_to(wilson, ["0.806", "0.422"]);
    assert_close(factor(&rolling, options, 0).central.unwrap(), 0.8434, 1e-4);
    let strain = hertz(&rolling).unwrap().max_pressure / 226e9;
    assert_close(
        factor(&rolling, options, 2).central.unwrap(),
        (1.0 - 13.2 * strain) / 1.213,
        1e-12,
    );
    assert_eq!(factor(&Contact { u1: 900.0, u2: 900.0, ..ball() }, options, 2).central, None);
}

/// Exact limits: all of a thin layer passes, compressed; a thick one floods.
#[test]
fn starvation_has_its_limits() {
    let with = |oil_layer| {
        let mut supply = Supply::new(oil_layer);
        supply.exponent = Some(3.0);
        let options = CorrectionOptions {
            starvation: Some(supply),
            central: Some(2e-7),
            ..Default::default()
        };
        factor(&ball(), options, 0).central.unwrap()
    };
    let compression = ball().lubricant.density_law.ratio(hertz(&ball()).unwrap().max_pressure);
    assert_close(with(1e-9) * 2e-7, 1e-9 / compression, 1e-6);
    assert_close(with(2e-7 * compression), 0.5f64.cbrt(), 1e-12);
    assert_close(with(1e-3), 1.0, 1e-9);
}

/// Published: the rough row of the table in Masjedi and Khonsari (2012).
#[test]
fn roughness_terms_give_the_published_row() {
    let (rx, modulus) = (0.02, 228e9);
    let speed = 1e-11 * modulus * rx / 0.05;
    let contact = Contact {
        geometry: Geometry::Line { rx, length: 0.01 },
        modulus,
        load: 1e-4 * modulus * rx * 0.01,
        u1: speed,
        u2: speed,
        lubricant: Lubricant::new(0.05, 4500.0 / modulus),
        roughness: Some(2e-5 * rx),
    };
    let options = CorrectionOptions { hardness: Some(0.01 * modulus), ..Default::default() };
    let (smooth, rough) = (
        crate::support::model(&contact, "masjedi-khonsari-2012"),
        corrections(&contact, &options).unwrap(),
    );
    let films = [
        smooth.central.unwrap() * rough.factors[0].central.unwrap(),
        smooth.minimum.unwrap() * rough.factors[0].minimum.unwrap(),
    ];
    assert_close(films[0] / rx, 2.03e-5, 0.002);
    assert_close(films[1] / rx, 1.90e-5, 0.002);
    assert_close(rough.asperity_share.unwrap(), 0.1835, 0.002);
    assert_eq!(factor(&ball(), options, 0).central, None);
}

fn put_back(contact: &Contact, unknown: Unknown, value: f64) -> Contact {
    let mut answer = *contact;
    match unknown {
        Unknown::Speed => [answer.u1, answer.u2] = [value; 2],
        Unknown::Viscosity => answer.lubricant.viscosity = value,
        Unknown::Load => answer.load = value,
        Unknown::Temperature => {
            let sheet = DataSheet { temperature: value, ..contact.lubricant.data_sheet().unwrap() };
            answer.lubricant = contact.lubricant.with_data_sheet(sheet).unwrap();
        }
    }
    answer
}

const UNKNOWNS: [Unknown; 4] =
    [Unknown::Speed, Unknown::Viscosity, Unknown::Temperature, Unknown::Load];

fn graded() -> Lubricant {
    ball()
        .lubricant
        .with_data_sheet(sheet(json!({"grade": 68, "viscosityIndex": 100})).unwrap())
        .unwrap()
}

fn ideal_question(unknown: Unknown, goal: Goal) -> Question {
    let mut question = Question::new(unknown, goal);
    question.oil = RealOil::IDEAL;
    question
}

/// Invariant.
#[test]
fn each_inverse_answer_gives_its_target() {
    let mut random = fastrand::Rng::with_seed(9);
    let mut answered = 0;
    for i in 0..48 {
        let [m, l, wish] = [(10.0, 300.0), (5.0, 15.0), (0.85, 1.5)]
            .map(|(low, high)| log_uniform(&mut random, low, high));
        let contact = Contact {
            roughness: Some(5e-8),
            ..moes_contact(m, l, [0.0, 0.2, 1.0][i % 3], graded())
        };
        let (unknown, lambda) = (UNKNOWNS[i % 4], wish * film(&contact).unwrap().lambda.unwrap());
        let design = estimate_for(&contact, &Question::new(unknown, Goal::Lambda(lambda))).unwrap();
        match design.value {
            Some(value) => assert_close(
                film(&put_back(&contact, unknown, value)).unwrap().lambda.unwrap(),
                lambda,
                1e-6,
            ),
            None => assert!(!design.notes.is_empty()),
        }
        answered += usize::from(design.value.is_some());
    }
    assert!(answered >= 40, "{answered}");
}

/// Invariant.
#[test]
fn so_does_the_solvers_and_an_impossible_target_has_none() {
    let contact = Contact { lubricant: graded(), ..ball() };
    for unknown in UNKNOWNS {
        let design = solve_for(&contact, &ideal_question(unknown, Goal::Central(220e-9))).unwrap();
        let solution =
            simulate(&put_back(&contact, unknown, design.value.unwrap()), &RealOil::IDEAL.into())
                .unwrap();
        assert_close(solution.central.unwrap(), 220e-9, 0.01);
        assert!(solution.central.unwrap() >= 220e-9, "{unknown:?} gives too thin a film");
    }
    let hopeless =
        estimate_for(&contact, &ideal_question(Unknown::Load, Goal::Minimum(1e-9))).unwrap();
    assert!(hopeless.value.is_none() && hopeless.notes[0].text.contains("no limit to find"));
}

/// Invariant: from an oil's viscosity, the way back leads to that oil.
#[test]
fn one_viscosity_leads_back_to_its_data_sheet_and_grade() {
    let like = |known| oilfilm::lubricant::oil::like_oil(&read(&known).unwrap());
    for (grade, family) in [(3, "mineral"), (46, "mineral"), (220, "pao"), (1000, "pag")] {
        let own = properties(json!({"grade": grade, "family": family}));
        let known = |viscosity: f64| json!({"viscosity": viscosity, "temperature": "60 °C", "family": family, "density15": 870});
        let same = like(known(own.viscosity)).unwrap();
        assert_close(same.nu40, own.nu40, 1e-8);
        assert_close(same.nu100, own.nu100, 1e-8);

        let near = like(known(1.1 * own.viscosity)).unwrap();
        let temperature = near.grade_temperature;
        let cooler =
            properties(json!({"grade": grade, "family": family, "temperature": temperature}));
        assert_eq!(near.grade, grade);
        assert_close(cooler.viscosity, 1.1 * own.viscosity, 1e-6);
    }
    let refused = like(json!({"viscosity": 1e-4, "temperature": "60 °C"})).unwrap_err();
    assert_eq!(refused.field, "viscosity");
}
