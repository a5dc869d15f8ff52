//! The pool of `[T]` values: which lists share their elements, and how the elements are written.

use super::offsets::Offsets;
use super::{Array, Expression, Storage, Value, ValueError};
use crate::MAX_KEYS;
use crate::emit::{Emitter, hexadecimal, located};
use crate::large::Large;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// The most elements that are written as expressions, as many as a table may have values. Each takes
/// the compiler about 500 bytes, where a byte of a byte string takes a few.
const MAX_EXPRESSIONS: usize = MAX_KEYS;
/// The most elements that are written out again, so that each key of an entry has its own list.
const MAX_COPIED: usize = 1 << 17;
/// Up to this many numbers stay numbers, which are easier to read than a byte string.
const FEW_NUMBERS: usize = 256;

/// The elements of one list.
#[derive(Clone, Debug)]
pub enum List<E> {
    /// Any expressions.
    Elements(Vec<E>),
    /// A byte string, which makes the element type `u8`.
    Bytes(Vec<u8>),
    /// Small numbers of any integer type. It is what a build script's long lists most often hold.
    Numbers(Vec<u8>),
}

/// Lists share their elements if this is equal.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Identity<'a> {
    Bytes(&'a [u8]),
    Numbers(&'a [u8]),
    Literals(&'a str),
    /// A list that could hold an atomic, with a number that sets it apart.
    Other(usize),
}

impl<E: Expression> List<E> {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Elements(elements) => elements.len(),
            Self::Bytes(bytes) | Self::Numbers(bytes) => bytes.len(),
        }
    }

    /// The spelling of its expressions, if it has such, and they are made of literals.
    fn literals(&self) -> Option<String> {
        let (Self::Elements(elements), mut spelling) = (self, String::new()) else { return None };
        elements.iter().all(|element| element.write_literals(&mut spelling)).then_some(spelling)
    }
}

