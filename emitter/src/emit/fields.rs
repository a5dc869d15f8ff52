//! Encoding a key in a `const fn`, which cannot call a trait's method and so goes by its type.

use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use quote::quote;

/// Statements that write `place`, a key of this type, to the `&mut Encoder` named `__encoder`.
///
/// A type that is no key fails at `<Type as Key>`, wherever generated code says that. The compiler
/// shows equal errors once.
pub fn write_key(krate: &TokenStream, key_type: &TokenStream, place: &TokenStream) -> TokenStream {
    if let Some(fields) = tuple_fields(key_type) {
        let write = |(at, field)| {
            let at = Literal::usize_unsuffixed(at);
            write_key(krate, field, &quote!(#place.#at))
        };
        return fields.iter().enumerate().map(write).collect();
    }
    quote!(<#key_type as #krate::Key>::CONSTANT_WRITER.write(&#place, __encoder);)
}

/// The types in a tuple type.
pub(super) fn tuple_fields(key_type: &TokenStream) -> Option<Vec<TokenStream>> {
    let tokens: Vec<_> = key_type.clone().into_iter().collect();
    let [TokenTree::Group(group)] = &tokens[..] else { return None };
    match &split_types(group.stream(), ',')[..] {
        _ if group.delimiter() == Delimiter::Bracket => None,
        [inner] => tuple_fields(inner),
        fields => Some(fields.iter().filter(|field| !field.is_empty()).cloned().collect()),
    }
}

/// Splits types or generic parameters at each `separator` that is outside `<` and `>`.
pub fn split_types(tokens: TokenStream, separator: char) -> Vec<TokenStream> {
    let (mut parts, mut part) = (Vec::new(), TokenStream::new());
    let (mut depth, mut previous) = (0_usize, ' ');
    for token in tokens {
        let mark = if let TokenTree::Punct(punct) = &token { punct.as_char() } else { ' ' };
        match mark {
            '<' => depth += 1,
            '>' if previous != '-' => depth = depth.saturating_sub(1),
            _ => {}
        }
        match mark == separator && depth == 0 {
            true => parts.push(std::mem::take(&mut part)),
            false => part.extend([token]),
        }
        previous = mark;
    }
    parts.push(part);
    parts
}
