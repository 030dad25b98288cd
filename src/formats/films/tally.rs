//! Tells a row of totals or means by its numbers, whatever its label.

/// How closely a row without a label must equal the sum of the others, and their mean.
const SUM_ROUNDING: f64 = 1e-4;
const MEAN_ROUNDING: f64 = 5e-3;
/// Among repeats at about one speed, a row may well equal the mean.
const SWEEP: f64 = 1.5;

/// A line's mean speed and its central and minimum film, in SI.
pub(super) struct Row {
    pub line: usize,
    /// Negative where the rig ran backwards.
    pub speed: f64,
    pub films: [Option<f64>; 2],
}

/// The sums of some rows' speeds and films.
#[derive(Default)]
pub(super) struct Tally {
    pub count: f64,
    sums: [f64; 3],
    /// The least and the greatest speed.
    speeds: Option<[f64; 2]>,
}

impl Tally {
    fn values(row: &Row) -> [f64; 3] {
        [row.speed, row.films[0].unwrap_or(0.0), row.films[1].unwrap_or(0.0)]
    }

    pub fn add(&mut self, row: &Row) {
        self.count += 1.0;
        self.sums.iter_mut().zip(Self::values(row)).for_each(|(sum, value)| *sum += value);
        let [least, most] = self.speeds.unwrap_or([row.speed; 2]);
        self.speeds = Some([least.min(row.speed), most.max(row.speed)]);
    }

    pub fn is_told_by(&self, row: &Row, may_be_mean: bool) -> bool {
        let equals = |share: f64, rounding: f64| {
            let mut pairs = self.sums.iter().zip(Self::values(row));
            pairs.all(|(sum, value)| (share * sum - value).abs() <= rounding * value.abs())
        };
        let is_sweep = self.speeds.is_some_and(|[least, most]| most > SWEEP * least);
        self.count >= 3.0
            && (equals(1.0, SUM_ROUNDING)
                || (may_be_mean && is_sweep && equals(1.0 / self.count, MEAN_ROUNDING)))
    }
}
