//! A workbook's sheets, and what they share.

use super::parts::{damaged, relations, shared_strings, walk};
use super::sheet::SheetText;
use super::styles::Styles;
use crate::base::{Error, ErrorCode, OnProgress, Result};
use crate::formats::archive::{Member, is_archive, members};
use crate::formats::fault::{FILE, fault};
use crate::formats::table::MAX_BYTES;
use crate::formats::xml::Step;
use std::collections::HashMap;

/// A cell takes about this many times the room as XML that it takes as text.
const XML_PER_TEXT: usize = 12;
const MAX_SHEETS: usize = 1000;

pub(crate) struct Workbook<'a> {
    members: Vec<Member<'a>>,
    pub(super) sheets: Vec<Sheet>,
    strings: Vec<String>,
    styles: Styles,
    /// Of one sheet as text.
    max_bytes: usize,
}

pub(super) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// Of its XML.
    pub size: usize,
    member: usize,
}

impl<'a> Workbook<'a> {
    /// None for a file that is no spreadsheet. `max_bytes` is the limit of the table's reader.
    pub fn open(bytes: &'a [u8], max_bytes: usize) -> Result<Option<Self>> {
        if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(fault(compound_refusal(bytes)));
        }
        let members = if is_archive(bytes) { members(bytes)? } else { return Ok(None) };
        let places: HashMap<&str, usize> =
            members.iter().map(|m| m.path.as_str()).zip(0..).collect();
        let part = |path: &str| places.get(path).map(|&at| &members[at]);
        if part("xl/workbook.bin").or(part("content.xml")).is_some() {
            return Err(fault("This is an .ods or .xlsb spreadsheet. Save it as .xlsx or CSV."));
        }
        let Some(book) = part("xl/workbook.xml") else { return Ok(None) };
        let links = part("xl/_rels/workbook.xml.rels").ok_or_else(damaged)?;
        check_unpacked(book.size.saturating_add(links.size), max_bytes)?;
        let relations = relations(links)?;
        let of_kind = |kind| part(&relations.iter().find(|one| one.kind == kind)?.path);
        let (strings, styles) = (of_kind("sharedStrings"), of_kind("styles"));

        let (mut sheets, mut listed, mut starts_in_1904) = (Vec::new(), 0, false);
        walk(book, |step, _| {
            let Step::Open(tag) = step else { return Ok(()) };
            starts_in_1904 |= tag.attribute("date1904").is_some_and(|is| is == "1" || is == "true");
            if tag.name() != "sheet" {
                return Ok(());
            }
            listed += 1;
            if listed > MAX_SHEETS {
                let reason = format!("A workbook may have {MAX_SHEETS} sheets.");
                return Err(Error::new(ErrorCode::TooLarge, FILE, reason));
            }
            let id = tag.attribute("id");
            let link =
                relations.iter().find(|one| Some(&one.id) == id.as_ref()).ok_or_else(damaged)?;
            // A chart's sheet has no cells.
            if link.kind == "worksheet" {
                let member = *places.get(link.path.as_str()).ok_or_else(damaged)?;
                sheets.push(Sheet {
                    name: tag.attribute("name").ok_or_else(damaged)?,
                    is_hidden: tag.attribute("state").is_some_and(|state| state != "visible"),
                    size: members[member].size,
                    member,
                });
            }
            Ok(())
        })?;
        let shared = [strings, styles].into_iter().flatten().map(|member| member.size);
        let sizes = sheets.iter().map(|sheet| sheet.size).chain(shared);
        check_unpacked(sizes.fold(0, usize::saturating_add), max_bytes)?;
        let strings = strings.map(shared_strings).transpose()?.unwrap_or_default();
        let styles = Styles::read(styles, starts_in_1904)?;
        Ok(Some(Self { members, sheets, strings, styles, max_bytes }))
    }

    pub(super) fn text(&self, sheet: &Sheet, progress: &mut OnProgress) -> Result<String> {
        let text = SheetText::new(&self.strings, &self.styles, self.max_bytes);
        text.read(&self.members[sheet.member], progress)
    }
}

fn check_unpacked(size: usize, max_bytes: usize) -> Result<()> {
    let limit = max_bytes.saturating_mul(XML_PER_TEXT).min(MAX_BYTES);
    if size <= limit {
        return Ok(());
    }
    let (size, limit) = (size.div_ceil(1_000_000), limit / 1_000_000);
    let reason = format!("Unpacked, the workbook has {size} MB. The limit is {limit} MB.");
    Err(Error::new(ErrorCode::TooLarge, FILE, reason))
}

/// Microsoft's older container names its streams in UTF-16.
fn compound_refusal(bytes: &[u8]) -> &'static str {
    let has_stream = |name: &str| {
        let wide: Vec<u8> = name.bytes().flat_map(|byte| [byte, 0]).collect();
        memchr::memmem::find(bytes, &wide).is_some()
    };
    if has_stream("EncryptedPackage") {
        "This workbook is locked with a password. Save a copy without one."
    } else if has_stream("Workbook") || has_stream("Book") {
        "This is a workbook in the older .xls format. Save it as .xlsx or CSV."
    } else {
        "This is an Office document, or a Mountains document (.mnt). Save a table as .xlsx or CSV; \
         in Mountains, save the surface itself as .sur."
    }
}
