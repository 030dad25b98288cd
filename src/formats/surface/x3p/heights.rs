//! An X3P archive to its heights.

use super::document::Document;
use super::points::{Points, is_absolute, setting};
use crate::base::Severity::Caution;
use crate::base::error::quoted;
use crate::base::{Note, Result, Samples};
use crate::formats::archive::{Member, normal_path};
use crate::formats::fault::{FILE, fault};
use crate::formats::surface::file::point_count;
use crate::formats::surface::grid::Grid;
use crate::formats::surface::{Extremes, SurfaceFile, SurfaceFormat};
use crate::formats::table::decode;
use crate::physics::surface::HeightMap;

const POINT_CLOUD: &str = "This X3P file is a point cloud. Export it on an even grid.";

pub(in crate::formats::surface) fn read(
    members: &[Member],
    extremes: Extremes,
) -> Result<SurfaceFile> {
    let main = main_member(members)?;
    let mut document = Document::read(&decode(FILE, &main.unpack()?)?)?;
    let linked = |link: &str| {
        let path = format!("{}{}", main.path.trim_end_matches("main.xml"), normal_path(link));
        (members.iter().find(|member| member.path == path))
            .ok_or_else(|| fault(format!("The archive lacks {}.", quoted(link))))
    };

    let [nx, ny] = grid_size(&document)?;
    let total = point_count(nx, ny)?;
    let Points { positions, mut heights } = match document.text("DataLink/PointDataLink") {
        Some(link) => Points::binary(&document, linked(link)?, total)?,
        None => Points::inline(&mut document),
    };
    if heights.len() != total {
        let found = heights.len();
        return Err(fault(format!("main.xml lists {found} heights for {nx} × {ny} points.")));
    }
    heights.iter_mut().filter(|height| height.is_infinite()).for_each(|gap| *gap = f64::NAN);
    if let Some(link) = document.text("DataLink/ValidPointsLink") {
        let mask = linked(link)?.unpack()?;
        if mask.len() < total.div_ceil(8) {
            return Err(fault("The mask of valid points is cut short."));
        }
        for (index, height) in heights.iter_mut().enumerate() {
            if (mask[index / 8] >> (index % 8)) & 1 == 0 {
                *height = f64::NAN;
            }
        }
    }
    let mut notes = extremes.mark(&mut heights);
    let scale = setting(&document, 2, "Increment", Some(1.0))?;
    let offset = setting(&document, 2, "Offset", Some(0.0))?;
    if scale == 0.0 {
        return Err(fault("In main.xml, CZ/Increment cannot be 0."));
    }
    heights.iter_mut().for_each(|height| *height = *height * scale + offset);

    let [dx, dy] = [(0, nx), (1, ny)].map(|(axis, points)| {
        let is_listed = positions[axis].is_some();
        if is_absolute(&document, axis) && !is_listed && points > 1 {
            let text = "An axis is called absolute, but lists no positions. Its increment is read as \
                the step.";
            notes.push(Note::new(Caution, "axis-without-positions", text));
        }
        setting(&document, axis, "Increment", (is_listed || points == 1).then_some(1.0))
    });
    notes.dedup();
    let mut map = HeightMap { nx, ny, dx: dx?, dy: dy?, heights: Samples(heights) };
    if positions != [None, None] {
        map = placed(&map, &positions, &mut notes)?;
    }
    SurfaceFile::new(map, SurfaceFormat::X3p, notes)
}

/// Puts heights where absolute axes say. `listed` has the axes' increments as its steps.
fn placed(
    listed: &HeightMap,
    positions: &[Option<Vec<f64>>; 2],
    notes: &mut Vec<Note>,
) -> Result<HeightMap> {
    let place = |point: usize| {
        let indices = [point % listed.nx, point / listed.nx];
        [0, 1].map(|axis| positions[axis].as_ref().map_or(indices[axis] as f64, |list| list[point]))
    };
    // The position of a missing point may be anything.
    let known = (0..listed.heights.len()).filter(|&point| {
        !listed.heights[point].is_nan() && place(point).iter().all(|at| at.is_finite())
    });
    let heights: Vec<f64> = known.clone().map(|point| listed.heights[point]).collect();
    let grid = Grid::of_points(known.map(place), &heights)?.map_err(|_| fault(POINT_CLOUD))?;
    notes.extend(grid.notes());
    let Grid { axes: [x, y], heights } = grid;
    let (dx, dy) = (x.step * listed.dx.abs(), y.step * listed.dy.abs());
    Ok(HeightMap { nx: x.points(), ny: y.points(), dx, dy, heights: Samples(heights) })
}

fn is_main(member: &&Member) -> bool {
    member.path.rsplit('/').next() == Some("main.xml")
}

pub(in crate::formats::surface) fn has_surface(members: &[Member]) -> bool {
    members.iter().any(|member| is_main(&member))
}

fn main_member<'a, 'b>(members: &'a [Member<'b>]) -> Result<&'a Member<'b>> {
    let mut mains = members.iter().filter(is_main);
    let only = mains.next().filter(|_| mains.next().is_none());
    only.ok_or_else(|| fault("The archive holds several surfaces. Open one of them."))
}

fn grid_size(document: &Document) -> Result<[usize; 2]> {
    if document.text("Record1/FeatureType") == Some("PCL") {
        return Err(fault(POINT_CLOUD));
    } else if document.text("Record3/ListDimension").is_some() {
        return Ok([document.count("Record3/ListDimension", None)?, 1]);
    }
    if document.count("MatrixDimension/SizeZ", Some(1.0))? > 1 {
        return Err(fault("This X3P file has several layers. Export one of them."));
    }
    Ok([
        document.count("MatrixDimension/SizeX", None)?,
        document.count("MatrixDimension/SizeY", Some(1.0))?,
    ])
}
