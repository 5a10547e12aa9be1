//! From JSON text to octets.

use std::fmt;
use std::io::{BufReader, Read};
use std::ops::ControlFlow;

use bumpalo::Bump;

use super::envelope::{Complaint, Envelope};
use super::reader::{Document, Reader};
use super::{interpreted, pcap};
use crate::compose::Data;
use crate::inap::Dialect;
use crate::input::{self, Failure};
use crate::{Reading, Severity};

/// More than the longest message, so that the codec is the one to name the limit.
const BUFFER_LEN: usize = 1 << 17;

/// Builds messages from JSON: lines as [`Writer`](super::Writer) makes them, or values that stand alone.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Encoder {
    /// The dialect, where the JSON names none.
    pub dialect: Option<Dialect>,
    /// The ASN.1 type of bare values, where the JSON names none.
    pub type_name: Option<String>,
}

/// A mistake in the JSON, or a warning about it. `Display` gives one sentence, without the place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Remark {
    /// An error if nothing could be built.
    pub severity: Severity,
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
        Self { severity, text: complaint.text, line, path, is_syntax: false }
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
    /// Its octets.
    pub octets: &'a [u8],
    /// What it was built as.
    pub reading: Reading,
    /// What the author of the JSON should know.
    pub warnings: Vec<Remark>,
    /// Whether `interpreted` has other digits than `value`.
    pub disagrees: bool,
    envelope: Envelope<'a>,
    document: Document<'a>,
}

impl Encoded<'_> {
    /// Appends the message to a pcap file of link type MTP3, as the record at `index`, from 0.
    ///
    /// # Errors
    /// If the time or the route of its line is wrong, or it is a bare value.
    pub fn push_pcap_record(&self, file: &mut Vec<u8>, index: u32) -> Result<(), Remark> {
        if index == 0 {
            pcap::push_header(file);
        }
        pcap::push_record(file, &self.envelope, self.reading, self.octets, index)
            .map_err(|complaint| Remark::new(Severity::Error, complaint, &self.document))
    }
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
        let mut buffer = vec![0; BUFFER_LEN];
        loop {
            arena.reset();
            let document = match reader.read(&arena) {
                Ok(Some(document)) => document,
                Ok(None) => return ControlFlow::Continue(()),
                Err(error) => {
                    let (text, line, path) = (error.text, error.line, String::new());
                    return sink(Err(Remark {
                        severity: Severity::Error,
                        text,
                        line,
                        path,
                        is_syntax: true,
                    }));
                }
            };
            let mut encode = |document| {
                let outcome = self.encode_document(document, &mut buffer);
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
        buffer: &'d mut [u8],
    ) -> Result<Encoded<'d>, Complaint<'d>> {
        let type_name = self.type_name.as_deref();
        let envelope = Envelope::new(document.root, type_name.is_some())?;
        let (reading, len) = envelope.compose(type_name, self.dialect, buffer)?;
        let octets = buffer.get(..len).unwrap_or_default();
        let mut warnings = Vec::new();
        if envelope.had_error() {
            let text = "this message had an error when it was decoded, so parts of it may be missing";
            warnings.push(Remark::new(Severity::Warning, Complaint::new(document.root, text), &document));
        }
        let disagrees = interpreted::disagrees(document.root, reading, octets);
        Ok(Encoded { octets, reading, warnings, disagrees, envelope, document })
    }
}
