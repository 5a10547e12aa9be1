//! Prints the called number of each InitialDP in a capture, a log or a hex dump.

use std::ops::ControlFlow;

use ss7wire::inap::cs3::Argument;
use ss7wire::input::{Event, Options, Reader};
use ss7wire::tcap;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("usage: called_numbers FILE")?;
    Reader::new(Options::default()).read_file(path, |event| {
        if let Event::Message(message) = event
            && message.reading.dialect().is_some()
            && let Ok(parsed) = tcap::Message::parse(message.octets)
        {
            for component in parsed.components().flatten() {
                if let Ok(Some(Argument::InitialDp(call))) = Argument::of(&component)
                    && let Some(Ok(called)) = call.called_party_number().map(|number| number.interpret())
                {
                    println!("{}: {}", message.origin, called.digits());
                }
            }
        }
        ControlFlow::Continue(())
    })?;
    Ok(())
}
