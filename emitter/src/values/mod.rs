//! A map's values: which are shared, how they are packed, and the code that holds them.
//!
//! The macros and build scripts only read their values into [`Value`]s. All else is decided here, so
//! both get the same table.

mod array;
mod expression;
mod lists;
mod offsets;
mod sharing;
mod statics;
mod text;

pub use array::Array;
pub use expression::{Expression, Tokens, is_plain, lex};
pub use lists::List;
pub use sharing::Sharing;
pub(crate) use sharing::write_constructors;
pub use statics::outer_self;
pub use text::encode_str_list;

use crate::emit::Emitter;
use crate::scan::is_punct;
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::quote;

/// The value of one entry. `E` is an [`Expression`]: tokens in a macro, and text in a build script.
#[derive(Clone, Debug)]
pub enum Value<E> {
    /// A sized value.
    Sized(E),
    /// A `str`.
    Str(String),
    /// A `StrList`, as [`encode_str_list`] gives it.
    StrList(String),
    /// A `[T]`.
    List(List<E>),
}

/// Which of the packed types a map's values have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    /// `str`.
    Str,
    /// `StrList`.
    StrList,
    /// `[T]`.
    List,
}

/// The code that holds a map's values.
#[derive(Clone, Debug)]
pub struct Storage {
    /// The type of one value, which may be left to inference.
    pub value_type: TokenStream,
    /// Items that must stand in the same block as the reference. Their names are always the same.
    pub items: TokenStream,
    /// An expression that refers to the values: to an array, or if they are packed, to their pool.
    pub reference: TokenStream,
    /// Whether they are packed.
    pub is_packed: bool,
    /// Whether they may have interior mutability. On Rust 1.85, no constant can refer to those.
    pub may_be_mutable: bool,
    /// The bytes of any offsets and text. Only the compiler knows the size of an expression.
    pub known_bytes: usize,
    /// If they are sized and have a `static`: all before its type, its type, and its array.
    pub array: Option<[TokenStream; 3]>,
}

/// Why values cannot be emitted.
#[derive(Clone, Debug)]
pub struct ValueError {
    /// The problem, and the way out.
    pub message: String,
    /// Its place.
    pub span: Span,
}

impl<E> Value<E> {
    /// The packed type that it has, if any.
    pub fn packing(&self) -> Option<Packing> {
        match self {
            Self::Sized(_) => None,
            Self::Str(_) => Some(Packing::Str),
            Self::StrList(_) => Some(Packing::StrList),
            Self::List(_) => Some(Packing::List),
        }
    }

    /// The expressions in it.
    pub fn expressions(&self) -> &[E] {
        match self {
            Self::Sized(expression) => std::slice::from_ref(expression),
            Self::List(List::Elements(elements)) => elements,
            _ => &[],
        }
    }
}

impl Emitter {
    /// The code that holds the values of a table's entries, which must all have this `packing`.
    /// Entry `i` has `values[order[i]]`, and several entries may name one value.
    pub fn values<E: Expression>(
        &self,
        values: &[Value<E>],
        order: &[usize],
        packing: Option<Packing>,
    ) -> Result<Storage, ValueError> {
        match packing {
            None => self.sized_values(values, order),
            Some(Packing::List) => self.list_pool(values, order),
            Some(packing) => self.text_pool(values, order, packing),
        }
    }

    fn sized_values<E: Expression>(
        &self,
        values: &[Value<E>],
        order: &[usize],
    ) -> Result<Storage, ValueError> {
        let mut array = Array::new(self.types.value.is_some());
        for &at in order {
            array.push_line(values[at].expressions());
        }
        let value_type = self.types.value.clone().unwrap_or_else(|| quote!(_));
        let (len, section) = (Literal::usize_unsuffixed(order.len()), &self.section);
        let (in_static, array) =
            (self.can_be_static(&value_type, &array)?, array.into_tokens(self));
        // Only a named static may hold values with interior mutability, or name a section.
        let (name, array_type) =
            (quote!(#section static __PERFECT_MAP_VALUES), quote!([#value_type; #len]));
        let (items, reference) = match in_static {
            true => (quote!(#name: #array_type = #array;), quote!(&__PERFECT_MAP_VALUES)),
            false => (TokenStream::new(), quote!(const { &#array })),
        };
        let (is_packed, may_be_mutable) = (false, in_static);
        let array = in_static.then_some([name, array_type, array]);
        Ok(Storage {
            value_type,
            items,
            reference,
            is_packed,
            may_be_mutable,
            known_bytes: 0,
            array,
        })
    }
}

impl Storage {
    /// Has the array of the values go through a `const fn` on its way into the `static`, and says
    /// whether it can. A value that borrows a temporary cannot, as that would no longer live for ever.
    pub(crate) fn pass_through(&mut self, function: &TokenStream) -> bool {
        let Some([name, array_type, array]) =
            self.array.take().filter(|it| !may_borrow(it[2].clone()))
        else {
            return false;
        };
        self.items = quote!(#name: #array_type = { let __values: #array_type = #array; #function(__values) };);
        true
    }
}

/// Whether there is a `&` among the tokens, or a `!`, as a macro may hide one.
fn may_borrow(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => may_borrow(group.stream()),
        other => is_punct(&other, '&') || is_punct(&other, '!'),
    })
}

impl ValueError {
    fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: Span::call_site() }
    }
}
