//! The coordinates of an X3P file's points, inline or binary.

use super::document::Document;
use crate::base::Result;
use crate::base::error::quoted;
use crate::formats::archive::Member;
use crate::formats::binary::Stored;
use crate::formats::fault::fault;

const AXES: [&str; 3] = ["CX", "CY", "CZ"];

/// As stored, before increment and offset. An incremental axis stores nothing.
pub(super) struct Points {
    pub positions: [Option<Vec<f64>>; 2],
    pub heights: Vec<f64>,
}

impl Points {
    pub fn inline(document: &mut Document) -> Self {
        let heights = std::mem::take(&mut document.inline);
        let mut leading = std::mem::take(&mut document.leading)
            .map(|list| Some(list).filter(|list| list.iter().any(|position| !position.is_nan())));
        // A datum lists only its absolute axes, though some writers list all three.
        if !is_absolute(document, 0) && leading[1].is_none() {
            leading.swap(0, 1);
        }
        let positions = [0, 1].map(|axis| {
            let mut list = leading[axis].take().filter(|_| is_absolute(document, axis))?;
            list.resize(heights.len(), f64::NAN);
            Some(list)
        });
        Self { positions, heights }
    }

    /// Each point has its absolute coordinates in the order x, y, z.
    pub fn binary(document: &Document, member: &Member, total: usize) -> Result<Self> {
        let height = encoding(document, 2)?;
        let has_positions = member.size != total * height.size();
        let stored =
            |axis| (has_positions && is_absolute(document, axis)).then(|| encoding(document, axis));
        let encodings = [stored(0).transpose()?, stored(1).transpose()?, Some(height)];
        let width =
            |axes: usize| encodings[..axes].iter().flatten().map(|one| one.size()).sum::<usize>();
        if member.size != total * width(3) {
            let (path, size, needed) = (quoted(&member.path), member.size, total * width(3));
            return Err(fault(format!(
                "{path} has {size} bytes, but {total} points need {needed}."
            )));
        }
        let bytes = member.unpack()?;
        let [x, y, z] = [0, 1, 2].map(|axis| {
            let (stored, start) = (encodings[axis]?, width(axis));
            Some(
                bytes
                    .chunks_exact(width(3))
                    .map(|point| stored.value(&point[start..], false))
                    .collect(),
            )
        });
        Ok(Self { positions: [x, y], heights: z.unwrap_or_default() })
    }
}

pub(super) fn is_absolute(document: &Document, axis: usize) -> bool {
    document.text(&format!("{}/AxisType", AXES[axis])) == Some("A")
}

/// An axis's `Increment` or `Offset`.
pub(super) fn setting(
    document: &Document,
    axis: usize,
    key: &str,
    default: Option<f64>,
) -> Result<f64> {
    document.number(&format!("{}/{key}", AXES[axis]), default)
}

fn encoding(document: &Document, axis: usize) -> Result<Stored> {
    let key = format!("{}/DataType", AXES[axis]);
    Ok(match document.text(&key) {
        Some("I") => Stored::I16,
        Some("L") => Stored::I32,
        Some("F") => Stored::F32,
        Some("D") => Stored::F64,
        _ => return Err(fault(format!("In main.xml, {key} must be I, L, F or D."))),
    })
}
