//! Surface files. Each test writes known heights into a file, and expects exactly those back.

mod fixture;
mod instruments;
mod makers;
mod mitutoyo;
mod positions;
mod refusals;
mod stand_ins;
mod standards;
mod text;
