//! BCR and BCRF, which SPIP and many probe microscopes write: lines of `key = value` in 8 or 16 bits,
//! padded to a stated size, and then integers or floats.

use super::scan::{Scan, gap_if, length_unit, stated_points};
use crate::base::Result;
use crate::formats::binary::Stored::{F32, I16};
use crate::formats::binary::{Bytes, damaged};
use crate::formats::fault::fault;

/// Unless the header states its own size.
const HEADER_CHARACTERS: usize = 2048;
const MAX_HEADER_CHARACTERS: usize = 1_000_000;

pub(super) fn knows(bytes: &[u8]) -> bool {
    Header::read(bytes, 40).text("fileformat").is_some_and(|format| format.starts_with("bcr"))
}

pub(super) fn read(bytes: &[u8]) -> Result<Scan> {
    let stated_size = Header::read(bytes, HEADER_CHARACTERS).number("headersize")?;
    let characters = stated_size.map_or(HEADER_CHARACTERS, |size| size as usize);
    let header = Header::read(bytes, characters.min(MAX_HEADER_CHARACTERS));
    let stored = match header.text("fileformat").unwrap_or_default().trim_end_matches("_unicode") {
        "bcrstm" => I16,
        "bcrf" => F32,
        other => {
            return Err(fault(format!(
                "This is a BCR file of the kind “{other:.20}”, which is not read."
            )));
        }
    };
    if header.number("forcecurve")?.is_some_and(|flag| flag != 0.0) {
        return Err(fault("This BCR file holds force curves, and no heights."));
    }
    let count = |key| header.number(key)?.ok_or_else(|| damaged(&format!("it lacks its {key}")));
    let points @ [nx, ny] = [count("xpixels")? as usize, count("ypixels")? as usize];
    let file = match header.number("intelmode")? {
        Some(0.0) => Bytes::big_endian(bytes),
        _ => Bytes::little_endian(bytes),
    };
    let mut rest = file.from(characters.saturating_mul(header.character_bytes))?;
    let heights = rest.take(stated_points(points)? * stored.size())?;
    if rest.data.len() >= nx.min(ny).max(2) * stored.size() {
        return Err(damaged("its rows and columns do not make up its points"));
    }

    let unit = |key, what| length_unit(header.text(key).unwrap_or("nm"), what);
    let step = |length, key, points: usize| -> Result<f64> {
        Ok(header.number(length)?.unwrap_or(0.0) * unit(key, "its positions")? / points as f64)
    };
    let (count_size, least_gap) = match stored {
        I16 => (count("bit2nm")?, 32_767.0),
        _ => (1.0, 1.7e38),
    };
    Ok(Scan {
        points,
        steps: [step("xlength", "xunit", nx)?, step("ylength", "yunit", ny)?],
        values: heights.numbers(stored).map(|z| gap_if(z >= least_gap, z)).collect(),
        scale: count_size * unit("zunit", "its heights")?,
        notes: Vec::new(),
    })
}

struct Header {
    text: String,
    character_bytes: usize,
}

impl Header {
    fn read(bytes: &[u8], characters: usize) -> Self {
        let wide = |unit: fn([u8; 2]) -> u16| {
            let units = bytes.chunks_exact(2).take(characters).map(|pair| unit([pair[0], pair[1]]));
            let text = char::decode_utf16(units).map(|c| c.unwrap_or('?'));
            Self { text: text.filter(|c| *c != '\u{feff}').collect(), character_bytes: 2 }
        };
        match bytes {
            [0xff, 0xfe, ..] | [_, 0, ..] => wide(u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, ..] => wide(u16::from_be_bytes),
            _ => {
                let head = Bytes::little_endian(&bytes[..bytes.len().min(characters)]);
                Self { text: head.text(), character_bytes: 1 }
            }
        }
    }

    fn text(&self, key: &str) -> Option<&str> {
        let mut pairs = self.text.split(['\n', '\r', '\0']).filter_map(|line| line.split_once('='));
        pairs.find(|pair| pair.0.trim().eq_ignore_ascii_case(key)).map(|pair| pair.1.trim())
    }

    fn number(&self, key: &str) -> Result<Option<f64>> {
        (self.text(key).map(|text| text.replace(',', ".").parse()).transpose())
            .map_err(|_| damaged(&format!("its {key} is no number")))
    }
}
