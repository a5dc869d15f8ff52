//! `stringify!` and `concat!` in keys and in packed text, expanded here so that those are literals.
//!
//! Only what has one possible spelling is expanded: how `stringify!` spaces several tokens, or how
//! `concat!` writes a float, is left to the compiler. Nor can a macro see whether these two names
//! mean the standard macros, so the compiler is asked to confirm the results. If it does not, it
//! builds the table itself where a header lets it, and fails elsewhere.

use crate::opaque::with_stream;
use crate::parse::{is_punct, ungrouped};
use crate::types::{any_part, is_named};
use proc_macro2::{Delimiter, Literal, Spacing, TokenStream, TokenTree};
use quote::quote;
use syn::{Lit, Type};

const MAX_DEPTH: usize = 64;
/// The most bytes of results that the compiler is asked to confirm, as it is slow at comparing
/// them. Each call counts as a few bytes more.
const MAX_CONFIRMED_BYTES: usize = 1 << 17;

/// The calls in the keys, or in the values, of one table.
pub(super) struct Expansions {
    /// Those that were expanded, each with its result.
    calls: Vec<(TokenStream, String)>,
    declared: Declared,
}

/// What a header says of the keys' type.
#[derive(PartialEq, Eq)]
enum Declared {
    /// It has strings, so the calls may stand as constants too.
    Strings,
    /// It is left open, or has bytes, for which only a literal string may stand.
    Open,
    /// It shows no text, so the calls may well be of other macros.
    Other,
}

impl Expansions {
    /// No calls yet, for keys of the type in the header, if there is one.
    pub(super) fn new(key_type: Option<&Type>) -> Self {
        let is_open = |part: &Type| match part {
            Type::Slice(slice) => is_named(&slice.elem, "u8"),
            Type::Array(array) => is_named(&array.elem, "u8"),
            other => matches!(other, Type::Infer(_)),
        };
        let declared = match key_type.filter(|ty| !any_part(ty, &is_open)) {
            None => Declared::Open,
            Some(ty) if any_part(ty, &|part| is_named(part, "str")) => Declared::Strings,
            Some(_) => Declared::Other,
        };
        Self { calls: Vec::new(), declared }
    }

    /// A key with string literals for its calls, if it has any that can be expanded.
    pub(super) fn apply(&mut self, key: &[TokenTree]) -> Option<Vec<TokenTree>> {
        let before = self.calls.len();
        let expanded = (self.declared != Declared::Other).then(|| self.field(key, 0))?;
        (self.calls.len() > before).then_some(expanded)
    }

    /// Expands a whole key, or a field of a tuple.
    fn field(&mut self, tokens: &[TokenTree], depth: usize) -> Vec<TokenTree> {
        if let Some(text) = call(tokens, depth) {
            let mut literal = Literal::string(&text);
            literal.set_span(tokens[0].span());
            self.calls.push((tokens.iter().cloned().collect(), text));
            return vec![literal.into()];
        }
        match tokens {
            [TokenTree::Group(group)]
                if depth < MAX_DEPTH && group.delimiter() != Delimiter::Brace =>
            {
                let inside: Vec<_> = group.stream().into_iter().collect();
                let fields = inside.split(|token| is_punct(token, ','));
                let fields =
                    fields.map(|field| TokenStream::from_iter(self.field(field, depth + 1)));
                vec![with_stream(group, quote!(#(#fields),*))]
            }
            _ => tokens.to_vec(),
        }
    }

    /// Whether there are calls, and the compiler could take them as they were written.
    pub(super) fn are_also_constants(&self) -> bool {
        self.declared == Declared::Strings && !self.calls.is_empty()
    }

    /// A constant expression that says whether the calls give what they were expanded to.
    pub(super) fn agreement(&self, krate: &TokenStream) -> TokenStream {
        let mut bytes = 0;
        let confirmed = self.calls.iter().take_while(|(_, text)| {
            let is_within = bytes <= MAX_CONFIRMED_BYTES;
            bytes += text.len() + 4;
            is_within
        });
        let (calls, texts): (Vec<_>, Vec<_>) = confirmed.map(|(call, text)| (call, text)).unzip();
        quote!(#krate::__private::expansions_agree(&[#(#calls),*], &[#(#texts),*]))
    }

    /// An item that fails to compile unless they do.
    pub(super) fn confirmation(&self, krate: &TokenStream) -> Option<TokenStream> {
        let agreement = (!self.calls.is_empty()).then(|| self.agreement(krate))?;
        Some(quote!(const _: () = #krate::__private::confirm_expansions(#agreement);))
    }
}

/// The result of a call of one of the two macros.
fn call(tokens: &[TokenTree], depth: usize) -> Option<String> {
    let [path @ .., TokenTree::Ident(name), bang, TokenTree::Group(arguments)] = tokens else {
        return None;
    };
    let is_call = is_punct(bang, '!') && arguments.delimiter() != Delimiter::None;
    if !is_call || !is_standard_library(path) || depth > MAX_DEPTH {
        return None;
    }
    let arguments = ungrouped(arguments.stream());
    match &*name.to_string() {
        "stringify" => stringify(&arguments),
        "concat" => {
            let parts = arguments.split_inclusive(|token| is_punct(token, ','));
            parts.map(|part| concat_part(part, depth)).collect()
        }
        _ => None,
    }
}

/// Whether the path before a macro's name is empty, `core::` or `std::`.
fn is_standard_library(path: &[TokenTree]) -> bool {
    match path {
        [TokenTree::Ident(name), _, _] | [_, _, TokenTree::Ident(name), _, _] => {
            name == "core" || name == "std"
        }
        other => other.is_empty(),
    }
}

/// The spelling of no token, of one, or of an operator.
fn stringify(tokens: &[TokenTree]) -> Option<String> {
    let is_joined =
        |token: &_| matches!(token, TokenTree::Punct(mark) if mark.spacing() == Spacing::Joint);
    let is_sure = match tokens {
        [] | [TokenTree::Literal(_)] => true,
        [TokenTree::Ident(word)] => word != "$crate",
        [start @ .., TokenTree::Punct(_)] => start.len() < 3 && start.iter().all(is_joined),
        _ => false,
    };
    is_sure.then(|| tokens.iter().map(TokenTree::to_string).collect())
}

/// What one argument of `concat!`, with any comma after it, adds to the result.
fn concat_part(part: &[TokenTree], depth: usize) -> Option<String> {
    let part = part.iter().filter(|token| !is_punct(token, ','));
    match &ungrouped(part.cloned().collect())[..] {
        [TokenTree::Ident(word)] if word == "true" || word == "false" => Some(word.to_string()),
        [TokenTree::Literal(literal)] => match Lit::new(literal.clone()) {
            Lit::Str(text) if text.suffix().is_empty() => Some(text.value()),
            Lit::Char(letter) if letter.suffix().is_empty() => Some(letter.value().into()),
            other => decimal(&other),
        },
        [minus, TokenTree::Literal(literal)] if is_punct(minus, '-') => {
            Some(format!("-{}", decimal(&Lit::new(literal.clone()))?))
        }
        other => call(other, depth + 1),
    }
}

fn decimal(literal: &Lit) -> Option<String> {
    match literal {
        Lit::Int(number) if !number.suffix().starts_with('f') => {
            number.base10_parse::<u128>().ok().map(|number| number.to_string())
        }
        _ => None,
    }
}
