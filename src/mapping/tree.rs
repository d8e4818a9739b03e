//! Nodes that are found by their parent and their name, in constant time.

use crate::error::{INTERNAL, Result};
use crate::fallible::{owned, try_push};
use crate::text::split_near;
use alloc::vec::Vec;

#[derive(Debug)]
struct Node<T> {
    parent: usize,
    name: Vec<u8>,
    value: T,
}

#[derive(Debug)]
pub struct Tree<T> {
    nodes: Vec<Node<T>>,
    /// An open hash table of places in `nodes`. Its length is a power of two, and it is at most half full.
    slots: Vec<usize>,
}

const FREE: usize = usize::MAX;

/// The names come from the program's own settings, so no one can choose them to collide.
fn hash(parent: usize, name: &[u8]) -> usize {
    let mix = |hash: u64, word: u64| (hash.rotate_left(26) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let (words, left) = name.as_chunks();
    let last = match name.last_chunk() {
        Some(word) => u64::from_le_bytes(*word),
        None => split_near(left, 8).0.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    };
    let hash = words.iter().fold(parent as u64, |hash, word| mix(hash, u64::from_le_bytes(*word)));
    (mix(mix(hash, last), 0) >> 32) as usize
}

impl<T> Tree<T> {
    pub const fn new() -> Self {
        Self { nodes: Vec::new(), slots: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn value_mut(&mut self, node: usize) -> Result<&mut T> {
        self.nodes.get_mut(node).map(|node| &mut node.value).ok_or(INTERNAL)
    }

    pub fn value(&self, node: usize) -> Result<&T> {
        self.nodes.get(node).map(|node| &node.value).ok_or(INTERNAL)
    }

    /// The slot that holds this child, or else the free one where it would go.
    fn slot(&self, parent: usize, name: &[u8]) -> usize {
        let (mask, mut slot) = (self.slots.len().wrapping_sub(1), hash(parent, name));
        while let Some(node) = self.slots.get(slot & mask).and_then(|&node| self.nodes.get(node))
            && (node.parent != parent || node.name != name)
        {
            slot = slot.wrapping_add(1);
        }
        slot & mask
    }

    pub fn child(&self, parent: usize, name: &[u8]) -> Option<usize> {
        self.slots.get(self.slot(parent, name)).copied().filter(|&node| node != FREE)
    }

    /// The child with this name. If there is none, it is made with `value`. A failure changes nothing.
    pub fn child_or_new(&mut self, parent: usize, name: &[u8], value: T) -> Result<usize> {
        if let Some(node) = self.child(parent, name) {
            return Ok(node);
        }
        if 2 * self.nodes.len() >= self.slots.len() {
            self.grow()?;
        }
        try_push(&mut self.nodes, Node { parent, name: owned(name)?, value })?;
        self.file(self.nodes.len() - 1).map(|()| self.nodes.len() - 1)
    }

    fn grow(&mut self) -> Result {
        let (mut slots, len) = (Vec::new(), (2 * self.slots.len()).max(16));
        slots.try_reserve_exact(len)?;
        (0..len).try_for_each(|_| try_push(&mut slots, FREE))?;
        self.slots = slots;
        (0..self.nodes.len()).try_for_each(|node| self.file(node))
    }

    /// Enters a node in the table.
    fn file(&mut self, node: usize) -> Result {
        let Node { parent, name, .. } = self.nodes.get(node).ok_or(INTERNAL)?;
        let slot = self.slot(*parent, name);
        *self.slots.get_mut(slot).ok_or(INTERNAL)? = node;
        Ok(())
    }
}
