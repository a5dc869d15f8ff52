//! Integers that lie so close together that they need no hashing.

use super::{Construction, Failure, Layout};
use crate::table::{Form, Method};

impl Construction<'_> {
    /// Makes each key's slot its distance from the least, unless that would waste too many.
    #[inline]
    pub const fn dense(&mut self) -> Result<(), Failure> {
        if matches!(self.header.plan.form, Form::Bytes) {
            return Err(Failure::Exhausted);
        }
        let (mut least, mut most, mut at) = (u64::MAX, 0, 0);
        while at < self.words.len() {
            least = if self.words[at] < least { self.words[at] } else { least };
            most = if self.words[at] > most { self.words[at] } else { most };
            at += 1;
        }
        if most - least >= self.affordable_slots() {
            return Err(Failure::Exhausted);
        }
        self.header.plan.method = Method::Dense;
        self.fingerprint(least);
        ok!(self.slots_differ());
        self.number_entries((most - least + 1) as u32);
        if self.header.plan.index_width == 0 {
            self.header.plan.row_width = 0;
        }
        self.store_keys();
        Ok(())
    }

    /// A small index costs less than the code and the descriptors that it saves.
    #[inline]
    const fn affordable_slots(&self) -> u64 {
        let keys = self.header.plan.len as u64;
        let small = match self.options.layout {
            Layout::Fast => 512,
            _ if keys < 85 => 3 * keys,
            _ => 255,
        };
        let large = keys + keys / 20;
        if small > large { small } else { large }
    }
}
