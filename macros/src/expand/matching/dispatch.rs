//! The `match` that runs the chosen arm.
//!
//! Usually it matches on the number that the table gave. If an arm binds the subject, it matches on
//! the subject, which therefore moves and lives exactly as in any `match`, and an arm with keys tests
//! the number in a guard:
//!
//! ```text
//! match subject {
//!     _ if matches!(found, Some(0)) && guard => ..,
//!     word if word.is_empty() => ..,
//!     _ if matches!(found, Some(0 | 1 | 2)) => match found { Some(0 | 1) => .., _ => .. },
//!     other => ..,
//! }
//! ```

use super::arms::{Arm, Pattern};
use super::numbering::{Numbering, Ranges};
use super::subject::Subject;
use crate::parse::{expression, is_punct};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

/// The borrow checker takes quadratic memory in the number of guards of a `match` that inspects its
/// subject: 900 MB for 3,000. With more guards than this, the number is tested in them too.
const MAX_GUARDS_ON_NUMBER: usize = 256;

struct Writer<'a> {
    private: TokenStream,
    arms: &'a [Arm<'a>],
    numbering: &'a Numbering,
    /// The variable that holds the subject's number, if it is a key.
    found: Ident,
    /// The variable that borrows the subject until the last guard has run.
    borrow: Ident,
}

