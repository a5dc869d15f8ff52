//! The item under a derive. Its types and generics stay tokens: the features of `syn` that read and
//! print them would add a sixth to every user's cold build.

use super::attribute::Attribute;
use perfect_map_codegen::internal::{Role, expression_len, is_punct, split_types};
use proc_macro2::{Delimiter, Group, Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Ident, Lifetime, Result, Token};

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
    Ident::new_raw(&name.unraw().to_string(), span)
}

impl Parse for Item {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = input.call(Attribute::parse_all)?;
        skip_visibility(input)?;
        let (keyword, name) = (input.call(Ident::parse_any)?, input.call(Ident::parse_any)?);

        // What is left is `<..> where .. {..}` or `<..> (..) where .. ;`, and most parts are optional.
        let mut rest: Vec<_> = input.parse::<TokenStream>()?.into_iter().collect();
        let last = rest.pop();
        let is_where = |token: &_| matches!(token, TokenTree::Ident(word) if word == "where");
        let clause = rest.split_off(rest.iter().position(is_where).unwrap_or(rest.len()));
        let group = match (last, rest.last().cloned()) {
            (Some(TokenTree::Group(braces)), _) => braces,
            (_, Some(TokenTree::Group(brackets))) => {
                rest.pop();
                brackets
            }
            _ => Group::new(Delimiter::Brace, TokenStream::new()),
        };
        let parameters = match &rest[..] {
            [_, inside @ .., _] => {
                list(inside.iter().cloned().collect()).map(syn::parse2).collect()
            }
            _ => Ok(Vec::new()),
        }?;
        let body = match &*keyword.to_string() {
            "struct" => Body::Struct(fields(&group)?),
            "enum" => Body::Enum(variants(&group)?),
            _ => Body::Union,
        };
        Ok(Self { attributes, name, parameters, clause: clause.into_iter().collect(), body })
    }
}

impl Parse for Parameter {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        input.call(Attribute::parse_all)?;
        let declaration = split_types(input.fork().parse()?, '=').swap_remove(0);
        let (kind, name) = match input.parse::<Option<Lifetime>>()? {
            Some(Lifetime { apostrophe, ident }) => {
                let mut mark = Punct::new('\'', Spacing::Joint);
                mark.set_span(apostrophe);
                (Kind::Lifetime, quote!(#mark #ident))
            }
            None => {
                let kind =
                    input.parse::<Option<Token![const]>>()?.map_or(Kind::Type, |_| Kind::Const);
                (kind, input.call(Ident::parse_any)?.into_token_stream())
            }
        };
        input.parse::<TokenStream>()?;
        Ok(Self { kind, name, declaration })
    }
}

fn variants(group: &Group) -> Result<Vec<Variant>> {
    let variant = |input: ParseStream<'_>| {
        let attributes = input.call(Attribute::parse_all)?;
        skip_visibility(input)?;
        let name = input.call(Ident::parse_any)?;
        let fields = if input.is_empty() { None } else { Some(fields(&input.parse()?)?) };
        Ok(Variant { attributes, name, fields })
    };
    let (tokens, mut variants) = (Vec::from_iter(group.stream()), Vec::new());
    let mut rest = &tokens[..];
    while !rest.is_empty() {
        let is_end = |token: &_| is_punct(token, ',') || is_punct(token, '=');
        let mut len = rest.iter().position(is_end).unwrap_or(rest.len());
        variants.push(variant.parse2(rest[..len].iter().cloned().collect())?);
        if rest.get(len).is_some_and(|token| is_punct(token, '=')) {
            // The compiler has read the discriminant, so nothing in it is left open.
            len += 1 + expression_len(&rest[len + 1..], Role::Value).unwrap_or(rest.len());
        }
        rest = rest.get(len + 1..).unwrap_or(&[]);
    }
    Ok(variants)
}

/// Steps past `pub` and its restriction, or past a `$vis` that is empty.
fn skip_visibility(input: ParseStream<'_>) -> Result<()> {
    let is_public = input.parse::<Option<Token![pub]>>()?.is_some();
    let Some((TokenTree::Group(group), _)) = input.cursor().token_tree() else { return Ok(()) };
    let is_part = match (group.delimiter(), &Vec::from_iter(group.stream())[..]) {
        (Delimiter::None, []) => true,
        // Other brackets hold the type of a field.
        (Delimiter::Parenthesis, [TokenTree::Ident(word), rest @ ..]) if is_public => {
            word == "in"
                || rest.is_empty() && (word == "crate" || word == "self" || word == "super")
        }
        _ => false,
    };
    if is_part { input.parse::<TokenTree>().map(drop) } else { Ok(()) }
}

fn fields(group: &Group) -> Result<Vec<Field>> {
    let field = |at: usize, input: ParseStream<'_>| {
        input.call(Attribute::parse_all)?;
        skip_visibility(input)?;
        let mut member = Literal::usize_unsuffixed(at).into();
        if group.delimiter() == Delimiter::Brace {
            member = generated(&input.call(Ident::parse_any)?).into();
            input.parse::<Token![:]>()?;
        }
        Ok(Field { member, of_type: input.parse()? })
    };
    let parse = |(at, tokens)| (|input: ParseStream<'_>| field(at, input)).parse2(tokens);
    list(group.stream()).enumerate().map(parse).collect()
}

/// The parts between commas.
fn list(tokens: TokenStream) -> impl Iterator<Item = TokenStream> {
    split_types(tokens, ',').into_iter().filter(|part| !part.is_empty())
}
