//! Joins the types of a plain C ABI to the script and the trace. The support crate's traits cannot be given to pointers
//! and arrays from outside it, so these two stand in for them.

use ::bindcheck::{Answer, Reader, Scripted, Traced, Writer};
use std::any::Any;
use std::cell::RefCell;
use std::ffi::{c_char, CStr};
use std::mem::{size_of, MaybeUninit};
use std::sync::Mutex;

/// Read from the script.
pub trait Told: Sized + 'static {
    fn read(script: &mut Reader) -> Self;

    fn read_many(script: &mut Reader) -> Vec<Self> {
        // Iterators cost much more to compile than a loop.
        let count = script.number();
        let mut items = Vec::with_capacity(count);
        for _ in 0..count {
            items.push(Self::read(script));
        }
        items
    }
}

/// Written to the trace.
pub trait Seen {
    fn trace(&self, line: &mut Writer);

    fn trace_many(first: *const Self, count: usize, line: &mut Writer)
    where
        Self: Sized,
    {
        line.word(count);
        for place in 0..count {
            trace_at(first.wrapping_add(place), line);
        }
    }
}

struct Argument<'a>(&'a dyn Seen);

impl Traced for Argument<'_> {
    fn trace(&self, line: &mut Writer) {
        self.0.trace(line);
    }
}

struct Reply<T>(T);

impl<T: Told> Scripted for Reply<T> {
    fn read(script: &mut Reader) -> Self {
        Self(T::read(script))
    }
}

struct Lent(Box<dyn Any>);

// SAFETY: what is lent is plain data, which is only ever dropped.
unsafe impl Send for Lent {}

static LENT: Mutex<Vec<Lent>> = Mutex::new(Vec::new());

/// Memory for the consumer to read. It stays Rust's, and lasts until the next call begins.
pub fn lend<T: 'static>(mut items: Vec<T>) -> *mut T {
    let first = items.as_mut_ptr();
    LENT.lock().unwrap().push(Lent(Box::new(items)));
    first
}

fn enter(signature: &str, arguments: &[&dyn Seen]) -> ::bindcheck::Call {
    let arguments: Vec<Argument> = arguments.iter().map(|each| Argument(*each)).collect();
    let call = ::bindcheck::enter(signature, &arguments.iter().map(|each| each as &dyn Traced).collect::<Vec<_>>());
    *LENT.lock().unwrap() = Vec::new();
    call
}

/// Traces the arguments, invokes the callbacks, and returns what the script says.
pub fn call<T: Told>(signature: &str, arguments: &[&dyn Seen]) -> T {
    enter(signature, arguments).reply::<Reply<T>>().0
}

/// The same for a function that returns `success` or an error code.
pub fn attempt<E: Told>(signature: &str, arguments: &[&dyn Seen], success: E) -> E {
    enter(signature, arguments).reply_or_error::<(), Reply<E>>().map_or_else(|code| code.0, |()| success)
}

/// Copies bytes, since the value may be unaligned, or none of its type.
pub fn trace_at<T: Seen>(value: *const T, line: &mut Writer) {
    let mut copy = MaybeUninit::<T>::uninit();
    // SAFETY: the bindings promise that the pointer can be read. Where they are wrong, that is what is looked for.
    unsafe {
        copy.as_mut_ptr().cast::<u8>().copy_from_nonoverlapping(value.cast(), size_of::<T>());
        copy.assume_init_ref().trace(line);
    }
}

pub fn trace_slice<T: Seen>(first: *const T, count: usize, line: &mut Writer) {
    if count > 1 << 28 || (first.is_null() && count > 0) {
        line.alien("an impossible length");
    } else {
        T::trace_many(first, count, line);
    }
}

/// Goes by bytes, since a `match` may take a wrong discriminant for any variant.
pub fn trace_variant<T>(value: &T, variants: &[T], line: &mut Writer) {
    trace_bytes_among((value as *const T).cast(), variants.as_ptr().cast(), size_of::<T>(), variants.len(), line);
}

/// Not generic, so that it is compiled once.
fn trace_bytes_among(value: *const u8, variants: *const u8, size: usize, count: usize, line: &mut Writer) {
    // SAFETY: an enum without data has no padding.
    let bytes = |start: *const u8| unsafe { std::slice::from_raw_parts(start, size) };
    match (0..count).position(|place| bytes(variants.wrapping_add(place * size)) == bytes(value)) {
        Some(place) => line.word(place),
        None => line.alien(&format!("an enum whose bytes are {:02x?}", bytes(value))),
    }
}

macro_rules! scalars {
    ($($type:ty)*) => {$(
        impl Told for $type {
            fn read(script: &mut Reader) -> Self {
                Scripted::read(script)
            }
            fn read_many(script: &mut Reader) -> Vec<Self> {
                Scripted::read_many(script)
            }
        }
        impl Seen for $type {
            fn trace(&self, line: &mut Writer) {
                Traced::trace(self, line);
            }
            fn trace_many(first: *const Self, count: usize, line: &mut Writer) {
                // SAFETY: as for `trace_at`.
                Traced::trace(if count == 0 { &[][..] } else { unsafe { std::slice::from_raw_parts(first, count) } }, line);
            }
        }
    )*};
}
scalars!(() i8 i16 i32 i64 isize u8 u16 u32 u64 usize f32 f64 bool);

impl<T: Told, const N: usize> Told for [T; N] {
    fn read(script: &mut Reader) -> Self {
        script.word();
        std::array::from_fn(|_| T::read(script))
    }
}

