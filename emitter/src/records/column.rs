//! The column of a field: the code that gives its value from the number of a row.
//!
//! The values lie in a pool if they are literal text or lists, in the field's index if that holds their
//! text, and otherwise in an array. If many rows repeat a value, each is stored once, and a list of
//! numbers gives each row's place among them. For `None`, that is the place after the last.

use super::cell::Written;
use super::distinct::Distinct;
use super::index::{Index, LiteralSet};
use super::numbers::{Numbers, NumbersStatic, readable};
use super::{Cell, Field, Kind};
use crate::emit::{Emitter, located};
use crate::key::{Key, KeyData};
use crate::values::{List, Packing, Storage, Value, ValueError, encode_str_list};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// The most distinct values that a byte can number.
const FEW_VALUES: usize = 256;

pub(super) struct Column {
    /// The body of the field's method.
    pub(super) body: TokenStream,
    /// Whether other crates may have a copy of that method.
    pub(super) is_inlined: bool,
    /// Its bytes, unless only the compiler knows the size of its values.
    pub(super) bytes: Option<usize>,
}

impl Column {
    pub(super) fn new(
        field: &Field,
        index: Option<&Index>,
        emitter: &Emitter,
    ) -> Result<Self, ValueError> {
        let set = index.and_then(|index| index.set.as_ref());
        let in_index = |set| {
            Self::with_spans(field, set, emitter).or_else(|| Self::in_index(field, set, emitter))
        };
        if let Some(column) = set.and_then(in_index) {
            return Ok(column);
        }
        match packing(field) {
            Some(packing) => Self::in_pool(field, packing, emitter),
            None => Self::in_array(field, emitter),
        }
    }

