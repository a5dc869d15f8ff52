//! A whole lexer for SQLite's dialect of SQL: `cargo run --example sql -- [STATEMENTS]`.
//!
//! `Lexeme::scan` finds where a word ends, `lookup` says whether it is a keyword, and `lookup_prefix`
//! takes the longest operator.

use perfect_map::{ByteSet, Keyword, Keywords, Lexeme};
use std::process::ExitCode;

#[derive(Debug, PartialEq)]
enum Token<'a> {
    Keyword(Keyword),
    Operator(Operator),
    /// With any quotes or brackets around it.
    Name(&'a str),
    Parameter(&'a str),
    Number(&'a str),
    Text(&'a str),
    Blob(&'a str),
}

#[derive(Debug, PartialEq, Keyword)]
#[keyword(rename_all = "SCREAMING_SNAKE_CASE", ignore_ascii_case, display)]
#[rustfmt::skip]
enum Keyword {
    Abort, Action, Add, After, All, Alter, Always, Analyze, And, As, Asc, Attach, Autoincrement,
    Before, Begin, Between, By, Cascade, Case, Cast, Check, Collate, Column, Commit, Conflict,
    Constraint, Create, Cross, Current, CurrentDate, CurrentTime, CurrentTimestamp, Database,
    Default, Deferrable, Deferred, Delete, Desc, Detach, Distinct, Do, Drop, Each, Else, End,
    Escape, Except, Exclude, Exclusive, Exists, Explain, Fail, Filter, First, Following, For,
    Foreign, From, Full, Generated, Glob, Group, Groups, Having, If, Ignore, Immediate, In, Index,
    Indexed, Initially, Inner, Insert, Instead, Intersect, Into, Is, Isnull, Join, Key, Last, Left,
    Like, Limit, Match, Materialized, Natural, No, Not, Nothing, Notnull, Null, Nulls, Of, Offset,
    On, Or, Order, Others, Outer, Over, Partition, Plan, Pragma, Preceding, Primary, Query, Raise,
    Range, Recursive, References, Regexp, Reindex, Release, Rename, Replace, Restrict, Returning,
    Right, Rollback, Row, Rows, Savepoint, Select, Set, Table, Temp, Temporary, Then, Ties, To,
    Transaction, Trigger, Unbounded, Union, Unique, Update, Using, Vacuum, Values, View, Virtual,
    When, Where, Window, With, Without,
}

#[derive(Debug, PartialEq, Keyword)]
#[keyword(display)]
#[rustfmt::skip]
enum Operator {
    #[keyword(rename = "(")] Open,
    #[keyword(rename = ")")] Close,
    #[keyword(rename = ",")] Comma,
    #[keyword(rename = ";")] Semicolon,
    #[keyword(rename = ".")] Dot,
    #[keyword(rename = "+")] Plus,
    #[keyword(rename = "-")] Minus,
    #[keyword(rename = "*")] Star,
    #[keyword(rename = "/")] Slash,
    #[keyword(rename = "%")] Percent,
    #[keyword(rename = "&")] BitAnd,
    #[keyword(rename = "|")] BitOr,
    #[keyword(rename = "~")] BitNot,
    #[keyword(rename = "<<")] ShiftLeft,
    #[keyword(rename = ">>")] ShiftRight,
    #[keyword(rename = "||")] Concatenate,
    #[keyword(rename = "->")] ExtractJson,
    #[keyword(rename = "->>")] ExtractValue,
    #[keyword(rename = "<")] Less,
    #[keyword(rename = "<=")] LessOrEqual,
    #[keyword(rename = ">")] Greater,
    #[keyword(rename = ">=")] GreaterOrEqual,
    #[keyword(rename = "=", alias = "==")] Equal,
    #[keyword(rename = "<>", alias = "!=")] NotEqual,
}

/// It holds every byte beyond ASCII, so a name never ends inside a character.
const NAME: ByteSet = ByteSet::WORD.with(b'$').with_range(0x80, 0xff);
const DIGITS: ByteSet = ByteSet::EMPTY.with_range(b'0', b'9');
const HEX_DIGITS: ByteSet = DIGITS.with_range(b'A', b'F').with_range(b'a', b'f');

fn main() -> ExitCode {
    let example = "select name, 'it''s' From users WHERE age >= 18 and tags->>0 != :tag; -- adults";
    let source = std::env::args().nth(1).unwrap_or(example.into());
    let tokens = match tokenize(&source) {
        Ok(tokens) => tokens,
        Err(rest) => {
            eprintln!("no token starts at `{rest}`; close the quote, or mend what stands there");
            return ExitCode::FAILURE;
        }
    };
    for token in tokens {
        match token {
            Token::Keyword(keyword) => println!("keyword   {keyword}"),
            Token::Operator(operator) => println!("operator  {operator}"),
            Token::Name(name) => println!("name      {name}"),
            Token::Parameter(name) => println!("parameter {name}"),
            Token::Number(number) => println!("number    {number}"),
            Token::Text(text) => println!("text      {text}"),
            Token::Blob(blob) => println!("blob      {blob}"),
        }
    }
    ExitCode::SUCCESS
}

/// The tokens, or the rest of the source from where none starts.
fn tokenize(source: &str) -> Result<Vec<Token<'_>>, &str> {
    let (mut tokens, mut rest) = (Vec::new(), skip_blanks_and_comments(source));
    while !rest.is_empty() {
        let (len, token) = first_token(rest).ok_or(rest)?;
        tokens.push(token);
        rest = skip_blanks_and_comments(&rest[len..]);
    }
    Ok(tokens)
}

/// A comment that is not closed takes all the rest.
fn skip_blanks_and_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_ascii_start();
        let closing = match text.as_bytes() {
            [b'-', b'-', ..] => "\n",
            [b'/', b'*', ..] => "*/",
            _ => return text,
        };
        text = text[2..].split_once(closing).map_or("", |(_, rest)| rest);
    }
}

/// The length of the token that `text` starts with, and that token.
fn first_token<'a>(text: &'a str) -> Option<(usize, Token<'a>)> {
    let (len, token): (usize, fn(&'a str) -> Token<'a>) = match text.as_bytes() {
        [b'X' | b'x', b'\'', ..] => (blob_len(text)?, Token::Blob),
        [b'A'..=b'Z' | b'a'..=b'z' | b'_' | 0x80.., ..] => {
            let word = Lexeme::scan(text, 0, NAME);
            let name = Token::Name(&text[..word.len()]);
            return Some((word.len(), Keyword::lookup(word).map_or(name, Token::Keyword)));
        }
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (number_len(text)?, Token::Number),
        [b'\'', ..] => (quoted_len(text, '\'')?, Token::Text),
        [quote @ (b'"' | b'`'), ..] => (quoted_len(text, char::from(*quote))?, Token::Name),
        [b'[', ..] => (text.find(']')? + 1, Token::Name),
        [b'?', ..] => (run_end(text, 1, DIGITS), Token::Parameter),
        [b':' | b'@' | b'$', next, ..] if NAME.contains(*next) => {
            (run_end(text, 1, NAME), Token::Parameter)
        }
        _ => return Operator::lookup_prefix(text).map(|(len, it)| (len, Token::Operator(it))),
    };
    Some((len, token(&text[..len])))
}

/// Where the run of bytes of `set` that starts at `start` ends.
#[inline(always)]
fn run_end(text: &str, start: usize, set: ByteSet) -> usize {
    start + Lexeme::scan(text, start, set).len()
}

/// Inside quotes, a quote is written twice.
fn quoted_len(text: &str, quote: char) -> Option<usize> {
    let mut end = 0;
    while text[end..].starts_with(quote) {
        end += text[end + 1..].find(quote)? + 2;
    }
    Some(end)
}

/// A blob has two digits for each byte: `x'00ff'`.
fn blob_len(text: &str) -> Option<usize> {
    let end = run_end(text, 2, HEX_DIGITS);
    (end % 2 == 0 && text[end..].starts_with('\'')).then_some(end + 1)
}

/// A number is hexadecimal, or decimal with any fraction and exponent. No name may touch it.
fn number_len(text: &str) -> Option<usize> {
    let mut end = run_end(text, 0, DIGITS);
    if matches!(text.as_bytes(), [b'0', b'X' | b'x', digit, ..] if HEX_DIGITS.contains(*digit)) {
        end = run_end(text, 2, HEX_DIGITS);
    } else {
        if text[end..].starts_with('.') {
            end = run_end(text, end + 1, DIGITS);
        }
        if let [b'E' | b'e', b'0'..=b'9', ..] | [b'E' | b'e', b'+' | b'-', b'0'..=b'9', ..] =
            text.as_bytes()[end..]
        {
            end = run_end(text, end + 2, DIGITS);
        }
    }
    Lexeme::scan(text, end, NAME).is_empty().then_some(end)
}

#[cfg(test)]
mod tests {
    use super::{Keyword, Keywords, Operator, Token, tokenize};

    #[test]
    fn keywords_match_in_any_case_but_not_inside_names_or_text() {
        let expected = [
            Token::Keyword(Keyword::Select),
            Token::Name("selectée"),
            Token::Text("'from''s'"),
            Token::Name("[by]"),
            Token::Keyword(Keyword::CurrentDate),
        ];
        let source = " sElEcT selectée'from''s'/* as */[by] -- in\n current_date /* or";
        assert_eq!(tokenize(source).unwrap(), expected);
        assert_eq!(Keyword::SPELLINGS.len(), 147);
    }

    #[test]
    fn the_longest_operator_wins() {
        use Operator::*;
        let expected = [ExtractValue, Greater, NotEqual, ShiftLeft, Equal, Concatenate, BitOr];
        assert_eq!(tokenize("->>>!=<<==|||").unwrap(), expected.map(Token::Operator));
    }

    #[test]
    fn literals_and_parameters_are_one_token() {
        for number in ["7", "1.", ".5", "1.5e-30", "2E9", "0xfF"] {
            assert_eq!(tokenize(number).unwrap(), [Token::Number(number)]);
        }
        let expected = [Token::Blob("x'0aFF'"), Token::Parameter("?12"), Token::Parameter("$a")];
        assert_eq!(tokenize("x'0aFF'?12 $a").unwrap(), expected);
    }

    #[test]
    fn an_error_gives_the_rest_of_the_source() {
        for rest in ["'open", "[open", "! b", "12ab", "1e+", "0x", "x'abc'", ": a"] {
            assert_eq!(tokenize(&format!("a = {rest}")), Err(rest));
        }
    }
}
