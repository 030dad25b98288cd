//! A small feed-forward network: a smooth function of a few numbers, to be fitted to data.

/// The most units in a layer.
const WIDEST: usize = 32;

/// Layers of units that each squash a weighted sum of the layer before. The last two are the
/// outputs, and are not squashed.
#[derive(Debug, Clone, Copy)]
pub struct Network<'a> {
    /// The least and the greatest value of each input that it was fitted on.
    pub spans: &'a [[f32; 2]],
    /// The units in each layer after the inputs.
    pub widths: &'a [usize],
    /// For each layer in turn: its biases, then its weights on each unit of the layer before.
    pub weights: &'a [f32],
}

/// It runs from −1 to 1 like tanh, for a root in place of an exponential.
pub fn squash(sum: f64) -> f64 {
    sum / (1.0 + sum * sum).sqrt()
}

impl Network<'_> {
    /// The inputs as the first layer takes them: from −1 to 1 over their spans, and no further.
    pub fn scaled(&self, inputs: &[f64]) -> impl Iterator<Item = f64> {
        inputs.iter().zip(self.spans).map(|(input, span)| {
            let [least, most] = span.map(f64::from);
            (2.0 * (input - least) / (most - least) - 1.0).clamp(-1.0, 1.0)
        })
    }

    /// The two outputs.
    pub fn at(&self, inputs: &[f64]) -> [f64; 2] {
        let (mut units, mut count, mut rest) = ([0.0; WIDEST], self.spans.len(), self.weights);
        units.iter_mut().zip(self.scaled(inputs)).for_each(|(unit, input)| *unit = input);
        for (layer, &width) in self.widths.iter().enumerate() {
            let (own, later) = rest.split_at((count + 1) * width);
            let mut sums = [0.0; WIDEST];
            for (weights, unit) in own.chunks_exact(width).zip([1.0].iter().chain(&units)) {
                sums.iter_mut().zip(weights).for_each(|(sum, w)| *sum += unit * f64::from(*w));
            }
            if layer + 1 < self.widths.len() {
                sums[..width].iter_mut().for_each(|sum| *sum = squash(*sum));
            }
            (units, count, rest) = (sums, width, later);
        }
        [units[0], units[1]]
    }
}
