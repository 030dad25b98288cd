//! How far a real oil's flow follows the pressure in each step.

/// The share of the way that the faces go. It is cut when the steps stall.
#[derive(Clone, Copy)]
pub(in crate::solver) struct Relaxation {
    pub share: f64,
    /// A smaller share grows back to this while the steps make headway.
    usual: f64,
    least: f64,
    /// A step makes headway if its change is below this share of the least so far.
    headway: f64,
    /// After so many steps without headway, the share is multiplied by `cut`.
    patience: usize,
    cut: f64,
    stalls: usize,
    least_change: f64,
}

impl Relaxation {
    /// From another solution's columns.
    pub const WARM: Self = Self {
        share: 0.8,
        usual: 0.8,
        least: 0.15,
        headway: 0.9,
        patience: 3,
        cut: 0.6,
        stalls: 0,
        least_change: f64::INFINITY,
    };
    /// Without any columns.
    pub const COLD: Self = Self { share: 0.3, ..Self::WARM };
    /// From the moment before. That is near, but a closing film leaves no steps to spare.
    pub const ONWARD: Self = Self {
        share: 1.0,
        usual: 0.2,
        least: 0.2,
        headway: 1.0,
        patience: 1,
        cut: 0.7,
        ..Self::WARM
    };

    /// What is left of the usual share, up to 1.
    pub fn pace(&self) -> f64 {
        (self.share / self.usual).min(1.0)
    }

    /// After a step that changed the film by this.
    pub fn adapt(&mut self, change: f64) {
        self.stalls = if change < self.headway * self.least_change { 0 } else { self.stalls + 1 };
        self.least_change = self.least_change.min(change);
        if self.stalls == 0 {
            self.share = self.share.max((1.2 * self.share).min(self.usual));
        } else if self.stalls == self.patience {
            self.share = (self.cut * self.share).max(self.least);
            (self.least_change, self.stalls) = (change, 0);
        }
    }
}
