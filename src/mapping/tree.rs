//! Nodes that are found by their parent and their name, in constant time.

use crate::error::{INTERNAL, Result};
use crate::fallible::{owned, try_push};
use crate::text::split_near;
use alloc::vec::Vec;

#[derive(Debug)]
struct Node<T> {
    label: Label,
    name: Vec<u8>,
    value: T,
}

/// Tells nodes apart, unless their names are longer than a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Label {
    parent: usize,
    len: usize,
    digest: u64,
}

const WORD: usize = size_of::<u64>();
const ODD: u64 = 0x9E37_79B9_7F4A_7C15;

impl Label {
    #[inline]
    fn of(parent: usize, name: &[u8]) -> Self {
        let digest = match (
            name.last_chunk(),
            name.first_chunk().zip(name.last_chunk()),
            name,
        ) {
            (Some(last), ..) => {
                let mix = |digest: u64, word: &[u8; WORD]| {
                    (digest.rotate_left(26) ^ u64::from_le_bytes(*word)).wrapping_mul(ODD)
                };
                split_near(name, name.len() - 1)
                    .0
                    .as_chunks()
                    .0
                    .iter()
                    .fold(u64::from_le_bytes(*last), mix)
            }
            (_, Some((first, last)), _) => {
                u64::from(u32::from_le_bytes(*first)) << 32 | u64::from(u32::from_le_bytes(*last))
            }
            (.., [first, middle, last]) => u32::from_le_bytes([*first, *middle, *last, 0]).into(),
            (.., [first, .., last]) | (.., [first @ last]) => {
                u16::from_le_bytes([*first, *last]).into()
            }
            _ => 0,
        };
        Self {
            parent,
            len: name.len(),
            digest,
        }
    }

    /// The names come from the program's own settings, so no one can choose them to collide.
    fn hash(self) -> usize {
        let folded =
            (self.digest ^ self.digest >> 32).wrapping_add((self.parent as u64).rotate_left(32));
        (folded.wrapping_mul(ODD) >> 40) as usize
    }
}

#[derive(Debug)]
pub struct Tree<T> {
    nodes: Vec<Node<T>>,
    /// An open hash table of places in `nodes`. Its length is a power of two, and it is at most half full.
    slots: Vec<usize>,
}

const FREE: usize = usize::MAX;

impl<T> Tree<T> {
    pub const fn new() -> Self {
        Self {
            nodes: Vec::new(),
            slots: Vec::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn value_mut(&mut self, node: usize) -> Result<&mut T> {
        self.nodes
            .get_mut(node)
            .map(|node| &mut node.value)
            .ok_or(INTERNAL)
    }

    /// The child with this name, or else the free slot where it would go.
    #[inline]
    fn search(&self, label: Label, name: &[u8]) -> core::result::Result<(usize, &T), usize> {
        let (mask, mut slot) = (self.slots.len().wrapping_sub(1), label.hash());
        while let Some(&place) = self.slots.get(slot & mask)
            && let Some(node) = self.nodes.get(place)
        {
            if node.label == label && (name.len() <= WORD || node.name == name) {
                return Ok((place, &node.value));
            }
            slot = slot.wrapping_add(1);
        }
        Err(slot & mask)
    }

    /// The child with this name, and its value.
    #[inline(never)]
    pub fn child(&self, parent: usize, name: &[u8]) -> Option<(usize, &T)> {
        self.search(Label::of(parent, name), name).ok()
    }

    pub fn node(&self, node: usize) -> Option<(usize, &T)> {
        self.nodes.get(node).map(|found| (node, &found.value))
    }

    /// The child with this name. If there is none, it is made with `value`. A failure changes nothing.
    pub fn child_or_new(&mut self, parent: usize, name: &[u8], value: T) -> Result<usize> {
        if let Some((node, _)) = self.child(parent, name) {
            return Ok(node);
        }
        if 2 * self.nodes.len() >= self.slots.len() {
            self.grow()?;
        }
        try_push(
            &mut self.nodes,
            Node {
                label: Label::of(parent, name),
                name: owned(name)?,
                value,
            },
        )?;
        self.file(self.nodes.len() - 1)
            .map(|()| self.nodes.len() - 1)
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
        let Node { label, name, .. } = self.nodes.get(node).ok_or(INTERNAL)?;
        let slot = self.search(*label, name).err().ok_or(INTERNAL)?;
        *self.slots.get_mut(slot).ok_or(INTERNAL)? = node;
        Ok(())
    }
}
