//! Delimited text: a block of numbers, and whatever the lines above it say about them.

mod block;
mod columns;
mod matrix;
mod mitutoyo;
mod points;
mod reading;
mod runs;
mod scale;
mod settings;
mod shape;
mod source;
mod zygo;

pub(super) use reading::read;