    /// The `fast` layout reads a long key back in another way than a short one, and where they are mixed,
    /// that branch is often mispredicted. Four bytes a row avoid it, which nearly halves the time of
    /// some lookups in the `record-times` benchmark.
    fn with_spans(field: &Field, set: &LiteralSet, emitter: &Emitter) -> Option<Self> {
        if !matches!(field.field_type.kind, Kind::Str) || set.size().0 <= FEW_VALUES {
            return None;
        }
        let (spans, mut bytes) = (set.mixed_spans()?, Vec::new());
        for &entry in set.entries.as_ref()? {
            let (start, len) = spans[entry];
            let start = u32::try_from(start).ok()?.checked_mul(0x100)?;
            bytes.extend((start | u32::from(u8::try_from(len).ok()?)).to_le_bytes());
        }
        let (runtime, path, len) = (super::runtime(emitter), &set.path, bytes.len());
        let NumbersStatic { item, reference, .. } =
            NumbersStatic::of_bytes("SPANS", bytes, 4, emitter);
        let read = required(field, quote!(#runtime::text_in(&#path, #reference, __place)), emitter);
        Some(Self::at(None, (item, read), Some(len), emitter))
    }

    fn in_index(field: &Field, set: &LiteralSet, emitter: &Emitter) -> Option<Self> {
        let (runtime, path) = (super::runtime(emitter), &set.path);
        let read = match field.field_type.required().kind {
            Kind::Str => quote!(#runtime::text_key(&#path, __place)),
            Kind::Bytes => quote!(#runtime::bytes_key(&#path, __place)),
            _ => return None,
        };
        let places = with_none(field, set.entries.as_ref()?, set.size().0);
        let places = Some(places).filter(|places| !places.iter().copied().eq(0..places.len()));
        Some(Self::at(
            places,
            (TokenStream::new(), required(field, read, emitter)),
            Some(0),
            emitter,
        ))
    }

    fn in_pool(field: &Field, packing: Packing, emitter: &Emitter) -> Result<Self, ValueError> {
        let cells = Vec::from_iter(field.cells.iter().filter(|cell| !matches!(cell, Cell::None)));
        let most = if cells.len() < field.cells.len() { cells.len() } else { cells.len() / 2 };
        let (values, places) = match Distinct::up_to(most, cells.iter().map(|cell| cell.identity()))
        {
            Some(Distinct { firsts, numbers }) => {
                let places = with_none(field, &numbers, firsts.len());
                (firsts.into_iter().map(|at| cells[at]).collect(), Some(places))
            }
            None => (cells, None),
        };
        let values = Vec::from_iter(values.into_iter().map(|cell| packed(cell, packing)));
        let (runtime, element) = (super::runtime(emitter), field.field_type.key_type());
        let (element_type, element_size) = match element.kind {
            Kind::Bytes if !field.field_type.is_list() => (quote!(::core::primitive::u8), Some(1)),
            _ => (element.tokens.clone(), element.size()),
        };
        let is_static = element.is_sync() || emitter.section.is_some();
        let value_type = (packing == Packing::List).then(|| quote!([#element_type]));
        let Storage { items, reference, known_bytes, .. } =
            store(&values, (value_type, is_static), Some(packing), emitter)?;
        let (read, element_bytes) = match packing {
            Packing::Str => (quote!(text), Some(0)),
            Packing::StrList => (quote!(str_list), Some(0)),
            Packing::List => {
                (quote!(list::<#element_type>), element_size.map(|size| size * elements(&values)))
            }
        };
        let read = required(field, quote!(#runtime::#read(#reference, __place)), emitter);
        let bytes = element_bytes.map(|bytes| bytes + known_bytes);
        Ok(Self { is_inlined: is_static, ..Self::at(places, (items, read), bytes, emitter) })
    }

    fn in_array(field: &Field, emitter: &Emitter) -> Result<Self, ValueError> {
        let (field_type, size) = (&field.field_type, field.field_type.size());
        let most = if size == Some(1) { 0 } else { FEW_VALUES.min(field.cells.len() / 2) };
        let (cells, places) = match Distinct::up_to(most, field.cells.iter().map(Cell::identity)) {
            Some(Distinct { firsts, numbers }) => {
                (firsts.into_iter().map(|row| &field.cells[row]).collect(), Some(numbers))
            }
            None => (Vec::from_iter(&field.cells), None),
        };
        let (is_optional, as_source) =
            (matches!(field_type.kind, Kind::Option(_)), emitter.set_aside.is_some());
        let values =
            cells.into_iter().map(|cell| Value::Sized(cell.expression(is_optional, as_source)));
        let values = Vec::from_iter(values);
        // A `static` must be `Sync`, which a `Copy` type need not be. Other values are a constant, of
        // which each inlined call could make a copy.
        let is_static = field_type.is_sync() || emitter.section.is_some();
        let (value_type, len) = (&field_type.tokens, readable(values.len()));
        let Storage { items, reference, .. } =
            store(&values, (Some(value_type.clone()), is_static), None, emitter)?;
        // If the type is not `Copy`, the error points at it.
        let span = located(
            value_type.clone().into_iter().next().map_or_else(Span::call_site, |it| it.span()),
        );
        let krate = emitter.krate_at(span);
        let read = quote_spanned!(span=> #krate::__private::records::element::<#value_type, #len>);
        let (is_inlined, bytes) =
            (is_static || places.is_some(), size.map(|size| size * values.len()));
        Ok(Self {
            is_inlined,
            ..Self::at(places, (items, quote!(#read(#reference, __place))), bytes, emitter)
        })
    }

    /// The column that does `read`, after its `items`, with the `__place` of a row. Without `places`, that is its number.
    fn at(
        places: Option<Vec<usize>>,
        (items, read): (TokenStream, TokenStream),
        bytes: Option<usize>,
        emitter: &Emitter,
    ) -> Self {
        let row = quote!(self.row as ::core::primitive::usize);
        let Some(places) = places.map(Numbers::new) else {
            return Self {
                body: quote!(#items let __place = #row; #read),
                is_inlined: true,
                bytes,
            };
        };
        let (runtime, list) = (super::runtime(emitter), places.to_static("PLACES", emitter));
        let (item, place) = (&list.item, list.call(quote!(#runtime::number), row));
        let bytes = bytes.map(|bytes| bytes + places.bytes());
        Self { body: quote!(#item #items let __place = #place; #read), is_inlined: true, bytes }
    }
}

/// How the cells are packed, if they are all written out.
fn packing(field: &Field) -> Option<Packing> {
    let packing = match field.field_type.required().kind {
        Kind::Str => Packing::Str,
        Kind::StrList(_) => Packing::StrList,
        Kind::Bytes | Kind::Slice(_) => Packing::List,
        _ => return None,
    };
    let is_written_out = |cell: &Cell| match cell {
        Cell::None | Cell::List(_) => true,
        Cell::One(value) => value.literal.is_some(),
        Cell::Whole(_) => false,
    };
    field.cells.iter().all(is_written_out).then_some(packing)
}

fn packed(cell: &Cell, packing: Packing) -> Value<Written<'_>> {
    let texts = cell.values().iter().filter_map(|value| match &value.literal {
        Some(Key(KeyData::Str(text))) => Some(text.clone()),
        _ => None,
    });
    match (packing, cell) {
        (Packing::Str, _) => Value::Str(texts.collect()),
        (Packing::StrList, _) => Value::StrList(encode_str_list(&Vec::from_iter(texts))),
        (_, Cell::One(super::CellValue { literal: Some(Key(KeyData::Bytes(bytes))), .. })) => {
            Value::List(List::Bytes(bytes.clone()))
        }
        _ => Value::List(List::Elements(cell.values().iter().map(|it| it.expression()).collect())),
    }
}

/// The number of elements in the pool of these lists, if none share them.
fn elements(values: &[Value<Written<'_>>]) -> usize {
    values.iter().map(|value| if let Value::List(list) = value { list.len() } else { 0 }).sum()
}

/// The code that holds the values.
fn store(
    values: &[Value<Written<'_>>],
    (value_type, is_static): (Option<TokenStream>, bool),
    packing: Option<Packing>,
    emitter: &Emitter,
) -> Result<Storage, ValueError> {
    let mut emitter = emitter.clone();
    (emitter.types.value, emitter.types.may_lack_sync) = (value_type, !is_static);
    emitter.values(values, &Vec::from_iter(0..values.len()), packing)
}

/// A place for each row, given those of the rows that are not `None`.
fn with_none(field: &Field, places: &[usize], none: usize) -> Vec<usize> {
    let mut places = places.iter().copied();
    let place =
        |cell: &Cell| if matches!(cell, Cell::None) { none } else { places.next().unwrap_or(none) };
    field.cells.iter().map(place).collect()
}

/// The field's value, given an `Option` of text or of a list. Every row has one, unless the field's
/// type is an `Option` too.
fn required(field: &Field, read: TokenStream, emitter: &Emitter) -> TokenStream {
    let runtime = super::runtime(emitter);
    let empty = match field.field_type.kind {
        Kind::Option(_) => return read,
        Kind::Str => quote!(""),
        Kind::StrList(_) => quote!(#runtime::NO_STRS),
        _ => quote!(&[]),
    };
    quote!(#runtime::or(#read, #empty))
}
