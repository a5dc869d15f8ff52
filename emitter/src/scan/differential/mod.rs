//! The scanner against a real parser, on random Rust.

mod grammar;

use super::token::is_group;
use super::{Role, expression_len, is_punct, write_expression};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use syn::parse::{ParseStream, Parser};
use syn::visit_mut::{self, VisitMut};
use syn::{Arm, Expr, PathArguments, Type};

const ROUNDS: usize = 4000;

#[test]
fn values_end_where_syn_ends_them() {
    agree(&["E, a > b, c | d => 1", "E => 1", "E"], |tokens| {
        let len = parsed_len(tokens, |input| input.parse::<Expr>().map(drop))?;
        let rest = &tokens[len..];
        let is_whole = rest.is_empty() || is_punct(&rest[0], ',') || super::is_arrow(rest);
        is_whole.then(|| (Ok(len), expression_len(tokens, Role::Value)))
    });
}

#[test]
fn arms_end_where_syn_ends_them() {
    agree(&["_ => E, P => 1", "_ => E P => 1", "_ => if E B P => 1", "_ => E"], |tokens| {
        // A forwarded block goes on where `match` would stop, which refuses nothing that compiles.
        if is_group(tokens.get(3)?, Delimiter::None) && !is_punct(tokens.get(4)?, ',') {
            return None;
        }
        if jumps_in_a_head(tokens) {
            return None;
        }
        let len = parsed_len(tokens, |input| input.parse::<Arm>().map(drop))?;
        let rest = &tokens[len..];
        syn::parse2::<Expr>(quote!(match a { #(#rest)* })).ok()?;
        let len = len - usize::from(is_punct(&tokens[len - 1], ','));
        Some((Ok(len - 3), expression_len(&tokens[3..], Role::Arm)))
    });
}

#[test]
fn forwarded_fragments_keep_their_grouping() {
    let templates = ["E", "!$(E)", "$(E) * E", "E - $(E)", "$(E).f()", "$(E)(E)", "if $(E) B"];
    agree(&templates, |tokens| {
        let meant = meaning(tokens.iter().cloned().collect())?;
        let mut written = Vec::new();
        write_expression(tokens, &mut written);
        // This is what the compiler does with the invisible brackets that are left.
        let seen = written.into_iter().flat_map(|token| match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => group.stream(),
            token => token.into(),
        });
        Some((Some(meant), meaning(seen.collect())))
    });
}

/// Checks that the two `answers`, of `syn` and of the scanner, are equal wherever there are any.
fn agree<T: PartialEq + std::fmt::Debug>(
    templates: &[&str],
    answers: impl Fn(&[TokenTree]) -> Option<(T, T)>,
) {
    let (mut rng, mut compared) = (ChaCha8Rng::seed_from_u64(1), 0);
    for template in templates.iter().cycle().take(ROUNDS) {
        let source = grammar::fill(template, 4, &mut rng);
        let Some(tokens) = source.parse().ok().and_then(forward) else { continue };
        if let Some((parsed, scanned)) = answers(&tokens) {
            assert_eq!(scanned, parsed, "{source}");
            compared += 1;
        }
    }
    assert!(compared > ROUNDS / 3, "only {compared} sources were valid");
}

/// Whether there may be something like `if return A { b } { c }`. The scanner takes the fields for
/// the body, so such an arm is refused. Its body could never run.
fn jumps_in_a_head(tokens: &[TokenTree]) -> bool {
    let words = tokens.iter().map(TokenTree::to_string);
    let mut head = words.skip_while(|word| !["if", "while", "for", "match"].contains(&&**word));
    head.any(|word| word == "return" || word == "break")
}

/// Turns each `$(..)` into invisible brackets, unless one holds what no macro could forward.
fn forward(stream: TokenStream) -> Option<Vec<TokenTree>> {
    let mut tokens = Vec::new();
    for token in stream {
        let TokenTree::Group(group) = token else {
            tokens.push(token);
            continue;
        };
        let inside: TokenStream = forward(group.stream())?.into_iter().collect();
        let mut delimiter = group.delimiter();
        if tokens.last().is_some_and(|last| is_punct(last, '$')) {
            tokens.pop();
            delimiter = Delimiter::None;
            let is_fragment = syn::parse2::<Expr>(inside.clone()).is_ok()
                || syn::parse2::<Type>(inside.clone()).is_ok()
                || syn::parse2::<syn::Lifetime>(inside.clone()).is_ok();
            is_fragment.then_some(())?;
        }
        tokens.push(Group::new(delimiter, inside).into());
    }
    Some(tokens)
}

/// How many tokens `parse` takes.
fn parsed_len(
    tokens: &[TokenTree],
    parse: fn(ParseStream<'_>) -> syn::Result<()>,
) -> Option<usize> {
    let rest = |input: ParseStream<'_>| parse(input).and_then(|()| input.parse::<TokenStream>());
    Some(tokens.len() - rest.parse2(tokens.iter().cloned().collect()).ok()?.into_iter().count())
}

/// An expression in a form that shows its tree: with brackets around every part, and no others.
fn meaning(tokens: TokenStream) -> Option<String> {
    let mut expression = syn::parse2(tokens).ok()?;
    Normalize.visit_expr_mut(&mut expression);
    Some(expression.into_token_stream().to_string())
}

struct Normalize;

impl VisitMut for Normalize {
    fn visit_expr_mut(&mut self, node: &mut Expr) {
        if let Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) =
            node
        {
            *node = std::mem::replace(expr, Expr::PLACEHOLDER);
            return self.visit_expr_mut(node);
        }
        visit_mut::visit_expr_mut(self, node);
        *node = Expr::Verbatim(quote!((#node)));
    }

    fn visit_type_mut(&mut self, node: &mut Type) {
        if let Type::Paren(syn::TypeParen { elem, .. }) | Type::Group(syn::TypeGroup { elem, .. }) =
            node
        {
            *node = std::mem::replace(elem, Type::Verbatim(TokenStream::new()));
            return self.visit_type_mut(node);
        }
        visit_mut::visit_type_mut(self, node);
        *node = Type::Verbatim(quote!((#node)));
    }

    fn visit_path_arguments_mut(&mut self, node: &mut PathArguments) {
        if let PathArguments::AngleBracketed(arguments) = node {
            arguments.colon2_token = None;
        }
        visit_mut::visit_path_arguments_mut(self, node);
    }

    fn visit_attributes_mut(&mut self, attributes: &mut Vec<syn::Attribute>) {
        attributes.clear();
    }
}
