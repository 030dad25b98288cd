//! The released Rust API. This compiles only while every path, signature, field, variant and
//! trait of the release is there, and no type that a user can match has gained a field or variant.

#![allow(unused, clippy::all, reason = "the record only has to compile")]

include!("record/api.rs");
