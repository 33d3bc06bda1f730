//! A hash table of blocks by address. It lives in the system's memory, since it serves the global allocator.
//! Blocks have no header of their own, because reading the header of a foreign pointer could crash.

use std::alloc::{GlobalAlloc, Layout, System};

#[derive(Clone, Copy)]
pub struct Block {
    /// 0 in an empty slot.
    pub address: usize,
    pub size: usize,
    pub align: usize,
    /// Whether it is in quarantine, and the step at which it went there.
    pub freed: bool,
    pub step: u32,
}

pub struct Table {
    slots: &'static mut [Block],
    used: usize,
}

impl Table {
    pub const fn new() -> Self {
        Self { slots: &mut [], used: 0 }
    }

    fn home(&self, address: usize) -> usize {
        ((address as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize & (self.slots.len() - 1)
    }

    /// The slot that holds the address, or the empty one where it would go.
    fn place(&self, address: usize) -> usize {
        let mut place = self.home(address);
        while self.slots[place].address != 0 && self.slots[place].address != address {
            place = (place + 1) & (self.slots.len() - 1);
        }
        place
    }

    pub fn get(&mut self, address: usize) -> Option<&mut Block> {
        if self.slots.is_empty() {
            return None;
        }
        let place = self.place(address);
        Some(&mut self.slots[place]).filter(|block| block.address != 0)
    }

    /// Returns the block that stood at the same address, if one did.
    pub fn insert(&mut self, block: Block) -> Option<Block> {
        if 2 * self.used >= self.slots.len() {
            self.grow();
        }
        let place = self.place(block.address);
        let old = std::mem::replace(&mut self.slots[place], block);
        self.used += usize::from(old.address == 0);
        Some(old).filter(|old| old.address != 0)
    }

    pub fn remove(&mut self, address: usize) {
        let mask = self.slots.len() - 1;
        let mut hole = self.place(address);
        let mut next = (hole + 1) & mask;
        // Later members of the run move back, so that no search stops early at the hole.
        while self.slots[next].address != 0 {
            let home = self.home(self.slots[next].address);
            if next.wrapping_sub(home) & mask >= next.wrapping_sub(hole) & mask {
                self.slots[hole] = self.slots[next];
                hole = next;
            }
            next = (next + 1) & mask;
        }
        self.slots[hole].address = 0;
        self.used -= 1;
    }

    fn grow(&mut self) {
        let count = (2 * self.slots.len()).max(1 << 14);
        let layout = Layout::array::<Block>(count).unwrap_or_else(|_| std::process::abort());
        // SAFETY: zeroed memory is a valid array of empty slots, and the old array came from the same allocator.
        unsafe {
            let start = System.alloc_zeroed(layout).cast::<Block>();
            if start.is_null() {
                std::process::abort();
            }
            let old = std::mem::replace(&mut self.slots, std::slice::from_raw_parts_mut(start, count));
            for block in old.iter().filter(|block| block.address != 0) {
                let place = self.place(block.address);
                self.slots[place] = *block;
            }
            if !old.is_empty() {
                System.dealloc(old.as_mut_ptr().cast(), Layout::for_value(old));
            }
        }
    }
}
