//! XML as a stream of opening tags, text and closing tags.

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};

const MAX_DEPTH: usize = 64;

/// An element that opens or closes.
pub(super) enum Step<'a> {
    Open(Tag<'a>),
    /// The text in it is then the reader's `content`.
    Close(Tag<'a>),
}

#[derive(Clone)]
pub(super) struct Tag<'a>(BytesStart<'a>);

/// The XML is cut short or malformed.
pub(super) struct Malformed;

pub(super) struct Reader<'a> {
    xml: &'a str,
    events: quick_xml::Reader<&'a [u8]>,
    path: Vec<Tag<'a>>,
    content: String,
}

impl<'a> Reader<'a> {
    pub fn new(xml: &'a str) -> Self {
        let mut events = quick_xml::Reader::from_str(xml);
        events.config_mut().expand_empty_elements = true;
        Self { xml, events, path: Vec::new(), content: String::new() }
    }

    /// None at the end.
    pub fn step(&mut self) -> Result<Option<Step<'a>>, Malformed> {
        self.content.clear();
        loop {
            match self.events.read_event().map_err(|_| Malformed)? {
                Event::Start(tag) if self.path.len() < MAX_DEPTH => {
                    self.path.push(Tag(tag.clone()));
                    return Ok(Some(Step::Open(Tag(tag))));
                }
                Event::End(_) => return Ok(self.path.pop().map(Step::Close)),
                Event::Text(text) => self.content.push_str(&text),
                Event::CData(text) => self.content.push_str(&text),
                Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                    Ok(Some(character)) => self.content.push(character),
                    _ => self.content.push_str(resolve_xml_entity(&entity).unwrap_or("\u{fffd}")),
                },
                Event::Eof if self.path.is_empty() => return Ok(None),
                Event::Eof | Event::Start(_) => return Err(Malformed),
                _ => {}
            }
        }
    }

    /// The text before the last step.
    pub fn content(&self) -> &str {
        &self.content
    }

    /// The name of the innermost element that is open.
    pub fn inside(&self) -> &str {
        self.path.last().map_or("", Tag::name)
    }

    /// The share that has been read.
    pub fn done(&self) -> f64 {
        self.events.buffer_position() as f64 / self.xml.len() as f64
    }

    /// The line of the last step, from 1.
    pub fn line(&self) -> usize {
        let before = self.xml.bytes().take(self.events.buffer_position() as usize);
        1 + before.filter(|&byte| byte == b'\n').count()
    }
}

impl Tag<'_> {
    /// Without its namespace.
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    /// The names, without namespaces, and the values as they are written.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, std::borrow::Cow<'_, str>)> {
        let mut all = self.0.attributes();
        all.with_checks(false);
        all.map_while(Result::ok).map(|one| (one.key.local_name().into_inner(), one.value))
    }

    /// With its entities resolved.
    pub fn attribute(&self, name: &str) -> Option<String> {
        let (_, value) = self.attributes().find(|one| one.0 == name)?;
        quick_xml::escape::unescape(&value).ok().map(Into::into)
    }
}
