//! The transfer curve of an ICC colour profile. A profile for RGB has three, nearly always alike.

use super::Transfer;

const TAG_TABLE: usize = 128;
const SAMPLES: usize = 4096;

/// A big-endian integer of up to four bytes.
pub(super) fn integer(bytes: &[u8], at: usize, length: usize) -> Option<usize> {
    Some(bytes.get(at..)?.get(..length)?.iter().fold(0, |sum, &b| (sum << 8) | usize::from(b)))
}

/// That of grey or of green. None if the profile is damaged, or has look-up tables only.
pub(super) fn transfer(profile: &[u8]) -> Option<Transfer> {
    let mut tags =
        profile.get(TAG_TABLE + 4..)?.chunks_exact(12).take(integer(profile, TAG_TABLE, 4)?);
    let tag = tags.find(|tag| tag.starts_with(b"kTRC") || tag.starts_with(b"gTRC"))?;
    let curve = profile.get(integer(tag, 4, 4)?..)?;
    let found = match (curve.get(..4)?, integer(curve, 8, 4)?) {
        (b"curv", 0) => Transfer::Linear,
        (b"curv", 1) => Transfer::Gamma(integer(curve, 12, 2)? as f64 / 256.0),
        (b"curv", count @ ..=65_536) => {
            let light = |i| Some(integer(curve, 12 + 2 * i, 2)? as f64 / 65_535.0);
            Transfer::Table((0..count).map(light).collect::<Option<_>>()?)
        }
        (b"para", _) => parametric(curve)?,
        _ => return None,
    };
    (found.light(0.25) < found.light(0.75)).then(|| found.named())
}

/// Each kind is a case of (ax + b)^g + e from d upward, and cx + f below.
fn parametric(curve: &[u8]) -> Option<Transfer> {
    let p = |i: usize| Some(f64::from(integer(curve, 12 + 4 * i, 4)? as i32) / 65_536.0);
    let [g, a, b, c, d, e, f] = match integer(curve, 8, 2)? {
        0 => return p(0).map(Transfer::Gamma),
        1 => [p(0)?, p(1)?, p(2)?, 0.0, 0.0, 0.0, 0.0],
        2 => [p(0)?, p(1)?, p(2)?, 0.0, 0.0, p(3)?, 0.0],
        3 => [p(0)?, p(1)?, p(2)?, p(3)?, p(4)?, 0.0, 0.0],
        4 => [p(0)?, p(1)?, p(2)?, p(3)?, p(4)?, p(5)?, p(6)?],
        _ => return None,
    };
    let light = |x: f64| if x >= d { (a * x + b).max(0.0).powf(g) + e } else { c * x + f };
    let values = (0..SAMPLES).map(|i| i as f64 / (SAMPLES - 1) as f64);
    Some(Transfer::Table(values.map(|x| light(x).clamp(0.0, 1.0)).collect()))
}
