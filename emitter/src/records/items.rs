//! The struct, its constants and its methods. Their signatures name no type of ours, unless a field does.

use super::declaration::doc_comment;
use super::numbers::readable;
use super::{BuiltField, Declaration, Field, FieldType, Kind, Records};
use crate::Case;
use crate::emit::{Emitter, located};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::HashSet;

/// A method without its body, or a whole constant.
struct Member {
    name: String,
    tokens: TokenStream,
}

/// The items of records that have been built.
pub(super) fn built(records: &Records, fields: &[BuiltField], emitter: &Emitter) -> TokenStream {
    let method = |Member { tokens, .. }: Member, body: &TokenStream| quote!(#tokens { #body });
    let mut members = TokenStream::from_iter(named_rows(records).map(|row| row.tokens));
    for (field, built) in records.fields.iter().zip(fields) {
        members.extend(
            lookup(field).zip(built.index.as_ref()).map(|(it, index)| method(it, &index.body)),
        );
    }
    for (field, BuiltField { column, .. }) in records.fields.iter().zip(fields) {
        members.extend(method(accessor(field, column.is_inlined), &column.body));
    }
    let row_methods = row_methods(records).into_iter().zip(row_bodies(records));
    members.extend(row_methods.map(|(it, body)| method(it, &body)));

    for (field, built) in records.fields.iter().zip(fields) {
        if let Some(set) = built.index.as_ref().and_then(|index| index.set.as_ref()) {
            members.extend([field.declaration.conditions(), set.item.clone()]);
        }
    }
    let items = with_struct(records, &members, &debug(records, &super::runtime(emitter)));
    let version = emitter.version_check();
    quote!(#version #items)
}

/// The same items with no data. Of two members with one name, it has the user's own.
pub(super) fn stand_in(records: &Records, krate: &TokenStream) -> TokenStream {
    let body = quote!({ #krate::__private::placeholder() });
    let accessors = records.fields.iter().map(|field| accessor(field, true));
    let methods =
        accessors.chain(records.fields.iter().filter_map(lookup)).chain(row_methods(records));
    let methods = methods.map(|Member { name, tokens }| Member {
        name,
        tokens: quote!(#[allow(unused_variables)] #tokens #body),
    });
    let mut names = HashSet::new();
    let members = methods.chain(named_rows(records)).filter(|it| names.insert(it.name.clone()));
    with_struct(records, &members.map(|member| member.tokens).collect(), &body)
}

fn with_struct(records: &Records, members: &TokenStream, debug: &TokenStream) -> TokenStream {
    let declaration @ Declaration { visibility, name, .. } = &records.declaration;
    let attributes = declaration.attributes_or("One row of a table. Its fields are methods.");
    let mut lints = declaration.lint_levels();
    if declaration.is_deprecated() || records.fields.iter().any(|it| it.declaration.is_deprecated())
    {
        lints.extend(quote!(#[allow(deprecated)]));
    }
    lints.extend(declaration.conditions());
    let debug = declaration.has_debug().then(|| {
        quote! {
            #lints
            impl ::core::fmt::Debug for #name {
                fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    #debug
                }
            }
        }
    });
    let row_type = row_type(records.len);
    quote! {
        #attributes
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #visibility struct #name {
            row: #row_type
        }

        #lints
        impl #name {
            #members
        }

        #debug
    }
}

/// The narrowest integer that holds the number of each of `len` rows.
fn row_type(len: usize) -> TokenStream {
    let bits = [8, 16].into_iter().find(|bits| len <= 1 << bits).unwrap_or(32);
    let name = format_ident!("u{bits}");
    quote!(::core::primitive::#name)
}

/// The record whose number is the `usize` in `row`, among `len`.
pub(super) fn record(row: TokenStream, len: usize) -> TokenStream {
    let row_type = row_type(len);
    quote!(Self { row: #row as #row_type })
}

fn named_rows(records: &Records) -> impl Iterator<Item = Member> {
    records.named_rows.iter().map(|(row, declaration)| {
        let attributes = declaration.attributes_or(&format!("Row {row}."));
        let has_own = !declaration.visibility.is_empty();
        let Declaration { visibility, .. } =
            if has_own { declaration } else { &records.declaration };
        let (name, row) = (generated(&declaration.name), readable(*row));
        let tokens = quote!(#attributes #visibility const #name: Self = Self { row: #row };);
        Member { name: declaration.plain_name(), tokens }
    })
}

fn accessor(Field { declaration, field_type, .. }: &Field, is_inlined: bool) -> Member {
    let (name, field_type) = (declaration.plain_name(), &field_type.tokens);
    let attributes = declaration.attributes_or(&format!("The field `{name}` of this row."));
    let inline = if is_inlined { quote!(inline) } else { quote!(inline(never)) };
    let (visibility, method) = (&declaration.visibility, generated(&declaration.name));
    let tokens = quote!(#attributes #[must_use] #[#inline] #visibility const fn #method(self) -> #field_type);
    Member { name, tokens }
}

/// The method that looks a key up, if the field is one.
fn lookup(Field { declaration, field_type, key, .. }: &Field) -> Option<Member> {
    let (key, field) = (key.as_ref()?, declaration.plain_name());
    let (rows, order, found) = match key.many {
        true => ("rows", ", in the order of the table", iterator()),
        false => ("row", "", quote!(::core::option::Option<Self>)),
    };
    let verb = if field_type.is_list() { "contains" } else { "is" };
    let case = match key.case {
        Case::Sensitive => "",
        Case::IgnoreAscii => " ASCII case is ignored.",
        Case::IgnoreUnicode => " Case is ignored.",
    };
    let docs = doc_comment(&format!("The {rows} whose `{field}` {verb} `query`{order}.{case}"));
    let query = match field_type.key_type() {
        text if text.is_text() => quote!(impl ::core::convert::AsRef<[::core::primitive::u8]>),
        FieldType { kind: Kind::Array(..), tokens } => quote!(impl ::core::borrow::Borrow<#tokens>),
        other => other.borrowed(),
    };
    let (name, visibility) = (format!("by_{field}"), &declaration.visibility);
    let method = Ident::new(&name, located(declaration.name.span()));
    // An iterator is `must_use` by its type. Unless inlined, it would call through its function pointer.
    let hints = if key.many { quote!(#[inline(always)]) } else { quote!(#[must_use] #[inline]) };
    let attributes = declaration.shared_attributes();
    let tokens = quote!(#docs #attributes #hints #visibility fn #method(query: #query) -> #found);
    Some(Member { name, tokens })
}

/// The methods that every type of record has.
fn row_methods(records: &Records) -> [Member; 3] {
    let (visibility, rows, usize) =
        (&records.declaration.visibility, iterator(), quote!(::core::primitive::usize));
    let [all, row, from_row] = super::check::METHODS;
    let member = |name: &str, docs, signature: TokenStream| {
        let docs = doc_comment(docs);
        Member { name: name.into(), tokens: quote!(#docs #[inline] #signature) }
    };
    [
        member(all, "Every row, in the order of the table.", quote!(#visibility fn all() -> #rows)),
        member(
            row,
            "The number of this row, from 0.",
            quote!(#[must_use] #visibility const fn row(self) -> #usize),
        ),
        member(
            from_row,
            "The row with this number, if there is one.",
            quote!(#[must_use] #visibility const fn from_row(row: #usize) -> ::core::option::Option<Self>),
        ),
    ]
}

/// The bodies of [`row_methods`].
fn row_bodies(records: &Records) -> [TokenStream; 3] {
    let (len, option) = (readable(records.len), quote!(::core::option::Option));
    let [given, next] = [quote!(row), quote!(__row)].map(|row| record(row, records.len));
    let from_row = match records.len {
        0 => quote!(_ = row; #option::None),
        _ => quote!(match row { 0..#len => #option::Some(#given), _ => #option::None }),
    };
    [
        quote!(::core::iter::Iterator::map(0..#len, |__row| #next)),
        quote!(self.row as ::core::primitive::usize),
        from_row,
    ]
}

/// The type of some rows. An `impl Iterator` would keep the query borrowed.
fn iterator() -> TokenStream {
    let usize = quote!(::core::primitive::usize);
    quote!(::core::iter::Map<::core::ops::Range<#usize>, fn(#usize) -> Self>)
}

/// The body of `Debug::fmt`. It leaves out fields that name other rows, as those may lead back here.
fn debug(records: &Records, runtime: &TokenStream) -> TokenStream {
    let name = records.declaration.plain_name();
    let fields = records.fields.iter().map(|Field { declaration, field_type, .. }| {
        let (label, method) = (declaration.plain_name(), generated(&declaration.name));
        let conditions = declaration.conditions();
        let value = match field_type.mentions("Self") || field_type.mentions(&name) {
            true => quote!(&#runtime::NotShown),
            false => quote!(#runtime::Shown(Self::#method(*self)).as_debug()),
        };
        quote!(#conditions __fields.field(#label, #value);)
    });
    quote!(let mut __fields = __formatter.debug_struct(#name); #(#fields)* __fields.finish())
}

/// The user's name at its place, but as generated code. A row that only a lookup finds is not dead code.
fn generated(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(located(name.span()));
    name
}
