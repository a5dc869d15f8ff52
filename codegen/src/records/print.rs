//! Items as text that can be read and checked in: a line for each item, attribute and statement.

use perfect_map_emitter::internal::{Code, is_punct};
use proc_macro2::{Delimiter, Group, Spacing, TokenTree};
use std::fmt::{self, Write};

/// The words that are followed by a space, even before a path or a bracket.
const KEYWORDS: [&str; 8] = ["as", "const", "dyn", "for", "impl", "let", "match", "mut"];

pub(super) fn items(code: &Code, out: &mut dyn Write) -> fmt::Result {
    Printer { code, out, depth: 0 }.lines(&Vec::from_iter(code.frame.clone()))
}

struct Printer<'a> {
    code: &'a Code,
    out: &'a mut dyn Write,
    depth: usize,
}

impl Printer<'_> {
    /// Writes items or statements. A blank line sets items apart, but not those in a function.
    fn lines(&mut self, mut tokens: &[TokenTree]) -> fmt::Result {
        while !tokens.is_empty() {
            let (line, rest) = tokens.split_at(line_len(tokens));
            if self.depth == 0 && !is_punct(&line[0], '#') {
                // Formatting a checked-in file would make it differ from what is generated.
                self.out.write_str("#[rustfmt::skip]\n")?;
            }
            self.indent()?;
            match doc_comment(line) {
                Some(text) => write!(self.out, "///{text}")?,
                None => self.tokens(line)?,
            }
            let is_set_apart = self.depth < 2 && !rest.is_empty() && !is_punct(&line[0], '#');
            self.out.write_str(if is_set_apart { "\n\n" } else { "\n" })?;
            tokens = rest;
        }
        Ok(())
    }

    fn tokens(&mut self, tokens: &[TokenTree]) -> fmt::Result {
        for (at, token) in tokens.iter().enumerate() {
            self.out.write_str(if has_space(&tokens[..at], &tokens[at..]) { " " } else { "" })?;
            match token {
                TokenTree::Group(group) => self.group(group, starts_item(tokens))?,
                TokenTree::Ident(word) => match self.code.part(word) {
                    Some(part) => crate::print::part(self.code, part, self.out)?,
                    None => write!(self.out, "{word}")?,
                },
                other => write!(self.out, "{other}")?,
            }
        }
        Ok(())
    }

    fn group(&mut self, group: &Group, is_in_item: bool) -> fmt::Result {
        let inside = Vec::from_iter(group.stream());
        let (open, close) = match group.delimiter() {
            Delimiter::Brace if is_in_item || line_len(&inside) < inside.len() => {
                self.out.write_str("{\n")?;
                self.depth += 1;
                self.lines(&inside)?;
                self.depth -= 1;
                self.indent()?;
                return self.out.write_char('}');
            }
            Delimiter::Brace => ("{ ", " }"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::Parenthesis => ("(", ")"),
            Delimiter::None => ("", ""),
        };
        self.out.write_str(open)?;
        self.tokens(&inside)?;
        self.out.write_str(close)
    }

    fn indent(&mut self) -> fmt::Result {
        write!(self.out, "{:1$}", "", 4 * self.depth)
    }
}

/// The number of tokens in the attribute, the item or the statement that these start with.
fn line_len(tokens: &[TokenTree]) -> usize {
    if matches!(tokens, [hash, TokenTree::Group(_), ..] if is_punct(hash, '#')) {
        return 2;
    }
    let ends = |at: &usize| match &tokens[*at] {
        TokenTree::Group(body) => {
            body.delimiter() == Delimiter::Brace && starts_item(&tokens[..*at])
        }
        other => is_punct(other, ';'),
    };
    (0..tokens.len()).find(ends).map_or(tokens.len(), |at| at + 1)
}

/// Whether these start a struct, an impl or a function, which has a body in braces.
fn starts_item(tokens: &[TokenTree]) -> bool {
    let mut head = tokens.iter().take_while(|token| !matches!(token, TokenTree::Punct(_)));
    head.any(|token| matches!(token, TokenTree::Ident(word) if word == "struct" || word == "impl" || word == "fn"))
}

/// The text of `#[doc = " text"]`, if it needs no escape.
fn doc_comment(line: &[TokenTree]) -> Option<String> {
    let [_, TokenTree::Group(brackets)] = line else { return None };
    let [TokenTree::Ident(name), _, TokenTree::Literal(literal)] =
        &Vec::from_iter(brackets.stream())[..]
    else {
        return None;
    };
    let literal = literal.to_string();
    let text = literal.strip_prefix('"')?.strip_suffix('"')?;
    let is_plain = (text.is_empty() || text.starts_with(' ')) && !text.contains(['\\', '\n', '\r']);
    (name == "doc" && is_plain).then(|| text.into())
}

/// Whether a space goes between these. It is left out only where the tokens stay apart without it.
fn has_space(before: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_any = |token: &TokenTree, marks: &str| marks.chars().any(|mark| is_punct(token, mark));
    let is_joint = |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if mark.spacing() == Spacing::Joint);
    let is_word = |token: &TokenTree| !matches!(token, TokenTree::Punct(_));
    let starts_path = is_joint(&after[0]) && is_punct(&after[0], ':');
    match (before, &after[0]) {
        ([], _) => false,
        ([.., last], _) if is_joint(last) => false,
        ([.., first, second], next) if is_joint(first) && is_punct(second, ':') => {
            !is_word(next) && !is_punct(next, '<')
        }
        ([.., first, second], _)
            if is_joint(first)
                && (is_punct(second, '>') && is_any(first, "-=") || is_punct(first, '\'')) =>
        {
            !is_any(&after[0], ",>") || is_punct(second, '>')
        }
        (_, next) if is_any(next, ",;") => false,
        ([.., TokenTree::Ident(word)], _) if KEYWORDS.iter().any(|keyword| word == keyword) => true,
        (_, TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace => true,
        ([.., last], next) if is_any(last, "#!&*.<") => {
            !(is_word(next) || starts_path || is_any(next, "'&"))
                || is_punct(last, '&') && is_punct(next, '&')
        }
        ([.., last], TokenTree::Group(_)) => !is_word(last) && !is_punct(last, '>'),
        ([.., last], next) => !((is_word(last) || is_punct(last, '>')) && is_any(next, ".:<>!")),
    }
}
