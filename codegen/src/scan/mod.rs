//! Finding where an expression ends, without parsing it.
//!
//! Values pass through as tokens, which is most of why builds are quick. Brackets are single
//! tokens, so only two things can hide a comma: generic arguments and a closure's parameters. Both
//! are told from the operators `<` and `|` by what stands before them.

use proc_macro2::{Delimiter, Punct, Spacing, TokenTree};

/// What an expression is for, which decides what ends it besides `,`, `;` and `=>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A key also ends at `|`, and at what people write in place of `=>`.
    Key,
    /// A value.
    Value,
    /// The body of a match arm also ends after a block.
    Arm,
}

/// Words after which an operand is still to come.
const PREFIXES: [&str; 19] = [
    "as", "async", "break", "const", "dyn", "else", "extern", "for", "if", "impl", "in", "let",
    "match", "move", "mut", "return", "static", "unsafe", "while",
];
/// Words that start an expression which ends with its block.
const BLOCKS: [&str; 7] = ["const", "for", "if", "loop", "match", "unsafe", "while"];

#[derive(Default)]
struct Scanner {
    /// Whether the last token completed an operand.
    after_operand: bool,
    /// Whether a type is being read, after `as` or `->`.
    in_type: bool,
    in_parameters: bool,
    /// Whether the open angles are those of `for<'a>`.
    in_binder: bool,
    open_angles: usize,
}

/// The number of tokens in the expression that `tokens` start with. If it leaves a `<` or a
/// closure's `|` open, the error is the place of that token.
pub fn expression_len(tokens: &[TokenTree], role: Role) -> Result<usize, usize> {
    // By far the commonest case, and unoptimised macros feel every step.
    if matches!(tokens, [TokenTree::Literal(_), TokenTree::Punct(next), ..]
        if next.as_char() == ',' || is_arrow(&tokens[1..]))
    {
        return Ok(1);
    }
    let ends_with_block = role == Role::Arm && starts_block(tokens);
    let (mut scanner, mut at, mut opened_at) = (Scanner::default(), 0, 0);
    while at < tokens.len() {
        let rest = &tokens[at..];
        if is_arrow(rest) || !scanner.is_nested() && scanner.ends_before(rest, role) {
            break;
        } else if !scanner.is_nested() {
            opened_at = at;
        }
        at += scanner.step(rest);
        if ends_with_block
            && is_block(&rest[0])
            && !scanner.is_nested()
            && !continues(&tokens[at..])
        {
            break;
        }
    }
    if scanner.is_nested() { Err(opened_at) } else { Ok(at) }
}

impl Scanner {
    fn is_nested(&self) -> bool {
        self.open_angles > 0 || self.in_parameters
    }

    fn ends_before(&self, rest: &[TokenTree], role: Role) -> bool {
        let in_key = role == Role::Key && self.after_operand;
        match &rest[0] {
            TokenTree::Punct(punct) => match (punct.as_char(), joined(rest)) {
                (',' | ';', _) => true,
                ('|', _) | ('-', Some('>')) => in_key,
                (sign @ ('=' | ':'), next) => in_key && next != Some(sign),
                _ => false,
            },
            // Two operands in a row have a comma or an arrow missing between them.
            TokenTree::Literal(_) => self.after_operand,
            TokenTree::Ident(word) => in_key && word != "as" && word != "else",
            TokenTree::Group(_) => false,
        }
    }

    /// Reads one token or operator, and returns how many tokens that was.
    fn step(&mut self, rest: &[TokenTree]) -> usize {
        match &rest[0] {
            TokenTree::Punct(punct) => return self.operator(punct, rest),
            TokenTree::Ident(word) => {
                if !self.is_nested() {
                    self.in_type |= word == "as";
                    self.in_binder = word == "for";
                }
                self.after_operand = !PREFIXES.iter().any(|prefix| word == prefix);
            }
            token => {
                self.in_type &= !is_block(token) || self.is_nested();
                self.after_operand = true;
            }
        }
        1
    }

    fn operator(&mut self, punct: &Punct, rest: &[TokenTree]) -> usize {
        let after_operand = std::mem::take(&mut self.after_operand);
        let in_angles = self.open_angles > 0;
        match (punct.as_char(), joined(rest)) {
            (':', Some(':')) => return 2,
            // A lifetime or a label, which leaves an operand still to come.
            ('\'', _) => return rest.len().min(2),
            ('-', Some('>')) => {
                self.in_type |= !self.is_nested();
                return 2;
            }
            ('<', next) if in_angles || next != Some('=') && (self.in_type || !after_operand) => {
                self.open_angles += 1;
            }
            ('>', _) if in_angles => {
                self.open_angles -= 1;
                // After `for<'a>` comes a closure; after other angles, an operator.
                self.after_operand = self.open_angles > 0 || !std::mem::take(&mut self.in_binder);
            }
            _ if in_angles => {}
            (other, _) if self.in_parameters && other != '|' => {}
            ('|', _) if self.in_parameters || !after_operand => {
                (self.in_parameters, self.in_type) = (!self.in_parameters, false);
            }
            ('&' | '*', _) if !after_operand => {}
            ('?', _) => self.after_operand = true,
            (first, second) => {
                self.in_type = false;
                // The second half of `||`, `<<`, `==` or `<=` opens nothing and ends nothing.
                return 1 + usize::from(second == Some(first) || second == Some('='));
            }
        }
        1
    }
}

/// The punctuation that is joined to the first token.
fn joined(tokens: &[TokenTree]) -> Option<char> {
    match tokens {
        [TokenTree::Punct(first), TokenTree::Punct(second), ..]
            if first.spacing() == Spacing::Joint =>
        {
            Some(second.as_char())
        }
        _ => None,
    }
}

fn is_arrow(tokens: &[TokenTree]) -> bool {
    matches!(&tokens[0], TokenTree::Punct(first) if first.as_char() == '=')
        && joined(tokens) == Some('>')
}

fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

fn starts_block(tokens: &[TokenTree]) -> bool {
    match tokens.first() {
        Some(TokenTree::Ident(word)) => BLOCKS.iter().any(|block| word == block),
        Some(TokenTree::Punct(label)) => label.as_char() == '\'',
        first => first.is_some_and(is_block),
    }
}

/// Whether what follows a block belongs to the same expression.
fn continues(rest: &[TokenTree]) -> bool {
    match rest.first() {
        Some(TokenTree::Ident(word)) => word == "else" || word == "as" || word == "in",
        Some(TokenTree::Punct(punct)) => {
            !matches!(punct.as_char(), '-' | '*' | '&' | '#' | '<' | ':' | '|')
        }
        Some(token) => is_block(token),
        None => false,
    }
}

#[cfg(test)]
mod tests;
