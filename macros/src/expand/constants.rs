//! Tables that the compiler builds, because a key is not a literal.

use super::key::{Keys, WrittenKey};
use super::{bitwise, duplicates};
use crate::parse::{Input, expression, is_punct};
use crate::report::{Report, error_at, not_entries};
use crate::types::{any_part, is_named, last_segment};
use crate::{key_writer, opaque};
use perfect_map_emitter::Case;
use perfect_map_emitter::internal::{
    ConstantKey, ConstantKeys, Emitter, MAX_CONSTANT_KEYS, outer_self,
};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, GenericArgument, PathArguments, Result, Type};

/// The keys as the emitter takes them, unless something is reported. Some must be constants.
pub(super) fn for_emitter(
    krate: &TokenStream,
    input: &Input<'_>,
    keys: &Keys<'_>,
    report: &mut Report,
) -> Option<ConstantKeys> {
    // After another mistake, what looks like a constant may be a piece of a broken entry.
    if !report.is_empty() {
        return None;
    }
    let key_type = report.take(check(input, &keys.constants(), keys.written.len()))?;
    Some(convert(krate, input, key_type, keys))
}

/// The same for literal keys, if some call `concat!` or `stringify!` and all would do as constants.
/// They then keep that meaning, even if those names are the user's own macros.
pub(super) fn for_expansions(
    krate: &TokenStream,
    input: &Input<'_>,
    keys: &Keys<'_>,
) -> Option<ConstantKeys> {
    if !keys.expansions.are_also_constants() || keys.written.is_empty() {
        return None;
    }
    let key_type = check(input, &Vec::from_iter(&keys.written), keys.written.len()).ok()?;
    Some(convert(krate, input, key_type, keys))
}

/// Statements that trigger the warnings about constant keys.
pub(super) fn warnings(input: &Input<'_>, keys: &Keys<'_>) -> TokenStream {
    let is_arm = input.subject.is_some();
    keys.constants().into_iter().filter_map(|key| bitwise::warning(key, is_arm)).collect()
}

/// The collection, wrapped so that it gets the compiler's error type if its key type is not a key.
/// The lookup of a `perfect_match!` then does not report that mistake again.
pub(super) fn checked(
    emitter: &Emitter,
    input: &Input<'_>,
    collection: TokenStream,
) -> TokenStream {
    let (krate, key_type) = (&emitter.krate, &emitter.types.key);
    match input.subject {
        Some(_) => {
            quote!(const { <#key_type as #krate::Key>::CONSTANT_WRITER.checked(#collection) })
        }
        None => collection,
    }
}

/// The key type, if the compiler can build a table of `count` keys with these `constants`.
fn check<'a>(
    input: &'a Input<'_>,
    constants: &[&WrittenKey<'_>],
    count: usize,
) -> Result<&'a Type> {
    if let Some(error) = constants.iter().find_map(|key| misconception(input, key.tokens)) {
        return Err(error);
    }
    let constant = constants[0].tokens;
    if input.options.case == Case::IgnoreUnicode {
        let problem =
            "`ignore_case` needs literal keys; write this one out, or use `ignore_ascii_case`";
        return Err(error_at(constant, problem));
    }
    let limit = input.options.max_constant_keys();
    let table = if limit < MAX_CONSTANT_KEYS { "table of this family" } else { "table" };
    if count > limit {
        let problem = format!(
            "a {table} with a constant key takes {limit} keys, and this has {count}; write all of them as literals, or use a build script"
        );
        return Err(error_at(constant, problem));
    }
    let Some(key_type) = &input.header.key else {
        let is_map = input.subject.is_none() && input.options.collection.has_values();
        let header = if is_map { "<K, V>" } else { "<K>" };
        let problem = format!(
            "a key that is not a literal needs its type written out; put a `{header}` header before the first entry"
        );
        return Err(error_at(constant, problem));
    };
    let keys = constants.iter().map(|key| expression(key.tokens));
    if let Some(word) = input.header.types().key.into_iter().chain(keys).find_map(outer_self) {
        let problem = "constant keys are evaluated where `Self` is unknown; write the type's name";
        return Err(Error::new(word.span(), problem));
    }
    Ok(key_type)
}

/// The error for a key that is written as in `match` or in another library, which no header mends.
fn misconception(input: &Input<'_>, key: &[TokenTree]) -> Option<Error> {
    let declared = input.header.key.as_ref();
    if key.iter().any(|token| is_punct(token, '@')) {
        return Some(error_at(key, "a key cannot be bound to a name; use the subject itself"));
    }
    let (wrapper, new, inside) = match key {
        [.., TokenTree::Ident(name), bang, TokenTree::Group(_)] if is_punct(bang, '!') => {
            return (declared.is_none() && name == "include").then(|| not_entries(key));
        }
        [.., TokenTree::Ident(wrapper), _, _, TokenTree::Ident(new), TokenTree::Group(inside)] => {
            (wrapper, new, inside)
        }
        _ => return None,
    };
    let option = match (&*wrapper.to_string(), &*new.to_string()) {
        ("UniCase", "unicode" | "new") => "`#![ignore_case]`, with the `unicase` feature,",
        ("UniCase", "ascii") | ("Ascii" | "UncasedStr", "new") => "`#![ignore_ascii_case]`",
        _ => return None,
    };
    let problem = format!(
        "keys need no `{wrapper}` here; put {option} before the entries, make the key type `&str`, and write plain keys like `{}`",
        inside.stream()
    );
    declared.is_none_or(|ty| any_part(ty, &wraps_text)).then(|| error_at(key, problem))
}

/// Whether a type is written as those of `unicase` and `uncased` are. A key type of the user's own
/// may have one of their names, but has no type parameter.
fn wraps_text(ty: &Type) -> bool {
    let is_text = |argument: &GenericArgument| matches!(argument, GenericArgument::Type(ty) if any_part(ty, &|part| is_named(part, "str")));
    last_segment(ty).is_some_and(|segment| match &segment.arguments {
        PathArguments::AngleBracketed(arguments) => arguments.args.iter().any(is_text),
        _ => segment.ident == "UncasedStr",
    })
}

fn convert(
    krate: &TokenStream,
    input: &Input<'_>,
    key_type: &Type,
    keys: &Keys<'_>,
) -> ConstantKeys {
    let convert_key = |key: &WrittenKey<'_>| {
        let tokens = match &key.literal {
            Some(literal) if key.is_in_range => {
                let tokens: TokenStream = literal.to_string().parse().expect("a literal");
                let at_range = |mut token: TokenTree| {
                    token.set_span(key.span());
                    token
                };
                tokens.into_iter().map(at_range).collect()
            }
            _ => expression(key.tokens),
        };
        let allows = key.allows();
        let tokens = if allows.is_empty() { tokens } else { quote!({ #allows (#tokens) }) };
        ConstantKey { tokens, span: key.span(), written: duplicates::quoted(input, key) }
    };
    ConstantKeys {
        key_type: opaque::unwrap(key_type.to_token_stream()),
        shape: opaque::unwrap(key_writer::shape(krate, key_type)),
        write: opaque::unwrap(key_writer::write_key(krate, key_type, &quote!((*__key)))),
        keys: keys.written.iter().map(convert_key).collect(),
    }
}
