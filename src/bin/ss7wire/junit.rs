//! Holds the cases of a JUnit report back until their counts, which come first, are known.

use ss7wire::report::junit::Junit;
use ss7wire::report::summary::Summary;

use crate::destination::Destination;
use crate::output::Output;
use crate::status::Outcome;

pub struct Report {
    junit: Junit,
    held: Outcome<Destination>,
}

impl Report {
    pub fn new() -> Self {
        Self { junit: Junit::default(), held: Destination::new(None, &[]) }
    }

    pub fn add(&mut self, write: impl FnOnce(&mut Junit, &mut String)) {
        let mut case = String::new();
        write(&mut self.junit, &mut case);
        if let Ok(held) = &mut self.held
            && let Err(error) = held.write(case.as_bytes())
        {
            self.held = Err(error);
        }
    }

    pub fn print(self, command: &str, counts: &Summary, out: &mut Output) -> Outcome<()> {
        let (held, (head, tail)) = (self.held?, self.junit.frame(command, counts));
        out.page.text.push_str(&head);
        held.commit(out)?;
        out.page.text.push_str(&tail);
        Ok(())
    }
}
