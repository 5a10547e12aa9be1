//! One way of doing a piece of work, and the loop that repeats it.

use std::hint::black_box;

pub const OURS: &str = "ss7wire";

/// Where a contestant puts what it has read or built.
pub trait Sink {
    fn number(&mut self, number: impl Into<i64>);
    fn octets(&mut self, octets: &[u8]);

    /// Takes a reference, so that the whole view must be made but need not be moved.
    #[inline(always)]
    fn parsed<T, E>(&mut self, result: &Result<T, E>) {
        assert!(black_box(result).is_ok());
        self.number(1);
    }
}

/// The sink of a timed run. Every value must exist, and nothing more is done with it.
pub struct Discard;

impl Sink for Discard {
    #[inline(always)]
    fn number(&mut self, number: impl Into<i64>) {
        black_box(number.into());
    }

    #[inline(always)]
    fn octets(&mut self, octets: &[u8]) {
        black_box(octets);
    }
}

/// The sink of the untimed run, whose answers are compared.
#[derive(Default, PartialEq)]
pub struct Answer(Vec<Item>);

#[derive(PartialEq)]
enum Item {
    Number(i64),
    Octets(Vec<u8>),
}

impl Sink for Answer {
    fn number(&mut self, number: impl Into<i64>) {
        self.0.push(Item::Number(number.into()));
    }

    fn octets(&mut self, octets: &[u8]) {
        self.0.push(Item::Octets(octets.to_vec()));
    }
}

pub struct Contestant {
    pub name: &'static str,
    /// How many inputs it has before it starts again.
    pub round: u64,
    answer: Answer,
    repeat: Box<dyn FnMut(u64)>,
}

impl Contestant {
    /// `noted` and `timed` are one function with two sinks, as [`contestant!`] sees to.
    /// `state` is what it keeps from one input to the next, such as a buffer.
    pub(super) fn new<I: ?Sized, S: 'static>(
        name: &'static str,
        inputs: &[&'static I],
        mut state: S,
        noted: impl Fn(&I, &mut S, &mut Answer),
        timed: impl Fn(&I, &mut S, &mut Discard) + 'static,
    ) -> Self {
        let mut answer = Answer::default();
        inputs.iter().for_each(|input| noted(input, &mut state, &mut answer));
        assert!(!answer.0.is_empty(), "{name} gives no answer");

        // A lone input is listed many times, so that it shares the plain inner loop of a mixed set.
        let ring = inputs.repeat(256_usize.div_ceil(inputs.len()));
        let (round, mut next) = (ring.len() as u64, 0);
        let repeat = move |count: u64| {
            let mut left = count as usize;
            while left > 0 {
                let batch = &ring[next..ring.len().min(next + left)];
                for &input in batch {
                    timed(black_box(input), &mut state, &mut Discard);
                }
                (next, left) = ((next + batch.len()) % ring.len(), left - batch.len());
            }
        };
        Self { name, round, answer, repeat: Box::new(repeat) }
    }

    pub(super) fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub(super) fn answer(&self) -> &Answer {
        &self.answer
    }

    /// Handles the next `count` inputs, going round as often as it takes.
    pub fn run(&mut self, count: u64) {
        (self.repeat)(count);
    }
}

/// A contestant from a function of an input and a sink, or of an input, a state and a sink.
macro_rules! contestant {
    ($name:expr, $inputs:expr, $function:path) => {
        $crate::work::Contestant::new(
            $name,
            $inputs,
            (),
            |input, (), sink| $function(input, sink),
            |input, (), sink| $function(input, sink),
        )
    };
    ($name:expr, $inputs:expr, $state:expr, $function:path) => {
        $crate::work::Contestant::new(
            $name,
            $inputs,
            $state,
            |input, state, sink| $function(input, state, sink),
            |input, state, sink| $function(input, state, sink),
        )
    };
}

pub(super) use contestant;

/// A buffer to build into, of a size that the compiler does not know.
pub fn buffer() -> Vec<u8> {
    vec![0; 4096]
}

/// Inputs last as long as the program, so that contestants can share them.
pub fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}
