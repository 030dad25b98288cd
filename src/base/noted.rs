//! A result as it is handed out, with its notes as data in JavaScript too.

use super::note::{Note, Notes};
use serde::{Serialize, Serializer};
use std::ops::Deref;

/// A result that has notes.
pub trait HasNotes {
    /// Those on the whole result.
    fn notes(&self) -> &[Note];

    /// Those of its parts, each with its path in the result, such as `models[2]`.
    fn part_notes(&self) -> Vec<(String, &[Note])> {
        Vec::new()
    }
}

/// Implements [`HasNotes`] by the field `notes`, and those of the items in a list.
macro_rules! has_notes {
    ($type:ty $(, in $list:ident)?) => {
        impl $crate::base::noted::HasNotes for $type {
            fn notes(&self) -> &[$crate::base::note::Note] {
                &self.notes
            }
            $(fn part_notes(&self) -> Vec<(String, &[$crate::base::note::Note])> {
                let noted = self.$list.iter().enumerate().filter(|(_, one)| !one.notes.is_empty());
                let path = |at| format!("{}[{at}]", stringify!($list));
                noted.map(|(at, one)| (path(at), &one.notes[..])).collect()
            })?
        }
    };
}

pub(crate) use has_notes;

/// A result, to which it dereferences. It is serialised with `codedNotes` and `partNotes`.
#[derive(Debug, Clone)]
pub struct Noted<T> {
    /// The result.
    pub result: T,
    /// The result's notes.
    pub coded_notes: Notes,
}

impl<T: HasNotes> Noted<T> {
    pub(crate) fn new(result: T) -> Self {
        Self { coded_notes: result.notes().to_vec(), result }
    }
}

impl<T> Deref for Noted<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.result
    }
}

impl<T: HasNotes + Serialize> Serialize for Noted<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (result, coded_notes) = (&self.result, Coded(self.notes()));
        Whole { result, coded_notes, part_notes: result.part_notes() }.serialize(serializer)
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Whole<'a, T> {
    #[serde(flatten)]
    result: &'a T,
    coded_notes: Coded<&'a [Note]>,
    #[serde(serialize_with = "by_path")]
    part_notes: Vec<(String, &'a [Note])>,
}

fn by_path<S: Serializer>(parts: &[(String, &[Note])], serializer: S) -> Result<S::Ok, S::Error> {
    let noted = parts.iter().filter(|(_, notes)| !notes.is_empty());
    serializer.collect_map(noted.map(|(path, notes)| (path, Coded(*notes))))
}

/// A note or a list of them, to be serialised with every field.
struct Coded<T>(T);

impl Serialize for Coded<&Note> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Note::serialize(self.0, serializer)
    }
}

impl Serialize for Coded<&[Note]> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(Coded))
    }
}
