//! `stringify!` and `concat!` in keys, expanded here so that such keys are literals.
//!
//! Only what has one possible spelling is expanded: how `stringify!` spaces several tokens, or how
//! `concat!` writes a float, is left to the compiler. Nor can a macro see whether these two names
//! mean the standard macros, so the compiler is asked to confirm the results. If it does not, it
//! builds the table itself where a header lets it, and fails elsewhere.

use crate::parse::{is_punct, ungrouped};
use crate::token::Lit;
use proc_macro2::{Delimiter, Group, Literal, Spacing, TokenStream, TokenTree};
use quote::quote;

const MAX_DEPTH: usize = 64;
/// How much is confirmed, with each call counted as a few bytes more. The compiler is slow at it.
const MAX_CONFIRMED_BYTES: usize = 1 << 17;

/// The calls in the keys of one table.
pub(super) struct Expansions {
    /// Those that were expanded, each with its result.
    calls: Vec<(TokenStream, String)>,
    header: Header,
}

/// What a header says of the keys' type.
#[derive(PartialEq, Eq)]
enum Header {
    /// It has strings, so the calls may stand as constants too.
    Strings,
    /// It is left open, or has bytes, for which only a literal string may stand.
    Open,
    /// It shows no text, so the calls may well be of other macros.
    Other,
}

impl Expansions {
    /// Makes ready for keys of the type in the header, which is empty if there is none.
    pub(super) fn new(declared: &str) -> Self {
        let header = if declared.is_empty() || declared.contains('_') || declared.contains("[u8") {
            Header::Open
        } else if declared.contains("str") {
            Header::Strings
        } else {
            Header::Other
        };
        Self { calls: Vec::new(), header }
    }

    /// A key with string literals for its calls, if it has any that can be expanded.
    pub(super) fn apply(&mut self, key: &[TokenTree]) -> Option<Vec<TokenTree>> {
        let before = self.calls.len();
        let expanded = (self.header != Header::Other).then(|| self.field(key, 0))?;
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
                let mut expanded = Group::new(group.delimiter(), quote!(#(#fields),*));
                expanded.set_span(group.span());
                vec![expanded.into()]
            }
            _ => tokens.to_vec(),
        }
    }

    /// Whether there are calls, and the compiler could take them as they were written.
    pub(super) fn are_also_constants(&self) -> bool {
        self.header == Header::Strings && !self.calls.is_empty()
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
    let [path @ .., bang, TokenTree::Group(arguments)] = tokens else { return None };
    if !is_punct(bang, '!') || arguments.delimiter() == Delimiter::None || depth > MAX_DEPTH {
        return None;
    }
    let path: String = path.iter().map(TokenTree::to_string).collect();
    let mut names =
        ["core::", "::core::", "std::", "::std::"].iter().map(|it| path.strip_prefix(it));
    let arguments = ungrouped(arguments.stream());
    match names.find_map(|name| name).unwrap_or(&path) {
        "stringify" => stringify(&arguments),
        "concat" => {
            let parts = arguments.split_inclusive(|token| is_punct(token, ','));
            parts.map(|part| concat_part(part, depth)).collect()
        }
        _ => None,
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
        [TokenTree::Literal(literal)] => match Lit::new(literal) {
            Lit::Str(text) => Some(text),
            Lit::Char(letter) => Some(letter.into()),
            other => decimal(&other),
        },
        [minus, TokenTree::Literal(literal)] if is_punct(minus, '-') => {
            Some(format!("-{}", decimal(&Lit::new(literal))?))
        }
        other => call(other, depth + 1),
    }
}

fn decimal(literal: &Lit) -> Option<String> {
    match literal {
        Lit::Integer { negative: false, size: Some(size), .. } => Some(size.to_string()),
        _ => None,
    }
}
