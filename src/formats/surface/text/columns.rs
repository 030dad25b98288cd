//! Which columns hold x, y and the heights.

use super::block::Block;
use super::source::Source;
use crate::base::Severity::Info;
use crate::base::{Error, ErrorCode, Note, Result};
use crate::formats::surface::axis::levels;
use crate::formats::table::Heading;

/// What a column's name says that it holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    X,
    Y,
    Z,
    Index,
    Validity,
    Unknown,
}

/// The first role that has one of a name's words is its role.
const WORDS: [(Role, &[&str]); 7] = [
    (Role::Validity, &["valid", "validity", "gültig"]),
    (Role::Z, &["z", "zpos"]),
    (Role::Y, &["y", "ypos"]),
    (Role::X, &["x", "xpos"]),
    (Role::Z, &["height", "heights", "höhe", "hoehe", "hauteur", "altura", "altezza", "elevation"]),
    (Role::X, &["lateral", "distance", "position", "pos", "length", "weg", "länge", "abstand"]),
    (Role::Index, &["index", "idx", "no", "nr", "n", "i", "id", "point", "row", "number"]),
];

impl Role {
    pub fn of(heading: &Heading) -> Self {
        let has = |words: &[&str]| heading.name.split(' ').any(|word| words.contains(&word));
        match WORDS.iter().find(|(_, words)| has(words)) {
            Some((Self::Index, _)) if heading.unit.is_some() => Self::Unknown,
            Some((role, _)) => *role,
            None => Self::Unknown,
        }
    }
}

/// Counted from 0.
pub(super) struct Columns {
    pub x: Option<usize>,
    pub y: Option<usize>,
    pub z: usize,
    /// Zero there marks a missing point.
    pub validity: Option<usize>,
}

pub(super) fn choose(source: &mut Source) -> Result<Columns> {
    let filled = source.block.filled();
    let roles: Vec<Role> = source.headings.iter().map(Role::of).collect();
    let role = |column: usize| roles.get(column).copied().unwrap_or(Role::Unknown);
    let with = |wanted| filled.iter().copied().filter(|&c| role(c) == wanted).collect::<Vec<_>>();
    let validity = with(Role::Validity).first().copied();
    if source.options.has_columns() {
        return given(source, &filled, validity);
    }
    let index = has_index(source, &filled).then(|| filled[0]);
    let is_data =
        |c: &usize| Some(*c) != index && !matches!(role(*c), Role::Index | Role::Validity);
    let data: Vec<usize> = filled.iter().copied().filter(is_data).collect();
    let (xs, ys, zs) = (with(Role::X), with(Role::Y), with(Role::Z));
    let (x, y, z) = match (&data[..], &xs[..], &ys[..], &zs[..]) {
        (_, &[x], &[y], &[z]) => (Some(x), Some(y), z),
        (_, &[x], [], &[z]) | (_, [], &[x], &[z]) | ([_, _], &[x], &[z], []) => (Some(x), None, z),
        (&[z], [], ..) => (with(Role::Index).first().copied(), None, z),
        (&[a, b], ..) if role(a) == Role::Z && role(b) == Role::Z => return Err(unclear(&data)),
        (&[z, x], ..) if role(z) == Role::Z || (role(x) == Role::X && role(z) != Role::X) => {
            (Some(x), None, z)
        }
        (&[x, z], ..) => (Some(x), None, z),
        (&[x, y, z], ..) if role(x) != Role::Z && is_grid(&source.block, x, y) => {
            if role(x) == Role::Y { (Some(y), Some(x), z) } else { (Some(x), Some(y), z) }
        }
        _ => return Err(unclear(&data)),
    };
    let used: Vec<(&str, usize)> = [("x", x), ("y", y), ("the heights", Some(z))]
        .into_iter()
        .filter_map(|(name, column)| Some((name, column? + 1)))
        .collect();
    if (role(z) != Role::Z && filled.len() > 1) || data.len() > used.len() {
        let parts: Vec<String> = used.iter().map(|(name, c)| format!("{c} as {name}")).collect();
        let text = format!("Columns are read so: {}.", parts.join(", "));
        source.note(Note::new(Info, "columns-read", text));
    }
    Ok(Columns { x, y, z, validity })
}

fn unclear(data: &[usize]) -> Error {
    let reason = match data.len() {
        0 | 1 => "No column is named as heights.".into(),
        count => format!("It is unclear which of {count} columns hold x, y and the heights."),
    };
    Error::new(ErrorCode::Ambiguous, "zColumn", reason)
}

fn given(source: &Source, filled: &[usize], validity: Option<usize>) -> Result<Columns> {
    let mut taken = Vec::new();
    let mut column = |field: &str, number: Option<usize>| match number {
        None => Ok(None),
        Some(number) if taken.contains(&number) => {
            Err(Error::conflict(field, format!("Column {number} is chosen twice.")))
        }
        Some(number) if filled.contains(&number.wrapping_sub(1)) => {
            taken.push(number);
            Ok(Some(number - 1))
        }
        Some(number) => Err(Error::out_of_range(field, format!("Column {number} has no numbers."))),
    };
    let options = source.options;
    let (x, y) = (column("xColumn", options.x_column)?, column("yColumn", options.y_column)?);
    let z = column("zColumn", options.z_column)?.ok_or_else(|| {
        Error::new(ErrorCode::Missing, "zColumn", "Which column has the heights?")
    })?;
    Ok(Columns { x: x.or(y), y: x.and(y), z, validity })
}

/// Whether the first of three or more columns has no name, and only numbers the rows.
pub(super) fn has_index(source: &Source, filled: &[usize]) -> bool {
    let &[first, second, third, ..] = filled else { return false };
    let (block, heading) = (&source.block, source.heading(first));
    let next = || block.column(second).zip(block.column(second).skip(1));
    let counts_from = |n: usize| block.column(first).zip(n..).all(|(value, i)| value == i as f64);
    heading.unit.is_none()
        && matches!(Role::of(&heading), Role::Unknown | Role::Index)
        && (counts_from(0) || counts_from(1))
        && (next().all(|(a, b)| a < b) || is_grid(block, second, third))
}

/// Whether two columns repeat their values, as the x and y of a grid do.
pub(super) fn is_grid(block: &Block, x: usize, y: usize) -> bool {
    let [nx, ny] = [x, y].map(|column| levels(block.column(column)).len());
    let rows = block.run.rows;
    rows >= 4 && (rows..=rows.saturating_mul(4)).contains(&nx.saturating_mul(ny)) && {
        nx.min(ny) == 1 || nx.max(ny) < rows
    }
}
