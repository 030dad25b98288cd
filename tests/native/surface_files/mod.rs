//! Surface files. Each test writes known heights into a file, and expects exactly those back.

mod damage;
mod fixture;
mod instruments;
mod refusals;
mod standards;
mod text;
