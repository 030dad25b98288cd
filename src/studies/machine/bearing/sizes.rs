//! The standard sizes, and the proportions from which each series' inside is estimated.

use super::BearingType::{self, AngularContact, Cylindrical, DeepGroove, Spherical, Tapered};
use crate::base::{apply, output};
use std::f64::consts::PI;
use std::sync::LazyLock;

/// A size of ISO 15 or ISO 355, in m.
#[apply(output!)]
#[derive(Copy, PartialEq)]
pub struct StandardSize {
    /// The basic designation. NU stands for N, NJ and NUP too.
    pub designation: &'static str,
    /// The type of bearing.
    #[serde(rename = "type")]
    pub kind: BearingType,
    /// d.
    pub bore: f64,
    /// D.
    pub outside_diameter: f64,
    /// B, or a tapered bearing's overall width T.
    pub width: f64,
    #[serde(skip)]
    pub(super) series: &'static Series,
}

/// Our own rule for the inside of a series; `docs/theory/machines.md` says how well it does.
#[derive(Debug, PartialEq)]
pub(super) struct Series {
    name: &'static str,
    kind: BearingType,
    /// The element's diameter over D − d.
    pub element: f64,
    packing: Packing,
    /// The roller's length over the bearing's width.
    pub roller_length: f64,
    /// In degrees.
    pub angle: f64,
}

#[derive(Debug, PartialEq)]
enum Packing {
    /// The balls go in on one side, where they fill an arc of so many degrees.
    Arc(f64),
    /// The elements fill this share of the pitch circle.
    Share(f64),
}

const fn deep_groove(name: &'static str, element: f64, arc: f64) -> Series {
    let packing = Packing::Arc(arc);
    Series { name, kind: DeepGroove, element, packing, roller_length: 0.0, angle: 0.0 }
}

const fn filled(name: &'static str, kind: BearingType, roller_length: f64, angle: f64) -> Series {
    let (element, share) = match kind {
        Cylindrical => (0.27, 0.78),
        Tapered => (0.24, 0.86),
        Spherical => (0.25, 0.85),
        _ => (0.31, 0.88),
    };
    Series { name, kind, element, packing: Packing::Share(share), roller_length, angle }
}

static SERIES: [Series; 20] = [
    deep_groove("618", 0.30, 190.0),
    deep_groove("619", 0.30, 190.0),
    deep_groove("160", 0.25, 190.0),
    deep_groove("60", 0.30, 190.0),
    deep_groove("62", 0.30, 186.0),
    deep_groove("63", 0.30, 186.0),
    deep_groove("64", 0.30, 186.0),
    filled("72", AngularContact, 0.0, 40.0),
    filled("73", AngularContact, 0.0, 40.0),
    filled("NU10", Cylindrical, 0.57, 0.0),
    filled("NU2", Cylindrical, 0.65, 0.0),
    filled("NU22", Cylindrical, 0.70, 0.0),
    filled("NU3", Cylindrical, 0.70, 0.0),
    filled("NU23", Cylindrical, 0.70, 0.0),
    filled("302", Tapered, 0.61, 15.6),
    filled("303", Tapered, 0.63, 13.1),
    filled("320", Tapered, 0.68, 16.0),
    filled("322", Tapered, 0.64, 15.6),
    filled("222", Spherical, 0.37, 9.5),
    filled("223", Spherical, 0.38, 12.8),
];

impl Series {
    /// How many elements of this diameter a row has.
    pub fn elements(&self, diameter: f64, pitch_diameter: f64) -> usize {
        let ratio = diameter / pitch_diameter;
        let count = match self.packing {
            Packing::Arc(arc) => 1.0 + arc.to_radians() / (2.0 * ratio.asin()),
            Packing::Share(share) => share * PI / ratio,
        };
        count.round() as usize
    }
}

/// Each size in the file is agreed by two to six makers' catalogues.
pub(super) static SIZES: LazyLock<Vec<StandardSize>> =
    LazyLock::new(|| include_str!("sizes.csv").lines().filter_map(read_size).collect());

fn read_size(line: &'static str) -> Option<StandardSize> {
    let mut cells = line.split(',');
    let designation = cells.next()?;
    let mut size = || Some(cells.next()?.parse::<f64>().ok()? / 1e3);
    let (bore, outside_diameter, width) = (size()?, size()?, size()?);
    // The last two digits are the bore's code.
    let series = SERIES.iter().find(|one| one.name == &designation[..designation.len() - 2])?;
    Some(StandardSize { designation, kind: series.kind, bore, outside_diameter, width, series })
}

impl StandardSize {
    pub(super) fn named(designation: &str) -> Option<&'static Self> {
        SIZES.iter().find(|size| size.designation == designation)
    }

    /// d, D and B.
    pub(super) fn boundary(&self) -> [f64; 3] {
        [self.bore, self.outside_diameter, self.width]
    }
}

/// The series of the standard size of this type that is most like a bearing of these d, D and B.
pub(super) fn nearest_series(kind: BearingType, boundary: [f64; 3]) -> &'static Series {
    // The shape of the section tells a series better than the bore does.
    let shape = |[d, outside, width]: [f64; 3]| {
        [0.2 * d.ln(), ((outside - d) / d).ln(), (width / (outside - d)).ln()]
    };
    let wanted = shape(boundary);
    let distance = |size: &StandardSize| -> f64 {
        shape(size.boundary()).iter().zip(wanted).map(|(own, other)| (own - other).powi(2)).sum()
    };
    let of_type = SIZES.iter().filter(|size| size.kind == kind);
    let nearest = of_type.map(|size| (distance(size), size)).min_by(|a, b| a.0.total_cmp(&b.0));
    nearest.map_or(&SERIES[0], |(_, size)| size.series)
}
