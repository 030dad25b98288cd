//! What an input looks like from outside. It is only used while compiling: for the list of an
//! object's keys, and for the TypeScript types.
#![allow(dead_code, reason = "most of it is read only for TypeScript")]

pub(crate) enum Shape {
    Number,
    /// A TypeScript type.
    Written(&'static str),
    Choice(&'static [&'static str]),
    Optional(&'static Shape),
    List(&'static Shape),
    Pair(&'static Shape),
    Object(Object),
}

pub(crate) struct Object {
    /// The path of its Rust type.
    pub id: &'static str,
    pub doc: &'static [&'static str],
    pub tag: Option<Tag>,
    /// One for a struct, and one for each variant of an enum.
    pub forms: &'static [Form],
}

/// The key whose value names an enum's form.
#[derive(Clone, Copy)]
pub(crate) enum Tag {
    Required(&'static str),
    /// The first form is the default.
    Optional(&'static str),
}

impl Tag {
    pub const fn key(self) -> &'static str {
        let (Self::Required(key) | Self::Optional(key)) = self;
        key
    }
}

pub(crate) struct Form {
    pub doc: &'static [&'static str],
    /// The values of the tag that choose it.
    pub tags: &'static [&'static str],
    pub keys: &'static [Key],
}

/// What a field adds to its object.
pub(crate) enum Key {
    Own(Own),
    /// The keys of another object.
    Flattened(&'static Shape),
    /// Nothing: it follows from other keys.
    Derived,
}

pub(crate) struct Own {
    pub name: &'static str,
    pub doc: &'static [&'static str],
    /// In words.
    pub limit: &'static str,
    pub shape: &'static Shape,
    /// A TypeScript type, in place of the shape's.
    pub accepts: Option<&'static str>,
    /// Whether its numbers may be text with a unit.
    pub has_unit: bool,
    /// As Rust source.
    pub default: Option<&'static str>,
}

/// The first `N` names that were added, and how many there were.
pub(crate) struct Names<const N: usize> {
    names: [&'static str; N],
    pub count: usize,
    distinct: usize,
}

impl<const N: usize> Names<N> {
    pub const fn distinct(&'static self) -> &'static [&'static str] {
        self.names.split_at(self.distinct).0
    }

    const fn add(&mut self, name: &'static str) {
        self.count += 1;
        let mut at = 0;
        while at < self.distinct && !is_same(self.names[at], name) {
            at += 1;
        }
        if at == self.distinct && at < N {
            self.names[at] = name;
            self.distinct += 1;
        }
    }

    const fn add_shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Optional(shape) => self.add_shape(shape),
            Shape::Object(object) => {
                if let Some(tag) = object.tag {
                    self.add(tag.key());
                }
                each!(form in object.forms => each!(key in form.keys => match key {
                    Key::Own(own) => self.add(own.name),
                    Key::Flattened(shape) => self.add_shape(shape),
                    Key::Derived => {}
                }));
            }
            _ => panic!("only an object has keys"),
        }
    }
}

impl Shape {
    pub const fn names<const N: usize>(&self) -> Names<N> {
        let mut names = Names { names: [""; N], count: 0, distinct: 0 };
        names.add_shape(self);
        names
    }

    /// An object with these forms alone.
    pub const fn of(forms: &'static [Form]) -> Self {
        Self::Object(Object { id: "", doc: &[], tag: None, forms })
    }
}

pub(crate) const fn is_same(a: &str, b: &str) -> bool {
    let mut at = 0;
    while a.len() == b.len() && at < a.len() && a.as_bytes()[at] == b.as_bytes()[at] {
        at += 1;
    }
    a.len() == b.len() && at == a.len()
}

/// `for` over a slice, which a `const fn` cannot have.
macro_rules! each {
    ($item:pat in $items:expr => $body:expr) => {{
        let mut rest: &[_] = $items;
        while let [$item, others @ ..] = rest {
            rest = others;
            $body;
        }
    }};
}
pub(crate) use each;
