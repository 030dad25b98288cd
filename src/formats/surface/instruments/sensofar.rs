//! Sensofar's `.plu`: a header of 500 bytes, and layers of heights in µm, each with its range and its
//! pictures. It has no signature, and is known by the date that it begins with.

use super::scan::{Scan, first_of_several, gap_if, note_if_outside, stated_points};
use crate::base::Result;
use crate::formats::binary::Stored::{F32, U8, U32};
use crate::formats::binary::{Bytes, damaged};
use crate::formats::fault::fault;

const HEADER_BYTES: usize = 500;
const DATE_BYTES: usize = 128;
const LOST: f64 = 1_000_001.0;
const PROFILE: usize = 1;
const TOPOGRAPHY: usize = 3;

/// Places in the header.
mod at {
    pub const POINTS: [usize; 2] = [392, 388];
    pub const STEPS: [usize; 2] = [404, 408];
    pub const KIND: usize = 428;
    pub const LAYERS: usize = 489;
    pub const PICTURES: usize = 492;
}

/// Such as `Fri Mar 10 16:35:59 2023`, ended by a zero, which no text has.
pub(super) fn knows(bytes: &[u8]) -> bool {
    let fits = |(pattern, byte): (&u8, &u8)| match pattern {
        b'a' => byte.is_ascii_alphabetic(),
        b'0' => byte.is_ascii_digit() || *byte == b' ',
        _ => pattern == byte,
    };
    b"aaa aaa 00 00:00:00 0000".iter().zip(bytes).all(fits)
        && bytes.iter().take(DATE_BYTES).skip(24).any(|byte| *byte == 0)
}

pub(super) fn read(bytes: &[u8]) -> Result<Scan> {
    let mut rest = Bytes::little_endian(bytes);
    let header = rest.take(HEADER_BYTES)?;
    let pictures = match header.count(at::KIND, U32)? {
        TOPOGRAPHY => header.count(at::PICTURES, U8)?,
        PROFILE => 0,
        other => return Err(fault(refusal(other))),
    };
    let layers = header.count(at::LAYERS, U8)?.max(1);
    let (points, heights, range) = take_layer(&mut rest, pictures)?;
    for _ in 1..layers {
        take_layer(&mut rest, pictures)?;
    }
    let stated = [header.count(at::POINTS[0], U32)?, header.count(at::POINTS[1], U32)?];
    if points[1] > 1 && points != stated {
        return Err(damaged("its header and its heights differ in their rows and columns"));
    }
    let values: Vec<f64> = heights.numbers(F32).map(|z| gap_if(z == LOST, z)).collect();
    let steps = [header.number(at::STEPS[0], F32)?, header.number(at::STEPS[1], F32)?];
    let notes =
        note_if_outside(&values, range).into_iter().chain(first_of_several(layers)).collect();
    Ok(Scan { points, steps: steps.map(|step| step * 1e-6), values, scale: 1e-6, notes })
}

/// Its points along x and y, its heights, and the lowest and highest of those.
fn take_layer<'a>(
    rest: &mut Bytes<'a>,
    pictures: usize,
) -> Result<([usize; 2], Bytes<'a>, [f64; 2])> {
    let shape = rest.take(8)?;
    let points = [shape.count(4, U32)?, shape.count(0, U32)?];
    let total = stated_points(points)?;
    let (heights, ends) = (rest.take(4 * total)?, rest.take(8)?);
    rest.take_array(&[pictures, total, 3])?;
    let (one, other) = (ends.number(0, F32)?, ends.number(4, F32)?);
    Ok((points, heights, [one.min(other), one.max(other)]))
}

fn refusal(kind: usize) -> String {
    let what = match kind {
        0 => "a picture, and no heights",
        2 | 4 => "several profiles",
        5 | 8 => "a film's thickness",
        7 => "heights at free coordinates",
        _ => "a kind of measurement that is not read",
    };
    format!("This Sensofar file holds {what}. Export one topography or profile as X3P or text.")
}
