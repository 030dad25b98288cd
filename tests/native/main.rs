//! The native tests, in the layers of `src/`. Each says whether its expected numbers are
//! published, exact or invariants.

#[path = "../files/mod.rs"]
mod files;
mod fit_cases;
mod layers;
mod support;
mod sweeps;

mod base {
    mod input;
    mod notes;
    mod typed;
    mod units;
}

mod physics {
    mod cutoffs;
    mod decay;
    mod eyring_fit;
    mod film;
    mod finish;
    mod fit;
    mod fluids;
    mod heating;
    mod hertz;
    mod inlet;
    mod lubricant;
    mod micro;
    mod oil;
    mod optics;
    mod parameters;
    mod registry;
    mod roughness;
    mod traction;
    mod waviness;
}

mod solver {
    mod cases;
    mod explanation;
    mod fit_validation;
    mod follow;
    mod passage;
    mod passage_cases;
    mod passage_surface;
    mod passage_validation;
    pub mod real_cases;
    mod real_oil;
    mod real_validation;
    mod solution;
    mod starvation;
    mod validation;
}

mod formats {
    mod colours;
    mod films;
    mod picture;
    mod rigs;
    mod surface;
    mod workbooks;
}

mod studies {
    mod batch;
    mod bearing_lists;
    mod bearings;
    mod designations;
    mod gears;
    mod grades;
    mod machine;
    mod maps;
    mod measurement;
    mod real_oil;
    mod stribeck;
    mod subsurface;
}

mod chart {
    mod animation;
    mod color_map;
    mod figure;
    mod series;
}
