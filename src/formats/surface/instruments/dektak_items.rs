//! The tree of named, typed items in an `.opdx` file. It is opened a level at a time, so no file can
//! make the reader recurse.

use super::scan::length_unit;
use crate::base::Result;
use crate::formats::binary::Stored::{F64, U8, U16, U32};
use crate::formats::binary::{Bytes, damaged};
use crate::formats::fault::fault;

const QUANTITY: usize = 0x13;
const END: usize = 0x7f;
const MAX_ITEMS: usize = 100_000;

#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    pub name: Bytes<'a>,
    kind: usize,
    pub content: Bytes<'a>,
}

/// The items of one level.
pub(super) struct Items<'a>(pub Vec<Item<'a>>);

impl<'a> Items<'a> {
    pub fn read(mut rest: Bytes<'a>) -> Result<Self> {
        let mut items = Vec::new();
        while items.len() < MAX_ITEMS {
            let (name, kind) = (take_name(&mut rest)?, rest.take(1)?.count(0, U8)?);
            let length = match kind {
                END => return rest.take(2).map(|_| Self(items)),
                0x01..=0x03 => 1,
                0x04 | 0x05 => 2,
                0x06 | 0x07 | 0x0c => 4,
                0x0a | 0x0b | 0x0d => 8,
                0x15 => 9,
                // Text, quantities, units and containers.
                0x12 | QUANTITY | 0x18 | 0x46 | 0x47 | 0x7d => take_length(&mut rest)?,
                // Arrays, lists and matrices first name their type. One matrix has a second name.
                0x00 | 0x0e | 0x40 | 0x42 | 0x45 | 0x7c => {
                    take_name(&mut rest)?;
                    if kind == 0x00 {
                        rest.take(4)?;
                        take_name(&mut rest)?;
                    }
                    take_length(&mut rest)?
                }
                _ => {
                    return Err(fault(format!(
                        "This Dektak file has an item of type {kind}, which is not read, or is \
                         damaged. In Vision64, export the data as CSV."
                    )));
                }
            };
            items.push(Item { name, kind, content: rest.take(length)? });
        }
        Err(damaged("its list of items has no end"))
    }

    pub fn get(&self, name: &str) -> Option<Item<'a>> {
        self.0.iter().find(|item| item.name.data == name.as_bytes()).copied()
    }

    pub fn need(&self, name: &str) -> Result<Item<'a>> {
        self.get(name).ok_or_else(|| damaged(&format!("it lacks its {name}")))
    }

    /// The items in a container; none if it is absent.
    pub fn inside(&self, name: &str) -> Result<Self> {
        self.get(name).map_or(Ok(Self(Vec::new())), |item| Self::read(item.content))
    }

    /// A quantity in m. `what` names it, if its unit is no length.
    pub fn length(&self, name: &str, what: &str) -> Result<f64> {
        let Item { kind: QUANTITY, mut content, .. } = self.need(name)? else {
            return Err(damaged(&format!("its {name} has no unit")));
        };
        let value = content.take(8)?.number(0, F64)?;
        take_name(&mut content)?;
        Ok(value * length_unit(&take_name(&mut content)?.text(), what)?)
    }
}

pub(super) fn take_name<'a>(rest: &mut Bytes<'a>) -> Result<Bytes<'a>> {
    let length = rest.take(4)?.count(0, U32)?;
    rest.take(length)
}

/// A length, after a byte that says how wide it is.
fn take_length(rest: &mut Bytes) -> Result<usize> {
    let stored = match rest.take(1)?.count(0, U8)? {
        1 => U8,
        2 => U16,
        4 => U32,
        _ => return Err(damaged("an item has no length")),
    };
    rest.take(stored.size())?.count(0, stored)
}