impl Emitter {
    /// Equal lists of literals are stored once. The keys of one entry share any other list only if
    /// its elements are `Copy`, as no type with interior mutability is. Only the compiler knows that,
    /// so it is given the pool both ways, and the linker drops one.
    pub(super) fn list_pool<E: Expression>(
        &self,
        values: &[Value<E>],
        order: &[usize],
    ) -> Result<Storage, ValueError> {
        let empty = List::Elements(Vec::new());
        let list = |at: usize| if let Value::List(list) = &values[at] { list } else { &empty };
        let literals: Vec<_> = (0..values.len()).map(|at| list(at).literals()).collect();
        let identity = |at: usize, number| match (list(at), &literals[at]) {
            (List::Bytes(bytes), _) => Identity::Bytes(bytes),
            (List::Numbers(numbers), _) => Identity::Numbers(numbers),
            (_, Some(literals)) => Identity::Literals(literals),
            (_, None) => Identity::Other(number),
        };
        let pool = |offsets: Offsets| {
            let lists: Vec<_> = offsets.distinct.iter().map(|&entry| list(order[entry])).collect();
            self.pool_of(&lists, offsets)
        };
        let (mut is_used, mut copied) = (vec![false; values.len()], 0usize);
        for &at in order {
            if std::mem::replace(&mut is_used[at], true) && identity(at, 0) == Identity::Other(0) {
                copied = copied.saturating_add(list(at).len());
            }
        }
        let shared = order.iter().map(|&at| (list(at).len(), identity(at, at)));
        let mut shared = pool(Offsets::new(shared)?)?;
        if copied == 0 || !shared.may_be_mutable {
            return Ok(shared);
        }
        let (krate, value_type) = (&self.krate, &shared.value_type);
        let are_copy = quote!({
            use #krate::__private::NotCopy as _;
            <#krate::__private::Elements<#value_type>>::ARE_COPY
        });
        if copied > MAX_COPIED {
            let problem = format!(
                "each key needs a copy of its list, and the copies have over {MAX_COPIED} elements; make the elements `Copy`, so that keys can share them"
            );
            shared.items.extend(quote!(
                const _: () = if !#are_copy { #krate::__private::fail(&[#problem]) };
            ));
            return Ok(shared);
        }
        let own =
            order.iter().enumerate().map(|(entry, &at)| (list(at).len(), identity(at, entry)));
        let [if_copy, otherwise] = [&shared, &pool(Offsets::new(own)?)?]
            .map(|Storage { items, reference, .. }| quote!({ #items #reference }));
        let reference = quote!(if #are_copy #if_copy else #otherwise);
        Ok(Storage { items: TokenStream::new(), reference, ..shared })
    }

    /// The pool that holds these lists, one after the other.
    fn pool_of<E: Expression>(
        &self,
        lists: &[&List<E>],
        offsets: Offsets,
    ) -> Result<Storage, ValueError> {
        let (krate, section) = (&self.krate, &self.section);
        let private = quote!(#krate::__private);
        let value_type = self.types.value.clone().unwrap_or_else(|| quote!([_]));
        let (elements, in_static) = self.elements(lists, offsets.pool_len, &value_type)?;
        let (spans, known_bytes) = (offsets.spans(self), offsets.bytes.len());
        let [offsets_len, len] = [known_bytes, offsets.pool_len].map(|it| hexadecimal(it as u128));
        let offsets = self.large(Large::Bytes(offsets.bytes));
        let mut items = quote!(#section static __PERFECT_MAP_OFFSETS: [#private::u8; #offsets_len] = *#offsets;);
        let fields =
            quote!({ offsets: &__PERFECT_MAP_OFFSETS, spans: #spans, elements: #elements });
        let reference = if in_static {
            items.extend(quote! {
                #section static __PERFECT_MAP_VALUES: #private::ListArray<#value_type, #len> =
                    #private::ListPool #fields;
            });
            quote!(&__PERFECT_MAP_VALUES)
        } else {
            quote!(const { &#private::ListArray::<#value_type, #len> #fields })
        };
        let (is_packed, may_be_mutable) = (true, in_static);
        Ok(Storage {
            value_type,
            items,
            reference,
            is_packed,
            may_be_mutable,
            known_bytes,
            array: None,
        })
    }

    /// The array of all `len` elements, and whether it can be in a `static`.
    fn elements<E: Expression>(
        &self,
        lists: &[&List<E>],
        len: usize,
        value_type: &TokenStream,
    ) -> Result<(TokenStream, bool), ValueError> {
        let too_many = || {
            ValueError::new(format!(
                "the lists have {len} elements, and the limit is {MAX_EXPRESSIONS}; split the table, or make them byte strings of the type `[u8]`"
            ))
        };
        let mut array = Array::new(true);
        if !are_bytes(lists, len, value_type) {
            if len > MAX_EXPRESSIONS {
                return Err(too_many());
            }
            for list in lists {
                match list {
                    List::Elements(elements) => array.push_line(elements),
                    List::Bytes(numbers) | List::Numbers(numbers) => {
                        array.push_line(&Vec::from_iter(numbers.iter().map(u8::to_string)));
                    }
                }
            }
            let in_static = self.can_be_static(value_type, &array)?;
            return Ok((array.into_tokens(self), in_static));
        }
        let (bytes, places) = gather_bytes(lists, &mut array);
        if places.len() > MAX_EXPRESSIONS {
            return Err(too_many());
        }
        let in_static = self.can_be_static(value_type, &array)?;
        // If the type is not `[u8]`, the error points at it.
        let span =
            value_type.clone().into_iter().next().map_or_else(Span::call_site, |it| it.span());
        let bytes = self.large(Large::Bytes(bytes)).into_iter().map(|mut token| {
            token.set_span(located(span));
            token
        });
        let bytes = quote_spanned!(located(span)=> * #(#bytes)*);
        if places.is_empty() {
            return Ok((bytes, in_static));
        }
        let (places, others) =
            (places.into_iter().map(Literal::usize_unsuffixed), array.into_tokens(self));
        let filled = quote!({
            let (mut __bytes, mut __at, __places, __others) = (#bytes, 0, [#(#places),*], #others);
            while __at < __places.len() {
                __bytes[__places[__at]] = __others[__at];
                __at += 1;
            }
            __bytes
        });
        Ok((filled, in_static))
    }
}

/// Whether the elements are to be written as one byte string. Numbers of an unknown type are taken
/// for bytes only where there are too many for any other type.
fn are_bytes<E>(lists: &[&List<E>], len: usize, value_type: &TokenStream) -> bool {
    let value_type = value_type.to_string().replace(' ', "");
    let are_numbers = || lists.iter().all(|list| matches!(list, List::Numbers(_)));
    lists.iter().any(|list| matches!(list, List::Bytes(_)))
        || len > FEW_NUMBERS && value_type == "[u8]"
        || len > MAX_EXPRESSIONS && value_type == "[_]" && are_numbers()
}

/// The elements as bytes, and the places of those that are no literals. These go to `others`.
fn gather_bytes<E: Expression>(lists: &[&List<E>], others: &mut Array) -> (Vec<u8>, Vec<usize>) {
    let (mut bytes, mut places) = (Vec::new(), Vec::new());
    for list in lists {
        match list {
            List::Bytes(list) | List::Numbers(list) => bytes.extend_from_slice(list),
            List::Elements(elements) => {
                for element in elements {
                    let byte = element.as_byte();
                    if byte.is_none() {
                        places.push(bytes.len());
                        others.push_line(std::slice::from_ref(element));
                    }
                    bytes.push(byte.unwrap_or(0));
                }
            }
        }
    }
    (bytes, places)
}
