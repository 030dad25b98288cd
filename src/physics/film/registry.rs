//! The list of models. A new formula is one file and one line here.

use super::{Model, line, own_fit, point};
use crate::base::custom_input;

/// Every film formula, in the order of the results.
pub const MODELS: &[&Model] = &[
    &point::hamrock_dowson::MODEL,
    &point::evans_snidle::MODEL,
    &point::chittenden::MODEL,
    &point::nijenbanning::MODEL,
    &point::masjedi_khonsari::MODEL,
    &point::sperka::MODEL,
    &point::greenwood::RATIO,
    &point::greenwood::KAPITZA_FIT,
    &point::kapitza::MODEL,
    &line::dowson_higginson::MODEL,
    &line::dowson_toyoda::MODEL,
    &line::pan_hamrock::MODEL,
    &line::moes::MODEL,
    &line::masjedi_khonsari::MODEL,
    &line::greenwood::MODEL,
    &line::ertel::MODEL,
    &line::crook::MODEL,
    &line::gatcombe::MODEL,
    &line::martin::MODEL,
    &own_fit::MODEL,
];

/// The model with this id.
pub fn model_by_id(id: &str) -> Option<&'static Model> {
    MODELS.iter().copied().find(|model| model.id == id)
}

custom_input!(&'static Model, "string", |id| id.one_of(MODELS, |model| model.id).copied());
