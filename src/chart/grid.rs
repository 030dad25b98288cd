//! Values on a rectangular grid, whose nodes may be unevenly spaced.

use super::Frame;
use crate::base::input::{Input, Record};
use crate::base::{Error, ErrorCode, Result, apply, input};

const MAX_NODES: usize = 1 << 22;

/// Values at the nodes of a grid. A value that is not finite is missing.
#[apply(input!)]
#[derive(Debug, Clone)]
pub struct Grid {
    #[input(accepts = "ArrayLike<number>", read = |list, _| list.samples())]
    pub(super) x: Vec<f64>,
    #[input(accepts = "ArrayLike<number>", read = |list, _| list.samples())]
    pub(super) y: Vec<f64>,
    /// The values, at `[iy * nx + ix]`; at most 4,194,304.
    #[input(accepts = "ArrayLike<number>", read = |list, keys| read_values(list, keys, &x, &y))]
    pub(super) values: Vec<f64>,
}

impl Grid {
    /// Takes two or more rising positions each way, and `values[iy * x.len() + ix]`.
    pub fn new(x: Vec<f64>, y: Vec<f64>, values: Vec<f64>) -> Result<Self> {
        check(&x, &y, &values)?;
        Ok(Self { x, y, values })
    }

    /// The same grid in fractions of the frame's axes, with its values mapped. Nodes that the axes
    /// cannot show are dropped; `None` if that leaves no cell.
    pub(super) fn within(&self, frame: &Frame, map: impl Fn(f64) -> f64) -> Option<Self> {
        let shown = |nodes: &[f64], scale: super::Scale| -> (Vec<usize>, Vec<f64>) {
            nodes.iter().enumerate().filter_map(|(i, v)| Some((i, scale.fraction(*v)?))).unzip()
        };
        let ((columns, x), (rows, y)) = (shown(&self.x, frame.x), shown(&self.y, frame.y));
        let values = (rows.iter())
            .flat_map(|&iy| columns.iter().map(move |&ix| self.row(iy)[ix]))
            .map(|value| if value.is_finite() { map(value) } else { f64::NAN })
            .collect();
        (x.len() > 1 && y.len() > 1).then_some(Self { x, y, values })
    }

    pub(super) fn row(&self, iy: usize) -> &[f64] {
        &self.values[iy * self.x.len()..][..self.x.len()]
    }
}

fn check(x: &[f64], y: &[f64], values: &[f64]) -> Result<()> {
    for (name, nodes) in [("x", x), ("y", y)] {
        let is_rising = nodes.is_sorted_by(|a, b| a < b && (b - a).is_finite());
        if nodes.len() < 2 || !is_rising {
            return Err(Error::out_of_range(name, "Expected two or more rising positions."));
        }
    }
    let count = x.len().saturating_mul(y.len());
    if count > MAX_NODES {
        let reason = format!("A grid may have at most {MAX_NODES} nodes.");
        return Err(Error::new(ErrorCode::TooLarge, "values", reason));
    }
    if values.len() != count {
        let reason = format!("Expected {count} values, one a node, not {}.", values.len());
        return Err(Error::conflict("values", reason));
    }
    Ok(())
}

fn read_values(list: &Input, keys: &Record, x: &[f64], y: &[f64]) -> Result<Vec<f64>> {
    let values = list.samples()?;
    match check(x, y, &values) {
        Ok(()) => Ok(values),
        Err(error) => Err(keys.require(&error.field)?.error(error.code, error.reason)),
    }
}
