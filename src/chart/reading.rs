//! Chart descriptions from outside input.

use super::{
    Axis, Chart, Color, Contours, Field, Grid, Outline, Palette, Series, SeriesStyle, Theme,
};
use crate::base::error::{ErrorCode, Result};
use crate::base::input::{FromInput, Input, Record};
use crate::base::units::measure::NUMBER;

const MAX_CONTOURS: usize = 50;

impl FromInput for Chart {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "x",
            "y",
            "field",
            "outlines",
            "equalAspect",
            "series",
            "theme",
            "pixelRatio",
            "caption",
        ])?;
        Ok(Self {
            x: fields.read("x")?,
            y: fields.read("y")?,
            field: fields.optional("field")?,
            outlines: fields.optional("outlines")?.unwrap_or_default(),
            equal_aspect: fields.optional("equalAspect")?.unwrap_or_default(),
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
            x: fields.require("x")?.samples()?,
            y: fields.require("y")?.samples()?,
            overflows: fields.optional("overflows")?.unwrap_or_default(),
            ..read_look(&fields)?
        })
    }
}

fn read_look(fields: &Record) -> Result<Series> {
    Ok(Series {
        name: fields.optional("name")?.unwrap_or_default(),
        color: fields.read("color")?,
        style: fields.optional("style")?.unwrap_or_default(),
        ..Series::default()
    })
}

fn read_grid(fields: &Record) -> Result<Grid> {
    let samples = |key| fields.require(key)?.samples();
    Grid::new(samples("x")?, samples("y")?, samples("values")?)
        .or_else(|error| Err(fields.require(&error.field)?.error(error.code, error.reason)))
}

impl FromInput for Field {
    fn from_input(input: &Input) -> Result<Self> {
        let fields =
            input.record(&["x", "y", "values", "axis", "palette", "contours", "smooth"])?;
        Ok(Self {
            grid: read_grid(&fields)?,
            axis: fields.read("axis")?,
            palette: fields.optional("palette")?.unwrap_or_default(),
            contours: fields.optional("contours")?.unwrap_or_default(),
            is_stepped: fields.optional("smooth")? == Some(false),
        })
    }
}

impl FromInput for Outline {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["x", "y", "values", "level", "name", "color", "style"])?;
        Ok(Self {
            grid: read_grid(&fields)?,
            level: fields.quantity("level", &NUMBER)?,
            look: read_look(&fields)?,
        })
    }
}

impl FromInput for Palette {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[
            ("sequential", Self::Sequential),
            ("diverging", Self::Diverging),
            ("grey", Self::Grey),
        ])
    }
}

impl FromInput for Contours {
    fn from_input(input: &Input) -> Result<Self> {
        if let Ok(is_wanted) = input.flag() {
            return Ok(if is_wanted { Self::Automatic } else { Self::None });
        }
        let levels = input.samples()?;
        if levels.len() > MAX_CONTOURS {
            let reason = format!("Expected at most {MAX_CONTOURS} levels.");
            return Err(input.error(ErrorCode::TooLarge, reason));
        }
        Ok(Self::At(levels))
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
