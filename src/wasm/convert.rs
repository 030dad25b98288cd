//! JavaScript values in and out.

use crate::input::{FromInput, Value};
use crate::{Error, ErrorCode, Samples};
use js_sys::{Array, ArrayBuffer, Float64Array, Object, Reflect};
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

/// A result, or the `Error` to throw.
pub type Answer = Result<JsValue, JsValue>;

const MAX_DEPTH: usize = 8;
/// Objects, arrays and their plain items in one argument. Typed arrays count once.
const MAX_VALUES: usize = 2_000_000;
const MAX_SAMPLES: u32 = 1 << 25;

/// Reads an argument. `name` stands in errors about it as a whole.
pub fn read<T: FromInput>(argument: &JsValue, name: &str) -> crate::Result<T> {
    let mut budget = MAX_VALUES;
    let value = to_value(argument, 0, &mut budget).ok_or_else(|| {
        Error::new(ErrorCode::TooLarge, name, "It is too large, too deep or refers to itself.")
    })?;
    value.read(name)
}

/// Reads an argument that may be left out.
pub fn read_optional<T: FromInput + Default>(argument: &JsValue, name: &str) -> crate::Result<T> {
    if argument.is_null_or_undefined() { Ok(T::default()) } else { read(argument, name) }
}

/// Reads a file's bytes. `instanceof` would refuse those of an iframe or a test runner's sandbox.
#[cfg(any(feature = "wasm-files", feature = "wasm-tools"))]
pub fn read_bytes(bytes: &JsValue) -> crate::Result<Vec<u8>> {
    let tag =
        Reflect::get(bytes, &js_sys::Symbol::to_string_tag()).ok().and_then(|t| t.as_string());
    let array = match tag.as_deref() {
        Some("Uint8Array" | "Uint8ClampedArray") if ArrayBuffer::is_view(bytes) => {
            bytes.clone().unchecked_into()
        }
        Some("ArrayBuffer") => js_sys::Uint8Array::new(bytes),
        _ => return Err(Error::new(ErrorCode::WrongType, "bytes", "Expected a Uint8Array.")),
    };
    crate::table::check_size("file", array.length() as usize)?;
    Ok(array.to_vec())
}

/// A sheet's name or number, if one is given.
#[cfg(feature = "wasm-files")]
pub fn read_sheet(sheet: &JsValue) -> Option<String> {
    sheet.as_string().or_else(|| Some(sheet.as_f64()?.to_string()))
}

/// A plain object, with `null` for what is absent.
pub fn write(result: &impl Serialize) -> Answer {
    Ok(result.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn to_value(js: &JsValue, depth: usize, budget: &mut usize) -> Option<Value> {
    *budget = budget.checked_sub(1).filter(|_| depth <= MAX_DEPTH)?;
    Some(if let Some(number) = js.as_f64() {
        Value::Number(number)
    } else if let Some(text) = js.as_string() {
        Value::Text(text)
    } else if let Some(flag) = js.as_bool() {
        Value::Flag(flag)
    } else if js.is_null_or_undefined() {
        Value::Null
    } else if let Some(array) = js.dyn_ref::<Array>() {
        let items = array.iter().map(|item| to_value(&item, depth + 1, budget));
        Value::List(items.collect::<Option<_>>()?)
    } else if ArrayBuffer::is_view(js) {
        let length = js.unchecked_ref::<Float64Array>().length();
        Value::Numbers((length <= MAX_SAMPLES).then(|| Float64Array::new(js).to_vec())?)
    } else {
        // A function, symbol or bigint has no keys, and is refused where it is read.
        let keys = Object::keys(js.unchecked_ref::<Object>());
        let entry = |key: JsValue| {
            Some((key.as_string()?, to_value(&Reflect::get(js, &key).ok()?, depth + 1, budget)?))
        };
        Value::Record(keys.iter().map(entry).collect::<Option<_>>()?)
    })
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        let code = write(&error.code).unwrap_or_default();
        for (key, value) in
            [("code", code), ("field", error.field.into()), ("reason", error.reason.into())]
        {
            // Setting a property of a new `Error` cannot fail.
            let _ = Reflect::set(&thrown, &key.into(), &value);
        }
        thrown.into()
    }
}

impl Serialize for Samples {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(&Float64Array::from(&self.0[..]), serializer)
    }
}
