//! Formulas for line contacts, one file a paper.

pub mod crook;
pub mod dowson_higginson;
pub mod dowson_toyoda;
pub mod ertel;
pub mod gatcombe;
pub mod greenwood;
pub mod martin;
pub mod masjedi_khonsari;
pub mod moes;
pub mod pan_hamrock;
