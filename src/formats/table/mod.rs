//! Delimited text as instruments, spreadsheets and people save it. It knows nothing of what the
//! columns mean, and reads rows one at a time, so that one bad row need not stop the rest.

mod cells;
mod decode;
mod detect;
mod heading;
mod lines;
mod marks;
mod number;
mod preview;
mod rows;
mod sheet;

pub use cells::Separator;
pub use decode::{MAX_BYTES, check_size, decode};
pub use heading::{Heading, headings, unit_factor};
pub use lines::{Line, Lines};
pub use number::{Cell, Decimal};
pub use preview::PreviewRow;
pub use sheet::Table;

pub(crate) use heading::is_unit;
pub(crate) use number::could_group;
pub(crate) use rows::{is_extreme, is_statistic, is_total, name_lines};
pub(crate) use sheet::{MAX_TITLE_LINES, ambiguity, split_unit_off};