pub(super) fn expand(
    krate: &TokenStream,
    subject: &Subject<'_>,
    arms: &[Arm<'_>],
    numbering: &Numbering,
) -> TokenStream {
    let (found, borrow) = (subject.variable("__found"), subject.variable("__borrow"));
    let writer = Writer { private: quote!(#krate::__private), arms, numbering, found, borrow };
    match arms.iter().any(|arm| arm.pattern.binds()) {
        true => writer.with_bindings(subject),
        false => writer.without_bindings(subject),
    }
}

impl Writer<'_> {
    fn without_bindings(&self, subject: &Subject<'_>) -> TokenStream {
        let Self { found, borrow, .. } = self;
        let on_number = || (0..self.arms.len()).map(|at| self.arm_on_number(at, &self.pattern(at)));
        let choice = match self.arms.iter().filter(|arm| arm.entry.guard.is_some()).count() {
            0 => {
                let (number, arms) = (self.look_up(subject, &subject.query()), on_number());
                return quote!(match #number { #(#arms)* });
            }
            // Two patterns of one arm may both match a pair, and its guard would run for each.
            1..=MAX_GUARDS_ON_NUMBER
                if !self.numbering.ranges.as_ref().is_some_and(|it| it.is_paired) =>
            {
                let arms = on_number();
                quote!(match #found { #(#arms)* })
            }
            _ => {
                let arms = self.arms_on_subject(&TokenStream::new());
                quote!(match () { #arms })
            }
        };
        if subject.is_named_place {
            return self.after_lookup(subject, &choice);
        }
        let (query, number) = (subject.query(), self.look_up(subject, &quote!(#borrow)));
        quote!(match #query { #borrow => { let #found = #number; #choice } })
    }

    fn with_bindings(&self, subject: &Subject<'_>) -> TokenStream {
        let Self { private, found, borrow, .. } = self;
        let (place, held) = (&subject.expression, subject.variable("__subject"));
        if subject.is_named_place {
            let query = subject.query();
            let arms = self.arms_on_subject(&quote!(#private::Option::Some(#query)));
            return self.after_lookup(subject, &quote!(match #place { #arms }));
        }
        if subject.is_field && self.arms.iter().all(|arm| arm.pattern != Pattern::Reference) {
            let choice = self.with_bindings(&subject.moved_to(&held));
            return quote!(match #place { #held => #choice });
        }
        // Only a pattern can name a temporary, so the lookup is the guard of an arm that never runs.
        let (number, arms) =
            (self.look_up(subject, &quote!(#held)), self.arms_on_subject(&quote!(#borrow)));
        quote!({
            let (mut #found, mut #borrow) = (#private::Option::None, #private::Option::None);
            match #place {
                ref #held if { #found = #number; #borrow = #private::Option::Some(#held); false } => loop {},
                #arms
            }
        })
    }

    /// Looks up a subject that is a named place, and then makes the `choice`.
    fn after_lookup(&self, subject: &Subject<'_>, choice: &TokenStream) -> TokenStream {
        let Self { found, borrow, .. } = self;
        let (number, borrowed) = (self.look_up(subject, &subject.query()), subject.borrow());
        quote!({ let #found = #number; let #borrow = #borrowed; #choice })
    }

    /// The subject's number, as an `Option`.
    fn look_up(&self, subject: &Subject<'_>, query: &TokenStream) -> TokenStream {
        let (private, table) = (&self.private, self.numbering.table.as_ref());
        let Some(Ranges { key_type, witness, arms, is_paired }) = &self.numbering.ranges else {
            return subject.look_up(table, query);
        };
        let held = subject.query_variable();
        let (single, rank) = (
            subject.look_up(table, &quote!(#held)),
            subject.rank(key_type, witness.as_ref(), &held),
        );
        let segment = quote!(match #rank { #arms });
        let number = match (table, is_paired) {
            (None, _) => segment,
            (_, true) => quote!((#single.unwrap_or(!0), #segment)),
            (_, false) => quote!(match #single {
                #private::Option::Some(__number) => *__number,
                #private::Option::None => #segment,
            }),
        };
        quote!(match #query { #held => #private::Option::Some(#number) })
    }

    /// The pattern of the arm at this position, in a `match` on the number.
    fn pattern(&self, at: usize) -> TokenStream {
        match self.arms[at].pattern {
            Pattern::Keys => self.pattern_of_any(&[at]),
            _ => expression(&self.arms[at].entry.keys[0]),
        }
    }

    /// The pattern of the numbers of all these arms.
    fn pattern_of_any(&self, arms: &[usize]) -> TokenStream {
        let (private, numbers) =
            (&self.private, arms.iter().flat_map(|&at| &self.numbering.patterns[at]));
        quote!(#private::Option::Some(#(#numbers)|*))
    }

    fn arm_on_number(&self, at: usize, pattern: &TokenStream) -> TokenStream {
        self.arm(at, pattern, None)
    }

    /// The arms of a `match` on the subject. `query` is an `Option` of the subject as a query.
    fn arms_on_subject(&self, query: &TokenStream) -> TokenStream {
        let found = &self.found;
        let is_plain = |at: usize| {
            self.arms[at].pattern == Pattern::Keys && self.arms[at].entry.guard.is_none()
        };
        let positions: Vec<_> = (0..self.arms.len()).collect();
        let write_run = |run: &[usize]| {
            let (&last, others) = run.split_last().expect("a run is not empty");
            let Arm { pattern, entry } = &self.arms[last];
            match (pattern, entry.keys.first().map(|key| &key[..])) {
                (Pattern::Keys, _) | (_, None) => {
                    let numbers = self.pattern_of_any(run);
                    let test = quote!(match #found { #numbers => true, _ => false });
                    if others.is_empty() {
                        return self.arm(last, &quote!(_), Some(test));
                    }
                    let others = others.iter().map(|&at| self.arm_on_number(at, &self.pattern(at)));
                    let last = self.arm_on_number(last, &quote!(_));
                    quote!(_ if #test => match #found { #(#others)* #last },)
                }
                (Pattern::UnusedName, Some([TokenTree::Ident(name)])) => {
                    self.arm(last, &quote!(_), Some(self.equals_any_constant(name, query)))
                }
                (Pattern::StrictBinding, Some([name])) => self.arm(last, &quote!(#name @ _), None),
                (_, Some(pattern)) => self.arm(last, &expression(pattern), None),
            }
        };
        positions
            .chunk_by(|&left, &right| is_plain(left) && is_plain(right))
            .map(write_run)
            .collect()
    }

    /// The arm at this position, with this `pattern`, and with any `test` before its own guard.
    fn arm(&self, at: usize, pattern: &TokenStream, test: Option<TokenStream>) -> TokenStream {
        let (entry, borrow) = (self.arms[at].entry, &self.borrow);
        // As the borrow is used after the guard, the guard cannot change the subject.
        let guard =
            entry.guard.map(operand).map(|guard| quote!(#guard && { let _copy = #borrow; true }));
        let conditions: Vec<_> =
            test.map(|test| quote!((#test))).into_iter().chain(guard).collect();
        let keyword = (!conditions.is_empty()).then(|| quote!(if));
        let (lints, value) = (&entry.lints, expression(entry.value));
        quote!(#(#[#lints])* #pattern #keyword #(#conditions)&&* => #value,)
    }

    /// A test that is true unless `name` is a constant that differs from the subject.
    ///
    /// The `use` imports every meaning of the name. One is always the enum, so it cannot fail. If
    /// another is a value, that shadows the unit struct. With this span, it sees no local variables.
    fn equals_any_constant(&self, name: &Ident, query: &TokenStream) -> TokenStream {
        let (private, mut name) = (&self.private, name.clone());
        name.set_span(Span::mixed_site());
        quote!({
            use #private::NotConstant as _;
            struct __Name;
            let __named = { enum #name {} use #name as __Name; #private::Named(__Name) };
            __named.__matches(#query)
        })
    }
}

/// A guard as an operand of `&&`. A chain with `let` needs no parentheses, and allows none.
fn operand(guard: &[TokenTree]) -> TokenStream {
    let has_let =
        guard.iter().any(|token| matches!(token, TokenTree::Ident(word) if word == "let"));
    let has_or = guard.windows(2).any(|pair| pair.iter().all(|token| is_punct(token, '|')));
    let guard = expression(guard);
    if has_let && !has_or { guard } else { quote!((#guard)) }
}
