//! An X3P archive to its heights.

use super::archive::{Member, members, normal_path};
use super::document::Document;
use crate::Samples;
use crate::error::{Result, quoted};
use crate::surface::HeightMap;
use crate::surface::read::file::{FILE, fault, point_count};
use crate::surface::read::{SurfaceFile, SurfaceFormat};
use crate::table::decode;

pub(in crate::surface::read) fn read(bytes: &[u8]) -> Result<SurfaceFile> {
    let members = members(bytes)?;
    let main = main_member(&members)?;
    let mut document = Document::read(&decode(FILE, &main.unpack()?)?)?;
    let linked = |link: &str| {
        let path = format!("{}{}", main.path.trim_end_matches("main.xml"), normal_path(link));
        (members.iter().find(|member| member.path == path))
            .ok_or_else(|| fault(format!("The archive lacks {}.", quoted(link))))
    };

    let [nx, ny] = grid_size(&document)?;
    let total = point_count(nx, ny)?;
    let step = |key, points| document.number(key, (points == 1).then_some(1.0));
    let (dx, dy) = (step("CX/Increment", nx)?, step("CY/Increment", ny)?);
    let scale = document.number("CZ/Increment", Some(1.0))?;
    let offset = document.number("CZ/Offset", Some(0.0))?;
    if scale == 0.0 {
        return Err(fault("In main.xml, CZ/Increment cannot be 0."));
    }
    let mut heights = match document.text("DataLink/PointDataLink") {
        Some(link) => binary(linked(link)?, document.text("CZ/DataType"), total)?,
        None => std::mem::take(&mut document.inline),
    };
    if heights.len() != total {
        let found = heights.len();
        return Err(fault(format!("main.xml lists {found} heights for {nx} × {ny} points.")));
    }
    for height in &mut heights {
        *height = if height.is_finite() { *height * scale + offset } else { f64::NAN };
    }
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
    let map = HeightMap { nx, ny, dx, dy, heights: Samples(heights) };
    SurfaceFile::new(map, SurfaceFormat::X3p, Vec::new())
}

fn main_member<'a, 'b>(members: &'a [Member<'b>]) -> Result<&'a Member<'b>> {
    let mut mains = members.iter().filter(|m| m.path.rsplit('/').next() == Some("main.xml"));
    match (mains.next(), mains.next()) {
        (Some(main), None) => Ok(main),
        (Some(_), Some(_)) => Err(fault("The archive holds several surfaces. Open one of them.")),
        _ if members.iter().any(|m| m.path.starts_with("xl/") || m.path == "content.xml") => {
            Err(fault("This is a workbook. Save it as CSV, or paste its columns."))
        }
        _ => Err(fault("This archive has no main.xml, so it is not X3P. Unpack it first.")),
    }
}

fn grid_size(document: &Document) -> Result<[usize; 2]> {
    let is_listed = |key| document.text(key) == Some("A");
    if document.text("Record1/FeatureType") == Some("PCL")
        || is_listed("CX/AxisType")
        || is_listed("CY/AxisType")
    {
        return Err(fault("This X3P file is a point cloud. Export it on an even grid."));
    }
    if document.count("MatrixDimension/SizeZ", Some(1.0))? > 1 {
        return Err(fault("This X3P file has several layers. Export one of them."));
    }
    Ok([
        document.count("MatrixDimension/SizeX", None)?,
        document.count("MatrixDimension/SizeY", Some(1.0))?,
    ])
}

fn binary(member: &Member, data_type: Option<&str>, total: usize) -> Result<Vec<f64>> {
    match data_type {
        Some("I") => numbers(member, total, |bytes| i16::from_le_bytes(bytes).into()),
        Some("L") => numbers(member, total, |bytes| i32::from_le_bytes(bytes).into()),
        Some("F") => numbers(member, total, |bytes| f32::from_le_bytes(bytes).into()),
        Some("D") => numbers(member, total, f64::from_le_bytes),
        _ => Err(fault("In main.xml, CZ/DataType must be I, L, F or D.")),
    }
}

fn numbers<const N: usize>(
    member: &Member,
    total: usize,
    number: fn([u8; N]) -> f64,
) -> Result<Vec<f64>> {
    if member.size != total * N {
        let (path, size, needed) = (quoted(&member.path), member.size, total * N);
        return Err(fault(format!("{path} has {size} bytes, but {total} points need {needed}.")));
    }
    Ok(member.unpack()?.as_chunks().0.iter().copied().map(number).collect())
}
