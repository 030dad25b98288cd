//! The makers' own binary formats. Each reader knows its file by content, checks the parts of the
//! header against each other, and gives the heights in m.

mod alicona;
mod bcr;
mod dektak;
mod dektak_items;
mod digital_surf;
mod known;
mod scan;
mod sdf;
mod sensofar;
mod wyko;
mod zygo;

pub(super) use known::reader_for;
