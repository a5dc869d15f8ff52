//! Which values of a range map are one value. Its table is small only if those are few.
//!
//! Values are one if they are written alike, and are made of literals, names and constructors. A
//! call, such as `AtomicU32::new(0)`, may mean a counter of its own, so each stays apart.

use super::{Array, Expression, List, Storage, Value};
use crate::emit::Emitter;
use crate::scan::is_punct;
use proc_macro2::{Delimiter, TokenTree};
use quote::quote;
use std::collections::HashMap;
use std::fmt::Write;

/// For each value, the position of the first that is written alike.
pub struct Sharing(Vec<usize>);

impl Sharing {
    /// Compares the values.
    pub fn new<E: Expression>(values: &[Value<E>]) -> Self {
        let mut firsts = HashMap::new();
        let first = |(at, value)| spelling(value).map_or(at, |it| *firsts.entry(it).or_insert(at));
        Self(values.iter().enumerate().map(first).collect())
    }

    /// The position of the value that stands for this one. A set has none, so its ranges all get 0.
    pub fn first_alike(&self, position: usize) -> usize {
        self.0.get(position).copied().unwrap_or(0)
    }

    /// Adds a check that no value which stands for several has interior mutability, as a name may
    /// be that of a constant atomic. The compiler refuses a constant reference to such a value.
    pub fn checked<E: Expression>(
        &self,
        emitter: &Emitter,
        values: &[Value<E>],
        mut storage: Storage,
    ) -> Storage {
        let (mut shared, mut is_seen, mut count) = (Array::new(true), vec![false; values.len()], 0);
        for (at, &first) in self.0.iter().enumerate().filter(|_| storage.may_be_mutable) {
            if at != first && !std::mem::replace(&mut is_seen[first], true) {
                for expression in
                    values[first].expressions().iter().filter(|it| may_be_mutable(*it))
                {
                    shared.push_line(std::slice::from_ref(expression));
                    count += 1;
                }
            }
        }
        if count > 0 {
            let (value_type, shared) = (&storage.value_type, shared.into_tokens(emitter));
            let slice = if storage.is_packed { value_type.clone() } else { quote!([#value_type]) };
            storage.items.extend(quote!(const _: &#slice = &#shared;));
        }
        storage
    }
}

fn may_be_mutable(expression: &impl Expression) -> bool {
    let is_reference = |tokens: &[TokenTree]| tokens.first().is_some_and(|it| is_punct(it, '&'));
    !expression.write_literals(&mut String::new())
        && !expression.bare_tokens().is_some_and(|tokens| is_reference(&tokens))
}

/// What a value has in common with those that are one with it, unless it stays apart.
fn spelling<E: Expression>(value: &Value<E>) -> Option<String> {
    let mut spelling = String::new();
    match value {
        Value::Str(text) | Value::StrList(text) => spelling.push_str(text),
        Value::List(List::Bytes(bytes) | List::Numbers(bytes)) => {
            write!(spelling, "{bytes:?}").ok()?
        }
        _ => {
            for expression in value.expressions() {
                write_constructors(&expression.bare_tokens()?, &mut spelling)?;
            }
        }
    }
    Some(spelling)
}

/// Writes tokens out with all their brackets. It fails on a call, a macro and a block, and on
/// `$crate`, of which two may mean different crates.
pub(crate) fn write_constructors(tokens: &[TokenTree], spelling: &mut String) -> Option<()> {
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            let text = token.to_string();
            spelling.extend([Some(&*text).filter(|&it| it != "!" && it != "$crate")?, " "]);
            continue;
        };
        let (is_constructor, is_operand) = match tokens[..at].last() {
            Some(TokenTree::Ident(name)) => {
                (name.to_string().starts_with(char::is_uppercase), false)
            }
            Some(before @ TokenTree::Punct(_)) => (false, !is_punct(before, '>')),
            before => (false, before.is_none()),
        };
        spelling.push(match group.delimiter() {
            Delimiter::Bracket => '[',
            Delimiter::Brace if is_constructor => '{',
            Delimiter::Parenthesis if is_constructor || is_operand => '(',
            Delimiter::None => '(',
            _ => return None,
        });
        write_constructors(&Vec::from_iter(group.stream()), spelling)?;
    }
    spelling.push(')');
    Some(())
}
