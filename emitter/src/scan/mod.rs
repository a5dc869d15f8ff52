//! Finding where an expression ends, without parsing it.
//!
//! Values pass through as tokens. Parsing them would need the `full` feature of `syn`, and with
//! 100,000 entries would take most of the build, since macros are compiled without optimisation.
//!
//! A pair of brackets is a single token, so only generic arguments, a closure's parameters and a
//! pattern can hold a comma that does not end the expression. The token before a `<` or a `|` shows
//! whether it opens one of these or is an operator, and `skip` steps over all three. An arm may also
//! end with a block, so the scanner counts each `if`, `while`, `for` and `match` whose block is still
//! to come. The tests in `differential` compare all this with `syn`.

mod forwarded;
mod skip;
mod token;

pub use forwarded::write_expression;
pub(crate) use token::is_prefix;
pub use token::{is_punct, ungrouped};

use proc_macro2::{Delimiter, TokenTree};
use token::{is_arrow, is_block, is_group, is_lifetime, joined, word};

/// What an expression is for, which decides what ends it besides `,`, `;` and `=>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A key also ends at `|`, at a guard, and at what people write in place of `=>`.
    Key,
    /// A value.
    Value,
    /// The body of a match arm also ends after a block, if it starts like a statement.
    Arm,
}

/// What the tokens so far ended with.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Last {
    /// Something that an operand must follow.
    #[default]
    Operator,
    /// `..` or `break`, which an operand may follow.
    OpenEnd,
    /// A name, which in a type may have generic arguments.
    Name,
    /// Any other operand.
    Operand,
}

#[derive(Default)]
struct Scanner {
    last: Last,
    /// Whether the type after an `as` is being read.
    in_type: bool,
    /// How many of `if`, `while`, `for` and `match` have yet to reach their block.
    pending_blocks: usize,
}

/// The number of tokens in the expression that `tokens` start with. If it leaves a `<`, a `let`, a
/// `for` or a closure's `|` open, the error is the place of that token.
pub fn expression_len(tokens: &[TokenTree], role: Role) -> Result<usize, usize> {
    // By far the commonest case, and as macros run unoptimised, the shortcut saves much.
    if matches!(tokens, [TokenTree::Literal(_), TokenTree::Punct(next), ..]
        if next.as_char() == ',' || is_arrow(&tokens[1..]))
    {
        return Ok(1);
    }
    let mut is_statement = role == Role::Arm && starts_statement(tokens);
    let (mut scanner, mut at) = (Scanner::default(), 0);
    while at < tokens.len() && !scanner.ends_before(&tokens[at..], role) {
        let first = &tokens[at];
        at += scanner.step(&tokens[at..]).ok_or(at)?;
        let next = &tokens[at..];
        if is_statement && scanner.pending_blocks == 0 && is_block(first) && word(next) != "else" {
            if !continues(next, at == 1 && is_group(first, Delimiter::None)) {
                break;
            }
            is_statement = false;
        }
    }
    Ok(at)
}

impl Scanner {
    fn after_operand(&self) -> bool {
        matches!(self.last, Last::Name | Last::Operand)
    }

    fn ends_before(&self, rest: &[TokenTree], role: Role) -> bool {
        let in_key = role == Role::Key && self.after_operand();
        match &rest[0] {
            // As in a pattern, a range with an open end may have an alternative or a guard.
            next if role == Role::Key
                && self.last == Last::OpenEnd
                && (is_punct(next, '|') || word(rest) == "if") =>
            {
                true
            }
            TokenTree::Punct(punct) => match (punct.as_char(), joined(rest)) {
                (',' | ';', _) | ('=', Some('>')) => true,
                ('|', _) | ('-', Some('>')) => in_key && self.pending_blocks == 0,
                (sign @ ('=' | ':'), next) => in_key && next != Some(sign),
                ('#', _) => self.after_operand(),
                _ => false,
            },
            // Two operands in a row have a comma or an arrow missing between them.
            TokenTree::Literal(_) => self.after_operand(),
            TokenTree::Ident(_) => {
                self.after_operand() && !matches!(&*word(rest), "as" | "else" | "fn")
            }
            TokenTree::Group(_) => false,
        }
    }

