//! Order statistics, without a whole sort.

/// The value below which this share of one or more values lies. It reorders them.
pub fn quantile(values: &mut [f64], share: f64) -> f64 {
    let index = (share * (values.len() - 1) as f64) as usize;
    *values.select_nth_unstable_by(index, f64::total_cmp).1
}
