//! The item under a derive. The compiler has parsed it already, so this only finds its parts. Its
//! types and generics stay tokens.

use super::attribute::Attribute;
use perfect_map_emitter::internal::{Role, expression_len, is_punct, split_types, ungrouped};
use proc_macro2::{Delimiter, Group, Ident, Literal, TokenStream, TokenTree};
use quote::quote;

/// A struct, an enum or a union.
pub(super) struct Item {
    pub(super) attributes: Vec<Attribute>,
    pub(super) name: Ident,
    pub(super) parameters: Vec<Parameter>,
    /// The `where` clause, with that word, or nothing.
    pub(super) clause: TokenStream,
    pub(super) body: Body,
}

pub(super) enum Body {
    Struct(Vec<Field>),
    Enum(Vec<Variant>),
    Union,
}

pub(super) struct Variant {
    pub(super) attributes: Vec<Attribute>,
    pub(super) name: Ident,
    /// Nothing for a unit variant.
    pub(super) fields: Option<Vec<Field>>,
}

pub(super) struct Field {
    /// Its name or its number.
    pub(super) member: TokenTree,
    pub(super) of_type: TokenStream,
}

/// A generic parameter.
pub(super) struct Parameter {
    pub(super) kind: Kind,
    pub(super) name: TokenStream,
    /// The name with its bounds, and without its default.
    declaration: TokenStream,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Lifetime,
    Type,
    Const,
}

