//! How a real oil's flow between two nodes departs from the ideal oil's.

/// The flux through a face, beyond the ρH that the surfaces carry, is
/// `remainder − H³ (factor Δq + linear ΔP + offset)/(λ ΔX)`.
///
/// Where viscosity rules the flow it goes as the reduced pressure q; where sliding has thinned the
/// oil, it goes as the pressure itself. With both, Newton's method sees the right slopes.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub factor: f64,
    pub linear: f64,
    pub offset: f64,
    pub remainder: f64,
}

impl Face {
    pub const IDEAL: Self = Self { factor: 1.0, linear: 0.0, offset: 0.0, remainder: 0.0 };

    /// The bracket above, from the rises of q and of P along the axis.
    #[inline(always)]
    pub fn drive(&self, reduced_rise: f64, rise: f64) -> f64 {
        self.factor * reduced_rise + self.linear * rise + self.offset
    }

    /// Goes a share of the way to another.
    pub fn approach(&mut self, other: Self, share: f64) {
        self.factor += share * (other.factor - self.factor);
        self.linear += share * (other.linear - self.linear);
        self.offset += share * (other.offset - self.offset);
        self.remainder += share * (other.remainder - self.remainder);
    }
}

/// For each node, the face to the next node along x, and the one along y.
pub(super) type Faces = [[Face; 2]];
