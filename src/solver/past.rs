//! What earlier moments add to the Reynolds equation.

/// The term ∂(ρH)/∂T, and the room that is left in cavities. Residuals are times a node's area.
///
/// The defaults are those of a steady contact, and compile to nothing.
pub(super) trait Past {
    /// The weights of the present ρH in a column, given those of ∂/∂X.
    fn weights(&self, _column: usize, steady: [f64; 4]) -> [f64; 4] {
        steady
    }

    /// What a node's residual has beside the present ρH and flows.
    fn addition(&self, _node: usize) -> f64 {
        0.0
    }

    /// Notes a node's residual, which in a dry node is the room that its oil leaves.
    fn note(&mut self, _node: usize, _residual: f64, _is_dry: bool) {}

    /// The share of a dry node's room that reaches the next node within this moment.
    fn passed_on(&self) -> f32 {
        0.0
    }
}

/// Nothing changes, and no cavity closes again.
pub(super) struct Steady;

impl Past for Steady {}
