//! A matrix in `f32` that is dense but for zeros at the ends of its rows, laid out to multiply many
//! columns at once.

use std::array::from_fn;

/// The rows that are found together.
pub const PANEL: usize = 4;
/// The columns that are found together. With the rows, they fill half the SIMD registers.
const STRIP: usize = 8;

pub struct Dense {
    panels: Vec<Panel>,
    /// Some columns of the input.
    strip: Vec<[f32; STRIP]>,
}

/// Rows, padded with zeros past the last, from their first column that is not zero to their last.
struct Panel {
    first: usize,
    columns: Vec<[f32; PANEL]>,
}

impl Dense {
    pub fn new(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        let padded = |row: usize, column| if row < rows { entry(row, column) as f32 } else { 0.0 };
        let panel = |top: usize| {
            let all: Vec<[f32; PANEL]> =
                (0..columns).map(|c| from_fn(|l| padded(top + l, c))).collect();
            let is_used = |column: &[f32; PANEL]| *column != [0.0; PANEL];
            let first = all.iter().position(is_used).unwrap_or(0);
            let end = all.iter().rposition(is_used).map_or(0, |last| last + 1);
            Panel { first, columns: all[first..end].to_vec() }
        };
        Self {
            panels: (0..rows).step_by(PANEL).map(panel).collect(),
            strip: vec![[0.0; STRIP]; columns],
        }
    }

    /// Multiplies `width` columns, a multiple of 8. `strides` are the distances between the rows of
    /// the input and of the product. Rows past the input's end count as zeros, and those past the
    /// product's end are not found.
    pub fn multiply(
        &mut self,
        input: &[f32],
        product: &mut [f32],
        strides: [usize; 2],
        width: usize,
    ) {
        let height = self.strip.len().min(input.len().div_ceil(strides[0]));
        for left in (0..width).step_by(STRIP) {
            for (values, row) in self.strip.iter_mut().zip(input.chunks(strides[0])) {
                values.copy_from_slice(&row[left..][..STRIP]);
            }
            for (panel, rows) in self.panels.iter().zip(product.chunks_mut(PANEL * strides[1])) {
                let sums = block(&panel.columns, &self.strip[panel.first.min(height)..height]);
                for (sums, row) in sums.iter().zip(rows.chunks_mut(strides[1])) {
                    row[left..][..STRIP].copy_from_slice(sums);
                }
            }
        }
    }
}

/// Inlined, it is no longer vectorised.
#[inline(never)]
fn block(panel: &[[f32; PANEL]], strip: &[[f32; STRIP]]) -> [[f32; STRIP]; PANEL] {
    let mut sums = [[0.0; STRIP]; PANEL];
    for (entries, values) in panel.iter().zip(strip) {
        for (sums, entry) in sums.iter_mut().zip(entries) {
            *sums = from_fn(|l| sums[l] + entry * values[l]);
        }
    }
    sums
}
