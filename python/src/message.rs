//! One message at a time, both ways.

use std::ops::ControlFlow;

use pyo3::prelude::*;
use pyo3::types::PyDict;
use ss7wire::Code;
use ss7wire::check::{Checker, Policy};
use ss7wire::input::{Event, Reader};
use ss7wire::json::{Encoder, Remark, Writer};

use crate::notice::{self, Notice};
use crate::page::{Page, Recorder};
use crate::settings::Settings;
use crate::values::Dicts;
use crate::{EncodeError, InputError};

/// The line of the one message in `hex`. Raw octets could be taken for text or a capture, and hex cannot.
#[pyfunction]
pub fn decode<'py>(
    hex: &str,
    keywords: &Bound<'py, PyDict>,
) -> PyResult<(Option<Bound<'py, PyAny>>, Vec<Notice>)> {
    let settings = Settings::new(keywords)?;
    let (page, notices) = keywords.py().detach(|| line_of(hex, settings))?;
    Ok((Dicts::from(page).__next__(keywords.py())?, notices))
}

fn line_of(hex: &str, settings: Settings) -> PyResult<(Page, Vec<Notice>)> {
    let Settings { options, policy, form, notices: mut remarks, .. } = settings;
    let (mut checker, mut recorder) = (Checker::new(policy.clone()), Recorder::new(form));
    let (mut line, mut count) = (Page::for_line(), 0);
    let (mut excuse, mut notices) = (None, Vec::new());
    let outcome = Reader::new(options).read("<hex>", hex.as_bytes(), |event| {
        if let Event::Message(message) = event {
            count += 1;
            recorder.add(&mut line, &checker.check(message));
        } else if let Some(fault) = policy.fault_of(event) {
            count += 1;
            line.add_json(|text| Writer::default().fault(text, &fault));
        } else {
            notice::count(&mut notices, event, &policy);
            excuse = excuse.take().or_else(|| as_denied(event));
        }
        if count > 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    outcome.map_err(|failure| InputError::new_err((failure.to_string(), failure.code())))?;
    match count {
        0 => Ok((excuse.ok_or_else(|| InputError::new_err("no message was found"))?, remarks)),
        1 => {
            remarks.append(&mut notices);
            Ok((line, remarks))
        }
        _ => Err(InputError::new_err("there is more than one message: read() gives each")),
    }
}

/// The line that says why an event is no message, as `--deny` would have it.
fn as_denied(event: Event<'_>) -> Option<Page> {
    let (mut policy, mut line) = (Policy::default(), Page::default());
    let (_, code, _) = notice::omission(event, &policy)?;
    let _ = policy.deny(code);
    let fault = policy.fault_of(event)?;
    line.add_json(|text| Writer::default().fault(text, &fault));
    Some(line)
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
