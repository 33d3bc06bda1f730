//! The global allocator. It counts live blocks and reports misuse. A freed block is poisoned and held in quarantine,
//! so that a late read gives a wrong value and a late write is seen.

use crate::session::current_step;
use crate::table::{Block, Table};
use crate::Writer;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::UnsafeCell;
use std::sync::atomic::{AtomicBool, Ordering};

const POISON: u8 = 0xdd;
/// Fills new blocks, so that bytes which nobody wrote are not zero by luck.
const UNWRITTEN: u8 = 0xcd;
const FENCE: [u8; 8] = [0xfd; 8];
const QUARANTINE_BLOCKS: usize = 4096;
const QUARANTINE_BYTES: usize = 32 << 20;

/// Leaves freed blocks as they were. A fault that then goes away is a read of freed memory.
pub(crate) static SPARES_FREED: AtomicBool = AtomicBool::new(false);

pub struct Ledger;

#[derive(Clone, Copy)]
pub(crate) struct Totals {
    pub blocks: usize,
    pub bytes: usize,
    pub quarantined: usize,
}

struct Books {
    table: Table,
    totals: Totals,
    /// A ring of addresses. `oldest`, `checked` and `oldest + totals.quarantined` count on without wrapping.
    quarantine: [usize; QUARANTINE_BLOCKS],
    oldest: usize,
    checked: usize,
    quarantined_bytes: usize,
    fault: Option<(u32, &'static str)>,
}

/// A spin lock, because a mutex may allocate.
struct Locked {
    busy: AtomicBool,
    books: UnsafeCell<Books>,
}

// SAFETY: `with_books` lets one thread in at a time.
unsafe impl Sync for Locked {}

static BOOKS: Locked = Locked {
    busy: AtomicBool::new(false),
    books: UnsafeCell::new(Books {
        table: Table::new(),
        totals: Totals { blocks: 0, bytes: 0, quarantined: 0 },
        quarantine: [0; QUARANTINE_BLOCKS],
        oldest: 0,
        checked: 0,
        quarantined_bytes: 0,
        fault: None,
    }),
};

/// A fault is written after the lock is released, since writing allocates.
fn with_books<T>(work: impl FnOnce(&mut Books) -> T) -> T {
    while BOOKS.busy.swap(true, Ordering::Acquire) {
        std::thread::yield_now();
    }
    // SAFETY: this thread holds the lock.
    let books = unsafe { &mut *BOOKS.books.get() };
    let (result, fault) = (work(books), books.fault.take());
    BOOKS.busy.store(false, Ordering::Release);
    if let Some((step, kind)) = fault {
        let mut line = Writer::line(step, "fault");
        line.word(kind);
        line.send();
    }
    result
}

pub(crate) fn totals() -> Totals {
    with_books(|books| books.totals)
}

pub(crate) fn check_recently_freed() {
    with_books(|books| {
        let end = books.oldest + books.totals.quarantined;
        for place in books.checked.max(books.oldest)..end {
            books.check_poison(books.quarantine[place % QUARANTINE_BLOCKS]);
        }
        books.checked = end;
    });
}

fn fenced(size: usize, align: usize) -> Layout {
    Layout::from_size_align(size + FENCE.len(), align).unwrap_or_else(|_| std::process::abort())
}

impl Books {
    fn blame(&mut self, kind: &'static str) {
        self.fault = Some((current_step(), kind));
    }

    fn admit(&mut self, block: Block) {
        // The system gives out an address that the books still hold only if it was freed behind their back.
        if let Some(old) = self.table.insert(block) {
            self.fault = Some((old.step, "wrong-allocator"));
            if !old.freed {
                self.totals.blocks -= 1;
                self.totals.bytes -= old.size;
            }
        }
        self.totals.blocks += 1;
        self.totals.bytes += block.size;
    }

    fn free(&mut self, address: usize, layout: Layout) {
        let Some(entry) = self.table.get(address) else { return self.blame("foreign-free") };
        if entry.freed {
            return self.blame("double-free");
        }
        (entry.freed, entry.step) = (true, current_step());
        let block = *entry;
        if (block.size, block.align) != (layout.size(), layout.align()) {
            self.blame("wrong-size");
        }
        // SAFETY: the block and its fence are ours until they leave the quarantine.
        unsafe {
            if *((address + block.size) as *const [u8; 8]) != FENCE {
                self.blame("overflow");
            }
            if !SPARES_FREED.load(Ordering::Relaxed) {
                (address as *mut u8).write_bytes(POISON, block.size);
            }
        }
        self.totals.blocks -= 1;
        self.totals.bytes -= block.size;
        while self.totals.quarantined == QUARANTINE_BLOCKS
            || (self.totals.quarantined > 0 && self.quarantined_bytes > QUARANTINE_BYTES)
        {
            self.evict();
        }
        self.quarantine[(self.oldest + self.totals.quarantined) % QUARANTINE_BLOCKS] = address;
        self.totals.quarantined += 1;
        self.quarantined_bytes += block.size;
    }

    fn check_poison(&mut self, address: usize) -> Option<Block> {
        let block = *self.table.get(address).filter(|block| block.freed)?;
        // SAFETY: a block in quarantine is still allocated.
        let bytes = unsafe { std::slice::from_raw_parts_mut(address as *mut u8, block.size) };
        let is_poisoned = !SPARES_FREED.load(Ordering::Relaxed);
        if is_poisoned && bytes.iter().fold(0, |changed, byte| changed | (byte ^ POISON)) != 0 {
            self.fault = Some((block.step, "write-after-free"));
            bytes.fill(POISON);
        }
        Some(block)
    }

    fn evict(&mut self) {
        let address = self.quarantine[self.oldest % QUARANTINE_BLOCKS];
        self.oldest += 1;
        self.totals.quarantined -= 1;
        if let Some(block) = self.check_poison(address) {
            self.table.remove(address);
            self.quarantined_bytes -= block.size;
            // SAFETY: `alloc` got the block from the system with this layout.
            unsafe { System.dealloc(address as *mut u8, fenced(block.size, block.align)) };
        }
    }
}

// SAFETY: every block comes from the system's allocator, with the alignment asked for and at least the size.
// The default `realloc` always moves a block, which shows up pointers that were kept across it.
unsafe impl GlobalAlloc for Ledger {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (size, align) = (layout.size(), layout.align());
        let start = System.alloc(fenced(size, align));
        if !start.is_null() {
            // Only the start of a block, so that a wild length costs no memory.
            start.write_bytes(UNWRITTEN, size.min(1 << 16));
            start.add(size).cast::<[u8; 8]>().write(FENCE);
            let block = Block { address: start as usize, size, align, freed: false, step: current_step() };
            with_books(|books| books.admit(block));
        }
        start
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        with_books(|books| books.free(start as usize, layout));
    }
}
