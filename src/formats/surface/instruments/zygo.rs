//! Zygo's MetroPro `.dat`: a big-endian header, camera frames, and the phase in parts of a fringe.

use super::scan::{Scan, gap_if, inverted, stated_points};
use crate::base::Result;
use crate::formats::binary::Stored::{F32, I32, U16, U32};
use crate::formats::binary::{Bytes, damaged};
use crate::formats::fault::fault;

/// By the last byte of the signature, the header's size.
const VERSIONS: [(u8, usize); 3] = [(0x6f, 834), (0x70, 834), (0x71, 4096)];
/// The counts in a fringe, by the phase resolution.
const COUNTS: [f64; 3] = [4096.0, 32_768.0, 131_072.0];
const LEAST_GAP: f64 = 2_147_483_640.0;

/// Places in the header.
mod at {
    pub const HEADER_SIZE: usize = 6;
    /// The width, height and number of the camera's frames.
    pub const FRAMES: [usize; 3] = [52, 54, 56];
    pub const FRAME_BYTES: usize = 60;
    pub const POINTS: [usize; 2] = [68, 70];
    pub const PHASE_BYTES: usize = 72;
    pub const WAVES_PER_FRINGE: usize = 164;
    pub const WAVELENGTH: usize = 168;
    pub const OBLIQUITY: usize = 176;
    pub const STEP: usize = 184;
    pub const PHASE_RESOLUTION: usize = 218;
    pub const SIGN: usize = 232;
}

pub(super) fn knows(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x88\x1b\x03")
}

pub(super) fn read(bytes: &[u8]) -> Result<Scan> {
    let mut rest = Bytes::big_endian(bytes);
    let header_size = rest.count(at::HEADER_SIZE, U32)?;
    if !VERSIONS.contains(&(bytes[3], header_size)) {
        return Err(fault(
            "This Zygo file has a kind of header that is not read. Export it as XYZ text.",
        ));
    }
    let header = rest.take(header_size)?;
    let points = [header.count(at::POINTS[0], U16)?, header.count(at::POINTS[1], U16)?];
    let total = stated_points(points)?;
    let [width, height, frames] = at::FRAMES.map(|at| header.count(at, U16));
    let frames = rest.take_array(&[width?, height?, frames?, 2])?;
    let phase = rest.take(4 * total)?;
    for (at, part) in [(at::FRAME_BYTES, frames), (at::PHASE_BYTES, phase)] {
        if ![0, part.data.len()].contains(&header.count(at, U32)?) {
            return Err(damaged("its rows and columns do not make up its points"));
        }
    }
    let resolution = header.count(at::PHASE_RESOLUTION, U16)?;
    let counts = COUNTS.get(resolution).ok_or_else(|| {
        fault(format!("This Zygo file has phase resolution {resolution}, not 0, 1 or 2."))
    })?;
    let [waves, wavelength, obliquity] =
        [at::WAVES_PER_FRINGE, at::WAVELENGTH, at::OBLIQUITY].map(|at| header.number(at, F32));
    let (size, is_inverted) =
        (waves? * wavelength? * obliquity? / counts, header.count(at::SIGN, U16)? != 0);
    Ok(Scan {
        points,
        steps: [header.number(at::STEP, F32)?; 2],
        values: phase.numbers(I32).map(|count| gap_if(count >= LEAST_GAP, count)).collect(),
        scale: if is_inverted { -size } else { size },
        notes: Vec::from_iter(is_inverted.then(inverted)),
    })
}
