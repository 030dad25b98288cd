//! Finds a text's numbers and its header, and chooses the reader for their layout.

use super::block::Block;
use super::columns::{self, Role};
use super::mitutoyo::DataSheet;
use super::settings::Settings;
use super::source::Source;
use super::{matrix, points, zygo};
use crate::base::Severity::{Caution, Info};
use crate::base::{Error, ErrorCode, Note, OnProgress, Result};
use crate::formats::fault::fault;
use crate::formats::rig::is_rig_text;
use crate::formats::surface::{Layout, ReadOptions, SurfaceFile};
use crate::formats::table::{Decimal, Heading, Line, Table};

const MAX_HEADER_LINES: usize = 5000;
/// A wider table is a matrix.
const MAX_COLUMNS: usize = 32;

pub(in crate::formats::surface) fn read(
    text: &str,
    options: &ReadOptions,
    progress: &mut OnProgress,
) -> Result<SurfaceFile> {
    if is_rig_text(text) && !options.has_columns() {
        return Err(fault("This is a PCS rig's test. It opens in Measured films or Friction."));
    }
    let table = Table::new(text);
    let Some(sheet) = DataSheet::find(&table).filter(|_| !options.has_columns()) else {
        return read_table(table, options, progress);
    };
    let (profile, options) = sheet.profile(options)?;
    let file = read_table(Table::new(&profile), &options, progress)?;
    Ok(sheet.describe(file))
}

fn read_table(
    mut table: Table,
    options: &ReadOptions,
    progress: &mut OnProgress,
) -> Result<SurfaceFile> {
    table.decimal = options.decimal.unwrap_or(table.decimal);
    let (first_line, known) = zygo::header(table.lines()).unzip();
    let options = &ReadOptions { first_line: options.first_line.or(first_line), ..options.clone() };
    let mut notes = Vec::new();
    let block = Block::find(&table, options, progress, &mut notes)?;
    let header: Vec<Line> = (table.lines().take(MAX_HEADER_LINES))
        .take_while(|line| line.number < block.run.first)
        .collect();
    if header.iter().any(|line| line.text.starts_with("CX A ")) && block.filled().len() == 1 {
        return Err(fault(
            "This Taylor Hobson file lists its positions and heights in one column. Export them \
             as two.",
        ));
    }
    let mut source = Source {
        above: header.last().copied(),
        headings: headings(&table, &header, block.run.extent),
        settings: known.unwrap_or_else(|| Settings::read(&header, table.separator)),
        table,
        options,
        block,
        notes,
    };
    if source.table.decimal == Decimal::Comma {
        let text = "Commas are read as decimal marks.";
        source.note(Note::new(Info, "decimal-commas", text));
    }
    if let Some(line) = source.settings.height_factor {
        let text = format!("The factor in line {line} is not applied to the heights.");
        source.note(Note::new(Caution, "factor-unused", text).count("line", line));
    }
    source.check_one_set()?;
    if source.is_matrix()? {
        matrix::read(source)
    } else {
        let columns = columns::choose(&mut source)?;
        points::read(source, &columns)
    }
}

fn headings(table: &Table, header: &[Line], width: usize) -> Vec<Heading> {
    // A setting, such as "X unit,mm", can have as many cells as the data.
    let is_setting = |line: &Line| {
        let first = table.cells(line).next().map(|cell| Heading::read(&cell).name);
        let has_units = table.cells(line).all(|cell| Heading::read(&cell).unit.is_some());
        (line.text.contains([':', '=']) && !(has_units && width > 1))
            || first.is_some_and(|name| name.split(' ').any(|w| matches!(w, "unit" | "units")))
    };
    let start = header.iter().rposition(is_setting).map_or(0, |at| at + 1);
    let found = (width <= MAX_COLUMNS).then(|| table.headings_above(&header[start..], width));
    found.flatten().unwrap_or_default()
}

impl Source<'_> {
    fn is_matrix(&self) -> Result<bool> {
        if let Some(layout) = self.options.layout {
            return Ok(layout != Layout::Columns);
        }
        let filled = self.block.filled();
        let (width, rows) = (filled.len(), self.block.run.rows);
        let named = filled.iter().filter(|&&c| Role::of(&self.heading(c)) != Role::Unknown).count();
        if self.options.has_columns() || named >= 2 {
            return Ok(false);
        }
        match self.settings.points {
            [Some(nx), Some(ny)] if width == 1 => return Ok(nx.min(ny) > 1),
            _ if width == 1 => return Ok(false),
            _ => {}
        }
        let has_size = !self.settings.size.contains(&None);
        let has_step = self.options.step.or(self.settings.step[0]).is_some();
        let has_units = filled.iter().filter(|&&c| self.heading(c).unit.is_some()).count() >= 2;
        let begins_with_grid = width >= 3 && columns::is_grid(&self.block, filled[0], filled[1]);
        match width {
            _ if has_units => Ok(false),
            2 => Ok(has_size && rows <= 4),
            3 if begins_with_grid && (rows > 4 || !has_size) => Ok(false),
            _ if has_size => Ok(true),
            3 => Ok((has_step || matrix::has_labels(self)) && !columns::has_index(self, &filled)),
            _ if width <= 8 && (begins_with_grid || rows > 20 * width) => {
                let reason = format!("The {width} columns have no names. Are they a matrix?");
                Err(Error::new(ErrorCode::Ambiguous, "layout", reason))
            }
            _ => Ok(true),
        }
    }
}
