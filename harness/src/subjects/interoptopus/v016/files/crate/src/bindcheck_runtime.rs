//! All services share one of Interoptopus's own runtimes, so that making an object starts no threads.

use ::interoptopus::rt::Tokio;
use std::sync::LazyLock;

pub static RUNTIME: LazyLock<Tokio> = LazyLock::new(Tokio::new);

macro_rules! runs_async {
    ($service:ident) => {
        impl ::interoptopus::pattern::asynk::AsyncRuntime for $service {
            type T = ();

            fn spawn<BindcheckStart, BindcheckFuture>(&self, start: BindcheckStart) -> ::interoptopus::pattern::asynk::TaskHandle
            where
                BindcheckStart: ::std::ops::FnOnce(()) -> BindcheckFuture + ::std::marker::Send + 'static,
                BindcheckFuture: ::std::future::Future<Output = ()> + ::std::marker::Send + 'static,
            {
                ::interoptopus::pattern::asynk::AsyncRuntime::spawn(&*$crate::bindcheck_runtime::RUNTIME, start)
            }
        }
    };
}
