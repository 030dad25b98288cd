//! Formulas for circular and elliptical contacts, one file a paper.

pub mod chittenden;
pub mod evans_snidle;
pub mod greenwood;
pub mod hamrock_dowson;
pub mod kapitza;
pub mod masjedi_khonsari;
pub mod nijenbanning;
pub mod ratio_tables;
pub mod sperka;
