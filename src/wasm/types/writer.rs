//! Writes the shapes of declared inputs as TypeScript, while compiling.

use crate::input::schema::{Form, Key, Object, Own, Shape, Tag, each, is_same};

/// A shape with a name.
pub struct Export {
    pub name: &'static str,
    pub shape: &'static Shape,
    /// What the type demands beyond its shape.
    pub narrowed: &'static str,
}

/// Keeps the text if it fits in `N` bytes, and counts it either way.
pub struct Writer<const N: usize> {
    bytes: [u8; N],
    pub length: usize,
    exports: &'static [Export],
    depth: usize,
}

impl<const N: usize> Writer<N> {
    pub const fn declaring(exports: &'static [Export]) -> Self {
        let mut out = Self { bytes: [0; N], length: 0, exports, depth: 0 };
        each!(export in exports => {
            if let Shape::Object(object) = export.shape {
                out.comment(object.doc, "", None);
            }
            out.line(&["export type ", export.name, " = "]);
            match export.shape {
                Shape::Object(object) => out.object(object, false),
                other => out.shape(other, false),
            }
            out.write(&[export.narrowed, ";\n"]);
        });
        out
    }

    pub const fn as_str(&self) -> &str {
        match str::from_utf8(&self.bytes) {
            Ok(text) => text,
            Err(_) => panic!("whole strings were written"),
        }
    }

    const fn write(&mut self, parts: &[&str]) {
        each!(part in parts => {
            if N > 0 {
                let free = self.bytes.split_at_mut(self.length).1;
                free.split_at_mut(part.len()).0.copy_from_slice(part.as_bytes());
            }
            self.length += part.len();
        });
    }

    const fn line(&mut self, parts: &[&str]) {
        self.write(&["\n", "            ".split_at(2 * self.depth).0]);
        self.write(parts);
    }

    const fn comment(&mut self, doc: &[&str], limit: &str, default: Option<(&str, &str)>) {
        if doc.is_empty() && limit.is_empty() && default.is_none() {
            return;
        }
        self.line(&["/**"]);
        self.write(doc);
        self.write(&[limit]);
        if let Some((quote, value)) = default {
            self.write(&[" @default ", quote, value, quote]);
        }
        self.write(&[" */"]);
    }

    const fn shape(&mut self, shape: &Shape, has_unit: bool) {
        match shape {
            Shape::Number => self.write(&[if has_unit { "Quantity" } else { "number" }]),
            Shape::Written(text) => self.write(&[text]),
            Shape::Choice(names) => self.choice(names, ""),
            Shape::Optional(inner) => self.shape(inner, has_unit),
            Shape::List(item) => {
                self.write(&["Array<"]);
                self.shape(item, has_unit);
                self.write(&[">"]);
            }
            Shape::Pair(item) => each!(before in &["[", ", ", "]"] => {
                self.write(&[before]);
                if !is_same(before, "]") {
                    self.shape(item, has_unit);
                }
            }),
            Shape::Object(object) => match self.name_of(object) {
                Some(name) => self.write(&[name]),
                None => self.object(object, false),
            },
        }
    }

