//! JavaScript values in and out.

use crate::input::{FromInput, Value};
use crate::{Error, ErrorCode, OnProgress, Samples};
use js_sys::{Array, ArrayBuffer, Float64Array, Function, Object, Reflect};
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

/// A result, or the `Error` to throw.
pub type Answer = Result<JsValue, JsValue>;

const MAX_DEPTH: usize = 8;
/// Objects, arrays and their plain items in one argument. Typed arrays count once.
const MAX_VALUES: usize = 2_000_000;
const MAX_SAMPLES: u32 = 1 << 25;

/// A value from JavaScript. Its name stands in errors about it as a whole.
pub struct Argument {
    pub name: &'static str,
    pub value: JsValue,
}

impl Argument {
    pub fn new(name: &'static str, value: &JsValue) -> Self {
        Self { name, value: value.clone() }
    }

    pub fn is_given(&self) -> bool {
        !self.value.is_null_or_undefined()
    }

    /// One of its properties, which is undefined if it has none.
    pub fn get(&self, key: &'static str) -> Self {
        let property = self.value.is_object().then(|| Reflect::get(&self.value, &key.into()).ok());
        Self { name: key, value: property.flatten().unwrap_or_default() }
    }

    pub fn read<T: FromInput>(&self) -> crate::Result<T> {
        self.to_value()?.read(self.name)
    }

    pub fn read_if_given<T: FromInput>(&self) -> crate::Result<Option<T>> {
        self.is_given().then(|| self.read()).transpose()
    }

    pub fn read_or_default<T: FromInput + Default>(&self) -> crate::Result<T> {
        self.read_if_given().map(Option::unwrap_or_default)
    }

    /// As JavaScript converts it, so NaN is no error.
    pub fn number(&self) -> f64 {
        self.value.unchecked_into_f64()
    }

    /// A file's bytes. `instanceof` would refuse those of an iframe or a test runner's sandbox.
    pub fn bytes(&self) -> crate::Result<Vec<u8>> {
        let tag = Reflect::get(&self.value, &js_sys::Symbol::to_string_tag()).unwrap_or_default();
        let array = match tag.as_string().as_deref() {
            Some("Uint8Array" | "Uint8ClampedArray") if ArrayBuffer::is_view(&self.value) => {
                self.value.clone().unchecked_into()
            }
            Some("ArrayBuffer") => js_sys::Uint8Array::new(&self.value),
            _ => return Err(Error::new(ErrorCode::WrongType, "bytes", "Expected a Uint8Array.")),
        };
        crate::formats::table::check_size("file", array.length() as usize)?;
        Ok(array.to_vec())
    }

    /// A sheet's name or number, if one is given.
    pub fn sheet_name(&self) -> Option<String> {
        self.value.as_string().or_else(|| Some(self.value.as_f64()?.to_string()))
    }

    /// Does long work with this as its `onProgress`. Once that throws, it is not called again, and
    /// what it threw takes the place of the result.
    pub fn during<P: Serialize, T>(
        &self,
        work: impl FnOnce(OnProgress<P>) -> crate::Result<T>,
    ) -> Result<T, JsValue> {
        let callback = self.value.dyn_ref::<Function>();
        if callback.is_none() && self.is_given() {
            return Err(Error::new(ErrorCode::WrongType, self.name, "Expected a function.").into());
        }
        let mut outcome = Ok(());
        let mut report = |so_far: &P| {
            if let (Some(callback), Ok(())) = (callback, &outcome) {
                outcome = write(so_far)
                    .and_then(|value| callback.call1(&JsValue::NULL, &value))
                    .map(drop);
            }
        };
        let result = work(callback.and(Some(&mut report)))?;
        outcome.map(|()| result)
    }

    fn to_value(&self) -> crate::Result<Value> {
        to_value(&self.value, 0, &mut { MAX_VALUES }).ok_or_else(|| {
            Error::new(
                ErrorCode::TooLarge,
                self.name,
                "It is too large, too deep or refers to itself.",
            )
        })
    }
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
