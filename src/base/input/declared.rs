//! What a declaration implements, and the types that declarations are built of.

use super::schema::{Shape, Tag};
use super::{Input, Record, choices, custom_input};
use crate::base::Samples;
use crate::base::error::{ErrorCode, Result};
use crate::base::units::{Measure, System, measure};
use std::ops::RangeInclusive;

/// A type whose reading, limits and outward shape come from one declaration.
pub(crate) trait Declared: Sized {
    const SHAPE: Shape;
    /// What a key that is left out gives, if it has no default of its own.
    const ABSENT: Option<Self> = None;

    /// `rule` is for the numbers in it that have none of their own.
    fn read(input: &Input, rule: &Rule) -> Result<Self>;

    fn check(&self, _rule: &Rule) -> Result<()> {
        Ok(())
    }

    /// Refuses a value outside its declared limits. Reading does not, since Rust's users bypass it.
    fn check_limits(&self) -> Result<()> {
        self.check(&Rule::NONE)
    }

    /// Not inlined, like `read_key`: a copy for every field would weigh on the download.
    #[inline(never)]
    fn check_key(&self, key: &str, rule: &Rule) -> Result<()> {
        self.check(rule).map_err(|error| error.under(key))
    }
}

/// An object, whose keys may also stand among those of another.
pub(crate) trait Keyed: Declared {
    const KEYS: &[&str];

    fn read_keys(keys: &Record) -> Result<Self>;
}

/// The units and limits of a number.
pub(crate) struct Rule {
    pub measure: &'static Measure,
    pub limit: Limit,
}

/// Each also keeps to the magnitudes that the measure allows.
pub(crate) enum Limit {
    Signed,
    Positive,
    NonNegative,
    Within(RangeInclusive<f64>),
}

impl Rule {
    pub const NONE: Self = Self { measure: &measure::PLAIN, limit: Limit::Signed };
}

/// One form of an enum.
pub(crate) struct Variant {
    pub tags: &'static [&'static str],
    pub keys: &'static [&'static str],
    /// What is said of its keys when another form is taken.
    pub refusal: &'static str,
}

impl Record<'_> {
    pub(crate) fn obey(&self, rules: fn(&Record) -> Result<()>) -> Result<()> {
        rules(self)
    }

    #[inline(never)]
    pub(crate) fn read_key<T>(
        &self,
        key: &str,
        read: &dyn Fn(&Input, &Record) -> Result<T>,
        default: Option<T>,
    ) -> Result<T> {
        match default {
            Some(default) if !self.has(key) => Ok(default),
            _ => read(&self.require(key)?, self),
        }
    }

    /// Finds the form that the tag names. Without a tag, it is the first whose first key is given,
    /// else the first with any key given, else the last.
    pub(crate) fn choose_variant(&self, tag: Option<Tag>, all: &[Variant]) -> Result<usize> {
        let at = match tag {
            Some(Tag::Optional(key)) if !self.has(key) => 0,
            Some(Tag::Optional(key) | Tag::Required(key)) => {
                let named =
                    (0..all.len()).flat_map(|at| all[at].tags.iter().map(move |tag| (*tag, at)));
                self.require(key)?.choice(&named.collect::<Vec<_>>())?
            }
            None => {
                let among = |count| {
                    all.iter().position(|one| one.keys.iter().take(count).any(|key| self.has(key)))
                };
                among(1).or_else(|| among(usize::MAX)).unwrap_or(all.len() - 1)
            }
        };
        let is_own = |key| all[at].keys.contains(&key) || tag.is_some_and(|tag| tag.key() == key);
        for other in all {
            for key in other.keys.iter().filter(|key| !is_own(key)) {
                self.forbid(&[key], other.refusal)?;
            }
        }
        Ok(at)
    }
}

impl Declared for f64 {
    const SHAPE: Shape = Shape::Number;

    fn read(input: &Input, rule: &Rule) -> Result<Self> {
        input.quantity(rule.measure)
    }

    #[inline(never)]
    fn check(&self, Rule { measure, limit }: &Rule) -> Result<()> {
        match limit {
            Limit::Signed => measure.signed("", *self),
            Limit::Positive => measure.positive("", *self),
            Limit::NonNegative => measure.non_negative("", *self),
            Limit::Within(range) => measure.within("", *self, *range.start(), *range.end()),
        }
        .map(drop)
    }
}

impl Declared for usize {
    const SHAPE: Shape = Shape::Number;

    fn read(input: &Input, _: &Rule) -> Result<Self> {
        input.count()
    }

    fn check(&self, rule: &Rule) -> Result<()> {
        (*self as f64).check(rule)
    }
}

/// A seed.
impl Declared for u32 {
    const SHAPE: Shape = Shape::Number;

    fn read(input: &Input, _: &Rule) -> Result<Self> {
        let number = input.quantity(&measure::NUMBER)?;
        let reason = || format!("It must be a whole number from 0 to {}.", Self::MAX);
        Some(number as Self)
            .filter(|whole| f64::from(*whole) == number)
            .ok_or_else(|| input.error(ErrorCode::OutOfRange, reason()))
    }
}

impl<T: Declared> Declared for Option<T> {
    const SHAPE: Shape = Shape::Optional(&T::SHAPE);
    const ABSENT: Option<Self> = Some(None);

    fn read(input: &Input, rule: &Rule) -> Result<Self> {
        T::read(input, rule).map(Some)
    }

    fn check(&self, rule: &Rule) -> Result<()> {
        self.as_ref().map_or(Ok(()), |value| value.check(rule))
    }
}

/// Keys that come together or not at all.
impl<T: Keyed> Keyed for Option<T> {
    const KEYS: &[&str] = T::KEYS;

    fn read_keys(keys: &Record) -> Result<Self> {
        T::KEYS.iter().any(|key| keys.has(key)).then(|| T::read_keys(keys)).transpose()
    }
}

/// A list may be long or have gaps, so it is checked where it is used.
impl<T: Declared> Declared for Vec<T> {
    const SHAPE: Shape = Shape::List(&T::SHAPE);

    fn read(input: &Input, rule: &Rule) -> Result<Self> {
        input.items()?.iter().map(|item| T::read(item, rule)).collect()
    }
}

impl<T: Declared> Declared for [T; 2] {
    const SHAPE: Shape = Shape::Pair(&T::SHAPE);

    fn read(input: &Input, rule: &Rule) -> Result<Self> {
        input.pair(|item| T::read(item, rule))
    }

    fn check(&self, rule: &Rule) -> Result<()> {
        self[0].check_key("[0]", rule)?;
        self[1].check_key("[1]", rule)
    }
}

/// A key of a result that is passed on as an input, and is of no use there.
pub(crate) struct Ignored;

custom_input!(Ignored, "unknown", |_| Ok(Self));
custom_input!(bool, "boolean", |input| input.flag());
custom_input!(String, "string", |input| input.text().map(str::to_owned));
custom_input!(Samples, "ArrayLike<number>", |input| input.samples().map(Self));

const MEASURES: [&str; measure::ALL.len()] = {
    let (mut ids, mut at) = ([""; measure::ALL.len()], 0);
    while at < measure::ALL.len() {
        (ids[at], at) = (measure::ALL[at].id, at + 1);
    }
    ids
};

custom_input!(&'static Measure, schema::Shape::Choice(&MEASURES), |id| {
    Ok(measure::ALL[id.position_among(&MEASURES)?])
});
choices!(System: "si" => Si, "us" => Us);
