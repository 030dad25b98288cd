//! The XML parts of a workbook's archive.

use crate::base::{Error, Result};
use crate::formats::archive::{Member, normal_path};
use crate::formats::fault::{FILE, fault};
use crate::formats::table::decode;
use crate::formats::xml::{Reader, Step};

/// Calls back with each step of a part.
pub(super) fn walk(
    part: &Member,
    mut visit: impl FnMut(Step, &Reader) -> Result<()>,
) -> Result<()> {
    let bytes = part.unpack()?;
    let xml = decode(FILE, &bytes).map_err(|_| damaged())?;
    let mut reader = Reader::new(&xml);
    while let Some(step) = reader.step().map_err(|_| damaged())? {
        visit(step, &reader)?;
    }
    Ok(())
}

/// What the workbook's own part refers to.
pub(super) struct Relation {
    pub id: String,
    /// Such as `worksheet` or `styles`.
    pub kind: String,
    pub path: String,
}

pub(super) fn relations(part: &Member) -> Result<Vec<Relation>> {
    let mut found = Vec::new();
    walk(part, |step, _| {
        if let Step::Open(tag) = step
            && let [Some(id), Some(kind), Some(target)] =
                ["Id", "Type", "Target"].map(|name| tag.attribute(name))
        {
            let target = normal_path(&target);
            let path = target.strip_prefix('/').map_or(format!("xl/{target}"), Into::into);
            found.push(Relation { id, kind: kind.rsplit('/').next().unwrap_or("").into(), path });
        }
        Ok(())
    })?;
    Ok(found)
}

/// The texts that cells refer to by number. Those in `rPh` only say how to pronounce them.
pub(super) fn shared_strings(part: &Member) -> Result<Vec<String>> {
    let (mut strings, mut text) = (Vec::new(), String::new());
    walk(part, |step, reader| {
        match step {
            Step::Close(tag) if tag.name() == "t" && reader.inside() != "rPh" => {
                text.push_str(reader.content());
            }
            Step::Close(tag) if tag.name() == "si" => strings.push(std::mem::take(&mut text)),
            _ => {}
        }
        Ok(())
    })?;
    Ok(strings)
}

pub(super) fn damaged() -> Error {
    fault("The workbook is damaged. Open it in a spreadsheet program, and save it again.")
}
