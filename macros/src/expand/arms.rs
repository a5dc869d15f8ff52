//! `perfect_match!`: a map from each key to the number of its arm, and a `match` on that.

use super::table;
use crate::parse::{Entry, Input, expression};
use crate::report::{Error, Report};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

pub(super) fn expand(
    krate: &TokenStream,
    input: &Input<'_>,
    subject: &[TokenTree],
    report: &mut Report,
) -> Option<TokenStream> {
    let (arms, rest) =
        input.entries.split_at(input.entries.iter().take_while(|arm| !is_default(arm)).count());
    match rest {
        // After a mistake in the syntax, the arm may be there and not have been read.
        [] if report.is_empty() => {
            report.push(Error::new(&[], "other values need an arm too; add `_ => ..` at the end"))
        }
        [_, late, ..] => report
            .push(Error::new(&late.keys[0], "this arm can never run; move the `_` arm to the end")),
        _ => {}
    }
    let number = |arm: usize| match arms.len() {
        ..=0xff => Literal::u8_suffixed(arm as u8),
        0x100..=0xffff => Literal::u16_suffixed(arm as u16),
        _ => Literal::u32_suffixed(arm as u32),
    };
    let map =
        table::expand(krate, input, arms, &|arm, values| values.push(number(arm).into()), report)?;
    let numbers = (0..arms.len()).map(number);
    let bodies = arms.iter().map(|arm| expression(arm.value));
    let (subject, default) = (expression(subject), expression(rest.first()?.value));
    if arms.is_empty() {
        // With no key, nothing would settle the key type.
        return Some(quote!(match &(#subject) { _ => #default }));
    }
    Some(quote! {
        match #krate::Map::get(&#map, &(#subject)) {
            #(#krate::__private::Option::Some(#numbers) => #bodies,)*
            _ => #default
        }
    })
}

fn is_default(arm: &Entry<'_>) -> bool {
    matches!(&arm.keys[..], [key] if matches!(&key[..], [TokenTree::Ident(word)] if word == "_"))
}
