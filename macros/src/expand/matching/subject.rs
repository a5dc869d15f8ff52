//! The subject of a `perfect_match!`: how it may be read, and how often.

use crate::parse::{expression, is_punct, ungrouped};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

#[derive(Clone)]
pub(super) struct Subject<'a> {
    krate: &'a TokenStream,
    /// The subject in parentheses.
    pub(super) expression: TokenStream,
    /// Whether it is a variable, or is reached from one by fields and `*`. It can then be named twice.
    pub(super) is_named_place: bool,
    /// Whether it is a field or an element of one, which in a packed struct cannot be borrowed.
    pub(super) is_field: bool,
    /// Whether the way to that field goes through a `*`.
    has_deref: bool,
    /// The place of its first token.
    start: Span,
}

impl<'a> Subject<'a> {
    pub(super) fn new(krate: &'a TokenStream, tokens: &[TokenTree]) -> Self {
        // These spans make a type error point at the subject, though to lints it is generated code.
        // The compiler points at an argument only if it comes from the same macro as the function.
        let front = krate.clone().into_iter().next().map_or_else(Span::call_site, |it| it.span());
        let [start, end] = [tokens.first(), tokens.last()]
            .map(|token| token.map_or(front, |token| front.located_at(token.span())));
        let inside = expression(tokens);
        Self {
            krate,
            expression: quote_spanned!(end=> (#inside)),
            is_named_place: is_named_place(tokens.to_vec()),
            is_field: is_field(&without_parentheses(tokens.to_vec())),
            has_deref: has_deref(tokens),
            start,
        }
    }

    /// The subject, once it has been moved into this variable.
    pub(super) fn moved_to(&self, variable: &Ident) -> Self {
        Self {
            expression: quote!(#variable),
            is_named_place: true,
            is_field: false,
            ..self.clone()
        }
    }

    /// A variable of the macro's own, at the place of the subject.
    pub(super) fn variable(&self, name: &str) -> Ident {
        Ident::new(name, Span::mixed_site().located_at(self.start))
    }

    /// A variable for the query. As an argument, it makes a type error point at the subject.
    pub(super) fn query_variable(&self) -> Ident {
        Ident::new("__query", self.start)
    }

    /// What must be in scope for [`query`](Self::query).
    pub(super) fn import(&self) -> Option<TokenStream> {
        let krate = self.krate;
        self.is_field.then(|| quote!(use #krate::__private::CopyOrBorrow as _;))
    }

    /// An expression that evaluates the subject to something that a table looks up, and is `Copy`.
    pub(super) fn query(&self) -> TokenStream {
        let subject = &self.expression;
        match self.is_field {
            true => quote_spanned!(self.start=> #subject.__copy_or_borrow()),
            false => quote_spanned!(self.start=> &#subject),
        }
    }

    /// An expression that borrows a named place without reading it, and is `Copy`.
    ///
    /// A closure borrows a field even in a packed struct. Behind a raw pointer it would borrow the
    /// pointer, and so all other fields, which is why a field behind a `*` is read if it is `Copy`.
    pub(super) fn borrow(&self) -> TokenStream {
        let query = self.query();
        if self.is_field && !self.has_deref { quote!(|| { #query; }) } else { query }
    }

    /// The number of `query` in a table, given with the method that finds it.
    pub(super) fn look_up(
        &self,
        table: Option<&(TokenStream, &str)>,
        query: &TokenStream,
    ) -> TokenStream {
        let krate = self.krate;
        let Some((table, method)) = table else {
            return quote!((#query, #krate::__private::Option::<()>::None).1);
        };
        // As a method call, it reports nothing more about a table that has an error.
        let method = Ident::new(method, self.start);
        quote_spanned!(self.start=> (&#table).#method(#query))
    }

    /// The rank of `query`, which must suit the key type and the `witness` of the keys.
    pub(super) fn rank(
        &self,
        key_type: &TokenStream,
        witness: Option<&TokenStream>,
        query: &Ident,
    ) -> TokenStream {
        let krate = self.krate;
        quote_spanned!(self.start=> #krate::__private::rank::<#key_type>(#query, &[#witness]))
    }
}

fn without_parentheses(mut tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    while let [TokenTree::Group(group)] = &tokens[..] {
        if !matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) {
            break;
        }
        tokens = ungrouped(group.stream());
    }
    tokens
}

fn is_named_place(mut tokens: Vec<TokenTree>) -> bool {
    loop {
        tokens = match &without_parentheses(tokens)[..] {
            [TokenTree::Ident(_)] => return true,
            [star, rest @ ..] if is_punct(star, '*') => rest.to_vec(),
            other => match base_of_field(other) {
                Some(base) => base.to_vec(),
                None => return false,
            },
        };
    }
}

fn has_deref(place: &[TokenTree]) -> bool {
    place.iter().any(|token| match token {
        TokenTree::Group(group) => has_deref(&Vec::from_iter(group.stream())),
        _ => is_punct(token, '*'),
    })
}

fn is_field(mut tokens: &[TokenTree]) -> bool {
    while let [base @ .., TokenTree::Group(index)] = tokens {
        if index.delimiter() != Delimiter::Bracket {
            return false;
        }
        tokens = base;
    }
    let is_operator = |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if !matches!(mark.as_char(), '.' | ':' | '?'));
    base_of_field(tokens).is_some_and(|base| !base.iter().any(is_operator))
}

/// The `base` of `base.name` or `base.0`.
fn base_of_field(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    let [base @ .., dot, name] = tokens else { return None };
    let is_name = match name {
        TokenTree::Ident(name) => name != "await",
        other => matches!(other, TokenTree::Literal(_)),
    };
    (is_name && is_punct(dot, '.') && !base.last().is_none_or(|it| is_punct(it, '.')))
        .then_some(base)
}
