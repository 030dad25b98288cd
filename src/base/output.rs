//! Results, declared once for Rust, serde and TypeScript.

/// Under `#[apply(output!)]`, a struct is serialised with its fields' names in camel case. Its
/// comments become those of its TypeScript type, which editors show as tooltips.
macro_rules! output {
    ($item:item) => {
        #[derive(Debug, Clone, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        $item
    };
}

pub(crate) use {macro_rules_attribute::apply, output};
