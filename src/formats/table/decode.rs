//! Bytes to text.

use crate::base::{Error, ErrorCode, Result};
use std::borrow::Cow;

/// The largest file that is read, before and after decoding or unpacking.
pub const MAX_BYTES: usize = 800_000_000;

/// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9f.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Refuses a size past [`MAX_BYTES`].
pub fn check_size(field: &str, bytes: usize) -> Result<()> {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    let (size, limit) = (bytes.div_ceil(1_000_000), MAX_BYTES / 1_000_000);
    let reason = format!("The file holds {size} MB of data. The limit is {limit} MB.");
    Err(Error::new(ErrorCode::TooLarge, field, reason))
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. UTF-8 is
/// not copied.
pub fn decode<'a>(field: &str, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    check_size(field, bytes.len())?;
    let text = match utf16_order(bytes) {
        Some(unit) => {
            let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
            collect(field, char::decode_utf16(units).map(|c| c.unwrap_or('\u{fffd}')))?
        }
        None => eight_bit(field, bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes))?,
    };
    if text.trim_end_matches('\0').contains('\0') {
        let reason = "This is a binary file, not text. Export the data as text or CSV.";
        return Err(Error::new(ErrorCode::WrongType, field, reason));
    }
    Ok(text)
}

/// Without a mark, UTF-16 shows in the zero half of every ASCII character.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let head = &bytes[..bytes.len().min(4096)];
    let is_mostly_zero =
        |half: usize| 4 * head.chunks_exact(2).filter(|pair| pair[half] == 0).count() > head.len();
    match bytes {
        [0xff, 0xfe, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Some(u16::from_be_bytes),
        _ => match (is_mostly_zero(0), is_mostly_zero(1)) {
            (false, true) => Some(u16::from_le_bytes),
            (true, false) => Some(u16::from_be_bytes),
            _ => None,
        },
    }
}

fn eight_bit<'a>(field: &str, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    match str::from_utf8(bytes) {
        Ok(text) => Ok(Cow::Borrowed(text)),
        Err(_) => collect(field, bytes.iter().map(character)),
    }
}

fn collect(field: &str, text: impl Iterator<Item = char> + Clone) -> Result<Cow<'static, str>> {
    let size = text.clone().map(char::len_utf8).sum();
    check_size(field, size)?;
    let mut decoded = String::with_capacity(size);
    decoded.extend(text);
    Ok(Cow::Owned(decoded))
}
