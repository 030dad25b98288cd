//! The binary surface data file of ISO 25178-71 and its forerunners: a header in m, the heights, and
//! a trailer of text.

use super::scan::{Scan, gap_if, stated_points};
use crate::base::Result;
use crate::formats::binary::Stored::{F32, F64, I8, I16, I32, U8, U16, U32};
use crate::formats::binary::{Bytes, Stored, damaged};
use crate::formats::fault::fault;

/// The signature, the maker and two dates.
const NAMES_BYTES: usize = 42;
/// By `DataType`, how a height is stored, and the value that marks a gap.
const TYPES: [(Stored, f64); 8] = [
    (U8, f64::NAN),
    (U16, u16::MAX as f64),
    (U32, u32::MAX as f64),
    (F32, f32::MIN as f64),
    (I8, i8::MIN as f64),
    (I16, i16::MIN as f64),
    (I32, i32::MIN as f64),
    (F64, f64::MIN),
];
/// Olympus writes these two numbers between the header and the heights.
const OLYMPUS_EXTRA: [u8; 8] = [5, 0, 0, 0, 1, 0, 0, 0];

pub(super) fn knows(bytes: &[u8]) -> bool {
    [b"bISO-", b"bBCR-", b"bNIST"].iter().any(|signature| bytes.starts_with(*signature))
}

pub(super) fn read(bytes: &[u8]) -> Result<Scan> {
    let mut rest = Bytes::little_endian(bytes).from(NAMES_BYTES)?;
    let wide = if bytes.starts_with(b"bISO-2") { U32 } else { U16 };
    let (shape, scales, flags) = (rest.take(2 * wide.size())?, rest.take(32)?, rest.take(3)?.data);
    let points @ [_, ny] = [shape.count(0, wide)?, shape.count(wide.size(), wide)?];
    let (compression, data_type, check) = (flags[0], flags[1], flags[2]);
    if compression != 0 {
        return Err(fault("This SDF file is compressed. Export it without compression."));
    }
    let &(stored, gap) = TYPES.get(usize::from(data_type)).ok_or_else(|| {
        fault(format!("This SDF file has DataType {data_type}, and only 0 to 7 are defined."))
    })?;
    let size = stated_points(points)? * stored.size();
    if rest.data.len() == size + OLYMPUS_EXTRA.len() && rest.data.starts_with(&OLYMPUS_EXTRA) {
        rest.take(OLYMPUS_EXTRA.len())?;
    }
    let heights = rest.take(size)?;
    if check != 0 && rest.data.len() >= ny * stored.size() && !is_text(rest.data) {
        return Err(fault("This SDF file has checksums among its heights. Export it without."));
    } else if !is_text(rest.data) {
        return Err(damaged("its rows and columns do not make up its points"));
    }
    let scale = scales.number(16, F64)?;
    if scale < 0.0 {
        return Err(damaged("its Zscale is negative"));
    }
    Ok(Scan {
        points,
        steps: [scales.number(0, F64)?, scales.number(8, F64)?],
        values: heights.numbers(stored).map(|z| gap_if(z == gap, z)).collect(),
        scale,
        notes: Vec::new(),
    })
}

/// Whether a trailer begins with text, and not with heights that the header has not counted.
fn is_text(trailer: &[u8]) -> bool {
    let head = &trailer[..trailer.len().min(200)];
    let is_odd = |byte: &&u8| !matches!(byte, 0 | b'\t' | b'\n' | b'\r' | b' '..=b'~');
    head.len() < 8 || 5 * head.iter().filter(is_odd).count() < head.len()
}
