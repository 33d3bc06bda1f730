//! The parts of the C ABI of WeaveFFI 0.3 that no interface changes, as its header and its memory guide describe them.
//! Parameters are lent. Results, and what a getter returns, are the caller's own.

use bindcheck::{Call, Object};
use std::collections::HashMap;
use std::ffi::{c_char, c_void, CStr};
use std::future::Future;
use std::hash::Hash;
use std::pin::Pin;
use std::ptr::null;
use std::sync::Arc;
use std::task::{Context, Wake, Waker};
use weaveffi_abi::{self as abi, weaveffi_cancel_token, weaveffi_error};

/// A value as it stands in one slot: a parameter, a result, or an item of an array.
pub trait Element: Sized {
    type C: Copy;
    const IS_POINTER: bool = true;
    unsafe fn lift(slot: Self::C) -> Self;
    fn lower(&self) -> Self::C;
}

/// Zero, or null.
pub fn blank<C: Copy>() -> C {
    unsafe { std::mem::zeroed() }
}

fn is_null<T: Element>(slot: &T::C) -> bool {
    T::IS_POINTER && unsafe { std::mem::transmute_copy::<T::C, usize>(slot) } == 0
}

macro_rules! scalars {
    ($($type:ty)*) => {$(
        impl Element for $type {
            type C = Self;
            const IS_POINTER: bool = false;
            unsafe fn lift(slot: Self) -> Self {
                slot
            }
            fn lower(&self) -> Self {
                *self
            }
        }
    )*};
}
scalars!(i32 u32 i64 u64 f64 bool);

impl Element for String {
    type C = *const c_char;
    /// Bytes that are no UTF-8 are kept, so that the trace shows them.
    unsafe fn lift(slot: Self::C) -> Self {
        assert!(!slot.is_null(), "a string that is not optional is null");
        String::from_utf8_unchecked(CStr::from_ptr(slot).to_bytes().to_vec())
    }
    fn lower(&self) -> Self::C {
        abi::string_to_c_ptr(self)
    }
}

/// A typed handle. Each one that is returned goes to its struct's `_destroy` once.
impl<T: Object> Element for Arc<T> {
    type C = *const T;
    unsafe fn lift(slot: Self::C) -> Self {
        assert!(!slot.is_null(), "a handle that is not optional is null");
        Arc::increment_strong_count(slot);
        Arc::from_raw(slot)
    }
    fn lower(&self) -> Self::C {
        Arc::into_raw(self.clone())
    }
}

/// The header gives it the slot of what it holds, in which only a pointer can be absent.
impl<T: Element> Element for Option<T> {
    type C = T::C;
    const IS_POINTER: bool = T::IS_POINTER;
    unsafe fn lift(slot: T::C) -> Self {
        (!is_null::<T>(&slot)).then(|| T::lift(slot))
    }
    fn lower(&self) -> T::C {
        self.as_ref().map_or(blank(), T::lower)
    }
}

/// The header gives a list inside another the slot of one item, so no more than that can cross.
impl<T: Element> Element for Vec<T> {
    type C = T::C;
    const IS_POINTER: bool = T::IS_POINTER;
    unsafe fn lift(slot: T::C) -> Self {
        Option::<T>::lift(slot).into_iter().collect()
    }
    fn lower(&self) -> T::C {
        self.first().map_or(blank(), T::lower)
    }
}

/// Inside an array, bytes are a pointer with no length, of which nothing may be read.
impl Element for Vec<u8> {
    type C = *const u8;
    unsafe fn lift(_: Self::C) -> Self {
        Vec::new()
    }
    fn lower(&self) -> Self::C {
        std::ptr::NonNull::dangling().as_ptr()
    }
}

/// Inside an array, a map is a `void *` to which the header gives no meaning.
impl<K, V> Element for HashMap<K, V> {
    type C = *const c_void;
    unsafe fn lift(_: Self::C) -> Self {
        HashMap::new()
    }
    fn lower(&self) -> Self::C {
        std::ptr::NonNull::dangling().as_ptr()
    }
}

