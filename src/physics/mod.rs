//! One contact, in closed form.

pub mod contact;
pub mod corrections;
pub mod film;
pub mod inlet;
pub mod instant;
pub mod lubricant;
pub mod micro;
pub mod optics;
pub mod real_oil;
pub mod stress;
pub mod surface;
pub mod traction;
pub mod waviness;
