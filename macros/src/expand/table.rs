//! Checking the keys, and having their table built: here if all are literals, and otherwise by the
//! compiler.

use crate::literal;
use crate::parse::{Entry, Input, expression};
use crate::report::{Error, Report};
use perfect_map_codegen::internal::{ConstantKey, Emitter, KeyList, MAX_CONSTANT_KEYS};
use perfect_map_codegen::{Case, Error as Problem, Family};
use proc_macro2::{Punct, Spacing, Span, TokenStream, TokenTree};

/// Appends the value of the entry with this number.
type WriteValue<'a> = &'a dyn Fn(usize, &mut Vec<TokenTree>);

/// A key as it was written.
struct Written<'a> {
    tokens: &'a [TokenTree],
    entry: usize,
}

/// The expression of the collection, unless something is reported.
pub(super) fn expand(
    krate: &TokenStream,
    input: &Input<'_>,
    entries: &[Entry<'_>],
    write_value: WriteValue<'_>,
    report: &mut Report,
) -> Option<TokenStream> {
    let emitter = Emitter {
        krate: krate.clone(),
        options: input.options,
        types: input.types.clone(),
        section: input.section.clone(),
    };
    let count = entries.iter().map(|entry| entry.keys.len()).sum();
    let list =
        KeyList::new(input.options, count).map_err(|problem| Error::new(&[], problem.problem()));
    let mut list = report.take(list)?;

    let declared = input.types.key.as_ref().map(TokenStream::to_string).unwrap_or_default();
    let (mut keys, mut literals, mut constant) =
        (Vec::with_capacity(count), Vec::with_capacity(count), None);
    for (entry, Entry { keys: alternatives, .. }) in entries.iter().enumerate() {
        for tokens in alternatives {
            let Some(value) = report.take(literal::key(tokens, &declared)) else { continue };
            match value.as_ref().map_or(Ok(()), |key| list.push(key)) {
                Ok(()) => {
                    keys.push(Written { tokens, entry });
                    match value {
                        Some(key) => literals.push(key),
                        None => constant = constant.or(Some(&tokens[..])),
                    }
                }
                Err(problem @ Problem::NoCase) => {
                    return report.take(Err(Error::new(input.case_option, problem.problem())));
                }
                Err(problem) => report.push(Error::new(tokens, problem.problem())),
            }
        }
    }
    if let Some(constant) = constant {
        let key_type = report.take(check_constants(input, constant, keys.len()))?;
        let constant =
            |key: &Written<'_>| ConstantKey { tokens: expression(key.tokens), span: key.span() };
        let constants: Vec<_> = keys.iter().map(constant).collect();
        return Some(emitter.constant(key_type, &constants, values(keys.iter(), write_value)));
    }

    let built = list.build(&literals);
    let built = built.map_err(|problems| explain(problems, input, &keys, report)).ok()?;
    let in_order = built.positions.iter().map(|&position| &keys[position as usize]);
    Some(
        emitter.literal(&list, &built, values(in_order, write_value), &|position| {
            keys[position].span()
        }),
    )
}

impl Written<'_> {
    /// The place of the key's last token: of the digits in `-1`, and of the name in a path.
    fn span(&self) -> Span {
        self.tokens.last().map_or_else(Span::call_site, TokenTree::span)
    }
}

fn values<'a>(
    keys: impl ExactSizeIterator<Item = &'a Written<'a>>,
    write_value: WriteValue<'_>,
) -> TokenStream {
    let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
    let mut tokens = Vec::with_capacity(2 * keys.len());
    for key in keys {
        write_value(key.entry, &mut tokens);
        tokens.push(comma.clone());
    }
    tokens.into_iter().collect()
}

/// The key type, if the compiler can build a table of these keys.
fn check_constants<'a>(
    input: &'a Input<'_>,
    constant: &[TokenTree],
    count: usize,
) -> Result<&'a TokenStream, Error> {
    if input.options.case == Case::IgnoreUnicode {
        let problem =
            "`ignore_case` needs literal keys; write this one out, or use `ignore_ascii_case`";
        return Err(Error::new(constant, problem));
    }
    let (limit, table) = match input.options.family {
        // These take a step for each bit of a fingerprint, which the compiler is slow to evaluate.
        Family::DotProduct | Family::BinaryMatrix => {
            (MAX_CONSTANT_KEYS / 4, "table of this family")
        }
        _ => (MAX_CONSTANT_KEYS, "table"),
    };
    if count > limit {
        let problem = format!(
            "a {table} with a constant key takes {limit} keys, and this has {count}; write all of them as literals, or use a build script"
        );
        return Err(Error::new(constant, problem));
    }
    input.types.key.as_ref().ok_or_else(|| {
        let is_map = input.subject.is_none() && input.options.collection.has_values();
        let header = if is_map { "<K, V>" } else { "<K>" };
        let problem = format!("a key that is not a literal needs its type written out; put a `{header}` header before the first entry");
        Error::new(constant, problem)
    })
}

fn explain(problems: Vec<Problem>, input: &Input<'_>, keys: &[Written<'_>], report: &mut Report) {
    for problem in problems {
        match &problem {
            &Problem::Duplicate { first, second, .. } => {
                report.duplicate(&problem.problem(), keys[first].span(), keys[second].span());
            }
            Problem::NoUnicode => report.push(Error::new(input.case_option, problem.problem())),
            _ => report.push(Error::new(&[], problem.problem())),
        }
    }
}
