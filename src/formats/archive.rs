//! As much of the zip format as X3P and workbooks need: stored and deflated members, with their checksums.

use super::fault::{FILE, fault};
use super::table::check_size;
use crate::base::error::quoted;
use crate::base::{Error, Result};
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use std::borrow::Cow;

const STORED: usize = 0;
const DEFLATED: usize = 8;
/// A field with this value has its real one in the Zip64 extra field.
const ZIP64: usize = 0xffff_ffff;

pub(super) struct Member<'a> {
    /// In lower case, with forward slashes.
    pub path: String,
    /// Unpacked.
    pub size: usize,
    packed: &'a [u8],
    method: usize,
    is_encrypted: bool,
    checksum: usize,
}

pub(super) fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

pub(super) fn members(bytes: &[u8]) -> Result<Vec<Member<'_>>> {
    directory(bytes).ok_or_else(damaged)
}

impl<'a> Member<'a> {
    /// Never unpacks more than the size that the directory states.
    pub fn unpack(&self) -> Result<Cow<'a, [u8]>> {
        check_size(FILE, self.size)?;
        let content = match self.method {
            _ if self.is_encrypted => return Err(fault("The archive is locked with a password.")),
            STORED => Cow::Borrowed(self.packed),
            DEFLATED => Cow::Owned(
                decompress_to_vec_with_limit(self.packed, self.size + 1).map_err(|_| damaged())?,
            ),
            _ => return Err(fault("The archive is packed by another method than deflate.")),
        };
        if content.len() != self.size || crc32fast::hash(&content) as usize != self.checksum {
            return Err(fault(format!(
                "{} is damaged: its checksum is wrong.",
                quoted(&self.path)
            )));
        }
        Ok(content)
    }
}

fn damaged() -> Error {
    fault("The archive is cut short or damaged.")
}

/// A little-endian integer. One too large for memory becomes the largest.
fn integer(bytes: &[u8], at: usize, length: usize) -> Option<usize> {
    let digits = bytes.get(at..)?.get(..length)?;
    Some(digits.iter().rfold(0_usize, |sum, &b| sum.saturating_mul(256).saturating_add(b.into())))
}

fn directory(bytes: &[u8]) -> Option<Vec<Member<'_>>> {
    let end = &bytes[memchr::memmem::rfind(bytes, b"PK\x05\x06")?..];
    let start = match integer(end, 16, 4)? {
        ZIP64 => integer(&bytes[memchr::memmem::rfind(bytes, b"PK\x06\x06")?..], 48, 8)?,
        start => start,
    };
    let mut entry = bytes.get(start..)?;
    let mut members = Vec::new();
    while entry.starts_with(b"PK\x01\x02") && members.len() < integer(end, 10, 2)? {
        let name_end = 46 + integer(entry, 28, 2)?;
        let extra_end = name_end + integer(entry, 30, 2)?;
        let mut wide = zip64_fields(entry.get(name_end..extra_end)?).chunks_exact(8);
        let mut field = |at| match integer(entry, at, 4)? {
            ZIP64 => integer(wide.next()?, 0, 8),
            value => Some(value),
        };
        let (size, packed_size, local) = (field(24)?, field(20)?, bytes.get(field(42)?..)?);
        let content = local.get(30 + integer(local, 26, 2)? + integer(local, 28, 2)?..)?;
        members.push(Member {
            path: normal_path(&String::from_utf8_lossy(entry.get(46..name_end)?)),
            size,
            packed: content.get(..packed_size)?,
            method: integer(entry, 10, 2)?,
            is_encrypted: integer(entry, 8, 2)? & 1 == 1,
            checksum: integer(entry, 16, 4)?,
        });
        entry = entry.get(extra_end + integer(entry, 32, 2)?..)?;
    }
    Some(members)
}

fn zip64_fields(mut extra: &[u8]) -> &[u8] {
    while let (Some(id), Some(length)) = (integer(extra, 0, 2), integer(extra, 2, 2)) {
        if id == 1 {
            return &extra[4..];
        }
        extra = extra.get(4 + length..).unwrap_or_default();
    }
    &[]
}

pub(super) fn normal_path(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches("./").to_lowercase()
}
