//! Declares an input once: its keys, how they are read, their limits and their TypeScript type all
//! follow from the Rust type. `docs/reference/development.md` lists the options.
//!
//! ```text
//! /// How much oil arrives.
//! #[apply(input!)]
//! pub struct Starvation {
//!     /// The sum of the layers on both surfaces, m.
//!     #[input(FILM > 0)]
//!     pub oil_layer: f64,
//!     /// γ: about 3 for a circle, and higher for a wide ellipse.
//!     #[input(NUMBER in 1..=20, default = 3.0)]
//!     pub exponent: f64,
//! }
//! ```

/// A struct is an object with a key for each field. An enum is an object in one of several forms.
macro_rules! input {
    // Sorts the item's attributes into its documentation, ours and the rest.
    (@[$($doc:tt)*] $ours:tt [$($rest:tt)*] #[doc = $line:literal] $($item:tt)*) => {
        input!(@[$($doc)* $line] $ours [$($rest)* #[doc = $line]] $($item)*);
    };
    (@$doc:tt [$($ours:tt)*] $rest:tt #[input($($option:tt)*)] $($item:tt)*) => {
        input!(@$doc [$($ours)* $($option)*,] $rest $($item)*);
    };
    (@$doc:tt $ours:tt [$($rest:tt)*] #[$($other:tt)*] $($item:tt)*) => {
        input!(@$doc $ours [$($rest)* #[$($other)*]] $($item)*);
    };

    (
        @$doc:tt
        [
            $(rules = $rules:expr,)?
            $(with($($with:ident: $with_type:ty),*),)?
            $(usual($($given:ident: $given_type:ty),*),)?
        ]
        [$($rest:tt)*]
        $vis:vis struct $name:ident {$(
            $(#[doc = $line:literal])*
            $(#[input($($option:tt)*)])*
            $field_vis:vis $field:ident: $type:ty
        ),* $(,)?}
    ) => {
        $($rest)* $vis struct $name { $($(#[doc = $line])* $field_vis $field: $type),* }

        const _: () = {
            use $crate::base::input::expansion::*;
            object! {
                $name $doc None,
                &[schema::Form { doc: &[], tags: &[], keys: &[
                    $($(key!((describe $with: $with_type, []) flatten,),)*)?
                    $(key!((describe $field: $type, [$($line)*]) $($($option)*,)*),)*
                ] }],
                fn read(keys) {
                    $(keys.obey($rules)?;)?
                    $($(let $with: $with_type = Keyed::read_keys(keys)?;)*)?
                    $(let $field: $type = key!((read $field in keys) $($($option)*,)*);)*
                    Ok(Self { $($field),* })
                }
                fn check(Self { $($field),* }) {
                    $(key!((check $field) $($($option)*,)*)?;)*
                    Ok(())
                }
            }
            input!(@usual $name [$(($($given: $given_type),*))?] $($field [$($($option)*,)*])*);
        };
    };
    (@usual $name:ident [] $($field:tt)*) => {};
    (@usual $name:ident [$given:tt] $($field:ident [$($option:tt)*])*) => {
        impl $name {
            /// With the default of every field but these.
            fn usual $given -> Self {
                $(let $field = key!((usual $field) $($option)*);)*
                Self { $($field),* }
            }
        }
    };

    (
        @$doc:tt
        [$(rules = $rules:expr,)? $(tag = $tag:expr,)?]
        [$($rest:tt)*]
        $vis:vis enum $name:ident {$(
            $(#[doc = $about:literal])*
            $(#[input($(is = $($is:literal)|+)? $(,)? $(else = $refusal:expr)?)])?
            $variant:ident
            $({$(
                $(#[doc = $line:literal])* $(#[input($($option:tt)*)])* $field:ident: $type:ty
            ),* $(,)?})?
            $(($(#[input($part:ident $(: $($part_option:tt)*)?)] $part_type:ty),* $(,)?))?
        ),* $(,)?}
    ) => {
        $($rest)* $vis enum $name {$(
            $(#[doc = $about])*
            $variant $({ $($(#[doc = $line])* $field: $type),* })? $(($($part_type),*))?
        ),*}

        input! {
            @forms $name $doc [$($rules)?] [$($tag)?]
            $(
                (Self::$variant $({ $($field),* })? $(($($part),*))?)
                [$($about)*] [$($($($is)+)?)?] [$($($refusal)?)?]
                [
                    $($($field: $type, [$($line)*] [$($($option)*,)*])*)?
                    $($($part: $part_type, [] [$($($part_option)*,)?])*)?
                ]
            )*
        }
    };
    // `$variant` serves both to build the variant and to take it apart.
    (
        @forms $name:ident $doc:tt [$($rules:expr)?] [$($tag:expr)?]
        $(
            ($($variant:tt)*) [$($about:literal)*] [$($is:literal)*] [$($refusal:expr)?]
            [$($field:ident: $type:ty, $lines:tt [$($option:tt)*])*]
        )*
    ) => {
        const _: () = {
            use $crate::base::input::expansion::*;
            const TAG: Option<Tag> = first!($(Some($tag),)? None);
            object! {
                $name $doc TAG,
                &[$(schema::Form {
                    doc: &[$($about),*],
                    tags: &[$($is),*],
                    keys: &[$(key!((describe $field: $type, $lines) $($option)*)),*],
                }),*],
                fn read(keys) {
                    $(keys.obey($rules)?;)?
                    let at = keys.choose_variant(TAG, &[$(declared::Variant {
                        tags: &[$($is),*],
                        keys: names!(schema::Shape::of(&[schema::Form { doc: &[], tags: &[], keys: &[
                            $(key!((describe $field: $type, []) $($option)*)),*
                        ] }])),
                        refusal: first!($($refusal,)? "It plays no part beside the other keys."),
                    }),*])?;
                    let readers: &[fn(&Record) -> Result<Self>] = &[$(|_keys| {
                        $(let $field: $type = key!((read $field in _keys) $($option)*);)*
                        Ok($($variant)*)
                    }),*];
                    readers[at](keys)
                }
                fn check(this) {
                    match this {
                        $($($variant)* => { $(key!((check $field) $($option)*)?;)* })*
                    }
                    Ok(())
                }
            }
        };
    };

    ($(#[$($attribute:tt)*])* $vis:vis $kind:ident $name:ident $body:tt) => {
        input!(@[] [] [] $(#[$($attribute)*])* $vis $kind $name $body);
    };
}

/// The traits of a struct or enum, from its forms and two functions.
macro_rules! object {
    (
        $name:ident [$($doc:literal)*] $tag:expr, $forms:expr,
        fn read($keys:ident) $read:block
        fn check($this:pat) $check:block
    ) => {
        impl Declared for $name {
            const SHAPE: schema::Shape = schema::Shape::Object(schema::Object {
                id: concat!(module_path!(), "::", stringify!($name)),
                doc: &[$($doc),*],
                tag: $tag,
                forms: $forms,
            });

            fn read(input: &Input, _: &declared::Rule) -> Result<Self> {
                Self::read_keys(&input.record(Self::KEYS)?)
            }

            fn check(&self, _: &declared::Rule) -> Result<()> {
                let $this = self;
                $check
            }
        }

        impl Keyed for $name {
            const KEYS: &[&str] = names!(<$name>::SHAPE);

            fn read_keys($keys: &Record) -> Result<Self> $read
        }

        from_input!($name);
    };
}

/// One job for one field: to describe its key, read it, check its limits, or give its default.
macro_rules! key {
    ((describe $field:ident: $type:ty, $doc:tt) flatten, $($rest:tt)*) => {
        schema::Key::Flattened(&<$type as Declared>::SHAPE)
    };
    ((read $field:ident in $keys:ident) flatten, $($rest:tt)*) => { Keyed::read_keys($keys)? };
    ((check $field:ident) flatten, $($rest:tt)*) => { $field.check_limits() };
    ((usual $field:ident) flatten, $($rest:tt)*) => { key!((usual $field) $($rest)*) };

    ((describe $field:ident: $type:ty, $doc:tt) keys = [$($key:literal),*], $($rule:tt)*) => {
        key!(@each $field: <$type as IntoIterator>::Item, $doc [$($rule)*] $($key)*)
    };
    (@each $field:ident: $type:ty, $doc:tt [$($rule:tt)*] $a:literal $b:literal) => {
        schema::Key::Flattened(&schema::Shape::of(&[schema::Form { doc: &[], tags: &[], keys: &[
            key!((describe $field: $type, $doc) $($rule)* key = $a,),
            key!((describe $field: $type, $doc) $($rule)* key = $b,),
        ] }]))
    };
    ((read $($job:tt)*) keys = [$a:literal, $b:literal], $($rule:tt)*) => {
        [key!((read $($job)*) $($rule)* key = $a,), key!((read $($job)*) $($rule)* key = $b,)]
    };
    ((check $field:ident) keys = [$a:literal, $b:literal], $($rule:tt)*) => {{
        let [a, b] = $field;
        key!((check a) $($rule)* key = $a,).and_then(|()| key!((check b) $($rule)* key = $b,))
    }};
    ((usual $field:ident) keys = $keys:tt, $($rule:tt)*) => { Default::default() };

    ((describe $($job:tt)*) from = $value:expr, $($rest:tt)*) => { schema::Key::Derived };
    ((read $($job:tt)*) from = $value:expr, $($rest:tt)*) => { $value };
    ((check $field:ident) from = $value:expr, $(default = $default:expr,)?) => {{
        let _ = $field;
        Result::Ok(())
    }};
    ($job:tt from = $value:expr, $($rest:tt)*) => { key!($job $($rest)*) };

    ($job:tt $measure:ident, $($rest:tt)*) => { key!($job [$measure Signed] $($rest)*) };
    ($job:tt $measure:ident > 0, $($rest:tt)*) => {
        key!($job [$measure Positive, " Above 0."] $($rest)*)
    };
    ($job:tt $measure:ident >= 0, $($rest:tt)*) => {
        key!($job [$measure NonNegative, " 0 or more."] $($rest)*)
    };
    ($job:tt $measure:ident in $low:literal..=$high:literal, $($rest:tt)*) => {
        key!($job [
            $measure Within($low as f64..=$high as f64),
            concat!(" From ", stringify!($low), " to ", stringify!($high), ".")
        ] $($rest)*)
    };
    ($job:tt $measure:ident in $range:expr, $($rest:tt)*) => {
        key!($job [$measure Within($range)] $($rest)*)
    };

    (
        ($job:ident $field:ident $($context:tt)*)
        [$measure:ident $limit:ident $(($range:expr))? $(, $in_words:expr)?]
        $(key = $key:literal,)? $(default = $default:expr,)?
        $(accepts = $accepts:literal,)? $(read = $read:expr,)?
    ) => {
        key!(
            @$job $field [$($context)*]
            first!($($key,)? pastey::paste!(stringify!([<$field:lower_camel>]))),
            const { &declared::Rule { measure: &measure::$measure, limit: declared::Limit::$limit $(($range))? } },
            [$($in_words)?] [$($default)?] [$($accepts)?] [$($read)?]
        )
    };
    (($($job:tt)*) $($rest:tt)*) => { key!(($($job)*) [PLAIN Signed] $($rest)*) };

    (
        @describe $field:ident [: $type:ty, [$($line:literal)*]] $name:expr, $rule:expr,
        [$($in_words:expr)?] [$($default:expr)?] [$($accepts:literal)?] $read:tt
    ) => {
        const { schema::Key::Own(schema::Own {
            name: $name,
            doc: &[$($line),*],
            limit: concat!($($in_words)?),
            shape: &<$type as Declared>::SHAPE,
            accepts: first!($(Some($accepts),)? None),
            has_unit: !$rule.measure.id.is_empty(),
            default: first!($(Some(stringify!($default)),)? None),
        }) }
    };
    (
        @read $field:ident [in $keys:ident] $name:expr, $rule:expr,
        $in_words:tt [$($default:expr)?] $accepts:tt [$($read:expr)?]
    ) => {
        $keys.read_key(
            $name,
            &first!($($read,)? |input, _| Declared::read(input, $rule)),
            first!($(Some($default),)? Declared::ABSENT),
        )?
    };
    (@check $field:ident [] $name:expr, $rule:expr, $($rest:tt)*) => {
        Declared::check_key($field, $name, $rule)
    };
    (@usual $field:ident [] $name:expr, $rule:expr, $in_words:tt [$($default:expr)?] $($rest:tt)*) => {
        first!($($default,)? $field)
    };
}

/// The names of all the keys in a shape or a form, without what only TypeScript needs.
macro_rules! names {
    ($shape:expr) => {{
        const SHAPE: schema::Shape = $shape;
        const NAMES: schema::Names<{ SHAPE.names::<0>().count }> = SHAPE.names();
        NAMES.distinct()
    }};
}

macro_rules! first {
    ($first:expr $(, $other:expr)*) => {
        $first
    };
}

macro_rules! from_input {
    ($type:ty) => {
        impl FromInput for $type {
            fn from_input(input: &Input) -> Result<Self> {
                Declared::read(input, &declared::Rule::NONE)
            }
        }
    };
}

/// Declares an input with a reader of its own, as a TypeScript type or in the shape of another.
macro_rules! custom_input {
    ($type:ty, $accepts:literal, $read:expr) => {
        custom_input!($type, schema::Shape::Written($accepts), $read);
    };
    ($type:ty, like $other:ty, $read:expr) => {
        custom_input!($type, <$other as Declared>::SHAPE, $read);
    };
    ($type:ty, $shape:expr, $read:expr) => {
        const _: () = {
            use $crate::base::input::expansion::*;
            impl Declared for $type {
                const SHAPE: schema::Shape = $shape;

                fn read(input: &Input, _: &declared::Rule) -> Result<Self> {
                    let read: fn(&Input) -> Result<Self> = $read;
                    read(input)
                }
            }
            from_input!($type);
        };
    };
}

/// Declares an input that is one of some names, in any letter case.
macro_rules! choices {
    ($type:ty: $($name:literal => $variant:ident $(($value:expr))?),+ $(,)?) => {
        impl $type {
            const CHOICES: &[(&str, Self); [$($name),+].len()] =
                &[$(($name, Self::$variant $(($value))?)),+];
        }
        $crate::base::input::custom_input!($type, schema::Shape::Choice(&[$($name),+]), |input| {
            input.choice(Self::CHOICES)
        });
    };
}

pub(crate) use {choices, custom_input, first, from_input, input, key, names, object};
