//! The `onProgress` argument of a long calculation.

use super::convert::{Answer, write};
use crate::{Error, ErrorCode};
use js_sys::Function;
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A callback that may be absent. Once it throws, it is not called again.
pub struct Progress<'a> {
    callback: Option<&'a Function>,
    thrown: Result<(), JsValue>,
}

impl<'a> Progress<'a> {
    pub fn new(argument: &'a JsValue) -> crate::Result<Self> {
        let callback = argument.dyn_ref::<Function>();
        if callback.is_none() && !argument.is_null_or_undefined() {
            return Err(Error::new(ErrorCode::WrongType, "onProgress", "Expected a function."));
        }
        Ok(Self { callback, thrown: Ok(()) })
    }

    pub fn report(&mut self, progress: &impl Serialize) {
        if let (Some(callback), Ok(())) = (self.callback, &self.thrown) {
            let call = |value| callback.call1(&JsValue::NULL, &value);
            self.thrown = write(progress).and_then(call).map(drop);
        }
    }

    /// The result, or what the callback threw.
    pub fn finish(self, result: &impl Serialize) -> Answer {
        self.thrown.and_then(|()| write(result))
    }
}
