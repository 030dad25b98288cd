//! A sparse matrix on a grid: five points, and a second upwind neighbour.

/// One array for each neighbour, so that products vectorise. Nodes run along x first.
/// A coefficient that would reach off the grid must be zero.
pub struct Stencil {
    pub nx: usize,
    pub centre: Vec<f32>,
    pub west: Vec<f32>,
    pub far_west: Vec<f32>,
    pub east: Vec<f32>,
    pub south: Vec<f32>,
    pub north: Vec<f32>,
}

impl Stencil {
    pub fn new(nx: usize, ny: usize) -> Self {
        let [centre, west, far_west, east, south, north] =
            std::array::from_fn(|_| vec![0.0; nx * ny]);
        Self { nx, centre, west, far_west, east, south, north }
    }

    pub fn ny(&self) -> usize {
        self.centre.len() / self.nx
    }

    /// Sets a row, in the order centre, west, far west, east, south, north.
    #[inline(always)]
    pub fn set(&mut self, node: usize, row: [f32; 6]) {
        [
            self.centre[node],
            self.west[node],
            self.far_west[node],
            self.east[node],
            self.south[node],
            self.north[node],
        ] = row;
    }

    pub fn clear(&mut self) {
        let Self { centre, west, far_west, east, south, north, .. } = self;
        [centre, west, far_west, east, south, north].into_iter().for_each(|part| part.fill(0.0));
    }

    /// `out += factor · A x`.
    pub fn add_product(&self, factor: f32, x: &[f32], out: &mut [f32]) {
        let (n, nx) = (self.centre.len(), self.nx);
        for i in [0, 1, n - 1] {
            let at = |offset: isize| x[..n].get(i.wrapping_add_signed(offset)).unwrap_or(&0.0);
            let upwind = self.west[i] * at(-1) + self.far_west[i] * at(-2);
            out[i] += factor * (self.centre[i] * x[i] + upwind + self.east[i] * at(1));
        }
        // Slices of one known length let the compiler drop the bounds checks.
        let m = n - 3;
        let [centre, west, far_west, east] =
            [&self.centre, &self.west, &self.far_west, &self.east].map(|part| &part[2..][..m]);
        let [xww, xw, xc, xe] = [&x[..m], &x[1..][..m], &x[2..][..m], &x[3..][..m]];
        for (i, out) in out[2..][..m].iter_mut().enumerate() {
            *out += factor
                * (centre[i] * xc[i] + west[i] * xw[i] + far_west[i] * xww[i] + east[i] * xe[i]);
        }
        add_scaled_products(factor, &self.south[nx..], x, &mut out[nx..]);
        add_scaled_products(factor, &self.north[..n - nx], &x[nx..], out);
    }
}

/// `out += factor · a · b`, element by element, as far as the shortest goes.
pub fn add_scaled_products(factor: f32, a: &[f32], b: &[f32], out: &mut [f32]) {
    for ((out, a), b) in out.iter_mut().zip(a).zip(b) {
        *out += factor * a * b;
    }
}

/// The scalar product, summed in lanes so that it vectorises.
pub fn dot(a: &[f32], b: &[f32]) -> f32 {
    let n = a.len().min(b.len());
    let ((a_chunks, a_rest), (b_chunks, b_rest)) =
        (a[..n].as_chunks::<16>(), b[..n].as_chunks::<16>());
    let mut lanes = [0.0; 16];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        lanes = std::array::from_fn(|l| lanes[l] + a[l] * b[l]);
    }
    lanes.iter().sum::<f32>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f32>()
}

/// `out += factor · x`.
pub fn add_multiple(factor: f32, x: &[f32], out: &mut [f32]) {
    out.iter_mut().zip(x).for_each(|(out, x)| *out += factor * x);
}
