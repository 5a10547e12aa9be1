//! From JSON text to octets.

use std::fmt;
use std::io::{BufReader, Read};
use std::ops::ControlFlow;

use bumpalo::Bump;

use super::complaint::{Complaint, Outcome};
use super::envelope::Envelope;
use super::interpreted;
use super::reader::{Document, Reader};
use super::route::{Route, Wrap};
use super::sides::Sides;
use crate::compose::Data;
use crate::input::{self, Failure, Options, Time};
use crate::inspect::{Locator, Path, Visitor};
use crate::{Code, Finding, Reading, Severity};

/// More than the longest message, so that the codec is the one to name the limit.
const BUFFER_LEN: usize = 1 << 17;
/// Of one message: so many about its JSON, and so many about its octets.
const MOST_WARNINGS: usize = 16;

/// Builds messages from JSON: lines as [`Writer`](super::Writer) makes them, or values that stand alone.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Encoder {
    /// The dialect, and the dialects of contexts, where the JSON names none. The other options play no part.
    pub options: Options,
    /// The ASN.1 type of bare values, where the JSON names none.
    pub type_name: Option<String>,
    /// The layers to add, from the `route` of each line.
    pub wrap: Option<Wrap>,
}

/// A mistake in the JSON, or a warning about it. `Display` gives one sentence, without the place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Remark {
    /// An error if nothing could be built.
    pub severity: Severity,
    /// The code, if it is a finding about the octets that were built.
    pub code: Option<Code>,
    /// The sentence.
    pub text: String,
    /// The line of the text, from 1.
    pub line: u64,
    /// The way to the value concerned, such as `value.parameters[2].fields`.
    pub path: String,
    /// Whether the text is not JSON from here on, so that reading has ended.
    pub is_syntax: bool,
}

impl Remark {
    fn new<'d>(severity: Severity, complaint: Complaint<'d>, document: &Document<'d>) -> Self {
        let (line, path) = document.locate(complaint.at);
        Self { severity, code: None, text: complaint.text, line, path, is_syntax: false }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::error::Error for Remark {}

/// A message that was built.
#[derive(Debug)]
#[non_exhaustive]
pub struct Encoded<'a> {
    /// Its octets, with the layers of [`Encoder::wrap`].
    pub octets: &'a [u8],
    /// What it was built as.
    pub reading: Reading,
    /// What in the JSON was not heeded, and the warnings that checking the message would give.
    pub warnings: Vec<Remark>,
    /// The `time` of its line.
    pub time: Option<Time>,
    /// The line of the text on which it starts.
    pub line: u64,
    pub(crate) route: Route<'a>,
}

impl Encoder {
    /// Hands `sink` each message of `text`, or its mistake, up to the end or to text that is not JSON.
    /// The text is UTF-8 or UTF-16, with values on one line or many, or in a list.
    ///
    /// # Errors
    /// If the text cannot be read.
    pub fn encode_each(
        &self,
        mut text: impl Read,
        mut sink: impl FnMut(Result<Encoded<'_>, Remark>) -> ControlFlow<()>,
    ) -> Result<(), Failure> {
        input::as_utf8(&mut text, |text| _ = self.encode_utf8(text, &mut sink)).map_err(Failure::Io)
    }

    fn encode_utf8(
        &self,
        text: &mut dyn Read,
        sink: &mut dyn FnMut(Result<Encoded<'_>, Remark>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let (mut reader, mut arena) = (Reader::new(BufReader::new(text)), Bump::new());
        let (mut buffer, mut sides) = (vec![0; BUFFER_LEN], Sides::default());
        loop {
            arena.reset();
            let document = match reader.read(&arena) {
                Ok(Some(document)) => document,
                Ok(None) => return ControlFlow::Continue(()),
                Err(error) => {
                    let (text, line, path) = (error.text, error.line, String::new());
                    return sink(Err(Remark {
                        severity: Severity::Error,
                        code: None,
                        text,
                        line,
                        path,
                        is_syntax: true,
                    }));
                }
            };
            let mut encode = |document| {
                let outcome = self.encode_document(document, &mut buffer, &mut sides);
                sink(outcome.map_err(|complaint| Remark::new(Severity::Error, complaint, &document)))
            };
            match document.root {
                Data::List(items) if self.type_name.is_none() => {
                    document.items(items).try_for_each(encode)?
                }
                _ => encode(document)?,
            }
        }
    }

    fn encode_document<'d>(
        &self,
        document: Document<'d>,
        buffer: &'d mut Vec<u8>,
        sides: &mut Sides,
    ) -> Outcome<'d, Encoded<'d>> {
        let (root, type_name, mut complaints) = (document.root, self.type_name.as_deref(), Vec::new());
        let envelope = Envelope::new(root, type_name.is_some(), &mut complaints)?;
        let (time, mut route) = (envelope.time()?, Route::read(envelope.keys, &mut complaints)?);
        let (reading, mut len) = envelope.compose(type_name, &self.options, buffer, &mut complaints)?;
        let message = buffer.get(..len).unwrap_or_default();
        if envelope.had_error() {
            let text = "this message had an error when it was decoded, so parts of it may be missing";
            complaints.push(Complaint::new(root, text));
        }
        complaints.extend(
            envelope.get("interpreted").and_then(|given| interpreted::disagreement(given, reading, message)),
        );
        let (line, _) = document.locate(root);
        let mut findings = findings_of(reading, message, line);

        if let Some(wrap) = self.wrap {
            route.is_backward = envelope.get("route").is_none() && sides.is_backward(reading, message);
            let frame = route
                .wrap(wrap, reading, message, &mut complaints)
                .map_err(|text| Complaint::new(root, text))?;
            len = frame.len();
            buffer.splice(..len.min(BUFFER_LEN), frame);
        }
        // Each takes a search for its place.
        complaints.truncate(MOST_WARNINGS);
        let mut warnings: Vec<_> = complaints
            .into_iter()
            .map(|complaint| Remark::new(Severity::Warning, complaint, &document))
            .collect();
        warnings.append(&mut findings);
        let octets = buffer.get(..len).unwrap_or_default();
        Ok(Encoded { octets, reading, warnings, time, line, route })
    }
}

/// The warnings that checking gives for a message that was built from the JSON at `line`.
fn findings_of(reading: Reading, message: &[u8], line: u64) -> Vec<Remark> {
    let mut remarks = Vec::new();
    reading.inspect::<dyn Visitor + '_>(
        message,
        &mut Locator::new(|finding: Finding, path: &Path| {
            if finding.severity() > Severity::Note && remarks.len() < MOST_WARNINGS {
                let (text, path, code) = (finding.to_string(), path.to_string(), Some(finding.code()));
                remarks.push(Remark {
                    severity: Severity::Warning,
                    code,
                    text,
                    line,
                    path,
                    is_syntax: false,
                });
            }
        }),
    );
    remarks
}
