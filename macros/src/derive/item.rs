//! The item under a derive. Its types and generics stay tokens, as `syn` prints them only with a
//! feature that every user would have to build.

use perfect_map_codegen::internal::split_types;
use proc_macro2::{Delimiter, Group, Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Expr, Ident, Lifetime, Result, Token, Visibility, token};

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
        let attributes = input.call(Attribute::parse_outer)?;
        input.parse::<Visibility>()?;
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
            "enum" => {
                let variants = |input: ParseStream<'_>| input.parse_terminated(variant, Token![,]);
                Body::Enum(variants.parse2(group.stream())?.into_iter().collect())
            }
            _ => Body::Union,
        };
        Ok(Self { attributes, name, parameters, clause: clause.into_iter().collect(), body })
    }
}

impl Parse for Parameter {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        input.call(Attribute::parse_outer)?;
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

fn variant(input: ParseStream<'_>) -> Result<Variant> {
    let attributes = input.call(Attribute::parse_outer)?;
    input.parse::<Visibility>()?;
    if !input.peek2(token::Paren) && !input.peek2(token::Brace) {
        // This finds the end of any discriminant, where `Expr` knows only the simple ones.
        let name = input.parse::<syn::Variant>()?.ident;
        return Ok(Variant { attributes, name, fields: None });
    }
    let (name, fields) = (input.parse()?, Some(fields(&input.parse()?)?));
    if input.parse::<Option<Token![=]>>()?.is_some() {
        input.parse::<Expr>()?;
    }
    Ok(Variant { attributes, name, fields })
}

fn fields(group: &Group) -> Result<Vec<Field>> {
    let field = |at: usize, input: ParseStream<'_>| {
        input.call(Attribute::parse_outer)?;
        input.parse::<Visibility>()?;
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
