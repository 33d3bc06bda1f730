//! Scripts and traces are lines of tokens, with one space between them.

use std::fmt::{Display, Write};
use std::str::FromStr;

/// Past the end of its line a reader gives zeros, from which a value of any type can be built.
pub struct Reader {
    rest: &'static str,
}

impl Reader {
    pub fn new(line: &'static str) -> Self {
        Self { rest: line }
    }

    pub fn word(&mut self) -> &'static str {
        let (word, rest) = self.rest.split_once(' ').unwrap_or((self.rest, ""));
        self.rest = rest;
        if word.is_empty() {
            "0"
        } else {
            word
        }
    }

    pub fn number<T: FromStr>(&mut self) -> T {
        let word = self.word();
        word.parse().unwrap_or_else(|_| malformed(word))
    }

    pub fn bits(&mut self) -> u64 {
        let word = self.word();
        u64::from_str_radix(word, 16).unwrap_or_else(|_| malformed(word))
    }

    pub fn bytes(&mut self) -> Vec<u8> {
        let digit = |hex: u8| if hex <= b'9' { hex - b'0' } else { hex - b'a' + 10 };
        let hex = &self.word().as_bytes()[1..];
        hex.chunks_exact(2).map(|pair| digit(pair[0]) << 4 | digit(pair[1])).collect()
    }

    pub fn string(&mut self) -> String {
        String::from_utf8(self.bytes()).unwrap_or_else(|_| malformed("a string that is not UTF-8"))
    }
}

/// A script that does not fit the crate is bindcheck's own fault, and must not pass for the subject's.
pub fn malformed(what: &str) -> ! {
    let mut line = Writer::line(crate::session::current_step(), "broken");
    line.bytes(format!("the library's script has {what} where it does not fit").as_bytes());
    line.send();
    std::process::abort()
}

#[derive(Default)]
pub struct Writer {
    text: String,
}

impl Writer {
    pub fn line(step: u32, event: &str) -> Self {
        Self { text: format!("{step} {event}") }
    }

    pub fn word(&mut self, word: impl Display) {
        let _ = write!(self.text, " {word}");
    }

    pub fn bytes(&mut self, bytes: &[u8]) {
        const DIGITS: &[u8; 16] = b"0123456789abcdef";
        self.text.reserve(2 + 2 * bytes.len());
        self.text.push_str(" x");
        for byte in bytes {
            self.text.push(DIGITS[usize::from(byte >> 4)].into());
            self.text.push(DIGITS[usize::from(byte & 15)].into());
        }
    }

    /// Stands in for a value that is not of its type at all.
    pub fn alien(&mut self, description: &str) {
        let start = self.text.len();
        self.bytes(description.as_bytes());
        self.text.replace_range(start..start + 2, " !");
    }

    pub fn append(&mut self, other: &Writer) {
        self.text.push_str(&other.text);
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn send(mut self) {
        self.text.push('\n');
        crate::trace::write(self.text.as_bytes());
    }
}
