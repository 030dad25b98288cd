//! Decimal numbers in text.

use crate::base::error::{Error, ErrorCode, Result, quoted};

/// Splits text such as `−1 200,5 mm` into its number and the rest.
pub(crate) fn split_number<'a>(field: &str, text: &'a str) -> Result<(f64, &'a str)> {
    let text = text.trim_matches(is_blank);
    let (digits, rest) = text.split_at(number_length(text));
    let (digits, power, rest) = match (after_times(rest).and_then(power_of_ten), power_of_ten(text))
    {
        (Some((power, rest)), _) => (digits, power, rest),
        // Alone, "10-8" could be a range or a slip.
        (_, Some((power, rest))) if digits.trim_end() == "10" => ("1", power, rest),
        _ => (digits, String::new(), rest),
    };
    // The 1 of "22 1/GPa" belongs to the unit.
    let (digits, rest) = match digits.strip_suffix('1') {
        Some(head) if rest.starts_with('/') && head.ends_with(is_blank) => {
            text.split_at(head.len())
        }
        _ => (digits, rest),
    };
    let not_a_number =
        || Error::new(ErrorCode::NotANumber, field, format!("{} is not a number.", quoted(text)));

    let characters = digits.trim_end_matches(is_blank).chars().map(plain_character);
    let plain: String = characters.chain(power.chars()).collect();
    let (mantissa, exponent) = plain.split_at(plain.find(['e', 'E']).unwrap_or(plain.len()));
    let unsigned = mantissa.trim_start_matches(['+', '-']);
    let sign = &mantissa[..mantissa.len() - unsigned.len()];
    let unsigned = unsigned.trim_start();

    if let Some((whole, fraction)) = unsigned.split_once(',')
        && exponent.is_empty()
        && !unsigned.contains(['.', ' '])
        && !fraction.contains(',')
        && is_grouped(unsigned, ',')
    {
        let reason = format!(
            "{} is ambiguous. Write {sign}{whole}{fraction} or {sign}{}.",
            quoted(mantissa),
            // To some, 21.000 is as many thousands.
            format!("{whole}.{fraction}").trim_end_matches('0').trim_end_matches('.')
        );
        return Err(Error::new(ErrorCode::Ambiguous, field, reason));
    }
    let decimal = without_grouping(unsigned).ok_or_else(not_a_number)?;
    match format!("{sign}{decimal}{exponent}").parse::<f64>() {
        Ok(number) if number.is_finite() => Ok((number, rest.trim_matches(is_blank))),
        _ => Err(not_a_number()),
    }
}

fn after_times(text: &str) -> Option<&str> {
    Some(text.strip_prefix(['×', 'x', 'X', '*', '·', '⋅', '∙', '✕'])?.trim_start_matches(is_blank))
}

/// The `10⁻⁸`, `10^-8`, `10**(-8)` or `10-8` that text begins with, as `e-8`, and the rest. A power
/// that lost its raising and has no sign, as in `108`, is none.
fn power_of_ten(text: &str) -> Option<(String, &str)> {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    let text = text.strip_prefix("10")?;
    let marked = ["^", "**"].iter().find_map(|mark| text.trim_start().strip_prefix(mark));
    let body = marked.map_or(text, |body| body.trim_start().trim_start_matches(['(', '{']));
    let is_raised = body.starts_with(|c| RAISED.contains(c));
    let lowered = |c: char| match is_raised {
        true => RAISED.chars().zip("0123456789+-".chars()).find(|pair| pair.0 == c).map(|p| p.1),
        false => Some(plain_character(c)).filter(|c| matches!(c, '0'..='9' | '+' | '-')),
    };
    let (power, rest) = body.split_at(body.find(|c| lowered(c).is_none()).unwrap_or(body.len()));
    let power: String = power.chars().filter_map(lowered).collect();
    (is_raised || marked.is_some() || power.starts_with('-'))
        .then(|| (format!("e{power}"), rest.trim_start_matches([')', '}'])))
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

fn plain_character(character: char) -> char {
    match character {
        '−' | '–' => '-',
        '\'' | '’' => ' ',
        blank if is_blank(blank) => ' ',
        other => other,
    }
}

/// The length in bytes of the leading run that can belong to a number.
fn number_length(text: &str) -> usize {
    let is_part = |c: char| matches!(plain_character(c), '0'..='9' | '.' | ',' | '+' | '-' | ' ');
    let starts_exponent = |at: usize| {
        text[at + 1..].trim_start_matches(['+', '-', '−', '–']).starts_with(char::is_numeric)
    };
    text.char_indices()
        .find(|&(at, c)| !(is_part(c) || (matches!(c, 'e' | 'E') && starts_exponent(at))))
        .map_or(text.len(), |(at, _)| at)
}

/// Whether the separator stands between groups of three digits, as in `12,345,678`.
fn is_grouped(digits: &str, separator: char) -> bool {
    let mut groups = digits.split(separator);
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len()) && !first.starts_with('0') && groups.all(|g| g.len() == 3)
}

/// Rewrites digits with a decimal point and no thousands separators.
fn without_grouping(digits: &str) -> Option<String> {
    // The last separator is the decimal one, unless it repeats.
    let mark = digits.rfind(['.', ',']).filter(|&at| !digits[..at].contains(&digits[at..=at]));
    let (whole, fraction) = mark.map_or((digits, ""), |at| (&digits[..at], &digits[at + 1..]));
    if fraction.split(' ').rev().skip(1).any(|group| group.len() != 3) {
        return None;
    }
    let whole = match whole.chars().find(|c| matches!(c, '.' | ',' | ' ')) {
        Some(separator) if is_grouped(whole, separator) => whole.replace(separator, ""),
        Some(_) => return None,
        None => whole.to_owned(),
    };
    Some(format!("{whole}.{}", fraction.replace(' ', "")))
}

/// A number rounded to so many significant digits, without trailing zeros.
///
/// ```
/// use oilfilm::units::significant;
/// assert_eq!(significant(1234.5, 3), "1230");
/// assert_eq!(significant(1.683e-12, 3), "1.68e-12");
/// ```
pub fn significant(value: f64, digits: usize) -> String {
    let rounded: f64 = format!("{value:.*e}", digits.max(1) - 1).parse().unwrap_or(value);
    if rounded == 0.0 {
        "0".to_owned()
    } else if (1e-4..1e7).contains(&rounded.abs()) {
        rounded.to_string()
    } else {
        format!("{rounded:e}")
    }
}
