//! One message at a time, both ways.

use std::ops::ControlFlow;

use pyo3::prelude::*;
use pyo3::types::PyDict;
use ss7wire::Code;
use ss7wire::check::{Checker, Policy};
use ss7wire::input::{Event, Reader};
use ss7wire::json::{Encoder, Remark, Writer};

use crate::notice::{self, Notice};
use crate::settings::Settings;
use crate::{EncodeError, InputError, values};

/// Room for most lines.
const LINE: usize = 4096;

/// The line of the one message in `hex`. Raw octets could be taken for text or a capture, and hex cannot.
#[pyfunction]
pub fn decode<'py>(hex: &str, keywords: &Bound<'py, PyDict>) -> PyResult<(Bound<'py, PyAny>, Vec<Notice>)> {
    let settings = Settings::new(keywords)?;
    let (line, notices) = keywords.py().detach(|| line_of(hex, settings))?;
    Ok((values::parse(keywords.py(), &line)?, notices))
}

fn line_of(hex: &str, settings: Settings) -> PyResult<(String, Vec<Notice>)> {
    let Settings { options, policy, inline, notices: mut remarks, .. } = settings;
    let (mut checker, mut writer) = (Checker::new(policy.clone()), Writer::default());
    let write = if inline { Writer::inline_message } else { Writer::message };
    let (mut line, mut count) = (String::with_capacity(LINE), 0);
    let (mut excuse, mut notices) = (String::new(), Vec::new());
    let outcome = Reader::new(options).read("<hex>", hex.as_bytes(), |event| {
        if let Event::Message(message) = event {
            count += 1;
            write(&mut writer, &mut line, &checker.check(message));
        } else if let Some(fault) = policy.fault_of(event) {
            count += 1;
            writer.fault(&mut line, &fault);
        } else {
            notice::count(&mut notices, event, &policy);
            if excuse.is_empty() {
                write_as_denied(&mut excuse, event);
            }
        }
        if count > 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    outcome.map_err(|failure| InputError::new_err((failure.to_string(), failure.code())))?;
    match count {
        0 if excuse.is_empty() => Err(InputError::new_err("no message was found")),
        0 => Ok((excuse, remarks)),
        1 => {
            remarks.append(&mut notices);
            Ok((line, remarks))
        }
        _ => Err(InputError::new_err("there is more than one message: read() gives each")),
    }
}

/// Appends the line that says why an event is no message, as `--deny` would have it.
fn write_as_denied(line: &mut String, event: Event<'_>) {
    let mut policy = Policy::default();
    if let Some((_, code, _)) = notice::omission(event, &policy) {
        let _ = policy.deny(code);
        policy.fault_of(event).iter().for_each(|fault| Writer::default().fault(line, fault));
    }
}

/// The octets of the one message in `json`.
#[pyfunction]
pub fn encode(json: &str, keywords: &Bound<'_, PyDict>) -> PyResult<(Vec<u8>, Vec<Notice>)> {
    let Settings { options, type_name, wrap, mut notices, .. } = Settings::new(keywords)?;
    let (mut encoder, mut results) = (Encoder::default(), Vec::new());
    (encoder.options, encoder.type_name, encoder.wrap) = (options, type_name, wrap);
    let outcome = keywords.py().detach(|| {
        encoder.encode_each(json.as_bytes(), |result| {
            results.push(result.map(|built| (built.octets.to_vec(), built.warnings)));
            if results.len() > 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })
    });
    outcome.map_err(|failure| EncodeError::new_err(failure.to_string()))?;
    let [result] = <[_; 1]>::try_from(results).map_err(|_| EncodeError::new_err("expected one message"))?;
    let (octets, warnings) =
        result.map_err(|mistake| EncodeError::new_err((with_path(&mistake), mistake.path)))?;
    let code = |warning: &Remark| warning.code.map_or("json", Code::name);
    notices.extend(warnings.iter().map(|warning| Notice::new(code(warning), with_path(warning))));
    Ok((octets, notices))
}

fn with_path(remark: &Remark) -> String {
    if remark.path.is_empty() { remark.text.clone() } else { format!("{}: {remark}", remark.path) }
}
