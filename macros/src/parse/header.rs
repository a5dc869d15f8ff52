//! The `<K, V>` or `<K>` header.

use super::MacroKind;
use super::cursor::Cursor;
use crate::opaque;
use crate::report::{Report, error_at};
use crate::types::without_brackets;
use perfect_map_emitter::internal::Types;
use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Result, Token, Type};

/// The types that were written out. One that is `_` counts as left out. Their tokens must go
/// through [`opaque::unwrap`] on the way to the output.
#[derive(Default)]
pub(crate) struct Header {
    pub(crate) key: Option<Type>,
    pub(crate) value: Option<Type>,
}

impl Header {
    /// The types as the emitter takes them.
    pub(crate) fn types(&self) -> Types {
        let tokens = |ty: &Option<Type>| Some(opaque::unwrap(ty.as_ref()?.to_token_stream()));
        Types { key: tokens(&self.key), value: tokens(&self.value), may_lack_sync: false }
    }
}

/// Steps past the header, if there is one.
pub(super) fn parse(
    cursor: &mut Cursor<'_>,
    kind: MacroKind,
    report: &mut Report,
) -> Option<Header> {
    let start = *cursor;
    if !cursor.peek("<") {
        return None;
    }
    let Some(inside) = cursor.angles() else {
        report.push(start.error("this header is not closed; add `>`"));
        *cursor = Cursor::new(&[]);
        return None;
    };
    report.take(types(inside, kind, cursor.since(start)))
}

/// Parses what is `inside` the angle brackets of the header, which is `whole`.
fn types(inside: &[TokenTree], kind: MacroKind, whole: &[TokenTree]) -> Result<Header> {
    let tokens = opaque::wrap(inside.iter().cloned().collect());
    let types =
        Punctuated::<Type, Token![,]>::parse_terminated.parse2(tokens).map_err(|error| {
            error_at(whole, format!("a header holds types, as in `<&str, u8>`; {error}"))
        })?;
    match (kind, types.len()) {
        (MacroKind::Map, 2) | (MacroKind::Set | MacroKind::Match, 1) => {}
        (MacroKind::Map, _) => {
            return Err(error_at(whole, "a map's header has two types; write `<K, V>`"));
        }
        _ => {
            return Err(error_at(whole, "this header has one type, that of the keys; write `<K>`"));
        }
    }
    let mut types = types.into_iter();
    let mut next = || types.next().filter(|ty| !matches!(without_brackets(ty), Type::Infer(_)));
    Ok(Header { key: next(), value: next() })
}
