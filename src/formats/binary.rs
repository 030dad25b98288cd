//! Numbers and names at places in a binary file. Every place is checked, and so is every array's
//! size before memory is taken for it.

use super::fault::{FILE, fault};
use super::table::decode;
use crate::base::{Error, Result};

/// How one number is stored.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Stored {
    U8,
    U16,
    U32,
    I8,
    I16,
    I32,
    F32,
    F64,
}

impl Stored {
    pub fn size(self) -> usize {
        match self {
            Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 => 2,
            Self::U32 | Self::I32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    /// The number that `bytes` begin with.
    pub fn value(self, bytes: &[u8], is_big_endian: bool) -> f64 {
        fn first<const N: usize>(bytes: &[u8], is_big_endian: bool) -> [u8; N] {
            let mut digits = bytes.first_chunk().copied().unwrap_or([0; N]);
            if is_big_endian {
                digits.reverse();
            }
            digits
        }
        match self {
            Self::U8 => u8::from_le_bytes(first(bytes, is_big_endian)).into(),
            Self::U16 => u16::from_le_bytes(first(bytes, is_big_endian)).into(),
            Self::U32 => u32::from_le_bytes(first(bytes, is_big_endian)).into(),
            Self::I8 => i8::from_le_bytes(first(bytes, is_big_endian)).into(),
            Self::I16 => i16::from_le_bytes(first(bytes, is_big_endian)).into(),
            Self::I32 => i32::from_le_bytes(first(bytes, is_big_endian)).into(),
            Self::F32 => f32::from_le_bytes(first(bytes, is_big_endian)).into(),
            Self::F64 => f64::from_le_bytes(first(bytes, is_big_endian)),
        }
    }
}

/// A file or a part of it. Places count from its start.
#[derive(Debug, Clone, Copy)]
pub(super) struct Bytes<'a> {
    pub data: &'a [u8],
    is_big_endian: bool,
}

impl<'a> Bytes<'a> {
    pub fn little_endian(data: &'a [u8]) -> Self {
        Self { data, is_big_endian: false }
    }

    pub fn big_endian(data: &'a [u8]) -> Self {
        Self { data, is_big_endian: true }
    }

    /// All that follows a place.
    pub fn from(self, at: usize) -> Result<Self> {
        Ok(Self { data: self.data.get(at..).ok_or_else(cut_short)?, ..self })
    }

    pub fn part(self, at: usize, length: usize) -> Result<Self> {
        Ok(Self { data: self.from(at)?.data.get(..length).ok_or_else(cut_short)?, ..self })
    }

    /// Splits off the beginning.
    pub fn take(&mut self, length: usize) -> Result<Self> {
        let taken = self.part(0, length)?;
        *self = self.from(length)?;
        Ok(taken)
    }

    /// Splits off an array whose dimensions and item size, in any order, are `factors`.
    pub fn take_array(&mut self, factors: &[usize]) -> Result<Self> {
        self.take(factors.iter().fold(1, |size, factor| factor.saturating_mul(size)))
    }

    pub fn number(self, at: usize, stored: Stored) -> Result<f64> {
        Ok(stored.value(self.part(at, stored.size())?.data, self.is_big_endian))
    }

    /// A count, a length or a code, of an unsigned type.
    pub fn count(self, at: usize, stored: Stored) -> Result<usize> {
        Ok(self.number(at, stored)? as usize)
    }

    pub fn numbers(self, stored: Stored) -> impl ExactSizeIterator<Item = f64> + use<'a> {
        self.data.chunks_exact(stored.size()).map(move |one| stored.value(one, self.is_big_endian))
    }

    /// The text before the first zero byte, trimmed.
    pub fn text(self) -> String {
        let end = memchr::memchr(0, self.data).unwrap_or(self.data.len());
        decode(FILE, &self.data[..end]).map(|text| text.trim().to_owned()).unwrap_or_default()
    }
}

pub(super) fn cut_short() -> Error {
    fault("The file is cut short or damaged: it ends before all that its header lists.")
}

/// Parts of a file that contradict each other. `detail` completes a sentence.
pub(super) fn damaged(detail: &str) -> Error {
    fault(format!("The file is damaged: {detail}."))
}