    const fn name_of(&self, wanted: &Object) -> Option<&'static str> {
        each!(export in self.exports => match export.shape {
            Shape::Object(object) if is_same(object.id, wanted.id) => return Some(export.name),
            _ => {}
        });
        None
    }

    const fn choice(&mut self, names: &[&str], mut before: &str) {
        each!(name in names => {
            self.write(&[before, "\"", name, "\""]);
            before = " | ";
        });
    }

    /// A union of its forms; but if it needs no key at all, one type whose every key is optional.
    const fn object(&mut self, object: &Object, is_optional: bool) {
        let is_one = is_optional || object.forms.len() == 1 || !needs_a_key(object);
        if is_one {
            return self.forms(object.tag, object.forms, is_optional || object.forms.len() > 1);
        }
        let mut tag = object.tag;
        let mut before = "(";
        each!(form in object.forms => {
            self.write(&[before]);
            self.forms(tag, std::slice::from_ref(form), false);
            before = " | ";
            if let Some(first) = tag {
                tag = Some(Tag::Required(first.key()));
            }
        });
        self.write(&[")"]);
    }

    /// Their flattened parts, and their own keys in one pair of braces.
    const fn forms(&mut self, tag: Option<Tag>, forms: &[Form], is_optional: bool) {
        let (mut joint, mut has_own) = ("", tag.is_some());
        each!(form in forms => each!(key in form.keys => match key {
            Key::Flattened(part) => {
                self.write(&[joint]);
                match part {
                    Shape::Optional(Shape::Object(object)) => self.object(object, true),
                    _ => self.shape(part, false),
                }
                joint = " & ";
            }
            Key::Own(_) => has_own = true,
            Key::Derived => {}
        }));
        if !has_own {
            return;
        }
        self.write(&[joint, "{"]);
        self.depth += 1;
        if let Some(tag) = tag {
            self.line(&[tag.key(), if matches!(tag, Tag::Optional(_)) { "?" } else { "" }]);
            let mut before = ": ";
            each!(form in forms => {
                self.choice(form.tags, before);
                before = " | ";
            });
            self.write(&[";"]);
        }
        let mut later = forms;
        while let [form, rest @ ..] = later {
            let mut about_form = form.doc;
            each!(key in form.keys => match key {
                Key::Own(own) if !has_key(rest, own.name) => {
                    let doc = if own.doc.is_empty() { about_form } else { own.doc };
                    self.key(own, doc, is_optional);
                    about_form = &[];
                }
                _ => {}
            });
            later = rest;
        }
        self.depth -= 1;
        self.line(&["}"]);
    }

    const fn key(&mut self, key: &Own, doc: &[&str], is_optional: bool) {
        self.comment(doc, key.limit, default_of(key));
        self.line(&[key.name, if is_optional || !is_required(key) { "?: " } else { ": " }]);
        match key.accepts {
            Some(written) => self.write(&[written]),
            None => self.shape(key.shape, key.has_unit),
        }
        self.write(&[";"]);
    }
}

const fn has_key(forms: &[Form], name: &str) -> bool {
    each!(form in forms => each!(key in form.keys => match key {
        Key::Own(own) if is_same(own.name, name) => return true,
        _ => {}
    }));
    false
}

const fn is_required(key: &Own) -> bool {
    key.default.is_none() && !matches!(key.shape, Shape::Optional(_))
}

/// Whether the form that is taken by default has a key that must be given, beside the tag.
const fn needs_a_key(object: &Object) -> bool {
    let forms = match object.tag {
        Some(Tag::Required(_)) => object.forms,
        Some(Tag::Optional(_)) => object.forms.split_at(1).0,
        None => object.forms.split_at(object.forms.len() - 1).1,
    };
    each!(form in forms => each!(key in form.keys => match key {
        Key::Own(own) if is_required(own) => return true,
        Key::Flattened(Shape::Object(part)) if needs_a_key(part) => return true,
        _ => {}
    }));
    false
}

/// A default and its quotation mark, if it is a literal or one of the choices.
const fn default_of(key: &Own) -> Option<(&'static str, &'static str)> {
    let Some(source) = key.default else { return None };
    if let Shape::Choice(names) = key.shape {
        each!(name in names => if ends_in(source.as_bytes(), name.as_bytes()) {
            return Some(("\"", name));
        });
    }
    let is_literal =
        matches!(source.as_bytes(), [b'0'..=b'9' | b'-' | b'[', ..] | b"true" | b"false");
    if is_literal { Some(("", source)) } else { None }
}

/// Whether a path such as `Rheology::NoFlow` ends in the variant that is named `no-flow`.
const fn ends_in(path: &[u8], name: &[u8]) -> bool {
    match (path, name) {
        (_, [rest @ .., b'-']) => ends_in(path, rest),
        ([path @ .., a], [name @ .., b]) => a.eq_ignore_ascii_case(b) && ends_in(path, name),
        _ => matches!((path, name), ([.., b':'], [])),
    }
}
