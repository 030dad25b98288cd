//! Numerical building blocks that know no tribology.

pub mod convolution;
pub mod dense;
pub mod eigen;
pub mod elliptic;
pub mod fft;
pub mod gmres;
pub mod interpolation;
pub mod leaps;
pub mod linear;
pub mod lobatto;
pub mod multigrid;
pub mod network;
pub mod peaks;
pub mod quadrature;
pub mod quantile;
pub mod ramp;
pub mod random;
pub mod roots;
pub mod spacing;
pub mod stencil;
pub mod strays;
pub mod student;
