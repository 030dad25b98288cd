//! Bruker's `.opdx`, which Vision64 writes for a Dektak's profiles and for maps. An extent runs from
//! the first point to the last.

use super::dektak_items::{Items, take_name};
use super::scan::{Scan, gap_if, stated_points};
use crate::base::Result;
use crate::formats::binary::Stored::{F32, F64, U32};
use crate::formats::binary::{Bytes, Stored, damaged};
use crate::formats::fault::fault;
use crate::formats::surface::axis::Axis;
use crate::formats::surface::grid::Grid;

const SIGNATURE: &[u8] = b"VCA DATA\x01\0\0\x55";
/// An array's numbers follow their type and size.
const ARRAY_PRELUDE: usize = 5;

pub(super) fn knows(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

pub(super) fn read(bytes: &[u8]) -> Result<Scan> {
    let root = Items::read(Bytes::little_endian(bytes).from(SIGNATURE.len())?)?;
    let about = root.inside("MetaData")?;
    let is_profile = about.get("DataKind").is_some_and(|k| k.content.text() == "Surface Profile");
    match (height_channel(&root, &about, "2D")?, height_channel(&root, &about, "1D")?) {
        (Some(channel), None) => map(&channel),
        (Some(channel), Some(_)) if !is_profile => map(&channel),
        (_, Some(channel)) => profile(&channel),
        (None, None) => Err(fault("This Dektak file holds no heights.")),
    }
}

/// The primary channel if it is listed as heights, else the first that is, else the first of all.
fn height_channel<'a>(root: &Items<'a>, about: &Items, shape: &str) -> Result<Option<Items<'a>>> {
    let channels = root.inside(&format!("{shape}_Data"))?;
    let list = about.inside(&format!("{shape}_Channels"))?.get("Height").map(|item| item.content);
    let listed = |mut rest: Bytes| {
        std::iter::from_fn(|| Some(take_name(&mut rest).ok()?.text())).take(100).collect::<Vec<_>>()
    };
    let names = list.map(listed).unwrap_or_default();
    let primary = about.get(&format!("PrimaryData{shape}")).map(|item| item.content.text());
    let wanted = primary.iter().filter(|name| names.contains(name)).chain(&names);
    let found =
        wanted.filter_map(|name| channels.get(name)).chain(channels.0.first().copied()).next();
    found.map(|channel| Items::read(channel.content)).transpose()
}

fn profile(channel: &Items) -> Result<Scan> {
    let nx = stated_points([channel.need("NumPoints")?.content.count(0, U32)?, 1])?;
    let array = |name| numbers(channel, channel.need(name)?.content.from(ARRAY_PRELUDE)?, nx);
    let (values, scale) = (array("Array")?, channel.length("DataScale", "its heights")?);
    let dx = step(channel, "Extent", nx)?;
    if channel.get("PositionArray").is_none() || nx < 2 {
        return Ok(Scan { points: [nx, 1], steps: [dx; 2], values, scale, notes: Vec::new() });
    }
    let positions = array("PositionArray")?;
    let is_rising = positions.windows(2).all(|pair| pair[0] < pair[1] && pair[1] - pair[0] < 1e30);
    let axis = is_rising.then(|| Axis::new(&positions).ok()).flatten();
    let axis = axis.ok_or_else(|| damaged("its positions do not rise along the profile"))?;
    let dx = dx * axis.step * (nx - 1) as f64 / (positions[nx - 1] - positions[0]);
    let grid = Grid::new([axis, Axis::plain(1, 1.0)], values)?;
    let (notes, values) = (grid.notes(), grid.heights);
    Ok(Scan { points: [values.len(), 1], steps: [dx; 2], values, scale, notes })
}

fn map(channel: &Items) -> Result<Scan> {
    let mut matrix = channel.need("Matrix")?.content;
    let shape = matrix.take(8)?;
    let points @ [nx, ny] = [shape.count(4, U32)?, shape.count(0, U32)?];
    let values = numbers(channel, matrix, stated_points(points)?)?;
    let steps = [step(channel, "Dimension2Extent", nx)?, step(channel, "Dimension1Extent", ny)?];
    let scale = channel.length("DataScale", "its heights")?;
    Ok(Scan { points, steps, values, scale, notes: Vec::new() })
}

fn step(channel: &Items, extent: &str, points: usize) -> Result<f64> {
    Ok(channel.length(extent, "its positions")? / (points - 1).max(1) as f64)
}

fn numbers(channel: &Items, array: Bytes, count: usize) -> Result<Vec<f64>> {
    let name = channel.get("ValueTypeName").map(|item| item.content.text());
    if let Some(name) = name.filter(|name| !["float", "double"].contains(&name.as_str())) {
        return Err(fault(format!(
            "This Dektak file stores its heights as “{name:.20}”, which is not read. In Vision64, \
             export the data as CSV."
        )));
    }
    let fits = |stored: &Stored| array.data.len() == count * stored.size();
    let stored = [F32, F64].into_iter().find(fits);
    let stored = stored.ok_or_else(|| damaged("its heights do not make up its points"))?;
    Ok(array.numbers(stored).map(|value| gap_if(value.abs() >= 1e38, value)).collect())
}
