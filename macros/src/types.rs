//! Questions about a type as it was written. A macro cannot see through an alias.

use proc_macro2::Ident;
use syn::Type;

/// The type inside any parentheses, and inside the invisible brackets of a forwarded one.
pub(crate) fn without_brackets(mut ty: &Type) -> &Type {
    loop {
        ty = match ty {
            Type::Paren(inner) => &inner.elem,
            Type::Group(inner) => &inner.elem,
            _ => return ty,
        };
    }
}

/// The last segment of a type that is a path: `str` for `core::primitive::str`.
pub(crate) fn last_segment(ty: &Type) -> Option<&syn::PathSegment> {
    match without_brackets(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    }
}

/// The type's name, if it is a single word.
pub(crate) fn single_name(ty: &Type) -> Option<&Ident> {
    match without_brackets(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

/// Whether the type is a path that ends with this name.
pub(crate) fn is_named(ty: &Type, name: &str) -> bool {
    last_segment(ty).is_some_and(|segment| segment.ident == name)
}

/// Whether `test` holds for the type, or for one inside its references, tuples and arrays.
pub(crate) fn any_part(ty: &Type, test: &dyn Fn(&Type) -> bool) -> bool {
    let ty = without_brackets(ty);
    test(ty)
        || match ty {
            Type::Reference(reference) => any_part(&reference.elem, test),
            Type::Array(array) => any_part(&array.elem, test),
            Type::Slice(slice) => any_part(&slice.elem, test),
            Type::Tuple(tuple) => tuple.elems.iter().any(|field| any_part(field, test)),
            _ => false,
        }
}
