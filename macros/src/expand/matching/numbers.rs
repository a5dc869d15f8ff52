//! A number for each list of arms that some key gets to try.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeMap;

pub(super) struct Numbers {
    of_lists: BTreeMap<Vec<usize>, usize>,
    /// For each arm, the numbers of the lists that it is in.
    of_arms: Vec<Vec<usize>>,
}

impl Numbers {
    pub(super) fn new(arm_count: usize) -> Self {
        Self { of_lists: BTreeMap::new(), of_arms: vec![Vec::new(); arm_count] }
    }

    /// The number of a list of arms.
    pub(super) fn of(&mut self, arms: Vec<usize>) -> usize {
        let fresh = self.count();
        *self.of_lists.entry(arms).or_insert_with_key(|arms| {
            arms.iter().for_each(|&arm| self.of_arms[arm].push(fresh));
            fresh
        })
    }

    /// How many there are. That number itself stands for a subject that no key or range matches.
    pub(super) fn count(&self) -> usize {
        self.of_lists.len()
    }

    pub(super) fn has_any(&self, arm: usize) -> bool {
        !self.of_arms[arm].is_empty()
    }

    /// For each arm, its numbers. One that earlier ranges hide gets a number that no subject has.
    pub(super) fn patterns(&self) -> Vec<Vec<TokenTree>> {
        let unused = [self.count() + 1];
        let patterns = |numbers: &Vec<usize>| {
            let numbers = if numbers.is_empty() { &unused[..] } else { numbers };
            numbers.iter().map(|&number| self.literal(number).into()).collect()
        };
        self.of_arms.iter().map(patterns).collect()
    }

    pub(super) fn literal(&self, number: usize) -> Literal {
        match self.bits() {
            8 => Literal::u8_suffixed(number as u8),
            16 => Literal::u16_suffixed(number as u16),
            _ => Literal::u32_suffixed(number as u32),
        }
    }

    pub(super) fn type_name(&self, krate: &TokenStream) -> TokenStream {
        let name = quote::format_ident!("u{}", self.bits());
        quote!(#krate::__private::#name)
    }

    fn bits(&self) -> u32 {
        match self.count() + 1 {
            ..=0xff => 8,
            0x100..=0xffff => 16,
            _ => 32,
        }
    }
}
