//! An index with a key that is not a literal, so that the compiler builds its set.
//!
//! It is given each spelling once, so any number of rows may share the variants of an enum. Only the
//! compiler can tell whether two spellings have the same value.

use super::{Index, Keys, Rows};
use crate::Case;
use crate::emit::{ConstantKey, ConstantKeys, located};
use crate::records::numbers::{NumbersStatic, readable, width_of};
use crate::records::{CellValue, Problem};
use crate::values::outer_self;
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

pub(super) fn index(mut keys: Keys<'_>) -> Result<Index, Vec<Problem>> {
    let (shape, write) = check(&keys)?;
    let key_type = keys.field.field_type.key_type().tokens.clone();
    keys.emitter.types.key = Some(key_type.clone());
    let len = keys.spellings.firsts.len();
    let constant = |(_, value): (_, &CellValue)| ConstantKey {
        tokens: value.expression().to_stream(),
        span: value.span(),
        written: value.quoted(),
    };
    let constants =
        ConstantKeys { key_type, shape, write, keys: keys.distinct().map(constant).collect() };
    let (set, items) = keys.emitter.with_repeated_constant_keys(&constants, &vec![0; len]);
    // If the type is no key, this gets the compiler's error type, so that the lookup adds no error.
    let (krate, key_type, set_type) = (&keys.emitter.krate, &constants.key_type, keys.set_type());
    let path =
        quote!((const { <#key_type as #krate::Key>::CONSTANT_WRITER.checked(__PERFECT_MAP_SET) }));
    let rest = if keys.options.many {
        lookup_of_many(&keys, &path)
    } else {
        let rows = keys.rows(&Vec::from_iter(0..len), len)?;
        let (refusals, lookup) =
            (refuse_repeats(&keys, &constants.keys), keys.lookup(&path, &rows));
        quote!(#refusals #lookup)
    };
    let body = quote!(#items const __PERFECT_MAP_SET: #set_type = #set; #rest);
    Ok(Index { body, set: None, rows: Rows::Same })
}

/// The way to encode the keys, if the compiler can build their set.
fn check(keys: &Keys<'_>) -> Result<(TokenStream, TokenStream), Vec<Problem>> {
    let mut constants = keys.distinct().filter(|(_, value)| value.literal.is_none());
    let first = constants.next().expect("one key is not a literal");
    let (count, limit) = (keys.spellings.firsts.len(), keys.emitter.options.max_constant_keys());
    let Some(writer) = keys.options.constant_writer.clone() else {
        return Err(
            keys.problem(first, "a build script takes only literals as keys, and no enum or struct; make this text or a number with `Cell::from`, or let the field be no key".into())
        );
    };
    if keys.options.case == Case::IgnoreUnicode {
        let reason =
            "`ignore_case` needs literal keys; write this one out, or use `ignore_ascii_case`";
        return Err(keys.problem(first, reason.into()));
    } else if count > limit {
        let reason = format!(
            "a field with a constant key takes {limit} different keys, and this has {count}; write all of them as literals, or if each row has its own variant of an enum, remove `#[key]` and use `from_row`"
        );
        return Err(keys.problem(first, reason));
    }
    let mentions_self =
        |(_, value): &(_, &CellValue)| outer_self(value.expression().to_stream()).is_some();
    match [first].into_iter().chain(constants).find(mentions_self) {
        Some(key) => {
            let reason =
                "constant keys are evaluated where `Self` is unknown; write the type's name";
            Err(keys.problem(key, reason.into()))
        }
        None => Ok(writer),
    }
}

/// An item that fails the build at the first key that has the value of an earlier one.
fn refuse_repeats(keys: &Keys<'_>, constants: &[ConstantKey]) -> TokenStream {
    let (field, written) =
        (keys.field.declaration.plain_name(), constants.iter().map(|key| &key.written));
    let refusals = constants.iter().enumerate().map(|(position, key)| {
        let span = located(key.span);
        let (krate, position) = (keys.emitter.krate_at(span), Literal::usize_unsuffixed(position));
        quote_spanned!(span=> #krate::__private::records::refuse_repeat(__entries, #position, __written, #field);)
    });
    quote! {
        const _: () = {
            let (__entries, __written) = (&__PERFECT_MAP_DISTINCT.entries, &[#(#written),*]);
            #(#refusals)*
        };
    }
}

/// The lookup of a key that rows share, with the items that have the compiler group those rows.
fn lookup_of_many(keys: &Keys<'_>, set: &TokenStream) -> TokenStream {
    let mut packed = Vec::with_capacity(5 * keys.all.len());
    for (&(row, _), &spelling) in keys.all.iter().zip(&keys.spellings.numbers) {
        packed.extend_from_slice(&(row as u32).to_le_bytes()[..3]);
        packed.extend_from_slice(&(spelling as u16).to_le_bytes());
    }
    let (packed, runtime) = (Literal::byte_string(&packed), crate::records::runtime(&keys.emitter));
    let (start_width, row_width) = (width_of(keys.all.len()), width_of(keys.field.cells.len() - 1));
    let (starts, rows) =
        ((keys.spellings.firsts.len() + 1) * start_width, keys.all.len() * row_width);
    let [start_bytes, row_bytes] = [starts, rows].map(readable);
    let starts = NumbersStatic::new(
        "STARTS",
        (starts, start_width),
        quote!(__PERFECT_MAP_GROUPS.0),
        &keys.emitter,
    );
    let rows = NumbersStatic::new(
        "ROWS",
        (rows, row_width),
        quote!(__PERFECT_MAP_GROUPS.1),
        &keys.emitter,
    );
    let (lookup, byte) = (keys.lookup_of_many(set, &starts, &rows), quote!(::core::primitive::u8));
    quote! {
        #[allow(long_running_const_eval)]
        const __PERFECT_MAP_GROUPS: &([#byte; #start_bytes], [#byte; #row_bytes]) =
            &#runtime::group_rows(&__PERFECT_MAP_DISTINCT.entries, #packed, (#start_width, #row_width));
        #lookup
    }
}
