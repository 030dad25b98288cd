//! Digital Surf's `.sur` and `.pro`, which Mountains and its relatives write. An object is a header
//! of 512 bytes, two zones of free use and integer heights, plain or in zlib streams.

use super::scan::{Scan, gap_if, inverted, length_unit, note_if_outside, stated_points};
use crate::base::Result;
use crate::formats::binary::Stored::{F32, I16, I32, U16, U32};
use crate::formats::binary::{Bytes, Stored, damaged};
use crate::formats::fault::fault;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

const PLAIN: &[u8] = b"DIGITAL SURF";
const COMPRESSED: &[u8] = b"DSCOMPRESSED";
const HEADER_BYTES: usize = 512;

/// Places in the header.
mod at {
    pub const BYTE_ORDER: usize = 12;
    pub const OBJECTS: usize = 14;
    pub const KIND: usize = 18;
    pub const HAS_GAPS: usize = 86;
    pub const BITS: usize = 98;
    pub const RANGE: [usize; 2] = [100, 104];
    pub const POINTS: [usize; 2] = [108, 112];
    pub const TOTAL: usize = 116;
    pub const STEPS: [usize; 3] = [120, 124, 128];
    pub const STEP_UNITS: [usize; 3] = [180, 196, 212];
    pub const INVERSION: usize = 290;
    pub const ZONES: [usize; 2] = [334, 336];
}

pub(super) fn knows(bytes: &[u8]) -> bool {
    bytes.starts_with(PLAIN) || bytes.starts_with(COMPRESSED)
}

pub(super) fn read(bytes: &[u8]) -> Result<Scan> {
    let mut rest = Bytes::little_endian(bytes);
    let pictures = pictures_after(rest.part(0, HEADER_BYTES)?)?;
    let object = Object::take(&mut rest)?;
    for _ in 0..pictures {
        Object::take(&mut rest)?;
    }
    let Object { header, points: [nx, ny], .. } = object;
    let step = |axis: usize, what| -> Result<f64> {
        let unit = length_unit(&header.part(at::STEP_UNITS[axis], 16)?.text(), what)?;
        Ok(header.number(at::STEPS[axis], F32)? * unit)
    };
    let mut scale = step(2, "its heights")?;
    let dx = step(0, "its positions")?;
    let steps = [dx, if ny == 1 { dx } else { step(1, "its positions")? }];

    let (low, high) = (header.number(at::RANGE[0], I32)?, header.number(at::RANGE[1], I32)?);
    let gap = (header.count(at::HAS_GAPS, U16)? == 1).then_some(low - 2.0);
    let mut values = object.values()?;
    values.iter_mut().for_each(|value| *value = gap_if(Some(*value) == gap, *value));
    let mut notes = Vec::from_iter(note_if_outside(&values, [low - 2.0, high + 2.0]));
    if let inversion @ 1..=3 = header.count(at::INVERSION, U16)? {
        // Mirrored as well: 2 from left to right, and 3 from top to bottom.
        if inversion == 3 {
            values.reverse();
        }
        if inversion >= 2 {
            values.chunks_mut(nx).for_each(<[f64]>::reverse);
        }
        scale = -scale;
        notes.push(inverted());
    }
    Ok(Scan { points: [nx, ny], steps, values, scale, notes })
}

/// How many channels of a picture follow the heights. A file without heights is refused.
fn pictures_after(header: Bytes) -> Result<usize> {
    let refusal = |what: &str| {
        Err(fault(format!(
            "This Digital Surf file holds {what}. In Mountains, extract one surface or profile, \
             and save that."
        )))
    };
    if header.count(at::BYTE_ORDER, U16)? != 0 {
        return refusal("numbers in the byte order of an old Macintosh");
    }
    match header.count(at::KIND, U16)? {
        4 | 5 | 15 | 18 => refusal("a series"),
        7 | 8 => refusal("several layers"),
        3 | 10 | 12 => refusal("a picture, and no heights"),
        19..=21 => refusal("spectra"),
        _ if header.count(at::OBJECTS, U16)? > 1 => refusal("several objects"),
        1 | 2 => Ok(0),
        11 => Ok(1),
        13 => Ok(3),
        16 => Ok(4),
        kind => refusal(&format!("an object of kind {kind}, which is not read")),
    }
}

struct Object<'a> {
    header: Bytes<'a>,
    points: [usize; 2],
    stored: Stored,
    /// The numbers, each part with its unpacked size if it is compressed.
    parts: Vec<(Bytes<'a>, Option<usize>)>,
}

impl<'a> Object<'a> {
    fn take(rest: &mut Bytes<'a>) -> Result<Self> {
        let header = rest.take(HEADER_BYTES)?;
        if !knows(header.data) {
            return Err(damaged("its parts are not where its header says"));
        }
        let points = [header.count(at::POINTS[0], U32)?, header.count(at::POINTS[1], U32)?];
        let total = stated_points(points)?;
        if header.count(at::TOTAL, U32)? != total {
            return Err(damaged("its rows and columns do not make up its points"));
        }
        let stored = match header.count(at::BITS, U16)? {
            16 => I16,
            32 => I32,
            bits => {
                let reason =
                    format!("This Digital Surf file has {bits} bits a point, not 16 or 32.");
                return Err(fault(reason));
            }
        };
        rest.take(header.count(at::ZONES[0], U16)? + header.count(at::ZONES[1], U16)?)?;
        let size = total * stored.size();
        let parts = match header.data.starts_with(COMPRESSED) {
            true => take_streams(rest, size)?,
            false => vec![(rest.take(size)?, None)],
        };
        Ok(Self { header, points, stored, parts })
    }

    fn values(&self) -> Result<Vec<f64>> {
        let mut unpacked = Vec::new();
        for &(part, size) in &self.parts {
            let Some(size) = size else { return Ok(part.numbers(self.stored).collect()) };
            let stream = decompress_to_vec_zlib_with_limit(part.data, size + 1).ok();
            let stream = stream.filter(|stream| stream.len() == size);
            unpacked.append(&mut stream.ok_or_else(|| damaged("its heights do not unpack"))?);
        }
        Ok(Bytes::little_endian(&unpacked).numbers(self.stored).collect())
    }
}

/// A count, the unpacked and the packed size of each stream, and the streams.
fn take_streams<'a>(rest: &mut Bytes<'a>, size: usize) -> Result<Vec<(Bytes<'a>, Option<usize>)>> {
    let count = rest.take(4)?.count(0, U32)?;
    let directory = rest.take_array(&[count, 8])?;
    if directory.numbers(U32).step_by(2).sum::<f64>() != size as f64 {
        return Err(damaged("its compressed parts do not make up its points"));
    }
    let stream = |index: usize| {
        let [unpacked, packed] = [0, 4].map(|at| directory.count(8 * index + at, U32));
        Ok((rest.take(packed?)?, Some(unpacked?)))
    };
    (0..count).map(stream).collect()
}