impl Item {
    /// The parameters as an `impl` declares them, in their brackets.
    pub(super) fn generics(&self) -> TokenStream {
        let declarations = self.parameters.iter().map(|parameter| &parameter.declaration);
        quote!(<#(#declarations),*>)
    }

    /// The item's type.
    pub(super) fn this(&self) -> TokenStream {
        self.applied_to(|parameter| parameter.name.clone())
    }

    /// The item's type, with lifetimes of its own.
    pub(super) fn with_any_lifetimes(&self) -> TokenStream {
        self.applied_to(|parameter| match parameter.kind {
            Kind::Lifetime => quote!('_),
            _ => parameter.name.clone(),
        })
    }

    fn applied_to(&self, argument: impl Fn(&Parameter) -> TokenStream) -> TokenStream {
        let (name, arguments) = (generated(&self.name), self.parameters.iter().map(argument));
        if self.parameters.is_empty() { quote!(#name) } else { quote!(#name<#(#arguments),*>) }
    }
}

/// A name as part of the derive's output, where the compiler lets it be deprecated. It is raw, as
/// the output's edition may have more keywords than the user's.
pub(super) fn generated(name: &Ident) -> Ident {
    let span = proc_macro2::Span::call_site().located_at(name.span());
    match &*unraw(name) {
        // These cannot be raw. The compiler has refused them as names already.
        word @ ("_" | "crate" | "self" | "Self" | "super") => Ident::new(word, span),
        word => Ident::new_raw(word, span),
    }
}

/// A name without any `r#`.
pub(super) fn unraw(name: &Ident) -> String {
    name.to_string().trim_start_matches("r#").to_owned()
}

/// The item that `input` declares.
pub(super) fn read(input: TokenStream) -> Option<Item> {
    let (attributes, tokens) = declaration(input);
    // After the name comes `<..> where .. {..}` or `<..> (..) where .. ;`, and most is optional.
    let [keyword, TokenTree::Ident(name), rest @ .., last] = &tokens[..] else { return None };
    let is_where = |token: &_| matches!(token, TokenTree::Ident(word) if word == "where");
    let (rest, clause) = rest.split_at(rest.iter().position(is_where).unwrap_or(rest.len()));
    let (generics, group) = match (rest, last) {
        (generics, TokenTree::Group(group)) | ([generics @ .., TokenTree::Group(group)], _) => {
            (generics, group.clone())
        }
        _ => (rest, Group::new(Delimiter::Brace, TokenStream::new())),
    };
    let mut parameters = Vec::new();
    if let [_, inside @ .., _] = generics {
        for tokens in list(stream(inside)) {
            parameters.push(parameter(&declaration(tokens).1)?);
        }
    }
    let body = match &*keyword.to_string() {
        "struct" => Body::Struct(fields(&group)),
        "enum" => Body::Enum(variants(&group)?),
        _ => Body::Union,
    };
    Some(Item { attributes, name: name.clone(), parameters, clause: stream(clause), body })
}

/// The attributes that a declaration starts with, and what follows them and any visibility.
fn declaration(tokens: TokenStream) -> (Vec<Attribute>, Vec<TokenTree>) {
    // Reversed, so that the next token is the last.
    let (mut attributes, mut rest) = (Vec::new(), Vec::from_iter(tokens));
    rest.reverse();
    loop {
        let skipped = match &rest[..] {
            // A `macro_rules!` fragment, such as a `$vis`.
            [.., TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                let mut inside = Vec::from_iter(group.stream());
                inside.reverse();
                rest.pop();
                rest.append(&mut inside);
                0
            }
            [.., TokenTree::Group(group), mark] if is_punct(mark, '#') => {
                attributes.push(Attribute(ungrouped(group.stream())));
                2
            }
            [later @ .., TokenTree::Ident(word)] if word == "pub" => {
                1 + usize::from(later.last().is_some_and(is_restriction))
            }
            _ => break,
        };
        rest.truncate(rest.len() - skipped);
    }
    rest.reverse();
    (attributes, rest)
}

/// Whether this belongs to the `pub` before it. Other brackets hold the type of a field.
fn is_restriction(token: &TokenTree) -> bool {
    let TokenTree::Group(group) = token else { return false };
    let inside = group.stream().to_string();
    group.delimiter() == Delimiter::Parenthesis
        && (matches!(&*inside, "crate" | "self" | "super")
            || group.stream().into_iter().next().is_some_and(|word| word.to_string() == "in"))
}

fn parameter(tokens: &[TokenTree]) -> Option<Parameter> {
    let (kind, name) = match tokens {
        [mark, ..] if is_punct(mark, '\'') => (Kind::Lifetime, tokens.get(..2)?),
        [TokenTree::Ident(word), ..] if word == "const" => (Kind::Const, tokens.get(1..2)?),
        _ => (Kind::Type, tokens.get(..1)?),
    };
    let declaration = split_types(stream(tokens), '=').swap_remove(0);
    Some(Parameter { kind, name: stream(name), declaration })
}

fn variants(group: &Group) -> Option<Vec<Variant>> {
    let (tokens, mut variants) = (Vec::from_iter(group.stream()), Vec::new());
    let mut rest = &tokens[..];
    while !rest.is_empty() {
        let is_end = |token: &_| is_punct(token, ',') || is_punct(token, '=');
        let mut len = rest.iter().position(is_end).unwrap_or(rest.len());
        let (attributes, variant) = declaration(stream(&rest[..len]));
        let (name, fields) = match &variant[..] {
            [TokenTree::Ident(name)] => (name.clone(), None),
            [TokenTree::Ident(name), TokenTree::Group(group)] => {
                (name.clone(), Some(fields(group)))
            }
            _ => return None,
        };
        variants.push(Variant { attributes, name, fields });
        if rest.get(len).is_some_and(|token| is_punct(token, '=')) {
            len += 1 + expression_len(&rest[len + 1..], Role::Value).ok()?;
        }
        rest = rest.get(len + 1..).unwrap_or(&[]);
    }
    Some(variants)
}

fn fields(group: &Group) -> Vec<Field> {
    let mut fields = Vec::new();
    for tokens in list(group.stream()) {
        fields.push(match (group.delimiter(), &declaration(tokens).1[..]) {
            (Delimiter::Brace, [TokenTree::Ident(name), _, of_type @ ..]) => {
                Field { member: generated(name).into(), of_type: stream(of_type) }
            }
            (_, of_type) => {
                let member = Literal::usize_unsuffixed(fields.len()).into();
                Field { member, of_type: stream(of_type) }
            }
        });
    }
    fields
}

/// The parts between commas.
fn list(tokens: TokenStream) -> Vec<TokenStream> {
    let mut parts = split_types(tokens, ',');
    if parts.last().is_some_and(TokenStream::is_empty) {
        parts.pop();
    }
    parts
}

fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}
