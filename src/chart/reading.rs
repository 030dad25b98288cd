//! Chart descriptions from outside input.

use super::{Axis, Chart, Color, Series, SeriesStyle, Theme};
use crate::error::{ErrorCode, Result};
use crate::input::{FromInput, Input};
use crate::units::measure::NUMBER;

impl FromInput for Chart {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["x", "y", "series", "theme", "pixelRatio", "caption"])?;
        Ok(Self {
            x: fields.read("x")?,
            y: fields.read("y")?,
            series: fields.read("series")?,
            theme: fields.optional("theme")?.unwrap_or_default(),
            pixel_ratio: fields.optional_quantity("pixelRatio", &NUMBER)?.unwrap_or(1.0),
            caption: fields.optional("caption")?,
        })
    }
}

impl FromInput for Axis {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["title", "log", "min", "max"])?;
        Ok(Self {
            title: fields.read("title")?,
            log: fields.optional("log")?.unwrap_or_default(),
            min: fields.optional_quantity("min", &NUMBER)?,
            max: fields.optional_quantity("max", &NUMBER)?,
        })
    }
}

impl FromInput for Series {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["name", "x", "y", "color", "style", "overflows"])?;
        Ok(Self {
            name: fields.optional("name")?.unwrap_or_default(),
            x: fields.require("x")?.samples()?,
            y: fields.require("y")?.samples()?,
            color: fields.read("color")?,
            style: fields.optional("style")?.unwrap_or_default(),
            overflows: fields.optional("overflows")?.unwrap_or_default(),
        })
    }
}

impl FromInput for SeriesStyle {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[
            ("solid", Self::Solid),
            ("bold", Self::Bold),
            ("dashed", Self::Dashed),
            ("dotted", Self::Dotted),
            ("points", Self::Points),
            ("marker", Self::Marker),
        ])
    }
}

impl FromInput for Theme {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["background", "text", "grid"])?;
        Ok(Self {
            background: fields.read("background")?,
            text: fields.read("text")?,
            grid: fields.read("grid")?,
        })
    }
}

impl FromInput for Color {
    fn from_input(input: &Input) -> Result<Self> {
        let digits = input.text()?.strip_prefix('#').filter(|digits| digits.len() == 6);
        match digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()) {
            Some(rgb) => Ok([(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8]),
            None => Err(input.error(ErrorCode::WrongType, "Expected a colour such as #0072b2.")),
        }
    }
}