impl<T: Seen, const N: usize> Seen for [T; N] {
    fn trace(&self, line: &mut Writer) {
        line.word(N);
        for place in 0..N {
            self[place].trace(line);
        }
    }
}

impl Told for *const c_char {
    fn read(script: &mut Reader) -> Self {
        let mut text = script.bytes();
        text.push(0);
        lend(text).cast()
    }
}

impl Seen for *const c_char {
    fn trace(&self, line: &mut Writer) {
        if self.is_null() {
            return line.alien("NULL");
        }
        // SAFETY: as for `trace_at`.
        line.bytes(unsafe { CStr::from_ptr(*self) }.to_bytes());
    }
}

/// An optional.
impl<T: Told> Told for *mut T {
    fn read(script: &mut Reader) -> Self {
        if <bool as Told>::read(script) {
            lend(vec![T::read(script)])
        } else {
            std::ptr::null_mut()
        }
    }
}

impl<T: Seen> Seen for *mut T {
    fn trace(&self, line: &mut Writer) {
        line.word(u8::from(!self.is_null()));
        if !self.is_null() {
            trace_at(*self, line);
        }
    }
}

impl<T: Seen> Seen for &T {
    fn trace(&self, line: &mut Writer) {
        trace_at(*self, line);
    }
}

impl<T: Seen> Seen for Option<T> {
    fn trace(&self, line: &mut Writer) {
        line.word(u8::from(self.is_some()));
        if let Some(value) = self {
            value.trace(line);
        }
    }
}

type Invoker = Box<dyn Fn(usize, &mut Reader, Answer) + Send + Sync>;

/// The function pointers of one callback, behind what reads a method's arguments and calls it.
pub struct Callback(RefCell<Option<Invoker>>);

pub fn callback(invoker: impl Fn(usize, &mut Reader, Answer) + Send + Sync + 'static) -> Callback {
    Callback(RefCell::new(Some(Box::new(invoker))))
}

impl Seen for Callback {
    fn trace(&self, line: &mut Writer) {
        ::bindcheck::retain(line, self.0.take().unwrap());
    }
}

pub fn answer(answer: Answer, value: &dyn Seen) {
    answer.value(&Argument(value));
}

/// Implements both traits, from the bodies of `read` and `trace`.
macro_rules! joined {
    ($type:ty, |$script:ident| $read:expr, |$this:ident, $line:ident| $trace:expr) => {
        impl $crate::bindcheck_plain::Told for $type {
            fn read($script: &mut ::bindcheck::Reader) -> Self {
                $read
            }
        }
        impl $crate::bindcheck_plain::Seen for $type {
            fn trace(&self, $line: &mut ::bindcheck::Writer) {
                let $this = self;
                $trace
            }
        }
    };
}

/// `record!(Point { x, y })`, or `record!(Meters { 0 })` for a newtype.
macro_rules! record {
    ($type:ident { $($field:tt),* }) => {
        $crate::bindcheck_plain::joined!(
            $type,
            |script| Self { $($field: $crate::bindcheck_plain::Told::read(script)),* },
            |this, line| { $($crate::bindcheck_plain::trace_at(::std::ptr::addr_of!(this.$field), line);)* }
        );
    };
}

/// `choices!(Colour { Red, Green })`, for an enum without data.
macro_rules! choices {
    ($type:ident { $($variant:ident),* }) => {
        $crate::bindcheck_plain::joined!(
            $type,
            |script| [$(Self::$variant),*][script.number::<usize>()],
            |this, line| $crate::bindcheck_plain::trace_variant(this, &[$(Self::$variant),*], line)
        );
    };
}

/// `variants!(Shape { 0 Empty {}, 1 Dot { at } })`
macro_rules! variants {
    ($type:ident { $($index:literal $variant:ident { $($field:ident),* }),* }) => {
        $crate::bindcheck_plain::joined!(
            $type,
            |script| match script.number::<u32>() {
                $($index => Self::$variant { $($field: $crate::bindcheck_plain::Told::read(script)),* },)*
                _ => ::std::unreachable!(),
            },
            |this, line| match this {
                $(Self::$variant { $($field),* } => {
                    line.word($index as u32);
                    $($crate::bindcheck_plain::Seen::trace($field, line);)*
                })*
            }
        );
    };
}

/// `tagged!(Shape, ShapePayload { 0, 1 Dot })`, for a struct of a `tag` and a union, which has no member for variant 0.
macro_rules! tagged {
    ($type:ident, $payload:ident { $($index:literal $($member:ident)?),* }) => {
        $crate::bindcheck_plain::joined!(
            $type,
            |script| {
                let tag = script.number();
                // SAFETY: any bytes are a union.
                let mut payload: $payload = unsafe { ::std::mem::zeroed() };
                match tag {
                    $($index => { $(payload.$member = $crate::bindcheck_plain::Told::read(script);)? })*
                    _ => ::std::unreachable!(),
                }
                Self { tag, payload }
            },
            |this, line| match this.tag {
                $($index => {
                    line.word($index as u32);
                    // SAFETY: the tag names this member.
                    $($crate::bindcheck_plain::Seen::trace(unsafe { &this.payload.$member }, line);)?
                })*
                tag => line.alien(&::std::format!("the tag {tag}")),
            }
        );
    };
}

/// For `struct Store(Tracked);`.
macro_rules! object {
    ($type:ident) => {
        $crate::bindcheck_plain::joined!(
            $type,
            |script| Self(::bindcheck::Tracked::new(script.number())),
            |this, line| this.0.trace(::std::mem::align_of::<Self>(), line)
        );
    };
}

pub(crate) use {choices, joined, object, record, tagged, variants};
