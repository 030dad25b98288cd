//! The inputs that have a name in TypeScript. Any other is spelt out where it is used.

mod writer;

use crate::input::Declared;
use crate::{batch, chart, contact, corrections, film, grades, lubricant, machine, maps};
use crate::{
    measurement, micro, optics, real_oil, solver, stress, surface, traction, units, waviness,
};
use wasm_bindgen::prelude::*;
use writer::{Export, Writer};

macro_rules! exports {
    ($($name:ident = $type:ty $(where $narrowed:literal)?;)*) => {
        &[$(Export {
            name: stringify!($name),
            shape: &<$type as Declared>::SHAPE,
            narrowed: concat!($(" & ", $narrowed)?),
        }),*]
    };
}

const EXPORTS: &[Export] = exports! {
    AnalysisOptions = surface::AnalysisOptions;
    Asperity = micro::Asperity where
        "({ shape: 'cylinder' | 'sphere'; radius: Quantity } | { shape: 'wedge' | 'cone'; slope: Quantity })";
    AsperityPlace = super::micro::AsperityPlace;
    AsperitySweepOptions = micro::AsperityVariable;
    BatchOptions = batch::BatchOptions;
    BearingSize = machine::BearingSize;
    Body = contact::Body;
    BodyMaterial = contact::BodyMaterial;
    Bump = micro::Bump;
    Calibration = optics::ColourCalibration;
    CalibrationOptions = optics::CalibrationOptions;
    Camera = optics::Camera;
    CaseFileOptions = batch::CaseFileOptions;
    Chart = chart::Chart;
    ChartAxis = chart::Axis;
    ChartField = chart::Field;
    ChartGrid = chart::Grid;
    ChartOutline = chart::Outline;
    ChartSecondAxis = chart::SecondAxis;
    ChartSeries = chart::Series;
    ColourOptions = optics::ColourOptions;
    ComparisonOptions = measurement::ComparisonOptions;
    Contact = contact::Contact;
    CorrectionOptions = corrections::CorrectionOptions;
    DataSheet = lubricant::oil::DataSheet;
    Effects = real_oil::RealOil;
    EyringLine = micro::EyringLine;
    Feature = waviness::Feature;
    FluidAt = lubricant::FluidAt;
    FrictionOptions = crate::rig::FrictionOptions;
    FringeOptions = optics::FringeOptions;
    GaussianSurface = surface::GaussianSurface;
    GearPair = machine::GearPair;
    GearWheel = machine::GearWheel;
    GifPiece = chart::GifPiece;
    GreyPicture = optics::Picture;
    GreyValue = optics::GreyValue;
    Heat = real_oil::Heat;
    InlineEffects = real_oil::InlineEffects;
    KnownViscosity = lubricant::oil::KnownViscosity;
    Light = optics::Light;
    LinearInPressure = lubricant::LinearInPressure;
    Lubricant = lubricant::Lubricant;
    MapOptions = maps::MapOptions;
    MapPoint = maps::MapPoint;
    MeasuredFilms = measurement::Measurements;
    MeasuredTraction = traction::MeasuredTraction;
    MeasureId = &units::Measure;
    OilQuestion = grades::OilQuestion;
    PassageOptions = solver::PassageOptions;
    PassingFeature = solver::PassingFeature;
    PictureOptions = optics::PictureOptions;
    Question = crate::design::Question;
    ReadOptions = surface::read::ReadOptions;
    Ridge = micro::Ridge;
    RollingBearing = machine::RollingBearing;
    Shear = real_oil::Shear;
    SimulatedSweep = measurement::SimulatedSweep;
    SimulateOptions = solver::SimulateOptions;
    Solid = contact::Solid;
    SolveOptions = solver::SolveOptions;
    StressOptions = stress::StressOptions;
    StribeckOptions = crate::stribeck::StribeckOptions;
    Supply = real_oil::Supply;
    SurfaceHeights = surface::HeightMap;
    SweepOptions = film::SweepOptions;
    TableOptions = measurement::TableOptions;
    Thinning = lubricant::PartialThinning;
    Track = real_oil::Track;
    TractionOptions = traction::TractionOptions;
    UnitSystem = units::System;
};

// Written twice while compiling: first to learn the length. None of it is in the download.
const LENGTH: usize = Writer::<0>::declaring(EXPORTS).length;
const TEXT: &Writer<LENGTH> = &Writer::declaring(EXPORTS);

#[wasm_bindgen(typescript_custom_section)]
const DECLARED: &str = TEXT.as_str();

#[wasm_bindgen(typescript_custom_section)]
const WRITTEN: &str = include_str!("written.d.ts");
