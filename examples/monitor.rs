//! A monitor inside a stack: it sees each message that an SCP sends or receives, warns at once of one
//! that is out of order, and writes a record of each call.

use std::time::Duration;

use ss7wire::Reading;
use ss7wire::calls::{Address, Event, Options, Tracker};
use ss7wire::inap::Dialect;

struct Monitor {
    tracker: Tracker,
    own: Address,
    log: Vec<String>,
}

#[derive(Clone, Copy)]
enum Direction {
    Received,
    Sent,
}

impl Monitor {
    fn new(own: Address) -> Self {
        let mut options = Options::default();
        options.reply_timeout = Duration::from_secs(5);
        Self { tracker: Tracker::new(&options), own, log: Vec::new() }
    }

    /// The stack calls this between SCCP and TCAP, with the time since it started.
    fn tap(&mut self, direction: Direction, peer: Address, octets: &[u8], now: Duration) {
        let (from, to) = match direction {
            Direction::Received => (peer, self.own),
            Direction::Sent => (self.own, peer),
        };
        let reading = Reading::Tcap(Some(Dialect::Cs3));
        self.tracker.feed(reading, octets, from, to, now, |event| write(&mut self.log, event));
    }

    /// And this from its timer, so that calls time out while the link is silent.
    fn tick(&mut self, now: Duration) {
        self.tracker.advance(now, |event| write(&mut self.log, event));
    }
}

fn write(log: &mut Vec<String>, event: Event<'_>) {
    match event {
        Event::Step(step) => {
            log.extend(
                step.findings()
                    .iter()
                    .map(|found| format!("call {}: {}: {found}", step.call(), found.code())),
            );
        }
        Event::Call(call) => {
            log.push(format!(
                "call {} to {}: {}",
                call.number(),
                call.called().unwrap_or("?"),
                call.outcome()
            ));
        }
        _ => {}
    }
}

/// Two calls. The SCP resumes the first twice, and never answers the second.
fn run() -> Vec<String> {
    // A Begin with initialDP: service key 7, called number 15550123.
    let begin = |id: u8| {
        let head = [0x62, 0x1A, 0x48, 1, id, 0x6C, 0x15, 0xA1, 0x13, 2, 1, 1, 2, 1, 0];
        [&head[..], &[0x30, 0x0B, 0x80, 1, 7, 0x82, 6, 0x04, 0x10, 0x51, 0x55, 0x10, 0x32]].concat()
    };
    // A Continue and an End, each with the operation continue.
    let resume = vec![0x65, 0x10, 0x48, 1, 0xA0, 0x49, 1, 1, 0x6C, 8, 0xA1, 6, 2, 1, 1, 2, 1, 31];
    let resume_again = vec![0x64, 0x0D, 0x49, 1, 1, 0x6C, 8, 0xA1, 6, 2, 1, 2, 2, 1, 31];

    let [scp, switch] = ["15550100", "15550200"].map(|digits| Address::default().with_global_title(digits));
    let mut monitor = Monitor::new(scp);
    for (milliseconds, direction, octets) in [
        (0, Direction::Received, begin(1)),
        (20, Direction::Sent, resume),
        (30, Direction::Received, begin(2)),
        (40, Direction::Sent, resume_again),
    ] {
        monitor.tap(direction, switch, &octets, Duration::from_millis(milliseconds));
    }
    monitor.tick(Duration::from_secs(10));
    monitor.log
}

fn main() {
    run().iter().for_each(|line| println!("{line}"));
}

#[test]
fn the_monitor_warns_and_records() {
    let warning = "call 1: fsm-not-waiting: continue in message 4; \
        message 2 resumed the call, and no request for instructions was seen since";
    assert_eq!(run(), [warning, "call 1 to 15550123: ended", "call 2 to 15550123: unanswered"]);
}
