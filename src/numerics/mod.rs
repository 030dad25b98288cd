//! Numerical building blocks that know no tribology.

pub mod elliptic;
pub mod interpolation;
pub mod quadrature;
pub mod roots;
pub mod spacing;
