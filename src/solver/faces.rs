//! The flow between two nodes, and how a real oil's departs from the ideal oil's.

/// The H³ of the face between two films, with its derivative by each.
///
/// It is the cube that resists as much as a gap that runs straight from one film to the other. The
/// cube of their mean would drain a thin film into the open gap beside it.
#[inline(always)]
pub(super) fn cubed_gap(films: [f64; 2], floor: f64) -> (f64, [f64; 2]) {
    let open = |film: f64| if film > floor { film } else { floor };
    let (own, other) = (open(films[0]), open(films[1]));
    let (product, per_sum) = (own * other, 1.0 / (own + other));
    let harmonic = 2.0 * product * per_sum;
    let slope = |film: f64, opposite: f64| {
        if film > floor { harmonic * (2.0 * opposite - product * per_sum) } else { 0.0 }
    };
    (harmonic * product, [slope(own, other), slope(other, own)])
}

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