/// `opaque!(Point { x0, x1 })`, for a struct that crosses as a pointer.
macro_rules! opaque {
    ($type:ident $fields:tt) => {
        ::bindcheck::record!($type $fields);
        impl Element for $type {
            type C = *const Self;
            unsafe fn lift(slot: Self::C) -> Self {
                slot.as_ref().expect("a struct that is not optional is null").clone()
            }
            fn lower(&self) -> Self::C {
                Box::into_raw(Box::new(self.clone()))
            }
        }
    };
}

/// `enumeration!(Color [0, 1, 5])`. It holds any number, so that the trace can show one that is no variant's.
macro_rules! enumeration {
    ($type:ident $values:expr) => {
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $type(i32);
        impl ::bindcheck::Scripted for $type {
            fn read(script: &mut ::bindcheck::Reader) -> Self {
                Self($values[script.number::<usize>()])
            }
        }
        impl ::bindcheck::Traced for $type {
            fn trace(&self, line: &mut ::bindcheck::Writer) {
                match $values.iter().position(|value| *value == self.0) {
                    Some(place) => line.word(place),
                    None => line.alien(&format!("the discriminant {}", self.0)),
                }
            }
        }
        impl Element for $type {
            type C = i32;
            const IS_POINTER: bool = false;
            unsafe fn lift(slot: i32) -> Self {
                Self(slot)
            }
            fn lower(&self) -> i32 {
                self.0
            }
        }
    };
}

unsafe fn slice<'a, C>(items: *const C, length: usize) -> &'a [C] {
    if length == 0 {
        return &[];
    }
    assert!(!items.is_null(), "an array of {length} items is null");
    std::slice::from_raw_parts(items, length)
}

pub unsafe fn lift_bytes(bytes: *const u8, length: usize) -> Vec<u8> {
    slice(bytes, length).to_vec()
}

pub unsafe fn lift_list<T: Element>(items: *const T::C, length: usize) -> Vec<T> {
    slice(items, length).iter().map(|item| T::lift(*item)).collect()
}

pub unsafe fn lift_map<K, V>(keys: *const K::C, values: *const V::C, length: usize) -> HashMap<K, V>
where
    K: Element + Eq + Hash,
    V: Element,
{
    lift_list(keys, length).into_iter().zip(lift_list(values, length)).collect()
}

pub fn elements<'a, T: Element + 'a>(items: impl IntoIterator<Item = &'a T>) -> Vec<T::C> {
    items.into_iter().map(T::lower).collect()
}

unsafe fn hand_over<C>(items: Option<Vec<C>>, out_len: *mut usize) -> *const C {
    *out_len = items.as_ref().map_or(0, Vec::len);
    items.map_or(null(), |items| Box::into_raw(items.into_boxed_slice()) as *const C)
}

pub fn lower_boxed<T: Element>(value: Option<&T>) -> *const T::C {
    value.map_or(null(), |value| Box::into_raw(Box::new(value.lower())))
}

pub unsafe fn lower_bytes(value: Option<&Vec<u8>>, out_len: *mut usize) -> *const u8 {
    hand_over(value.cloned(), out_len)
}

pub unsafe fn lower_list<T: Element>(value: Option<&Vec<T>>, out_len: *mut usize) -> *const T::C {
    hand_over(value.map(elements), out_len)
}

/// The header has the caller supply both arrays.
pub unsafe fn lower_map<K, V>(value: Option<&HashMap<K, V>>, keys: *mut K::C, values: *mut V::C, out_len: *mut usize)
where
    K: Element,
    V: Element,
{
    *out_len = value.map_or(0, HashMap::len);
    for (at, (key, value)) in value.into_iter().flatten().enumerate() {
        assert!(!keys.is_null() && !values.is_null(), "the arrays for a returned map are null");
        keys.add(at).write(key.lower());
        values.add(at).write(value.lower());
    }
}

/// A function and its context, as they were registered. Its id is the address of a copy.
#[derive(Clone, Copy)]
pub struct Listener(usize, usize);

impl Listener {
    pub fn register(function: usize, context: *mut c_void) -> u64 {
        Box::into_raw(Box::new(Self(function, context as usize))) as u64
    }

