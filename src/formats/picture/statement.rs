//! What an image file says of its transfer curve.

use super::Transfer;
use super::icc::{self, integer};

pub(super) enum Statement {
    Says(Transfer),
    /// It says nothing, and files of its kind are mostly so.
    Usually(Transfer),
}

/// Measuring cameras write PNG and BMP without a word; other cameras write JPEG.
const SILENT_AND_LOSSLESS: Statement = Statement::Usually(Transfer::Linear);

impl Statement {
    /// The chunks rank as in the PNG specification: cICP, iCCP, sRGB, gAMA.
    pub fn of_png(info: &png::Info) -> Self {
        let coded =
            info.coding_independent_code_points.and_then(|code| match code.transfer_function {
                1 | 6 | 14 | 15 => Some(Transfer::Video),
                4 => Some(Transfer::Gamma(2.2)),
                8 => Some(Transfer::Linear),
                13 => Some(Transfer::Srgb),
                _ => None,
            });
        let gamma = info.gama_chunk.map(|gamma| f64::from(gamma.into_value())).filter(|g| *g > 0.0);
        let stated = (coded.or_else(|| icc::transfer(info.icc_profile.as_ref()?)))
            .or(info.srgb.map(|_| Transfer::Srgb))
            .or(gamma.map(|gamma| Transfer::Gamma(1.0 / gamma).named()));
        stated.map_or(SILENT_AND_LOSSLESS, Self::Says)
    }

    /// For a file that something else decodes.
    pub fn of_other(bytes: &[u8]) -> Self {
        match bytes {
            [b'B', b'M', ..] => of_bmp(bytes).map_or(SILENT_AND_LOSSLESS, Self::Says),
            [0xff, 0xd8, rest @ ..] => {
                icc::transfer(&jpeg_profile(rest)).map_or(Self::Usually(Transfer::Srgb), Self::Says)
            }
            _ => Self::Usually(Transfer::Srgb),
        }
    }
}

/// From the fourth version of its header on, a BMP names its colour space.
fn of_bmp(bytes: &[u8]) -> Option<Transfer> {
    let header = bytes.get(14..)?;
    let field = |at: usize| Some(u32::from_le_bytes(*header.get(at..)?.first_chunk()?));
    field(0).filter(|size| *size >= 108)?;
    match &field(56)?.to_be_bytes() {
        b"sRGB" | b"Win " => Some(Transfer::Srgb),
        b"MBED" => icc::transfer(header.get(field(112)? as usize..)?),
        [0, 0, 0, 0] => {
            let gamma = Some(f64::from(field(100)?) / 65_536.0).filter(|gamma| *gamma >= 1.0)?;
            Some(Transfer::Gamma(gamma).named())
        }
        _ => None,
    }
}

/// The profile is spread over the APP2 segments before the scan.
fn jpeg_profile(mut rest: &[u8]) -> Vec<u8> {
    let mut profile = Vec::new();
    while let [0xff, marker, after @ ..] = rest
        && *marker != 0xda
        && let Some((segment, next)) =
            integer(after, 0, 2).and_then(|n| after.split_at_checked(n.max(2)))
    {
        if let (0xe2, Some([_, _, part @ ..])) =
            (marker, segment[2..].strip_prefix(b"ICC_PROFILE\0"))
        {
            profile.extend(part);
        }
        rest = next;
    }
    profile
}
