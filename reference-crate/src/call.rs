//! One call of a drawn function, from its arguments to its reply.

use crate::future::Paced;
use crate::session::{self, Plan};
use crate::tokens::malformed;
use crate::{callback, Reader, Scripted, Traced, Writer};

pub struct Call {
    plan: Plan,
    /// How many invocations of callbacks are still to be made.
    invocations: usize,
}

/// Writes the arguments to the trace, and takes the script's plan for this call.
pub fn enter(signature: &str, arguments: &[&dyn Traced]) -> Call {
    let mut received = Writer::default();
    for argument in arguments {
        argument.trace(&mut received);
    }
    let mut plan = session::claim(signature, received.text());
    let mut line = Writer::line(plan.step, if plan.expected { "args" } else { "stray" });
    line.append(&received);
    line.send();
    Call { invocations: plan.script.number(), plan }
}

enum Ending {
    Value,
    Error,
    Failure(String),
}

impl Call {
    /// For an async function: ready when the script says.
    pub fn wait(&self) -> Paced {
        Paced::new(self.plan.step, self.plan.pace)
    }

    /// For an async function with callbacks: invokes them, and awaits each method that is async.
    pub async fn invoked(mut self) -> Self {
        for _ in 0..std::mem::take(&mut self.invocations) {
            callback::invoke(&mut self.plan.script);
            if let Some(invocation) = callback::take_waiting() {
                invocation.await;
            }
        }
        self
    }

    pub fn reply<T: Scripted>(mut self) -> T {
        match self.run() {
            Ending::Value => T::read(&mut self.plan.script),
            _ => malformed("an error"),
        }
    }

    pub fn reply_or_error<T: Scripted, E: Scripted>(mut self) -> Result<T, E> {
        match self.run() {
            Ending::Value => Ok(T::read(&mut self.plan.script)),
            Ending::Error => Err(E::read(&mut self.plan.script)),
            Ending::Failure(_) => malformed("an untyped error"),
        }
    }

    pub fn reply_or_message<T: Scripted>(mut self) -> Result<T, String> {
        match self.run() {
            Ending::Value => Ok(T::read(&mut self.plan.script)),
            Ending::Error => malformed("a domain's error"),
            Ending::Failure(message) => Err(message),
        }
    }

    /// Invokes the callbacks, and leaves the script at the reply's values.
    fn run(&mut self) -> Ending {
        let script: &mut Reader = &mut self.plan.script;
        for _ in 0..self.invocations {
            callback::invoke(script);
        }
        match script.word() {
            "err" => Ending::Error,
            "fail" => Ending::Failure(script.string()),
            // Unlike `panic!`, this prints nothing, so standard error keeps only the panics that were not asked for.
            "panic" => std::panic::resume_unwind(Box::new(script.string())),
            _ => Ending::Value,
        }
    }
}