    pub unsafe fn unregister(id: u64) {
        drop(Box::from_raw(id as *mut Self))
    }

    pub unsafe fn all(ids: Vec<u64>) -> Vec<Self> {
        ids.into_iter().map(|id| *(id as *const Self)).collect()
    }

    /// `F` is the type of the function.
    pub unsafe fn parts<F: Copy>(self) -> (F, *mut c_void) {
        (std::mem::transmute_copy(&self.0), self.1 as *mut c_void)
    }
}

/// The README of the Wasm target asks for this. It names no way to free the block.
#[cfg(target_arch = "wasm32")]
#[no_mangle]
pub extern "C" fn weaveffi_alloc(size: usize) -> *mut u64 {
    vec![0u64; size.div_ceil(8)].leak().as_mut_ptr()
}

pub struct Failure(i32, String);

/// With the code that the runtime's `result_to_out_err` gives an error.
pub fn untyped(message: String) -> Failure {
    Failure(-1, message)
}

pub fn coded((code, message): (i32, &str)) -> Failure {
    Failure(code, message.to_owned())
}

/// Fills in the caller's error.
pub fn reported<T>(outcome: Result<T, Failure>, out_err: *mut weaveffi_error) -> Option<T> {
    match &outcome {
        Ok(_) => abi::error_set_ok(out_err),
        Err(Failure(code, message)) => abi::error_set(out_err, *code, message),
    }
    outcome.ok()
}

/// Lends an error to a completion. The header does not say who clears it, so it may be cleared there or left.
pub fn lend_error(failure: Failure, complete: impl FnOnce(*mut weaveffi_error)) {
    let mut error = weaveffi_error::default();
    reported::<()>(Err(failure), &mut error);
    complete(&mut error);
    abi::error_clear(&mut error);
}

struct Unheeded;

impl Wake for Unheeded {
    fn wake(self: Arc<Self>) {}
}

/// The header lets a completion run on any thread.
struct AnyThread<F>(F);
unsafe impl<F> Send for AnyThread<F> {}

impl<F: FnOnce()> AnyThread<F> {
    fn run(self) {
        (self.0)()
    }
}

/// The ABI has no code of its own for a cancelled call.
const CANCELLED: i32 = -2;

/// Completes an async call when the script says: before it returns, or later from another thread.
pub fn later(call: Call, token: *const weaveffi_cancel_token, complete: impl FnOnce(Result<Call, Failure>) + 'static) {
    let (mut paced, waker) = (call.wait(), Waker::from(Arc::new(Unheeded)));
    let mut is_ready = move || Pin::new(&mut paced).poll(&mut Context::from_waker(&waker)).is_ready();
    if is_ready() || cfg!(target_arch = "wasm32") && is_ready() {
        return complete(Ok(call));
    }
    let rest = AnyThread(move || {
        while !is_ready() {
            if abi::cancel_token_is_cancelled(token) {
                drop(is_ready);
                return complete(Err(coded((CANCELLED, "cancelled"))));
            }
            std::thread::sleep(std::time::Duration::from_micros(100));
        }
        complete(Ok(call))
    });
    std::thread::spawn(move || rest.run());
}

/// The header declares the runtime's functions, and leaves it to the library to export them.
macro_rules! export {
    ($($symbol:ident = $function:ident($($name:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        #[no_mangle]
        pub extern "C" fn $symbol($($name: $type),*) $(-> $result)? {
            abi::$function($($name),*)
        }
    )*};
}
export! {
    weaveffi_error_clear = error_clear(err: *mut weaveffi_error);
    weaveffi_free_string = free_string(ptr: *const c_char);
    weaveffi_free_bytes = free_bytes(ptr: *mut u8, len: usize);
    weaveffi_cancel_token_create = cancel_token_create() -> *mut weaveffi_cancel_token;
    weaveffi_cancel_token_cancel = cancel_token_cancel(token: *mut weaveffi_cancel_token);
    weaveffi_cancel_token_is_cancelled = cancel_token_is_cancelled(token: *const weaveffi_cancel_token) -> bool;
    weaveffi_cancel_token_destroy = cancel_token_destroy(token: *mut weaveffi_cancel_token);
}
