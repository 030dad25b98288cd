//! Alicona's `.al3d`: tags of fixed size, depths in m, and planes of bytes such as the colours. Each
//! row of those is padded to a multiple of eight bytes.

use super::scan::{Scan, gap_if, stated_points};
use crate::base::Severity::Info;
use crate::base::{Note, Result};
use crate::formats::binary::Stored::F32;
use crate::formats::binary::{Bytes, damaged};
use crate::formats::fault::fault;

const SIGNATURE: &[u8] = b"AliconaImaging\0\r\n";
const KEY_BYTES: usize = 20;
const VALUE_BYTES: usize = 30;
const MAX_TAGS: usize = 10_000;
/// The usual mark for no data, which single precision holds only roughly.
const INVALID: f64 = 3e15;

pub(super) fn knows(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

pub(super) fn read(bytes: &[u8]) -> Result<Scan> {
    let file = Bytes::little_endian(bytes);
    let tags = Tags::read(file.from(SIGNATURE.len())?)?;
    let points @ [nx, ny] = [tags.count("Cols")?, tags.count("Rows")?];
    let total = stated_points(points)?;
    let [depths_at, planes_at] =
        [tags.count("DepthImageOffset")?, tags.count("TextureImageOffset")?];
    if depths_at == 0 {
        return Err(fault("This Alicona file holds a picture, and no heights."));
    }
    let depths = rows(file.from(depths_at)?, 4 * nx, ny)?;
    let stride = (4 * nx).next_multiple_of(8);
    let depths_end = depths_at + stride * ny;
    if depths_at < tags.end || (depths_at..depths_end).contains(&planes_at) {
        return Err(damaged("its parts overlap"));
    }
    let spare = planes_at.saturating_sub(depths_end);
    if spare > 0 && (spare.is_multiple_of(stride) || spare.is_multiple_of(8 * ny)) {
        return Err(damaged("its rows and columns do not make up its points"));
    }
    let mark = tags.number("InvalidPixelValue")?.filter(|mark| mark.is_finite()).unwrap_or(INVALID);
    let is_gap = |z: f64| z.abs() >= 0.5 * INVALID || (z - mark).abs() <= 2e-7 * mark.abs();
    let mut values = Vec::with_capacity(total);
    depths.for_each(|row| values.extend(row.numbers(F32).map(|z| gap_if(is_gap(z), z))));

    let plane = |index: usize| {
        let before = index.saturating_mul(nx.next_multiple_of(8) * ny);
        rows(file.from(planes_at.saturating_add(before))?, nx, ny)
    };
    let mut notes = Vec::new();
    if planes_at > 0 {
        // The last plane is not needed, but shows whether the file is whole.
        tags.count("NumberOfPlanes")?.checked_sub(1).map(plane).transpose()?;
        if let Some((index, most)) = tags.repeatability()? {
            let codes = plane(index)?.flat_map(|row| row.data);
            let poor =
                values.iter_mut().zip(codes).filter(|(z, c)| f64::from(**c) > most && !z.is_nan());
            notes.extend(note_on_poor(poor.map(|(z, _)| *z = f64::NAN).count()));
        }
    }
    let [dx, dy] = ["PixelSizeXMeter", "PixelSizeYMeter"].map(|key| tags.number(key));
    let steps = [dx?.unwrap_or(0.0), dy?.unwrap_or(0.0)];
    Ok(Scan { points, steps, values, scale: 1.0, notes })
}

/// The last row may lack its padding.
fn rows(image: Bytes<'_>, width: usize, count: usize) -> Result<impl Iterator<Item = Bytes<'_>>> {
    let stride = width.next_multiple_of(8);
    let image = image.part(0, stride * (count - 1) + width)?;
    Ok(image.data.chunks(stride).map(move |row| Bytes::little_endian(&row[..width])))
}

fn note_on_poor(count: usize) -> Option<Note> {
    let text = format!(
        "{count} of the points are less repeatable than the file's own filter allows. They are \
         read as missing."
    );
    (count > 0).then(|| Note::new(Info, "unrepeatable-points", text).count("points", count))
}

struct Tags {
    pairs: Vec<(String, String)>,
    /// The place after the last.
    end: usize,
}

impl Tags {
    /// The second of them counts the others.
    fn read(mut rest: Bytes) -> Result<Self> {
        let mut tags = Self { pairs: Vec::new(), end: SIGNATURE.len() };
        let mut count = 2;
        while tags.pairs.len() < count {
            let (key, value, end) = (rest.take(KEY_BYTES)?, rest.take(VALUE_BYTES)?, rest.take(2)?);
            if end.data != b"\r\n" {
                return Err(damaged("its list of tags breaks off"));
            }
            tags.pairs.push((key.text(), value.text()));
            tags.end += KEY_BYTES + VALUE_BYTES + 2;
            if tags.pairs.len() == 2 {
                count += tags.count("TagCount")?.min(MAX_TAGS);
            }
        }
        Ok(tags)
    }

    fn number(&self, key: &str) -> Result<Option<f64>> {
        let found = self.pairs.iter().find(|pair| pair.0 == key && !pair.1.is_empty());
        let parse = |text: &str| text.replace(',', ".").parse();
        (found.map(|pair| parse(&pair.1)).transpose())
            .map_err(|_| damaged(&format!("its {key} is no number")))
    }

    /// Zero if it is absent.
    fn count(&self, key: &str) -> Result<usize> {
        Ok(self.number(key)?.unwrap_or(0.0) as usize)
    }

    /// The plane that holds each depth's repeatability, and the highest code that the file's filter
    /// lets through. Alicona's own program hides the other points too.
    fn repeatability(&self) -> Result<Option<(usize, f64)>> {
        let [plane, limit, least, step] =
            ["DepthImageResPtr", "DepthResFilterVal", "DepthResMinVal", "DepthResShiftVal"]
                .map(|key| self.number(key));
        Ok(match (plane?, limit?, least?.unwrap_or(0.0), step?) {
            (Some(plane @ 0.0..), Some(limit), least, Some(step)) if limit > 0.0 && step > 0.0 => {
                Some((plane as usize, (limit - least) / step))
            }
            _ => None,
        })
    }
}
