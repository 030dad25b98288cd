//! Results, declared once for Rust, serde and TypeScript.

/// Under `#[apply(output!)]`, a struct is serialised with its fields' names in camel case, and an enum
/// as its variant's name in kebab case. The comments go to TypeScript, where editors show them as
/// tooltips.
macro_rules! output {
    ($(#[$attribute:meta])* pub enum $($rest:tt)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "kebab-case")]
        $(#[$attribute])*
        pub enum $($rest)*
    };
    ($item:item) => {
        #[derive(Debug, Clone, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        $item
    };
}

pub(crate) use output;
