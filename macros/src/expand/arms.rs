//! `perfect_match!`: a map from each key to a number, and a `match` on that.

use super::key::Written;
use super::numbering::Numbering;
use super::table;
use crate::parse::{Entry, Input, expression, ungrouped};
use crate::report::{Error, Report};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// What an arm matches.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pattern {
    Keys,
    /// Anything: `_`.
    Wildcard,
    /// Anything, which gets a name: `other` or `mut other`.
    Binding,
    /// Anything, a reference to which gets a name: `ref other`.
    Reference,
}

pub(super) fn expand(
    krate: &TokenStream,
    input: &Input<'_>,
    subject: &[TokenTree],
    report: &mut Report,
) -> Option<TokenStream> {
    let arms = reachable(input, report);
    let mut keys = Vec::new();
    for (at, (pattern, arm)) in arms.iter().enumerate() {
        if *pattern == Pattern::Keys {
            Written::push_all(arm, at, &mut keys);
        }
    }
    let numbering = Numbering::new(input, keys, arms.len());
    let write_number = |number, values: &mut Vec<_>| values.push(numbering.literal(number).into());
    // The numbers need a type only to be put in a section.
    let number_type = input.section.as_ref().map(|_| numbering.value_type());
    let number_type = number_type.map(|name| quote!(#krate::__private::#name));
    let map = table::expand(krate, input, &numbering.keys, (number_type, &write_number), report)?;

    let (binder, place) = hold(subject, &arms);
    let lookup = match numbering.keys.is_empty() {
        // With no key, nothing would settle the key type.
        true => quote!({ let _ = &(#place); }),
        false => get(krate, &map, &place, subject),
    };
    let write_arm = |at: usize| {
        let (pattern, Entry { lints, keys, guard, value, .. }) = arms[at];
        let numbers = numbering.of_arm(at);
        let pattern = match pattern {
            Pattern::Keys => quote!(#krate::__private::Option::Some(#(#numbers)|*)),
            _ => keys[0].iter().cloned().collect(),
        };
        let (guard, value) = (guard.map(expression).into_iter(), expression(value));
        quote!(#(#[#lints])* #pattern #(if #guard)* => #value,)
    };
    if !arms.iter().any(|(pattern, _)| pattern.binds()) {
        let arms = (0..arms.len()).map(write_arm);
        return Some(quote!(match #lookup { #(#arms)* }));
    }

    // Arms that bind match the subject, and the others the number. Each run of either kind is a
    // `match` in the last arm of the run before it.
    let found = Ident::new("__found", Span::mixed_site());
    let places: Vec<_> = (0..arms.len()).collect();
    let runs = places.chunk_by(|&left, &right| arms[left].0.binds() == arms[right].0.binds());
    let choice = runs.rfold(None, |later: Option<TokenStream>, run| {
        let scrutinee = if arms[run[0]].0.binds() { place.clone() } else { quote!(#found) };
        let (arms, later) = (run.iter().copied().map(write_arm), later.into_iter());
        Some(quote!(match #scrutinee { #(#arms)* #(_ => #later)* }))
    });
    let (choice, subject) = (quote!(match #lookup { #found => #choice }), expression(subject));
    Some(match binder {
        Some(binder) => quote!(match (#subject) { #binder => #choice }),
        None => choice,
    })
}

/// The arms up to the one that takes all other values, which must be there and be the last.
fn reachable<'a>(input: &'a Input<'a>, report: &mut Report) -> Vec<(Pattern, &'a Entry<'a>)> {
    let mut arms = Vec::with_capacity(input.entries.len());
    for (at, arm) in input.entries.iter().enumerate() {
        let next = input.entries.get(at + 1);
        // A constant may have a name in lower case too, but needs a header and cannot come last.
        let may_bind = arm.guard.is_some() || next.is_none() || input.types.key.is_none();
        let pattern = Pattern::of(arm, may_bind);
        if pattern == Pattern::Reference && arm.keys[0].len() != 2 {
            let problem =
                "the subject is bound as `name`, `mut name` or `ref name`; use one of those";
            report.push(Error::new(&arm.keys[0], problem));
        }
        arms.push((pattern, arm));
        if pattern != Pattern::Keys && arm.guard.is_none() {
            if let Some(late) = next {
                let name = arm.keys[0].last().map(TokenTree::to_string).unwrap_or_default();
                let problem = format!("this arm can never run; move the `{name}` arm to the end");
                report.push(Error::new(&late.keys[0], problem));
            }
            return arms;
        }
    }
    // After a mistake in the syntax, the arm may be there and not have been read.
    if report.is_empty() {
        report.push(Error::new(&[], "other values need an arm too; add `_ => ..` at the end"));
    }
    arms
}

/// A pattern that holds on to the subject, if it is needed again, and the place where it then is.
fn hold(
    subject: &[TokenTree],
    arms: &[(Pattern, &Entry<'_>)],
) -> (Option<TokenStream>, TokenStream) {
    let has = |wanted| arms.iter().any(|&(pattern, _)| pattern == wanted);
    // A variable stays where it is, so that only the arm that binds it moves it.
    let is_variable =
        matches!(ungrouped(subject.iter().cloned().collect())[..], [TokenTree::Ident(_)]);
    let held = Ident::new("__subject", Span::mixed_site());
    match (has(Pattern::Binding), has(Pattern::Reference)) {
        (true, _) if !is_variable => (Some(quote!(#held)), quote!(#held)),
        (_, true) if !is_variable => (Some(quote!(ref #held)), quote!(*#held)),
        _ => (None, expression(subject)),
    }
}

/// The lookup of what is in `place`. A type error in it points at the subject, though to lints it is
/// still generated code.
fn get(
    krate: &TokenStream,
    map: &TokenStream,
    place: &TokenStream,
    subject: &[TokenTree],
) -> TokenStream {
    // The compiler points at an argument only if it comes from the same macro as the function.
    let front = krate.clone().into_iter().next().map_or_else(Span::call_site, |it| it.span());
    let [first, last] = [subject.first(), subject.last()]
        .map(|token| token.map_or(front, |token| front.located_at(token.span())));
    let place = quote_spanned!(last=> (#place));
    // As a method call, it reports nothing more about a map that has an error.
    quote_spanned!(first=> (&#map).get(&#place))
}

impl Pattern {
    fn of(arm: &Entry<'_>, may_bind: bool) -> Self {
        let [key] = &arm.keys[..] else { return Self::Keys };
        match &key[..] {
            [TokenTree::Ident(name)] if name == "_" => Self::Wildcard,
            [TokenTree::Ident(name)] if may_bind && is_variable_name(name) => Self::Binding,
            [TokenTree::Ident(mode), TokenTree::Ident(_)] if mode == "mut" => Self::Binding,
            [TokenTree::Ident(mode), ..] if mode == "ref" => Self::Reference,
            _ => Self::Keys,
        }
    }

    fn binds(self) -> bool {
        matches!(self, Self::Binding | Self::Reference)
    }
}

/// Whether a name is written as a variable's is. A macro cannot see which names are constants.
fn is_variable_name(name: &Ident) -> bool {
    let name = name.to_string();
    name != "true"
        && name != "false"
        && !name.trim_start_matches('_').starts_with(char::is_uppercase)
}
