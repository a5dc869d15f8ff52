//! The numbers that generated code passes with a table's data. `docs/format.md` lists them.

use super::contents::Contents;
use super::data::Aligned;
use super::method::Method;
use super::store::{Column, Pool, Rows, Store};
use crate::form::Form;
use crate::hash::block::Loader;
use crate::hash::fold::Fold;

/// Reads a header, unless something in it is unknown to this release.
#[rustfmt::skip]
#[inline]
pub(super) const fn read<'a>(
    header: &[u32],
    data: &'a Aligned<[u8]>,
    text: &'a str,
) -> Option<(Form, Contents<'a>, Method)> {
    let &[
        method, form, fold, len, longest,
        index, index_width, foldings, foldings_end,
        store, keys, key_width, a, b, c,
        ref parameters @ ..,
    ] = header else { return None };
    let column = Column { start: keys, width: key_width as u8 };
    let store = match store {
        0 => Store::Words(column),
        1 => Store::Pool(Pool { offsets: column, step: a, origin: b }),
        2 => Store::Rows(Rows {
            column, shortest: a as u8, longest: b as u8,
            loader: loader(c % 256), many_long: c / 256 != 0,
        }),
        _ => return None,
    };
    let contents = Contents {
        data, text, len, store,
        longest: longest as u16,
        fold: some!(nth(&[Fold::None, Fold::Ascii, Fold::Unicode], fold)),
        foldings: (foldings, foldings_end),
        index: Column { start: index, width: index_width as u8 },
    };
    let form = some!(nth(&[Form::Bytes, Form::Unsigned, Form::Zigzag, Form::Signed], form));
    Some((form, contents, some!(Method::open(method, parameters))))
}

/// The loader is only advice, so one that this release does not know is no fault.
#[inline]
const fn loader(number: u32) -> Loader {
    match nth(&[Loader::Branching, Loader::TwoToEight, Loader::FromFour, Loader::FromTwo], number) {
        Some(loader) => loader,
        None => Loader::Branching,
    }
}

#[inline]
const fn nth<T: Copy>(choices: &[T], number: u32) -> Option<T> {
    if number < choices.len() as u32 { Some(choices[number as usize]) } else { None }
}
