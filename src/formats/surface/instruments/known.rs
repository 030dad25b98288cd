//! Which binary format a file has.

use super::scan::Scan;
use super::{alicona, bcr, dektak, digital_surf, sdf, sensofar, wyko, zygo};
use crate::base::Result;
use crate::formats::surface::{FileKind, ReadOptions, SurfaceFile};

pub(in crate::formats::surface) struct Reader {
    kind: FileKind,
    knows: fn(&[u8]) -> bool,
    read: fn(&[u8]) -> Result<Scan>,
}

const READERS: [Reader; 8] = [
    Reader { kind: FileKind::Sur, knows: digital_surf::knows, read: digital_surf::read },
    Reader { kind: FileKind::Opd, knows: wyko::knows, read: wyko::read },
    Reader { kind: FileKind::Opdx, knows: dektak::knows, read: dektak::read },
    Reader { kind: FileKind::Plu, knows: sensofar::knows, read: sensofar::read },
    Reader { kind: FileKind::MetroPro, knows: zygo::knows, read: zygo::read },
    Reader { kind: FileKind::Al3d, knows: alicona::knows, read: alicona::read },
    Reader { kind: FileKind::Bcr, knows: bcr::knows, read: bcr::read },
    Reader { kind: FileKind::Sdf, knows: sdf::knows, read: sdf::read },
];

pub(in crate::formats::surface) fn reader_for(bytes: &[u8]) -> Option<&'static Reader> {
    READERS.iter().find(|reader| (reader.knows)(bytes))
}

impl Reader {
    pub fn read(&self, bytes: &[u8], options: &ReadOptions) -> Result<SurfaceFile> {
        (self.read)(bytes)?.into_reading(self.kind, options)
    }
}
