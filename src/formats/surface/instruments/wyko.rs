//! Wyko's `.opd`, which Bruker's Vision writes: a directory of named blocks, and those in its order.
//! Heights are in waves, and run column by column from the bottom.

use super::scan::{Scan, gap_if, stated_points};
use crate::base::Result;
use crate::formats::binary::Stored::{F32, F64, I16, I32, U8, U16, U32};
use crate::formats::binary::{Bytes, damaged};
use crate::formats::fault::fault;

const PRELUDE_BYTES: usize = 2;
const ENTRY_BYTES: usize = 24;
const NAME_BYTES: usize = 16;
const HEIGHT_BLOCKS: [&str; 5] = ["Raw", "RAW DATA", "RAW_DATA", "OPD", "SAMPLE_DATA"];

/// The kinds of block.
const ARRAY: usize = 3;
const SHORT: usize = 6;
const FLOAT: usize = 7;
const DOUBLE: usize = 8;
const LONG: usize = 12;

struct Block<'a> {
    name: String,
    kind: usize,
    content: Bytes<'a>,
}

pub(super) fn knows(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x01\0Directory")
}

pub(super) fn read(bytes: &[u8]) -> Result<Scan> {
    let blocks = blocks(Bytes::little_endian(bytes).from(PRELUDE_BYTES)?)?;
    let is_heights = |block: &&Block| block.kind == ARRAY && HEIGHT_BLOCKS.contains(&&*block.name);
    let mut array =
        (blocks.iter().find(is_heights).map(|block| block.content)).ok_or_else(|| {
            fault("This Wyko file holds no heights. In Vision, save the height data.")
        })?;
    let shape = array.take(6)?;
    let points @ [nx, ny] = [shape.count(0, U16)?, shape.count(2, U16)?];
    let total = stated_points(points)?;
    let (stored, least_gap) = match shape.count(4, U16)? {
        1 => (U8, f64::INFINITY),
        2 => (I16, 32_766.0),
        4 => (F32, f64::from(1e38_f32)),
        size => {
            return Err(fault(format!("This Wyko file has {size} bytes a point, not 1, 2 or 4.")));
        }
    };
    let columns = array.take(total * stored.size())?;
    if array.data.len() >= nx.min(ny) * stored.size() {
        return Err(damaged("its rows and columns do not make up its points"));
    }
    let mut values = vec![0.0; total];
    for (ix, column) in columns.data.chunks_exact(ny * stored.size()).enumerate() {
        for (iy, value) in (0..ny).rev().zip(Bytes::little_endian(column).numbers(stored)) {
            values[iy * nx + ix] = gap_if(value >= least_gap, value);
        }
    }

    let setting = |name| blocks.iter().find(|block| block.name == name).map(number).transpose();
    let wavelength = setting("Wavelength")?.ok_or_else(|| damaged("it states no wavelength"))?;
    let dx = setting("Pixel_size")?.unwrap_or(0.0) * 1e-3;
    let steps = [dx, dx * setting("Aspect")?.unwrap_or(1.0)];
    let scale = wavelength * 1e-9 / setting("Mult")?.unwrap_or(1.0);
    Ok(Scan { points, steps, values, scale, notes: Vec::new() })
}

/// The directory is the first block, and lists itself.
fn blocks(mut rest: Bytes) -> Result<Vec<Block>> {
    let directory = rest.part(0, rest.count(NAME_BYTES + 2, U32)?)?;
    let mut blocks = Vec::new();
    for entry in directory.data.chunks_exact(ENTRY_BYTES).map(Bytes::little_endian) {
        let (name, kind) = (entry.part(0, NAME_BYTES)?.text(), entry.count(NAME_BYTES, U16)?);
        let size = match entry.count(NAME_BYTES + 2, U32)? {
            0 => continue,
            // Some versions of Vision list this one number as ten.
            40 if kind == FLOAT && name == "ImageModificat~0" => 4,
            size => size,
        };
        blocks.push(Block { name, kind, content: rest.take(size)? });
    }
    Ok(blocks)
}

fn number(Block { name, kind, content }: &Block) -> Result<f64> {
    let stored = match (*kind, content.data.len()) {
        (SHORT, 2) => I16,
        (LONG | SHORT, 4) => I32,
        (FLOAT, 4) => F32,
        (DOUBLE, 8) => F64,
        _ => return Err(damaged(&format!("its {name} is no number"))),
    };
    content.number(0, stored)
}
