//! What a drawn crate writes after each declaration, to join it to the script and the trace.

/// The ledger, and the functions that a consumer calls without the generator.
#[macro_export]
macro_rules! install {
    () => {
        const _: () = {
            #[global_allocator]
            static LEDGER: $crate::Ledger = $crate::Ledger;

            #[no_mangle]
            pub extern "C" fn bindcheck_step(number: u32) {
                $crate::session::step(number);
            }

            #[no_mangle]
            pub extern "C" fn bindcheck_pending() -> u32 {
                $crate::session::pending()
            }

            #[cfg(target_arch = "wasm32")]
            #[no_mangle]
            pub extern "C" fn bindcheck_script_buffer(length: usize) -> *mut u8 {
                $crate::session::script_buffer(length)
            }

            #[cfg(target_arch = "wasm32")]
            #[no_mangle]
            pub extern "C" fn bindcheck_trace_start() -> *const u8 {
                $crate::trace::start()
            }

            #[cfg(target_arch = "wasm32")]
            #[no_mangle]
            pub extern "C" fn bindcheck_trace_drain() -> usize {
                $crate::trace::drain()
            }
        };
    };
}

/// `record!(Point { x, y })`, or `record!(Meters { 0 })` for a newtype.
#[macro_export]
macro_rules! record {
    ($type:ident { $($field:tt),* }) => {
        impl $crate::Scripted for $type {
            fn read(script: &mut $crate::Reader) -> Self {
                Self { $($field: $crate::Scripted::read(script)),* }
            }
        }
        impl $crate::Traced for $type {
            fn trace(&self, line: &mut $crate::Writer) {
                $($crate::Traced::trace(&self.$field, line);)*
            }
        }
    };
}

/// `variants!(Shape { 0 Empty {}, 1 Dot { at } })`, for an enum or an error domain.
#[macro_export]
macro_rules! variants {
    ($type:ident { $($index:literal $variant:ident { $($field:ident),* }),* }) => {
        impl $crate::Scripted for $type {
            fn read(script: &mut $crate::Reader) -> Self {
                match script.number::<u32>() {
                    $($index => Self::$variant { $($field: $crate::Scripted::read(script)),* },)*
                    _ => ::std::unreachable!(),
                }
            }
        }
        impl $crate::Traced for $type {
            fn trace(&self, line: &mut $crate::Writer) {
                match self {
                    $(Self::$variant { $($field),* } => {
                        line.word($index as u32);
                        $($crate::Traced::trace($field, line);)*
                    })*
                }
            }
        }
    };
}

/// `messages!(Fault { NotFound "no such key" })` makes an error of an enum.
#[macro_export]
macro_rules! messages {
    ($type:ident { $($variant:ident $message:literal),* }) => {
        impl ::std::fmt::Display for $type {
            fn fmt(&self, formatter: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                formatter.write_str(match self { $(Self::$variant { .. } => $message,)* })
            }
        }
        impl ::std::fmt::Debug for $type {
            fn fmt(&self, formatter: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(self, formatter)
            }
        }
        impl ::std::error::Error for $type {}
    };
}

/// For `struct Store(Tracked);`. By value it is always new; behind an `Arc` it may be one that is alive.
#[macro_export]
macro_rules! object {
    ($type:ident) => {
        impl $crate::Object for $type {
            fn new(tracked: $crate::Tracked) -> Self {
                Self(tracked)
            }
        }
        impl $crate::Scripted for $type {
            fn read(script: &mut $crate::Reader) -> Self {
                Self($crate::Tracked::new(script.number()))
            }
        }
        impl $crate::Traced for $type {
            fn trace(&self, line: &mut $crate::Writer) {
                self.0.trace(::std::mem::align_of::<Self>(), line);
            }
        }
        impl $crate::Shared for $type {
            fn trace_shared(this: &::std::sync::Arc<Self>, line: &mut $crate::Writer) {
                $crate::Traced::trace(&**this, line);
            }
        }
    };
}

/// `implements!(StoreImpl, Store)`, for an object that crosses only as an `Arc<dyn Store>`.
#[macro_export]
macro_rules! implements {
    ($type:ident, $trait:ident) => {
        impl $crate::Implemented for $type {
            fn tracked(&self) -> &$crate::Tracked {
                &self.0
            }
        }
        impl $crate::Made for dyn $trait {
            fn made(serial: u32) -> ::std::sync::Arc<Self> {
                $crate::make::<$type>(serial)
            }
        }
        impl $crate::Shared for dyn $trait {
            fn trace_shared(this: &::std::sync::Arc<Self>, line: &mut $crate::Writer) {
                $crate::Traced::trace(&**this, line);
            }
        }
    };
}
