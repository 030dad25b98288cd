//! Whether the camera had more light than it could count.

use super::Channel;
use super::raster::Raster;
use crate::base::Note;
use crate::base::Severity::Warning;

/// A scale bar covers less of a picture than this.
const NOTABLE_SHARE: f64 = 0.02;
/// Bright fringes crowd the top of the range too, but not so many times as much as the next 1/128.
const PILE: usize = 3;

/// The warning, if a channel in use piles up at the end of some number of bits.
pub(super) fn clipping(raster: &Raster, channel: Channel) -> Option<Note> {
    let pixels = raster.width * raster.height;
    let mut histograms = [(); 3].map(|()| vec![0_usize; raster.full() + 1]);
    for colour in (0..pixels).map(|pixel| raster.colour(pixel)) {
        histograms.iter_mut().zip(colour).for_each(|(counts, value)| counts[value] += 1);
    }
    let clipped_share = |counts: &Vec<usize>| {
        let top = counts.iter().rposition(|count| *count > 0)?;
        // 4095 is full for 12 bits, and so is 65520 where they are shifted up.
        let is_full = top.count_ones() >= 8
            && (top >> top.trailing_zeros()).trailing_ones() == top.count_ones();
        let below: usize = counts[top - top.div_ceil(128)..top].iter().sum();
        (is_full && counts[top] > PILE * below).then(|| counts[top] as f64 / pixels as f64)
    };
    let share = histograms[channel.places()].iter().filter_map(clipped_share).fold(0.0, f64::max);
    (share > NOTABLE_SHARE).then(|| {
        let text = format!(
            "{:.0}\u{a0}% of the picture is as bright as the camera can count. That flattens the \
             bright fringes and shifts every film. Use less light.",
            100.0 * share
        );
        Note::new(Warning, "overexposed", text).number("share", share)
    })
}