    /// Reads what comes next, and returns how many tokens that was, unless it is left open.
    fn step(&mut self, rest: &[TokenTree]) -> Option<usize> {
        match &rest[0] {
            TokenTree::Punct(punct) => return self.operator(punct.as_char(), rest),
            TokenTree::Ident(word) => return self.word(&word.to_string(), rest),
            label if is_lifetime(label) => return Some(1),
            // A block where an operand is due is that operand, as in `if unsafe { a } { b }`.
            block if self.last != Last::Operator && is_block(block) => {
                (self.pending_blocks, self.in_type) =
                    (self.pending_blocks.saturating_sub(1), false);
            }
            _ => {}
        }
        self.last = Last::Operand;
        Some(1)
    }

    fn word(&mut self, word: &str, rest: &[TokenTree]) -> Option<usize> {
        self.last = match word {
            "break" => Last::OpenEnd,
            "_" => Last::Operand,
            _ if is_prefix(word) => Last::Operator,
            _ => Last::Name,
        };
        match word {
            "for" if starts_binder(rest) => return Some(1 + skip::angles(&rest[1..])?),
            "for" => {
                self.pending_blocks += 1;
                return skip::pattern(rest);
            }
            "let" => return skip::pattern(rest),
            // These are keywords only in `&raw const`, `&raw mut` and `gen move`.
            "raw" | "gen" if matches!(&*self::word(&rest[1..]), "const" | "mut" | "move") => {
                self.last = Last::Operator;
            }
            "if" | "while" | "match" => self.pending_blocks += 1,
            "as" => self.in_type = true,
            _ => {}
        }
        Some(1)
    }

    fn operator(&mut self, mark: char, rest: &[TokenTree]) -> Option<usize> {
        let (after_operand, next) = (self.after_operand(), joined(rest));
        let takes_arguments = !after_operand || self.in_type && self.last == Last::Name;
        let (last, len) = match (mark, next) {
            // A label, a lifetime or an attribute changes nothing.
            ('\'' | '#', _) => (self.last, rest.len().min(2)),
            (':', Some(':')) | ('-', Some('>')) => (Last::Operator, 2),
            ('<', Some('<')) if joined(&rest[1..]) == Some('=') => {
                self.in_type = false;
                (Last::Operator, 3)
            }
            ('<', _) if takes_arguments && next != Some('=') => {
                (Last::Operand, skip::angles(rest)?)
            }
            ('|', _) if !after_operand && next != Some('=') => {
                (Last::Operator, skip::closure_head(rest)?)
            }
            ('&' | '*', _) if !after_operand => (Last::Operator, 1),
            ('!', _) if !after_operand && self.in_type => (Last::Operand, 1),
            ('?', _) => (Last::Operand, 1),
            _ => {
                self.in_type = false;
                let last =
                    if (mark, next) == ('.', Some('.')) { Last::OpenEnd } else { Last::Operator };
                // The second half of `||`, `<<`, `==` or `<=` opens nothing and ends nothing.
                (last, 1 + usize::from(next == Some(mark) || next == Some('=')))
            }
        };
        self.last = last;
        Some(len)
    }
}

/// Whether a `for` is that of `for<'a>`, and no loop.
fn starts_binder(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [_, open, next, ..] if is_punct(open, '<')
        && (is_punct(next, '\'') || is_punct(next, '>') || is_lifetime(next)))
}

/// Whether an expression starts with one that needs no `;` to be a statement.
fn starts_statement(mut tokens: &[TokenTree]) -> bool {
    while matches!(tokens, [hash, _, ..] if is_punct(hash, '#')) {
        tokens = &tokens[2..];
    }
    match (&*word(tokens), tokens) {
        ("for", _) => !starts_binder(tokens),
        ("const" | "if" | "loop" | "match" | "unsafe" | "while", _) => true,
        (_, [first, ..]) => is_punct(first, '\'') || is_lifetime(first) || is_block(first),
        _ => false,
    }
}

/// Whether what follows the block of a statement belongs to the same arm. In a `match`, only `.`
/// and `?` do. The compiler best explains the operators that start no key, and a block that
/// `is_forwarded` may be an operand.
fn continues(rest: &[TokenTree], is_forwarded: bool) -> bool {
    match rest.first() {
        Some(TokenTree::Punct(punct)) => match punct.as_char() {
            '.' => joined(rest) != Some('.'),
            '-' | '*' | '&' | '|' | '<' | '!' => is_forwarded,
            mark => matches!(mark, '?' | '+' | '/' | '%' | '^' | '=' | '>'),
        },
        _ => word(rest) == "as",
    }
}

#[cfg(test)]
mod differential;
#[cfg(test)]
mod tests;
