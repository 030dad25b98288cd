//! How a long calculation tells where it stands.

/// A callback for the answer so far or, as an `f64`, for the share of the work that is done.
pub type OnProgress<'a, T = f64> = Option<&'a mut dyn FnMut(&T)>;

pub(crate) trait Report<T> {
    /// `so_far` is only worked out if anyone listens.
    fn report(&mut self, so_far: impl FnOnce() -> T);
}

impl<T> Report<T> for OnProgress<'_, T> {
    fn report(&mut self, so_far: impl FnOnce() -> T) {
        if let Some(callback) = self {
            callback(&so_far());
        }
    }
}
